import { floorMod } from './long.js';
import type { PlainLocalDate } from './plain-values.js';
import { addDays, checkYear, dayOfWeekOf, dayOfYearOf, epochDayOf, yearOf } from './calendar.js';

/** How weeks are counted: the day that starts them, and how many days of a month or year its first week needs. */
export interface WeekRule {
  readonly firstDay: number;
  readonly minimalDays: number;
}

export const ISO_WEEKS: WeekRule = { firstDay: 1, minimalDays: 4 };

/** 1 for the day that starts the week. */
export const dayInWeek = (rule: WeekRule, date: number): number => floorMod(dayOfWeekOf(date) - rule.firstDay, 7) + 1;

/** The first day of week 1 of the month or year that begins on `start`. */
export const firstWeekStart = (rule: WeekRule, start: number): number => {
  const inFirstWeek = start + rule.minimalDays - 1;
  return inFirstWeek - dayInWeek(rule, inFirstWeek) + 1;
};

/** 0 for the days before week 1. */
export const weekFrom = (rule: WeekRule, start: number, date: number): number =>
  Math.floor((date - firstWeekStart(rule, start)) / 7) + 1;

/** The day of a date's week that decides its year: Thursday in ISO weeks. */
const decidingDay = (rule: WeekRule, date: number): number => date - dayInWeek(rule, date) + 8 - rule.minimalDays;

export const weekYearOf = (rule: WeekRule, date: number): number => yearOf(decidingDay(rule, date));

export const weekOfWeekYear = (rule: WeekRule, date: number): number =>
  Math.ceil(dayOfYearOf(decidingDay(rule, date)) / 7);

export const weeksIn = (rule: WeekRule, weekYear: number): number =>
  weekFrom(rule, epochDayOf(weekYear, 1, 1), firstWeekStart(rule, epochDayOf(weekYear + 1, 1, 1)) - 1);

/** Weeks and days past their range run on. */
export const dateOfWeek = (rule: WeekRule, start: number, week: number, day: number): PlainLocalDate =>
  addDays(firstWeekStart(rule, start), (week - 1) * 7 + day - 1);

/** Keeps week and weekday, but week 53 becomes 52 in a year that has no more. */
export const withWeekYear = (rule: WeekRule, date: number, weekYear: number): PlainLocalDate => {
  const week = Math.min(weekOfWeekYear(rule, date), weeksIn(rule, checkYear(weekYear)));
  return dateOfWeek(rule, epochDayOf(weekYear, 1, 1), week, dayInWeek(rule, date));
};
