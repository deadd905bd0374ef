// Arithmetic on epoch days in any calendar of twelve months.
import type { Long, ValueRange } from '@t/core';
import { checkMonth, checkRange, divide, monthPosition, type CivilDate } from '@t/core/internal';
import type { Era } from '../protocols.js';

/** What a calendar must know for the rules to work on it. A date is an epoch day. */
export interface CalendarRules {
  /** The first and the last proleptic year. */
  readonly _years: readonly [first: number, last: number];
  /** Whether setting a day past the end of a month or a year gives the last day, and no error. */
  readonly _shortensDays: boolean;
  /** The range of a `ChronoField` by its label: undefined where it is ISO's, and null if the calendar lacks the field. */
  _rangeOf(label: string): ValueRange | null | undefined;
  _civilOf(date: number): CivilDate;
  /** The first day of a month, in a year that has been checked. Month 13 is the start of the next year. */
  _startOf(year: number, month: number): number;
  /** The days over which the day of the year counts at a date. */
  _yearAround(date: number): [start: number, end: number];
  _eraAt(date: number): Era;
  _yearOfEraAt(date: number): number;
  /** The values that the year of the era can take, if the era, the month and the day stay. */
  _yearsOfEraAt(date: number): ValueRange;
  getId(): string;
  eras(): Era[];
  eraOf(era: number): Era;
  prolepticYear(era: Era, yearOfEra: number): number;
}

export const checkYearIn = (calendar: CalendarRules, year: Long): number =>
  checkRange(year, 'Year', ...calendar._years);

const monthLength = (calendar: CalendarRules, year: number, month: number): number =>
  calendar._startOf(year, month + 1) - calendar._startOf(year, month);

export function monthAround(calendar: CalendarRules, date: number): [start: number, end: number] {
  const { year, month } = calendar._civilOf(date);
  return [calendar._startOf(year, month), calendar._startOf(year, month + 1)];
}

/** The days of the month or the year that a date is in. */
export type Around = (calendar: CalendarRules, date: number) => [start: number, end: number];

export const yearAround: Around = (calendar, date) => calendar._yearAround(date);

export const lengthOf = ([start, end]: [number, number]): number => end - start;

export function dateIn(calendar: CalendarRules, year: Long, month: Long, day: Long): number {
  const [checkedYear, checkedMonth] = [checkYearIn(calendar, year), checkMonth(month)];
  const length = monthLength(calendar, checkedYear, checkedMonth);
  return calendar._startOf(checkedYear, checkedMonth) + checkRange(day, 'DayOfMonth', 1, length) - 1;
}

/** A day from 1 for `start`, up to the end of its proleptic year. */
export function dayOfYearFrom(calendar: CalendarRules, start: number, day: number): number {
  const end = calendar._startOf(calendar._civilOf(start).year, 13);
  return start + checkRange(day, 'DayOfYear', 1, end - start) - 1;
}

/** A month past either end of the year runs on, and a day that does not exist falls back to the month's last. */
export function nearestDateIn(calendar: CalendarRules, year: number, month: number, day: number): number {
  const years = Math.floor((month - 1) / 12);
  year = checkYearIn(calendar, year + years);
  month -= years * 12;
  return calendar._startOf(year, month) + Math.min(day, monthLength(calendar, year, month)) - 1;
}

export function addMonthsIn(calendar: CalendarRules, date: number, months: number): number {
  const { year, month, day } = calendar._civilOf(date);
  return nearestDateIn(calendar, year, month + months, day);
}

export function withYearIn(calendar: CalendarRules, date: number, year: number): number {
  const { month, day } = calendar._civilOf(date);
  return nearestDateIn(calendar, year, month, day);
}

/** Keeps the year of the era. */
export const withEraIn = (calendar: CalendarRules, date: number, era: number): number =>
  withYearIn(calendar, date, calendar.prolepticYear(calendar.eraOf(era), calendar._yearOfEraAt(date)));

export function monthsBetweenIn(calendar: CalendarRules, start: number, end: number): number {
  const [from, to] = [calendar._civilOf(start), calendar._civilOf(end)];
  return divide(monthPosition(to.year, to.month, to.day) - monthPosition(from.year, from.month, from.day), 1);
}

/** As the JDK does, it counts a part month forwards from the start, but backwards by the length of the end's month. */
export function periodBetweenIn(calendar: CalendarRules, start: number, end: number): [months: number, days: number] {
  const months = monthsBetweenIn(calendar, start, end);
  const days = calendar._civilOf(end).day - calendar._civilOf(start).day;
  if (days * (end - start) >= 0) return [months, days];
  return [
    months,
    end > start ? end - addMonthsIn(calendar, start, months) : days - lengthOf(monthAround(calendar, end)),
  ];
}
