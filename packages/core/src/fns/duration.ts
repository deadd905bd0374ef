/**
 * Functions on an exact amount of time: any 64-bit count of seconds, plus nanoseconds.
 * A result beyond that is an `ArithmeticException`.
 *
 * @example
 * toString(plusMinutes(parse('PT1H0.5S'), 90)); // 'PT2H30M0.5S'
 * @module
 */
import {
  addToDuration as add,
  checkDuration as check,
  countDuration as count,
  LIMIT_DAYS,
  LIMIT_NANOS,
  makeDuration,
} from '../arithmetic/amounts.js';
import { carry, countUnits } from '../arithmetic/day-time.js';
import { checkInstant } from '../arithmetic/instant.js';
import { divide, hashLong, narrow, toBigInt, toNumber } from '../arithmetic/long.js';
import type { PlainDuration as Duration, PlainInstant } from '../arithmetic/plain-values.js';
import {
  checkNano,
  nanoOfSecond,
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MILLI,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  placeOf,
  SECONDS_PER_DAY,
} from '../arithmetic/time-of-day.js';
import { checkLong, unsupported, type Long } from '../checks/arguments.js';
import { ArithmeticException } from '../checks/exception-classes.js';
import { tryParsing } from '../checks/try-parsing.js';
import { durationText, type DurationTextOptions } from '../intl/duration-text.js';
import type { Locale } from '../intl/locale.js';
import { parseWith, reject, skip } from '../iso/cursor.js';
import { checkUnit, findRule, truncateNanos, type UnitLike } from '../rules/unit-rule.js';

export type { PlainDuration as Duration } from '../arithmetic/plain-values.js';

export const ZERO: Duration = { days: 0, nanoOfDay: 0 };
/** The longest duration: 2^63 seconds less a nanosecond. */
export const FOREVER: Duration = { days: LIMIT_DAYS, nanoOfDay: LIMIT_NANOS - 1 };

function totalNanos(duration: Duration): bigint {
  const { days, nanoOfDay } = check(duration);
  return BigInt(days) * BigInt(NANOS_PER_DAY) + BigInt(nanoOfDay);
}

function ofTotalNanos(nanos: bigint): Duration {
  const perDay = BigInt(NANOS_PER_DAY);
  return carry(makeDuration, Number(nanos / perDay), Number(nanos % perDay));
}

function combine(duration: Duration, amount: Duration | Long, unit: UnitLike | undefined, sign: number): Duration {
  if (unit === undefined) {
    const a = check(duration);
    const b = check(amount as Duration);
    return carry(makeDuration, a.days + sign * b.days, a.nanoOfDay + sign * b.nanoOfDay);
  }
  const nanos = findRule(unit)?.nanos;
  if (nanos) return add(duration, checkLong(amount), sign * nanos);
  if (unit.isDurationEstimated()) unsupported('unit', `${unit}, whose length varies`);
  return combine(duration, multipliedBy(unit.getDuration(), checkLong(amount)), undefined, sign);
}

export const ofDays = (days: Long): Duration => add(ZERO, days, NANOS_PER_DAY);

export const ofHours = (hours: Long): Duration => add(ZERO, hours, NANOS_PER_HOUR);

export const ofMinutes = (minutes: Long): Duration => add(ZERO, minutes, NANOS_PER_MINUTE);

export const ofMillis = (millis: Long): Duration => add(ZERO, millis, NANOS_PER_MILLI);

export const ofSeconds = (seconds: Long, nanos: Long = 0): Duration =>
  add(add(ZERO, seconds, NANOS_PER_SECOND), nanos, 1);

export const ofNanos = (nanos: Long): Duration => add(ZERO, nanos, 1);

/** @throws UnsupportedTemporalTypeException if the unit's length is an estimate. A day counts as 24 hours. */
export const of = (amount: Long, unit: UnitLike): Duration => combine(ZERO, checkLong(amount), checkUnit(unit), 1);

export function between(start: PlainInstant, end: PlainInstant): Duration {
  const a = checkInstant(start);
  const b = checkInstant(end);
  return carry(makeDuration, b.epochDay - a.epochDay, b.nanoOfDay - a.nanoOfDay);
}

// No count of more than 32 digits is read, so that a long run of them fails at once.
const PATTERN =
  /^([+-])?P(?!$)(?:([+-]?\d{1,32})D)?(?:T(?!$)(?:([+-]?\d{1,32})H)?(?:([+-]?\d{1,32})M)?(?:([+-]?\d{1,32})(?:[.,](\d{0,9}))?S)?)?$/i;
const MAX_SAFE_DIGITS = 15;
const UNITS_OF_PATTERN = [NANOS_PER_DAY, NANOS_PER_HOUR, NANOS_PER_MINUTE, NANOS_PER_SECOND];

