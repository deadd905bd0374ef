/**
 * Functions on a month of a year, which is its count of months from January of year 0.
 *
 * @example
 * toString(plusMonths(parse('2012-05'), 9)); // '2013-02'
 * @module
 */
import type { AmountParts, Locale, Long, PlainAmount, PlainLocalDate, TemporalUnit, TimeSource } from '@t/core';
import {
  checkAmount,
  checkMonth,
  checkRange,
  checkYear,
  compare,
  dateIn,
  daysIn,
  divide,
  epochDayOf,
  floorMod,
  isLeap,
  MAX_PROLEPTIC_MONTH,
  MIN_PROLEPTIC_MONTH,
  move,
  parseWith,
  ruleOf,
  scanPair,
  scanYear,
  stepDate,
  toLocaleText,
  tryScanning,
  YEAR_MONTH_PARTS,
  yearLength,
} from '@t/core/internal';
import { addToYearMonth } from '../rules/add-months.js';
import { yearMonthAt } from '../rules/parts-of-date.js';
import type { PlainMonth, PlainYearMonth as YearMonth } from '../rules/plain-values.js';
import { hashYearMonth, printYearMonth } from '../rules/text-and-hash.js';
import * as LocalDate from './local-date.js';

export type { PlainYearMonth as YearMonth } from '../rules/plain-values.js';

const check = (yearMonth: YearMonth): YearMonth =>
  checkRange(yearMonth, 'ProlepticMonth', MIN_PROLEPTIC_MONTH, MAX_PROLEPTIC_MONTH);

const firstDay = (yearMonth: YearMonth): PlainLocalDate => epochDayOf(getYear(yearMonth), getMonth(yearMonth), 1);

const added = (yearMonth: YearMonth, months: number): YearMonth => addToYearMonth(check(yearMonth), months);

/**
 * From a year and a month from 1 to 12.
 *
 * @throws DateTimeException if either is out of range.
 */
export const of = (year: number, month: number): YearMonth =>
  (checkYear(year) * 12 + checkMonth(month) - 1) as YearMonth;

/**
 * The present month in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads `Date.now`, so
 * it obeys fake timers.
 */
export const now = (source?: TimeSource): YearMonth => yearMonthAt(LocalDate.now(source));

/**
 * Reads ISO 8601 text such as `2007-12`.
 *
 * @throws DateTimeParseException for any other text, or a value that does not exist.
 */
export const parse = (text: string): YearMonth => parseWith(text, () => of(scanYear(), scanPair('-')));

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): YearMonth | undefined => tryScanning(parse, text);

/** The year, within ±999,999,999. Year 0 is 1 BC, and -1 is 2 BC. */
export const getYear = (yearMonth: YearMonth): number => Math.floor(check(yearMonth) / 12);

/** The month as a number, from 1 for January to 12. `Date` counts from 0 instead. */
export const getMonthValue = (yearMonth: YearMonth): number => getMonth(yearMonth);

/** The month, from 1 for January to 12. It is the same as `getMonthValue`. */
export const getMonth = (yearMonth: YearMonth): PlainMonth => (floorMod(check(yearMonth), 12) + 1) as PlainMonth;

/** Whether the year has a 29 February by the Gregorian rule, which is applied before 1582 too. */
export const isLeapYear = (yearMonth: YearMonth): boolean => isLeap(getYear(yearMonth));

/** The days of the month, from 28 to 31, with the year's leap day counted. */
export const lengthOfMonth = (yearMonth: YearMonth): number => daysIn(getYear(yearMonth), getMonth(yearMonth));

/** The days of the year: 366 in a leap year, and otherwise 365. */
export const lengthOfYear = (yearMonth: YearMonth): number => yearLength(getYear(yearMonth));

/** Whether the month has a day of that number. One that is out of range gives false, and no error. */
export const isValidDay = (yearMonth: YearMonth, day: number): boolean =>
  checkAmount(day) <= lengthOfMonth(yearMonth) && day >= 1;

/**
 * The same month in another year.
 *
 * @throws DateTimeException beyond the years ±999,999,999.
 */
export const withYear = (yearMonth: YearMonth, year: number): YearMonth => of(year, getMonth(yearMonth));

/**
 * Another month of the same year.
 *
 * @throws DateTimeException unless the month is 1 to 12.
 */
export const withMonth = (yearMonth: YearMonth, month: number): YearMonth => of(getYear(yearMonth), month);

/**
 * Later by a period of years and months.
 *
 * @throws UnsupportedTemporalTypeException if the amount has a smaller part.
 */
