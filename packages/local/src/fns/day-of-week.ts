/**
 * Functions on a day of the week, which is its number from 1 for Monday to 7 for Sunday.
 *
 * @example
 * toString(plus(FRIDAY, 3)); // 'MONDAY'
 * @module
 */
import type { Long } from '@t/core';
import { checkRange, compare, cycle, ordinalOf, remainder } from '@t/core/internal';
import type { PlainDayOfWeek as DayOfWeek } from '../rules/plain-values.js';

export type { PlainDayOfWeek as DayOfWeek } from '../rules/plain-values.js';

export const MONDAY = 1 as DayOfWeek;
export const TUESDAY = 2 as DayOfWeek;
export const WEDNESDAY = 3 as DayOfWeek;
export const THURSDAY = 4 as DayOfWeek;
export const FRIDAY = 5 as DayOfWeek;
export const SATURDAY = 6 as DayOfWeek;
export const SUNDAY = 7 as DayOfWeek;

const NAMES = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY'];

export const of = (day: number): DayOfWeek => checkRange(day, 'DayOfWeek', 1, 7);

export const values = (): DayOfWeek[] => NAMES.map(valueOf);

/** @throws IllegalArgumentException unless the name is a constant's, such as `MONDAY`. */
export const valueOf = (name: string): DayOfWeek => of(ordinalOf(NAMES, name) + 1);

export const getValue = (day: DayOfWeek): number => of(day);

export const ordinal = (day: DayOfWeek): number => of(day) - 1;

export const name = (day: DayOfWeek): string => NAMES[ordinal(day)];

/** Goes round the week. */
export const plus = (day: DayOfWeek, days: Long): DayOfWeek => of(cycle(of(day), days, 7));

export const minus = (day: DayOfWeek, days: Long): DayOfWeek => plus(day, -remainder(days, 7));

export const compareTo = (day: DayOfWeek, other: DayOfWeek): number => compare(of(day), of(other));

export const equals = (day: DayOfWeek, other: DayOfWeek): boolean => of(day) === of(other);

export const hashCode = (day: DayOfWeek): number => ordinal(day);

export const toString = (day: DayOfWeek): string => name(day);
