/**
 * Functions on a date and time with an offset. Arithmetic keeps the offset.
 *
 * @example
 * toString(plusHours(parse('2007-12-03T10:15:30+01:00'), 36)); // '2007-12-04T22:15:30+01:00'
 * @module
 */
import {
  addToDateTime,
  checkDateTime,
  checkOffset,
  DATE_TIME,
  epochSecondOf,
  instantAt,
  localNow,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  parseWith,
  ruleOf,
  scanDateTime,
  scanOffset,
  toBigInt,
  toNumber,
  type Locale,
  type Long,
  type PlainAmount,
  type PlainInstant,
  type PlainLocalDate,
  type PlainLocalDateTime,
  type PlainLocalTime,
  type PlainZoneOffset,
  type TemporalUnit,
  type TimeSource,
} from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth } from '@t/local';
import * as LocalDate from '@t/local/fns/local-date';
import * as LocalDateTime from '@t/local/fns/local-date-time';
import * as LocalTime from '@t/local/fns/local-time';
import {
  compareMoments,
  instantOf,
  momentsBetween,
  timeLineOrder as order,
  printMoment,
  printRfc3339,
} from '../moment.js';
import {
  checkOffsetDateTime as check,
  type PlainOffsetDateTime as OffsetDateTime,
  type PlainOffsetDate,
  type PlainOffsetTime,
  type PlainZonedDateTime,
} from '../plain.js';
import { zoneOf } from '../zones/lookup.js';
import { offsetAtInstant, resolveWith, zonedAt, type ResolverName } from '../zones/zone.js';
import * as OffsetTime from './offset-time.js';
import * as ZoneOffset from './zone-offset.js';

export type { PlainOffsetDateTime as OffsetDateTime } from '../plain.js';

export const MIN: OffsetDateTime = { dateTime: LocalDateTime.MIN, offset: ZoneOffset.MAX };
export const MAX: OffsetDateTime = { dateTime: LocalDateTime.MAX, offset: ZoneOffset.MIN };

function withDateTime(value: OffsetDateTime, dateTime: PlainLocalDateTime): OffsetDateTime {
  return { dateTime, offset: value.offset };
}

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export function now(source?: TimeSource): OffsetDateTime {
  return localNow(source);
}

export function of(dateTime: PlainLocalDateTime, offset: PlainZoneOffset): OffsetDateTime;
export function of(date: PlainLocalDate, time: PlainOffsetTime): OffsetDateTime;
export function of(date: PlainLocalDate, time: PlainLocalTime, offset: PlainZoneOffset): OffsetDateTime;
export function of(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  offset: PlainZoneOffset,
): OffsetDateTime;
export function of(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  offset: PlainZoneOffset,
): OffsetDateTime;
export function of(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  nano: number,
  offset: PlainZoneOffset,
): OffsetDateTime;
export function of(...parts: unknown[]): OffsetDateTime {
  const last = parts.pop();
  if (parts.length === 1 && typeof last === 'object')
    return OffsetTime.atDate(last as PlainOffsetTime, parts[0] as PlainLocalDate);
  const dateTime =
    parts.length === 1
      ? checkDateTime(parts[0] as PlainLocalDateTime)
      : LocalDateTime.of(...(parts as [PlainLocalDate, PlainLocalTime]));
  return { dateTime, offset: checkOffset(last as number) };
}

/** Takes an offset, so that no zone rules are bundled. For a region, start from a `ZonedDateTime` or use `resolveOffset`. */
export function ofInstant(instant: PlainInstant, offset: PlainZoneOffset): OffsetDateTime {
  return { dateTime: LocalDateTime.ofInstant(instant, offset), offset: checkOffset(offset) };
}

export function ofInstantUTC(instant: PlainInstant): OffsetDateTime {
  return ofInstant(instant, ZoneOffset.UTC);
}

export function ofEpochSecond(seconds: Long, offset: PlainZoneOffset): OffsetDateTime {
  return { dateTime: LocalDateTime.ofEpochSecond(seconds, 0, offset), offset: checkOffset(offset) };
}

/** Reads `2007-12-03T10:15:30+01:00`. */
export function parse(text: string): OffsetDateTime {
  return parseWith(text, () => ({ dateTime: scanDateTime(), offset: scanOffset() }));
}

