/**
 * Functions on a day that recurs each year, which is its month times 100 plus its day.
 *
 * @example
 * isValidYear(parse('--02-29'), 2023); // false
 * @module
 */
import type { Locale, PlainLocalDate, TimeSource } from '@t/core';
import {
  checkAmount,
  checkMonth,
  checkRange,
  checkYear,
  civilOf,
  compare,
  DAY,
  daysIn,
  expect,
  isLeap,
  MONTH,
  nearestDate,
  pad,
  parseWith,
  scanPair,
  toLocaleText,
  tryParsing,
} from '@t/core/internal';
import type { PlainMonthDay as MonthDay, PlainMonth } from '../rules/plain-values.js';
import * as LocalDate from './local-date.js';

export type { PlainMonthDay as MonthDay } from '../rules/plain-values.js';

const LEAP_YEAR = 2000;
const COMMON_YEAR = 2001;

function check(monthDay: MonthDay): MonthDay {
  const number = checkAmount(monthDay);
  return of(Math.floor(number / 100), number % 100);
}

export function of(month: number, day: number): MonthDay {
  month = checkMonth(month);
  return (month * 100 + checkRange(day, 'DayOfMonth', 1, daysIn(LEAP_YEAR, month))) as MonthDay;
}

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export function now(source?: TimeSource): MonthDay {
  const { month, day } = civilOf(LocalDate.now(source));
  return of(month, day);
}

/** Reads `--12-03`. */
export function parse(text: string): MonthDay {
  return parseWith(text, () => {
    expect('-');
    return of(scanPair('-'), scanPair('-'));
  });
}

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): MonthDay | undefined => tryParsing(parse, text);

export function getMonthValue(monthDay: MonthDay): number {
  return getMonth(monthDay);
}

export function getMonth(monthDay: MonthDay): PlainMonth {
  return checkMonth(Math.floor(check(monthDay) / 100));
}

export function getDayOfMonth(monthDay: MonthDay): number {
  return check(monthDay) % 100;
}

export function isValidYear(monthDay: MonthDay, year: number): boolean {
  return getDayOfMonth(monthDay) <= daysIn(isLeap(checkAmount(year)) ? LEAP_YEAR : COMMON_YEAR, getMonth(monthDay));
}

/** Falls back to the month's last day where the day does not exist. */
export function withMonth(monthDay: MonthDay, month: number): MonthDay {
  return of(month, Math.min(getDayOfMonth(monthDay), daysIn(LEAP_YEAR, checkMonth(month))));
}

export function withDayOfMonth(monthDay: MonthDay, day: number): MonthDay {
  return of(getMonth(monthDay), day);
}

/** 29 February becomes the 28th in a year that has none. */
export function atYear(monthDay: MonthDay, year: number): PlainLocalDate {
  return nearestDate(checkYear(year), getMonth(monthDay), getDayOfMonth(monthDay));
}

export function compareTo(monthDay: MonthDay, other: MonthDay): number {
  return compare(check(monthDay), check(other));
}

export function isBefore(monthDay: MonthDay, other: MonthDay): boolean {
  return check(monthDay) < check(other);
}

export function isAfter(monthDay: MonthDay, other: MonthDay): boolean {
  return check(monthDay) > check(other);
}

export function equals(monthDay: MonthDay, other: MonthDay): boolean {
  return check(monthDay) === check(other);
}

export function hashCode(monthDay: MonthDay): number {
  return (getMonth(monthDay) << 6) + getDayOfMonth(monthDay);
}

export function toString(monthDay: MonthDay): string {
  return `--${pad(getMonth(monthDay))}-${pad(getDayOfMonth(monthDay))}`;
}

export function toLocaleString(
  monthDay: MonthDay,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string {
  return toLocaleText({ _parts: MONTH | DAY, _date: atYear(monthDay, LEAP_YEAR) }, locale, options);
}
