import {
  stepTime,
  TemporalValue,
  type Long,
  type PlainLocalTime,
  type TemporalUnit,
  type UnitRule,
} from '@t/core/internal';
import * as fns from './fns/local-time.js';

/** The methods of a time of day, shared by `LocalTime` and `OffsetTime`. Arithmetic goes round the clock. */
export abstract class TimeBased extends TemporalValue {
  /** @hidden */
  abstract get _time(): PlainLocalTime;

  /** @hidden */
  abstract _withTime(time: PlainLocalTime): this;

  /** @hidden */
  _add(amount: Long, rule: UnitRule, sign: number): this {
    return this._withTime(stepTime(this._time, amount, rule, sign));
  }

  getHour(): number {
    return fns.getHour(this._time);
  }

  hour(): number {
    return this.getHour();
  }

  getMinute(): number {
    return fns.getMinute(this._time);
  }

  minute(): number {
    return this.getMinute();
  }

  getSecond(): number {
    return fns.getSecond(this._time);
  }

  second(): number {
    return this.getSecond();
  }

  getNano(): number {
    return fns.getNano(this._time);
  }

  nano(): number {
    return this.getNano();
  }

  withHour(hour: number): this {
    return this._withTime(fns.withHour(this._time, hour));
  }

  withMinute(minute: number): this {
    return this._withTime(fns.withMinute(this._time, minute));
  }

  withSecond(second: number): this {
    return this._withTime(fns.withSecond(this._time, second));
  }

  withNano(nano: number): this {
    return this._withTime(fns.withNano(this._time, nano));
  }

  /** @throws UnsupportedTemporalTypeException unless the unit divides a day. */
  truncatedTo(unit: TemporalUnit): this {
    return this._withTime(fns.truncatedTo(this._time, unit));
  }

  plusHours(hours: Long): this {
    return this._withTime(fns.plusHours(this._time, hours));
  }

  plusMinutes(minutes: Long): this {
    return this._withTime(fns.plusMinutes(this._time, minutes));
  }

  plusSeconds(seconds: Long): this {
    return this._withTime(fns.plusSeconds(this._time, seconds));
  }

  plusNanos(nanos: Long): this {
    return this._withTime(fns.plusNanos(this._time, nanos));
  }

  minusHours(hours: Long): this {
    return this._withTime(fns.minusHours(this._time, hours));
  }

  minusMinutes(minutes: Long): this {
    return this._withTime(fns.minusMinutes(this._time, minutes));
  }

  minusSeconds(seconds: Long): this {
    return this._withTime(fns.minusSeconds(this._time, seconds));
  }

  minusNanos(nanos: Long): this {
    return this._withTime(fns.minusNanos(this._time, nanos));
  }
}
