/**
 * Functions on a year, which is its number. Year 0 is 1 BCE.
 *
 * @example
 * length(parse('2024')); // 366
 * @module
 */
import type { AmountParts, Locale, Long, PlainAmount, PlainLocalDate, TemporalUnit, TimeSource } from '@t/core';
import {
  accept,
  checkAmount,
  checkYear,
  compare,
  dateOfYearDay,
  digits,
  epochDayOf,
  isLeap as isLeapYear,
  MAX_YEAR,
  move,
  parseWith,
  remainder,
  ruleOf,
  stepDate,
  toLocaleText,
  tryScanning,
  YEAR_PARTS,
  yearLength,
} from '@t/core/internal';
import { yearAt } from '../rules/parts-of-date.js';
import type { PlainMonthDay, PlainYearMonth, PlainYear as Year } from '../rules/plain-values.js';
import * as LocalDate from './local-date.js';
import * as MonthDay from './month-day.js';
import * as YearMonth from './year-month.js';

export type { PlainYear as Year } from '../rules/plain-values.js';

export const MIN_VALUE = -MAX_YEAR;
export const MAX_VALUE = MAX_YEAR;

const firstDay = (year: Year): PlainLocalDate => epochDayOf(of(year), 1, 1);

/**
 * Year 0 is 1 BC, and two digits are taken as they are: 99 is not 1999.
 *
 * @throws DateTimeException beyond ±999,999,999.
 */
export const of = (year: number): Year => checkYear(year);

/**
 * The present year in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads `Date.now`, so it
 * obeys fake timers.
 */
export const now = (source?: TimeSource): Year => yearAt(LocalDate.now(source));

/**
 * Reads the digits of a year, with an optional sign.
 *
 * @throws DateTimeParseException for any other text.
 */
export const parse = (text: string): Year =>
  parseWith(text, () => {
    const sign = !accept('+') && accept('-') ? -1 : 1;
    return of(sign * digits(1, 19));
  });

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): Year | undefined => tryScanning(parse, text);

/** The year, within ±999,999,999. Year 0 is 1 BC, and -1 is 2 BC. */
export const getValue = (year: Year): number => of(year);

/**
 * Whether a year has a 29 February by the Gregorian rule. It takes any whole number, also beyond the range of years.
 */
export const isLeap = (year: Long): boolean => isLeapYear(remainder(year, 400));

/** The days of the year: 366 in a leap year, and otherwise 365. */
export const length = (year: Year): number => yearLength(of(year));

/** Whether the year has that day. Only 29 February can give false. */
export const isValidMonthDay = (year: Year, monthDay: PlainMonthDay): boolean =>
  MonthDay.isValidYear(monthDay, of(year));

/**
 * Later by a period of years.
 *
 * @throws UnsupportedTemporalTypeException if the amount has a smaller part.
 */
export function plus(year: Year, amount: PlainAmount | AmountParts): Year;
/**
 * Later by a count of `YEARS` or a longer unit.
 *
 * @throws UnsupportedTemporalTypeException for a shorter one.
 */
export function plus(year: Year, amount: Long, unit: TemporalUnit): Year;
export function plus(year: Year, amount: PlainAmount | AmountParts | Long, unit?: TemporalUnit): Year {
  return yearAt(move(stepDate, YEAR_PARTS, firstDay(year), amount, unit, 1));
}

/**
 * That many years later. The year before 1 is 0.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusYears = (year: Year, years: Long): Year => of(of(year) + checkAmount(years));

/**
 * Earlier by a period of years.
 *
 * @throws UnsupportedTemporalTypeException if the amount has a smaller part.
 */
export function minus(year: Year, amount: PlainAmount | AmountParts): Year;
/**
 * Earlier by a count of `YEARS` or a longer unit.
 *
 * @throws UnsupportedTemporalTypeException for a shorter one.
 */
export function minus(year: Year, amount: Long, unit: TemporalUnit): Year;
export function minus(year: Year, amount: PlainAmount | AmountParts | Long, unit?: TemporalUnit): Year {
  return yearAt(move(stepDate, YEAR_PARTS, firstDay(year), amount, unit, -1));
}

/**
 * That many years earlier. The year before 1 is 0.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusYears = (year: Year, years: Long): Year => of(of(year) - checkAmount(years));

/**
 * Complete units to `end`, negative if that is earlier.
 *
 * @throws UnsupportedTemporalTypeException for a unit shorter than a year.
 */
export const until = (start: Year, end: Year, unit: TemporalUnit): number =>
  ruleOf(unit, YEAR_PARTS).between!(firstDay(start), firstDay(end));

/**
 * The date of a day of the year, counted from 1.
 *
 * @throws DateTimeException if the year has no such day, as for 366 outside a leap year.
 */
export const atDay = (year: Year, dayOfYear: number): PlainLocalDate => dateOfYearDay(year, dayOfYear);

/**
 * A month of the year.
 *
 * @throws DateTimeException unless its number is 1 to 12.
 */
export const atMonth = (year: Year, month: number): PlainYearMonth => YearMonth.of(year, month);

/** The date of a month and day in the year. 29 February becomes the 28th in a year that has none. */
export const atMonthDay = (year: Year, monthDay: PlainMonthDay): PlainLocalDate => MonthDay.atYear(monthDay, year);

/** Complete years, negative if `end` is earlier. */
export const yearsUntil = (start: Year, end: Year): number => of(end) - of(start);

/** -1, 0 or 1 for earlier, the same or later, as `sort` takes it. */
export const compareTo = (year: Year, other: Year): number => compare(of(year), of(other));

/** Whether the first is strictly earlier. `<` gives the same, without checking the values. */
export const isBefore = (year: Year, other: Year): boolean => of(year) < of(other);

/** Whether the first is strictly later. `>` gives the same, without checking the values. */
export const isAfter = (year: Year, other: Year): boolean => of(year) > of(other);

/** Whether both are the same year. `===` gives the same, without checking the values. */
export const equals = (year: Year, other: Year): boolean => of(year) === of(other);

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (year: Year): number => of(year);

/** The digits of the year, with no padding and a sign only if it is negative. */
export const toString = (year: Year): string => `${of(year)}`;

/**
 * Text for people, with the options of `Intl.DateTimeFormat`. It shows the value's own fields, whatever the host's
 * zone. The locale is the host's unless given.
 */
export const toLocaleString = (year: Year, locale?: Locale | Locale[], options?: Intl.DateTimeFormatOptions): string =>
  toLocaleText({ _parts: YEAR_PARTS, _date: firstDay(year) }, locale, options);
