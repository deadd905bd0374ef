/**
 * Functions on a date, which is its count of days from 1970-01-01.
 * A result outside the years ±999,999,999 is a `DateTimeException`.
 *
 * @module
 */
import type {
  AmountParts,
  PlainLocalDate as LocalDate,
  Locale,
  Long,
  PlainAmount,
  PlainInstant,
  PlainLocalDateTime,
  PlainLocalTime,
  PlainPeriod,
  PlainZoneOffset,
  TemporalUnit,
  TimeSource,
} from '@t/core';
import * as Period from '@t/core/fns/period';
import {
  addDays,
  addMonths,
  checkDate as check,
  checkAmount,
  checkInstant,
  checkOffset,
  checkTime,
  civilOf,
  compare,
  DATE,
  dateOf,
  dateOfYearDay,
  dateTimeAt,
  dayOfMonthOf,
  dayOfYearOf,
  divide,
  eraOf,
  isLeap,
  lengthOfMonthAt,
  localNow,
  MAX_EPOCH_DAY,
  MIN_EPOCH_DAY,
  monthOf,
  monthsBetween,
  move,
  parseWith,
  periodOf,
  printDate,
  ruleOf,
  scanDate,
  stepDate,
  toLocaleText,
  tryScanning,
  withDayOfMonthOf,
  withDayOfYearOf,
  withMonthOf,
  withYearOf,
  yearLength,
  yearOf,
} from '@t/core/internal';
import { dayOfWeekAt, monthAt } from '../rules/parts-of-date.js';
import type { PlainDayOfWeek, PlainMonth } from '../rules/plain-values.js';
import { stepDates } from '../rules/step-dates.js';
import { hashDate } from '../rules/text-and-hash.js';
import * as LocalTime from './local-time.js';

export type { PlainLocalDate as LocalDate } from '@t/core';

/** 1 January of year -999,999,999. */
export const MIN = MIN_EPOCH_DAY as LocalDate;
/** 31 December of year 999,999,999. */
export const MAX = MAX_EPOCH_DAY as LocalDate;
/** 1970-01-01, from which epoch days count. */
export const EPOCH = 0 as LocalDate;

/**
 * Today's date in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads `Date.now`, so it
 * obeys fake timers.
 */
export const now = (source?: TimeSource): LocalDate => localNow(source).dateTime.date;

/**
 * From its parts. The month is 1 to 12, and the day must exist in it.
 *
 * @throws DateTimeException if a part is out of range, such as 30 February.
 */
export const of = (year: number, month: number, day: number): LocalDate => dateOf(year, month, day);

/**
 * From a year and a day of it, counted from 1.
 *
 * @throws DateTimeException if the year has no such day, as for 366 outside a leap year.
 */
export const ofYearDay = (year: number, dayOfYear: number): LocalDate => dateOfYearDay(year, dayOfYear);

/**
 * From the days since 1970-01-01, negative before it.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const ofEpochDay = (epochDay: Long): LocalDate => check(epochDay);

/**
 * The date that clocks at an offset show at an instant. It takes no region, so that no zone rules are bundled. For one,
 * start from `fns/zoned-date-time`.
 */
export const ofInstant = (instant: PlainInstant, offset: PlainZoneOffset): LocalDate =>
  dateTimeAt(checkInstant(instant), checkOffset(offset)).date;

/**
 * Reads ISO 8601 text such as `2007-12-03`. A year of more than four digits needs a sign.
 *
 * @throws DateTimeParseException for any other text, or a value that does not exist.
 */
export const parse = (text: string): LocalDate => parseWith(text, scanDate);

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): LocalDate | undefined => tryScanning(parse, text);

/** 1 for CE, from year 1 on, and 0 for BCE. */
export const getEra = (date: LocalDate): number => eraOf(check(date));

/** The year, within ±999,999,999. Year 0 is 1 BC, and -1 is 2 BC. */
export const getYear = (date: LocalDate): number => yearOf(check(date));

/** The month as a number, from 1 for January to 12. `Date` counts from 0 instead. */
export const getMonthValue = (date: LocalDate): number => monthOf(check(date));

/** The day of the month, from 1 to 31. */
export const getDayOfMonth = (date: LocalDate): number => dayOfMonthOf(check(date));

/** The day of the year, from 1 to 365, or to 366 in a leap year. */
export const getDayOfYear = (date: LocalDate): number => dayOfYearOf(check(date));

/** The month, from 1 for January to 12. It is the same as `getMonthValue`. */
export const getMonth = (date: LocalDate): PlainMonth => monthAt(check(date));

/** The weekday, from 1 for Monday to 7 for Sunday. `Date` has 0 for Sunday instead. */
export const getDayOfWeek = (date: LocalDate): PlainDayOfWeek => dayOfWeekAt(check(date));

/** Whether the year has a 29 February by the Gregorian rule, which is applied before 1582 too. */
export const isLeapYear = (date: LocalDate): boolean => isLeap(getYear(date));

/** The days of the month, from 28 to 31, with the year's leap day counted. */
export const lengthOfMonth = (date: LocalDate): number => lengthOfMonthAt(check(date));

