import type { PlainLocalDate, Temporal } from '@t/core';
import {
  addDays,
  asDate,
  checkInt,
  checkType,
  epochDayRule,
  getField,
  isType,
  KEY,
  writeField,
  wrongType,
  type EdgeSteps,
} from '@t/core/internal';
import type { DayOfWeek } from './day-of-week.js';
import * as fns from './fns/temporal-adjusters.js';
import { LocalDate } from './local-date.js';
import type { PlainDayOfWeek } from './rules/plain-values.js';

/** Changes the date of any temporal that has one. */
export interface DateAdjuster {
  /** Changes the date of any value that has one. It is usually called as `temporal.with(adjuster)`. */
  adjustInto<T extends Temporal>(temporal: T): T;
}

type Step = (date: PlainLocalDate) => PlainLocalDate;

/** Takes the steps that the JDK documents, since a zoned value that lands in a gap on the way keeps the shifted time. */
function inSteps(first: Step, second?: Step): DateAdjuster {
  return {
    adjustInto: (temporal) => (second ? takeStep(takeStep(temporal, first), second) : takeStep(temporal, first)),
  };
}

/** The steps that another calendar replaces, as its months and years start on other days. */
const EDGE_STEPS: EdgeSteps = {
  firstDayOfMonth: fns.firstDayOfMonth,
  lastDayOfMonth: fns.lastDayOfMonth,
  firstDayOfYear: fns.firstDayOfYear,
  lastDayOfYear: fns.lastDayOfYear,
  firstDayOfNextMonth: fns.firstDayOfNextMonth,
  firstDayOfNextYear: fns.firstDayOfNextYear,
};

const takeStep = <T extends Temporal>(temporal: T, step: Step): T =>
  temporal?._tCalendar?._takeStep(temporal, step, EDGE_STEPS) ??
  writeField(temporal, epochDayRule, step(asDate(getField(temporal, epochDayRule))));

const plainWeekday = (day: DayOfWeek): PlainDayOfWeek =>
  isType(day, 'DayOfWeek') ? day.plain : wrongType('DayOfWeek', day, ': use a constant such as DayOfWeek.MONDAY');

function toWeekday(find: (date: PlainLocalDate, day: PlainDayOfWeek) => PlainLocalDate, day: DayOfWeek): DateAdjuster {
  const plain = plainWeekday(day);
  return inSteps((date) => find(date, plain));
}

function dayOfWeekInMonth(ordinal: number, day: DayOfWeek): DateAdjuster {
  const weeks = checkInt(ordinal);
  const plain = plainWeekday(day);
  return weeks < 0
    ? inSteps(fns.lastDayOfMonth, (last) => addDays(fns.previousOrSame(last, plain), (weeks + 1) * 7))
    : inSteps(fns.firstDayOfMonth, (first) => addDays(fns.nextOrSame(first, plain), (weeks - 1) * 7));
}

/**
 * The standard adjusters.
 *
 * @example
 * LocalDate.of(2024, 11, 1).with(TemporalAdjusters.dayOfWeekInMonth(4, DayOfWeek.THURSDAY)).toString(); // '2024-11-28'
 */
export const TemporalAdjusters = {
  /** Makes a function of dates into an adjuster for any type that has a date. The time and the zone stay. */
  ofDateAdjuster(adjust: (date: LocalDate) => LocalDate): DateAdjuster {
    if (typeof adjust !== 'function') wrongType('a function', adjust);
    return inSteps((date) => checkType(adjust(new LocalDate(KEY, date)), 'LocalDate')._date);
  },
  /** Moves to the 1st of the date's own month. A time of day stays. */
  firstDayOfMonth: (): DateAdjuster => inSteps(fns.firstDayOfMonth),
  /** Moves to the last day of the date's own month, so 29 February in a leap year. A time of day stays. */
  lastDayOfMonth: (): DateAdjuster => inSteps(fns.lastDayOfMonth),
  /** Moves to 1 January of the date's own year. A time of day stays. */
  firstDayOfYear: (): DateAdjuster => inSteps(fns.firstDayOfYear),
  /** Moves to 31 December of the date's own year. A time of day stays. */
  lastDayOfYear: (): DateAdjuster => inSteps(fns.lastDayOfYear),
  /** Moves to the 1st of the following month, also from a 1st. A time of day stays. */
  firstDayOfNextMonth: (): DateAdjuster => inSteps(fns.firstDayOfMonth, fns.firstDayOfNextMonth),
  /** Moves to 1 January of the following year, also from a 1 January. A time of day stays. */
  firstDayOfNextYear: (): DateAdjuster => inSteps(fns.firstDayOfYear, fns.firstDayOfNextYear),
  /** Moves to the first such weekday of the date's month, which may be before the date. */
  firstInMonth: (day: DayOfWeek): DateAdjuster => dayOfWeekInMonth(1, day),
  /** Moves to the last such weekday of the date's month, which may be before the date. */
  lastInMonth: (day: DayOfWeek): DateAdjuster => dayOfWeekInMonth(-1, day),
  /**
   * Moves to the nth such weekday of the month, or from its end for a negative n. It may lie in another month, and 0 is
   * the last of the month before.
   *
   * @example
   * const fourthThursday = TemporalAdjusters.dayOfWeekInMonth(4, DayOfWeek.THURSDAY);
   * LocalDate.of(2024, 11, 1).with(fourthThursday).toString(); // '2024-11-28'
   */
  dayOfWeekInMonth,
  /**
   * Moves to the next such weekday, 1 to 7 days later. On that weekday it is a whole week later.
   *
   * @example
   * LocalDate.of(2024, 3, 1).with(TemporalAdjusters.next(DayOfWeek.FRIDAY)).toString(); // '2024-03-08'
   */
  next: (day: DayOfWeek): DateAdjuster => toWeekday(fns.next, day),
  /** Moves to the next such weekday, 0 to 6 days later. On that weekday the date stays. */
  nextOrSame: (day: DayOfWeek): DateAdjuster => toWeekday(fns.nextOrSame, day),
  /** Moves to the last such weekday, 1 to 7 days earlier. On that weekday it is a whole week earlier. */
  previous: (day: DayOfWeek): DateAdjuster => toWeekday(fns.previous, day),
  /** Moves to the last such weekday, 0 to 6 days earlier. On that weekday the date stays. */
  previousOrSame: (day: DayOfWeek): DateAdjuster => toWeekday(fns.previousOrSame, day),
};
