/**
 * Functions on a date with a time of day. A result outside the years ±999,999,999 is a `DateTimeException`.
 *
 * @example
 * toString(plusHours(parse('2007-12-03T10:15:30'), 36)); // '2007-12-04T22:15:30'
 * @module
 */
import {
  addToDateTime,
  addUnits,
  checkDateTime as check,
  checkInstant,
  checkNano,
  checkOffset,
  compareDateTimes,
  DATE_TIME,
  dateTimeAt,
  dateTimesBetween,
  epochSecondOf,
  instantAt,
  localNow,
  makeDateTime,
  MAX_EPOCH_DAY,
  MIN_EPOCH_DAY,
  move,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  parseWith,
  printDateTime,
  ruleOf,
  scanDateTime,
  stepDateTime,
  toBigInt,
  toLocaleText,
  toNumber,
  type PlainLocalDateTime as LocalDateTime,
  type Locale,
  type Long,
  type PlainAmount,
  type PlainInstant,
  type PlainLocalDate,
  type PlainLocalTime,
  type PlainZoneOffset,
  type TemporalUnit,
  type TimeSource,
} from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth } from '../plain.js';
import * as LocalDate from './local-date.js';
import * as LocalTime from './local-time.js';

export type { PlainLocalDateTime as LocalDateTime } from '@t/core';

export const MIN = { date: MIN_EPOCH_DAY, time: LocalTime.MIN } as LocalDateTime;
export const MAX = { date: MAX_EPOCH_DAY, time: LocalTime.MAX } as LocalDateTime;

function onDate<A>(
  dateTime: LocalDateTime,
  change: (date: PlainLocalDate, argument: A) => PlainLocalDate,
  argument: A,
): LocalDateTime {
  const { date, time } = check(dateTime);
  return { date: change(date, argument), time };
}

function onTime<A>(
  dateTime: LocalDateTime,
  change: (time: PlainLocalTime, argument: A) => PlainLocalTime,
  argument: A,
): LocalDateTime {
  const { date, time } = check(dateTime);
  return { date, time: change(time, argument) };
}

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export function now(source?: TimeSource): LocalDateTime {
  return localNow(source).dateTime;
}

export function of(date: PlainLocalDate, time: PlainLocalTime): LocalDateTime;
export function of(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second?: number,
  nano?: number,
): LocalDateTime;
export function of(
  a: number,
  b: number,
  day?: number,
  hour?: number,
  minute?: number,
  second?: number,
  nano?: number,
): LocalDateTime {
  if (day === undefined) return LocalDate.atTime(a as PlainLocalDate, b as PlainLocalTime);
  return { date: LocalDate.of(a, b, day), time: LocalTime.of(hour!, minute!, second, nano) };
}

export function ofInstant(instant: PlainInstant, offset: PlainZoneOffset): LocalDateTime {
  return dateTimeAt(checkInstant(instant), checkOffset(offset));
}

export function ofEpochSecond(seconds: Long, nano: number, offset: PlainZoneOffset): LocalDateTime {
  return addUnits(makeDateTime, 0, checkNano(nano) + checkOffset(offset) * NANOS_PER_SECOND, seconds, NANOS_PER_SECOND);
}

/** Reads `2007-12-03T10:15:30`. */
export function parse(text: string): LocalDateTime {
  return parseWith(text, scanDateTime);
}

export function toLocalDate(dateTime: LocalDateTime): PlainLocalDate {
  return check(dateTime).date;
}

export function toLocalTime(dateTime: LocalDateTime): PlainLocalTime {
  return check(dateTime).time;
}

export function getYear(dateTime: LocalDateTime): number {
  return LocalDate.getYear(toLocalDate(dateTime));
}

export function getMonthValue(dateTime: LocalDateTime): number {
  return LocalDate.getMonthValue(toLocalDate(dateTime));
}

export function getMonth(dateTime: LocalDateTime): PlainMonth {
  return LocalDate.getMonth(toLocalDate(dateTime));
}

export function getDayOfMonth(dateTime: LocalDateTime): number {
  return LocalDate.getDayOfMonth(toLocalDate(dateTime));
}

