/**
 * Functions on a time of day with an offset. Arithmetic goes round the clock.
 *
 * @example
 * toString(plusHours(parse('23:15+01:00'), 2)); // '01:15+01:00'
 * @module
 */
import type {
  AmountParts,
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
  tryScanning,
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

/**
 * The time on the clock and its offset in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it
 * reads `Date.now`, so it obeys fake timers.
 */
export function now(source?: TimeSource): OffsetTime {
  const { dateTime, offset } = timeNow(source);
  return { time: dateTime.time, offset };
}

/** Joins a local time and the offset at which it holds. Nothing is converted. */
export function of(time: PlainLocalTime, offset: PlainZoneOffset): OffsetTime;
/**
 * From its parts. The hour is 0 to 23, and there are no leap seconds.
 *
 * @throws DateTimeException if a part is out of range, such as hour 24.
 */
export function of(hour: number, minute: number, second: number, nano: number, offset: PlainZoneOffset): OffsetTime;
export function of(a: number, b: number, second?: number, nano?: number, offset?: PlainZoneOffset): OffsetTime {
  return second === undefined
    ? { time: checkTime(a), offset: checkOffset(b) }
    : { time: LocalTime.of(a, b, second, nano), offset: checkOffset(offset) };
}

/**
 * The time that clocks at an offset show at an instant. It takes no region, so that no zone rules are bundled. For one,
 * start from `fns/zoned-date-time`.
 */
export const ofInstant = (instant: PlainInstant, offset: PlainZoneOffset): OffsetTime =>
  of(LocalTime.ofInstant(instant, offset), offset);

/**
 * Reads ISO 8601 text such as `10:15:30+01:00`.
 *
 * @throws DateTimeParseException for any other text, or a value that does not exist.
 */
export const parse = (text: string): OffsetTime =>
  parseWith(text, () => ({ time: scanTime(), offset: scanOffset(true) }));

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): OffsetTime | undefined => tryScanning(parse, text);

/** How far the local time is ahead of UTC, within ±18:00. */
export const getOffset = (value: OffsetTime): PlainZoneOffset => check(value).offset;

/** The time on the clock alone, without the offset. It is not converted to UTC. */
export const toLocalTime = (value: OffsetTime): PlainLocalTime => check(value).time;

/** Keeps the local time and replaces the offset, so the result is another moment. */
export const withOffsetSameLocal = (value: OffsetTime, offset: PlainZoneOffset): OffsetTime =>
  of(toLocalTime(value), offset);

/** The same moment as clocks at another offset show it, round the clock. */
export const withOffsetSameInstant = (value: OffsetTime, offset: PlainZoneOffset): OffsetTime =>
  of(addToTime(utcNanos(value), checkOffset(offset), NANOS_PER_SECOND), offset);

/** The hour on the clock, from 0 to 23. */
export const getHour = (value: OffsetTime): number => LocalTime.getHour(toLocalTime(value));

/** The minute within the hour, from 0 to 59. */
export const getMinute = (value: OffsetTime): number => LocalTime.getMinute(toLocalTime(value));

/** The second within the minute, from 0 to 59. There are no leap seconds. */
export const getSecond = (value: OffsetTime): number => LocalTime.getSecond(toLocalTime(value));

/** The whole fraction of the second in nanoseconds, from 0 to 999,999,999. Divide by a million for milliseconds. */
export const getNano = (value: OffsetTime): number => LocalTime.getNano(toLocalTime(value));

/**
 * Sets the hour, and keeps the minutes and all else.
 *
 * @throws DateTimeException unless it is 0 to 23.
 */
export const withHour = (value: OffsetTime, hour: number): OffsetTime =>
  withTime(value, LocalTime.withHour(toLocalTime(value), hour));

/**
 * Sets the minute, and keeps the seconds and all else.
 *
 * @throws DateTimeException unless it is 0 to 59.
 */
export const withMinute = (value: OffsetTime, minute: number): OffsetTime =>
  withTime(value, LocalTime.withMinute(toLocalTime(value), minute));

/**
 * Sets the second, and keeps its fraction and all else.
 *
 * @throws DateTimeException unless it is 0 to 59.
 */