/** The days of the year: 366 in a leap year, and otherwise 365. */
export const lengthOfYear = (date: LocalDate): number => yearLength(getYear(date));

/**
 * The same day in another year. 29 February becomes the 28th in a year that has none.
 *
 * @throws DateTimeException beyond the years ±999,999,999.
 */
export const withYear = (date: LocalDate, year: number): LocalDate => withYearOf(check(date), year);

/**
 * The same day in another month. A day that the new month lacks becomes its last.
 *
 * @throws DateTimeException unless the month is 1 to 12.
 * @example
 * toString(withMonth(parse('2024-01-31'), 4)); // '2024-04-30'
 */
export const withMonth = (date: LocalDate, month: number): LocalDate => withMonthOf(check(date), month);

/**
 * Another day of the same month.
 *
 * @throws DateTimeException if the month has no such day. It is never moved to the nearest.
 * @example
 * withDayOfMonth(parse('2024-04-01'), 31); // throws: valid values 1 - 30
 */
export const withDayOfMonth = (date: LocalDate, day: number): LocalDate => withDayOfMonthOf(check(date), day);

/**
 * Another day of the same year, counted from 1.
 *
 * @throws DateTimeException if the year has no such day, as for 366 outside a leap year.
 */
export const withDayOfYear = (date: LocalDate, day: number): LocalDate => withDayOfYearOf(check(date), day);

/**
 * Later by a period: years and months in one step, and then the days. A day that the month lacks becomes its last.
 *
 * @throws UnsupportedTemporalTypeException for a duration that is not zero.
 */
export function plus(date: LocalDate, amount: PlainAmount | AmountParts): LocalDate;
/**
 * Later by a count of `DAYS` or a longer unit. A day that the month lacks becomes its last.
 *
 * @throws UnsupportedTemporalTypeException for a unit of time, such as `HOURS`.
 */
export function plus(date: LocalDate, amount: Long, unit: TemporalUnit): LocalDate;
export function plus(date: LocalDate, amount: PlainAmount | AmountParts | Long, unit?: TemporalUnit): LocalDate {
  return move(stepDate, DATE, check(date), amount, unit, 1);
}

/**
 * That many years later. 29 February becomes the 28th in a year that has none.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 * @example
 * toString(plusYears(parse('2024-02-29'), 1)); // '2025-02-28'
 */
export const plusYears = (date: LocalDate, years: Long): LocalDate => addMonths(check(date), checkAmount(years) * 12);

/**
 * That many months later. A day that the new month lacks becomes its last.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 * @example
 * toString(plusMonths(parse('2024-01-31'), 1)); // '2024-02-29'
 */
export const plusMonths = (date: LocalDate, months: Long): LocalDate => addMonths(check(date), checkAmount(months));

/**
 * That many weeks later on the calendar, on the same weekday.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusWeeks = (date: LocalDate, weeks: Long): LocalDate => addDays(check(date), checkAmount(weeks) * 7);

/**
 * That many days later on the calendar.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusDays = (date: LocalDate, days: Long): LocalDate => addDays(check(date), checkAmount(days));

/**
 * Earlier by a period: years and months in one step, and then the days. A day that the month lacks becomes its last.
 *
 * @throws UnsupportedTemporalTypeException for a duration that is not zero.
 */
export function minus(date: LocalDate, amount: PlainAmount | AmountParts): LocalDate;
/**
 * Earlier by a count of `DAYS` or a longer unit. A day that the month lacks becomes its last.
 *
 * @throws UnsupportedTemporalTypeException for a unit of time, such as `HOURS`.
 */
export function minus(date: LocalDate, amount: Long, unit: TemporalUnit): LocalDate;
export function minus(date: LocalDate, amount: PlainAmount | AmountParts | Long, unit?: TemporalUnit): LocalDate {
  return move(stepDate, DATE, check(date), amount, unit, -1);
}

/**
 * That many years earlier. 29 February becomes the 28th in a year that has none.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusYears = (date: LocalDate, years: Long): LocalDate => addMonths(check(date), checkAmount(years) * -12);

/**
 * That many months earlier. A day that the new month lacks becomes its last.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 * @example
 * toString(minusMonths(parse('2024-03-31'), 1)); // '2024-02-29'
 */
export const minusMonths = (date: LocalDate, months: Long): LocalDate => addMonths(check(date), -checkAmount(months));

/**
 * That many weeks earlier on the calendar, on the same weekday.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusWeeks = (date: LocalDate, weeks: Long): LocalDate => addDays(check(date), checkAmount(weeks) * -7);

/**
 * That many days earlier on the calendar.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusDays = (date: LocalDate, days: Long): LocalDate => addDays(check(date), -checkAmount(days));

/**
 * The complete years and months to `end`, then the days that are left. It is negative if `end` is earlier. For a count
 * of days, use `daysUntil`.
 *
 * @example
 * until(parse('2024-01-31'), parse('2024-03-01')); // { years: 0, months: 1, days: 1 }
 */
export function until(start: LocalDate, end: LocalDate): PlainPeriod;
/**
 * Complete units to `end`, negative if that is earlier.
 *
 * @throws UnsupportedTemporalTypeException for a unit of time, such as `HOURS`.
 */
