/**
 * Functions on a date with an offset, as XML Schema has it. It is ordered by the instant at which the day starts.
 *
 * @example
 * toString(plusDays(parse('2007-12-03+01:00'), 30)); // '2008-01-02+01:00'
 * @module
 */
import type {
  AmountParts,
  Locale,
  Long,
  PlainAmount,
  PlainLocalDate,
  PlainLocalTime,
  PlainZoneOffset,
  TemporalUnit,
  TimeSource,
} from '@t/core';
import {
  asTime,
  checkDate,
  checkOffset,
  DATE,
  daysRule,
  localNow,
  monthsRule,
  parseWith,
  printDate,
  printOffset,
  ruleOf,
  scanDate,
  scanOffset,
  tryScanning,
  weeksRule,
  yearsRule,
  type UnitRule,
} from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth } from '@t/local';
import * as LocalDate from '@t/local/fns/local-date';
import { compareMoments, momentsBetween, timeLineOrder } from '../rules/moment.js';
import {
  checkOffsetDate as check,
  type PlainOffsetDate as OffsetDate,
  type PlainOffsetDateTime,
} from '../rules/plain-values.js';

export type { PlainOffsetDate as OffsetDate } from '../rules/plain-values.js';

const withDate = (value: OffsetDate, date: PlainLocalDate): OffsetDate => ({ date, offset: getOffset(value) });

/**
 * Today's date and offset in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads
 * `Date.now`, so it obeys fake timers.
 */
export function now(source?: TimeSource): OffsetDate {
  const { dateTime, offset } = localNow(source);
  return { date: dateTime.date, offset };
}

/** Joins a local date and the offset at which it holds. Nothing is converted. */
export function of(date: PlainLocalDate, offset: PlainZoneOffset): OffsetDate;
/**
 * From its parts. The month is 1 to 12, and the day must exist in it.
 *
 * @throws DateTimeException if a part is out of range, such as 30 February.
 */
export function of(year: number, month: number, day: number, offset: PlainZoneOffset): OffsetDate;
export function of(a: number, b: number, day?: number, offset?: PlainZoneOffset): OffsetDate {
  return day === undefined
    ? { date: checkDate(a), offset: checkOffset(b) }
    : { date: LocalDate.of(a, b, day), offset: checkOffset(offset!) };
}

/**
 * Reads ISO 8601 text such as `2007-12-03+01:00`.
 *
 * @throws DateTimeParseException for any other text, or a value that does not exist.
 */
export const parse = (text: string): OffsetDate =>
  parseWith(text, () => ({ date: scanDate(), offset: scanOffset(true) }));

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): OffsetDate | undefined => tryScanning(parse, text);

/** How far the local time is ahead of UTC, within ±18:00. */
export const getOffset = (value: OffsetDate): PlainZoneOffset => check(value).offset;

/** The date alone, as the value's own clock has it. It is not converted to UTC. */
export const toLocalDate = (value: OffsetDate): PlainLocalDate => check(value).date;

/** Keeps the local date and replaces the offset, so the result is another moment. */
export const withOffsetSameLocal = (value: OffsetDate, offset: PlainZoneOffset): OffsetDate =>
  of(toLocalDate(value), offset);

/** The year, within ±999,999,999. Year 0 is 1 BC, and -1 is 2 BC. */
export const getYear = (value: OffsetDate): number => LocalDate.getYear(toLocalDate(value));

/** The month as a number, from 1 for January to 12. `Date` counts from 0 instead. */
export const getMonthValue = (value: OffsetDate): number => LocalDate.getMonthValue(toLocalDate(value));

/** The month, from 1 for January to 12. It is the same as `getMonthValue`. */
export const getMonth = (value: OffsetDate): PlainMonth => LocalDate.getMonth(toLocalDate(value));

/** The day of the month, from 1 to 31. */
export const getDayOfMonth = (value: OffsetDate): number => LocalDate.getDayOfMonth(toLocalDate(value));

/** The day of the year, from 1 to 365, or to 366 in a leap year. */
export const getDayOfYear = (value: OffsetDate): number => LocalDate.getDayOfYear(toLocalDate(value));

