/**
 * Functions on a time of day, which is its nano-of-day. Arithmetic goes round the clock.
 *
 * @example
 * toString(plusMinutes(parse('23:15:30'), 90)); // '00:45:30'
 * @module
 */
import type {
  AmountParts,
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
  checkDate,
  checkInstant,
  checkOffset,
  checkRange,
  checkTime as check,
  compare,
  epochSecondOf,
  hashLong,
  hourOf,
  hoursRule,
  instantAt,
  millisRule,
  minuteOf,
  minutesRule,
  move,
  nanoOfSecond,
  NANOS_PER_DAY,
  NANOS_PER_HALF_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  parseWith,
  printTime,
  ruleOf,
  scanTime,
  secondOf,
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
  tryScanning,
  type UnitRule,
} from '@t/core/internal';
import { withHourOf, withMinuteOf, withNanoOf, withSecondOf } from '../rules/clock.js';

export type { PlainLocalTime as LocalTime } from '@t/core';

/** 00:00, the same as `MIDNIGHT`. */
export const MIN = 0 as LocalTime;
/** 23:59:59.999999999. */
export const MAX = (NANOS_PER_DAY - 1) as LocalTime;
/** 00:00, the start of the day. There is no 24:00. */
export const MIDNIGHT = 0 as LocalTime;
export const NOON = NANOS_PER_HALF_DAY as LocalTime;

/**
 * The time on the clock in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads `Date.now`,
 * so it obeys fake timers.
 */
export const now = (source?: TimeSource): LocalTime => timeNow(source).dateTime.time;

/**
 * From its parts. The hour is 0 to 23, and there are no leap seconds. Those left out are zero.
 *
 * @throws DateTimeException if a part is out of range, such as hour 24.
 */
export const of = (hour: number, minute: number, second = 0, nano = 0): LocalTime => timeOf(hour, minute, second, nano);

/**
 * From the seconds since midnight.
 *
 * @throws DateTimeException unless they are 0 to 86,399.
 */
export const ofSecondOfDay = (second: Long): LocalTime =>
  asTime(checkRange(second, 'SecondOfDay', 0, SECONDS_PER_DAY - 1) * NANOS_PER_SECOND);

/**
 * From the nanoseconds since midnight.
 *
 * @throws DateTimeException if they are negative, or a day or more.
 */
export const ofNanoOfDay = (nano: Long): LocalTime => check(nano);

/**
 * The time that clocks at an offset show at an instant. It takes no region, so that no zone rules are bundled. For one,
 * start from `fns/zoned-date-time`.
 */
export const ofInstant = (instant: PlainInstant, offset: PlainZoneOffset): LocalTime =>
  addToTime(checkInstant(instant).nanoOfDay, checkOffset(offset), NANOS_PER_SECOND);

/**
 * Reads ISO 8601 text such as `10:15:30`. The seconds are optional, and their fraction may have up to nine digits.
 *
 * @throws DateTimeParseException for any other text, or a value that does not exist.
 */
export const parse = (text: string): LocalTime => parseWith(text, scanTime);

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): LocalTime | undefined => tryScanning(parse, text);

/** The hour on the clock, from 0 to 23. */
export const getHour = (time: LocalTime): number => hourOf(check(time));

/** The minute within the hour, from 0 to 59. */
export const getMinute = (time: LocalTime): number => minuteOf(check(time));

/** The second within the minute, from 0 to 59. There are no leap seconds. */
export const getSecond = (time: LocalTime): number => secondOf(check(time));

/** The whole fraction of the second in nanoseconds, from 0 to 999,999,999. Divide by a million for milliseconds. */
export const getNano = (time: LocalTime): number => nanoOfSecond(check(time));

/**
 * Sets the hour, and keeps the minutes and all else.
 *
 * @throws DateTimeException unless it is 0 to 23.
 */
export const withHour = (time: LocalTime, hour: number): LocalTime => withHourOf(check(time), hour);

/**
 * Sets the minute, and keeps the seconds and all else.
 *
 * @throws DateTimeException unless it is 0 to 59.
 */
