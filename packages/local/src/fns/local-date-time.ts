/**
 * Functions on a date with a time of day. A result outside the years ±999,999,999 is a `DateTimeException`.
 *
 * @example
 * toString(plusHours(parse('2007-12-03T10:15:30'), 36)); // '2007-12-04T22:15:30'
 * @module
 */
import type {
  PlainLocalDateTime as LocalDateTime,
  Locale,
  Long,
  PlainAmount,
  PlainInstant,
  PlainLocalDate,
  PlainLocalTime,
  PlainZoneOffset,
  TemporalUnit,
  TimeSource,
} from '@t/core';
import {
  addToDateTime,
  addUnits,
  asDate,
  asTime,
  checkDateTime as check,
  checkInstant,
  checkNano,
  checkOffset,
  compareDateTimes,
  DATE_TIME,
  dateTimeAt,
  dateTimesBetween,
  daysRule,
  epochSecondOf,
  hoursRule,
  instantAt,
  localNow,
  makeDateTime,
  millisRule,
  minutesRule,
  monthsRule,
  move,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  parseWith,
  printDateTime,
  ruleOf,
  scanDateTime,
  secondsRule,
  stepDateTime,
  toBigInt,
  toLocaleText,
  toNumber,
  tryParsing,
  weeksRule,
  yearsRule,
  type UnitRule,
} from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth } from '../rules/plain-values.js';
import * as LocalDate from './local-date.js';
import * as LocalTime from './local-time.js';

export type { PlainLocalDateTime as LocalDateTime } from '@t/core';

export const MIN: LocalDateTime = { date: LocalDate.MIN, time: LocalTime.MIN };
export const MAX: LocalDateTime = { date: LocalDate.MAX, time: LocalTime.MAX };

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
export const now = (source?: TimeSource): LocalDateTime => localNow(source).dateTime;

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
  first: number,
  next: number,
  day?: number,
  hour?: number,
  minute?: number,
  second?: number,
  nano?: number,
): LocalDateTime {
  if (day === undefined) return LocalDate.atTime(asDate(first), asTime(next));
  return { date: LocalDate.of(first, next, day), time: LocalTime.of(hour!, minute!, second, nano) };
}

export const ofInstant = (instant: PlainInstant, offset: PlainZoneOffset): LocalDateTime =>
  dateTimeAt(checkInstant(instant), checkOffset(offset));

export const ofEpochSecond = (seconds: Long, nano: number, offset: PlainZoneOffset): LocalDateTime =>
  addUnits(makeDateTime, 0, checkNano(nano) + checkOffset(offset) * NANOS_PER_SECOND, seconds, NANOS_PER_SECOND);

/** Reads `2007-12-03T10:15:30`. */
export const parse = (text: string): LocalDateTime => parseWith(text, scanDateTime);

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): LocalDateTime | undefined => tryParsing(parse, text);

export const toLocalDate = (dateTime: LocalDateTime): PlainLocalDate => check(dateTime).date;

export const toLocalTime = (dateTime: LocalDateTime): PlainLocalTime => check(dateTime).time;

export const getYear = (dateTime: LocalDateTime): number => LocalDate.getYear(toLocalDate(dateTime));

export const getMonthValue = (dateTime: LocalDateTime): number => LocalDate.getMonthValue(toLocalDate(dateTime));

export const getMonth = (dateTime: LocalDateTime): PlainMonth => LocalDate.getMonth(toLocalDate(dateTime));

export const getDayOfMonth = (dateTime: LocalDateTime): number => LocalDate.getDayOfMonth(toLocalDate(dateTime));

export const getDayOfYear = (dateTime: LocalDateTime): number => LocalDate.getDayOfYear(toLocalDate(dateTime));

export const getDayOfWeek = (dateTime: LocalDateTime): PlainDayOfWeek => LocalDate.getDayOfWeek(toLocalDate(dateTime));