export function getOffset(value: OffsetDateTime): PlainZoneOffset {
  return check(value).offset;
}

export function toLocalDateTime(value: OffsetDateTime): PlainLocalDateTime {
  return check(value).dateTime;
}

export function toLocalDate(value: OffsetDateTime): PlainLocalDate {
  return toLocalDateTime(value).date;
}

export function toLocalTime(value: OffsetDateTime): PlainLocalTime {
  return toLocalDateTime(value).time;
}

export function toInstant(value: OffsetDateTime): PlainInstant {
  return instantOf(check(value));
}

export function toEpochSecond(value: OffsetDateTime): number {
  return toNumber(epochSecondOf(toInstant(value)), 'toEpochSecond');
}

export function toEpochSecondBigInt(value: OffsetDateTime): bigint {
  return BigInt(epochSecondOf(toInstant(value)));
}

export function getYear(value: OffsetDateTime): number {
  return LocalDateTime.getYear(toLocalDateTime(value));
}

export function getMonthValue(value: OffsetDateTime): number {
  return LocalDateTime.getMonthValue(toLocalDateTime(value));
}

export function getMonth(value: OffsetDateTime): PlainMonth {
  return LocalDateTime.getMonth(toLocalDateTime(value));
}

export function getDayOfMonth(value: OffsetDateTime): number {
  return LocalDateTime.getDayOfMonth(toLocalDateTime(value));
}

export function getDayOfYear(value: OffsetDateTime): number {
  return LocalDateTime.getDayOfYear(toLocalDateTime(value));
}

export function getDayOfWeek(value: OffsetDateTime): PlainDayOfWeek {
  return LocalDateTime.getDayOfWeek(toLocalDateTime(value));
}

export function getHour(value: OffsetDateTime): number {
  return LocalDateTime.getHour(toLocalDateTime(value));
}

export function getMinute(value: OffsetDateTime): number {
  return LocalDateTime.getMinute(toLocalDateTime(value));
}

export function getSecond(value: OffsetDateTime): number {
  return LocalDateTime.getSecond(toLocalDateTime(value));
}

export function getNano(value: OffsetDateTime): number {
  return LocalDateTime.getNano(toLocalDateTime(value));
}

export function toOffsetDate(value: OffsetDateTime): PlainOffsetDate {
  return { date: toLocalDate(value), offset: getOffset(value) };
}

export function toOffsetTime(value: OffsetDateTime): PlainOffsetTime {
  return { time: toLocalTime(value), offset: getOffset(value) };
}

export function toZonedDateTime(value: OffsetDateTime): PlainZonedDateTime {
  return { ...check(value), zone: ZoneOffset.getId(value.offset) };
}

export function withOffsetSameLocal(value: OffsetDateTime, offset: PlainZoneOffset): OffsetDateTime {
  return { dateTime: toLocalDateTime(value), offset: checkOffset(offset) };
}

export function withOffsetSameInstant(value: OffsetDateTime, offset: PlainZoneOffset): OffsetDateTime {
  offset = checkOffset(offset);
  return { dateTime: addToDateTime(toLocalDateTime(value), offset - value.offset, NANOS_PER_SECOND), offset };
}

/** The same instant, at the offset that the zone has then. */
export function resolveOffset(value: OffsetDateTime, zone: string): OffsetDateTime {
  return withOffsetSameInstant(value, offsetAtInstant(zoneOf(zone), toInstant(value)));
}

export function atZoneSameInstant(value: OffsetDateTime, zone: string): PlainZonedDateTime {
  return zonedAt(zoneOf(zone), toInstant(value));
}

/**
 * The same local time in a zone. Without a resolver, an overlap keeps the offset if it can and a gap moves later.
 * A function is called only in a gap or an overlap, and returns the offset at which to read the local time.
 */
export function atZoneSimilarLocal(
  value: OffsetDateTime,
  zone: string,
  resolver?:
    ResolverName | ((dateTime: PlainLocalDateTime, before: PlainZoneOffset, after: PlainZoneOffset) => PlainZoneOffset),
): PlainZonedDateTime {
  const moment = check(value);
  return resolveWith(
    zoneOf(zone),
    moment,
    typeof resolver === 'function'
      ? (before, after) => instantAt(moment.dateTime, checkOffset(resolver(moment.dateTime, before, after)))
      : resolver,
  );
}

