/**
 * Functions on years, months and days of the calendar. Each is a 32-bit count with a sign of its own;
 * a result beyond that is an `ArithmeticException`.
 *
 * @example
 * toString(normalized(parse('P14M2W'))); // 'P1Y2M14D'
 * @module
 */
import type { AmountParts } from '../arithmetic/amount-parts.js';
import { addToPeriod as add, checkPeriod as check, hashPeriod, makePeriod as make } from '../arithmetic/amounts.js';
import { checkDate, civilOf, daysIn, nearestDate } from '../arithmetic/calendar.js';
import { checkInt, divide, toInt } from '../arithmetic/long.js';
import type { PlainPeriod as Period, PlainLocalDate } from '../arithmetic/plain-values.js';
import { checkAmount, type Long } from '../checks/arguments.js';
import { tryScanning } from '../checks/try-parsing.js';
import { periodText, type PeriodTextOptions } from '../intl/duration-text.js';
import type { Locale } from '../intl/locale.js';
import { parseWith, reject, skip } from '../iso/cursor.js';
import { printPeriod } from '../iso/print.js';
import { periodOf } from '../rules/add-parts.js';

export type { PlainPeriod as Period } from '../arithmetic/plain-values.js';

export const ZERO: Period = { years: 0, months: 0, days: 0 };

const ofMonthsAndDays = (months: number, days: number): Period => make(divide(months, 12), months % 12, days);

/**
 * Keeps the three parts as given, each with its own sign. `normalized` carries months into years.
 *
 * @throws ArithmeticException if a part does not fit 32 bits.
 */
export const of = (years: number, months: number, days: number): Period => ({
  years: checkInt(years),
  months: checkInt(months),
  days: checkInt(days),
});

/**
 * Years of the calendar, which may be negative.
 *
 * @throws ArithmeticException if the number does not fit 32 bits.
 */
export const ofYears = (years: number): Period => of(years, 0, 0);

/**
 * Months of the calendar, which may be negative. They do not carry into years.
 *
 * @throws ArithmeticException if the number does not fit 32 bits.
 */
export const ofMonths = (months: number): Period => of(0, months, 0);

/**
 * Seven days for each week, as a period has no part for weeks.
 *
 * @throws ArithmeticException if a part of the result does not fit 32 bits.
 */
export const ofWeeks = (weeks: number): Period => make(0, 0, checkInt(weeks) * 7);

/**
 * Days of the calendar, which may be negative. Added in a zone, a day keeps the time on the clock.
 *
 * @throws ArithmeticException if the number does not fit 32 bits.
 */
export const ofDays = (days: number): Period => of(0, 0, days);

/**
 * The complete years and months from `start` to `end`, then the days that are left. It is negative if `end` is earlier.
 */
export const between = (start: PlainLocalDate, end: PlainLocalDate): Period => {
  const from = civilOf(checkDate(start));
  const to = civilOf(checkDate(end));
  const calendarMonths = (to.year - from.year) * 12 + to.month - from.month;
  const days = to.day - from.day;
  if (calendarMonths * days >= 0) return ofMonthsAndDays(calendarMonths, days);
  const months = calendarMonths - Math.sign(calendarMonths);
  // The JDK counts a part month forwards from the start, but backwards by the length of the end's month.
  return ofMonthsAndDays(
    months,
    end > start ? end - nearestDate(from.year, from.month + months, from.day) : days - daysIn(to.year, to.month),
  );
};

const PATTERN = /^([+-])?P(?!$)(?:([+-]?\d{1,32})Y)?(?:([+-]?\d{1,32})M)?(?:([+-]?\d{1,32})W)?(?:([+-]?\d{1,32})D)?$/i;

/**
 * Reads ISO 8601 text such as `P1Y2M3W4D`. Each part may have a sign, and weeks become days.
 *
 * @throws DateTimeParseException for any other text, such as one with hours.
 */
export const parse = (text: string): Period =>
  parseWith(text, () => {
    const [, sign, years, months, weeks, days] = PATTERN.exec(text) ?? reject('a period such as P1Y2M3D');
    const signed = (count = ''): number => (count ? toInt(sign === '-' ? -count : +count) : 0);
    skip(text.length);
    return make(signed(years), signed(months), signed(weeks) * 7 + signed(days));
  });

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): Period | undefined => tryScanning(parse, text);

/** The years alone, without any that the months would make. */
export const getYears = (period: Period): number => check(period).years;

/** The months alone, which may be over 12. `toTotalMonths` counts the years in too. */
export const getMonths = (period: Period): number => check(period).months;

/** The days alone, not the whole length. To count the days between dates, use `daysUntil` of the dates. */
export const getDays = (period: Period): number => check(period).days;

/** Whether all three parts are zero, which a year less 12 months is not. */
export const isZero = (period: Period): boolean => equals(period, ZERO);

/** Whether any part is below zero, even if the others outweigh it. */
export const isNegative = (period: Period): boolean => Object.values(check(period)).some((part) => part < 0);

