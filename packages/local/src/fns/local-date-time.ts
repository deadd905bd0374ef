/**
 * Functions on a date with a time of day. A result outside the years ±999,999,999 is a `DateTimeException`.
 *
 * @example
 * toString(plusHours(parse('2007-12-03T10:15:30'), 36)); // '2007-12-04T22:15:30'
 * @module
 */
import type {
  AmountParts,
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
  tryScanning,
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

/**
 * The present date and time in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads
 * `Date.now`, so it obeys fake timers.
 */
export const now = (source?: TimeSource): LocalDateTime => localNow(source).dateTime;

/** Joins a date and a time. The result is in no zone, so it is not yet a moment. */
export function of(date: PlainLocalDate, time: PlainLocalTime): LocalDateTime;
/**
 * From its parts. The month is 1 to 12, and the day must exist in it. The hour is 0 to 23, and there are no leap
 * seconds.
 *
 * @throws DateTimeException if a part is out of range, such as 30 February.
 */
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

/**
 * The date-time that clocks at an offset show at an instant. It takes no region, so that no zone rules are bundled. For
 * one, start from `fns/zoned-date-time`.
 */
export const ofInstant = (instant: PlainInstant, offset: PlainZoneOffset): LocalDateTime =>
  dateTimeAt(checkInstant(instant), checkOffset(offset));

/**
 * The date and time at an offset for a Unix timestamp and its nanoseconds.
 *
 * @throws DateTimeException unless `nano` is 0 to 999,999,999.
 */
export const ofEpochSecond = (seconds: Long, nano: number, offset: PlainZoneOffset): LocalDateTime =>
  addUnits(makeDateTime, 0, checkNano(nano) + checkOffset(offset) * NANOS_PER_SECOND, seconds, NANOS_PER_SECOND);

/**
 * Reads ISO 8601 text such as `2007-12-03T10:15:30`. The seconds are optional, and an offset is refused.
 *
 * @throws DateTimeParseException for any other text, or a value that does not exist.
 */
export const parse = (text: string): LocalDateTime => parseWith(text, scanDateTime);

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): LocalDateTime | undefined => tryScanning(parse, text);

/** The date alone, without the time. */
export const toLocalDate = (dateTime: LocalDateTime): PlainLocalDate => check(dateTime).date;

/** The time on the clock alone, without the date. */
export const toLocalTime = (dateTime: LocalDateTime): PlainLocalTime => check(dateTime).time;

/** The year, within ±999,999,999. Year 0 is 1 BC, and -1 is 2 BC. */
export const getYear = (dateTime: LocalDateTime): number => LocalDate.getYear(toLocalDate(dateTime));

/** The month as a number, from 1 for January to 12. `Date` counts from 0 instead. */
export const getMonthValue = (dateTime: LocalDateTime): number => LocalDate.getMonthValue(toLocalDate(dateTime));

/** The month, from 1 for January to 12. It is the same as `getMonthValue`. */
export const getMonth = (dateTime: LocalDateTime): PlainMonth => LocalDate.getMonth(toLocalDate(dateTime));

/** The day of the month, from 1 to 31. */
export const getDayOfMonth = (dateTime: LocalDateTime): number => LocalDate.getDayOfMonth(toLocalDate(dateTime));

/** The day of the year, from 1 to 365, or to 366 in a leap year. */
export const getDayOfYear = (dateTime: LocalDateTime): number => LocalDate.getDayOfYear(toLocalDate(dateTime));

/** The weekday, from 1 for Monday to 7 for Sunday. `Date` has 0 for Sunday instead. */
export const getDayOfWeek = (dateTime: LocalDateTime): PlainDayOfWeek => LocalDate.getDayOfWeek(toLocalDate(dateTime));

/** The hour on the clock, from 0 to 23. */
export const getHour = (dateTime: LocalDateTime): number => LocalTime.getHour(toLocalTime(dateTime));

