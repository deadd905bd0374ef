// Products and quotients of a duration that is known to be valid.
import { addToDuration, makeDuration, sumOfDurations, totalNanos } from '../arithmetic/amounts.js';
import { carry } from '../arithmetic/day-time.js';
import { toBigInt } from '../arithmetic/long.js';
import type { PlainDuration } from '../arithmetic/plain-values.js';
import { NANOS_PER_DAY } from '../arithmetic/time-of-day.js';
import { checkLong, unsupported, type Long } from '../checks/arguments.js';
import { ArithmeticException } from '../checks/exception-classes.js';
import { findRule, type UnitLike } from './unit-rule.js';

export const ofTotalNanos = (nanos: bigint): PlainDuration =>
  carry(makeDuration, Number(nanos / BigInt(NANOS_PER_DAY)), Number(nanos % BigInt(NANOS_PER_DAY)));

export const timesDuration = (duration: PlainDuration, factor: Long): PlainDuration =>
  ofTotalNanos(totalNanos(duration) * BigInt(checkLong(factor)));

const quotient = (duration: PlainDuration, divisor: bigint): bigint => {
  if (divisor) return totalNanos(duration) / divisor;
  throw new ArithmeticException('Cannot divide by zero');
};

export const divideDuration = (duration: PlainDuration, divisor: Long): PlainDuration =>
  ofTotalNanos(quotient(duration, BigInt(checkLong(divisor))));

/** How often `part` fits, rounded towards zero. */
export const fitsInDuration = (duration: PlainDuration, part: PlainDuration): bigint =>
  toBigInt(quotient(duration, totalNanos(part)));

export const addUnitsToDuration = (
  duration: PlainDuration,
  amount: Long,
  unit: UnitLike,
  sign: number,
): PlainDuration => {
  const nanos = findRule(unit)?.nanos;
  if (nanos) return addToDuration(duration, amount, sign * nanos);
  if (unit.isDurationEstimated()) unsupported('unit', `${unit}, whose length varies`);
  return sumOfDurations(duration, timesDuration(unit.getDuration(), amount), sign);
};