export function until(start: LocalDate, end: LocalDate, unit: TemporalUnit): number;
export function until(start: LocalDate, end: LocalDate, unit?: TemporalUnit): PlainPeriod | number {
  return unit === undefined ? Period.between(start, end) : ruleOf(unit, DATE).between!(check(start), check(end));
}

/**
 * The dates from `start` up to but not including `end`, made one at a time. The nth is `start` plus n times `step`.
 *
 * @throws IllegalArgumentException if the step is zero or has mixed signs, or, with no step, `end` is before `start`.
 * @example
 * [...datesUntil(parse('2024-02-28'), parse('2024-03-01'))].map(toString); // ['2024-02-28', '2024-02-29']
 */
export const datesUntil = (start: LocalDate, end: LocalDate, step?: PlainPeriod | AmountParts): Iterable<LocalDate> =>
  stepDates(check, check(start), check(end), step === undefined ? step : periodOf(step));

/** The date at a time of day, still in no zone. */
export function atTime(date: LocalDate, time: PlainLocalTime): PlainLocalDateTime;
/**
 * The date at a time given by its parts, still in no zone. The hour is 0 to 23, and there are no leap seconds.
 *
 * @throws DateTimeException if a part is out of range, such as hour 24.
 */
export function atTime(
  date: LocalDate,
  hour: number,
  minute: number,
  second?: number,
  nano?: number,
): PlainLocalDateTime;
export function atTime(
  date: LocalDate,
  first: number,
  minute?: number,
  second?: number,
  nano?: number,
): PlainLocalDateTime {
  return {
    date: check(date),
    time: minute === undefined ? checkTime(first) : LocalTime.of(first, minute, second, nano),
  };
}

/** Midnight at the start of the date, in no zone. In a zone, use `ofStartOfDay` of `fns/zoned-date-time`. */
export const atStartOfDay = (date: LocalDate): PlainLocalDateTime => atTime(date, LocalTime.MIDNIGHT);

/** The days since 1970-01-01, negative before it. A plain date is that very number. */
export const toEpochDay = (date: LocalDate): number => check(date);

/**
 * The Unix timestamp of the date at a time and an offset: seconds since 1970-01-01T00:00Z, without the fraction.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
 */
export const toEpochSecond = (date: LocalDate, time: PlainLocalTime, offset: PlainZoneOffset): number =>
  LocalTime.toEpochSecond(time, date, offset);

/** As {@link toEpochSecond}, but exact at any size. */
export const toEpochSecondBigInt = (date: LocalDate, time: PlainLocalTime, offset: PlainZoneOffset): bigint =>
  LocalTime.toEpochSecondBigInt(time, date, offset);

/** Complete days, negative if `end` is earlier. */
export const daysUntil = (start: LocalDate, end: LocalDate): number => check(end) - check(start);

/** Complete weeks, negative if `end` is earlier. */
export const weeksUntil = (start: LocalDate, end: LocalDate): number => divide(daysUntil(start, end), 7);

/**
 * Complete months, negative if `end` is earlier.
 *
 * @example
 * monthsUntil(parse('2024-01-31'), parse('2024-02-29')); // 0
 */
export const monthsUntil = (start: LocalDate, end: LocalDate): number => monthsBetween(check(start), check(end));

/** Complete years, negative if `end` is earlier. */
export const yearsUntil = (start: LocalDate, end: LocalDate): number => divide(monthsUntil(start, end), 12);

/** -1, 0 or 1 for earlier, the same or later, as `sort` takes it. */
export const compareTo = (date: LocalDate, other: LocalDate): number => compare(check(date), check(other));

/** Whether the first is strictly earlier. `<` gives the same, without checking the values. */
export const isBefore = (date: LocalDate, other: LocalDate): boolean => check(date) < check(other);

/** Whether the first is strictly later. `>` gives the same, without checking the values. */
export const isAfter = (date: LocalDate, other: LocalDate): boolean => check(date) > check(other);

/** The same as `equals`, since there is no offset that could differ. */
export const isEqual = (date: LocalDate, other: LocalDate): boolean => check(date) === check(other);

/** Whether both are the same date. `===` gives the same, without checking the values. */
export const equals = (date: LocalDate, other: LocalDate): boolean => check(date) === check(other);

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (date: LocalDate): number => hashDate(civilOf(check(date)));

/**
 * ISO 8601 text such as `2007-12-03`, which `parse` reads back. `String` would give the number instead.
 *
 * @example
 * toString(of(1970, 1, 2)); // '1970-01-02'
 * String(of(1970, 1, 2)); // '1'
 */
export const toString = (date: LocalDate): string => printDate(check(date));

/**
 * Text for people, with the options of `Intl.DateTimeFormat`. It shows the value's own fields, whatever the host's
 * zone. The locale is the host's unless given.
 *
 * @example
 * toLocaleString(parse('2024-03-01'), 'de', { dateStyle: 'long' }); // '1. März 2024'
 */
export const toLocaleString = (
  date: LocalDate,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => toLocaleText({ _parts: DATE, _date: check(date) }, locale, options);
