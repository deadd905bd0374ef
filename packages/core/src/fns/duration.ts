/**
 * Functions on an exact amount of time: any 64-bit count of seconds, plus nanoseconds.
 * A result beyond that is an `ArithmeticException`.
 *
 * @example
 * toString(plusMinutes(parse('PT1H0.5S'), 90)); // 'PT2H30M0.5S'
 * @module
 */
import type { AmountParts } from '../arithmetic/amount-parts.js';
import {
  addToDuration,
  checkDuration as check,
  compareDurations,
  countDuration,
  hashSpan,
  LIMIT_DAYS,
  LIMIT_NANOS,
  makeDuration,
  secondsOverDays,
  sumOfDurations,
} from '../arithmetic/amounts.js';
import { carry } from '../arithmetic/day-time.js';
import { checkInstant } from '../arithmetic/instant.js';
import { divide, narrow, toBigInt, toNumber } from '../arithmetic/long.js';
import type { PlainDuration as Duration, PlainInstant } from '../arithmetic/plain-values.js';
import {
  checkNano,
  nanoOfSecond,
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MILLI,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
} from '../arithmetic/time-of-day.js';
import type { Long } from '../checks/arguments.js';
import { tryScanning } from '../checks/try-parsing.js';
import { durationText, hostDurationText, type DurationTextOptions } from '../intl/duration-text.js';
import type { Locale } from '../intl/locale.js';
import { parseWith, reject, skip } from '../iso/cursor.js';
import { printDuration } from '../iso/print.js';
import { durationOf } from '../rules/add-parts.js';
import { addUnitsToDuration, divideDuration, fitsInDuration, timesDuration } from '../rules/scale-duration.js';
import { truncateNanos, type UnitLike } from '../rules/unit-rule.js';

export type { PlainDuration as Duration } from '../arithmetic/plain-values.js';

export const ZERO: Duration = { days: 0, nanoOfDay: 0 };
/** The longest duration: 2^63 seconds less a nanosecond. */
export const FOREVER: Duration = { days: LIMIT_DAYS, nanoOfDay: LIMIT_NANOS - 1 };

const add = (duration: Duration, amount: Long, unitNanos: number): Duration =>
  addToDuration(check(duration), amount, unitNanos);

const count = (duration: Duration, unitNanos: number): Long => countDuration(check(duration), unitNanos);

const combine = (
  duration: Duration,
  amount: Duration | AmountParts | Long,
  unit: UnitLike | undefined,
  sign: number,
): Duration =>
  unit === undefined
    ? sumOfDurations(check(duration), durationOf(amount as Duration), sign)
    : addUnitsToDuration(check(duration), amount as Long, unit, sign);

/**
 * Days of exactly 24 hours. For days of the calendar, use a `Period`.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const ofDays = (days: Long): Duration => addToDuration(ZERO, days, NANOS_PER_DAY);

/**
 * A whole number of hours, which may be negative. A fraction is a `TypeError`.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const ofHours = (hours: Long): Duration => addToDuration(ZERO, hours, NANOS_PER_HOUR);

/**
 * A whole number of minutes, which may be negative. A fraction is a `TypeError`.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const ofMinutes = (minutes: Long): Duration => addToDuration(ZERO, minutes, NANOS_PER_MINUTE);

/** A whole number of milliseconds, which may be negative. A fraction is a `TypeError`. */
export const ofMillis = (millis: Long): Duration => addToDuration(ZERO, millis, NANOS_PER_MILLI);

/**
 * Whole seconds plus nanoseconds. Either may be negative, and the nanoseconds may be more than a second.
 *
 * @param list Only `map` passes this, after an index, which then does not count as nanoseconds.
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const ofSeconds = (seconds: Long, nanos: Long = 0, list?: readonly unknown[]): Duration =>
  addToDuration(addToDuration(ZERO, seconds, NANOS_PER_SECOND), list ? 0 : nanos, 1);

/** A whole number of nanoseconds, which may be negative. A fraction is a `TypeError`. */
export const ofNanos = (nanos: Long): Duration => addToDuration(ZERO, nanos, 1);

/**
 * A count of a unit up to `DAYS`, which are 24 hours each.
 *
 * @throws UnsupportedTemporalTypeException for weeks and longer units, whose length varies.
 */
export const of = (amount: Long, unit: UnitLike): Duration => addUnitsToDuration(ZERO, amount, unit, 1);

/** The exact time from one instant to another, negative if `end` is earlier. */
export const between = (start: PlainInstant, end: PlainInstant): Duration => {
  const a = checkInstant(start);
  const b = checkInstant(end);
  return carry(makeDuration, b.epochDay - a.epochDay, b.nanoOfDay - a.nanoOfDay);
};