export const withMinute = (time: LocalTime, minute: number): LocalTime => withMinuteOf(check(time), minute);

/**
 * Sets the second, and keeps its fraction and all else.
 *
 * @throws DateTimeException unless it is 0 to 59.
 */
export const withSecond = (time: LocalTime, second: number): LocalTime => withSecondOf(check(time), second);

/**
 * Sets the whole fraction of the second, in nanoseconds.
 *
 * @throws DateTimeException unless it is 0 to 999,999,999.
 */
export const withNano = (time: LocalTime, nano: number): LocalTime => withNanoOf(check(time), nano);

/**
 * Rounds the time on the clock down to a whole unit. `DAYS` gives midnight.
 *
 * @throws UnsupportedTemporalTypeException unless the unit divides a day.
 */
export const truncatedTo = (time: LocalTime, unit: TemporalUnit): LocalTime => truncateNanos(check(time), unit);

/**
 * Later by a duration, round the clock.
 *
 * @throws UnsupportedTemporalTypeException for a period that is not zero.
 */
export function plus(time: LocalTime, amount: PlainAmount | AmountParts): LocalTime;
/**
 * Later by a count of a unit up to `HALF_DAYS`, round the clock.
 *
 * @throws UnsupportedTemporalTypeException for days and longer units.
 */
export function plus(time: LocalTime, amount: Long, unit: TemporalUnit): LocalTime;
export function plus(time: LocalTime, amount: PlainAmount | AmountParts | Long, unit?: TemporalUnit): LocalTime {
  return move(stepTime, TIME, check(time), amount, unit, 1);
}

/**
 * That many hours later, round the clock: passing midnight loses the day, and is no error.
 *
 * @example
 * toString(plusHours(of(23, 0), 2)); // '01:00'
 */
export const plusHours = (time: LocalTime, hours: Long): LocalTime => addToTime(check(time), hours, NANOS_PER_HOUR);

/** That many minutes later, round the clock: passing midnight loses the day, and is no error. */
export const plusMinutes = (time: LocalTime, minutes: Long): LocalTime =>
  addToTime(check(time), minutes, NANOS_PER_MINUTE);

/** That many seconds later, round the clock: passing midnight loses the day, and is no error. */
export const plusSeconds = (time: LocalTime, seconds: Long): LocalTime =>
  addToTime(check(time), seconds, NANOS_PER_SECOND);

/** That many nanoseconds later, round the clock: passing midnight loses the day, and is no error. */
export const plusNanos = (time: LocalTime, nanos: Long): LocalTime => addToTime(check(time), nanos, 1);

/**
 * Earlier by a duration, round the clock.
 *
 * @throws UnsupportedTemporalTypeException for a period that is not zero.
 */
export function minus(time: LocalTime, amount: PlainAmount | AmountParts): LocalTime;
/**
 * Earlier by a count of a unit up to `HALF_DAYS`, round the clock.
 *
 * @throws UnsupportedTemporalTypeException for days and longer units.
 */
export function minus(time: LocalTime, amount: Long, unit: TemporalUnit): LocalTime;
export function minus(time: LocalTime, amount: PlainAmount | AmountParts | Long, unit?: TemporalUnit): LocalTime {
  return move(stepTime, TIME, check(time), amount, unit, -1);
}

/** That many hours earlier, round the clock: passing midnight loses the day, and is no error. */
export const minusHours = (time: LocalTime, hours: Long): LocalTime => addToTime(check(time), hours, -NANOS_PER_HOUR);

/** That many minutes earlier, round the clock: passing midnight loses the day, and is no error. */
export const minusMinutes = (time: LocalTime, minutes: Long): LocalTime =>
  addToTime(check(time), minutes, -NANOS_PER_MINUTE);

/** That many seconds earlier, round the clock: passing midnight loses the day, and is no error. */
export const minusSeconds = (time: LocalTime, seconds: Long): LocalTime =>
  addToTime(check(time), seconds, -NANOS_PER_SECOND);

