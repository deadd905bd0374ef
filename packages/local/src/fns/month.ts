/**
 * Functions on a month, which is its number from 1 to 12.
 *
 * @example
 * toString(plus(OCTOBER, 5)); // 'MARCH'
 * @module
 */
import {
  checkBoolean,
  checkLong,
  checkMonth,
  compare,
  monthLength,
  ordinalOf,
  remainder,
  type Long,
} from '@t/core/internal';
import type { PlainMonth as Month } from '../plain.js';

export type { PlainMonth as Month } from '../plain.js';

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

export function of(month: number): Month {
  return checkMonth(month);
}

export function values(): Month[] {
  return NAMES.map(valueOf);
}

/** @throws IllegalArgumentException unless the name is a constant's, such as `MARCH`. */
export function valueOf(name: string): Month {
  return of(ordinalOf(NAMES, name) + 1);
}

export function getValue(month: Month): number {
  return of(month);
}

export function ordinal(month: Month): number {
  return of(month) - 1;
}

export function name(month: Month): string {
  return NAMES[ordinal(month)];
}

/** Goes round the year. */
export function plus(month: Month, months: Long): Month {
  return of(((ordinal(month) + 12 + remainder(checkLong(months), 12)) % 12) + 1);
}

export function minus(month: Month, months: Long): Month {
  return plus(month, -remainder(checkLong(months), 12));
}

export function length(month: Month, leapYear: boolean): number {
  return monthLength(of(month), checkBoolean(leapYear));
}

export function minLength(month: Month): number {
  return length(month, false);
}

export function maxLength(month: Month): number {
  return length(month, true);
}

export function firstDayOfYear(month: Month, leapYear: boolean): number {
  checkBoolean(leapYear);
  let day = 1;
  for (let earlier = ordinal(month); earlier; earlier--) day += monthLength(earlier, leapYear);
  return day;
}

export function firstMonthOfQuarter(month: Month): Month {
  return minus(month, ordinal(month) % 3);
}

export function compareTo(month: Month, other: Month): number {
  return compare(of(month), of(other));
}

export function equals(month: Month, other: Month): boolean {
  return of(month) === of(other);
}

export function hashCode(month: Month): number {
  return ordinal(month);
}

export function toString(month: Month): string {
  return name(month);
}
