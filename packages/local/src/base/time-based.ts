import type { Long, PlainLocalTime, TemporalUnit } from '@t/core';
import {
  addToTime,
  nanoOfSecond,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  placeOf,
  TemporalValue,
  truncateNanos,
  type UnitRule,
} from '@t/core/internal';
import * as fns from '../fns/local-time.js';

/** The methods of a time of day, shared by `LocalTime` and `OffsetTime`. Arithmetic goes round the clock. */
export abstract class TimeBased extends TemporalValue {
  /** @hidden */
  abstract readonly _time: PlainLocalTime;

  /** @hidden */
  abstract _timeTo(time: PlainLocalTime): this;

  /** @hidden */
  _addTime(amount: Long, unitNanos: number): this {
    return this._timeTo(addToTime(this._time, amount, unitNanos));
  }

  /** @hidden */
  _add(amount: Long, rule: UnitRule, sign: number): this {
    return this._addTime(amount, sign * rule.nanos!);
  }

  getHour(): number {
    return placeOf(this._time, NANOS_PER_HOUR, 24);
  }

  hour(): number {
    return this.getHour();
  }

  getMinute(): number {
    return placeOf(this._time, NANOS_PER_MINUTE, 60);
  }

  minute(): number {
    return this.getMinute();
  }

  getSecond(): number {
    return placeOf(this._time, NANOS_PER_SECOND, 60);
  }

  second(): number {
    return this.getSecond();
  }

  getNano(): number {
    return nanoOfSecond(this._time);
  }

  nano(): number {
    return this.getNano();
  }

  withHour(hour: number): this {
    return this._timeTo(fns.withHour(this._time, hour));
  }

  withMinute(minute: number): this {
    return this._timeTo(fns.withMinute(this._time, minute));
  }

  withSecond(second: number): this {
    return this._timeTo(fns.withSecond(this._time, second));
  }

  withNano(nano: number): this {
    return this._timeTo(fns.withNano(this._time, nano));
  }

  /** @throws UnsupportedTemporalTypeException unless the unit divides a day. */
  truncatedTo(unit: TemporalUnit): this {
    return this._timeTo(truncateNanos(this._time, unit));
  }

  plusHours(hours: Long): this {
    return this._addTime(hours, NANOS_PER_HOUR);
  }

  plusMinutes(minutes: Long): this {
    return this._addTime(minutes, NANOS_PER_MINUTE);
  }

  plusSeconds(seconds: Long): this {
    return this._addTime(seconds, NANOS_PER_SECOND);
  }

  plusNanos(nanos: Long): this {
    return this._addTime(nanos, 1);
  }

  minusHours(hours: Long): this {
    return this._addTime(hours, -NANOS_PER_HOUR);
  }

  minusMinutes(minutes: Long): this {
    return this._addTime(minutes, -NANOS_PER_MINUTE);
  }

  minusSeconds(seconds: Long): this {
    return this._addTime(seconds, -NANOS_PER_SECOND);
  }

  minusNanos(nanos: Long): this {
    return this._addTime(nanos, -1);
  }
}
