/**
 * Functions on a time of day with an offset. Arithmetic goes round the clock.
 *
 * @example
 * toString(plusHours(parse('23:15+01:00'), 2)); // '01:15+01:00'
 * @module
 */
import type {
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
  addToTime,
  checkOffset,
  checkTime,
  compare,
  hoursRule,
  millisRule,
  minutesRule,
  NANOS_PER_SECOND,
  parseWith,
  printOffset,
  printTime,
  ruleOf,
  scanOffset,
  scanTime,
  secondsRule,
  TIME,
  timeNow,
  timesBetween,
  tryParsing,
  type UnitRule,
} from '@t/core/internal';
import * as LocalDate from '@t/local/fns/local-date';
import * as LocalTime from '@t/local/fns/local-time';
import { nanosFromUtcMidnight } from '../rules/moment.js';
import {
  checkOffsetTime as check,
  type PlainOffsetTime as OffsetTime,
  type PlainOffsetDateTime,
} from '../rules/plain-values.js';
import * as ZoneOffset from './zone-offset.js';

export type { PlainOffsetTime as OffsetTime } from '../rules/plain-values.js';

export const MIN: OffsetTime = { time: LocalTime.MIN, offset: ZoneOffset.MAX };
export const MAX: OffsetTime = { time: LocalTime.MAX, offset: ZoneOffset.MIN };

const withTime = (value: OffsetTime, time: PlainLocalTime): OffsetTime => ({ time, offset: getOffset(value) });

const utcNanos = (value: OffsetTime): number => nanosFromUtcMidnight(check(value));

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export function now(source?: TimeSource): OffsetTime {
  const { dateTime, offset } = timeNow(source);
  return { time: dateTime.time, offset };
}

export function of(time: PlainLocalTime, offset: PlainZoneOffset): OffsetTime;
export function of(hour: number, minute: number, second: number, nano: number, offset: PlainZoneOffset): OffsetTime;
export function of(a: number, b: number, second?: number, nano?: number, offset?: PlainZoneOffset): OffsetTime {
  return second === undefined
    ? { time: checkTime(a), offset: checkOffset(b) }
    : { time: LocalTime.of(a, b, second, nano), offset: checkOffset(offset) };
}

export const ofInstant = (instant: PlainInstant, offset: PlainZoneOffset): OffsetTime =>
  of(LocalTime.ofInstant(instant, offset), offset);

/** Reads `10:15:30+01:00`. */
export const parse = (text: string): OffsetTime =>
  parseWith(text, () => ({ time: scanTime(), offset: scanOffset(true) }));

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): OffsetTime | undefined => tryParsing(parse, text);

export const getOffset = (value: OffsetTime): PlainZoneOffset => check(value).offset;

export const toLocalTime = (value: OffsetTime): PlainLocalTime => check(value).time;

export const withOffsetSameLocal = (value: OffsetTime, offset: PlainZoneOffset): OffsetTime =>
  of(toLocalTime(value), offset);

export const withOffsetSameInstant = (value: OffsetTime, offset: PlainZoneOffset): OffsetTime =>
  of(addToTime(utcNanos(value), checkOffset(offset), NANOS_PER_SECOND), offset);

export const getHour = (value: OffsetTime): number => LocalTime.getHour(toLocalTime(value));

export const getMinute = (value: OffsetTime): number => LocalTime.getMinute(toLocalTime(value));

export const getSecond = (value: OffsetTime): number => LocalTime.getSecond(toLocalTime(value));

export const getNano = (value: OffsetTime): number => LocalTime.getNano(toLocalTime(value));

export const withHour = (value: OffsetTime, hour: number): OffsetTime =>
  withTime(value, LocalTime.withHour(toLocalTime(value), hour));

export const withMinute = (value: OffsetTime, minute: number): OffsetTime =>
  withTime(value, LocalTime.withMinute(toLocalTime(value), minute));

export const withSecond = (value: OffsetTime, second: number): OffsetTime =>
  withTime(value, LocalTime.withSecond(toLocalTime(value), second));

export const withNano = (value: OffsetTime, nano: number): OffsetTime =>
  withTime(value, LocalTime.withNano(toLocalTime(value), nano));

export const truncatedTo = (value: OffsetTime, unit: TemporalUnit): OffsetTime =>
  withTime(value, LocalTime.truncatedTo(toLocalTime(value), unit));