/** The minute within the hour, from 0 to 59. */
export const getMinute = (dateTime: LocalDateTime): number => LocalTime.getMinute(toLocalTime(dateTime));

/** The second within the minute, from 0 to 59. There are no leap seconds. */
export const getSecond = (dateTime: LocalDateTime): number => LocalTime.getSecond(toLocalTime(dateTime));

/** The whole fraction of the second in nanoseconds, from 0 to 999,999,999. Divide by a million for milliseconds. */
export const getNano = (dateTime: LocalDateTime): number => LocalTime.getNano(toLocalTime(dateTime));

/**
 * The same day in another year. 29 February becomes the 28th in a year that has none.
 *
 * @throws DateTimeException beyond the years ±999,999,999.
 */
export const withYear = (dateTime: LocalDateTime, year: number): LocalDateTime =>
  onDate(dateTime, LocalDate.withYear, year);

/**
 * The same day in another month. A day that the new month lacks becomes its last.
 *
 * @throws DateTimeException unless the month is 1 to 12.
 */
export const withMonth = (dateTime: LocalDateTime, month: number): LocalDateTime =>
  onDate(dateTime, LocalDate.withMonth, month);

/**
 * Another day of the same month.
 *
 * @throws DateTimeException if the month has no such day. It is never moved to the nearest.
 */
export const withDayOfMonth = (dateTime: LocalDateTime, dayOfMonth: number): LocalDateTime =>
  onDate(dateTime, LocalDate.withDayOfMonth, dayOfMonth);

/**
 * Another day of the same year, counted from 1.
 *
 * @throws DateTimeException if the year has no such day, as for 366 outside a leap year.
 */
export const withDayOfYear = (dateTime: LocalDateTime, dayOfYear: number): LocalDateTime =>
  onDate(dateTime, LocalDate.withDayOfYear, dayOfYear);

/**
 * Sets the hour, and keeps the minutes and all else.
 *
 * @throws DateTimeException unless it is 0 to 23.
 */
export const withHour = (dateTime: LocalDateTime, hour: number): LocalDateTime =>
  onTime(dateTime, LocalTime.withHour, hour);

/**
 * Sets the minute, and keeps the seconds and all else.
 *
 * @throws DateTimeException unless it is 0 to 59.
 */
export const withMinute = (dateTime: LocalDateTime, minute: number): LocalDateTime =>
  onTime(dateTime, LocalTime.withMinute, minute);

/**
 * Sets the second, and keeps its fraction and all else.
 *
 * @throws DateTimeException unless it is 0 to 59.
 */
export const withSecond = (dateTime: LocalDateTime, second: number): LocalDateTime =>
  onTime(dateTime, LocalTime.withSecond, second);

/**
 * Sets the whole fraction of the second, in nanoseconds.
 *
 * @throws DateTimeException unless it is 0 to 999,999,999.
 */
export const withNano = (dateTime: LocalDateTime, nano: number): LocalDateTime =>
  onTime(dateTime, LocalTime.withNano, nano);

/**
 * Rounds the time on the clock down to a whole unit. `DAYS` gives midnight.
 *
 * @throws UnsupportedTemporalTypeException unless the unit divides a day.
 */
export const truncatedTo = (dateTime: LocalDateTime, unit: TemporalUnit): LocalDateTime =>
  onTime(dateTime, LocalTime.truncatedTo, unit);

