/**
 * Functions on a date, which is its count of days from 1970-01-01.
 * A result outside the years ±999,999,999 is a `DateTimeException`.
 *
 * @module
 */
import * as Period from '@t/core/fns/period';
import {
  addDays,
  addMonths,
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
  dayOfWeekOf,
  dayOfYearOf,
  eraOf,
  IllegalArgumentException,
  isLeap,
  lengthOfMonthAt,
  localNow,
  MAX_EPOCH_DAY,
  MIN_EPOCH_DAY,
  monthOf,
  move,
  parseWith,
  printDate,
  prolepticMonthOf,
  ruleOf,
  scanDate,
  stepDate,
  toLocaleText,
  withDayOfMonthOf,
  withDayOfYearOf,
  withMonthOf,
  withYearOf,
  yearLength,
  yearOf,
  type PlainLocalDate as LocalDate,
  type Locale,
  type Long,
  type PlainAmount,
  type PlainInstant,
  type PlainLocalDateTime,
  type PlainLocalTime,
  type PlainPeriod,
  type PlainZoneOffset,
  type TemporalUnit,
  type TimeSource,
} from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth } from '../plain.js';
import * as LocalTime from './local-time.js';

export type { PlainLocalDate as LocalDate } from '@t/core';

export const MIN = MIN_EPOCH_DAY as LocalDate;
export const MAX = MAX_EPOCH_DAY as LocalDate;
export const EPOCH = 0 as LocalDate;

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export function now(source?: TimeSource): LocalDate {
  return localNow(source).dateTime.date;
}

export function of(year: number, month: number, day: number): LocalDate {
  return dateOf(year, month, day);
}

export function ofYearDay(year: number, dayOfYear: number): LocalDate {
  return dateOfYearDay(year, dayOfYear);
}

export function ofEpochDay(epochDay: Long): LocalDate {
  return check(epochDay);
}

export function ofInstant(instant: PlainInstant, offset: PlainZoneOffset): LocalDate {
  return dateTimeAt(checkInstant(instant), checkOffset(offset)).date;
}

/** Reads `2007-12-03`. A year of more than four digits needs a sign. */
export function parse(text: string): LocalDate {
  return parseWith(text, scanDate);
}

/** 0 for BCE, 1 for CE. */
export function getEra(date: LocalDate): number {
  return eraOf(check(date));
}

export function getYear(date: LocalDate): number {
  return yearOf(check(date));
}

export function getMonthValue(date: LocalDate): number {
  return monthOf(check(date));
}

export function getDayOfMonth(date: LocalDate): number {
  return dayOfMonthOf(check(date));
}

export function getDayOfYear(date: LocalDate): number {
  return dayOfYearOf(check(date));
}

export function getMonth(date: LocalDate): PlainMonth {
  return monthOf(check(date)) as PlainMonth;
}

export function getDayOfWeek(date: LocalDate): PlainDayOfWeek {
  return dayOfWeekOf(check(date)) as PlainDayOfWeek;
}

export function isLeapYear(date: LocalDate): boolean {
  return isLeap(getYear(date));
}

export function lengthOfMonth(date: LocalDate): number {
  return lengthOfMonthAt(check(date));
}

export function lengthOfYear(date: LocalDate): number {
  return yearLength(getYear(date));
}

/** 29 February becomes the 28th in a year that has none. */
export function withYear(date: LocalDate, year: number): LocalDate {
  return withYearOf(check(date), year);
}

/** Falls back to the month's last day where the day does not exist. */
export function withMonth(date: LocalDate, month: number): LocalDate {
  return withMonthOf(check(date), month);
}

export function withDayOfMonth(date: LocalDate, day: number): LocalDate {
  return withDayOfMonthOf(check(date), day);
}

export function withDayOfYear(date: LocalDate, day: number): LocalDate {
  return withDayOfYearOf(check(date), day);
}