export function plus(yearMonth: YearMonth, amount: PlainAmount | AmountParts): YearMonth;
/**
 * Later by a count of `MONTHS` or a longer unit.
 *
 * @throws UnsupportedTemporalTypeException for a shorter one.
 */
export function plus(yearMonth: YearMonth, amount: Long, unit: TemporalUnit): YearMonth;
export function plus(yearMonth: YearMonth, amount: PlainAmount | AmountParts | Long, unit?: TemporalUnit): YearMonth {
  return yearMonthAt(move(stepDate, YEAR_MONTH_PARTS, firstDay(yearMonth), amount, unit, 1));
}

/**
 * That many years later, in the same month.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusYears = (yearMonth: YearMonth, years: Long): YearMonth => added(yearMonth, checkAmount(years) * 12);

/**
 * That many months later, with the year following.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusMonths = (yearMonth: YearMonth, months: Long): YearMonth => added(yearMonth, checkAmount(months));

/**
 * Earlier by a period of years and months.
 *
 * @throws UnsupportedTemporalTypeException if the amount has a smaller part.
 */
export function minus(yearMonth: YearMonth, amount: PlainAmount | AmountParts): YearMonth;
/**
 * Earlier by a count of `MONTHS` or a longer unit.
 *
 * @throws UnsupportedTemporalTypeException for a shorter one.
 */
export function minus(yearMonth: YearMonth, amount: Long, unit: TemporalUnit): YearMonth;
export function minus(yearMonth: YearMonth, amount: PlainAmount | AmountParts | Long, unit?: TemporalUnit): YearMonth {
  return yearMonthAt(move(stepDate, YEAR_MONTH_PARTS, firstDay(yearMonth), amount, unit, -1));
}

/**
 * That many years earlier, in the same month.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusYears = (yearMonth: YearMonth, years: Long): YearMonth => added(yearMonth, checkAmount(years) * -12);

/**
 * That many months earlier, with the year following.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusMonths = (yearMonth: YearMonth, months: Long): YearMonth => added(yearMonth, -checkAmount(months));

/**
 * Complete units to `end`, negative if that is earlier.
 *
 * @throws UnsupportedTemporalTypeException for a unit shorter than a month.
 */
export const until = (start: YearMonth, end: YearMonth, unit: TemporalUnit): number =>
  ruleOf(unit, YEAR_MONTH_PARTS).between!(firstDay(start), firstDay(end));

/**
 * The date of a day of the month, counted from 1.
 *
 * @throws DateTimeException if the month has no such day.
 */
export const atDay = (yearMonth: YearMonth, day: number): PlainLocalDate =>
  dateIn(getYear(yearMonth), getMonth(yearMonth), day);

/** The date of the last day of the month, so 29 February in a leap year. */
export const atEndOfMonth = (yearMonth: YearMonth): PlainLocalDate => atDay(yearMonth, lengthOfMonth(yearMonth));

/** Complete months, negative if `end` is earlier. */
export const monthsUntil = (start: YearMonth, end: YearMonth): number => check(end) - check(start);

/** Complete years, negative if `end` is earlier. */
export const yearsUntil = (start: YearMonth, end: YearMonth): number => divide(monthsUntil(start, end), 12);

/** -1, 0 or 1 for earlier, the same or later, as `sort` takes it. */
export const compareTo = (yearMonth: YearMonth, other: YearMonth): number => compare(check(yearMonth), check(other));

/** Whether the first is strictly earlier. `<` gives the same, without checking the values. */
export const isBefore = (yearMonth: YearMonth, other: YearMonth): boolean => check(yearMonth) < check(other);

/** Whether the first is strictly later. `>` gives the same, without checking the values. */
export const isAfter = (yearMonth: YearMonth, other: YearMonth): boolean => check(yearMonth) > check(other);

/** Whether both are the same month. `===` gives the same, without checking the values. */
export const equals = (yearMonth: YearMonth, other: YearMonth): boolean => check(yearMonth) === check(other);

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (yearMonth: YearMonth): number => hashYearMonth(getYear(yearMonth), getMonth(yearMonth));

/** ISO 8601 text such as `2007-12`, which `parse` reads back. `String` would give the number instead. */
export const toString = (yearMonth: YearMonth): string => printYearMonth(getYear(yearMonth), getMonth(yearMonth));

/**
 * Text for people, with the options of `Intl.DateTimeFormat`. It shows the value's own fields, whatever the host's
 * zone. The locale is the host's unless given.
 */
export const toLocaleString = (
  yearMonth: YearMonth,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => toLocaleText({ _parts: YEAR_MONTH_PARTS, _date: firstDay(yearMonth) }, locale, options);
