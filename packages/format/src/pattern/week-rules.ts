// How the fields that count weeks in a locale's way are read and resolved. `WeekFields` adds how they are set.
import {
  DATE,
  dateOfWeek,
  dateRule,
  dayInWeek,
  dayOfWeekRule,
  epochDayOf,
  firstDayIn,
  floorMod,
  MAX_YEAR,
  monthOfYearRule,
  regionOf,
  WEEKDAY,
  weekFrom,
  weekOfWeekYear,
  weeksIn,
  weekYearOf,
  withDayOfMonthOf,
  yearRule,
  type WeekRule,
} from '@t/core/internal';
import type { Rule } from './element.js';
import { check, LENIENT, put, setDate, STRICT, strictly, take, takeStart, type Resolution } from './resolve/state.js';
import { FOUR_DAY_REGIONS, FRI_REGIONS, SAT_REGIONS, SUN_REGIONS } from './weeks.generated.js';

/** The fields that have a pattern letter. */
export interface WeekRules {
  readonly dayOfWeek: Rule;
  readonly weekOfMonth: Rule;
  readonly weekOfWeekBasedYear: Rule;
  readonly weekBasedYear: Rule;
}

export const weekRuleOf = (tag: string): WeekRule => ({
  firstDay: firstDayIn(tag, [FRI_REGIONS, SAT_REGIONS, SUN_REGIONS]),
  minimalDays: FOUR_DAY_REGIONS.includes(regionOf(tag)) ? 4 : 1,
});

/** Parsed values are keyed by rule, so each definition of weeks has one set of them. There are 49 at most. */
const made: WeekRules[] = [];

export function weekRules(weeks: WeekRule): WeekRules {
  return (made[weeks.firstDay * 7 + weeks.minimalDays] ??= makeRules(weeks));
}

const takeDay = (weeks: WeekRule, resolution: Resolution): number =>
  floorMod(check(dayOfWeekRule, take(resolution, dayOfWeekRule, STRICT)) - weeks.firstDay, 7) + 1;

export const monthStartOf = (date: number): number => withDayOfMonthOf(date, 1);

/** The weeks of a year or, with its `month`, of a month. There is a week 0 if the first days are too few. */
export function weeksOf(
  weeks: WeekRule,
  label: string,
  max: number,
  startOf: (date: number) => number,
  month?: Rule,
): Rule {
  const rule: Rule = {
    ...dateRule(label, DATE, 0, max, (date) => weekFrom(weeks, startOf(date), date), 7),
    resolve(resolution) {
      if (![yearRule, dayOfWeekRule, month ?? rule].every((needed) => resolution.values.has(needed))) return;
      const start = takeStart(resolution, month);
      const date = dateOfWeek(weeks, start, take(resolution, rule), takeDay(weeks, resolution));
      setDate(resolution, strictly(resolution, startOf(date) === start, label, date));
    },
  };
  return rule;
}

function makeRules(weeks: WeekRule): WeekRules {
  const dayOfWeek: Rule = {
    ...dateRule('LocalDayOfWeek', WEEKDAY, 1, 7, (date) => dayInWeek(weeks, date), 1),
    resolve: (resolution) =>
      put(resolution, dayOfWeekRule, floorMod(weeks.firstDay + take(resolution, dayOfWeek, STRICT) - 2, 7) + 1),
  };
  // A year has no fixed length in days. Only `WeekFields` sets it, by a rule of its own.
  const weekBasedYear = dateRule('WeekBasedYear', DATE, -MAX_YEAR, MAX_YEAR, (date) => weekYearOf(weeks, date), 0);
  const weekOfWeekBasedYear: Rule = {
    ...dateRule('WeekOfWeekBasedYear', DATE, 1, 53, (date) => weekOfWeekYear(weeks, date), 7),
    resolve(resolution) {
      const { values } = resolution;
      // The JDK does not go by the week's year once the calendar year is there.
      if (!values.has(weekBasedYear) || !values.has(dayOfWeekRule) || values.has(yearRule)) return;
      const year = take(resolution, weekBasedYear, STRICT);
      const week = take(resolution, weekOfWeekBasedYear);
      // Unless lenient, week 53 of a year that has 52 is week 52, as in the JDK.
      const kept = resolution.style === LENIENT ? week : Math.min(week, weeksIn(weeks, year));
      setDate(resolution, dateOfWeek(weeks, epochDayOf(year, 1, 1), kept, takeDay(weeks, resolution)));
    },
  };
  const weekOfMonth = weeksOf(weeks, 'WeekOfMonth', 6, monthStartOf, monthOfYearRule);
  return { dayOfWeek, weekOfMonth, weekOfWeekBasedYear, weekBasedYear };
}
