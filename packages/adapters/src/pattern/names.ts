// A locale's words and patterns. As in all patterns, the calendar is ISO's and the digits are ASCII.
import { intlCache, MAX_FORMATS } from '@t/core/internal';
import {
  gregorianFormat,
  halfDays,
  hasLetter,
  monthsInDate,
  partsOf,
  standaloneMonths,
  standaloneWeekdays,
  weekdaysInDate,
} from '@t/format/internal';

/** By a run's letter. Each gives the names by value, which counts from 1. */
const NAMERS = { M: monthsInDate, L: standaloneMonths, E: weekdaysInDate, c: standaloneWeekdays };

function askNames(locale: string, run: string): string[] {
  if (run === 'a') return halfDays(locale);
  const width = run.length < 4 ? 'short' : run.length > 4 ? 'narrow' : 'long';
  return NAMERS[run[0] as keyof typeof NAMERS](locale, width).slice(1);
}

const cached = /* @__PURE__ */ intlCache<string[]>(MAX_FORMATS);

/** The names for a run, from January, Monday or the morning on. */
export const namesOf = (locale: string, run: string): string[] =>
  cached(`${locale} ${run}`, () => askNames(locale, run));

/** The pattern of a whole date in a locale. The first of January shows which numbers it pads. */
export const datePatternOf = (locale: string, month: 'numeric' | 'short'): string =>
  partsOf(gregorianFormat(locale, { year: 'numeric', month, day: 'numeric' }), Date.UTC(2001, 0, 1))
    .map(({ type, value }) => {
      if (type === 'year') return 'yyyy';
      if (type === 'day') return 'd'.repeat(value.length);
      if (type === 'month') return hasLetter(value) ? 'MMM' : 'M'.repeat(value.length);
      return hasLetter(value) ? `'${value}'` : value;
    })
    .join('');
