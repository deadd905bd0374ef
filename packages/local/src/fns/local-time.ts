/**
 * Functions on a time of day, which is its nano-of-day. Arithmetic goes round the clock.
 *
 * @example
 * toString(plusMinutes(parse('23:15:30'), 90)); // '00:45:30'
 * @module
 */
import {
  addToTime,
  checkTime as check,
  checkDate,
  checkInstant,
  checkNano,
  checkOffset,
  checkRange,
  compare,
  epochSecondOf,
  hashLong,
  instantAt,
  localNow,
  move,
  nanoOfSecond,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  parseWith,
  placeOf,
  printTime,
  ruleOf,
  scanTime,
  SECONDS_PER_DAY,
  stepTime,
  TIME,
  timeOf,
  timesBetween,
  toLocaleText,
  toNumber,
  truncateNanos,
  withPlace,
  type Locale,
  type PlainLocalTime as LocalTime,
  type Long,
  type PlainAmount,
  type PlainInstant,
  type PlainLocalDate,
  type PlainLocalDateTime,
  type PlainZoneOffset,
  type TemporalUnit,
  type TimeSource,
} from '@t/core/internal';

export type { PlainLocalTime as LocalTime } from '@t/core';

export const MIN = 0 as LocalTime;
export const MAX = 86_399_999_999_999 as LocalTime;
export const MIDNIGHT = 0 as LocalTime;
export const NOON = 43_200e9 as LocalTime;

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export function now(source?: TimeSource): LocalTime {
  return localNow(source).dateTime.time;
}

export function of(hour: number, minute: number, second = 0, nano = 0): LocalTime {
  return timeOf(hour, minute, second, nano);
}

export function ofSecondOfDay(second: Long): LocalTime {
  return (checkRange(second, 'SecondOfDay', 0, SECONDS_PER_DAY - 1) * NANOS_PER_SECOND) as LocalTime;
}

export function ofNanoOfDay(nano: Long): LocalTime {
  return check(nano);
}

export function ofInstant(instant: PlainInstant, offset: PlainZoneOffset): LocalTime {
  return addToTime(checkInstant(instant).nanoOfDay, checkOffset(offset), NANOS_PER_SECOND);
}

/** Reads `10:15`, `10:15:30` or `10:15:30.123456789`. */
export function parse(text: string): LocalTime {
  return parseWith(text, scanTime);
}

export function getHour(time: LocalTime): number {
  return placeOf(check(time), NANOS_PER_HOUR, 24);
}

export function getMinute(time: LocalTime): number {
  return placeOf(check(time), NANOS_PER_MINUTE, 60);
}

export function getSecond(time: LocalTime): number {
  return placeOf(check(time), NANOS_PER_SECOND, 60);
}

export function getNano(time: LocalTime): number {
  return nanoOfSecond(check(time));
}

export function withHour(time: LocalTime, hour: number): LocalTime {
  return withPlace(check(time), NANOS_PER_HOUR, 24, checkRange(hour, 'HourOfDay', 0, 23));
}

export function withMinute(time: LocalTime, minute: number): LocalTime {
  return withPlace(check(time), NANOS_PER_MINUTE, 60, checkRange(minute, 'MinuteOfHour', 0, 59));
}

export function withSecond(time: LocalTime, second: number): LocalTime {
  return withPlace(check(time), NANOS_PER_SECOND, 60, checkRange(second, 'SecondOfMinute', 0, 59));
}

export function withNano(time: LocalTime, nano: number): LocalTime {
  return withPlace(check(time), 1, NANOS_PER_SECOND, checkNano(nano));
}

/** @throws UnsupportedTemporalTypeException unless the unit divides a day. */
export function truncatedTo(time: LocalTime, unit: TemporalUnit): LocalTime {
  return truncateNanos(check(time), unit);
}

export function plus(time: LocalTime, amount: PlainAmount): LocalTime;
export function plus(time: LocalTime, amount: Long, unit: TemporalUnit): LocalTime;
export function plus(time: LocalTime, amount: PlainAmount | Long, unit?: TemporalUnit): LocalTime {
  return move(stepTime, TIME, check(time), amount, unit, 1);
}

export function plusHours(time: LocalTime, hours: Long): LocalTime {
  return addToTime(check(time), hours, NANOS_PER_HOUR);
}

export function plusMinutes(time: LocalTime, minutes: Long): LocalTime {
  return addToTime(check(time), minutes, NANOS_PER_MINUTE);
}

export function plusSeconds(time: LocalTime, seconds: Long): LocalTime {
  return addToTime(check(time), seconds, NANOS_PER_SECOND);
}

export function plusNanos(time: LocalTime, nanos: Long): LocalTime {
  return addToTime(check(time), nanos, 1);
}

export function minus(time: LocalTime, amount: PlainAmount): LocalTime;
export function minus(time: LocalTime, amount: Long, unit: TemporalUnit): LocalTime;
export function minus(time: LocalTime, amount: PlainAmount | Long, unit?: TemporalUnit): LocalTime {
  return move(stepTime, TIME, check(time), amount, unit, -1);
}

export function minusHours(time: LocalTime, hours: Long): LocalTime {
  return addToTime(check(time), hours, -NANOS_PER_HOUR);
}

export function minusMinutes(time: LocalTime, minutes: Long): LocalTime {
  return addToTime(check(time), minutes, -NANOS_PER_MINUTE);
}

export function minusSeconds(time: LocalTime, seconds: Long): LocalTime {
  return addToTime(check(time), seconds, -NANOS_PER_SECOND);
}

export function minusNanos(time: LocalTime, nanos: Long): LocalTime {
  return addToTime(check(time), nanos, -1);
}

export function until(start: LocalTime, end: LocalTime, unit: TemporalUnit): number {
  return timesBetween(check(start), check(end), ruleOf(unit, TIME));
}

export function atDate(time: LocalTime, date: PlainLocalDate): PlainLocalDateTime {
  return { date: checkDate(date), time: check(time) };
}

export function toSecondOfDay(time: LocalTime): number {
  return Math.floor(check(time) / NANOS_PER_SECOND);
}

export function toNanoOfDay(time: LocalTime): number {
  return check(time);
}

function epochSecond(time: LocalTime, date: PlainLocalDate, offset: PlainZoneOffset): Long {
  return epochSecondOf(instantAt(atDate(time, date), checkOffset(offset)));
}

export function toEpochSecond(time: LocalTime, date: PlainLocalDate, offset: PlainZoneOffset): number {
  return toNumber(epochSecond(time, date, offset), 'toEpochSecond');
}

export function toEpochSecondBigInt(time: LocalTime, date: PlainLocalDate, offset: PlainZoneOffset): bigint {
  return BigInt(epochSecond(time, date, offset));
}

export function compareTo(time: LocalTime, other: LocalTime): number {
  return compare(check(time), check(other));
}

export function isBefore(time: LocalTime, other: LocalTime): boolean {
  return check(time) < check(other);
}

export function isAfter(time: LocalTime, other: LocalTime): boolean {
  return check(time) > check(other);
}

export function equals(time: LocalTime, other: LocalTime): boolean {
  return check(time) === check(other);
}

export function hashCode(time: LocalTime): number {
  return hashLong(check(time));
}

/** The shortest of `10:15`, `10:15:30` and a fraction of 3, 6 or 9 digits. */
export function toString(time: LocalTime): string {
  return printTime(check(time));
}

export function toLocaleString(
  time: LocalTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string {
  return toLocaleText({ _parts: TIME, _time: check(time) }, locale, options);
}
