/**
 * Functions on a date and time with an offset. Arithmetic keeps the offset.
 *
 * @example
 * toString(plusHours(parse('2007-12-03T10:15:30+01:00'), 36)); // '2007-12-04T22:15:30+01:00'
 * @module
 */
import type {
  Locale,
  Long,
  PlainAmount,
  PlainInstant,
  PlainLocalDate,
  PlainLocalDateTime,
  PlainLocalTime,
  PlainZoneOffset,
  TemporalUnit,
  TimeSource,
} from '@t/core';
import {
  addToDateTime,
  checkDateTime,
  checkOffset,
  DATE_TIME,
  daysRule,
  epochSecondOf,
  hoursRule,
  instantAt,
  localNow,
  millisRule,
  minutesRule,
  monthsRule,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  parseWith,
  ruleOf,
  scanDateTime,
  scanOffset,
  secondsRule,
  toBigInt,
  toNumber,
  tryParsing,
  weeksRule,
  yearsRule,
  type UnitRule,
} from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth } from '@t/local';
import * as LocalDate from '@t/local/fns/local-date';
import * as LocalDateTime from '@t/local/fns/local-date-time';
import * as LocalTime from '@t/local/fns/local-time';
import { checkResolver, offsetAtInstant, resolveWith, zonedAt, type ResolverName } from '../rules/any-zone.js';
import {
  compareMoments,
  instantOf,
  momentsBetween,
  timeLineOrder as order,
  printMoment,
  printRfc3339,
} from '../rules/moment.js';
import {
  checkOffsetDateTime as check,
  type PlainOffsetDateTime as OffsetDateTime,
  type PlainOffsetDate,
  type PlainOffsetTime,
  type PlainZonedDateTime,
} from '../rules/plain-values.js';
import { zoneOf } from '../rules/zone-lookup.js';
import * as OffsetTime from './offset-time.js';
import * as ZoneOffset from './zone-offset.js';

export type { PlainOffsetDateTime as OffsetDateTime } from '../rules/plain-values.js';

export const MIN: OffsetDateTime = { dateTime: LocalDateTime.MIN, offset: ZoneOffset.MAX };
export const MAX: OffsetDateTime = { dateTime: LocalDateTime.MAX, offset: ZoneOffset.MIN };

const withDateTime = (value: OffsetDateTime, dateTime: PlainLocalDateTime): OffsetDateTime => ({
  dateTime,
  offset: value.offset,
});

const addTime = (value: OffsetDateTime, amount: Long, unitNanos: number): OffsetDateTime => ({
  dateTime: addToDateTime(check(value).dateTime, amount, unitNanos),
  offset: checkOffset(value.offset),
});

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export const now = (source?: TimeSource): OffsetDateTime => localNow(source);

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
  return { dateTime, offset: checkOffset(last) };
}

/** Takes an offset, so that no zone rules are bundled. For a region, start from a `ZonedDateTime` or use `resolveOffset`. */
export const ofInstant = (instant: PlainInstant, offset: PlainZoneOffset): OffsetDateTime => ({
  dateTime: LocalDateTime.ofInstant(instant, offset),
  offset: checkOffset(offset),
});

export const ofInstantUTC = (instant: PlainInstant): OffsetDateTime => ofInstant(instant, ZoneOffset.UTC);

export const ofEpochSecond = (seconds: Long, offset: PlainZoneOffset): OffsetDateTime => ({
  dateTime: LocalDateTime.ofEpochSecond(seconds, 0, offset),
  offset: checkOffset(offset),
});

/** Reads `2007-12-03T10:15:30+01:00`. */
export const parse = (text: string): OffsetDateTime =>
  parseWith(text, () => ({ dateTime: scanDateTime(), offset: scanOffset() }));

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): OffsetDateTime | undefined => tryParsing(parse, text);

export const getOffset = (value: OffsetDateTime): PlainZoneOffset => check(value).offset;

export const toLocalDateTime = (value: OffsetDateTime): PlainLocalDateTime => check(value).dateTime;

export const toLocalDate = (value: OffsetDateTime): PlainLocalDate => toLocalDateTime(value).date;

export const toLocalTime = (value: OffsetDateTime): PlainLocalTime => toLocalDateTime(value).time;

export const toInstant = (value: OffsetDateTime): PlainInstant => instantOf(check(value));

export const toEpochSecond = (value: OffsetDateTime): number =>
  toNumber(epochSecondOf(toInstant(value)), 'toEpochSecond');

export const toEpochSecondBigInt = (value: OffsetDateTime): bigint => BigInt(epochSecondOf(toInstant(value)));

export const getYear = (value: OffsetDateTime): number => LocalDateTime.getYear(toLocalDateTime(value));

export const getMonthValue = (value: OffsetDateTime): number => LocalDateTime.getMonthValue(toLocalDateTime(value));

