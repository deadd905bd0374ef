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

/**
 * By its number: 1 for Monday to 7 for Sunday. `Date` has 0 for Sunday instead.
 *
 * @throws DateTimeException for any other number.
 */
export const of = (day: number): DayOfWeek => checkRange(day, 'DayOfWeek', 1, 7);

/** A new array of the days, from Monday to Sunday in every locale. */
export const values = (): DayOfWeek[] => NAMES.map(valueOf);

/**
 * By its English name in capitals, such as `MONDAY`.
 *
 * @throws IllegalArgumentException for any other text.
 */
export const valueOf = (name: string): DayOfWeek => of(ordinalOf(NAMES, name) + 1);

/** The number: 1 for Monday to 7 for Sunday. */
export const getValue = (day: DayOfWeek): number => of(day);

/** The place in `values()`, from 0. It is one less than `getValue`. */
export const ordinal = (day: DayOfWeek): number => of(day) - 1;

/** The English name in capitals, such as `MONDAY`. */
export const name = (day: DayOfWeek): string => NAMES[ordinal(day)];

/** That many days later, round the week: Sunday is followed by Monday. */
export const plus = (day: DayOfWeek, days: Long): DayOfWeek => of(cycle(of(day), days, 7));

/** That many days earlier, round the week: before Monday comes Sunday. */
export const minus = (day: DayOfWeek, days: Long): DayOfWeek => plus(day, -remainder(days, 7));

/** -1, 0 or 1 by number, so Monday comes first in every locale. */
export const compareTo = (day: DayOfWeek, other: DayOfWeek): number => compare(of(day), of(other));

/** Whether both are the same weekday. `===` gives the same, without checking the values. */
export const equals = (day: DayOfWeek, other: DayOfWeek): boolean => of(day) === of(other);

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (day: DayOfWeek): number => ordinal(day);

/** The English name in capitals, such as `MONDAY`. It is the same as `name`. */
export const toString = (day: DayOfWeek): string => name(day);
