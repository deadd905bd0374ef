import type { FormatterOrIndex, Long, PlainLocalDate, Temporal, TemporalAccessor, TimeSource } from '@t/core';
import {
  checkAmount,
  daysIn,
  epochDayOf,
  floorMod,
  isLeap,
  KEY,
  monthOfYearRule,
  parseBy,
  parseOrAdvise,
  prolepticMonthRule,
  readField,
  tryParsing,
  writeField,
  YEAR_MONTH_PARTS,
  yearLength,
  yearRule,
} from '@t/core/internal';
import { monthNumber } from './base/arguments.js';
import { PartDate } from './base/part-date.js';
import * as fns from './fns/year-month.js';
import { LocalDate } from './local-date.js';
import { Month } from './month.js';
import { addToYearMonth } from './rules/add-months.js';
import { yearMonthAt } from './rules/parts-of-date.js';
import type { PlainYearMonth } from './rules/plain-values.js';
import { hashYearMonth, printYearMonth } from './rules/text-and-hash.js';

/**
 * A month of a year.
 *
 * @example
 * YearMonth.parse('2024-02').atEndOfMonth().toString(); // '2024-02-29'
 */
export class YearMonth extends PartDate<PlainYearMonth> {
  /**
   * From the plain value of the functions, which is year × 12 + month − 1. It is checked, so it may come from JSON or
   * `structuredClone`.
   */
  static fromPlain(plain: PlainYearMonth): YearMonth {
    return YearMonth.of(fns.getYear(plain), fns.getMonth(plain));
  }

  /**
   * The present month in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads `Date.now`, so
   * it obeys fake timers.
   */
  static now(source?: TimeSource): YearMonth {
    return YearMonth.from(LocalDate.now(source));
  }

  /**
   * From a year and a month from 1 to 12.
   *
   * @throws DateTimeException if either is out of range.
   */
  static of(year: number, month: Month | number): YearMonth {
    return new YearMonth(KEY, fns.of(year, monthNumber(month)));
  }

  /**
   * Takes a year and a month from any value that has them, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks one.
   */
  static from(temporal: TemporalAccessor): YearMonth {
    if (temporal?.constructor === YearMonth) return temporal as YearMonth;
    return YearMonth.of(readField(temporal, yearRule, 'YearMonth'), readField(temporal, monthOfYearRule, 'YearMonth'));
  }

  /**
   * Reads ISO 8601 text such as `2007-12`. A formatter reads other forms.
   *
   * @throws DateTimeParseException for any other text, or a value that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): YearMonth {
    return formatter === undefined
      ? new YearMonth(KEY, parseOrAdvise(text, fns.parse))
      : parseBy(formatter, text, YearMonth.from, YearMonth.parse);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): YearMonth | undefined {
    return tryParsing(YearMonth.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'YearMonth' {
    return 'YearMonth';
  }

  get _parts(): number {
    return YEAR_MONTH_PARTS;
  }

  get _date(): PlainLocalDate {
    return epochDayOf(this.getYear(), this.getMonthValue(), 1);
  }

  _dateTo(date: PlainLocalDate): this {
    return new YearMonth(KEY, yearMonthAt(date)) as this;
  }

  _addMonths(months: number): YearMonth {
    return new YearMonth(KEY, addToYearMonth(this.plain, months));
  }

  /** The year, within ±999,999,999. Year 0 is 1 BC, and -1 is 2 BC. */
  getYear(): number {
    return Math.floor(this.plain / 12);
  }

  /** js-joda's spelling of {@link getYear}. */
  year(): number {
    return this.getYear();
  }

  /** The month as a number, from 1 for January to 12. `Date` counts from 0 instead. */
  getMonthValue(): number {
    return floorMod(this.plain, 12) + 1;
  }

  /** js-joda's spelling of {@link getMonthValue}. */
  monthValue(): number {
    return this.getMonthValue();
  }

  /** The month as a constant, such as `Month.MARCH`. For the number, use {@link getMonthValue}. */
  getMonth(): Month {
    return Month.of(this.getMonthValue());
  }

  /** js-joda's spelling of {@link getMonth}. */
  month(): Month {
    return this.getMonth();
  }

  /** Whether the year has a 29 February by the Gregorian rule, which is applied before 1582 too. */
  isLeapYear(): boolean {
    return isLeap(this.getYear());
  }

  /** Whether the month has a day of that number. One that is out of range gives false, and no error. */
  isValidDay(day: number): boolean {
    return fns.isValidDay(this.plain, day);
  }

  /** The days of the month, from 28 to 31, with the year's leap day counted. */
  lengthOfMonth(): number {
    return daysIn(this.getYear(), this.getMonthValue());
  }

  /** The days of the year: 366 in a leap year, and otherwise 365. */
  lengthOfYear(): number {
    return yearLength(this.getYear());
  }

  /**
   * The same month in another year.
   *
   * @throws DateTimeException beyond the years ±999,999,999.
   */
  withYear(year: number): YearMonth {
    return YearMonth.of(year, this.getMonthValue());
  }

  /**
   * Another month of the same year.
   *
   * @throws DateTimeException unless the month is 1 to 12.
   */
  withMonth(month: number): YearMonth {
    return new YearMonth(KEY, fns.of(this.getYear(), month));
  }

  /**
   * That many years later, in the same month.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  plusYears(years: Long): YearMonth {
    return this._addMonths(checkAmount(years) * 12);
  }

  /**
   * That many months later, with the year following.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  plusMonths(months: Long): YearMonth {
    return this._addMonths(checkAmount(months));
  }

  /**
   * That many years earlier, in the same month.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  minusYears(years: Long): YearMonth {
    return this._addMonths(-checkAmount(years) * 12);
  }

  /**
   * That many months earlier, with the year following.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  minusMonths(months: Long): YearMonth {
    return this._addMonths(-checkAmount(months));
  }

  /**
   * Sets a value's year and month, for `temporal.with(yearMonth)`. A day that the month lacks becomes its last.
   *
   * @throws UnsupportedTemporalTypeException if the value has no such part.
   */
  adjustInto<T extends Temporal>(temporal: T): T {
    temporal?._tCalendar?._refuse('YearMonth');
    return writeField(temporal, prolepticMonthRule, this.plain);
  }

  /**
   * The date of a day of the month, counted from 1.
   *
   * @throws DateTimeException if the month has no such day.
   */
  atDay(day: number): LocalDate {
    return LocalDate.of(this.getYear(), this.getMonthValue(), day);
  }

  /** The date of the last day of the month, so 29 February in a leap year. */
  atEndOfMonth(): LocalDate {
    return this.atDay(this.lengthOfMonth());
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return hashYearMonth(this.getYear(), this.getMonthValue());
  }

  _text(): string {
    return printYearMonth(this.getYear(), this.getMonthValue());
  }
}
