/**
 * Functions on a date, which is its count of days from 1970-01-01.
 * A result outside the years ±999,999,999 is a `DateTimeException`.
 *
 * @module
 */
import type {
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
  asDate,
  checkDate as check,
  checkAmount,
  checkInstant,
  checkOffset,
  checkPeriod,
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
  IllegalArgumentException,
  isLeap,
  lengthOfMonthAt,
  localNow,
  MAX_EPOCH_DAY,
  MIN_EPOCH_DAY,
  monthOf,
  monthsBetween,
  move,
  parseWith,
  printDate,
  prolepticMonthOf,
  ruleOf,
  scanDate,
  stepDate,
  toLocaleText,
  tryParsing,
  withDayOfMonthOf,
  withDayOfYearOf,
  withMonthOf,
  withYearOf,
  yearLength,
  yearOf,
} from '@t/core/internal';
import { dayOfWeekAt, monthAt } from '../rules/parts-of-date.js';
import type { PlainDayOfWeek, PlainMonth } from '../rules/plain-values.js';
import * as LocalTime from './local-time.js';

export type { PlainLocalDate as LocalDate } from '@t/core';

export const MIN = MIN_EPOCH_DAY as LocalDate;
export const MAX = MAX_EPOCH_DAY as LocalDate;
export const EPOCH = 0 as LocalDate;

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export const now = (source?: TimeSource): LocalDate => localNow(source).dateTime.date;

export const of = (year: number, month: number, day: number): LocalDate => dateOf(year, month, day);

export const ofYearDay = (year: number, dayOfYear: number): LocalDate => dateOfYearDay(year, dayOfYear);

export const ofEpochDay = (epochDay: Long): LocalDate => check(epochDay);

export const ofInstant = (instant: PlainInstant, offset: PlainZoneOffset): LocalDate =>
  dateTimeAt(checkInstant(instant), checkOffset(offset)).date;

/** Reads `2007-12-03`. A year of more than four digits needs a sign. */
export const parse = (text: string): LocalDate => parseWith(text, scanDate);

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): LocalDate | undefined => tryParsing(parse, text);

/** 0 for BCE, 1 for CE. */
export const getEra = (date: LocalDate): number => eraOf(check(date));

export const getYear = (date: LocalDate): number => yearOf(check(date));

export const getMonthValue = (date: LocalDate): number => monthOf(check(date));

export const getDayOfMonth = (date: LocalDate): number => dayOfMonthOf(check(date));

export const getDayOfYear = (date: LocalDate): number => dayOfYearOf(check(date));

export const getMonth = (date: LocalDate): PlainMonth => monthAt(check(date));

export const getDayOfWeek = (date: LocalDate): PlainDayOfWeek => dayOfWeekAt(check(date));

export const isLeapYear = (date: LocalDate): boolean => isLeap(getYear(date));

export const lengthOfMonth = (date: LocalDate): number => lengthOfMonthAt(check(date));

export const lengthOfYear = (date: LocalDate): number => yearLength(getYear(date));

/** 29 February becomes the 28th in a year that has none. */
export const withYear = (date: LocalDate, year: number): LocalDate => withYearOf(check(date), year);

/** Falls back to the month's last day where the day does not exist. */
export const withMonth = (date: LocalDate, month: number): LocalDate => withMonthOf(check(date), month);

export const withDayOfMonth = (date: LocalDate, day: number): LocalDate => withDayOfMonthOf(check(date), day);

export const withDayOfYear = (date: LocalDate, day: number): LocalDate => withDayOfYearOf(check(date), day);

export function plus(date: LocalDate, amount: PlainAmount): LocalDate;
export function plus(date: LocalDate, amount: Long, unit: TemporalUnit): LocalDate;
export function plus(date: LocalDate, amount: PlainAmount | Long, unit?: TemporalUnit): LocalDate {
  return move(stepDate, DATE, check(date), amount, unit, 1);
}

export const plusYears = (date: LocalDate, years: Long): LocalDate => addMonths(check(date), checkAmount(years) * 12);

/**
 * Adds months, falling back to the month's last day where the day does not exist.
 *
 * @example
 * toString(plusMonths(parse('2024-01-31'), 1)); // '2024-02-29'
 */
export const plusMonths = (date: LocalDate, months: Long): LocalDate => addMonths(check(date), checkAmount(months));

