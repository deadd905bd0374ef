/**
 * Functions on a date with an offset, as XML Schema has it. It is ordered by the instant at which the day starts.
 *
 * @example
 * toString(plusDays(parse('2007-12-03+01:00'), 30)); // '2008-01-02+01:00'
 * @module
 */
import type {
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
  tryParsing,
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

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export function now(source?: TimeSource): OffsetDate {
  const { dateTime, offset } = localNow(source);
  return { date: dateTime.date, offset };
}

export function of(date: PlainLocalDate, offset: PlainZoneOffset): OffsetDate;
export function of(year: number, month: number, day: number, offset: PlainZoneOffset): OffsetDate;
export function of(a: number, b: number, day?: number, offset?: PlainZoneOffset): OffsetDate {
  return day === undefined
    ? { date: checkDate(a), offset: checkOffset(b) }
    : { date: LocalDate.of(a, b, day), offset: checkOffset(offset!) };
}

/** Reads `2007-12-03+01:00`. */
export const parse = (text: string): OffsetDate =>
  parseWith(text, () => ({ date: scanDate(), offset: scanOffset(true) }));

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): OffsetDate | undefined => tryParsing(parse, text);

export const getOffset = (value: OffsetDate): PlainZoneOffset => check(value).offset;

export const toLocalDate = (value: OffsetDate): PlainLocalDate => check(value).date;

export const withOffsetSameLocal = (value: OffsetDate, offset: PlainZoneOffset): OffsetDate =>
  of(toLocalDate(value), offset);

export const getYear = (value: OffsetDate): number => LocalDate.getYear(toLocalDate(value));

export const getMonthValue = (value: OffsetDate): number => LocalDate.getMonthValue(toLocalDate(value));

export const getMonth = (value: OffsetDate): PlainMonth => LocalDate.getMonth(toLocalDate(value));

export const getDayOfMonth = (value: OffsetDate): number => LocalDate.getDayOfMonth(toLocalDate(value));

export const getDayOfYear = (value: OffsetDate): number => LocalDate.getDayOfYear(toLocalDate(value));

export const getDayOfWeek = (value: OffsetDate): PlainDayOfWeek => LocalDate.getDayOfWeek(toLocalDate(value));

export const withYear = (value: OffsetDate, year: number): OffsetDate =>
  withDate(value, LocalDate.withYear(toLocalDate(value), year));

export const withMonth = (value: OffsetDate, month: number): OffsetDate =>
  withDate(value, LocalDate.withMonth(toLocalDate(value), month));

export const withDayOfMonth = (value: OffsetDate, dayOfMonth: number): OffsetDate =>
  withDate(value, LocalDate.withDayOfMonth(toLocalDate(value), dayOfMonth));

export const withDayOfYear = (value: OffsetDate, dayOfYear: number): OffsetDate =>
  withDate(value, LocalDate.withDayOfYear(toLocalDate(value), dayOfYear));

export function plus(value: OffsetDate, amount: PlainAmount): OffsetDate;
export function plus(value: OffsetDate, amount: Long, unit: TemporalUnit): OffsetDate;
export function plus(value: OffsetDate, amount: PlainAmount | Long, unit?: TemporalUnit): OffsetDate {
  return withDate(value, LocalDate.plus(toLocalDate(value), amount as Long, unit!));
}

export const plusYears = (value: OffsetDate, years: Long): OffsetDate =>
  withDate(value, LocalDate.plusYears(toLocalDate(value), years));

export const plusMonths = (value: OffsetDate, months: Long): OffsetDate =>
  withDate(value, LocalDate.plusMonths(toLocalDate(value), months));

export const plusWeeks = (value: OffsetDate, weeks: Long): OffsetDate =>
  withDate(value, LocalDate.plusWeeks(toLocalDate(value), weeks));

export const plusDays = (value: OffsetDate, days: Long): OffsetDate =>
  withDate(value, LocalDate.plusDays(toLocalDate(value), days));

export function minus(value: OffsetDate, amount: PlainAmount): OffsetDate;
export function minus(value: OffsetDate, amount: Long, unit: TemporalUnit): OffsetDate;
export function minus(value: OffsetDate, amount: PlainAmount | Long, unit?: TemporalUnit): OffsetDate {
  return withDate(value, LocalDate.minus(toLocalDate(value), amount as Long, unit!));
}

export const minusYears = (value: OffsetDate, years: Long): OffsetDate =>
  withDate(value, LocalDate.minusYears(toLocalDate(value), years));

export const minusMonths = (value: OffsetDate, months: Long): OffsetDate =>
  withDate(value, LocalDate.minusMonths(toLocalDate(value), months));

export const minusWeeks = (value: OffsetDate, weeks: Long): OffsetDate =>
  withDate(value, LocalDate.minusWeeks(toLocalDate(value), weeks));

export const minusDays = (value: OffsetDate, days: Long): OffsetDate =>
  withDate(value, LocalDate.minusDays(toLocalDate(value), days));

/** Complete units between the starts of the two days. */
export const until = (start: OffsetDate, end: OffsetDate, unit: TemporalUnit): number =>
  countUntil(start, end, ruleOf(unit, DATE));

export const atTime = (value: OffsetDate, time: PlainLocalTime): PlainOffsetDateTime => ({
  dateTime: LocalDate.atTime(toLocalDate(value), time),
  offset: getOffset(value),
});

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

export const compareTo = (value: OffsetDate, other: OffsetDate): number =>
  compareMoments(atStartOfDay(value), atStartOfDay(other));

export const isBefore = (value: OffsetDate, other: OffsetDate): boolean =>
  timeLineOrder(atStartOfDay(value), atStartOfDay(other)) < 0;

export const isAfter = (value: OffsetDate, other: OffsetDate): boolean =>
  timeLineOrder(atStartOfDay(value), atStartOfDay(other)) > 0;

export const isEqual = (value: OffsetDate, other: OffsetDate): boolean =>
  timeLineOrder(atStartOfDay(value), atStartOfDay(other)) === 0;

export const equals = (value: OffsetDate, other: OffsetDate): boolean => compareTo(value, other) === 0;

export const hashCode = (value: OffsetDate): number => LocalDate.hashCode(toLocalDate(value)) ^ value.offset;

export const toString = (value: OffsetDate): string => printDate(toLocalDate(value)) + printOffset(value.offset);

export const toLocaleString = (
  value: OffsetDate,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => LocalDate.toLocaleString(toLocalDate(value), locale, options);
