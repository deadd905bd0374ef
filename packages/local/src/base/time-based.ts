import type { Long, PlainLocalTime, TemporalUnit } from '@t/core';
import {
  addToTime,
  hourOf,
  minuteOf,
  nanoOfSecond,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  secondOf,
  TemporalValue,
  truncateNanos,
  type UnitRule,
} from '@t/core/internal';
import { withHourOf, withMinuteOf, withNanoOf, withSecondOf } from '../rules/clock.js';

/** The methods of a time of day, shared by `LocalTime` and `OffsetTime`. Arithmetic goes round the clock. */
export abstract class TimeBased extends TemporalValue {
  abstract readonly _time: PlainLocalTime;

  abstract _timeTo(time: PlainLocalTime): this;

  _addTime(amount: Long, unitNanos: number): this {
    return this._timeTo(addToTime(this._time, amount, unitNanos));
  }

  _add(amount: Long, rule: UnitRule, sign: number): this {
    return this._addTime(amount, sign * rule.nanos!);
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
   * Sets the hour, and keeps the minutes and all else.
   *
   * @throws DateTimeException unless it is 0 to 23.
   */
  withHour(hour: number): this {
    return this._timeTo(withHourOf(this._time, hour));
  }

  /**
   * Sets the minute, and keeps the seconds and all else.
   *
   * @throws DateTimeException unless it is 0 to 59.
   */
  withMinute(minute: number): this {
    return this._timeTo(withMinuteOf(this._time, minute));
  }

  /**
   * Sets the second, and keeps its fraction and all else.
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
   * Rounds the time on the clock down to a whole unit. `DAYS` gives midnight.
   *
   * @throws UnsupportedTemporalTypeException unless the unit divides a day.
   * @example
   * LocalTime.of(10, 15, 59).truncatedTo(MINUTES).toString(); // '10:15'
   */
  truncatedTo(unit: TemporalUnit): this {
    return this._timeTo(truncateNanos(this._time, unit));
  }

  /**
   * That many hours later, round the clock: passing midnight loses the day, and is no error.
   *
   * @example
   * LocalTime.of(23, 0).plusHours(2).toString(); // '01:00'
   */
  plusHours(hours: Long): this {
    return this._addTime(hours, NANOS_PER_HOUR);
  }

  /** That many minutes later, round the clock: passing midnight loses the day, and is no error. */
  plusMinutes(minutes: Long): this {
    return this._addTime(minutes, NANOS_PER_MINUTE);
  }

  /** That many seconds later, round the clock: passing midnight loses the day, and is no error. */
  plusSeconds(seconds: Long): this {
    return this._addTime(seconds, NANOS_PER_SECOND);
  }

  /** That many nanoseconds later, round the clock: passing midnight loses the day, and is no error. */
  plusNanos(nanos: Long): this {
    return this._addTime(nanos, 1);
  }

  /** That many hours earlier, round the clock: passing midnight loses the day, and is no error. */
  minusHours(hours: Long): this {
    return this._addTime(hours, -NANOS_PER_HOUR);
  }

  /**
   * That many minutes earlier, round the clock: passing midnight loses the day, and is no error.
   *
   * @example
   * LocalTime.of(0, 10).minusMinutes(20).toString(); // '23:50'
   */
  minusMinutes(minutes: Long): this {
    return this._addTime(minutes, -NANOS_PER_MINUTE);
  }

  /** That many seconds earlier, round the clock: passing midnight loses the day, and is no error. */
  minusSeconds(seconds: Long): this {
    return this._addTime(seconds, -NANOS_PER_SECOND);
  }

  /** That many nanoseconds earlier, round the clock: passing midnight loses the day, and is no error. */
  minusNanos(nanos: Long): this {
    return this._addTime(nanos, -1);
  }
}