export function plus(date: LocalDate, amount: PlainAmount): LocalDate;
export function plus(date: LocalDate, amount: Long, unit: TemporalUnit): LocalDate;
export function plus(date: LocalDate, amount: PlainAmount | Long, unit?: TemporalUnit): LocalDate {
  return move(stepDate, DATE, check(date), amount, unit, 1);
}

export function plusYears(date: LocalDate, years: Long): LocalDate {
  return addMonths(check(date), checkAmount(years) * 12);
}

/**
 * Adds months, falling back to the month's last day where the day does not exist.
 *
 * @example
 * toString(plusMonths(parse('2024-01-31'), 1)); // '2024-02-29'
 */
export function plusMonths(date: LocalDate, months: Long): LocalDate {
  return addMonths(check(date), checkAmount(months));
}

export function plusWeeks(date: LocalDate, weeks: Long): LocalDate {
  return addDays(check(date), checkAmount(weeks) * 7);
}

export function plusDays(date: LocalDate, days: Long): LocalDate {
  return addDays(check(date), checkAmount(days));
}

export function minus(date: LocalDate, amount: PlainAmount): LocalDate;
export function minus(date: LocalDate, amount: Long, unit: TemporalUnit): LocalDate;
export function minus(date: LocalDate, amount: PlainAmount | Long, unit?: TemporalUnit): LocalDate {
  return move(stepDate, DATE, check(date), amount, unit, -1);
}

export function minusYears(date: LocalDate, years: Long): LocalDate {
  return addMonths(check(date), checkAmount(years) * -12);
}

export function minusMonths(date: LocalDate, months: Long): LocalDate {
  return addMonths(check(date), -checkAmount(months));
}

export function minusWeeks(date: LocalDate, weeks: Long): LocalDate {
  return addDays(check(date), checkAmount(weeks) * -7);
}

export function minusDays(date: LocalDate, days: Long): LocalDate {
  return addDays(check(date), -checkAmount(days));
}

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
  if (compareTo(end, start) === -sign)
    throw new IllegalArgumentException(
      `${toString(end)} is not reached from ${toString(start)} in steps of ${Period.toString(period)}`,
    );
  const monthsToEnd = Math.abs(prolepticMonthOf(end) - prolepticMonthOf(start));
  return {
    *[Symbol.iterator]() {
      // Stopping at the end's month keeps the last step within the range of years.
      for (let n = 0; Math.abs(n * months) <= monthsToEnd; n++) {
        const date = addMonths(start, n * months) + n * period.days;
        if (compare(end, date) !== sign) return;
        yield date as LocalDate;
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

export function atStartOfDay(date: LocalDate): PlainLocalDateTime {
  return atTime(date, LocalTime.MIDNIGHT);
}

export function toEpochDay(date: LocalDate): number {
  return check(date);
}

export function toEpochSecond(date: LocalDate, time: PlainLocalTime, offset: PlainZoneOffset): number {
  return LocalTime.toEpochSecond(time, date, offset);
}

export function toEpochSecondBigInt(date: LocalDate, time: PlainLocalTime, offset: PlainZoneOffset): bigint {
  return LocalTime.toEpochSecondBigInt(time, date, offset);
}

export function compareTo(date: LocalDate, other: LocalDate): number {
  return compare(check(date), check(other));
}

export function isBefore(date: LocalDate, other: LocalDate): boolean {
  return check(date) < check(other);
}

export function isAfter(date: LocalDate, other: LocalDate): boolean {
  return check(date) > check(other);
}

export function isEqual(date: LocalDate, other: LocalDate): boolean {
  return check(date) === check(other);
}

export function equals(date: LocalDate, other: LocalDate): boolean {
  return check(date) === check(other);
}

export function hashCode(date: LocalDate): number {
  const { year, month, day } = civilOf(check(date));
  return (year & -2048) ^ ((year << 11) + (month << 6) + day);
}

export function toString(date: LocalDate): string {
  return printDate(check(date));
}

export function toLocaleString(
  date: LocalDate,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string {
  return toLocaleText({ _parts: DATE, _date: check(date) }, locale, options);
}
