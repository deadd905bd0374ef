import type { Long, PlainLocalDate, PlainLocalDateTime, PlainLocalTime, TemporalUnit } from '@t/core';
import {
  addToDateTime,
  nanoOfSecond,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  placeOf,
  truncateNanos,
  type UnitRule,
} from '@t/core/internal';
import * as fns from '../fns/local-time.js';
import { DateBased } from './date-based.js';

/** The methods of every type that holds a date and a time. */
export abstract class DateTimeBased extends DateBased {
  // Each class sets these itself: a record kept inside would cost an allocation, and a chain of constructors is slow.
  /** @hidden */
  abstract override readonly _date: PlainLocalDate;
  /** @hidden */
  abstract readonly _time: PlainLocalTime;

  /** @hidden */
  abstract _dateTimeTo(date: PlainLocalDate, time: PlainLocalTime): this;

  /** @hidden */
  get _dateTime(): PlainLocalDateTime {
    return { date: this._date, time: this._time };
  }

  /** @hidden */
  _dateTo(date: PlainLocalDate): this {
    return this._dateTimeTo(date, this._time);
  }

  /** @hidden */
  _timeTo(time: PlainLocalTime): this {
    return this._dateTimeTo(this._date, time);
  }

  /** @hidden */
  _addTime(amount: Long, unitNanos: number): this {
    const { date, time } = addToDateTime(this._dateTime, amount, unitNanos);
    return this._dateTimeTo(date, time);
  }

  /** @hidden */
  override _add(amount: Long, rule: UnitRule, sign: number): this {
    return rule.add ? super._add(amount, rule, sign) : this._addTime(amount, sign * rule.nanos!);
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
