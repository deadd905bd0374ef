/**
 * Functions on a date and time in a zone, which is given by its ID. Days and longer units move the local time;
 * hours and shorter ones move the instant. A local time in a gap moves later by the gap's length,
 * and in an overlap keeps its offset if it can, or else takes the earlier one.
 *
 * @example
 * toString(plusDays(parse('2024-03-30T12:00+01:00[Europe/Paris]'), 1)); // '2024-03-31T12:00+02:00[Europe/Paris]'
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
} from '@t/core';
import {
  accept,
  checkDateTime,
  checkInstant,
  checkOffset,
  DATE_TIME,
  daysRule,
  epochSecondOf,
  expect,
  hoursRule,
  instantAt,
  millisRule,
  minutesRule,
  monthsRule,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  parseWith,
  position,
  printOffset,
  reject,
  ruleOf,
  scanDateTime,
  scanOffset,
  secondsRule,
  skip,
  systemInstant,
  toBigInt,
  toLocaleText,
  toNumber,
  tryParsing,
  weeksRule,
  yearsRule,
  type UnitRule,
} from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth } from '@t/local';
import * as LocalDate from '@t/local/fns/local-date';
import * as LocalDateTime from '@t/local/fns/local-date-time';
import {
  addOnTimeLine,
  atOverlap,
  printZoned,
  resolveLocal,
  resolveStrict,
  zonedAt,
  zonedBetween,
  type Zone,
} from '../rules/any-zone.js';
import { compareMoments, instantOf, timeLineOrder as order, printRfc3339 } from '../rules/moment.js';
import {
  checkZoned as check,
  type PlainOffsetDateTime,
  type PlainZonedDateTime as ZonedDateTime,
} from '../rules/plain-values.js';
import { startOfDay } from '../rules/transitions.js';
import { zoneOf } from '../rules/zone-lookup.js';
import { compareIds, hashZoned, moveZoned } from '../rules/zoned-arithmetic.js';
import { systemDefault } from './zone-id.js';

export type { PlainZonedDateTime as ZonedDateTime } from '../rules/plain-values.js';

function rulesOf(value: ZonedDateTime): Zone {
  return zoneOf(check(value).zone);
}

function withDateTime(value: ZonedDateTime, dateTime: PlainLocalDateTime): ZonedDateTime {
  return resolveLocal(zoneOf(value.zone), dateTime, value.offset);
}

export function now(zone: string = systemDefault()): ZonedDateTime {
  return ofInstant(systemInstant(), zone);
}

export function of(dateTime: PlainLocalDateTime, zone: string): ZonedDateTime;
export function of(date: PlainLocalDate, time: PlainLocalTime, zone: string): ZonedDateTime;
export function of(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  nano: number,
  zone: string,
): ZonedDateTime;
export function of(...parts: unknown[]): ZonedDateTime {
  const zone = parts.pop() as string;
  return ofLocal(
    parts.length === 1
      ? (parts[0] as PlainLocalDateTime)
      : LocalDateTime.of(...(parts as [PlainLocalDate, PlainLocalTime])),
    zone,
  );
}

export function ofLocal(
  dateTime: PlainLocalDateTime,
  zone: string,
  preferredOffset?: PlainZoneOffset | null,
): ZonedDateTime {
  return resolveLocal(
    zoneOf(zone),
    checkDateTime(dateTime),
    preferredOffset == null ? undefined : checkOffset(preferredOffset),
  );
}

export function ofInstant(instant: PlainInstant, zone: string): ZonedDateTime;
export function ofInstant(dateTime: PlainLocalDateTime, offset: PlainZoneOffset, zone: string): ZonedDateTime;
export function ofInstant(
  first: PlainInstant | PlainLocalDateTime,
  second: string | PlainZoneOffset,
  zone?: string,
): ZonedDateTime {
  if (zone === undefined) return zonedAt(zoneOf(second as string), checkInstant(first as PlainInstant));
  return zonedAt(zoneOf(zone), LocalDateTime.toInstant(first as PlainLocalDateTime, second as PlainZoneOffset));
}

/** @throws DateTimeException unless the zone has that offset at that local time. */
export function ofStrict(dateTime: PlainLocalDateTime, offset: PlainZoneOffset, zone: string): ZonedDateTime {
  return resolveStrict(zoneOf(zone), checkDateTime(dateTime), checkOffset(offset));
}