export const plusWeeks = (date: LocalDate, weeks: Long): LocalDate => addDays(check(date), checkAmount(weeks) * 7);

export const plusDays = (date: LocalDate, days: Long): LocalDate => addDays(check(date), checkAmount(days));

export function minus(date: LocalDate, amount: PlainAmount): LocalDate;
export function minus(date: LocalDate, amount: Long, unit: TemporalUnit): LocalDate;
export function minus(date: LocalDate, amount: PlainAmount | Long, unit?: TemporalUnit): LocalDate {
  return move(stepDate, DATE, check(date), amount, unit, -1);
}

export const minusYears = (date: LocalDate, years: Long): LocalDate => addMonths(check(date), checkAmount(years) * -12);

export const minusMonths = (date: LocalDate, months: Long): LocalDate => addMonths(check(date), -checkAmount(months));

export const minusWeeks = (date: LocalDate, weeks: Long): LocalDate => addDays(check(date), checkAmount(weeks) * -7);

export const minusDays = (date: LocalDate, days: Long): LocalDate => addDays(check(date), -checkAmount(days));

export function until(start: LocalDate, end: LocalDate): PlainPeriod;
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
export function datesUntil(start: LocalDate, end: LocalDate, step?: PlainPeriod): Iterable<LocalDate> {
  const period = step === undefined ? Period.ofDays(1) : checkPeriod(step);
  const months = Period.toTotalMonths(period);
  const sign = Math.sign(months || period.days);
  if (!sign || months * period.days < 0)
    throw new IllegalArgumentException(`The step ${Period.toString(period)} must go one way`);
  if (compare(check(end), check(start)) === -sign)
    throw new IllegalArgumentException(
      `${printDate(end)} is not reached from ${printDate(start)} in steps of ${Period.toString(period)}`,
    );
  const monthsToEnd = Math.abs(prolepticMonthOf(end) - prolepticMonthOf(start));
  return {
    *[Symbol.iterator]() {
      // Stopping at the end's month keeps the last step within the range of years.
      for (let n = 0; Math.abs(n * months) <= monthsToEnd; n++) {
        const date = addMonths(start, n * months) + n * period.days;
        if (compare(end, date) !== sign) return;
        yield asDate(date);
      }
    },
  };
}

export function atTime(date: LocalDate, time: PlainLocalTime): PlainLocalDateTime;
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

export const atStartOfDay = (date: LocalDate): PlainLocalDateTime => atTime(date, LocalTime.MIDNIGHT);

export const toEpochDay = (date: LocalDate): number => check(date);

export const toEpochSecond = (date: LocalDate, time: PlainLocalTime, offset: PlainZoneOffset): number =>
  LocalTime.toEpochSecond(time, date, offset);

export const toEpochSecondBigInt = (date: LocalDate, time: PlainLocalTime, offset: PlainZoneOffset): bigint =>
  LocalTime.toEpochSecondBigInt(time, date, offset);

/** Complete days, negative if `end` is earlier. */
export const daysUntil = (start: LocalDate, end: LocalDate): number => check(end) - check(start);

/** Complete weeks, negative if `end` is earlier. */
export const weeksUntil = (start: LocalDate, end: LocalDate): number => divide(daysUntil(start, end), 7);

/** Complete months, negative if `end` is earlier. */
export const monthsUntil = (start: LocalDate, end: LocalDate): number => monthsBetween(check(start), check(end));

/** Complete years, negative if `end` is earlier. */
export const yearsUntil = (start: LocalDate, end: LocalDate): number => divide(monthsUntil(start, end), 12);

export const compareTo = (date: LocalDate, other: LocalDate): number => compare(check(date), check(other));

export const isBefore = (date: LocalDate, other: LocalDate): boolean => check(date) < check(other);

export const isAfter = (date: LocalDate, other: LocalDate): boolean => check(date) > check(other);

export const isEqual = (date: LocalDate, other: LocalDate): boolean => check(date) === check(other);

export const equals = (date: LocalDate, other: LocalDate): boolean => check(date) === check(other);

export function hashCode(date: LocalDate): number {
  const { year, month, day } = civilOf(check(date));
  return (year & -2048) ^ ((year << 11) + (month << 6) + day);
}

export const toString = (date: LocalDate): string => printDate(check(date));

export const toLocaleString = (
  date: LocalDate,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => toLocaleText({ _parts: DATE, _date: check(date) }, locale, options);