export function withDate(value: OffsetDateTime, year: number, month: number, day: number): OffsetDateTime {
  return of(LocalDate.of(year, month, day), toLocalTime(value), value.offset);
}

/** A part left out becomes zero. */
export function withTime(
  value: OffsetDateTime,
  hour: number,
  minute: number,
  second?: number,
  nano?: number,
): OffsetDateTime {
  return of(toLocalDate(value), LocalTime.of(hour, minute, second, nano), value.offset);
}

export function withYear(value: OffsetDateTime, year: number): OffsetDateTime {
  return withDateTime(value, LocalDateTime.withYear(toLocalDateTime(value), year));
}

export function withMonth(value: OffsetDateTime, month: number): OffsetDateTime {
  return withDateTime(value, LocalDateTime.withMonth(toLocalDateTime(value), month));
}

export function withDayOfMonth(value: OffsetDateTime, dayOfMonth: number): OffsetDateTime {
  return withDateTime(value, LocalDateTime.withDayOfMonth(toLocalDateTime(value), dayOfMonth));
}

export function withDayOfYear(value: OffsetDateTime, dayOfYear: number): OffsetDateTime {
  return withDateTime(value, LocalDateTime.withDayOfYear(toLocalDateTime(value), dayOfYear));
}

export function withHour(value: OffsetDateTime, hour: number): OffsetDateTime {
  return withDateTime(value, LocalDateTime.withHour(toLocalDateTime(value), hour));
}

export function withMinute(value: OffsetDateTime, minute: number): OffsetDateTime {
  return withDateTime(value, LocalDateTime.withMinute(toLocalDateTime(value), minute));
}

export function withSecond(value: OffsetDateTime, second: number): OffsetDateTime {
  return withDateTime(value, LocalDateTime.withSecond(toLocalDateTime(value), second));
}

export function withNano(value: OffsetDateTime, nano: number): OffsetDateTime {
  return withDateTime(value, LocalDateTime.withNano(toLocalDateTime(value), nano));
}

export function truncatedTo(value: OffsetDateTime, unit: TemporalUnit): OffsetDateTime {
  return withDateTime(value, LocalDateTime.truncatedTo(toLocalDateTime(value), unit));
}

export function plus(value: OffsetDateTime, amount: PlainAmount): OffsetDateTime;
export function plus(value: OffsetDateTime, amount: Long, unit: TemporalUnit): OffsetDateTime;
export function plus(value: OffsetDateTime, amount: PlainAmount | Long, unit?: TemporalUnit): OffsetDateTime {
  return withDateTime(value, LocalDateTime.plus(toLocalDateTime(value), amount as Long, unit!));
}

export function plusYears(value: OffsetDateTime, years: Long): OffsetDateTime {
  return withDateTime(value, LocalDateTime.plusYears(toLocalDateTime(value), years));
}

export function plusMonths(value: OffsetDateTime, months: Long): OffsetDateTime {
  return withDateTime(value, LocalDateTime.plusMonths(toLocalDateTime(value), months));
}

export function plusWeeks(value: OffsetDateTime, weeks: Long): OffsetDateTime {
  return withDateTime(value, LocalDateTime.plusWeeks(toLocalDateTime(value), weeks));
}

export function plusDays(value: OffsetDateTime, days: Long): OffsetDateTime {
  return withDateTime(value, LocalDateTime.plusDays(toLocalDateTime(value), days));
}

export function minus(value: OffsetDateTime, amount: PlainAmount): OffsetDateTime;
export function minus(value: OffsetDateTime, amount: Long, unit: TemporalUnit): OffsetDateTime;
export function minus(value: OffsetDateTime, amount: PlainAmount | Long, unit?: TemporalUnit): OffsetDateTime {
  return withDateTime(value, LocalDateTime.minus(toLocalDateTime(value), amount as Long, unit!));
}

export function minusYears(value: OffsetDateTime, years: Long): OffsetDateTime {
  return withDateTime(value, LocalDateTime.minusYears(toLocalDateTime(value), years));
}