export function plus(value: OffsetTime, amount: PlainAmount): OffsetTime;
export function plus(value: OffsetTime, amount: Long, unit: TemporalUnit): OffsetTime;
export function plus(value: OffsetTime, amount: PlainAmount | Long, unit?: TemporalUnit): OffsetTime {
  return withTime(value, LocalTime.plus(toLocalTime(value), amount as Long, unit!));
}

export const plusHours = (value: OffsetTime, hours: Long): OffsetTime =>
  withTime(value, LocalTime.plusHours(toLocalTime(value), hours));

export const plusMinutes = (value: OffsetTime, minutes: Long): OffsetTime =>
  withTime(value, LocalTime.plusMinutes(toLocalTime(value), minutes));

export const plusSeconds = (value: OffsetTime, seconds: Long): OffsetTime =>
  withTime(value, LocalTime.plusSeconds(toLocalTime(value), seconds));

export const plusNanos = (value: OffsetTime, nanos: Long): OffsetTime =>
  withTime(value, LocalTime.plusNanos(toLocalTime(value), nanos));

export function minus(value: OffsetTime, amount: PlainAmount): OffsetTime;
export function minus(value: OffsetTime, amount: Long, unit: TemporalUnit): OffsetTime;
export function minus(value: OffsetTime, amount: PlainAmount | Long, unit?: TemporalUnit): OffsetTime {
  return withTime(value, LocalTime.minus(toLocalTime(value), amount as Long, unit!));
}

export const minusHours = (value: OffsetTime, hours: Long): OffsetTime =>
  withTime(value, LocalTime.minusHours(toLocalTime(value), hours));

export const minusMinutes = (value: OffsetTime, minutes: Long): OffsetTime =>
  withTime(value, LocalTime.minusMinutes(toLocalTime(value), minutes));

export const minusSeconds = (value: OffsetTime, seconds: Long): OffsetTime =>
  withTime(value, LocalTime.minusSeconds(toLocalTime(value), seconds));

export const minusNanos = (value: OffsetTime, nanos: Long): OffsetTime =>
  withTime(value, LocalTime.minusNanos(toLocalTime(value), nanos));

export const until = (start: OffsetTime, end: OffsetTime, unit: TemporalUnit): number =>
  countUntil(start, end, ruleOf(unit, TIME));

export const atDate = (value: OffsetTime, date: PlainLocalDate): PlainOffsetDateTime => ({
  dateTime: LocalDate.atTime(date, toLocalTime(value)),
  offset: getOffset(value),
});

export const toEpochSecond = (value: OffsetTime, date: PlainLocalDate): number =>
  LocalTime.toEpochSecond(toLocalTime(value), date, value.offset);

export const toEpochSecondBigInt = (value: OffsetTime, date: PlainLocalDate): bigint =>
  LocalTime.toEpochSecondBigInt(toLocalTime(value), date, value.offset);

const countUntil = (start: OffsetTime, end: OffsetTime, rule: UnitRule): number =>
  timesBetween(utcNanos(start), utcNanos(end), rule);

/** Complete hours, negative if `end` is earlier. */
export const hoursUntil = (start: OffsetTime, end: OffsetTime): number => countUntil(start, end, hoursRule);

/** Complete minutes, negative if `end` is earlier. */
export const minutesUntil = (start: OffsetTime, end: OffsetTime): number => countUntil(start, end, minutesRule);

/** Complete seconds, negative if `end` is earlier. */
export const secondsUntil = (start: OffsetTime, end: OffsetTime): number => countUntil(start, end, secondsRule);

/** Complete milliseconds, negative if `end` is earlier. */
export const millisUntil = (start: OffsetTime, end: OffsetTime): number => countUntil(start, end, millisRule);

/** By instant on one shared day, then by local time. */
export const compareTo = (value: OffsetTime, other: OffsetTime): number =>
  compare(utcNanos(value), utcNanos(other)) || compare(value.time, other.time);

export const isBefore = (value: OffsetTime, other: OffsetTime): boolean => utcNanos(value) < utcNanos(other);

export const isAfter = (value: OffsetTime, other: OffsetTime): boolean => utcNanos(value) > utcNanos(other);

export const isEqual = (value: OffsetTime, other: OffsetTime): boolean => utcNanos(value) === utcNanos(other);

export const equals = (value: OffsetTime, other: OffsetTime): boolean => compareTo(value, other) === 0;

export const hashCode = (value: OffsetTime): number => LocalTime.hashCode(toLocalTime(value)) ^ value.offset;

export const toString = (value: OffsetTime): string => printTime(toLocalTime(value)) + printOffset(value.offset);

export const toLocaleString = (
  value: OffsetTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => LocalTime.toLocaleString(toLocalTime(value), locale, options);