/**
 * Later by a period, which goes by the calendar, or by a duration, which is elapsed time. A day that the month lacks
 * becomes its last.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function plus(dateTime: LocalDateTime, amount: PlainAmount | AmountParts): LocalDateTime;
/**
 * Later by a count of a unit. From `DAYS` up it goes by the calendar, and below that by elapsed time.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function plus(dateTime: LocalDateTime, amount: Long, unit: TemporalUnit): LocalDateTime;
export function plus(
  dateTime: LocalDateTime,
  amount: PlainAmount | AmountParts | Long,
  unit?: TemporalUnit,
): LocalDateTime {
  return move(stepDateTime, DATE_TIME, check(dateTime), amount, unit, 1);
}

/**
 * That many years later. 29 February becomes the 28th in a year that has none.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusYears = (dateTime: LocalDateTime, years: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.plusYears, years);

/**
 * That many months later. A day that the new month lacks becomes its last.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 * @example
 * toString(plusMonths(parse('2024-01-31T10:15'), 1)); // '2024-02-29T10:15'
 */
export const plusMonths = (dateTime: LocalDateTime, months: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.plusMonths, months);

/**
 * That many weeks later on the calendar, on the same weekday. The time on the clock stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusWeeks = (dateTime: LocalDateTime, weeks: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.plusWeeks, weeks);

/**
 * That many days later on the calendar. The time on the clock stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusDays = (dateTime: LocalDateTime, days: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.plusDays, days);

/**
 * That many hours later, with the date following.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusHours = (dateTime: LocalDateTime, hours: Long): LocalDateTime =>
  addToDateTime(check(dateTime), hours, NANOS_PER_HOUR);

/**
 * That many minutes later, with the date following.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusMinutes = (dateTime: LocalDateTime, minutes: Long): LocalDateTime =>
  addToDateTime(check(dateTime), minutes, NANOS_PER_MINUTE);

/**
 * That many seconds later, with the date following.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusSeconds = (dateTime: LocalDateTime, seconds: Long): LocalDateTime =>
  addToDateTime(check(dateTime), seconds, NANOS_PER_SECOND);

/**
 * That many nanoseconds later, with the date following.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusNanos = (dateTime: LocalDateTime, nanos: Long): LocalDateTime =>
  addToDateTime(check(dateTime), nanos, 1);

/**
 * Earlier by a period, which goes by the calendar, or by a duration, which is elapsed time. A day that the month lacks
 * becomes its last.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function minus(dateTime: LocalDateTime, amount: PlainAmount | AmountParts): LocalDateTime;
/**
 * Earlier by a count of a unit. From `DAYS` up it goes by the calendar, and below that by elapsed time.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function minus(dateTime: LocalDateTime, amount: Long, unit: TemporalUnit): LocalDateTime;
export function minus(
  dateTime: LocalDateTime,
  amount: PlainAmount | AmountParts | Long,
  unit?: TemporalUnit,
): LocalDateTime {
  return move(stepDateTime, DATE_TIME, check(dateTime), amount, unit, -1);
}

/**
 * That many years earlier. 29 February becomes the 28th in a year that has none.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusYears = (dateTime: LocalDateTime, years: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.minusYears, years);

/**
 * That many months earlier. A day that the new month lacks becomes its last.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusMonths = (dateTime: LocalDateTime, months: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.minusMonths, months);

/**
 * That many weeks earlier on the calendar, on the same weekday. The time on the clock stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusWeeks = (dateTime: LocalDateTime, weeks: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.minusWeeks, weeks);

/**
 * That many days earlier on the calendar. The time on the clock stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusDays = (dateTime: LocalDateTime, days: Long): LocalDateTime =>
  onDate(dateTime, LocalDate.minusDays, days);

/**
 * That many hours earlier, with the date following.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusHours = (dateTime: LocalDateTime, hours: Long): LocalDateTime =>
  addToDateTime(check(dateTime), hours, -NANOS_PER_HOUR);

/**
 * That many minutes earlier, with the date following.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusMinutes = (dateTime: LocalDateTime, minutes: Long): LocalDateTime =>
  addToDateTime(check(dateTime), minutes, -NANOS_PER_MINUTE);

/**
 * That many seconds earlier, with the date following.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusSeconds = (dateTime: LocalDateTime, seconds: Long): LocalDateTime =>
  addToDateTime(check(dateTime), seconds, -NANOS_PER_SECOND);

/**
 * That many nanoseconds earlier, with the date following.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusNanos = (dateTime: LocalDateTime, nanos: Long): LocalDateTime =>
  addToDateTime(check(dateTime), nanos, -1);

/**
 * Complete units to `end`, negative if that is earlier. There is no zone, so every day has 24 hours.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link untilBigInt}.
 */
