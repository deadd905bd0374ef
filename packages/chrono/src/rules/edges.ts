import type { EdgeSteps } from '@t/core/internal';
import { monthAround, type CalendarRules } from './days.js';

/** Where the standard adjusters lead in a calendar. */
export const edgeStepsIn = (calendar: CalendarRules): EdgeSteps => ({
  firstDayOfMonth: (date) => monthAround(calendar, date)[0],
  lastDayOfMonth: (date) => monthAround(calendar, date)[1] - 1,
  firstDayOfYear: (date) => calendar._yearAround(date)[0],
  lastDayOfYear: (date) => calendar._yearAround(date)[1] - 1,
  firstDayOfNextMonth: (date) => monthAround(calendar, date)[1],
  firstDayOfNextYear: (date) => calendar._startOf(calendar._civilOf(date).year, 13),
});