/**
 * Replaces the years, which may be negative, and keeps the other parts.
 *
 * @throws ArithmeticException if the number does not fit 32 bits.
 */
export const withYears = (period: Period, years: number): Period => ({ ...check(period), years: checkInt(years) });

/**
 * Replaces the months, which may be negative, and keeps the other parts.
 *
 * @throws ArithmeticException if the number does not fit 32 bits.
 */
export const withMonths = (period: Period, months: number): Period => ({ ...check(period), months: checkInt(months) });

/**
 * Replaces the days, which may be negative, and keeps the other parts.
 *
 * @throws ArithmeticException if the number does not fit 32 bits.
 */
export const withDays = (period: Period, days: number): Period => ({ ...check(period), days: checkInt(days) });

/**
 * Adds part by part, and carries nothing.
 *
 * @throws ArithmeticException if a part of the result does not fit 32 bits.
 */
export const plus = (period: Period, other: Period | AmountParts): Period => {
  const { years, months, days } = periodOf(other);
  return add(period, years, months, days);
};

/**
 * Adds to the years alone. Nothing carries into another part.
 *
 * @throws ArithmeticException if a part of the result does not fit 32 bits.
 */
export const plusYears = (period: Period, years: Long): Period => add(period, checkAmount(years), 0, 0);

/**
 * Adds to the months alone. Nothing carries into another part.
 *
 * @throws ArithmeticException if a part of the result does not fit 32 bits.
 */
export const plusMonths = (period: Period, months: Long): Period => add(period, 0, checkAmount(months), 0);

/**
 * Adds to the days alone. Nothing carries into another part.
 *
 * @throws ArithmeticException if a part of the result does not fit 32 bits.
 */
export const plusDays = (period: Period, days: Long): Period => add(period, 0, 0, checkAmount(days));

/**
 * Subtracts part by part and carries nothing, so the parts may differ in sign.
 *
 * @throws ArithmeticException if a part of the result does not fit 32 bits.
 * @example
 * toString(minus(ofMonths(1), ofDays(1))); // 'P1M-1D'
 */
export const minus = (period: Period, other: Period | AmountParts): Period => {
  const { years, months, days } = periodOf(other);
  return add(period, -years, -months, -days);
};

/**
 * Takes from the years alone. Nothing carries into another part.
 *
 * @throws ArithmeticException if a part of the result does not fit 32 bits.
 */
export const minusYears = (period: Period, years: Long): Period => add(period, -checkAmount(years), 0, 0);

/**
 * Takes from the months alone. Nothing carries into another part.
 *
 * @throws ArithmeticException if a part of the result does not fit 32 bits.
 */
export const minusMonths = (period: Period, months: Long): Period => add(period, 0, -checkAmount(months), 0);

/**
 * Takes from the days alone. Nothing carries into another part.
 *
 * @throws ArithmeticException if a part of the result does not fit 32 bits.
 */
export const minusDays = (period: Period, days: Long): Period => add(period, 0, 0, -checkAmount(days));

/**
 * Multiplies each part by a whole number, and carries nothing.
 *
 * @throws ArithmeticException if a part of the result does not fit 32 bits.
 */
export const multipliedBy = (period: Period, factor: number): Period => {
  const { years, months, days } = check(period);
  factor = checkInt(factor);
  return make(years * factor, months * factor, days * factor);
};

/**
 * Changes the sign of each part.
 *
 * @throws ArithmeticException if a part of the result does not fit 32 bits.
 */
export const negated = (period: Period): Period => multipliedBy(period, -1);

/**
 * Carries months into years and gives both one sign. Days stay as they are, since months differ in length.
 *
 * @example
 * toString(normalized(of(1, 15, 40))); // 'P2Y3M40D'
 */
export const normalized = (period: Period): Period => ofMonthsAndDays(toTotalMonths(period), period.days);

/** The years times 12, plus the months. The days do not count. */
export const toTotalMonths = (period: Period): number => {
  const { years, months } = check(period);
  return years * 12 + months;
};

/**
 * Compares part by part, so 12 months do not equal a year.
 *
 * @example
 * equals(ofMonths(12), ofYears(1)); // false
 */
export const equals = (period: Period, other: Period): boolean => {
  const a = check(period);
  const b = check(other);
  return a.years === b.years && a.months === b.months && a.days === b.days;
};

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (period: Period): number => hashPeriod(check(period));

/** ISO 8601 text without the parts that are zero, such as `P1Y3D`. Zero itself is `P0D`. */
export const toString = (period: Period): string => printPeriod(check(period));

/**
 * Text for people, in the host's locale unless given another. Parts that are zero are left out, and nothing carries.
 * One sign stands for all the parts, unless their signs differ.
 *
 * @example
 * toLocaleString(of(1, 2, 0), 'en', { style: 'long' }); // '1 year, 2 months'
 * toLocaleString(of(0, 1, -1), 'en', { style: 'long' }); // '+1 month, -1 day'
 */
export const toLocaleString = (period: Period, locale?: Locale | Locale[], options?: PeriodTextOptions): string =>
  periodText(check(period), locale, options);
