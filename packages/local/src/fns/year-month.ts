/**
 * Functions on a month of a year, which is its count of months from January of year 0.
 *
 * @example
 * toString(plusMonths(parse('2012-05'), 9)); // '2013-02'
 * @module
 */
import type { Locale, Long, PlainAmount, PlainLocalDate, TemporalUnit, TimeSource } from '@t/core';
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
  pad,
  parseWith,
  printYear,
  ruleOf,
  scanPair,
  scanYear,
  stepDate,
  toLocaleText,
  tryParsing,
  YEAR_MONTH_PARTS,
  yearLength,
} from '@t/core/internal';
import { yearMonthAt } from '../rules/parts-of-date.js';
import type { PlainMonth, PlainYearMonth as YearMonth } from '../rules/plain-values.js';
import * as LocalDate from './local-date.js';

export type { PlainYearMonth as YearMonth } from '../rules/plain-values.js';

function check(yearMonth: YearMonth): YearMonth {
  return checkRange(yearMonth, 'ProlepticMonth', MIN_PROLEPTIC_MONTH, MAX_PROLEPTIC_MONTH);
}

function firstDay(yearMonth: YearMonth): PlainLocalDate {
  return epochDayOf(getYear(yearMonth), getMonth(yearMonth), 1);
}

export function of(year: number, month: number): YearMonth {
  return (checkYear(year) * 12 + checkMonth(month) - 1) as YearMonth;
}

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export function now(source?: TimeSource): YearMonth {
  return yearMonthAt(LocalDate.now(source));
}

/** Reads `2007-12`. */
export function parse(text: string): YearMonth {
  return parseWith(text, () => of(scanYear(), scanPair('-')));
}

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): YearMonth | undefined => tryParsing(parse, text);

export function getYear(yearMonth: YearMonth): number {
  return Math.floor(check(yearMonth) / 12);
}

export function getMonthValue(yearMonth: YearMonth): number {
  return getMonth(yearMonth);
}

export function getMonth(yearMonth: YearMonth): PlainMonth {
  return checkMonth(floorMod(check(yearMonth), 12) + 1);
}

export function isLeapYear(yearMonth: YearMonth): boolean {
  return isLeap(getYear(yearMonth));
}

export function lengthOfMonth(yearMonth: YearMonth): number {
  return daysIn(getYear(yearMonth), getMonth(yearMonth));
}

export function lengthOfYear(yearMonth: YearMonth): number {
  return yearLength(getYear(yearMonth));
}

export function isValidDay(yearMonth: YearMonth, day: number): boolean {
  return checkAmount(day) <= lengthOfMonth(yearMonth) && day >= 1;
}

export function withYear(yearMonth: YearMonth, year: number): YearMonth {
  return of(year, getMonth(yearMonth));
}

export function withMonth(yearMonth: YearMonth, month: number): YearMonth {
  return of(getYear(yearMonth), month);
}

export function plus(yearMonth: YearMonth, amount: PlainAmount): YearMonth;
export function plus(yearMonth: YearMonth, amount: Long, unit: TemporalUnit): YearMonth;
export function plus(yearMonth: YearMonth, amount: PlainAmount | Long, unit?: TemporalUnit): YearMonth {
  return yearMonthAt(move(stepDate, YEAR_MONTH_PARTS, firstDay(yearMonth), amount, unit, 1));
}

export function plusYears(yearMonth: YearMonth, years: Long): YearMonth {
  return yearMonthAt(LocalDate.plusYears(firstDay(yearMonth), years));
}

export function plusMonths(yearMonth: YearMonth, months: Long): YearMonth {
  return yearMonthAt(LocalDate.plusMonths(firstDay(yearMonth), months));
}

export function minus(yearMonth: YearMonth, amount: PlainAmount): YearMonth;
export function minus(yearMonth: YearMonth, amount: Long, unit: TemporalUnit): YearMonth;
export function minus(yearMonth: YearMonth, amount: PlainAmount | Long, unit?: TemporalUnit): YearMonth {
  return yearMonthAt(move(stepDate, YEAR_MONTH_PARTS, firstDay(yearMonth), amount, unit, -1));
}

export function minusYears(yearMonth: YearMonth, years: Long): YearMonth {
  return yearMonthAt(LocalDate.minusYears(firstDay(yearMonth), years));
}

export function minusMonths(yearMonth: YearMonth, months: Long): YearMonth {
  return yearMonthAt(LocalDate.minusMonths(firstDay(yearMonth), months));
}

export function until(start: YearMonth, end: YearMonth, unit: TemporalUnit): number {
  return ruleOf(unit, YEAR_MONTH_PARTS).between!(firstDay(start), firstDay(end));
}

export function atDay(yearMonth: YearMonth, day: number): PlainLocalDate {
  return dateIn(getYear(yearMonth), getMonth(yearMonth), day);
}

export function atEndOfMonth(yearMonth: YearMonth): PlainLocalDate {
  return atDay(yearMonth, lengthOfMonth(yearMonth));
}

/** Complete months, negative if `end` is earlier. */
export const monthsUntil = (start: YearMonth, end: YearMonth): number => check(end) - check(start);

/** Complete years, negative if `end` is earlier. */
export const yearsUntil = (start: YearMonth, end: YearMonth): number => divide(monthsUntil(start, end), 12);

export function compareTo(yearMonth: YearMonth, other: YearMonth): number {
  return compare(check(yearMonth), check(other));
}

export function isBefore(yearMonth: YearMonth, other: YearMonth): boolean {
  return check(yearMonth) < check(other);
}

export function isAfter(yearMonth: YearMonth, other: YearMonth): boolean {
  return check(yearMonth) > check(other);
}

export function equals(yearMonth: YearMonth, other: YearMonth): boolean {
  return check(yearMonth) === check(other);
}

export function hashCode(yearMonth: YearMonth): number {
  return getYear(yearMonth) ^ (getMonth(yearMonth) << 27);
}

export function toString(yearMonth: YearMonth): string {
  return `${printYear(getYear(yearMonth))}-${pad(getMonth(yearMonth))}`;
}

export function toLocaleString(
  yearMonth: YearMonth,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string {
  return toLocaleText({ _parts: YEAR_MONTH_PARTS, _date: firstDay(yearMonth) }, locale, options);
}