export const until = (start: LocalDateTime, end: LocalDateTime, unit: TemporalUnit): number =>
  countUntil(start, end, ruleOf(unit, DATE_TIME));

/** As {@link until}, but exact at any size. */
export const untilBigInt = (start: LocalDateTime, end: LocalDateTime, unit: TemporalUnit): bigint =>
  toBigInt(dateTimesBetween(check(start), check(end), ruleOf(unit, DATE_TIME)));

/** The moment at which clocks at an offset show this date and time. */
export const toInstant = (dateTime: LocalDateTime, offset: PlainZoneOffset): PlainInstant =>
  instantAt(check(dateTime), checkOffset(offset));

/**
 * The Unix timestamp of the date-time at an offset: seconds since 1970-01-01T00:00Z, without the fraction.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
 */
export const toEpochSecond = (dateTime: LocalDateTime, offset: PlainZoneOffset): number =>
  toNumber(epochSecondOf(toInstant(dateTime, offset)), 'toEpochSecond');

/** As {@link toEpochSecond}, but exact at any size. */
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

/**
 * Complete days, negative if `end` is earlier.
 *
 * @example
 * daysUntil(parse('2024-03-01T12:00'), parse('2024-03-02T11:59')); // 0
 */
export const daysUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, daysRule);

/** Complete hours, negative if `end` is earlier. */
export const hoursUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, hoursRule);

/** Complete minutes, negative if `end` is earlier. */
export const minutesUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, minutesRule);

/** Complete seconds, negative if `end` is earlier. */
export const secondsUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, secondsRule);

/** Complete milliseconds, negative if `end` is earlier. */
export const millisUntil = (start: LocalDateTime, end: LocalDateTime): number => countUntil(start, end, millisRule);

/** -1, 0 or 1 for earlier, the same or later, as `sort` takes it. */
export const compareTo = (dateTime: LocalDateTime, other: LocalDateTime): number =>
  compareDateTimes(check(dateTime), check(other));

/** Whether the first is strictly earlier. `<` does not work on these records. */
export const isBefore = (dateTime: LocalDateTime, other: LocalDateTime): boolean => compareTo(dateTime, other) < 0;

/** Whether the first is strictly later. `>` does not work on these records. */
export const isAfter = (dateTime: LocalDateTime, other: LocalDateTime): boolean => compareTo(dateTime, other) > 0;

/** The same as `equals`, since there is no offset that could differ. */
export const isEqual = (dateTime: LocalDateTime, other: LocalDateTime): boolean => compareTo(dateTime, other) === 0;

/** Whether both are the same to the nanosecond. `===` does not compare these records by value. */
export const equals = (dateTime: LocalDateTime, other: LocalDateTime): boolean => compareTo(dateTime, other) === 0;

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (dateTime: LocalDateTime): number =>
  LocalDate.hashCode(toLocalDate(dateTime)) ^ LocalTime.hashCode(dateTime.time);

/** ISO 8601 text such as `2007-12-03T10:15:30`, which `parse` reads back. Seconds that are zero are left out. */
export const toString = (dateTime: LocalDateTime): string => printDateTime(check(dateTime));

/**
 * Text for people, with the options of `Intl.DateTimeFormat`. It shows the value's own fields, whatever the host's
 * zone. The locale is the host's unless given.
 */
export const toLocaleString = (
  dateTime: LocalDateTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => toLocaleText({ _parts: DATE_TIME, _date: toLocalDate(dateTime), _time: dateTime.time }, locale, options);
