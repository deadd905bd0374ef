/**
 * Functions on a month, which is its number from 1 to 12.
 *
 * @example
 * toString(plus(OCTOBER, 5)); // 'MARCH'
 * @module
 */
import type { Long } from '@t/core';
import { checkMonth, compare, cycle, ordinalOf, remainder } from '@t/core/internal';
import { firstDayOf, monthLength } from '../rules/month-in-year.js';
import type { PlainMonth as Month } from '../rules/plain-values.js';

export type { PlainMonth as Month } from '../rules/plain-values.js';

export const JANUARY = 1 as Month;
export const FEBRUARY = 2 as Month;
export const MARCH = 3 as Month;
export const APRIL = 4 as Month;
export const MAY = 5 as Month;
export const JUNE = 6 as Month;
export const JULY = 7 as Month;
export const AUGUST = 8 as Month;
export const SEPTEMBER = 9 as Month;
export const OCTOBER = 10 as Month;
export const NOVEMBER = 11 as Month;
export const DECEMBER = 12 as Month;

const NAMES = [
  'JANUARY',
  'FEBRUARY',
  'MARCH',
  'APRIL',
  'MAY',
  'JUNE',
  'JULY',
  'AUGUST',
  'SEPTEMBER',
  'OCTOBER',
  'NOVEMBER',
  'DECEMBER',
];

/**
 * By its number: 1 for January to 12 for December. `Date` counts from 0 instead.
 *
 * @throws DateTimeException for any other number.
 */
export const of = (month: number): Month => checkMonth(month);

/** A new array of the months, from January to December. */
export const values = (): Month[] => NAMES.map(valueOf);

/**
 * By its English name in capitals, such as `MARCH`. For names that people write, use `monthNames` of
 * `@t/format/all-locales`.
 *
 * @throws IllegalArgumentException for any other text.
 */
export const valueOf = (name: string): Month => of(ordinalOf(NAMES, name) + 1);

/** The number: 1 for January to 12 for December. */
export const getValue = (month: Month): number => of(month);

/** The place in `values()`, from 0. It is one less than `getValue`. */
export const ordinal = (month: Month): number => of(month) - 1;

/** The English name in capitals, such as `MARCH`. */
export const name = (month: Month): string => NAMES[ordinal(month)];

/** That many months later, round the year: December is followed by January. */
export const plus = (month: Month, months: Long): Month => of(cycle(of(month), months, 12));

/** That many months earlier, round the year: before January comes December. */
export const minus = (month: Month, months: Long): Month => plus(month, -remainder(months, 12));

/** The days of the month, 28 to 31. `leapYear` matters only for February. */
export const length = (month: Month, leapYear: boolean): number => monthLength(of(month), leapYear);

/** The days of the month outside a leap year, so 28 for February. */
export const minLength = (month: Month): number => length(month, false);

/** The days of the month in a leap year, so 29 for February. */
export const maxLength = (month: Month): number => length(month, true);

/** The day of the year, from 1, on which the month starts. From March on it is one more in a leap year. */
export const firstDayOfYear = (month: Month, leapYear: boolean): number => firstDayOf(of(month), leapYear);

/** January, April, July or October, whichever starts the quarter that the month is in. */
export const firstMonthOfQuarter = (month: Month): Month => minus(month, ordinal(month) % 3);

/** -1, 0 or 1 by number, so January comes first. */
export const compareTo = (month: Month, other: Month): number => compare(of(month), of(other));

/** Whether both are the same month. `===` gives the same, without checking the values. */
export const equals = (month: Month, other: Month): boolean => of(month) === of(other);

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (month: Month): number => ordinal(month);

/** The English name in capitals, such as `MARCH`. It is the same as `name`. */
export const toString = (month: Month): string => name(month);