export const withSecond = (value: OffsetTime, second: number): OffsetTime =>
  withTime(value, LocalTime.withSecond(toLocalTime(value), second));

/**
 * Sets the whole fraction of the second, in nanoseconds.
 *
 * @throws DateTimeException unless it is 0 to 999,999,999.
 */
export const withNano = (value: OffsetTime, nano: number): OffsetTime =>
  withTime(value, LocalTime.withNano(toLocalTime(value), nano));

/**
 * Rounds the time on the clock down to a whole unit. `DAYS` gives midnight.
 *
 * @throws UnsupportedTemporalTypeException unless the unit divides a day.
 */
export const truncatedTo = (value: OffsetTime, unit: TemporalUnit): OffsetTime =>
  withTime(value, LocalTime.truncatedTo(toLocalTime(value), unit));

/**
 * Later by a duration, round the clock.
 *
 * @throws UnsupportedTemporalTypeException for a period that is not zero.
 */
export function plus(value: OffsetTime, amount: PlainAmount | AmountParts): OffsetTime;
/**
 * Later by a count of a unit up to `HALF_DAYS`, round the clock.
 *
 * @throws UnsupportedTemporalTypeException for days and longer units.
 */
export function plus(value: OffsetTime, amount: Long, unit: TemporalUnit): OffsetTime;
export function plus(value: OffsetTime, amount: PlainAmount | AmountParts | Long, unit?: TemporalUnit): OffsetTime {
  return withTime(value, LocalTime.plus(toLocalTime(value), amount as Long, unit!));
}

/** That many hours later, round the clock: passing midnight loses the day, and is no error. The offset stays. */
export const plusHours = (value: OffsetTime, hours: Long): OffsetTime =>
  withTime(value, LocalTime.plusHours(toLocalTime(value), hours));

/** That many minutes later, round the clock: passing midnight loses the day, and is no error. The offset stays. */
export const plusMinutes = (value: OffsetTime, minutes: Long): OffsetTime =>
  withTime(value, LocalTime.plusMinutes(toLocalTime(value), minutes));

/** That many seconds later, round the clock: passing midnight loses the day, and is no error. The offset stays. */
export const plusSeconds = (value: OffsetTime, seconds: Long): OffsetTime =>
  withTime(value, LocalTime.plusSeconds(toLocalTime(value), seconds));

/** That many nanoseconds later, round the clock: passing midnight loses the day, and is no error. The offset stays. */
export const plusNanos = (value: OffsetTime, nanos: Long): OffsetTime =>
  withTime(value, LocalTime.plusNanos(toLocalTime(value), nanos));

/**
 * Earlier by a duration, round the clock.
 *
 * @throws UnsupportedTemporalTypeException for a period that is not zero.
 */
export function minus(value: OffsetTime, amount: PlainAmount | AmountParts): OffsetTime;
/**
 * Earlier by a count of a unit up to `HALF_DAYS`, round the clock.
 *
 * @throws UnsupportedTemporalTypeException for days and longer units.
 */
export function minus(value: OffsetTime, amount: Long, unit: TemporalUnit): OffsetTime;
export function minus(value: OffsetTime, amount: PlainAmount | AmountParts | Long, unit?: TemporalUnit): OffsetTime {
  return withTime(value, LocalTime.minus(toLocalTime(value), amount as Long, unit!));
}

/** That many hours earlier, round the clock: passing midnight loses the day, and is no error. The offset stays. */
export const minusHours = (value: OffsetTime, hours: Long): OffsetTime =>
  withTime(value, LocalTime.minusHours(toLocalTime(value), hours));

/** That many minutes earlier, round the clock: passing midnight loses the day, and is no error. The offset stays. */
export const minusMinutes = (value: OffsetTime, minutes: Long): OffsetTime =>
  withTime(value, LocalTime.minusMinutes(toLocalTime(value), minutes));

/** That many seconds earlier, round the clock: passing midnight loses the day, and is no error. The offset stays. */
export const minusSeconds = (value: OffsetTime, seconds: Long): OffsetTime =>
  withTime(value, LocalTime.minusSeconds(toLocalTime(value), seconds));

/**
 * That many nanoseconds earlier, round the clock: passing midnight loses the day, and is no error. The offset stays.
 */
