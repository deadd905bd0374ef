// The fields that count weeks in a locale's way.
import {
  DATE,
  dateOfWeek,
  dateRule,
  dayInWeek,
  dayOfWeekRule,
  epochDayOf,
  firstDayIn,
  floorMod,
  lengthOfMonthAt,
  MAX_YEAR,
  monthOfYearRule,
  regionOf,
  WEEKDAY,
  weekFrom,
  weekOfWeekYear,
  weeksIn,
  weekYearOf,
  withDayOfMonthOf,
  withDayOfYearOf,
  withWeekYear,
  yearLength,
  yearOf,
  yearRule,
  type WeekRule,
} from '@t/core/internal';
import type { Rule } from './element.js';
import { check, LENIENT, put, setDate, STRICT, strictly, take, takeStart, type Resolution } from './resolve/state.js';
import { FOUR_DAY_REGIONS, FRI_REGIONS, SAT_REGIONS, SUN_REGIONS } from './weeks.generated.js';

export interface WeekRules {
  readonly dayOfWeek: Rule;
  readonly weekOfMonth: Rule;
  readonly weekOfYear: Rule;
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

function makeRules(weeks: WeekRule): WeekRules {
  const takeDay = (resolution: Resolution): number =>
    floorMod(check(dayOfWeekRule, take(resolution, dayOfWeekRule, STRICT)) - weeks.firstDay, 7) + 1;

  /** The weeks of a month or a year, which has a week 0 if its first days are too few. */
  function weeksOf(
    label: string,
    max: number,
    smallestMax: number,
    startOf: (date: number) => number,
    lengthAt: (date: number) => number,
    inMonth?: boolean,
  ): Rule {
    const get = (date: number): number => weekFrom(weeks, startOf(date), date);
    const rule: Rule = {
      ...dateRule(label, DATE, 0, max, get, 7, smallestMax),
      largestMin: 1,
      bounds: (date) => [get(startOf(date)), get(startOf(date) + lengthAt(date) - 1)],
      resolve(resolution) {
        if (
          ![yearRule, dayOfWeekRule, inMonth ? monthOfYearRule : rule].every((needed) => resolution.values.has(needed))
        )
          return;
        const start = takeStart(resolution, inMonth ? monthOfYearRule : undefined);
        const date = dateOfWeek(weeks, start, take(resolution, rule), takeDay(resolution));
        setDate(resolution, strictly(resolution, startOf(date) === start, label, date));
      },
    };
    return rule;
  }

  const dayOfWeek: Rule = {
    ...dateRule('LocalDayOfWeek', WEEKDAY, 1, 7, (date) => dayInWeek(weeks, date), 1),
    resolve: (resolution) =>
      put(resolution, dayOfWeekRule, floorMod(weeks.firstDay + take(resolution, dayOfWeek, STRICT) - 2, 7) + 1),
  };
  const weekBasedYear = dateRule(
    'WeekBasedYear',
    DATE,
    -MAX_YEAR,
    MAX_YEAR,
    (date) => weekYearOf(weeks, date),
    (date, year) => withWeekYear(weeks, date, year),
  );
  const weekOfWeekBasedYear: Rule = {
    ...dateRule(
      'WeekOfWeekBasedYear',
      DATE,
      1,
      53,
      (date) => weekOfWeekYear(weeks, date),
      7,
      52,
      (date) => weeksIn(weeks, weekYearOf(weeks, date)),
    ),
    resolve(resolution) {
      // The JDK does not go by the week's year once the calendar year is there.
      if (
        !resolution.values.has(weekBasedYear) ||
        !resolution.values.has(dayOfWeekRule) ||
        resolution.values.has(yearRule)
      )
        return;
      const year = take(resolution, weekBasedYear, STRICT);
      const week = take(resolution, weekOfWeekBasedYear);
      // Unless lenient, week 53 of a year that has 52 is week 52, as in the JDK.
      setDate(
        resolution,
        dateOfWeek(
          weeks,
          epochDayOf(year, 1, 1),
          resolution.style === LENIENT ? week : Math.min(week, weeksIn(weeks, year)),
          takeDay(resolution),
        ),
      );
    },
  };
  return {
    dayOfWeek,
    weekOfMonth: weeksOf('WeekOfMonth', 6, 4, (date) => withDayOfMonthOf(date, 1), lengthOfMonthAt, true),
    weekOfYear: weeksOf(
      'WeekOfYear',
      54,
      52,
      (date) => withDayOfYearOf(date, 1),
      (date) => yearLength(yearOf(date)),
    ),
    weekOfWeekBasedYear,
    weekBasedYear,
  };
}