/** The first moment of a date: what the classes call `date.atStartOfDay(zone)`. */
export function ofStartOfDay(date: PlainLocalDate, zone: string): ZonedDateTime {
  return startOfDay(zoneOf(zone), LocalDate.atStartOfDay(date));
}

/** Reads `2007-12-03T10:15:30+01:00[Europe/Paris]`. As in the JDK, the offset fixes the instant even where the zone has another. */
export function parse(text: string): ZonedDateTime {
  return parseWith(text, () => {
    const dateTime = scanDateTime();
    const offset = scanOffset();
    if (!accept('[')) return { dateTime, offset, zone: printOffset(offset) };
    const [id] = /^[^\]]{0,64}/.exec(text.slice(position()))!;
    if (/^(UTC?|GMT)?[+-](?!\d\d:)/.test(id)) reject('an offset such as +01:00');
    skip(id.length);
    expect(']');
    return zonedAt(zoneOf(id), instantAt(dateTime, offset));
  });
}

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): ZonedDateTime | undefined => tryParsing(parse, text);

export function getZone(value: ZonedDateTime): string {
  return check(value).zone;
}

export function getOffset(value: ZonedDateTime): PlainZoneOffset {
  return check(value).offset;
}

export function toLocalDateTime(value: ZonedDateTime): PlainLocalDateTime {
  return check(value).dateTime;
}

export function toLocalDate(value: ZonedDateTime): PlainLocalDate {
  return toLocalDateTime(value).date;
}

export function toLocalTime(value: ZonedDateTime): PlainLocalTime {
  return toLocalDateTime(value).time;
}

export function toInstant(value: ZonedDateTime): PlainInstant {
  return instantOf(check(value));
}

export function toEpochSecond(value: ZonedDateTime): number {
  return toNumber(epochSecondOf(toInstant(value)), 'toEpochSecond');
}

export function toEpochSecondBigInt(value: ZonedDateTime): bigint {
  return BigInt(epochSecondOf(toInstant(value)));
}

export function getYear(value: ZonedDateTime): number {
  return LocalDateTime.getYear(toLocalDateTime(value));
}

export function getMonthValue(value: ZonedDateTime): number {
  return LocalDateTime.getMonthValue(toLocalDateTime(value));
}

export function getMonth(value: ZonedDateTime): PlainMonth {
  return LocalDateTime.getMonth(toLocalDateTime(value));
}

export function getDayOfMonth(value: ZonedDateTime): number {
  return LocalDateTime.getDayOfMonth(toLocalDateTime(value));
}

export function getDayOfYear(value: ZonedDateTime): number {
  return LocalDateTime.getDayOfYear(toLocalDateTime(value));
}

export function getDayOfWeek(value: ZonedDateTime): PlainDayOfWeek {
  return LocalDateTime.getDayOfWeek(toLocalDateTime(value));
}

export function getHour(value: ZonedDateTime): number {
  return LocalDateTime.getHour(toLocalDateTime(value));
}

export function getMinute(value: ZonedDateTime): number {
  return LocalDateTime.getMinute(toLocalDateTime(value));
}

export function getSecond(value: ZonedDateTime): number {
  return LocalDateTime.getSecond(toLocalDateTime(value));
}

export function getNano(value: ZonedDateTime): number {
  return LocalDateTime.getNano(toLocalDateTime(value));
}

export function toOffsetDateTime(value: ZonedDateTime): PlainOffsetDateTime {
  return { dateTime: toLocalDateTime(value), offset: getOffset(value) };
}

export function withEarlierOffsetAtOverlap(value: ZonedDateTime): ZonedDateTime {
  return atOverlap(rulesOf(value), check(value), 0);
}

export function withLaterOffsetAtOverlap(value: ZonedDateTime): ZonedDateTime {
  return atOverlap(rulesOf(value), check(value), -1);
}

export function withZoneSameLocal(value: ZonedDateTime, zone: string): ZonedDateTime {
  return ofLocal(toLocalDateTime(value), zone, value.offset);
}

export function withZoneSameInstant(value: ZonedDateTime, zone: string): ZonedDateTime {
  return zonedAt(zoneOf(zone), toInstant(value));
}

export function withFixedOffsetZone(value: ZonedDateTime): ZonedDateTime {
  return { ...check(value), zone: printOffset(value.offset) };
}