export const minusNanos = (value: OffsetTime, nanos: Long): OffsetTime =>
  withTime(value, LocalTime.minusNanos(toLocalTime(value), nanos));

/**
 * Complete units to `end`, negative if that is earlier. Both count as on one day, so it never passes midnight.
 *
 * @throws UnsupportedTemporalTypeException for days and longer units.
 */
export const until = (start: OffsetTime, end: OffsetTime, unit: TemporalUnit): number =>
  countUntil(start, end, ruleOf(unit, TIME));

/** The time and offset on a date, which makes it a moment. */
export const atDate = (value: OffsetTime, date: PlainLocalDate): PlainOffsetDateTime => ({
  dateTime: LocalDate.atTime(date, toLocalTime(value)),
  offset: getOffset(value),
});

/**
 * The Unix timestamp of the time on a date: seconds since 1970-01-01T00:00Z, without the fraction.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
 */
export const toEpochSecond = (value: OffsetTime, date: PlainLocalDate): number =>
  LocalTime.toEpochSecond(toLocalTime(value), date, value.offset);

/** As {@link toEpochSecond}, but exact at any size. */
export const toEpochSecondBigInt = (value: OffsetTime, date: PlainLocalDate): bigint =>
  LocalTime.toEpochSecondBigInt(toLocalTime(value), date, value.offset);

const countUntil = (start: OffsetTime, end: OffsetTime, rule: UnitRule): number =>
  timesBetween(utcNanos(start), utcNanos(end), rule);

/** Complete hours, negative if `end` is earlier. Both count as on one day, so it never passes midnight. */
export const hoursUntil = (start: OffsetTime, end: OffsetTime): number => countUntil(start, end, hoursRule);

/** Complete minutes, negative if `end` is earlier. Both count as on one day, so it never passes midnight. */
export const minutesUntil = (start: OffsetTime, end: OffsetTime): number => countUntil(start, end, minutesRule);

/** Complete seconds, negative if `end` is earlier. Both count as on one day, so it never passes midnight. */
export const secondsUntil = (start: OffsetTime, end: OffsetTime): number => countUntil(start, end, secondsRule);

/** Complete milliseconds, negative if `end` is earlier. Both count as on one day, so it never passes midnight. */
export const millisUntil = (start: OffsetTime, end: OffsetTime): number => countUntil(start, end, millisRule);

/** -1, 0 or 1 by the moment on one shared day, then by the local time. So it is 0 only where `equals` is true. */
export const compareTo = (value: OffsetTime, other: OffsetTime): number =>
  compare(utcNanos(value), utcNanos(other)) || compare(value.time, other.time);

/**
 * Whether the first is strictly earlier by the moment on one shared day, whatever the offsets. `<` does not work on
 * these records.
 */
export const isBefore = (value: OffsetTime, other: OffsetTime): boolean => utcNanos(value) < utcNanos(other);

/**
 * Whether the first is strictly later by the moment on one shared day, whatever the offsets. `>` does not work on these
 * records.
 */
export const isAfter = (value: OffsetTime, other: OffsetTime): boolean => utcNanos(value) > utcNanos(other);

/** Whether both have the same moment on one shared day, whatever their offsets. `equals` also compares those. */
export const isEqual = (value: OffsetTime, other: OffsetTime): boolean => utcNanos(value) === utcNanos(other);

/** Whether the local time and the offset both match. To compare moments, use `isEqual`. */
export const equals = (value: OffsetTime, other: OffsetTime): boolean => compareTo(value, other) === 0;

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (value: OffsetTime): number => LocalTime.hashCode(toLocalTime(value)) ^ value.offset;

/** ISO 8601 text such as `10:15:30+01:00`, which `parse` reads back. Seconds that are zero are left out. */
export const toString = (value: OffsetTime): string => printTime(toLocalTime(value)) + printOffset(value.offset);

/**
 * Text for people, with the options of `Intl.DateTimeFormat`. It shows the value's own fields, whatever the host's
 * zone. The locale is the host's unless given.
 */
export const toLocaleString = (
  value: OffsetTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => LocalTime.toLocaleString(toLocalTime(value), locale, options);