export function minusMonths(value: OffsetDateTime, months: Long): OffsetDateTime {
  return withDateTime(value, LocalDateTime.minusMonths(toLocalDateTime(value), months));
}

export function minusWeeks(value: OffsetDateTime, weeks: Long): OffsetDateTime {
  return withDateTime(value, LocalDateTime.minusWeeks(toLocalDateTime(value), weeks));
}

export function minusDays(value: OffsetDateTime, days: Long): OffsetDateTime {
  return withDateTime(value, LocalDateTime.minusDays(toLocalDateTime(value), days));
}

export function plusHours(value: OffsetDateTime, hours: Long): OffsetDateTime {
  return withDateTime(value, addToDateTime(toLocalDateTime(value), hours, NANOS_PER_HOUR));
}

export function plusMinutes(value: OffsetDateTime, minutes: Long): OffsetDateTime {
  return withDateTime(value, addToDateTime(toLocalDateTime(value), minutes, NANOS_PER_MINUTE));
}

export function plusSeconds(value: OffsetDateTime, seconds: Long): OffsetDateTime {
  return withDateTime(value, addToDateTime(toLocalDateTime(value), seconds, NANOS_PER_SECOND));
}

export function plusNanos(value: OffsetDateTime, nanos: Long): OffsetDateTime {
  return withDateTime(value, addToDateTime(toLocalDateTime(value), nanos, 1));
}

export function minusHours(value: OffsetDateTime, hours: Long): OffsetDateTime {
  return withDateTime(value, addToDateTime(toLocalDateTime(value), hours, -NANOS_PER_HOUR));
}

export function minusMinutes(value: OffsetDateTime, minutes: Long): OffsetDateTime {
  return withDateTime(value, addToDateTime(toLocalDateTime(value), minutes, -NANOS_PER_MINUTE));
}

export function minusSeconds(value: OffsetDateTime, seconds: Long): OffsetDateTime {
  return withDateTime(value, addToDateTime(toLocalDateTime(value), seconds, -NANOS_PER_SECOND));
}

export function minusNanos(value: OffsetDateTime, nanos: Long): OffsetDateTime {
  return withDateTime(value, addToDateTime(toLocalDateTime(value), nanos, -1));
}

export function until(start: OffsetDateTime, end: OffsetDateTime, unit: TemporalUnit): number {
  return toNumber(momentsBetween(check(start), check(end), ruleOf(unit, DATE_TIME)), 'until');
}

export function untilBigInt(start: OffsetDateTime, end: OffsetDateTime, unit: TemporalUnit): bigint {
  return toBigInt(momentsBetween(check(start), check(end), ruleOf(unit, DATE_TIME)));
}

/** By instant, then by local date-time. */
export function compareTo(value: OffsetDateTime, other: OffsetDateTime): number {
  return compareMoments(check(value), check(other));
}

/** By instant alone. */
export function timeLineOrder(value: OffsetDateTime, other: OffsetDateTime): number {
  return order(check(value), check(other));
}

export function isBefore(value: OffsetDateTime, other: OffsetDateTime): boolean {
  return timeLineOrder(value, other) < 0;
}

export function isAfter(value: OffsetDateTime, other: OffsetDateTime): boolean {
  return timeLineOrder(value, other) > 0;
}

export function isEqual(value: OffsetDateTime, other: OffsetDateTime): boolean {
  return timeLineOrder(value, other) === 0;
}

export function equals(value: OffsetDateTime, other: OffsetDateTime): boolean {
  return compareTo(value, other) === 0;
}

/** Text that always has seconds. Throws for a year outside 0 to 9999, or an offset with seconds. */
export function toRfc3339(value: OffsetDateTime): string {
  return printRfc3339(check(value));
}

export function hashCode(value: OffsetDateTime): number {
  return LocalDateTime.hashCode(toLocalDateTime(value)) ^ value.offset;
}

export function toString(value: OffsetDateTime): string {
  return printMoment(check(value));
}

export function toLocaleString(
  value: OffsetDateTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string {
  return LocalDateTime.toLocaleString(toLocalDateTime(value), locale, options);
}
