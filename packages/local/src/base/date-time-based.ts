import type { Long, PlainLocalDate, PlainLocalDateTime, PlainLocalTime, TemporalUnit } from '@t/core';
import {
  addToDateTime,
  civilOf,
  hashLong,
  hourOf,
  minuteOf,
  nanoOfSecond,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  secondOf,
  truncateNanos,
  type UnitRule,
} from '@t/core/internal';
import { withHourOf, withMinuteOf, withNanoOf, withSecondOf } from '../rules/clock.js';
import { hashDate } from '../rules/text-and-hash.js';
import { DateBased } from './date-based.js';

/** The methods of every type that holds a date and a time. */
export abstract class DateTimeBased extends DateBased {
  // Each class sets these itself: a record kept inside would cost an allocation, and a chain of constructors is slow.
  abstract override readonly _date: PlainLocalDate;
  abstract readonly _time: PlainLocalTime;

  abstract _dateTimeTo(date: PlainLocalDate, time: PlainLocalTime): this;

  get _dateTime(): PlainLocalDateTime {
    return { date: this._date, time: this._time };
  }

  _dateTo(date: PlainLocalDate): this {
    return this._dateTimeTo(date, this._time);
  }

  _timeTo(time: PlainLocalTime): this {
    return this._dateTimeTo(this._date, time);
  }

  _addTime(amount: Long, unitNanos: number): this {
    const { date, time } = addToDateTime(this._dateTime, amount, unitNanos);
    return this._dateTimeTo(date, time);
  }

  override _add(amount: Long, rule: UnitRule, sign: number): this {
    return rule.add ? super._add(amount, rule, sign) : this._addTime(amount, sign * rule.nanos!);
  }

  /** The hour on the clock, from 0 to 23. */
  getHour(): number {
    return hourOf(this._time);
  }

  /** js-joda's spelling of {@link getHour}. */
  hour(): number {
    return this.getHour();
  }

  /** The minute within the hour, from 0 to 59. */
  getMinute(): number {
    return minuteOf(this._time);
  }

  /** js-joda's spelling of {@link getMinute}. */
  minute(): number {
    return this.getMinute();
  }

  /** The second within the minute, from 0 to 59. There are no leap seconds. */
  getSecond(): number {
    return secondOf(this._time);
  }

  /** js-joda's spelling of {@link getSecond}. */
  second(): number {
    return this.getSecond();
  }

  /** The whole fraction of the second in nanoseconds, from 0 to 999,999,999. Divide by a million for milliseconds. */
  getNano(): number {
    return nanoOfSecond(this._time);
  }

  /** js-joda's spelling of {@link getNano}. */
  nano(): number {
    return this.getNano();
  }

  /**
   * Sets the hour, and keeps the minutes and all else. In a `ZonedDateTime`, a time that the zone skips moves later.
   *
   * @throws DateTimeException unless it is 0 to 23.
   * @example
   * const noon = ZonedDateTime.parse('2024-03-31T12:00+02:00[Europe/Paris]');
   * noon.withHour(2).toString(); // '2024-03-31T03:00+02:00[Europe/Paris]'
   */
  withHour(hour: number): this {
    return this._timeTo(withHourOf(this._time, hour));
  }

  /**
   * Sets the minute, and keeps the seconds and all else. In a `ZonedDateTime`, a time that the zone skips moves later.
   *
   * @throws DateTimeException unless it is 0 to 59.
   */
  withMinute(minute: number): this {
    return this._timeTo(withMinuteOf(this._time, minute));
  }

  /**
   * Sets the second, and keeps its fraction and all else. In a `ZonedDateTime`, a time that the zone skips moves later.
   *
   * @throws DateTimeException unless it is 0 to 59.
   */
  withSecond(second: number): this {
    return this._timeTo(withSecondOf(this._time, second));
  }

  /**
   * Sets the whole fraction of the second, in nanoseconds.
   *
   * @throws DateTimeException unless it is 0 to 999,999,999.
   */
  withNano(nano: number): this {
    return this._timeTo(withNanoOf(this._time, nano));
  }

  /**
   * Rounds the time on the clock down to a whole unit. `DAYS` gives midnight. In a `ZonedDateTime`, a time that the
   * zone skips moves later.
   *
   * @throws UnsupportedTemporalTypeException unless the unit divides a day.
   * @example
   * LocalDateTime.parse('2024-03-01T10:59').truncatedTo(HOURS).toString(); // '2024-03-01T10:00'
   */
  truncatedTo(unit: TemporalUnit): this {
    return this._timeTo(truncateNanos(this._time, unit));
  }

  /**
   * That many hours later, with the date following. A `ZonedDateTime` moves by elapsed time, so across a change of
   * offset its clock moves by more or less.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   * @example
   * const noon = ZonedDateTime.parse('2024-03-30T12:00+01:00[Europe/Paris]');
   * noon.plusHours(24).toString(); // '2024-03-31T13:00+02:00[Europe/Paris]'
   */
  plusHours(hours: Long): this {
    return this._addTime(hours, NANOS_PER_HOUR);
  }

  /**
   * That many minutes later, with the date following. A `ZonedDateTime` moves by elapsed time, so across a change of
   * offset its clock moves by more or less.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  plusMinutes(minutes: Long): this {
    return this._addTime(minutes, NANOS_PER_MINUTE);
  }

  /**
   * That many seconds later, with the date following. A `ZonedDateTime` moves by elapsed time, so across a change of
   * offset its clock moves by more or less.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  plusSeconds(seconds: Long): this {
    return this._addTime(seconds, NANOS_PER_SECOND);
  }

  /**
   * That many nanoseconds later, with the date following. A `ZonedDateTime` moves by elapsed time, so across a change
   * of offset its clock moves by more or less.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  plusNanos(nanos: Long): this {
    return this._addTime(nanos, 1);
  }

  /**
   * That many hours earlier, with the date following. A `ZonedDateTime` moves by elapsed time, so across a change of
   * offset its clock moves by more or less.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  minusHours(hours: Long): this {
    return this._addTime(hours, -NANOS_PER_HOUR);
  }

  /**
   * That many minutes earlier, with the date following. A `ZonedDateTime` moves by elapsed time, so across a change of
   * offset its clock moves by more or less.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  minusMinutes(minutes: Long): this {
    return this._addTime(minutes, -NANOS_PER_MINUTE);
  }

  /**
   * That many seconds earlier, with the date following. A `ZonedDateTime` moves by elapsed time, so across a change of
   * offset its clock moves by more or less.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  minusSeconds(seconds: Long): this {
    return this._addTime(seconds, -NANOS_PER_SECOND);
  }

  /**
   * That many nanoseconds earlier, with the date following. A `ZonedDateTime` moves by elapsed time, so across a change
   * of offset its clock moves by more or less.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  minusNanos(nanos: Long): this {
    return this._addTime(nanos, -1);
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return hashDate(civilOf(this._date)) ^ hashLong(this._time);
  }
}