// No count of more than 32 digits is read, so that a long run of them fails at once.
const PATTERN =
  /^([+-])?P(?!$)(?:([+-]?\d{1,32})D)?(?:T(?!$)(?:([+-]?\d{1,32})H)?(?:([+-]?\d{1,32})M)?(?:([+-]?\d{1,32})(?:[.,](\d{0,9}))?S)?)?$/i;
const MAX_SAFE_DIGITS = 15;
const UNITS_OF_PATTERN = [NANOS_PER_DAY, NANOS_PER_HOUR, NANOS_PER_MINUTE, NANOS_PER_SECOND];

/**
 * Reads ISO 8601 text of days, hours, minutes and seconds, such as `P2DT3H4M5.6S`. Each may have a sign, and a day is
 * 24 hours.
 *
 * @throws DateTimeParseException for any other text, such as one with months.
 * @example
 * toString(parse('P1DT30M')); // 'PT24H30M'
 */
export const parse = (text: string): Duration =>
  parseWith(text, () => {
    const match = PATTERN.exec(text) ?? reject('a duration such as P2DT3H4M5.6S');
    const [, signText, days, hours, minutes, seconds, fraction] = match;
    const sign = signText === '-' ? -1 : 1;
    // The fraction has the sign of the seconds, also in `-0.5`.
    let sum = fraction ? addToDuration(ZERO, +fraction.padEnd(9, '0'), seconds[0] === '-' ? -sign : sign) : ZERO;
    [days, hours, minutes, seconds].forEach((count, i) => {
      if (count)
        sum = addToDuration(sum, count.length > MAX_SAFE_DIGITS ? BigInt(count) : +count, sign * UNITS_OF_PATTERN[i]);
    });
    skip(text.length);
    return sum;
  });

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): Duration | undefined => tryScanning(parse, text);

/**
 * The whole length in seconds, rounded down so that `getNano` is never negative.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link getSecondsBigInt}.
 * @example
 * getSeconds(ofMillis(-1500)); // -2
 * getNano(ofMillis(-1500)); // 500_000_000
 */
export const getSeconds = (duration: Duration): number => toNumber(count(duration, NANOS_PER_SECOND), 'getSeconds');

/** As {@link getSeconds}, but exact at any size. */
export const getSecondsBigInt = (duration: Duration): bigint => toSecondsBigInt(duration);

/** The nanoseconds to add to `getSeconds`, from 0 to 999,999,999 also for a negative duration. */
export const getNano = (duration: Duration): number => nanoOfSecond(check(duration).nanoOfDay);

/** Whether the length is zero to the nanosecond. */
export const isZero = (duration: Duration): boolean => equals(duration, ZERO);

/** Whether it is below zero, which zero itself is not. */
export const isNegative = (duration: Duration): boolean => check(duration).days < 0;

/** Whether it is above zero, which zero itself is not. */
export const isPositive = (duration: Duration): boolean => compareDurations(check(duration), ZERO) > 0;

/** Replaces the whole length in seconds, and keeps the nanoseconds of `getNano`. */
export const withSeconds = (duration: Duration, seconds: Long): Duration => ofSeconds(seconds, getNano(duration));

/**
 * Replaces the nanoseconds, and keeps the seconds of `getSeconds`.
 *
 * @throws DateTimeException unless they are 0 to 999,999,999.
 */
export const withNanos = (duration: Duration, nano: number): Duration =>
  add(duration, checkNano(nano) - getNano(duration), 1);

/**
 * The exact sum of two durations.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export function plus(duration: Duration, other: Duration | AmountParts): Duration;
/**
 * Longer by a count of a unit up to `DAYS`, which are 24 hours each.
 *
 * @throws UnsupportedTemporalTypeException for weeks and longer units.
 */
export function plus(duration: Duration, amount: Long, unit: UnitLike): Duration;
export function plus(duration: Duration, amount: Duration | AmountParts | Long, unit?: UnitLike): Duration {
  return combine(duration, amount, unit, 1);
}

