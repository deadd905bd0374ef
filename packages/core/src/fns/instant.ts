/**
 * Functions on a moment of the time line, from year -1,000,000,000 to 1,000,000,000.
 * A result beyond that is a `DateTimeException`.
 *
 * @example
 * toString(plusSeconds(parse('2024-03-30T12:00:00+01:00'), 90)); // '2024-03-30T11:01:30Z'
 * @module
 */
import type { AmountParts } from '../arithmetic/amount-parts.js';
import { hashSpan } from '../arithmetic/amounts.js';
import { dateIn } from '../arithmetic/calendar.js';
import {
  addUnits,
  carry,
  compareInstants,
  countUnits,
  epochSecondOf,
  uncheckedInstant,
} from '../arithmetic/day-time.js';
import {
  checkInstant as check,
  instantTimeOf,
  makeInstant,
  MAX_INSTANT_DAY,
  MIN_INSTANT_DAY,
} from '../arithmetic/instant.js';
import { toBigInt, toNumber } from '../arithmetic/long.js';
import type { PlainInstant as Instant, PlainAmount, PlainDuration } from '../arithmetic/plain-values.js';
import {
  MAX_DATE_MILLIS,
  nanoOfSecond,
  NANOS_PER_DAY,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  NANOS_PER_SECOND,
} from '../arithmetic/time-of-day.js';
import { checkRange, wrongType, type Long } from '../checks/arguments.js';
import { tryScanning } from '../checks/try-parsing.js';
import { accept, digits, expect, parseWith, scanFraction } from '../iso/cursor.js';
import { scanOffset, scanPair, scanYear } from '../iso/grammar.js';
import { printDate, printTimeWithSeconds } from '../iso/print.js';
import { move } from '../rules/add-amount.js';
import { addToInstant, instantsBetween, stepInstant } from '../rules/add-and-count-units.js';
import { systemInstant } from '../rules/now.js';
import { INSTANT_PARTS } from '../rules/parts.js';
import { daysRule, hoursRule, millisRule, minutesRule, secondsRule } from '../rules/standard-units.js';
import { ruleOf, truncateNanos, type UnitLike, type UnitRule } from '../rules/unit-rule.js';
import * as Duration from './duration.js';

export type { PlainInstant as Instant } from '../arithmetic/plain-values.js';

/** 1970-01-01T00:00:00Z, from which Unix time counts. */
export const EPOCH: Instant = { epochDay: 0, nanoOfDay: 0 };
/** The start of year -1,000,000,000. */
export const MIN: Instant = { epochDay: MIN_INSTANT_DAY, nanoOfDay: 0 };
/** The last nanosecond of year 1,000,000,000. */
export const MAX: Instant = { epochDay: MAX_INSTANT_DAY, nanoOfDay: NANOS_PER_DAY - 1 };

/** The present instant by `Date.now`, so it has milliseconds and obeys fake timers. */
export const now = (): Instant => systemInstant();

/**
 * From a Unix timestamp: seconds since 1970-01-01T00:00Z, plus nanoseconds of any size or sign.
 *
 * @param list Only `map` passes this, after an index, which then does not count as nanoseconds.
 * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
 */
export const ofEpochSecond = (seconds: Long, nanos: Long = 0, list?: readonly unknown[]): Instant => {
  // Only the sum needs to be in range.
  return addToInstant(addUnits(uncheckedInstant, 0, 0, seconds, NANOS_PER_SECOND), list ? 0 : nanos, 1);
};

/** From milliseconds since 1970-01-01T00:00Z, as `Date.now` and `getTime` give them. A fraction is a `TypeError`. */
export const ofEpochMilli = (millis: Long): Instant => addToInstant(EPOCH, millis, NANOS_PER_MILLI);

/**
 * Reads `2024-03-30T11:00:00Z`, also with another offset. The seconds are needed. `24:00:00` is the next midnight, and
 * a leap second is read as `23:59:59`.
 *
 * @throws DateTimeParseException for any other text, such as one without an offset.
 * @example
 * toString(parse('2024-03-30T12:00:00+01:00')); // '2024-03-30T11:00:00Z'
 */
export const parse = (text: string): Instant =>
  parseWith(text, () => {
    const date = dateIn(scanYear(), scanPair('-'), scanPair('-'));
    if (!accept('t')) expect('T');
    const time = instantTimeOf(digits(2), scanPair(':'), scanPair(':'), scanFraction());
    return carry(makeInstant, date, time - scanOffset(true) * NANOS_PER_SECOND);
  });

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): Instant | undefined => tryScanning(parse, text);

