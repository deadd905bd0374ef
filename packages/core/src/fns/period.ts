/**
 * Functions on years, months and days of the calendar. Each is a 32-bit count with a sign of its own;
 * a result beyond that is an `ArithmeticException`.
 *
 * @example
 * toString(normalized(parse('P14M2W'))); // 'P1Y2M14D'
 * @module
 */
import { addToPeriod as add, checkPeriod as check, makePeriod as make } from '../arithmetic/amounts.js';
import {
  addMonths,
  checkDate,
  dayOfMonthOf,
  lengthOfMonthAt,
  monthsBetween,
  prolepticMonthOf,
} from '../arithmetic/calendar.js';
import { checkInt, divide, rotateLeft, toInt } from '../arithmetic/long.js';
import type { PlainPeriod as Period, PlainLocalDate } from '../arithmetic/plain-values.js';
import { checkAmount, type Long } from '../checks/arguments.js';
import { tryParsing } from '../checks/try-parsing.js';
import { parseWith, reject, skip } from '../iso/cursor.js';

export type { PlainPeriod as Period } from '../arithmetic/plain-values.js';

export const ZERO: Period = { years: 0, months: 0, days: 0 };

const ofMonthsAndDays = (months: number, days: number): Period => make(divide(months, 12), months % 12, days);

export const of = (years: number, months: number, days: number): Period => ({
  years: checkInt(years),
  months: checkInt(months),
  days: checkInt(days),
});

export const ofYears = (years: number): Period => of(years, 0, 0);

export const ofMonths = (months: number): Period => of(0, months, 0);

export const ofWeeks = (weeks: number): Period => make(0, 0, checkInt(weeks) * 7);

export const ofDays = (days: number): Period => of(0, 0, days);

/** Complete months, then the days that are left. */
export function between(start: PlainLocalDate, end: PlainLocalDate): Period {
  const months = monthsBetween(checkDate(start), checkDate(end));
  const isPartMonth = months !== prolepticMonthOf(end) - prolepticMonthOf(start);
  const days = dayOfMonthOf(end) - dayOfMonthOf(start);
  if (!isPartMonth) return ofMonthsAndDays(months, days);
  // The JDK counts a part month forwards from the start, but backwards by the length of the end's month.
  return ofMonthsAndDays(months, end > start ? end - addMonths(start, months) : days - lengthOfMonthAt(end));
}

const PATTERN = /^([+-])?P(?!$)(?:([+-]?\d{1,32})Y)?(?:([+-]?\d{1,32})M)?(?:([+-]?\d{1,32})W)?(?:([+-]?\d{1,32})D)?$/i;

/** Reads ISO 8601 text such as `P1Y2M3W4D`. Each part may have a sign, and weeks become days. */
export const parse = (text: string): Period =>
  parseWith(text, () => {
    const [, sign, ...counts] = PATTERN.exec(text) ?? reject('a period such as P1Y2M3D');
    const [years, months, weeks, days] = counts.map((count = '') => toInt(Number(count) * (sign === '-' ? -1 : 1)));
    skip(text.length);
    return make(years, months, weeks * 7 + days);
  });

/** As `parse`, but undefined for a text that does not parse. */
export const tryParse = (text: string): Period | undefined => tryParsing(parse, text);

export const getYears = (period: Period): number => check(period).years;

export const getMonths = (period: Period): number => check(period).months;

export const getDays = (period: Period): number => check(period).days;

export const isZero = (period: Period): boolean => equals(period, ZERO);

/** Whether any part is below zero. */
export const isNegative = (period: Period): boolean => Object.values(check(period)).some((part) => part < 0);

export const withYears = (period: Period, years: number): Period => ({ ...check(period), years: checkInt(years) });

export const withMonths = (period: Period, months: number): Period => ({ ...check(period), months: checkInt(months) });

export const withDays = (period: Period, days: number): Period => ({ ...check(period), days: checkInt(days) });

/** Adds part by part, without normalising. */
export function plus(period: Period, other: Period): Period {
  const { years, months, days } = check(other);
  return add(period, years, months, days);
}

export const plusYears = (period: Period, years: Long): Period => add(period, checkAmount(years), 0, 0);

export const plusMonths = (period: Period, months: Long): Period => add(period, 0, checkAmount(months), 0);

export const plusDays = (period: Period, days: Long): Period => add(period, 0, 0, checkAmount(days));

export function minus(period: Period, other: Period): Period {
  const { years, months, days } = check(other);
  return add(period, -years, -months, -days);
}

export const minusYears = (period: Period, years: Long): Period => add(period, -checkAmount(years), 0, 0);

export const minusMonths = (period: Period, months: Long): Period => add(period, 0, -checkAmount(months), 0);

export const minusDays = (period: Period, days: Long): Period => add(period, 0, 0, -checkAmount(days));

export function multipliedBy(period: Period, factor: number): Period {
  const { years, months, days } = check(period);
  factor = checkInt(factor);
  return make(years * factor, months * factor, days * factor);
}

export const negated = (period: Period): Period => multipliedBy(period, -1);

/** Carries months into years and gives both one sign. Days stay as they are. */
export const normalized = (period: Period): Period => ofMonthsAndDays(toTotalMonths(period), period.days);

export function toTotalMonths(period: Period): number {
  const { years, months } = check(period);
  return years * 12 + months;
}

/** Part by part: 12 months do not equal a year. */
export const equals = (period: Period, other: Period): boolean => toString(period) === toString(other);

export function hashCode(period: Period): number {
  const { years, months, days } = check(period);
  return (years + rotateLeft(months, 8) + rotateLeft(days, 16)) | 0;
}

export function toString(period: Period): string {
  const { years, months, days } = check(period);
  const head = (years ? `${years}Y` : '') + (months ? `${months}M` : '');
  const showsDays = days !== 0 || !head;
  return `P${head}${showsDays ? `${days}D` : ''}`;
}
