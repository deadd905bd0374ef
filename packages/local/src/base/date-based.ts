import type { InAnyCalendar, Long, PlainLocalDate } from '@t/core';
import {
  addDays,
  addMonths,
  calendarSteps,
  checkAmount,
  dayOfMonthOf,
  dayOfWeekOf,
  dayOfYearOf,
  monthOf,
  stepDate,
  TemporalValue,
  withDayOfMonthOf,
  withDayOfYearOf,
  withMonthOf,
  withYearOf,
  yearOf,
  type CalendarSteps,
  type MaybeInCalendar,
  type UnitRule,
} from '@t/core/internal';
import { DayOfWeek } from '../day-of-week.js';
import { Month } from '../month.js';
import { monthNumber } from './arguments.js';

/** The methods of every type that holds a date. A change of year or month falls back to the month's last day where the day does not exist. */
export abstract class DateBased extends TemporalValue {
  abstract readonly _date: PlainLocalDate;

  abstract _dateTo(date: PlainLocalDate): this;

  get _calendarSteps(): CalendarSteps {
    return calendarSteps;
  }

  _add(amount: Long, rule: UnitRule, sign: number): this {
    return this._dateTo(stepDate(this._date, amount, rule, sign));
  }

  override _order(other: this): number {
    return this.compareTo((other as MaybeInCalendar)?._tIso ?? other);
  }

  _addMonths(months: number): this {
    return this._dateTo(addMonths(this._date, months));
  }

  /** The year, within ±999,999,999. Year 0 is 1 BC, and -1 is 2 BC. */
  getYear(): number {
    return yearOf(this._date);
  }

  /** js-joda's spelling of {@link getYear}. */
  year(): number {
    return this.getYear();
  }

  /** The month as a number, from 1 for January to 12. `Date` counts from 0 instead. */
  getMonthValue(): number {
    return monthOf(this._date);
  }

  /** js-joda's spelling of {@link getMonthValue}. */
  monthValue(): number {
    return this.getMonthValue();
  }

  /** The day of the month, from 1 to 31. */
  getDayOfMonth(): number {
    return dayOfMonthOf(this._date);
  }

  /** js-joda's spelling of {@link getDayOfMonth}. */
  dayOfMonth(): number {
    return this.getDayOfMonth();
  }

  /** The day of the year, from 1 to 365, or to 366 in a leap year. */
  getDayOfYear(): number {
    return dayOfYearOf(this._date);
  }

  /** js-joda's spelling of {@link getDayOfYear}. */
  dayOfYear(): number {
    return this.getDayOfYear();
  }

  /** The month as a constant, such as `Month.MARCH`. For the number, use {@link getMonthValue}. */
  getMonth(): Month {
    return Month.of(this.getMonthValue());
  }

  /** js-joda's spelling of {@link getMonth}. */
  month(): Month {
    return this.getMonth();
  }