export const getHour = (dateTime: LocalDateTime): number => LocalTime.getHour(toLocalTime(dateTime));

export const getMinute = (dateTime: LocalDateTime): number => LocalTime.getMinute(toLocalTime(dateTime));

export const getSecond = (dateTime: LocalDateTime): number => LocalTime.getSecond(toLocalTime(dateTime));

export const getNano = (dateTime: LocalDateTime): number => LocalTime.getNano(toLocalTime(dateTime));

export const withYear = (dateTime: LocalDateTime, year: number): LocalDateTime =>
  onDate(dateTime, LocalDate.withYear, year);

export const withMonth = (dateTime: LocalDateTime, month: number): LocalDateTime =>
  onDate(dateTime, LocalDate.withMonth, month);

export const withDayOfMonth = (dateTime: LocalDateTime, dayOfMonth: number): LocalDateTime =>
  onDate(dateTime, LocalDate.withDayOfMonth, dayOfMonth);

export const withDayOfYear = (dateTime: LocalDateTime, dayOfYear: number): LocalDateTime =>
  onDate(dateTime, LocalDate.withDayOfYear, dayOfYear);

export const withHour = (dateTime: LocalDateTime, hour: number): LocalDateTime =>
  onTime(dateTime, LocalTime.withHour, hour);

export const withMinute = (dateTime: LocalDateTime, minute: number): LocalDateTime =>
  onTime(dateTime, LocalTime.withMinute, minute);

export const withSecond = (dateTime: LocalDateTime, second: number): LocalDateTime =>
  onTime(dateTime, LocalTime.withSecond, second);

export const withNano = (dateTime: LocalDateTime, nano: number): LocalDateTime =>
  onTime(dateTime, LocalTime.withNano, nano);

export const truncatedTo = (dateTime: LocalDateTime, unit: TemporalUnit): LocalDateTime =>
  onTime(dateTime, LocalTime.truncatedTo, unit);

export function plus(dateTime: LocalDateTime, amount: PlainAmount): LocalDateTime;
export function plus(dateTime: LocalDateTime, amount: Long, unit: TemporalUnit): LocalDateTime;
export function plus(dateTime: LocalDateTime, amount: PlainAmount | Long, unit?: TemporalUnit): LocalDateTime {
  return move(stepDateTime, DATE_TIME, check(dateTime), amount, unit, 1);
}

export const plusYears = (dateTime: LocalDateTime, years: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.plusYears, years);

export const plusMonths = (dateTime: LocalDateTime, months: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.plusMonths, months);

export const plusWeeks = (dateTime: LocalDateTime, weeks: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.plusWeeks, weeks);

export const plusDays = (dateTime: LocalDateTime, days: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.plusDays, days);

export const plusHours = (dateTime: LocalDateTime, hours: Long): LocalDateTime =>
  addToDateTime(check(dateTime), hours, NANOS_PER_HOUR);

export const plusMinutes = (dateTime: LocalDateTime, minutes: Long): LocalDateTime =>
  addToDateTime(check(dateTime), minutes, NANOS_PER_MINUTE);

export const plusSeconds = (dateTime: LocalDateTime, seconds: Long): LocalDateTime =>
  addToDateTime(check(dateTime), seconds, NANOS_PER_SECOND);

export const plusNanos = (dateTime: LocalDateTime, nanos: Long): LocalDateTime =>
  addToDateTime(check(dateTime), nanos, 1);

export function minus(dateTime: LocalDateTime, amount: PlainAmount): LocalDateTime;
export function minus(dateTime: LocalDateTime, amount: Long, unit: TemporalUnit): LocalDateTime;
export function minus(dateTime: LocalDateTime, amount: PlainAmount | Long, unit?: TemporalUnit): LocalDateTime {
  return move(stepDateTime, DATE_TIME, check(dateTime), amount, unit, -1);
}

export const minusYears = (dateTime: LocalDateTime, years: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.minusYears, years);

export const minusMonths = (dateTime: LocalDateTime, months: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.minusMonths, months);

