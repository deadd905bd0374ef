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
  expect,
  isLeap,
  MONTH,
  nearestDate,
  parseWith,
  scanPair,
  toLocaleText,
  tryScanning,
} from '@t/core/internal';
import { monthLength, nearestDayIn } from '../rules/month-in-year.js';
import type { PlainMonthDay as MonthDay, PlainMonth } from '../rules/plain-values.js';
import { hashMonthDay, printMonthDay } from '../rules/text-and-hash.js';
import * as LocalDate from './local-date.js';

export type { PlainMonthDay as MonthDay } from '../rules/plain-values.js';

const LEAP_YEAR = 2000;
const LEAP_DAY = 229;

const check = (monthDay: MonthDay): MonthDay => {
  const number = checkAmount(monthDay);
  return of(Math.floor(number / 100), number % 100);
};

/**
 * From a month from 1 to 12 and a day. 29 February is allowed.
 *
 * @throws DateTimeException for a day that no year has, such as 31 April.
 */
export const of = (month: number, day: number): MonthDay => {
  month = checkMonth(month);
  return (month * 100 + checkRange(day, 'DayOfMonth', 1, monthLength(month, true))) as MonthDay;
};

/**
 * Today's month and day in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads `Date.now`,
 * so it obeys fake timers.
 */
export const now = (source?: TimeSource): MonthDay => {
  const { month, day } = civilOf(LocalDate.now(source));
  return of(month, day);
};

/**
 * Reads ISO 8601 text such as `--12-03`.
 *
 * @throws DateTimeParseException for any other text, or a value that does not exist.
 */
export const parse = (text: string): MonthDay =>
  parseWith(text, () => {
    expect('-');
    return of(scanPair('-'), scanPair('-'));
  });

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): MonthDay | undefined => tryScanning(parse, text);

/** The month as a number, from 1 for January to 12. `Date` counts from 0 instead. */
export const getMonthValue = (monthDay: MonthDay): number => getMonth(monthDay);

/** The month, from 1 for January to 12. It is the same as `getMonthValue`. */
export const getMonth = (monthDay: MonthDay): PlainMonth => Math.floor(check(monthDay) / 100) as PlainMonth;

/** The day of the month, from 1 to 31. */
export const getDayOfMonth = (monthDay: MonthDay): number => check(monthDay) % 100;

/** Whether the day exists in a year. Only 29 February can give false. */
export const isValidYear = (monthDay: MonthDay, year: number): boolean => {
  const isLeapDay = check(monthDay) === LEAP_DAY;
  return isLeap(checkAmount(year)) || !isLeapDay;
};

/**
 * The same day in another month. A day that the new month lacks becomes its last.
 *
 * @throws DateTimeException unless the month is 1 to 12.
 * @example
 * toString(withMonth(of(1, 31), 2)); // '--02-29'
 */
export const withMonth = (monthDay: MonthDay, month: number): MonthDay =>
  of(month, nearestDayIn(month, getDayOfMonth(monthDay)));

/**
 * Another day of the same month.
 *
 * @throws DateTimeException if the month has no such day. It is never moved to the nearest.
 */
export const withDayOfMonth = (monthDay: MonthDay, day: number): MonthDay => of(getMonth(monthDay), day);

/** The date in a year. 29 February becomes the 28th in a year that has none. */
export const atYear = (monthDay: MonthDay, year: number): PlainLocalDate =>
  nearestDate(checkYear(year), getMonth(monthDay), getDayOfMonth(monthDay));

/** -1, 0 or 1 for earlier, the same or later within one year, as `sort` takes it. */
export const compareTo = (monthDay: MonthDay, other: MonthDay): number => compare(check(monthDay), check(other));

/** Whether the first is strictly earlier within one year. `<` gives the same, without checking the values. */
export const isBefore = (monthDay: MonthDay, other: MonthDay): boolean => check(monthDay) < check(other);

/** Whether the first is strictly later within one year. `>` gives the same, without checking the values. */
export const isAfter = (monthDay: MonthDay, other: MonthDay): boolean => check(monthDay) > check(other);

/** Whether both are the same day. `===` gives the same, without checking the values. */
export const equals = (monthDay: MonthDay, other: MonthDay): boolean => check(monthDay) === check(other);

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (monthDay: MonthDay): number => hashMonthDay(getMonth(monthDay), getDayOfMonth(monthDay));

/** ISO 8601 text such as `--12-03`, which `parse` reads back. `String` would give the number instead. */
export const toString = (monthDay: MonthDay): string => printMonthDay(getMonth(monthDay), getDayOfMonth(monthDay));

/**
 * Text for people, with the options of `Intl.DateTimeFormat`. It shows the value's own fields, whatever the host's
 * zone. The locale is the host's unless given.
 */
export const toLocaleString = (
  monthDay: MonthDay,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => toLocaleText({ _parts: MONTH | DAY, _date: atYear(monthDay, LEAP_YEAR) }, locale, options);
