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
function daysTo(date: Date, day: PlainDayOfWeek, direction: number): number {
  return floorMod(direction * (DayOfWeek.of(day) - LocalDate.getDayOfWeek(date)), 7);
}

export function firstDayOfMonth(date: Date): Date {
  return LocalDate.withDayOfMonth(date, 1);
}

export function lastDayOfMonth(date: Date): Date {
  return LocalDate.withDayOfMonth(date, LocalDate.lengthOfMonth(date));
}

export function firstDayOfNextMonth(date: Date): Date {
  return addDays(lastDayOfMonth(date), 1);
}

export function firstDayOfYear(date: Date): Date {
  return LocalDate.withDayOfYear(date, 1);
}

export function lastDayOfYear(date: Date): Date {
  return LocalDate.withDayOfYear(date, LocalDate.lengthOfYear(date));
}

export function firstDayOfNextYear(date: Date): Date {
  return addDays(lastDayOfYear(date), 1);
}

export function firstInMonth(date: Date, day: PlainDayOfWeek): Date {
  return dayOfWeekInMonth(date, 1, day);
}

export function lastInMonth(date: Date, day: PlainDayOfWeek): Date {
  return dayOfWeekInMonth(date, -1, day);
}

/** The nth such weekday of the month, or from its end for a negative n. It may lie in another month; 0 is the last of the month before. */
export function dayOfWeekInMonth(date: Date, ordinal: number, day: PlainDayOfWeek): Date {
  const weeks = checkInt(ordinal);
  const direction = weeks < 0 ? -1 : 1;
  const edge = weeks < 0 ? lastDayOfMonth(date) : firstDayOfMonth(date);
  return addDays(edge, direction * daysTo(edge, day, direction) + (weeks - direction) * 7);
}

export function next(date: Date, day: PlainDayOfWeek): Date {
  return LocalDate.plusDays(date, daysTo(date, day, 1) || 7);
}

export function nextOrSame(date: Date, day: PlainDayOfWeek): Date {
  return LocalDate.plusDays(date, daysTo(date, day, 1));
}

export function previous(date: Date, day: PlainDayOfWeek): Date {
  return LocalDate.minusDays(date, daysTo(date, day, -1) || 7);
}

export function previousOrSame(date: Date, day: PlainDayOfWeek): Date {
  return LocalDate.minusDays(date, daysTo(date, day, -1));
}