/** The same moment as a `Date`. An invalid `Date` is an error. */
export const fromDate = (date: Date): Instant => {
  // The tag also holds for a Date of another realm.
  const isValid = Object.prototype.toString.call(date) === '[object Date]' && !Number.isNaN(date.getTime());
  return isValid ? systemInstant(date.getTime()) : wrongType('a valid Date', date, '');
};

/**
 * Drops what is finer than a millisecond, as `toEpochMilli` does.
 *
 * @throws DateTimeException beyond the range of `Date`.
 */
export const toDate = (instant: Instant): Date =>
  new Date(checkRange(toEpochMilliBigInt(instant), "a Date's milliseconds", -MAX_DATE_MILLIS, MAX_DATE_MILLIS));

/**
 * The Unix timestamp: seconds since 1970-01-01T00:00Z, rounded down.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link getEpochSecondBigInt}.
 */
export const getEpochSecond = (instant: Instant): number => toNumber(epochSecondOf(check(instant)), 'getEpochSecond');

/** As {@link getEpochSecond}, but exact at any size. */
export const getEpochSecondBigInt = (instant: Instant): bigint => BigInt(epochSecondOf(check(instant)));

/** The nanoseconds within the second, from 0 to 999,999,999 also before 1970. */
export const getNano = (instant: Instant): number => nanoOfSecond(check(instant).nanoOfDay);

const epochMilliOf = (instant: Instant): Long => {
  const { epochDay, nanoOfDay } = check(instant);
  return countUnits(epochDay, nanoOfDay, NANOS_PER_MILLI);
};

/**
 * Milliseconds since 1970-01-01T00:00Z, rounded down, as `new Date` takes them.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link toEpochMilliBigInt}.
 * @example
 * toEpochMilli(ofEpochSecond(0, -1)); // -1
 */
export const toEpochMilli = (instant: Instant): number => toNumber(epochMilliOf(instant), 'toEpochMilli');

/** As {@link toEpochMilli}, but exact at any size. */
export const toEpochMilliBigInt = (instant: Instant): bigint => toBigInt(epochMilliOf(instant));

/**
 * Rounds down to a whole unit, counted from midnight in UTC.
 *
 * @throws UnsupportedTemporalTypeException unless the unit divides a day.
 * @example
 * toString(truncatedTo(parse('2024-03-01T00:30:00+01:00'), ChronoUnit.DAYS)); // '2024-02-29T00:00:00Z'
 */
export const truncatedTo = (instant: Instant, unit: UnitLike): Instant => {
  const { epochDay, nanoOfDay } = check(instant);
  return { epochDay, nanoOfDay: truncateNanos(nanoOfDay, unit) };
};

/**
 * Later by a duration, or by a period of days, which are 24 hours each.
 *
 * @throws UnsupportedTemporalTypeException for months or years, which need a zone.
 */
export function plus(instant: Instant, amount: PlainAmount | AmountParts): Instant;
/**
 * Later by a count of a unit up to `DAYS`, which are 24 hours each.
 *
 * @throws UnsupportedTemporalTypeException for weeks and longer units, which need a zone.
 */
export function plus(instant: Instant, amount: Long, unit: UnitLike): Instant;
export function plus(instant: Instant, amount: PlainAmount | AmountParts | Long, unit?: UnitLike): Instant {
  return move(stepInstant, INSTANT_PARTS, check(instant), amount, unit, 1);
}

/**
 * That many seconds later on the time line, which has no leap seconds.
 *
 * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
 */
export const plusSeconds = (instant: Instant, seconds: Long): Instant =>
  addToInstant(check(instant), seconds, NANOS_PER_SECOND);

/**
 * That many milliseconds later on the time line, which has no leap seconds.
 *
 * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
 */
export const plusMillis = (instant: Instant, millis: Long): Instant =>
  addToInstant(check(instant), millis, NANOS_PER_MILLI);

/**
 * That many microseconds later on the time line, which has no leap seconds.
 *
 * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
 */
export const plusMicros = (instant: Instant, micros: Long): Instant =>
  addToInstant(check(instant), micros, NANOS_PER_MICRO);

/**
 * That many nanoseconds later on the time line, which has no leap seconds.
 *
 * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
 */
export const plusNanos = (instant: Instant, nanos: Long): Instant => addToInstant(check(instant), nanos, 1);

/**
 * Earlier by a duration, or by a period of days, which are 24 hours each.
 *
 * @throws UnsupportedTemporalTypeException for months or years, which need a zone.
 */
