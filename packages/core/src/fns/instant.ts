/**
 * Functions on a moment of the time line, from year -1,000,000,000 to 1,000,000,000.
 * A result beyond that is a `DateTimeException`.
 *
 * @example
 * toString(plusSeconds(parse('2024-03-30T12:00:00+01:00'), 90)); // '2024-03-30T11:01:30Z'
 * @module
 */
import { dateIn } from '../arithmetic/calendar.js';
import { carry, compareInstants, countUnits, epochSecondOf } from '../arithmetic/day-time.js';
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
import { tryParsing } from '../checks/try-parsing.js';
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

export const EPOCH: Instant = { epochDay: 0, nanoOfDay: 0 };
export const MIN: Instant = { epochDay: MIN_INSTANT_DAY, nanoOfDay: 0 };
export const MAX: Instant = { epochDay: MAX_INSTANT_DAY, nanoOfDay: NANOS_PER_DAY - 1 };

export const now = (): Instant => systemInstant();

export function ofEpochSecond(seconds: Long, nanos: Long = 0): Instant {
  // As a duration, so that only the sum needs to be in range.
  const { days, nanoOfDay } = Duration.ofSeconds(seconds, nanos);
  return makeInstant(days, nanoOfDay);
}

export const ofEpochMilli = (millis: Long): Instant => addToInstant(EPOCH, millis, NANOS_PER_MILLI);

/** Reads `2024-03-30T11:00:00Z`, also with an offset. As in the JDK, `24:00:00` is the next midnight and a leap second is read as `23:59:59`. */
export const parse = (text: string): Instant =>
  parseWith(text, () => {
    const date = dateIn(scanYear(), scanPair('-'), scanPair('-'));
    if (!accept('t')) expect('T');
    const time = instantTimeOf(digits(2), scanPair(':'), scanPair(':'), scanFraction());
    return carry(makeInstant, date, time - scanOffset(true) * NANOS_PER_SECOND);
  });

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): Instant | undefined => tryParsing(parse, text);

export function fromDate(date: Date): Instant {
  // The tag also holds for a Date of another realm.
  const isValid = Object.prototype.toString.call(date) === '[object Date]' && !Number.isNaN(date.getTime());
  return isValid ? systemInstant(date.getTime()) : wrongType('a valid Date', date, '');
}

/**
 * Drops what is finer than a millisecond, as `toEpochMilli` does.
 *
 * @throws DateTimeException beyond the range of `Date`.
 */
export const toDate = (instant: Instant): Date =>
  new Date(checkRange(toEpochMilliBigInt(instant), "a Date's milliseconds", -MAX_DATE_MILLIS, MAX_DATE_MILLIS));

export const getEpochSecond = (instant: Instant): number => toNumber(epochSecondOf(check(instant)), 'getEpochSecond');

export const getEpochSecondBigInt = (instant: Instant): bigint => BigInt(epochSecondOf(check(instant)));

export const getNano = (instant: Instant): number => nanoOfSecond(check(instant).nanoOfDay);

function epochMilliOf(instant: Instant): Long {
  const { epochDay, nanoOfDay } = check(instant);
  return countUnits(epochDay, nanoOfDay, NANOS_PER_MILLI);
}

/** Rounds down. */
export const toEpochMilli = (instant: Instant): number => toNumber(epochMilliOf(instant), 'toEpochMilli');

export const toEpochMilliBigInt = (instant: Instant): bigint => toBigInt(epochMilliOf(instant));

export function truncatedTo(instant: Instant, unit: UnitLike): Instant {
  const { epochDay, nanoOfDay } = check(instant);
  return { epochDay, nanoOfDay: truncateNanos(nanoOfDay, unit) };
}

export function plus(instant: Instant, amount: PlainAmount): Instant;
export function plus(instant: Instant, amount: Long, unit: UnitLike): Instant;
export function plus(instant: Instant, amount: PlainAmount | Long, unit?: UnitLike): Instant {
  return move(stepInstant, INSTANT_PARTS, check(instant), amount, unit, 1);
}

export const plusSeconds = (instant: Instant, seconds: Long): Instant =>
  addToInstant(check(instant), seconds, NANOS_PER_SECOND);

export const plusMillis = (instant: Instant, millis: Long): Instant =>
  addToInstant(check(instant), millis, NANOS_PER_MILLI);

export const plusMicros = (instant: Instant, micros: Long): Instant =>
  addToInstant(check(instant), micros, NANOS_PER_MICRO);

export const plusNanos = (instant: Instant, nanos: Long): Instant => addToInstant(check(instant), nanos, 1);

export function minus(instant: Instant, amount: PlainAmount): Instant;
export function minus(instant: Instant, amount: Long, unit: UnitLike): Instant;
export function minus(instant: Instant, amount: PlainAmount | Long, unit?: UnitLike): Instant {
  return move(stepInstant, INSTANT_PARTS, check(instant), amount, unit, -1);
}

export const minusSeconds = (instant: Instant, seconds: Long): Instant =>
  addToInstant(check(instant), seconds, -NANOS_PER_SECOND);

export const minusMillis = (instant: Instant, millis: Long): Instant =>
  addToInstant(check(instant), millis, -NANOS_PER_MILLI);

export const minusMicros = (instant: Instant, micros: Long): Instant =>
  addToInstant(check(instant), micros, -NANOS_PER_MICRO);

export const minusNanos = (instant: Instant, nanos: Long): Instant => addToInstant(check(instant), nanos, -1);

export function until(start: Instant, end: Instant): PlainDuration;
export function until(start: Instant, end: Instant, unit: UnitLike): number;
export function until(start: Instant, end: Instant, unit?: UnitLike): PlainDuration | number {
  return unit === undefined ? Duration.between(start, end) : countUntil(start, end, ruleOf(unit, INSTANT_PARTS));
}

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

export const compareTo = (instant: Instant, other: Instant): number => compareInstants(check(instant), check(other));

export const isBefore = (instant: Instant, other: Instant): boolean => compareTo(instant, other) < 0;

export const isAfter = (instant: Instant, other: Instant): boolean => compareTo(instant, other) > 0;

export const equals = (instant: Instant, other: Instant): boolean => compareTo(instant, other) === 0;

export function hashCode(instant: Instant): number {
  const { epochDay, nanoOfDay } = check(instant);
  return Duration.hashCode({ days: epochDay, nanoOfDay });
}

export const toString = (instant: Instant): string => {
  const { epochDay, nanoOfDay } = check(instant);
  return `${printDate(epochDay)}T${printTimeWithSeconds(nanoOfDay)}Z`;
};