/** That many nanoseconds earlier, round the clock: passing midnight loses the day, and is no error. */
export const minusNanos = (time: LocalTime, nanos: Long): LocalTime => addToTime(check(time), nanos, -1);

/**
 * Complete units to `end`, negative if that is earlier. Both count as on one day, so it never passes midnight.
 *
 * @throws UnsupportedTemporalTypeException for days and longer units.
 */
export const until = (start: LocalTime, end: LocalTime, unit: TemporalUnit): number =>
  countUntil(start, end, ruleOf(unit, TIME));

/** The time on a date, still in no zone. */
export const atDate = (time: LocalTime, date: PlainLocalDate): PlainLocalDateTime => ({
  date: checkDate(date),
  time: check(time),
});

/** The seconds since midnight, from 0 to 86,399, without the fraction. */
export const toSecondOfDay = (time: LocalTime): number => Math.floor(check(time) / NANOS_PER_SECOND);

/** The nanoseconds since midnight, which a number holds exactly. */
export const toNanoOfDay = (time: LocalTime): number => check(time);

const epochSecond = (time: LocalTime, date: PlainLocalDate, offset: PlainZoneOffset): Long =>
  epochSecondOf(instantAt(atDate(time, date), checkOffset(offset)));

/**
 * The Unix timestamp of the time on a date at an offset: seconds since 1970-01-01T00:00Z, without the fraction.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
 */
export const toEpochSecond = (time: LocalTime, date: PlainLocalDate, offset: PlainZoneOffset): number =>
  toNumber(epochSecond(time, date, offset), 'toEpochSecond');

/** As {@link toEpochSecond}, but exact at any size. */
export const toEpochSecondBigInt = (time: LocalTime, date: PlainLocalDate, offset: PlainZoneOffset): bigint =>
  BigInt(epochSecond(time, date, offset));

const countUntil = (start: LocalTime, end: LocalTime, rule: UnitRule): number =>
  timesBetween(check(start), check(end), rule);

/**
 * Complete hours, negative if `end` is earlier. Both count as on one day, so it never passes midnight.
 *
 * @example
 * hoursUntil(of(22, 0), of(6, 0)); // -16
 */
export const hoursUntil = (start: LocalTime, end: LocalTime): number => countUntil(start, end, hoursRule);

/** Complete minutes, negative if `end` is earlier. Both count as on one day, so it never passes midnight. */
export const minutesUntil = (start: LocalTime, end: LocalTime): number => countUntil(start, end, minutesRule);

/** Complete seconds, negative if `end` is earlier. Both count as on one day, so it never passes midnight. */
export const secondsUntil = (start: LocalTime, end: LocalTime): number => countUntil(start, end, secondsRule);

/** Complete milliseconds, negative if `end` is earlier. Both count as on one day, so it never passes midnight. */
export const millisUntil = (start: LocalTime, end: LocalTime): number => countUntil(start, end, millisRule);

/** -1, 0 or 1 for earlier, the same or later within one day, as `sort` takes it. */
export const compareTo = (time: LocalTime, other: LocalTime): number => compare(check(time), check(other));

/** Whether the first is strictly earlier within one day. `<` gives the same, without checking the values. */
export const isBefore = (time: LocalTime, other: LocalTime): boolean => check(time) < check(other);

/** Whether the first is strictly later within one day. `>` gives the same, without checking the values. */
export const isAfter = (time: LocalTime, other: LocalTime): boolean => check(time) > check(other);

/** Whether both are the same time. `===` gives the same, without checking the values. */
export const equals = (time: LocalTime, other: LocalTime): boolean => check(time) === check(other);

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (time: LocalTime): number => hashLong(check(time));

/** The shortest of `10:15`, `10:15:30` and a fraction of 3, 6 or 9 digits. */
export const toString = (time: LocalTime): string => printTime(check(time));

/**
 * Text for people, with the options of `Intl.DateTimeFormat`. It shows the value's own fields, whatever the host's
 * zone. The locale is the host's unless given.
 */
export const toLocaleString = (
  time: LocalTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => toLocaleText({ _parts: TIME, _time: check(time) }, locale, options);