/** The weekday, from 1 for Monday to 7 for Sunday. `Date` has 0 for Sunday instead. */
export const getDayOfWeek = (value: OffsetDate): PlainDayOfWeek => LocalDate.getDayOfWeek(toLocalDate(value));

/**
 * The same day in another year. 29 February becomes the 28th in a year that has none.
 *
 * @throws DateTimeException beyond the years ±999,999,999.
 */
export const withYear = (value: OffsetDate, year: number): OffsetDate =>
  withDate(value, LocalDate.withYear(toLocalDate(value), year));

/**
 * The same day in another month. A day that the new month lacks becomes its last.
 *
 * @throws DateTimeException unless the month is 1 to 12.
 */
export const withMonth = (value: OffsetDate, month: number): OffsetDate =>
  withDate(value, LocalDate.withMonth(toLocalDate(value), month));

/**
 * Another day of the same month.
 *
 * @throws DateTimeException if the month has no such day. It is never moved to the nearest.
 */
export const withDayOfMonth = (value: OffsetDate, dayOfMonth: number): OffsetDate =>
  withDate(value, LocalDate.withDayOfMonth(toLocalDate(value), dayOfMonth));

/**
 * Another day of the same year, counted from 1.
 *
 * @throws DateTimeException if the year has no such day, as for 366 outside a leap year.
 */
export const withDayOfYear = (value: OffsetDate, dayOfYear: number): OffsetDate =>
  withDate(value, LocalDate.withDayOfYear(toLocalDate(value), dayOfYear));

/**
 * Later by a period: years and months in one step, and then the days. A day that the month lacks becomes its last.
 *
 * @throws UnsupportedTemporalTypeException for a duration that is not zero.
 */
export function plus(value: OffsetDate, amount: PlainAmount | AmountParts): OffsetDate;
/**
 * Later by a count of `DAYS` or a longer unit. A day that the month lacks becomes its last.
 *
 * @throws UnsupportedTemporalTypeException for a unit of time, such as `HOURS`.
 */
export function plus(value: OffsetDate, amount: Long, unit: TemporalUnit): OffsetDate;
export function plus(value: OffsetDate, amount: PlainAmount | AmountParts | Long, unit?: TemporalUnit): OffsetDate {
  return withDate(value, LocalDate.plus(toLocalDate(value), amount as Long, unit!));
}

/**
 * That many years later. 29 February becomes the 28th in a year that has none. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusYears = (value: OffsetDate, years: Long): OffsetDate =>
  withDate(value, LocalDate.plusYears(toLocalDate(value), years));

/**
 * That many months later. A day that the new month lacks becomes its last. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusMonths = (value: OffsetDate, months: Long): OffsetDate =>
  withDate(value, LocalDate.plusMonths(toLocalDate(value), months));

/**
 * That many weeks later on the calendar, on the same weekday. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusWeeks = (value: OffsetDate, weeks: Long): OffsetDate =>
  withDate(value, LocalDate.plusWeeks(toLocalDate(value), weeks));

/**
 * That many days later on the calendar. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusDays = (value: OffsetDate, days: Long): OffsetDate =>
  withDate(value, LocalDate.plusDays(toLocalDate(value), days));

/**
 * Earlier by a period: years and months in one step, and then the days. A day that the month lacks becomes its last.
 *
 * @throws UnsupportedTemporalTypeException for a duration that is not zero.
 */
export function minus(value: OffsetDate, amount: PlainAmount | AmountParts): OffsetDate;
/**
 * Earlier by a count of `DAYS` or a longer unit. A day that the month lacks becomes its last.
 *
 * @throws UnsupportedTemporalTypeException for a unit of time, such as `HOURS`.
 */
export function minus(value: OffsetDate, amount: Long, unit: TemporalUnit): OffsetDate;
export function minus(value: OffsetDate, amount: PlainAmount | AmountParts | Long, unit?: TemporalUnit): OffsetDate {
  return withDate(value, LocalDate.minus(toLocalDate(value), amount as Long, unit!));
}