export function getDayOfYear(dateTime: LocalDateTime): number {
  return LocalDate.getDayOfYear(toLocalDate(dateTime));
}

export function getDayOfWeek(dateTime: LocalDateTime): PlainDayOfWeek {
  return LocalDate.getDayOfWeek(toLocalDate(dateTime));
}

export function getHour(dateTime: LocalDateTime): number {
  return LocalTime.getHour(toLocalTime(dateTime));
}

export function getMinute(dateTime: LocalDateTime): number {
  return LocalTime.getMinute(toLocalTime(dateTime));
}

export function getSecond(dateTime: LocalDateTime): number {
  return LocalTime.getSecond(toLocalTime(dateTime));
}

export function getNano(dateTime: LocalDateTime): number {
  return LocalTime.getNano(toLocalTime(dateTime));
}

export function withYear(dateTime: LocalDateTime, year: number): LocalDateTime {
  return onDate(dateTime, LocalDate.withYear, year);
}

export function withMonth(dateTime: LocalDateTime, month: number): LocalDateTime {
  return onDate(dateTime, LocalDate.withMonth, month);
}

export function withDayOfMonth(dateTime: LocalDateTime, dayOfMonth: number): LocalDateTime {
  return onDate(dateTime, LocalDate.withDayOfMonth, dayOfMonth);
}

export function withDayOfYear(dateTime: LocalDateTime, dayOfYear: number): LocalDateTime {
  return onDate(dateTime, LocalDate.withDayOfYear, dayOfYear);
}

export function withHour(dateTime: LocalDateTime, hour: number): LocalDateTime {
  return onTime(dateTime, LocalTime.withHour, hour);
}

export function withMinute(dateTime: LocalDateTime, minute: number): LocalDateTime {
  return onTime(dateTime, LocalTime.withMinute, minute);
}

export function withSecond(dateTime: LocalDateTime, second: number): LocalDateTime {
  return onTime(dateTime, LocalTime.withSecond, second);
}

export function withNano(dateTime: LocalDateTime, nano: number): LocalDateTime {
  return onTime(dateTime, LocalTime.withNano, nano);
}

export function truncatedTo(dateTime: LocalDateTime, unit: TemporalUnit): LocalDateTime {
  return onTime(dateTime, LocalTime.truncatedTo, unit);
}

export function plus(dateTime: LocalDateTime, amount: PlainAmount): LocalDateTime;
export function plus(dateTime: LocalDateTime, amount: Long, unit: TemporalUnit): LocalDateTime;
export function plus(dateTime: LocalDateTime, amount: PlainAmount | Long, unit?: TemporalUnit): LocalDateTime {
  return move(stepDateTime, DATE_TIME, check(dateTime), amount, unit, 1);
}

export function plusYears(dateTime: LocalDateTime, years: Long): LocalDateTime {
  return onDate(dateTime, LocalDate.plusYears, years);
}

export function plusMonths(dateTime: LocalDateTime, months: Long): LocalDateTime {
  return onDate(dateTime, LocalDate.plusMonths, months);
}

export function plusWeeks(dateTime: LocalDateTime, weeks: Long): LocalDateTime {
  return onDate(dateTime, LocalDate.plusWeeks, weeks);
}

export function plusDays(dateTime: LocalDateTime, days: Long): LocalDateTime {
  return onDate(dateTime, LocalDate.plusDays, days);
}

export function plusHours(dateTime: LocalDateTime, hours: Long): LocalDateTime {
  return addToDateTime(check(dateTime), hours, NANOS_PER_HOUR);
}

export function plusMinutes(dateTime: LocalDateTime, minutes: Long): LocalDateTime {
  return addToDateTime(check(dateTime), minutes, NANOS_PER_MINUTE);
}

export function plusSeconds(dateTime: LocalDateTime, seconds: Long): LocalDateTime {
  return addToDateTime(check(dateTime), seconds, NANOS_PER_SECOND);
}

export function plusNanos(dateTime: LocalDateTime, nanos: Long): LocalDateTime {
  return addToDateTime(check(dateTime), nanos, 1);
}

