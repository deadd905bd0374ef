/**
 * Functions on a day of the week, which is its number from 1 for Monday to 7 for Sunday.
 *
 * @example
 * toString(plus(FRIDAY, 3)); // 'MONDAY'
 * @module
 */
import { checkRange, compare, ordinalOf, remainder, type Long } from '@t/core/internal';
import type { PlainDayOfWeek as DayOfWeek } from '../plain.js';

export type { PlainDayOfWeek as DayOfWeek } from '../plain.js';

export const MONDAY = 1 as DayOfWeek;
export const TUESDAY = 2 as DayOfWeek;
export const WEDNESDAY = 3 as DayOfWeek;
export const THURSDAY = 4 as DayOfWeek;
export const FRIDAY = 5 as DayOfWeek;
export const SATURDAY = 6 as DayOfWeek;
export const SUNDAY = 7 as DayOfWeek;

const NAMES = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY'];

export function of(day: number): DayOfWeek {
  return checkRange(day, 'DayOfWeek', 1, 7);
}

export function values(): DayOfWeek[] {
  return NAMES.map(valueOf);
}

/** @throws IllegalArgumentException unless the name is a constant's, such as `MONDAY`. */
export function valueOf(name: string): DayOfWeek {
  return of(ordinalOf(NAMES, name) + 1);
}

export function getValue(day: DayOfWeek): number {
  return of(day);
}

export function ordinal(day: DayOfWeek): number {
  return of(day) - 1;
}

export function name(day: DayOfWeek): string {
  return NAMES[ordinal(day)];
}

/** Goes round the week. */
export function plus(day: DayOfWeek, days: Long): DayOfWeek {
  return of(((ordinal(day) + 7 + remainder(days, 7)) % 7) + 1);
}

export function minus(day: DayOfWeek, days: Long): DayOfWeek {
  return plus(day, -remainder(days, 7));
}

export function compareTo(day: DayOfWeek, other: DayOfWeek): number {
  return compare(of(day), of(other));
}

export function equals(day: DayOfWeek, other: DayOfWeek): boolean {
  return of(day) === of(other);
}

export function hashCode(day: DayOfWeek): number {
  return ordinal(day);
}

export function toString(day: DayOfWeek): string {
  return name(day);
}