/** Reads ISO 8601 text of days, hours, minutes and seconds, such as `P2DT3H4M5.6S`. Each may have a sign. */
export const parse = (text: string): Duration =>
  parseWith(text, () => {
    const match = PATTERN.exec(text) ?? reject('a duration such as P2DT3H4M5.6S');
    const [, signText, days, hours, minutes, seconds, fraction] = match;
    const sign = signText === '-' ? -1 : 1;
    // The fraction has the sign of the seconds, also in `-0.5`.
    let sum = fraction ? add(ZERO, +fraction.padEnd(9, '0'), seconds[0] === '-' ? -sign : sign) : ZERO;
    [days, hours, minutes, seconds].forEach((count, i) => {
      if (count) sum = add(sum, count.length > MAX_SAFE_DIGITS ? BigInt(count) : +count, sign * UNITS_OF_PATTERN[i]);
    });
    skip(text.length);
    return sum;
  });

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): Duration | undefined => tryParsing(parse, text);

function secondsOverDays(duration: Duration): number {
  const { days, nanoOfDay } = check(duration);
  const seconds = Math.floor(nanoOfDay / NANOS_PER_SECOND);
  return days < 0 && seconds ? seconds - SECONDS_PER_DAY : seconds;
}

/** Rounded down, so that `getNano` is never negative. */
export const getSeconds = (duration: Duration): number => toNumber(count(duration, NANOS_PER_SECOND), 'getSeconds');

export const getSecondsBigInt = (duration: Duration): bigint => toSecondsBigInt(duration);

export const getNano = (duration: Duration): number => nanoOfSecond(check(duration).nanoOfDay);

export const isZero = (duration: Duration): boolean => equals(duration, ZERO);

export const isNegative = (duration: Duration): boolean => check(duration).days < 0;

export const isPositive = (duration: Duration): boolean => compareTo(duration, ZERO) > 0;

export const withSeconds = (duration: Duration, seconds: Long): Duration => ofSeconds(seconds, getNano(duration));

export const withNanos = (duration: Duration, nano: number): Duration =>
  add(duration, checkNano(nano) - getNano(duration), 1);

export function plus(duration: Duration, other: Duration): Duration;
export function plus(duration: Duration, amount: Long, unit: UnitLike): Duration;
export function plus(duration: Duration, amount: Duration | Long, unit?: UnitLike): Duration {
  return combine(duration, amount, unit, 1);
}

export const plusDays = (duration: Duration, days: Long): Duration => add(duration, days, NANOS_PER_DAY);

export const plusHours = (duration: Duration, hours: Long): Duration => add(duration, hours, NANOS_PER_HOUR);

export const plusMinutes = (duration: Duration, minutes: Long): Duration => add(duration, minutes, NANOS_PER_MINUTE);

export const plusSeconds = (duration: Duration, seconds: Long): Duration => add(duration, seconds, NANOS_PER_SECOND);

export const plusMillis = (duration: Duration, millis: Long): Duration => add(duration, millis, NANOS_PER_MILLI);

export const plusNanos = (duration: Duration, nanos: Long): Duration => add(duration, nanos, 1);

export function minus(duration: Duration, other: Duration): Duration;
export function minus(duration: Duration, amount: Long, unit: UnitLike): Duration;
export function minus(duration: Duration, amount: Duration | Long, unit?: UnitLike): Duration {
  return combine(duration, amount, unit, -1);
}

export const minusDays = (duration: Duration, days: Long): Duration => add(duration, days, -NANOS_PER_DAY);

export const minusHours = (duration: Duration, hours: Long): Duration => add(duration, hours, -NANOS_PER_HOUR);

export const minusMinutes = (duration: Duration, minutes: Long): Duration => add(duration, minutes, -NANOS_PER_MINUTE);

export const minusSeconds = (duration: Duration, seconds: Long): Duration => add(duration, seconds, -NANOS_PER_SECOND);

export const minusMillis = (duration: Duration, millis: Long): Duration => add(duration, millis, -NANOS_PER_MILLI);

export const minusNanos = (duration: Duration, nanos: Long): Duration => add(duration, nanos, -1);

export const multipliedBy = (duration: Duration, factor: Long): Duration =>
  ofTotalNanos(totalNanos(duration) * BigInt(checkLong(factor)));

function quotient(duration: Duration, divisor: bigint): bigint {
  if (divisor) return totalNanos(duration) / divisor;
  throw new ArithmeticException('Cannot divide by zero');
}

/** Rounds towards zero. Dividing by a duration gives how often it fits. */
export function dividedBy(duration: Duration, divisor: Long): Duration;
export function dividedBy(duration: Duration, divisor: Duration): number;
export function dividedBy(duration: Duration, divisor: Duration | Long): Duration | number {
  if (typeof divisor === 'object') return toNumber(narrow(dividedByBigInt(duration, divisor)), 'dividedBy');
  return ofTotalNanos(quotient(duration, BigInt(checkLong(divisor))));
}