export function withYear(value: ZonedDateTime, year: number): ZonedDateTime {
  return withDateTime(value, LocalDateTime.withYear(toLocalDateTime(value), year));
}

export function withMonth(value: ZonedDateTime, month: number): ZonedDateTime {
  return withDateTime(value, LocalDateTime.withMonth(toLocalDateTime(value), month));
}

export function withDayOfMonth(value: ZonedDateTime, dayOfMonth: number): ZonedDateTime {
  return withDateTime(value, LocalDateTime.withDayOfMonth(toLocalDateTime(value), dayOfMonth));
}

export function withDayOfYear(value: ZonedDateTime, dayOfYear: number): ZonedDateTime {
  return withDateTime(value, LocalDateTime.withDayOfYear(toLocalDateTime(value), dayOfYear));
}

export function withHour(value: ZonedDateTime, hour: number): ZonedDateTime {
  return withDateTime(value, LocalDateTime.withHour(toLocalDateTime(value), hour));
}

export function withMinute(value: ZonedDateTime, minute: number): ZonedDateTime {
  return withDateTime(value, LocalDateTime.withMinute(toLocalDateTime(value), minute));
}

export function withSecond(value: ZonedDateTime, second: number): ZonedDateTime {
  return withDateTime(value, LocalDateTime.withSecond(toLocalDateTime(value), second));
}

export function withNano(value: ZonedDateTime, nano: number): ZonedDateTime {
  return withDateTime(value, LocalDateTime.withNano(toLocalDateTime(value), nano));
}

export function truncatedTo(value: ZonedDateTime, unit: TemporalUnit): ZonedDateTime {
  return withDateTime(value, LocalDateTime.truncatedTo(toLocalDateTime(value), unit));
}

export function plus(value: ZonedDateTime, amount: PlainAmount): ZonedDateTime;
export function plus(value: ZonedDateTime, amount: Long, unit: TemporalUnit): ZonedDateTime;
export function plus(value: ZonedDateTime, amount: PlainAmount | Long, unit?: TemporalUnit): ZonedDateTime {
  return moveZoned(rulesOf(value), check(value), amount, unit, 1);
}

export function plusYears(value: ZonedDateTime, years: Long): ZonedDateTime {
  return withDateTime(value, LocalDateTime.plusYears(toLocalDateTime(value), years));
}

export function plusMonths(value: ZonedDateTime, months: Long): ZonedDateTime {
  return withDateTime(value, LocalDateTime.plusMonths(toLocalDateTime(value), months));
}

export function plusWeeks(value: ZonedDateTime, weeks: Long): ZonedDateTime {
  return withDateTime(value, LocalDateTime.plusWeeks(toLocalDateTime(value), weeks));
}

export function plusDays(value: ZonedDateTime, days: Long): ZonedDateTime {
  return withDateTime(value, LocalDateTime.plusDays(toLocalDateTime(value), days));
}

export function plusHours(value: ZonedDateTime, hours: Long): ZonedDateTime {
  return addOnTimeLine(rulesOf(value), value, hours, NANOS_PER_HOUR);
}

export function plusMinutes(value: ZonedDateTime, minutes: Long): ZonedDateTime {
  return addOnTimeLine(rulesOf(value), value, minutes, NANOS_PER_MINUTE);
}

export function plusSeconds(value: ZonedDateTime, seconds: Long): ZonedDateTime {
  return addOnTimeLine(rulesOf(value), value, seconds, NANOS_PER_SECOND);
}

export function plusNanos(value: ZonedDateTime, nanos: Long): ZonedDateTime {
  return addOnTimeLine(rulesOf(value), value, nanos, 1);
}

export function minus(value: ZonedDateTime, amount: PlainAmount): ZonedDateTime;
export function minus(value: ZonedDateTime, amount: Long, unit: TemporalUnit): ZonedDateTime;
export function minus(value: ZonedDateTime, amount: PlainAmount | Long, unit?: TemporalUnit): ZonedDateTime {
  return moveZoned(rulesOf(value), check(value), amount, unit, -1);
}

export function minusYears(value: ZonedDateTime, years: Long): ZonedDateTime {
  return withDateTime(value, LocalDateTime.minusYears(toLocalDateTime(value), years));
}

