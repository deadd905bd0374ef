// What the week fields have beyond their pattern letters: their ranges at a date, and the way to set a week's year.
import {
  lengthOfMonthAt,
  weeksIn,
  weekYearOf,
  withDayOfYearOf,
  withWeekYear,
  yearLength,
  yearOf,
  type AnyFieldRule,
  type WeekRule,
} from '@t/core/internal';
import type { Rule } from '../pattern/element.js';
import { monthStartOf, weekRules, weeksOf, type WeekRules } from '../pattern/week-rules.js';

export type WeekFieldKind = keyof WeekRules | 'weekOfYear';

type OfDate = (date: number) => number;
/** The rule by which the engine knows a field, and what the field adds to it. */
type Parts = [engineRule: Rule, more?: Partial<AnyFieldRule>];

const yearStartOf: OfDate = (date) => withDayOfYearOf(date, 1);

function withinPeriod(rule: Rule, smallestMax: number, startOf: OfDate, lengthAt: OfDate): Parts {
  const weekAt = rule.get as OfDate;
  const bounds: AnyFieldRule['bounds'] = (date) => [weekAt(startOf(date)), weekAt(startOf(date) + lengthAt(date) - 1)];
  return [rule, { largestMin: 1, smallestMax, bounds }];
}

export function weekFieldParts(weeks: WeekRule, kind: WeekFieldKind): Parts {
  if (kind === 'weekOfYear')
    return withinPeriod(weeksOf(weeks, 'WeekOfYear', 54, yearStartOf), 52, yearStartOf, (date) =>
      yearLength(yearOf(date)),
    );
  const rule = weekRules(weeks)[kind];
  switch (kind) {
    case 'weekOfMonth':
      return withinPeriod(rule, 4, monthStartOf, lengthOfMonthAt);
    case 'weekOfWeekBasedYear':
      return [rule, { smallestMax: 52, bounds: (date) => [1, weeksIn(weeks, weekYearOf(weeks, date))] }];
    case 'weekBasedYear':
      return [rule, { with: (date: number, year: number) => withWeekYear(weeks, date, year) }];
    default:
      return [rule];
  }
}
