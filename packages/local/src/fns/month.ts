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

export const of = (month: number): Month => checkMonth(month);

export const values = (): Month[] => NAMES.map(valueOf);

/** @throws IllegalArgumentException unless the name is a constant's, such as `MARCH`. */
export const valueOf = (name: string): Month => of(ordinalOf(NAMES, name) + 1);

export const getValue = (month: Month): number => of(month);

export const ordinal = (month: Month): number => of(month) - 1;

export const name = (month: Month): string => NAMES[ordinal(month)];

/** Goes round the year. */
export const plus = (month: Month, months: Long): Month => of(cycle(of(month), months, 12));

export const minus = (month: Month, months: Long): Month => plus(month, -remainder(months, 12));

export const length = (month: Month, leapYear: boolean): number => monthLength(of(month), leapYear);

export const minLength = (month: Month): number => length(month, false);

export const maxLength = (month: Month): number => length(month, true);

export const firstDayOfYear = (month: Month, leapYear: boolean): number => firstDayOf(of(month), leapYear);

export const firstMonthOfQuarter = (month: Month): Month => minus(month, ordinal(month) % 3);

export const compareTo = (month: Month, other: Month): number => compare(of(month), of(other));

export const equals = (month: Month, other: Month): boolean => of(month) === of(other);

export const hashCode = (month: Month): number => ordinal(month);

export const toString = (month: Month): string => name(month);