  /** The weekday as a constant, such as `DayOfWeek.MONDAY`. Its `getValue` is 1 for Monday to 7 for Sunday. */
  getDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(dayOfWeekOf(this._date));
  }

  /** js-joda's spelling of {@link getDayOfWeek}. */
  dayOfWeek(): DayOfWeek {
    return this.getDayOfWeek();
  }

  /**
   * The same day in another year. 29 February becomes the 28th in a year that has none. In a `ZonedDateTime`, a time
   * that the zone skips moves later.
   *
   * @throws DateTimeException beyond the years ±999,999,999.
   * @example
   * LocalDate.of(2024, 2, 29).withYear(2025).toString(); // '2025-02-28'
   */
  withYear(year: number): this {
    return this._dateTo(withYearOf(this._date, year));
  }

  /**
   * The same day in another month. A day that the new month lacks becomes its last. In a `ZonedDateTime`, a time that
   * the zone skips moves later.
   *
   * @throws DateTimeException unless the month is 1 to 12.
   * @example
   * LocalDate.of(2024, 1, 31).withMonth(4).toString(); // '2024-04-30'
   */
  withMonth(month: Month | number): this {
    return this._dateTo(withMonthOf(this._date, monthNumber(month)));
  }

  /**
   * Another day of the same month. In a `ZonedDateTime`, a time that the zone skips moves later.
   *
   * @throws DateTimeException if the month has no such day. It is never moved to the nearest.
   * @example
   * LocalDate.of(2024, 4, 1).withDayOfMonth(31); // throws: valid values 1 - 30
   */
  withDayOfMonth(dayOfMonth: number): this {
    return this._dateTo(withDayOfMonthOf(this._date, dayOfMonth));
  }

  /**
   * Another day of the same year, counted from 1. In a `ZonedDateTime`, a time that the zone skips moves later.
   *
   * @throws DateTimeException if the year has no such day, as for 366 outside a leap year.
   */
  withDayOfYear(dayOfYear: number): this {
    return this._dateTo(withDayOfYearOf(this._date, dayOfYear));
  }

  /**
   * That many years later. 29 February becomes the 28th in a year that has none. In a `ZonedDateTime`, a time that the
   * zone skips moves later.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   * @example
   * LocalDate.of(2024, 2, 29).plusYears(1).toString(); // '2025-02-28'
   */
  plusYears(years: Long): this {
    return this._addMonths(checkAmount(years) * 12);
  }

  /**
   * That many months later. A day that the new month lacks becomes its last. In a `ZonedDateTime`, a time that the zone
   * skips moves later.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   * @example
   * LocalDate.of(2024, 1, 31).plusMonths(1).toString(); // '2024-02-29'
   */
  plusMonths(months: Long): this {
    return this._addMonths(checkAmount(months));
  }

  /**
   * That many weeks later on the calendar, on the same weekday. A time of day stays as it is. In a `ZonedDateTime`, a
   * time that the zone skips moves later.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  plusWeeks(weeks: Long): this {
    return this._dateTo(addDays(this._date, checkAmount(weeks) * 7));
  }

  /**
   * That many days later on the calendar. A time of day stays as it is. In a `ZonedDateTime`, a time that the zone
   * skips moves later.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   * @example
   * const noon = ZonedDateTime.parse('2024-03-30T12:00+01:00[Europe/Paris]');
   * noon.plusDays(1).toString(); // '2024-03-31T12:00+02:00[Europe/Paris]'
   */
  plusDays(days: Long): this {
    return this._dateTo(addDays(this._date, checkAmount(days)));
  }

  /**
   * That many years earlier. 29 February becomes the 28th in a year that has none. In a `ZonedDateTime`, a time that
   * the zone skips moves later.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   * @example
   * LocalDate.of(2024, 2, 29).minusYears(1).toString(); // '2023-02-28'
   */
  minusYears(years: Long): this {
    return this._addMonths(-checkAmount(years) * 12);
  }

  /**
   * That many months earlier. A day that the new month lacks becomes its last. In a `ZonedDateTime`, a time that the
   * zone skips moves later.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   * @example
   * LocalDate.of(2024, 3, 31).minusMonths(1).toString(); // '2024-02-29'
   */
  minusMonths(months: Long): this {
    return this._addMonths(-checkAmount(months));
  }

  /**
   * That many weeks earlier on the calendar, on the same weekday. A time of day stays as it is. In a `ZonedDateTime`, a
   * time that the zone skips moves later.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  minusWeeks(weeks: Long): this {
    return this._dateTo(addDays(this._date, -checkAmount(weeks) * 7));
  }

  /**
   * That many days earlier on the calendar. A time of day stays as it is. In a `ZonedDateTime`, a time that the zone
   * skips moves later.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  minusDays(days: Long): this {
    return this._dateTo(addDays(this._date, -checkAmount(days)));
  }

  /**
   * Whether both are the same point in time, whatever their offsets or zones. `equals` also compares those.
   *
   * @example
   * OffsetDateTime.parse('2024-03-01T12:00+01:00').isEqual(OffsetDateTime.parse('2024-03-01T11:00Z')); // true
   */
  isEqual(other: this | InAnyCalendar<this['_typeName']>): boolean {
    return this._order(other as this) === 0;
  }
}
