import { checkAmount, wrongType, type Long } from '../checks/arguments.js';
import { ArithmeticException } from '../checks/exception-classes.js';
import { exceedsPeriod } from './amount-parts.js';
import { checkInt, hashBigInt, hashLong, rotateLeft, toInt } from './long.js';
import type { PlainDuration, PlainPeriod } from './plain-values.js';
import { addUnits, carry, countSpan, countUnits } from './day-time.js';
import { checkTime, nanoOfSecond, NANOS_PER_DAY, NANOS_PER_SECOND, SECONDS_PER_DAY } from './time-of-day.js';

// 2^63 seconds are this many days and this many nanoseconds.
export const LIMIT_DAYS = 106_751_991_167_300;
export const LIMIT_NANOS = 55_808e9;

export const makeDuration = (days: number, nanoOfDay: number): PlainDuration => {
  const fits =
    (days - LIMIT_DAYS) * NANOS_PER_DAY + nanoOfDay < LIMIT_NANOS &&
    (days + LIMIT_DAYS) * NANOS_PER_DAY + nanoOfDay >= -LIMIT_NANOS;
  if (fits) return { days: days || 0, nanoOfDay };
  throw new ArithmeticException(`The seconds of ${days} days do not fit 64 bits`);
};

export const checkDuration = (duration: PlainDuration): PlainDuration => {
  if (duration?.days === undefined || duration.nanoOfDay === undefined) wrongType('a plain Duration', duration);
  return makeDuration(checkAmount(duration.days), checkTime(duration.nanoOfDay));
};

export const addToDuration = ({ days, nanoOfDay }: PlainDuration, amount: Long, unitNanos: number): PlainDuration =>
  addUnits(makeDuration, days, nanoOfDay, amount, unitNanos);

export const sumOfDurations = (a: PlainDuration, b: PlainDuration, sign: number): PlainDuration =>
  carry(makeDuration, a.days + sign * b.days, a.nanoOfDay + sign * b.nanoOfDay);

export const compareDurations = (a: PlainDuration, b: PlainDuration): number =>
  Math.sign(a.days - b.days || a.nanoOfDay - b.nanoOfDay);

/** Rounded down to whole seconds first, as in the JDK. */
export const countDuration = ({ days, nanoOfDay }: PlainDuration, unitNanos: number): Long =>
  countSpan(days, unitNanos < NANOS_PER_SECOND ? nanoOfDay : nanoOfDay - nanoOfSecond(nanoOfDay), unitNanos);

export const totalNanos = ({ days, nanoOfDay }: PlainDuration): bigint =>
  BigInt(days) * BigInt(NANOS_PER_DAY) + BigInt(nanoOfDay);

/** The whole seconds beyond the whole days, with the duration's sign. */
export const secondsOverDays = ({ days, nanoOfDay }: PlainDuration): number => {
  const seconds = (nanoOfDay / NANOS_PER_SECOND) | 0;
  return days < 0 && seconds ? seconds - SECONDS_PER_DAY : seconds;
};

/** The hash of a duration, and of the instant that far from the epoch. */
export const hashSpan = (days: number, nanoOfDay: number): number => {
  const seconds = countUnits(days, nanoOfDay, NANOS_PER_SECOND);
  return ((typeof seconds === 'number' ? hashLong(seconds) : hashBigInt(seconds)) + 51 * nanoOfSecond(nanoOfDay)) | 0;
};

export const checkPeriod = (period: PlainPeriod): PlainPeriod => {
  if (typeof period?.years !== 'number') wrongType('a plain Period', period);
  if (exceedsPeriod(period)) wrongType('only years, months and days', period, '');
  return { years: checkInt(period.years), months: checkInt(period.months), days: checkInt(period.days) };
};

export const makePeriod = (years: Long, months: Long, days: number): PlainPeriod => ({
  years: toInt(years),
  months: toInt(months),
  days: toInt(days),
});

export const addToPeriod = (period: PlainPeriod, years: number, months: number, days: number): PlainPeriod => {
  const base = checkPeriod(period);
  return makePeriod(base.years + years, base.months + months, base.days + days);
};

export const hashPeriod = ({ years, months, days }: PlainPeriod): number =>
  (years + rotateLeft(months, 8) + rotateLeft(days, 16)) | 0;