export const dividedByBigInt = (duration: Duration, divisor: Duration): bigint =>
  toBigInt(quotient(duration, totalNanos(divisor)));

export const negated = (duration: Duration): Duration => minus(ZERO, duration);

export const abs = (duration: Duration): Duration => (isNegative(duration) ? negated(duration) : check(duration));

/** Rounds towards zero, to any unit that divides a day. */
export function truncatedTo(duration: Duration, unit: UnitLike): Duration {
  const { days, nanoOfDay } = check(duration);
  const borrowed = days < 0 && nanoOfDay ? 1 : 0;
  return carry(makeDuration, days + borrowed, truncateNanos(nanoOfDay - borrowed * NANOS_PER_DAY, unit));
}

export const toDays = (duration: Duration): number => Number(count(duration, NANOS_PER_DAY));

export const toHours = (duration: Duration): number => Number(count(duration, NANOS_PER_HOUR));

export const toMinutes = (duration: Duration): number => toNumber(count(duration, NANOS_PER_MINUTE), 'toMinutes');

export const toSeconds = (duration: Duration): number => toNumber(count(duration, NANOS_PER_SECOND), 'toSeconds');

export const toMillis = (duration: Duration): number => toNumber(count(duration, NANOS_PER_MILLI), 'toMillis');

export const toNanos = (duration: Duration): number => toNumber(count(duration, 1), 'toNanos');

export const toMinutesBigInt = (duration: Duration): bigint => toBigInt(count(duration, NANOS_PER_MINUTE));

export const toSecondsBigInt = (duration: Duration): bigint => toBigInt(count(duration, NANOS_PER_SECOND));

export const toMillisBigInt = (duration: Duration): bigint => toBigInt(count(duration, NANOS_PER_MILLI));

export const toNanosBigInt = (duration: Duration): bigint => toBigInt(count(duration, 1));

export const toDaysPart = (duration: Duration): number => toDays(duration);

export const toHoursPart = (duration: Duration): number => divide(secondsOverDays(duration), 3600);

export const toMinutesPart = (duration: Duration): number => divide(secondsOverDays(duration) % 3600, 60);

export const toSecondsPart = (duration: Duration): number => secondsOverDays(duration) % 60 || 0;

export const toMillisPart = (duration: Duration): number => divide(getNano(duration), NANOS_PER_MILLI);

export const toNanosPart = (duration: Duration): number => getNano(duration);

export function compareTo(duration: Duration, other: Duration): number {
  const a = check(duration);
  const b = check(other);
  return Math.sign(a.days - b.days || a.nanoOfDay - b.nanoOfDay);
}

export const equals = (duration: Duration, other: Duration): boolean => compareTo(duration, other) === 0;

export function hashCode(duration: Duration): number {
  const { days, nanoOfDay } = check(duration);
  return (hashLong(countUnits(days, nanoOfDay, NANOS_PER_SECOND)) + 51 * nanoOfSecond(nanoOfDay)) | 0;
}

/** The size without the sign. Unlike `abs`, it holds for the least duration too. */
function magnitude(duration: Duration): [days: number, nanoOfDay: number] {
  const { days, nanoOfDay } = check(duration);
  return days < 0 ? [-days - 1, NANOS_PER_DAY - nanoOfDay] : [days, nanoOfDay];
}

/** ISO 8601 text in hours, minutes and seconds, each with the sign: `PT-1H-30M`. */
export function toString(duration: Duration): string {
  const [days, nanos] = magnitude(duration);
  const sign = duration.days < 0 ? '-' : '';
  const hours = days * 24 + Math.floor(nanos / NANOS_PER_HOUR);
  const minutes = placeOf(nanos, NANOS_PER_MINUTE, 60);
  const seconds = ((nanos % NANOS_PER_MINUTE) / NANOS_PER_SECOND).toFixed(9).replace(/\.?0+$/, '');
  const head = (hours ? `${sign}${hours}H` : '') + (minutes ? `${sign}${minutes}M` : '');
  const showsSeconds = seconds !== '0' || !head;
  return `PT${head}${showsSeconds ? `${sign}${seconds}S` : ''}`;
}

/**
 * Readable text, from `Intl.DurationFormat` or, where that is missing, from Intl's unit and list formats.
 * It also takes a `Duration` of the class API.
 *
 * @example
 * toLocaleString(ofMinutes(90), 'en', { style: 'long' }); // '1 hour, 30 minutes'
 */
export function toLocaleString(duration: Duration, locale?: Locale | Locale[], options?: DurationTextOptions): string {
  const [days, nanos] = magnitude(duration);
  let unitNanos = NANOS_PER_DAY;
  const counts = [24, 60, 60, 1000, 1000, 1000].map((count) => placeOf(nanos, (unitNanos /= count), count));
  return durationText(
    [days + Math.floor(nanos / NANOS_PER_DAY), ...counts],
    compareTo(duration, ZERO),
    locale,
    options,
  );
}