export function minus(dateTime: LocalDateTime, amount: PlainAmount): LocalDateTime;
export function minus(dateTime: LocalDateTime, amount: Long, unit: TemporalUnit): LocalDateTime;
export function minus(dateTime: LocalDateTime, amount: PlainAmount | Long, unit?: TemporalUnit): LocalDateTime {
  return move(stepDateTime, DATE_TIME, check(dateTime), amount, unit, -1);
}

export function minusYears(dateTime: LocalDateTime, years: Long): LocalDateTime {
  return onDate(dateTime, LocalDate.minusYears, years);
}

export function minusMonths(dateTime: LocalDateTime, months: Long): LocalDateTime {
  return onDate(dateTime, LocalDate.minusMonths, months);
}

export function minusWeeks(dateTime: LocalDateTime, weeks: Long): LocalDateTime {
  return onDate(dateTime, LocalDate.minusWeeks, weeks);
}

export function minusDays(dateTime: LocalDateTime, days: Long): LocalDateTime {
  return onDate(dateTime, LocalDate.minusDays, days);
}

export function minusHours(dateTime: LocalDateTime, hours: Long): LocalDateTime {
  return addToDateTime(check(dateTime), hours, -NANOS_PER_HOUR);
}

export function minusMinutes(dateTime: LocalDateTime, minutes: Long): LocalDateTime {
  return addToDateTime(check(dateTime), minutes, -NANOS_PER_MINUTE);
}

export function minusSeconds(dateTime: LocalDateTime, seconds: Long): LocalDateTime {
  return addToDateTime(check(dateTime), seconds, -NANOS_PER_SECOND);
}

export function minusNanos(dateTime: LocalDateTime, nanos: Long): LocalDateTime {
  return addToDateTime(check(dateTime), nanos, -1);
}

export function until(start: LocalDateTime, end: LocalDateTime, unit: TemporalUnit): number {
  return toNumber(dateTimesBetween(check(start), check(end), ruleOf(unit, DATE_TIME)), 'until');
}

export function untilBigInt(start: LocalDateTime, end: LocalDateTime, unit: TemporalUnit): bigint {
  return toBigInt(dateTimesBetween(check(start), check(end), ruleOf(unit, DATE_TIME)));
}

export function toInstant(dateTime: LocalDateTime, offset: PlainZoneOffset): PlainInstant {
  return instantAt(check(dateTime), checkOffset(offset));
}

export function toEpochSecond(dateTime: LocalDateTime, offset: PlainZoneOffset): number {
  return toNumber(epochSecondOf(toInstant(dateTime, offset)), 'toEpochSecond');
}

export function toEpochSecondBigInt(dateTime: LocalDateTime, offset: PlainZoneOffset): bigint {
  return BigInt(epochSecondOf(toInstant(dateTime, offset)));
}

export function compareTo(dateTime: LocalDateTime, other: LocalDateTime): number {
  return compareDateTimes(check(dateTime), check(other));
}

export function isBefore(dateTime: LocalDateTime, other: LocalDateTime): boolean {
  return compareTo(dateTime, other) < 0;
}

export function isAfter(dateTime: LocalDateTime, other: LocalDateTime): boolean {
  return compareTo(dateTime, other) > 0;
}

export function isEqual(dateTime: LocalDateTime, other: LocalDateTime): boolean {
  return compareTo(dateTime, other) === 0;
}

export function equals(dateTime: LocalDateTime, other: LocalDateTime): boolean {
  return compareTo(dateTime, other) === 0;
}

export function hashCode(dateTime: LocalDateTime): number {
  return LocalDate.hashCode(toLocalDate(dateTime)) ^ LocalTime.hashCode(dateTime.time);
}

export function toString(dateTime: LocalDateTime): string {
  return printDateTime(check(dateTime));
}

export function toLocaleString(
  dateTime: LocalDateTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string {
  return toLocaleText({ _parts: DATE_TIME, _date: toLocalDate(dateTime), _time: dateTime.time }, locale, options);
}