export const getMonth = (value: OffsetDateTime): PlainMonth => LocalDateTime.getMonth(toLocalDateTime(value));

export const getDayOfMonth = (value: OffsetDateTime): number => LocalDateTime.getDayOfMonth(toLocalDateTime(value));

export const getDayOfYear = (value: OffsetDateTime): number => LocalDateTime.getDayOfYear(toLocalDateTime(value));

export const getDayOfWeek = (value: OffsetDateTime): PlainDayOfWeek =>
  LocalDateTime.getDayOfWeek(toLocalDateTime(value));

export const getHour = (value: OffsetDateTime): number => LocalDateTime.getHour(toLocalDateTime(value));

export const getMinute = (value: OffsetDateTime): number => LocalDateTime.getMinute(toLocalDateTime(value));

export const getSecond = (value: OffsetDateTime): number => LocalDateTime.getSecond(toLocalDateTime(value));

export const getNano = (value: OffsetDateTime): number => LocalDateTime.getNano(toLocalDateTime(value));

export const toOffsetDate = (value: OffsetDateTime): PlainOffsetDate => ({
  date: toLocalDate(value),
  offset: getOffset(value),
});

export const toOffsetTime = (value: OffsetDateTime): PlainOffsetTime => ({
  time: toLocalTime(value),
  offset: getOffset(value),
});

export const toZonedDateTime = (value: OffsetDateTime): PlainZonedDateTime => ({
  ...check(value),
  zone: ZoneOffset.getId(value.offset),
});

export const withOffsetSameLocal = (value: OffsetDateTime, offset: PlainZoneOffset): OffsetDateTime => ({
  dateTime: check(value).dateTime,
  offset: checkOffset(offset),
});

export const withOffsetSameInstant = (value: OffsetDateTime, offset: PlainZoneOffset): OffsetDateTime => ({
  dateTime: addToDateTime(check(value).dateTime, checkOffset(offset) - value.offset, NANOS_PER_SECOND),
  offset: checkOffset(offset),
});

/** The same instant, at the offset that the zone has then. */
export const resolveOffset = (value: OffsetDateTime, zone: string): OffsetDateTime =>
  withOffsetSameInstant(value, offsetAtInstant(zoneOf(zone), toInstant(value)));

export const atZoneSameInstant = (value: OffsetDateTime, zone: string): PlainZonedDateTime =>
  zonedAt(zoneOf(zone), toInstant(value));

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
      : checkResolver(resolver),
  );
}

export const withDate = (value: OffsetDateTime, year: number, month: number, day: number): OffsetDateTime =>
  of(LocalDate.of(year, month, day), toLocalTime(value), value.offset);

/** A part left out becomes zero. */
export const withTime = (
  value: OffsetDateTime,
  hour: number,
  minute: number,
  second?: number,
  nano?: number,
): OffsetDateTime => of(toLocalDate(value), LocalTime.of(hour, minute, second, nano), value.offset);

export const withYear = (value: OffsetDateTime, year: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withYear(toLocalDateTime(value), year));

export const withMonth = (value: OffsetDateTime, month: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withMonth(toLocalDateTime(value), month));

export const withDayOfMonth = (value: OffsetDateTime, dayOfMonth: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withDayOfMonth(toLocalDateTime(value), dayOfMonth));

export const withDayOfYear = (value: OffsetDateTime, dayOfYear: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withDayOfYear(toLocalDateTime(value), dayOfYear));

export const withHour = (value: OffsetDateTime, hour: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withHour(toLocalDateTime(value), hour));

export const withMinute = (value: OffsetDateTime, minute: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withMinute(toLocalDateTime(value), minute));

export const withSecond = (value: OffsetDateTime, second: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withSecond(toLocalDateTime(value), second));

export const withNano = (value: OffsetDateTime, nano: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withNano(toLocalDateTime(value), nano));

export const truncatedTo = (value: OffsetDateTime, unit: TemporalUnit): OffsetDateTime =>
  withDateTime(value, LocalDateTime.truncatedTo(toLocalDateTime(value), unit));

export function plus(value: OffsetDateTime, amount: PlainAmount): OffsetDateTime;
export function plus(value: OffsetDateTime, amount: Long, unit: TemporalUnit): OffsetDateTime;
export function plus(value: OffsetDateTime, amount: PlainAmount | Long, unit?: TemporalUnit): OffsetDateTime {
  return withDateTime(value, LocalDateTime.plus(toLocalDateTime(value), amount as Long, unit!));
}

export const plusYears = (value: OffsetDateTime, years: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.plusYears(toLocalDateTime(value), years));

export const plusMonths = (value: OffsetDateTime, months: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.plusMonths(toLocalDateTime(value), months));

export const plusWeeks = (value: OffsetDateTime, weeks: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.plusWeeks(toLocalDateTime(value), weeks));

