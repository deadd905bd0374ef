/**
 * Functions on a time of day with an offset. Arithmetic goes round the clock.
 *
 * @example
 * toString(plusHours(parse('23:15+01:00'), 2)); // '01:15+01:00'
 * @module
 */
import {
  addToTime,
  checkOffset,
  checkTime,
  compare,
  localNow,
  NANOS_PER_SECOND,
  parseWith,
  printOffset,
  printTime,
  ruleOf,
  scanOffset,
  scanTime,
  TIME,
  timesBetween,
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
import * as LocalDate from '@t/local/fns/local-date';
import * as LocalTime from '@t/local/fns/local-time';
import { nanosFromUtcMidnight } from '../moment.js';
import { checkOffsetTime as check, type PlainOffsetTime as OffsetTime, type PlainOffsetDateTime } from '../plain.js';
import * as ZoneOffset from './zone-offset.js';

export type { PlainOffsetTime as OffsetTime } from '../plain.js';

export const MIN: OffsetTime = { time: LocalTime.MIN, offset: ZoneOffset.MAX };
export const MAX: OffsetTime = { time: LocalTime.MAX, offset: ZoneOffset.MIN };

function withTime(value: OffsetTime, time: PlainLocalTime): OffsetTime {
  return { time, offset: getOffset(value) };
}

function utcNanos(value: OffsetTime): number {
  return nanosFromUtcMidnight(check(value));
}

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export function now(source?: TimeSource): OffsetTime {
  const { dateTime, offset } = localNow(source);
  return { time: dateTime.time, offset };
}

export function of(time: PlainLocalTime, offset: PlainZoneOffset): OffsetTime;
export function of(hour: number, minute: number, second: number, nano: number, offset: PlainZoneOffset): OffsetTime;
export function of(a: number, b: number, second?: number, nano?: number, offset?: PlainZoneOffset): OffsetTime {
  return second === undefined
    ? { time: checkTime(a), offset: checkOffset(b) }
    : { time: LocalTime.of(a, b, second, nano), offset: checkOffset(offset!) };
}

export function ofInstant(instant: PlainInstant, offset: PlainZoneOffset): OffsetTime {
  return of(LocalTime.ofInstant(instant, offset), offset);
}

/** Reads `10:15:30+01:00`. */
export function parse(text: string): OffsetTime {
  return parseWith(text, () => ({ time: scanTime(), offset: scanOffset(true) }));
}

export function getOffset(value: OffsetTime): PlainZoneOffset {
  return check(value).offset;
}

export function toLocalTime(value: OffsetTime): PlainLocalTime {
  return check(value).time;
}

export function withOffsetSameLocal(value: OffsetTime, offset: PlainZoneOffset): OffsetTime {
  return of(toLocalTime(value), offset);
}

export function withOffsetSameInstant(value: OffsetTime, offset: PlainZoneOffset): OffsetTime {
  return of(addToTime(utcNanos(value), checkOffset(offset), NANOS_PER_SECOND), offset);
}

export function getHour(value: OffsetTime): number {
  return LocalTime.getHour(toLocalTime(value));
}

export function getMinute(value: OffsetTime): number {
  return LocalTime.getMinute(toLocalTime(value));
}

export function getSecond(value: OffsetTime): number {
  return LocalTime.getSecond(toLocalTime(value));
}

export function getNano(value: OffsetTime): number {
  return LocalTime.getNano(toLocalTime(value));
}

export function withHour(value: OffsetTime, hour: number): OffsetTime {
  return withTime(value, LocalTime.withHour(toLocalTime(value), hour));
}

export function withMinute(value: OffsetTime, minute: number): OffsetTime {
  return withTime(value, LocalTime.withMinute(toLocalTime(value), minute));
}

export function withSecond(value: OffsetTime, second: number): OffsetTime {
  return withTime(value, LocalTime.withSecond(toLocalTime(value), second));
}

export function withNano(value: OffsetTime, nano: number): OffsetTime {
  return withTime(value, LocalTime.withNano(toLocalTime(value), nano));
}

export function truncatedTo(value: OffsetTime, unit: TemporalUnit): OffsetTime {
  return withTime(value, LocalTime.truncatedTo(toLocalTime(value), unit));
}

export function plus(value: OffsetTime, amount: PlainAmount): OffsetTime;
export function plus(value: OffsetTime, amount: Long, unit: TemporalUnit): OffsetTime;
export function plus(value: OffsetTime, amount: PlainAmount | Long, unit?: TemporalUnit): OffsetTime {
  return withTime(value, LocalTime.plus(toLocalTime(value), amount as Long, unit!));
}

export function plusHours(value: OffsetTime, hours: Long): OffsetTime {
  return withTime(value, LocalTime.plusHours(toLocalTime(value), hours));
}

export function plusMinutes(value: OffsetTime, minutes: Long): OffsetTime {
  return withTime(value, LocalTime.plusMinutes(toLocalTime(value), minutes));
}

export function plusSeconds(value: OffsetTime, seconds: Long): OffsetTime {
  return withTime(value, LocalTime.plusSeconds(toLocalTime(value), seconds));
}

export function plusNanos(value: OffsetTime, nanos: Long): OffsetTime {
  return withTime(value, LocalTime.plusNanos(toLocalTime(value), nanos));
}

export function minus(value: OffsetTime, amount: PlainAmount): OffsetTime;
export function minus(value: OffsetTime, amount: Long, unit: TemporalUnit): OffsetTime;
export function minus(value: OffsetTime, amount: PlainAmount | Long, unit?: TemporalUnit): OffsetTime {
  return withTime(value, LocalTime.minus(toLocalTime(value), amount as Long, unit!));
}

export function minusHours(value: OffsetTime, hours: Long): OffsetTime {
  return withTime(value, LocalTime.minusHours(toLocalTime(value), hours));
}

export function minusMinutes(value: OffsetTime, minutes: Long): OffsetTime {
  return withTime(value, LocalTime.minusMinutes(toLocalTime(value), minutes));
}

export function minusSeconds(value: OffsetTime, seconds: Long): OffsetTime {
  return withTime(value, LocalTime.minusSeconds(toLocalTime(value), seconds));
}

export function minusNanos(value: OffsetTime, nanos: Long): OffsetTime {
  return withTime(value, LocalTime.minusNanos(toLocalTime(value), nanos));
}

export function until(start: OffsetTime, end: OffsetTime, unit: TemporalUnit): number {
  return timesBetween(utcNanos(start), utcNanos(end), ruleOf(unit, TIME));
}

export function atDate(value: OffsetTime, date: PlainLocalDate): PlainOffsetDateTime {
  return { dateTime: LocalDate.atTime(date, toLocalTime(value)), offset: getOffset(value) };
}

export function toEpochSecond(value: OffsetTime, date: PlainLocalDate): number {
  return LocalTime.toEpochSecond(toLocalTime(value), date, value.offset);
}

export function toEpochSecondBigInt(value: OffsetTime, date: PlainLocalDate): bigint {
  return LocalTime.toEpochSecondBigInt(toLocalTime(value), date, value.offset);
}

/** By instant on one shared day, then by local time. */
export function compareTo(value: OffsetTime, other: OffsetTime): number {
  return compare(utcNanos(value), utcNanos(other)) || compare(value.time, other.time);
}

export function isBefore(value: OffsetTime, other: OffsetTime): boolean {
  return utcNanos(value) < utcNanos(other);
}

export function isAfter(value: OffsetTime, other: OffsetTime): boolean {
  return utcNanos(value) > utcNanos(other);
}

export function isEqual(value: OffsetTime, other: OffsetTime): boolean {
  return utcNanos(value) === utcNanos(other);
}

export function equals(value: OffsetTime, other: OffsetTime): boolean {
  return compareTo(value, other) === 0;
}

export function hashCode(value: OffsetTime): number {
  return LocalTime.hashCode(toLocalTime(value)) ^ value.offset;
}

export function toString(value: OffsetTime): string {
  return printTime(toLocalTime(value)) + printOffset(value.offset);
}

export function toLocaleString(
  value: OffsetTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string {
  return LocalTime.toLocaleString(toLocalTime(value), locale, options);
}
