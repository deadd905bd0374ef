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
import { checkInstant as check, instantTimeOf, makeInstant } from '../arithmetic/instant.js';
import { systemInstant } from '../arithmetic/now.js';
import {
  MAX_DATE_MILLIS,
  nanoOfSecond,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  NANOS_PER_SECOND,
  truncateNanos,
} from '../arithmetic/time-of-day.js';
import { checkRange, wrongType, type Long } from '../checks.js';
import { printDate, printTimeWithSeconds } from '../iso/print.js';
import { scanOffset, scanPair, scanYear } from '../iso/scan.js';
import { accept, digits, expect, parseWith, scanFraction } from '../iso/scanner.js';
import { toBigInt, toNumber } from '../long.js';
import type { PlainInstant as Instant, PlainAmount, PlainDuration } from '../plain.js';
import type { TemporalUnit } from '../protocols.js';
import { move } from '../rules/move.js';
import { INSTANT_PARTS } from '../rules/parts.js';
import { addToInstant, instantsBetween, stepInstant } from '../rules/steps.js';
import { ruleOf } from '../rules/unit-rule.js';
import * as Duration from './duration.js';

export type { PlainInstant as Instant } from '../plain.js';

export const EPOCH: Instant = { epochDay: 0, nanoOfDay: 0 };
export const MIN: Instant = { epochDay: -365_243_219_528, nanoOfDay: 0 };
export const MAX: Instant = { epochDay: 365_241_780_837, nanoOfDay: 86_399_999_999_999 };

export function now(): Instant {
  return systemInstant();
}

export function ofEpochSecond(seconds: Long, nanos: Long = 0): Instant {
  // As a duration, so that only the sum needs to be in range.
  const { days, nanoOfDay } = Duration.ofSeconds(seconds, nanos);
  return makeInstant(days, nanoOfDay);
}

export function ofEpochMilli(millis: Long): Instant {
  return addToInstant(EPOCH, millis, NANOS_PER_MILLI);
}

/** Reads `2024-03-30T11:00:00Z`, also with an offset. As in the JDK, `24:00:00` is the next midnight and a leap second is read as `23:59:59`. */
export function parse(text: string): Instant {
  return parseWith(text, () => {
    const date = dateIn(scanYear(), scanPair('-'), scanPair('-'));
    if (!accept('t')) expect('T');
    const time = instantTimeOf(digits(2), scanPair(':'), scanPair(':'), scanFraction());
    return carry(makeInstant, date, time - scanOffset(true) * NANOS_PER_SECOND);
  });
}

export function fromDate(date: Date): Instant {
  // The tag also holds for a Date of another realm.
  const millis = Object.prototype.toString.call(date) === '[object Date]' ? date.getTime() : NaN;
  return Number.isNaN(millis) ? wrongType('a valid Date', date) : systemInstant(millis);
}

/**
 * Drops what is finer than a millisecond, as `toEpochMilli` does.
 *
 * @throws DateTimeException beyond the range of `Date`.
 */
export function toDate(instant: Instant): Date {
  return new Date(checkRange(toEpochMilliBigInt(instant), "a Date's milliseconds", -MAX_DATE_MILLIS, MAX_DATE_MILLIS));
}

export function getEpochSecond(instant: Instant): number {
  return toNumber(epochSecondOf(check(instant)), 'getEpochSecond');
}

export function getEpochSecondBigInt(instant: Instant): bigint {
  return BigInt(epochSecondOf(check(instant)));
}

export function getNano(instant: Instant): number {
  return nanoOfSecond(check(instant).nanoOfDay);
}

function epochMilliOf(instant: Instant): Long {
  const { epochDay, nanoOfDay } = check(instant);
  return countUnits(epochDay, nanoOfDay, NANOS_PER_MILLI);
}

/** Rounds down. */
export function toEpochMilli(instant: Instant): number {
  return toNumber(epochMilliOf(instant), 'toEpochMilli');
}

export function toEpochMilliBigInt(instant: Instant): bigint {
  return toBigInt(epochMilliOf(instant));
}

export function truncatedTo(instant: Instant, unit: TemporalUnit): Instant {
  const { epochDay, nanoOfDay } = check(instant);
  return { epochDay, nanoOfDay: truncateNanos(nanoOfDay, unit) };
}

export function plus(instant: Instant, amount: PlainAmount): Instant;
export function plus(instant: Instant, amount: Long, unit: TemporalUnit): Instant;
export function plus(instant: Instant, amount: PlainAmount | Long, unit?: TemporalUnit): Instant {
  return move(stepInstant, INSTANT_PARTS, check(instant), amount, unit, 1);
}

export function plusSeconds(instant: Instant, seconds: Long): Instant {
  return addToInstant(check(instant), seconds, NANOS_PER_SECOND);
}

export function plusMillis(instant: Instant, millis: Long): Instant {
  return addToInstant(check(instant), millis, NANOS_PER_MILLI);
}

export function plusMicros(instant: Instant, micros: Long): Instant {
  return addToInstant(check(instant), micros, NANOS_PER_MICRO);
}

export function plusNanos(instant: Instant, nanos: Long): Instant {
  return addToInstant(check(instant), nanos, 1);
}

export function minus(instant: Instant, amount: PlainAmount): Instant;
export function minus(instant: Instant, amount: Long, unit: TemporalUnit): Instant;
export function minus(instant: Instant, amount: PlainAmount | Long, unit?: TemporalUnit): Instant {
  return move(stepInstant, INSTANT_PARTS, check(instant), amount, unit, -1);
}

export function minusSeconds(instant: Instant, seconds: Long): Instant {
  return addToInstant(check(instant), seconds, -NANOS_PER_SECOND);
}

export function minusMillis(instant: Instant, millis: Long): Instant {
  return addToInstant(check(instant), millis, -NANOS_PER_MILLI);
}

export function minusMicros(instant: Instant, micros: Long): Instant {
  return addToInstant(check(instant), micros, -NANOS_PER_MICRO);
}

export function minusNanos(instant: Instant, nanos: Long): Instant {
  return addToInstant(check(instant), nanos, -1);
}

export function until(start: Instant, end: Instant): PlainDuration;
export function until(start: Instant, end: Instant, unit: TemporalUnit): number;
export function until(start: Instant, end: Instant, unit?: TemporalUnit): PlainDuration | number {
  return unit === undefined
    ? Duration.between(start, end)
    : toNumber(instantsBetween(check(start), check(end), ruleOf(unit, INSTANT_PARTS)), 'until');
}

export function untilBigInt(start: Instant, end: Instant, unit: TemporalUnit): bigint {
  return toBigInt(instantsBetween(check(start), check(end), ruleOf(unit, INSTANT_PARTS)));
}

export function compareTo(instant: Instant, other: Instant): number {
  return compareInstants(check(instant), check(other));
}

export function isBefore(instant: Instant, other: Instant): boolean {
  return compareTo(instant, other) < 0;
}

export function isAfter(instant: Instant, other: Instant): boolean {
  return compareTo(instant, other) > 0;
}

export function equals(instant: Instant, other: Instant): boolean {
  return compareTo(instant, other) === 0;
}

export function hashCode(instant: Instant): number {
  const { epochDay, nanoOfDay } = check(instant);
  return Duration.hashCode({ days: epochDay, nanoOfDay });
}

export function toString(instant: Instant): string {
  const { epochDay, nanoOfDay } = check(instant);
  return `${printDate(epochDay)}T${printTimeWithSeconds(nanoOfDay)}Z`;
}