/**
 * That many years earlier. 29 February becomes the 28th in a year that has none. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusYears = (value: OffsetDate, years: Long): OffsetDate =>
  withDate(value, LocalDate.minusYears(toLocalDate(value), years));

/**
 * That many months earlier. A day that the new month lacks becomes its last. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusMonths = (value: OffsetDate, months: Long): OffsetDate =>
  withDate(value, LocalDate.minusMonths(toLocalDate(value), months));

/**
 * That many weeks earlier on the calendar, on the same weekday. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusWeeks = (value: OffsetDate, weeks: Long): OffsetDate =>
  withDate(value, LocalDate.minusWeeks(toLocalDate(value), weeks));

/**
 * That many days earlier on the calendar. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusDays = (value: OffsetDate, days: Long): OffsetDate =>
  withDate(value, LocalDate.minusDays(toLocalDate(value), days));

/**
 * Complete units between the starts of the two days, negative if `end` is earlier.
 *
 * @throws UnsupportedTemporalTypeException for a unit of time, such as `HOURS`.
 */
export const until = (start: OffsetDate, end: OffsetDate, unit: TemporalUnit): number =>
  countUntil(start, end, ruleOf(unit, DATE));

/** The date at a time of day, with its offset. */
export const atTime = (value: OffsetDate, time: PlainLocalTime): PlainOffsetDateTime => ({
  dateTime: LocalDate.atTime(toLocalDate(value), time),
  offset: getOffset(value),
});

/** Midnight at the start of the date, with its offset. */
export const atStartOfDay = (value: OffsetDate): PlainOffsetDateTime => atTime(value, asTime(0));

const countUntil = (start: OffsetDate, end: OffsetDate, rule: UnitRule): number =>
  momentsBetween(atStartOfDay(start), atStartOfDay(end), rule) as number;

/** Complete years, negative if `end` is earlier. */
export const yearsUntil = (start: OffsetDate, end: OffsetDate): number => countUntil(start, end, yearsRule);

/** Complete months, negative if `end` is earlier. */
export const monthsUntil = (start: OffsetDate, end: OffsetDate): number => countUntil(start, end, monthsRule);

/** Complete weeks, negative if `end` is earlier. */
export const weeksUntil = (start: OffsetDate, end: OffsetDate): number => countUntil(start, end, weeksRule);

/** Complete days, negative if `end` is earlier. */
export const daysUntil = (start: OffsetDate, end: OffsetDate): number => countUntil(start, end, daysRule);

/** -1, 0 or 1 by the moment at which the day starts, then by the local date. So it is 0 only where `equals` is true. */
export const compareTo = (value: OffsetDate, other: OffsetDate): number =>
  compareMoments(atStartOfDay(value), atStartOfDay(other));

/**
 * Whether the first is strictly earlier by the moment at which the day starts, whatever the offsets. `<` does not work
 * on these records.
 */
export const isBefore = (value: OffsetDate, other: OffsetDate): boolean =>
  timeLineOrder(atStartOfDay(value), atStartOfDay(other)) < 0;

/**
 * Whether the first is strictly later by the moment at which the day starts, whatever the offsets. `>` does not work on
 * these records.
 */
export const isAfter = (value: OffsetDate, other: OffsetDate): boolean =>
  timeLineOrder(atStartOfDay(value), atStartOfDay(other)) > 0;

/** Whether both have the same moment at which the day starts, whatever their offsets. `equals` also compares those. */
export const isEqual = (value: OffsetDate, other: OffsetDate): boolean =>
  timeLineOrder(atStartOfDay(value), atStartOfDay(other)) === 0;

/** Whether the local date and the offset both match. To compare moments, use `isEqual`. */
export const equals = (value: OffsetDate, other: OffsetDate): boolean => compareTo(value, other) === 0;

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (value: OffsetDate): number => LocalDate.hashCode(toLocalDate(value)) ^ value.offset;

/** ISO 8601 text such as `2007-12-03+01:00`, which `parse` reads back. */
export const toString = (value: OffsetDate): string => printDate(toLocalDate(value)) + printOffset(value.offset);

/**
 * Text for people, with the options of `Intl.DateTimeFormat`. It shows the value's own fields, whatever the host's
 * zone. The locale is the host's unless given.
 */
export const toLocaleString = (
  value: OffsetDate,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => LocalDate.toLocaleString(toLocalDate(value), locale, options);
