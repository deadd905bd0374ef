/**
 * Functions on a time of day, which is its nano-of-day. Arithmetic goes round the clock.
 *
 * @example
 * toString(plusMinutes(parse('23:15:30'), 90)); // '00:45:30'
 * @module
 */
import type {
  Locale,
  PlainLocalTime as LocalTime,
  Long,
  PlainAmount,
  PlainInstant,
  PlainLocalDate,
  PlainLocalDateTime,
  PlainZoneOffset,
  TemporalUnit,
  TimeSource,
} from '@t/core';
import {
  addToTime,
  asTime,
  checkTime as check,
  checkDate,
  checkInstant,
  checkOffset,
  checkRange,
  compare,
  epochSecondOf,
  hashLong,
  hoursRule,
  instantAt,
  millisRule,
  minutesRule,
  move,
  nanoOfSecond,
  NANOS_PER_DAY,
  NANOS_PER_HALF_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  parseWith,
  placeOf,
  printTime,
  ruleOf,
  scanTime,
  SECONDS_PER_DAY,
  secondsRule,
  stepTime,
  TIME,
  timeNow,
  timeOf,
  timesBetween,
  toLocaleText,
  toNumber,
  truncateNanos,
  tryParsing,
  withPlace,
  type UnitRule,
} from '@t/core/internal';

export type { PlainLocalTime as LocalTime } from '@t/core';

export const MIN = 0 as LocalTime;
export const MAX = (NANOS_PER_DAY - 1) as LocalTime;
export const MIDNIGHT = 0 as LocalTime;
export const NOON = NANOS_PER_HALF_DAY as LocalTime;

/** In the host's zone, unless given a `ZoneId` or a `Clock`. */
export const now = (source?: TimeSource): LocalTime => timeNow(source).dateTime.time;

export const of = (hour: number, minute: number, second = 0, nano = 0): LocalTime => timeOf(hour, minute, second, nano);

export const ofSecondOfDay = (second: Long): LocalTime =>
  asTime(checkRange(second, 'SecondOfDay', 0, SECONDS_PER_DAY - 1) * NANOS_PER_SECOND);

export const ofNanoOfDay = (nano: Long): LocalTime => check(nano);

export const ofInstant = (instant: PlainInstant, offset: PlainZoneOffset): LocalTime =>
  addToTime(checkInstant(instant).nanoOfDay, checkOffset(offset), NANOS_PER_SECOND);

/** Reads `10:15`, `10:15:30` or `10:15:30.123456789`. */
export const parse = (text: string): LocalTime => parseWith(text, scanTime);

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): LocalTime | undefined => tryParsing(parse, text);

export const getHour = (time: LocalTime): number => placeOf(check(time), NANOS_PER_HOUR, 24);

export const getMinute = (time: LocalTime): number => placeOf(check(time), NANOS_PER_MINUTE, 60);

export const getSecond = (time: LocalTime): number => placeOf(check(time), NANOS_PER_SECOND, 60);

export const getNano = (time: LocalTime): number => nanoOfSecond(check(time));

export const withHour = (time: LocalTime, hour: number): LocalTime =>
  withPlace(check(time), NANOS_PER_HOUR, 24, hour, 'HourOfDay');

export const withMinute = (time: LocalTime, minute: number): LocalTime =>
  withPlace(check(time), NANOS_PER_MINUTE, 60, minute, 'MinuteOfHour');

export const withSecond = (time: LocalTime, second: number): LocalTime =>
  withPlace(check(time), NANOS_PER_SECOND, 60, second, 'SecondOfMinute');

export const withNano = (time: LocalTime, nano: number): LocalTime =>
  withPlace(check(time), 1, NANOS_PER_SECOND, nano, 'NanoOfSecond');

/** @throws UnsupportedTemporalTypeException unless the unit divides a day. */
export const truncatedTo = (time: LocalTime, unit: TemporalUnit): LocalTime => truncateNanos(check(time), unit);

export function plus(time: LocalTime, amount: PlainAmount): LocalTime;
export function plus(time: LocalTime, amount: Long, unit: TemporalUnit): LocalTime;
export function plus(time: LocalTime, amount: PlainAmount | Long, unit?: TemporalUnit): LocalTime {
  return move(stepTime, TIME, check(time), amount, unit, 1);
}

