/**
 * Functions on a year, which is its number. Year 0 is 1 BCE.
 *
 * @example
 * length(parse('2024')); // 366
 * @module
 */
import type { Locale, Long, PlainAmount, PlainLocalDate, TemporalUnit, TimeSource } from '@t/core';
import {
  accept,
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
  tryParsing,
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

function firstDay(year: Year): PlainLocalDate {
  return epochDayOf(of(year), 1, 1);
}

export function of(year: number): Year {
  return checkYear(year);
}

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export function now(source?: TimeSource): Year {
  return yearAt(LocalDate.now(source));
}

/** Reads digits with an optional sign. */
export function parse(text: string): Year {
  return parseWith(text, () => {
    const sign = !accept('+') && accept('-') ? -1 : 1;
    return of(sign * digits(1, 19));
  });
}

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): Year | undefined => tryParsing(parse, text);

export function getValue(year: Year): number {
  return of(year);
}

/** Takes any `Long`, also beyond the range of years. */
export function isLeap(year: Long): boolean {
  return isLeapYear(remainder(year, 400));
}

export function length(year: Year): number {
  return yearLength(of(year));
}

export function isValidMonthDay(year: Year, monthDay: PlainMonthDay): boolean {
  return MonthDay.isValidYear(monthDay, of(year));
}

export function plus(year: Year, amount: PlainAmount): Year;
export function plus(year: Year, amount: Long, unit: TemporalUnit): Year;
export function plus(year: Year, amount: PlainAmount | Long, unit?: TemporalUnit): Year {
  return yearAt(move(stepDate, YEAR_PARTS, firstDay(year), amount, unit, 1));
}

export function plusYears(year: Year, years: Long): Year {
  return yearAt(LocalDate.plusYears(firstDay(year), years));
}

export function minus(year: Year, amount: PlainAmount): Year;
export function minus(year: Year, amount: Long, unit: TemporalUnit): Year;
export function minus(year: Year, amount: PlainAmount | Long, unit?: TemporalUnit): Year {
  return yearAt(move(stepDate, YEAR_PARTS, firstDay(year), amount, unit, -1));
}

export function minusYears(year: Year, years: Long): Year {
  return yearAt(LocalDate.minusYears(firstDay(year), years));
}

export function until(start: Year, end: Year, unit: TemporalUnit): number {
  return ruleOf(unit, YEAR_PARTS).between!(firstDay(start), firstDay(end));
}

export function atDay(year: Year, dayOfYear: number): PlainLocalDate {
  return dateOfYearDay(year, dayOfYear);
}

export function atMonth(year: Year, month: number): PlainYearMonth {
  return YearMonth.of(year, month);
}

/** 29 February becomes the 28th in a year that has none. */
export function atMonthDay(year: Year, monthDay: PlainMonthDay): PlainLocalDate {
  return MonthDay.atYear(monthDay, year);
}

/** Complete years, negative if `end` is earlier. */
export const yearsUntil = (start: Year, end: Year): number => of(end) - of(start);

export function compareTo(year: Year, other: Year): number {
  return compare(of(year), of(other));
}

export function isBefore(year: Year, other: Year): boolean {
  return of(year) < of(other);
}

export function isAfter(year: Year, other: Year): boolean {
  return of(year) > of(other);
}

export function equals(year: Year, other: Year): boolean {
  return of(year) === of(other);
}

export function hashCode(year: Year): number {
  return of(year);
}

export function toString(year: Year): string {
  return `${of(year)}`;
}

export function toLocaleString(year: Year, locale?: Locale | Locale[], options?: Intl.DateTimeFormatOptions): string {
  return toLocaleText({ _parts: YEAR_PARTS, _date: firstDay(year) }, locale, options);
}