export const minusWeeks = (dateTime: LocalDateTime, weeks: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.minusWeeks, weeks);

export const minusDays = (dateTime: LocalDateTime, days: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.minusDays, days);

export const minusHours = (dateTime: LocalDateTime, hours: Long): LocalDateTime =>
  addToDateTime(check(dateTime), hours, -NANOS_PER_HOUR);

export const minusMinutes = (dateTime: LocalDateTime, minutes: Long): LocalDateTime =>
  addToDateTime(check(dateTime), minutes, -NANOS_PER_MINUTE);

export const minusSeconds = (dateTime: LocalDateTime, seconds: Long): LocalDateTime =>
  addToDateTime(check(dateTime), seconds, -NANOS_PER_SECOND);

export const minusNanos = (dateTime: LocalDateTime, nanos: Long): LocalDateTime =>
  addToDateTime(check(dateTime), nanos, -1);

export const until = (start: LocalDateTime, end: LocalDateTime, unit: TemporalUnit): number =>
  countUntil(start, end, ruleOf(unit, DATE_TIME));

export const untilBigInt = (start: LocalDateTime, end: LocalDateTime, unit: TemporalUnit): bigint =>
  toBigInt(dateTimesBetween(check(start), check(end), ruleOf(unit, DATE_TIME)));

export const toInstant = (dateTime: LocalDateTime, offset: PlainZoneOffset): PlainInstant =>
  instantAt(check(dateTime), checkOffset(offset));

export const toEpochSecond = (dateTime: LocalDateTime, offset: PlainZoneOffset): number =>
  toNumber(epochSecondOf(toInstant(dateTime, offset)), 'toEpochSecond');

export const toEpochSecondBigInt = (dateTime: LocalDateTime, offset: PlainZoneOffset): bigint =>
  BigInt(epochSecondOf(toInstant(dateTime, offset)));

const countUntil = (start: LocalDateTime, end: LocalDateTime, rule: UnitRule): number =>
  toNumber(dateTimesBetween(check(start), check(end), rule), 'until');

/** Complete years, negative if `end` is earlier. */
export const yearsUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, yearsRule);

/** Complete months, negative if `end` is earlier. */
export const monthsUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, monthsRule);

/** Complete weeks, negative if `end` is earlier. */
export const weeksUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, weeksRule);

/** Complete days, negative if `end` is earlier. */
export const daysUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, daysRule);

/** Complete hours, negative if `end` is earlier. */
export const hoursUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, hoursRule);

/** Complete minutes, negative if `end` is earlier. */
export const minutesUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, minutesRule);

/** Complete seconds, negative if `end` is earlier. */
export const secondsUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, secondsRule);

/** Complete milliseconds, negative if `end` is earlier. */
export const millisUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, millisRule);

export const compareTo = (dateTime: LocalDateTime, other: LocalDateTime): number =>
  compareDateTimes(check(dateTime), check(other));

export const isBefore = (dateTime: LocalDateTime, other: LocalDateTime): boolean => compareTo(dateTime, other) < 0;

export const isAfter = (dateTime: LocalDateTime, other: LocalDateTime): boolean => compareTo(dateTime, other) > 0;

export const isEqual = (dateTime: LocalDateTime, other: LocalDateTime): boolean => compareTo(dateTime, other) === 0;

export const equals = (dateTime: LocalDateTime, other: LocalDateTime): boolean => compareTo(dateTime, other) === 0;

export const hashCode = (dateTime: LocalDateTime): number =>
  LocalDate.hashCode(toLocalDate(dateTime)) ^ LocalTime.hashCode(dateTime.time);

export const toString = (dateTime: LocalDateTime): string => printDateTime(check(dateTime));

export const toLocaleString = (
  dateTime: LocalDateTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => toLocaleText({ _parts: DATE_TIME, _date: toLocalDate(dateTime), _time: dateTime.time }, locale, options);