export const plusHours = (time: LocalTime, hours: Long): LocalTime => addToTime(check(time), hours, NANOS_PER_HOUR);

export const plusMinutes = (time: LocalTime, minutes: Long): LocalTime =>
  addToTime(check(time), minutes, NANOS_PER_MINUTE);

export const plusSeconds = (time: LocalTime, seconds: Long): LocalTime =>
  addToTime(check(time), seconds, NANOS_PER_SECOND);

export const plusNanos = (time: LocalTime, nanos: Long): LocalTime => addToTime(check(time), nanos, 1);

export function minus(time: LocalTime, amount: PlainAmount): LocalTime;
export function minus(time: LocalTime, amount: Long, unit: TemporalUnit): LocalTime;
export function minus(time: LocalTime, amount: PlainAmount | Long, unit?: TemporalUnit): LocalTime {
  return move(stepTime, TIME, check(time), amount, unit, -1);
}

export const minusHours = (time: LocalTime, hours: Long): LocalTime => addToTime(check(time), hours, -NANOS_PER_HOUR);

export const minusMinutes = (time: LocalTime, minutes: Long): LocalTime =>
  addToTime(check(time), minutes, -NANOS_PER_MINUTE);

export const minusSeconds = (time: LocalTime, seconds: Long): LocalTime =>
  addToTime(check(time), seconds, -NANOS_PER_SECOND);

export const minusNanos = (time: LocalTime, nanos: Long): LocalTime => addToTime(check(time), nanos, -1);

export const until = (start: LocalTime, end: LocalTime, unit: TemporalUnit): number =>
  countUntil(start, end, ruleOf(unit, TIME));

export const atDate = (time: LocalTime, date: PlainLocalDate): PlainLocalDateTime => ({
  date: checkDate(date),
  time: check(time),
});

export const toSecondOfDay = (time: LocalTime): number => Math.floor(check(time) / NANOS_PER_SECOND);

export const toNanoOfDay = (time: LocalTime): number => check(time);

const epochSecond = (time: LocalTime, date: PlainLocalDate, offset: PlainZoneOffset): Long =>
  epochSecondOf(instantAt(atDate(time, date), checkOffset(offset)));

export const toEpochSecond = (time: LocalTime, date: PlainLocalDate, offset: PlainZoneOffset): number =>
  toNumber(epochSecond(time, date, offset), 'toEpochSecond');

export const toEpochSecondBigInt = (time: LocalTime, date: PlainLocalDate, offset: PlainZoneOffset): bigint =>
  BigInt(epochSecond(time, date, offset));

const countUntil = (start: LocalTime, end: LocalTime, rule: UnitRule): number =>
  timesBetween(check(start), check(end), rule);

/** Complete hours, negative if `end` is earlier. */
export const hoursUntil = (start: LocalTime, end: LocalTime): number => countUntil(start, end, hoursRule);

/** Complete minutes, negative if `end` is earlier. */
export const minutesUntil = (start: LocalTime, end: LocalTime): number => countUntil(start, end, minutesRule);

/** Complete seconds, negative if `end` is earlier. */
export const secondsUntil = (start: LocalTime, end: LocalTime): number => countUntil(start, end, secondsRule);

/** Complete milliseconds, negative if `end` is earlier. */
export const millisUntil = (start: LocalTime, end: LocalTime): number => countUntil(start, end, millisRule);

export const compareTo = (time: LocalTime, other: LocalTime): number => compare(check(time), check(other));

export const isBefore = (time: LocalTime, other: LocalTime): boolean => check(time) < check(other);

export const isAfter = (time: LocalTime, other: LocalTime): boolean => check(time) > check(other);

export const equals = (time: LocalTime, other: LocalTime): boolean => check(time) === check(other);

export const hashCode = (time: LocalTime): number => hashLong(check(time));

/** The shortest of `10:15`, `10:15:30` and a fraction of 3, 6 or 9 digits. */
export const toString = (time: LocalTime): string => printTime(check(time));

export const toLocaleString = (
  time: LocalTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => toLocaleText({ _parts: TIME, _time: check(time) }, locale, options);