/**
 * Longer by days of exactly 24 hours. The result may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const plusDays = (duration: Duration, days: Long): Duration => add(duration, days, NANOS_PER_DAY);

/**
 * Longer by hours. The result may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const plusHours = (duration: Duration, hours: Long): Duration => add(duration, hours, NANOS_PER_HOUR);

/**
 * Longer by minutes. The result may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const plusMinutes = (duration: Duration, minutes: Long): Duration => add(duration, minutes, NANOS_PER_MINUTE);

/**
 * Longer by seconds. The result may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const plusSeconds = (duration: Duration, seconds: Long): Duration => add(duration, seconds, NANOS_PER_SECOND);

/**
 * Longer by milliseconds. The result may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const plusMillis = (duration: Duration, millis: Long): Duration => add(duration, millis, NANOS_PER_MILLI);

/**
 * Longer by nanoseconds. The result may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const plusNanos = (duration: Duration, nanos: Long): Duration => add(duration, nanos, 1);

/**
 * The exact difference of two durations, which may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export function minus(duration: Duration, other: Duration | AmountParts): Duration;
/**
 * Shorter by a count of a unit up to `DAYS`, which are 24 hours each.
 *
 * @throws UnsupportedTemporalTypeException for weeks and longer units.
 */
export function minus(duration: Duration, amount: Long, unit: UnitLike): Duration;
export function minus(duration: Duration, amount: Duration | AmountParts | Long, unit?: UnitLike): Duration {
  return combine(duration, amount, unit, -1);
}

/**
 * Shorter by days of exactly 24 hours. The result may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const minusDays = (duration: Duration, days: Long): Duration => add(duration, days, -NANOS_PER_DAY);

/**
 * Shorter by hours. The result may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const minusHours = (duration: Duration, hours: Long): Duration => add(duration, hours, -NANOS_PER_HOUR);

/**
 * Shorter by minutes. The result may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const minusMinutes = (duration: Duration, minutes: Long): Duration => add(duration, minutes, -NANOS_PER_MINUTE);

/**
 * Shorter by seconds. The result may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const minusSeconds = (duration: Duration, seconds: Long): Duration => add(duration, seconds, -NANOS_PER_SECOND);

/**
 * Shorter by milliseconds. The result may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const minusMillis = (duration: Duration, millis: Long): Duration => add(duration, millis, -NANOS_PER_MILLI);

/**
 * Shorter by nanoseconds. The result may be negative.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const minusNanos = (duration: Duration, nanos: Long): Duration => add(duration, nanos, -1);

/**
 * The exact product with a whole number. A fraction is a `TypeError`.
 *
 * @throws ArithmeticException if the result is over 2^63 seconds either way.
 */
export const multipliedBy = (duration: Duration, factor: Long): Duration => timesDuration(check(duration), factor);

/**
 * A part of the duration, rounded towards zero to the nanosecond.
 *
 * @throws ArithmeticException if the divisor is zero.
 */
export function dividedBy(duration: Duration, divisor: Long): Duration;
/**
 * How many whole times another duration fits, rounded towards zero.
 *
 * @throws ArithmeticException if the divisor is zero, or the count is no safe integer: use {@link dividedByBigInt}.
 * @example
 * dividedBy(ofHours(1), ofMinutes(25)); // 2
 */
export function dividedBy(duration: Duration, divisor: Duration | AmountParts): number;
export function dividedBy(duration: Duration, divisor: Duration | AmountParts | Long): Duration | number {
  if (typeof divisor === 'object') return toNumber(narrow(dividedByBigInt(duration, divisor)), 'dividedBy');
  return divideDuration(check(duration), divisor);
}

/** As {@link dividedBy}, but exact at any size. */
export const dividedByBigInt = (duration: Duration, divisor: Duration | AmountParts): bigint =>
  fitsInDuration(check(duration), durationOf(divisor));

/**
 * The same length with the other sign.
 *
 * @throws ArithmeticException for the least duration, -2^63 seconds.
 */
export const negated = (duration: Duration): Duration => sumOfDurations(ZERO, check(duration), -1);

/**
 * The length without its sign.
 *
 * @throws ArithmeticException for the least duration, -2^63 seconds.
 */
export const abs = (duration: Duration): Duration => (isNegative(duration) ? negated(duration) : check(duration));

/**
 * Rounds towards zero to a whole unit.
 *
 * @throws UnsupportedTemporalTypeException unless the unit divides a day.
 * @example
 * toString(truncatedTo(ofSeconds(-90), ChronoUnit.MINUTES)); // 'PT-1M'
 */
export const truncatedTo = (duration: Duration, unit: UnitLike): Duration => {
  const { days, nanoOfDay } = check(duration);
  const borrowed = days < 0 && nanoOfDay ? 1 : 0;
  return carry(makeDuration, days + borrowed, truncateNanos(nanoOfDay - borrowed * NANOS_PER_DAY, unit));
};

/** The whole length in days of 24 hours: the seconds of `getSeconds`, divided and rounded towards zero. */
export const toDays = (duration: Duration): number => Number(count(duration, NANOS_PER_DAY));

