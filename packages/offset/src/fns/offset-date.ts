/**
 * Functions on a date with an offset, as XML Schema has it. It is ordered by the instant at which the day starts.
 *
 * @example
 * toString(plusDays(parse('2007-12-03+01:00'), 30)); // '2008-01-02+01:00'
 * @module
 */
import {
  checkDate,
  checkOffset,
  DATE,
  localNow,
  parseWith,
  printDate,
  printOffset,
  ruleOf,
  scanDate,
  scanOffset,
  type Locale,
  type Long,
  type PlainAmount,
  type PlainLocalDate,
  type PlainLocalTime,
  type PlainZoneOffset,
  type TemporalUnit,
  type TimeSource,
} from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth } from '@t/local';
import * as LocalDate from '@t/local/fns/local-date';
import { compareMoments, momentsBetween, timeLineOrder } from '../moment.js';
import { checkOffsetDate as check, type PlainOffsetDate as OffsetDate, type PlainOffsetDateTime } from '../plain.js';

export type { PlainOffsetDate as OffsetDate } from '../plain.js';

function withDate(value: OffsetDate, date: PlainLocalDate): OffsetDate {
  return { date, offset: getOffset(value) };
}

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
export function parse(text: string): OffsetDate {
  return parseWith(text, () => ({ date: scanDate(), offset: scanOffset(true) }));
}

export function getOffset(value: OffsetDate): PlainZoneOffset {
  return check(value).offset;
}

export function toLocalDate(value: OffsetDate): PlainLocalDate {
  return check(value).date;
}

export function withOffsetSameLocal(value: OffsetDate, offset: PlainZoneOffset): OffsetDate {
  return of(toLocalDate(value), offset);
}

export function getYear(value: OffsetDate): number {
  return LocalDate.getYear(toLocalDate(value));
}

export function getMonthValue(value: OffsetDate): number {
  return LocalDate.getMonthValue(toLocalDate(value));
}

export function getMonth(value: OffsetDate): PlainMonth {
  return LocalDate.getMonth(toLocalDate(value));
}

export function getDayOfMonth(value: OffsetDate): number {
  return LocalDate.getDayOfMonth(toLocalDate(value));
}

export function getDayOfYear(value: OffsetDate): number {
  return LocalDate.getDayOfYear(toLocalDate(value));
}

export function getDayOfWeek(value: OffsetDate): PlainDayOfWeek {
  return LocalDate.getDayOfWeek(toLocalDate(value));
}

export function withYear(value: OffsetDate, year: number): OffsetDate {
  return withDate(value, LocalDate.withYear(toLocalDate(value), year));
}

export function withMonth(value: OffsetDate, month: number): OffsetDate {
  return withDate(value, LocalDate.withMonth(toLocalDate(value), month));
}

export function withDayOfMonth(value: OffsetDate, dayOfMonth: number): OffsetDate {
  return withDate(value, LocalDate.withDayOfMonth(toLocalDate(value), dayOfMonth));
}

export function withDayOfYear(value: OffsetDate, dayOfYear: number): OffsetDate {
  return withDate(value, LocalDate.withDayOfYear(toLocalDate(value), dayOfYear));
}

export function plus(value: OffsetDate, amount: PlainAmount): OffsetDate;
export function plus(value: OffsetDate, amount: Long, unit: TemporalUnit): OffsetDate;
export function plus(value: OffsetDate, amount: PlainAmount | Long, unit?: TemporalUnit): OffsetDate {
  return withDate(value, LocalDate.plus(toLocalDate(value), amount as Long, unit!));
}

export function plusYears(value: OffsetDate, years: Long): OffsetDate {
  return withDate(value, LocalDate.plusYears(toLocalDate(value), years));
}

export function plusMonths(value: OffsetDate, months: Long): OffsetDate {
  return withDate(value, LocalDate.plusMonths(toLocalDate(value), months));
}

export function plusWeeks(value: OffsetDate, weeks: Long): OffsetDate {
  return withDate(value, LocalDate.plusWeeks(toLocalDate(value), weeks));
}

export function plusDays(value: OffsetDate, days: Long): OffsetDate {
  return withDate(value, LocalDate.plusDays(toLocalDate(value), days));
}

export function minus(value: OffsetDate, amount: PlainAmount): OffsetDate;
export function minus(value: OffsetDate, amount: Long, unit: TemporalUnit): OffsetDate;
export function minus(value: OffsetDate, amount: PlainAmount | Long, unit?: TemporalUnit): OffsetDate {
  return withDate(value, LocalDate.minus(toLocalDate(value), amount as Long, unit!));
}

export function minusYears(value: OffsetDate, years: Long): OffsetDate {
  return withDate(value, LocalDate.minusYears(toLocalDate(value), years));
}

export function minusMonths(value: OffsetDate, months: Long): OffsetDate {
  return withDate(value, LocalDate.minusMonths(toLocalDate(value), months));
}

export function minusWeeks(value: OffsetDate, weeks: Long): OffsetDate {
  return withDate(value, LocalDate.minusWeeks(toLocalDate(value), weeks));
}

export function minusDays(value: OffsetDate, days: Long): OffsetDate {
  return withDate(value, LocalDate.minusDays(toLocalDate(value), days));
}

/** Complete units between the starts of the two days. */
export function until(start: OffsetDate, end: OffsetDate, unit: TemporalUnit): number {
  return momentsBetween(atStartOfDay(start), atStartOfDay(end), ruleOf(unit, DATE)) as number;
}

export function atTime(value: OffsetDate, time: PlainLocalTime): PlainOffsetDateTime {
  return { dateTime: LocalDate.atTime(toLocalDate(value), time), offset: getOffset(value) };
}

export function atStartOfDay(value: OffsetDate): PlainOffsetDateTime {
  return atTime(value, 0 as PlainLocalTime);
}

export function compareTo(value: OffsetDate, other: OffsetDate): number {
  return compareMoments(atStartOfDay(value), atStartOfDay(other));
}

export function isBefore(value: OffsetDate, other: OffsetDate): boolean {
  return timeLineOrder(atStartOfDay(value), atStartOfDay(other)) < 0;
}

export function isAfter(value: OffsetDate, other: OffsetDate): boolean {
  return timeLineOrder(atStartOfDay(value), atStartOfDay(other)) > 0;
}

export function isEqual(value: OffsetDate, other: OffsetDate): boolean {
  return timeLineOrder(atStartOfDay(value), atStartOfDay(other)) === 0;
}

export function equals(value: OffsetDate, other: OffsetDate): boolean {
  return compareTo(value, other) === 0;
}

export function hashCode(value: OffsetDate): number {
  return LocalDate.hashCode(toLocalDate(value)) ^ value.offset;
}

export function toString(value: OffsetDate): string {
  return printDate(toLocalDate(value)) + printOffset(value.offset);
}

export function toLocaleString(
  value: OffsetDate,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string {
  return LocalDate.toLocaleString(toLocalDate(value), locale, options);
}
