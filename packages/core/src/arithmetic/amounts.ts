import { checkAmount, wrongType } from '../checks.js';
import { ArithmeticException } from '../errors.js';
import { checkInt } from '../long.js';
import type { PlainDuration, PlainPeriod } from '../plain.js';
import { checkTime, NANOS_PER_DAY } from './time-of-day.js';

// 2^63 seconds are this many days and this many nanoseconds.
export const LIMIT_DAYS = 106_751_991_167_300;
const LIMIT_NANOS = 55_808e9;

export function makeDuration(days: number, nanoOfDay: number): PlainDuration {
  const fits =
    (days - LIMIT_DAYS) * NANOS_PER_DAY + nanoOfDay < LIMIT_NANOS &&
    (days + LIMIT_DAYS) * NANOS_PER_DAY + nanoOfDay >= -LIMIT_NANOS;
  if (fits) return { days: days || 0, nanoOfDay };
  throw new ArithmeticException(`The seconds of ${days} days do not fit 64 bits`);
}

export function checkDuration(duration: PlainDuration): PlainDuration {
  if (duration?.days === undefined || duration.nanoOfDay === undefined) wrongType('a plain Duration', duration);
  return makeDuration(checkAmount(duration.days), checkTime(duration.nanoOfDay));
}

export function checkPeriod(period: PlainPeriod): PlainPeriod {
  if (typeof period?.years !== 'number') wrongType('a plain Period', period);
  return { years: checkInt(period.years), months: checkInt(period.months), days: checkInt(period.days) };
}
