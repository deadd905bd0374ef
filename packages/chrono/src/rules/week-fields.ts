// The fields of `WeekFields`, which count the weeks of a calendar's own months and years.
import { ValueRange } from '@t/core';
import { dateOfWeek, dayInWeek, firstWeekStart, weekFrom, type WeekRule } from '@t/core/internal';
import { checkYearIn, monthAround, yearAround, type Around, type CalendarRules } from './days.js';
import type { DateField } from './fields.js';

function weekYearIn(calendar: CalendarRules, weeks: WeekRule, date: number): number {
  const { year } = calendar._civilOf(date);
  if (weekFrom(weeks, calendar._startOf(year, 1), date) < 1) return year - 1;
  return weekFrom(weeks, calendar._startOf(year, 13), date) < 1 ? year : year + 1;
}

/** The days of a week-based year, which starts and ends with a whole week. */
export function weekYearSpan(calendar: CalendarRules, weeks: WeekRule, year: number): [start: number, end: number] {
  checkYearIn(calendar, year);
  return [firstWeekStart(weeks, calendar._startOf(year, 1)), firstWeekStart(weeks, calendar._startOf(year, 13))];
}

function weekOf(weeks: WeekRule, around: Around): DateField {
  const get: DateField['get'] = (calendar, date) => weekFrom(weeks, around(calendar, date)[0], date);
  return {
    get,
    set: (calendar, date, week) => date + (week - get(calendar, date)) * 7,
    rangeAt(calendar, date) {
      const [start, end] = around(calendar, date);
      return ValueRange.of(weekFrom(weeks, start, start), weekFrom(weeks, start, end - 1));
    },
  };
}

function weekOfWeekYear(weeks: WeekRule): DateField {
  const field = weekOf(weeks, (calendar, date) => weekYearSpan(calendar, weeks, weekYearIn(calendar, weeks, date)));
  return {
    ...field,
    // The days of a calendar's last week may count to a year that it lacks.
    get: (calendar, date) => (weekYearIn(calendar, weeks, date) > calendar._years[1] ? 1 : field.get(calendar, date)),
  };
}

/** Week 53 becomes 52 in a year that has no more. */
export function dateOfWeekYear(
  calendar: CalendarRules,
  weeks: WeekRule,
  year: number,
  week: number,
  day: number,
): number {
  const [start, end] = weekYearSpan(calendar, weeks, year);
  return dateOfWeek(weeks, start, Math.min(week, (end - start) / 7), day);
}

/** Undefined for the day of the week, which is the same in every calendar. */
export function weekField(weeks: WeekRule, kind: string): DateField | undefined {
  switch (kind) {
    case 'weekOfMonth':
      return weekOf(weeks, monthAround);
    case 'weekOfYear':
      return weekOf(weeks, yearAround);
    case 'weekOfWeekBasedYear':
      return weekOfWeekYear(weeks);
    case 'weekBasedYear':
      return {
        get: (calendar, date) => weekYearIn(calendar, weeks, date),
        set: (calendar, date, year) =>
          dateOfWeekYear(calendar, weeks, year, weekOfWeekYear(weeks).get(calendar, date), dayInWeek(weeks, date)),
      };
  }
}
