/**
 * The standard adjusters, as functions from a date to a date.
 *
 * @module
 */
import type { PlainLocalDate as Date } from '@t/core';
import { addDays, checkInt, floorMod } from '@t/core/internal';
import type { PlainDayOfWeek } from '../rules/plain-values.js';
import * as DayOfWeek from './day-of-week.js';
import * as LocalDate from './local-date.js';

/** Days from the date to the weekday in one direction, from 0 to 6. */
const daysTo = (date: Date, day: PlainDayOfWeek, direction: number): number =>
  floorMod(direction * (DayOfWeek.of(day) - LocalDate.getDayOfWeek(date)), 7);

/** The 1st of the date's own month. */
export const firstDayOfMonth = (date: Date): Date => LocalDate.withDayOfMonth(date, 1);

/** The last day of the date's own month, so 29 February in a leap year. */
export const lastDayOfMonth = (date: Date): Date => LocalDate.withDayOfMonth(date, LocalDate.lengthOfMonth(date));

/** The 1st of the following month, also from a 1st. */
export const firstDayOfNextMonth = (date: Date): Date => addDays(lastDayOfMonth(date), 1);

/** 1 January of the date's own year. */
export const firstDayOfYear = (date: Date): Date => LocalDate.withDayOfYear(date, 1);

/** 31 December of the date's own year. */
export const lastDayOfYear = (date: Date): Date => LocalDate.withDayOfYear(date, LocalDate.lengthOfYear(date));

/** 1 January of the following year, also from a 1 January. */
export const firstDayOfNextYear = (date: Date): Date => addDays(lastDayOfYear(date), 1);

/** The first such weekday of the date's month, which may be before the date. */
export const firstInMonth = (date: Date, day: PlainDayOfWeek): Date => dayOfWeekInMonth(date, 1, day);

/** The last such weekday of the date's month, which may be before the date. */
export const lastInMonth = (date: Date, day: PlainDayOfWeek): Date => dayOfWeekInMonth(date, -1, day);

/**
 * The nth such weekday of the month, or from its end for a negative n. It may lie in another month, and 0 is the last
 * of the month before.
 */
export const dayOfWeekInMonth = (date: Date, ordinal: number, day: PlainDayOfWeek): Date => {
  const weeks = checkInt(ordinal);
  const direction = weeks < 0 ? -1 : 1;
  const edge = weeks < 0 ? lastDayOfMonth(date) : firstDayOfMonth(date);
  return addDays(edge, direction * daysTo(edge, day, direction) + (weeks - direction) * 7);
};

/** The next such weekday, 1 to 7 days later. On that weekday it is a whole week later. */
export const next = (date: Date, day: PlainDayOfWeek): Date => addDays(date, daysTo(date, day, 1) || 7);

/** The next such weekday, 0 to 6 days later. On that weekday the date stays. */
export const nextOrSame = (date: Date, day: PlainDayOfWeek): Date => addDays(date, daysTo(date, day, 1));

/** The last such weekday, 1 to 7 days earlier. On that weekday it is a whole week earlier. */
export const previous = (date: Date, day: PlainDayOfWeek): Date => addDays(date, -(daysTo(date, day, -1) || 7));

/** The last such weekday, 0 to 6 days earlier. On that weekday the date stays. */
export const previousOrSame = (date: Date, day: PlainDayOfWeek): Date => addDays(date, -daysTo(date, day, -1));