export function minusMonths(value: ZonedDateTime, months: Long): ZonedDateTime {
  return withDateTime(value, LocalDateTime.minusMonths(toLocalDateTime(value), months));
}

export function minusWeeks(value: ZonedDateTime, weeks: Long): ZonedDateTime {
  return withDateTime(value, LocalDateTime.minusWeeks(toLocalDateTime(value), weeks));
}

export function minusDays(value: ZonedDateTime, days: Long): ZonedDateTime {
  return withDateTime(value, LocalDateTime.minusDays(toLocalDateTime(value), days));
}

export function minusHours(value: ZonedDateTime, hours: Long): ZonedDateTime {
  return addOnTimeLine(rulesOf(value), value, hours, -NANOS_PER_HOUR);
}

export function minusMinutes(value: ZonedDateTime, minutes: Long): ZonedDateTime {
  return addOnTimeLine(rulesOf(value), value, minutes, -NANOS_PER_MINUTE);
}

export function minusSeconds(value: ZonedDateTime, seconds: Long): ZonedDateTime {
  return addOnTimeLine(rulesOf(value), value, seconds, -NANOS_PER_SECOND);
}

export function minusNanos(value: ZonedDateTime, nanos: Long): ZonedDateTime {
  return addOnTimeLine(rulesOf(value), value, nanos, -1);
}

export function until(start: ZonedDateTime, end: ZonedDateTime, unit: TemporalUnit): number {
  return countUntil(start, end, ruleOf(unit, DATE_TIME));
}

export function untilBigInt(start: ZonedDateTime, end: ZonedDateTime, unit: TemporalUnit): bigint {
  return toBigInt(zonedBetween(rulesOf(start), start, check(end), ruleOf(unit, DATE_TIME)));
}

const countUntil = (start: ZonedDateTime, end: ZonedDateTime, rule: UnitRule): number =>
  toNumber(zonedBetween(rulesOf(start), start, check(end), rule), 'until');

/** Complete years, negative if `end` is earlier. */
export const yearsUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, yearsRule);

/** Complete months, negative if `end` is earlier. */
export const monthsUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, monthsRule);

/** Complete weeks, negative if `end` is earlier. */
export const weeksUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, weeksRule);

/** Complete days on the calendar of the start's zone, negative if `end` is earlier. */
export const daysUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, daysRule);

/** Complete hours, negative if `end` is earlier. */
export const hoursUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, hoursRule);

/** Complete minutes, negative if `end` is earlier. */
export const minutesUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, minutesRule);

/** Complete seconds, negative if `end` is earlier. */
export const secondsUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, secondsRule);

/** Complete milliseconds, negative if `end` is earlier. */
export const millisUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, millisRule);

/** By instant, then by local date-time, then by zone ID. */
export function compareTo(value: ZonedDateTime, other: ZonedDateTime): number {
  return compareMoments(check(value), check(other)) || compareIds(value.zone, other.zone);
}

/** By instant alone. */
export function timeLineOrder(value: ZonedDateTime, other: ZonedDateTime): number {
  return order(check(value), check(other));
}

export function isBefore(value: ZonedDateTime, other: ZonedDateTime): boolean {
  return timeLineOrder(value, other) < 0;
}

export function isAfter(value: ZonedDateTime, other: ZonedDateTime): boolean {
  return timeLineOrder(value, other) > 0;
}

export function isEqual(value: ZonedDateTime, other: ZonedDateTime): boolean {
  return timeLineOrder(value, other) === 0;
}

export function equals(value: ZonedDateTime, other: ZonedDateTime): boolean {
  return compareTo(value, other) === 0;
}

/** Text that always has seconds. Throws for a year outside 0 to 9999, or an offset with seconds. */
export function toRfc3339(value: ZonedDateTime): string {
  return printRfc3339(check(value));
}

export function hashCode(value: ZonedDateTime): number {
  return hashZoned(check(value), value.zone);
}

export function toString(value: ZonedDateTime): string {
  return printZoned(check(value), value.zone);
}

export function toLocaleString(
  value: ZonedDateTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string {
  const { isFixed, id } = rulesOf(value);
  return toLocaleText(
    {
      _parts: DATE_TIME,
      _date: value.dateTime.date,
      _time: value.dateTime.time,
      _offset: value.offset,
      _instant: instantOf(value),
      _regionId: isFixed ? undefined : id,
    },
    locale,
    options,
  );
}
