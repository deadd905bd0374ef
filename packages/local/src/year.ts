import type { FormatterOrIndex, Long, PlainLocalDate, Temporal, TemporalAccessor, TimeSource } from '@t/core';
import {
  checkAmount,
  checkType,
  epochDayOf,
  isLeap,
  KEY,
  parseBy,
  parseOrAdvise,
  readField,
  tryParsing,
  writeField,
  YEAR_PARTS,
  yearLength,
  yearOf,
  yearRule,
} from '@t/core/internal';
import { monthNumber } from './base/arguments.js';
import { PartDate } from './base/part-date.js';
import * as fns from './fns/year.js';
import { LocalDate } from './local-date.js';
import type { MonthDay } from './month-day.js';
import type { Month } from './month.js';
import type { PlainYear } from './rules/plain-values.js';
import { YearMonth } from './year-month.js';

/**
 * A year. Year 0 is 1 BCE.
 *
 * @example
 * Year.of(2024).atDay(60).toString(); // '2024-02-29'
 */
export class Year extends PartDate<PlainYear> {
  static readonly MIN_VALUE: number = fns.MIN_VALUE;
  static readonly MAX_VALUE: number = fns.MAX_VALUE;

  /**
   * From the plain value of the functions, which is the number of the year. It is checked, so it may come from JSON or
   * `structuredClone`.
   */
  static fromPlain(plain: PlainYear): Year {
    return Year.of(plain);
  }

  /**
   * The present year in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads `Date.now`, so
   * it obeys fake timers.
   */
  static now(source?: TimeSource): Year {
    return Year.from(LocalDate.now(source));
  }

  /**
   * Year 0 is 1 BC, and two digits are taken as they are: 99 is not 1999.
   *
   * @throws DateTimeException beyond ±999,999,999.
   */
  static of(year: number): Year {
    return new Year(KEY, fns.of(year));
  }

  /**
   * Takes a year from any value that has one, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks it.
   */
  static from(temporal: TemporalAccessor): Year {
    if (temporal?.constructor === Year) return temporal as Year;
    return Year.of(readField(temporal, yearRule, 'Year'));
  }

  /**
   * Reads the digits of a year, with an optional sign. A formatter reads other forms.
   *
   * @throws DateTimeParseException for any other text.
   */
  static parse(text: string, formatter?: FormatterOrIndex): Year {
    return formatter === undefined
      ? new Year(KEY, parseOrAdvise(text, fns.parse))
      : parseBy(formatter, text, Year.from, Year.parse);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): Year | undefined {
    return tryParsing(Year.parse, text!, formatter);
  }

  /**
   * Whether a year has a 29 February by the Gregorian rule. It takes any whole number, also beyond the range of years.
   */
  static isLeap(year: Long): boolean {
    return fns.isLeap(year);
  }

  /** @hidden */
  get _typeName(): 'Year' {
    return 'Year';
  }

  get _parts(): number {
    return YEAR_PARTS;
  }

  get _date(): PlainLocalDate {
    return epochDayOf(this.plain, 1, 1);
  }

  _dateTo(date: PlainLocalDate): this {
    return Year.of(yearOf(date)) as this;
  }

  /** The year, within ±999,999,999. Year 0 is 1 BC, and -1 is 2 BC. */
  getValue(): number {
    return this.plain;
  }

  /** js-joda's spelling of {@link getValue}. */
  value(): number {
    return this.plain;
  }

  /** Whether this year has a 29 February by the Gregorian rule, which is applied before 1582 too. */
  isLeap(): boolean {
    return isLeap(this.plain);
  }

  /** The days of the year: 366 in a leap year, and otherwise 365. */
  length(): number {
    return yearLength(this.plain);
  }

  /** Whether the year has that day. Only 29 February can give false. */
  isValidMonthDay(monthDay: MonthDay): boolean {
    return checkType(monthDay, 'MonthDay').isValidYear(this.plain);
  }

  /**
   * That many years later. The year before 1 is 0.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  plusYears(years: Long): Year {
    return Year.of(this.plain + checkAmount(years));
  }

  /**
   * That many years earlier. The year before 1 is 0.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  minusYears(years: Long): Year {
    return Year.of(this.plain - checkAmount(years));
  }

  /**
   * Sets a value's year, for `temporal.with(year)`. 29 February becomes the 28th in a year that has none.
   *
   * @throws UnsupportedTemporalTypeException if the value has no such part.
   */
  adjustInto<T extends Temporal>(temporal: T): T {
    temporal?._tCalendar?._refuse('Year');
    return writeField(temporal, yearRule, this.plain);
  }

  /**
   * The date of a day of the year, counted from 1.
   *
   * @throws DateTimeException if the year has no such day, as for 366 outside a leap year.
   */
  atDay(dayOfYear: number): LocalDate {
    return LocalDate.ofYearDay(this.plain, dayOfYear);
  }

  /**
   * A month of the year.
   *
   * @throws DateTimeException unless its number is 1 to 12.
   */
  atMonth(month: Month | number): YearMonth {
    return YearMonth.of(this.plain, monthNumber(month));
  }

  /**
   * The date of a month and day in the year. 29 February becomes the 28th in a year that has none.
   *
   * @example
   * Year.of(2025).atMonthDay(MonthDay.of(2, 29)).toString(); // '2025-02-28'
   */
  atMonthDay(monthDay: MonthDay): LocalDate {
    return checkType(monthDay, 'MonthDay').atYear(this.plain);
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return this.plain;
  }

  _text(): string {
    return `${this.plain}`;
  }
}