export const plusDays = (value: OffsetDateTime, days: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.plusDays(toLocalDateTime(value), days));

export function minus(value: OffsetDateTime, amount: PlainAmount): OffsetDateTime;
export function minus(value: OffsetDateTime, amount: Long, unit: TemporalUnit): OffsetDateTime;
export function minus(value: OffsetDateTime, amount: PlainAmount | Long, unit?: TemporalUnit): OffsetDateTime {
  return withDateTime(value, LocalDateTime.minus(toLocalDateTime(value), amount as Long, unit!));
}

export const minusYears = (value: OffsetDateTime, years: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.minusYears(toLocalDateTime(value), years));

export const minusMonths = (value: OffsetDateTime, months: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.minusMonths(toLocalDateTime(value), months));

export const minusWeeks = (value: OffsetDateTime, weeks: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.minusWeeks(toLocalDateTime(value), weeks));

export const minusDays = (value: OffsetDateTime, days: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.minusDays(toLocalDateTime(value), days));

export const plusHours = (value: OffsetDateTime, hours: Long): OffsetDateTime => addTime(value, hours, NANOS_PER_HOUR);

export const plusMinutes = (value: OffsetDateTime, minutes: Long): OffsetDateTime =>
  addTime(value, minutes, NANOS_PER_MINUTE);

export const plusSeconds = (value: OffsetDateTime, seconds: Long): OffsetDateTime =>
  addTime(value, seconds, NANOS_PER_SECOND);

export const plusNanos = (value: OffsetDateTime, nanos: Long): OffsetDateTime => addTime(value, nanos, 1);

export const minusHours = (value: OffsetDateTime, hours: Long): OffsetDateTime =>
  addTime(value, hours, -NANOS_PER_HOUR);

export const minusMinutes = (value: OffsetDateTime, minutes: Long): OffsetDateTime =>
  addTime(value, minutes, -NANOS_PER_MINUTE);

export const minusSeconds = (value: OffsetDateTime, seconds: Long): OffsetDateTime =>
  addTime(value, seconds, -NANOS_PER_SECOND);

export const minusNanos = (value: OffsetDateTime, nanos: Long): OffsetDateTime => addTime(value, nanos, -1);

export const until = (start: OffsetDateTime, end: OffsetDateTime, unit: TemporalUnit): number =>
  countUntil(start, end, ruleOf(unit, DATE_TIME));

export const untilBigInt = (start: OffsetDateTime, end: OffsetDateTime, unit: TemporalUnit): bigint =>
  toBigInt(momentsBetween(check(start), check(end), ruleOf(unit, DATE_TIME)));

const countUntil = (start: OffsetDateTime, end: OffsetDateTime, rule: UnitRule): number =>
  toNumber(momentsBetween(check(start), check(end), rule), 'until');

/** Complete years, negative if `end` is earlier. */
export const yearsUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, yearsRule);

/** Complete months, negative if `end` is earlier. */
export const monthsUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, monthsRule);

/** Complete weeks, negative if `end` is earlier. */
export const weeksUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, weeksRule);

/** Complete days, negative if `end` is earlier. */
export const daysUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, daysRule);

/** Complete hours, negative if `end` is earlier. */
export const hoursUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, hoursRule);

/** Complete minutes, negative if `end` is earlier. */
export const minutesUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, minutesRule);

/** Complete seconds, negative if `end` is earlier. */
export const secondsUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, secondsRule);

/** Complete milliseconds, negative if `end` is earlier. */
export const millisUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, millisRule);

/** By instant, then by local date-time. */
export const compareTo = (value: OffsetDateTime, other: OffsetDateTime): number =>
  compareMoments(check(value), check(other));

/** By instant alone. */
export const timeLineOrder = (value: OffsetDateTime, other: OffsetDateTime): number =>
  order(check(value), check(other));

export const isBefore = (value: OffsetDateTime, other: OffsetDateTime): boolean => timeLineOrder(value, other) < 0;

export const isAfter = (value: OffsetDateTime, other: OffsetDateTime): boolean => timeLineOrder(value, other) > 0;

export const isEqual = (value: OffsetDateTime, other: OffsetDateTime): boolean => timeLineOrder(value, other) === 0;

export const equals = (value: OffsetDateTime, other: OffsetDateTime): boolean => compareTo(value, other) === 0;

/** Text that always has seconds. Throws for a year outside 0 to 9999, or an offset with seconds. */
export const toRfc3339 = (value: OffsetDateTime): string => printRfc3339(check(value));

export const hashCode = (value: OffsetDateTime): number =>
  LocalDateTime.hashCode(toLocalDateTime(value)) ^ value.offset;

export const toString = (value: OffsetDateTime): string => printMoment(check(value));

export const toLocaleString = (
  value: OffsetDateTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => LocalDateTime.toLocaleString(toLocalDateTime(value), locale, options);