/** The whole length in hours: the seconds of `getSeconds`, divided and rounded towards zero. */
export const toHours = (duration: Duration): number => Number(count(duration, NANOS_PER_HOUR));

/**
 * The whole length in minutes: the seconds of `getSeconds`, divided and rounded towards zero.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link toMinutesBigInt}.
 */
export const toMinutes = (duration: Duration): number => toNumber(count(duration, NANOS_PER_MINUTE), 'toMinutes');

/**
 * The whole length in seconds, rounded down. It is the same as `getSeconds`.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link toSecondsBigInt}.
 */
export const toSeconds = (duration: Duration): number => toNumber(count(duration, NANOS_PER_SECOND), 'toSeconds');

/**
 * The whole length in milliseconds, rounded towards zero.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link toMillisBigInt}.
 */
export const toMillis = (duration: Duration): number => toNumber(count(duration, NANOS_PER_MILLI), 'toMillis');

/**
 * The whole length in nanoseconds. A number holds that only up to about 104 days.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link toNanosBigInt}.
 * @example
 * toNanos(ofDays(365)); // throws: use toNanosBigInt()
 */
export const toNanos = (duration: Duration): number => toNumber(count(duration, 1), 'toNanos');

/** As {@link toMinutes}, but exact at any size. */
export const toMinutesBigInt = (duration: Duration): bigint => toBigInt(count(duration, NANOS_PER_MINUTE));

/** As {@link toSeconds}, but exact at any size. */
export const toSecondsBigInt = (duration: Duration): bigint => toBigInt(count(duration, NANOS_PER_SECOND));

/** As {@link toMillis}, but exact at any size. */
export const toMillisBigInt = (duration: Duration): bigint => toBigInt(count(duration, NANOS_PER_MILLI));

/** As {@link toNanos}, but exact at any size. */
export const toNanosBigInt = (duration: Duration): bigint => toBigInt(count(duration, 1));

/** The days of a length written as days, hours, minutes and seconds. It is the same as `toDays`. */
export const toDaysPart = (duration: Duration): number => toDays(duration);

/** The hours that are left after whole days: 0 to 23, or down to -23 for a negative duration. */
export const toHoursPart = (duration: Duration): number => divide(secondsOverDays(check(duration)), 3600);

/**
 * The minutes that are left after whole hours: 0 to 59, or down to -59 for a negative duration.
 *
 * @example
 * toMinutesPart(ofMinutes(135)); // 15
 */
export const toMinutesPart = (duration: Duration): number => divide(secondsOverDays(check(duration)) % 3600, 60);

/** The seconds that are left after whole minutes: 0 to 59, or down to -59 for a negative duration. */
export const toSecondsPart = (duration: Duration): number => secondsOverDays(check(duration)) % 60 || 0;

/** The milliseconds to add to `toSeconds`, from 0 to 999 also for a negative duration. */
export const toMillisPart = (duration: Duration): number => divide(getNano(duration), NANOS_PER_MILLI);

/** The nanoseconds to add to `toSeconds`, from 0 to 999,999,999. It is the same as `getNano`. */
export const toNanosPart = (duration: Duration): number => getNano(duration);

/** -1, 0 or 1 by length with its sign, so every negative duration comes before zero. */
export const compareTo = (duration: Duration, other: Duration | AmountParts): number =>
  compareDurations(check(duration), durationOf(other));

/** Whether both have the same length, however it was written: 60 minutes equal an hour. */
export const equals = (duration: Duration, other: Duration): boolean =>
  compareDurations(check(duration), check(other)) === 0;

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (duration: Duration): number => {
  const { days, nanoOfDay } = check(duration);
  return hashSpan(days, nanoOfDay);
};

/** ISO 8601 text in hours, minutes and seconds, each with the sign: `PT-1H-30M`. Two days are `PT48H`. */
export const toString = (duration: Duration): string => printDuration(check(duration));

/**
 * Text for people, in the host's locale unless given another. Parts that are zero are left out, except on a clock. It
 * also takes a `Duration` of the class API.
 *
 * @example
 * toLocaleString(ofMinutes(1785), 'en', { style: 'long' }); // '1 day, 5 hours, 45 minutes'
 * toLocaleString(ofMinutes(1785), 'en', { style: 'digital', largestUnit: 'hours' }); // '29:45:00'
 */
export const toLocaleString = (
  duration: Duration,
  locale?: Locale | Locale[],
  options?: DurationTextOptions,
): string => {
  const given = [check(duration), locale, options ?? {}] as const;
  return hostDurationText(...given) ?? durationText(...given);
};