export function minus(instant: Instant, amount: PlainAmount | AmountParts): Instant;
/**
 * Earlier by a count of a unit up to `DAYS`, which are 24 hours each.
 *
 * @throws UnsupportedTemporalTypeException for weeks and longer units, which need a zone.
 */
export function minus(instant: Instant, amount: Long, unit: UnitLike): Instant;
export function minus(instant: Instant, amount: PlainAmount | AmountParts | Long, unit?: UnitLike): Instant {
  return move(stepInstant, INSTANT_PARTS, check(instant), amount, unit, -1);
}

/**
 * That many seconds earlier on the time line, which has no leap seconds.
 *
 * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
 */
export const minusSeconds = (instant: Instant, seconds: Long): Instant =>
  addToInstant(check(instant), seconds, -NANOS_PER_SECOND);

/**
 * That many milliseconds earlier on the time line, which has no leap seconds.
 *
 * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
 */
export const minusMillis = (instant: Instant, millis: Long): Instant =>
  addToInstant(check(instant), millis, -NANOS_PER_MILLI);

/**
 * That many microseconds earlier on the time line, which has no leap seconds.
 *
 * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
 */
export const minusMicros = (instant: Instant, micros: Long): Instant =>
  addToInstant(check(instant), micros, -NANOS_PER_MICRO);

/**
 * That many nanoseconds earlier on the time line, which has no leap seconds.
 *
 * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
 */
export const minusNanos = (instant: Instant, nanos: Long): Instant => addToInstant(check(instant), nanos, -1);

/** The exact time to `end`, negative if that is earlier. */
export function until(start: Instant, end: Instant): PlainDuration;
/**
 * Complete units to `end`, negative if that is earlier. A day is 24 hours.
 *
 * @throws UnsupportedTemporalTypeException for weeks and longer units.
 * @throws ArithmeticException if the result is no safe integer: use {@link untilBigInt}.
 */
export function until(start: Instant, end: Instant, unit: UnitLike): number;
export function until(start: Instant, end: Instant, unit?: UnitLike): PlainDuration | number {
  return unit === undefined ? Duration.between(start, end) : countUntil(start, end, ruleOf(unit, INSTANT_PARTS));
}

/** As {@link until}, but exact at any size. */
export const untilBigInt = (start: Instant, end: Instant, unit: UnitLike): bigint =>
  toBigInt(instantsBetween(check(start), check(end), ruleOf(unit, INSTANT_PARTS)));

const countUntil = (start: Instant, end: Instant, rule: UnitRule): number =>
  toNumber(instantsBetween(check(start), check(end), rule), 'until');

/** Complete days of 24 hours, negative if `end` is earlier. */
export const daysUntil = (start: Instant, end: Instant): number => countUntil(start, end, daysRule);

/** Complete hours, negative if `end` is earlier. */
export const hoursUntil = (start: Instant, end: Instant): number => countUntil(start, end, hoursRule);

/** Complete minutes, negative if `end` is earlier. */
export const minutesUntil = (start: Instant, end: Instant): number => countUntil(start, end, minutesRule);

/** Complete seconds, negative if `end` is earlier. */
export const secondsUntil = (start: Instant, end: Instant): number => countUntil(start, end, secondsRule);

/** Complete milliseconds, negative if `end` is earlier. */
export const millisUntil = (start: Instant, end: Instant): number => countUntil(start, end, millisRule);

/** -1, 0 or 1 for earlier, the same or later, as `sort` takes it. */
export const compareTo = (instant: Instant, other: Instant): number => compareInstants(check(instant), check(other));

/** Whether the first is strictly earlier. `<` does not work on these records. */
export const isBefore = (instant: Instant, other: Instant): boolean => compareTo(instant, other) < 0;

/** Whether the first is strictly later. `>` does not work on these records. */
export const isAfter = (instant: Instant, other: Instant): boolean => compareTo(instant, other) > 0;

/** Whether both are the same to the nanosecond. `===` does not compare these records by value. */
export const equals = (instant: Instant, other: Instant): boolean => compareTo(instant, other) === 0;

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (instant: Instant): number => {
  const { epochDay, nanoOfDay } = check(instant);
  return hashSpan(epochDay, nanoOfDay);
};

/** ISO 8601 text in UTC. It always has seconds, and a fraction of 3, 6 or 9 digits where there is one. */
export const toString = (instant: Instant): string =>
  `${printDate(check(instant).epochDay)}T${printTimeWithSeconds(instant.nanoOfDay)}Z`;
