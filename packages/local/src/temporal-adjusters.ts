import type { PlainLocalDate, Temporal } from '@t/core';
import { asDate, checkInt, checkType, epochDayRule, getField, KEY, writeField, wrongType } from '@t/core/internal';
import type { DayOfWeek } from './day-of-week.js';
import * as fns from './fns/temporal-adjusters.js';
import { LocalDate } from './local-date.js';
import type { PlainDayOfWeek } from './rules/plain-values.js';

/** Changes the date of any temporal that has one. */
export interface DateAdjuster {
  adjustInto<T extends Temporal>(temporal: T): T;
}

type Step = (date: PlainLocalDate) => PlainLocalDate;

/** Takes the steps that the JDK documents, since a zoned value that lands in a gap on the way keeps the shifted time. */
function inSteps(...steps: Step[]): DateAdjuster {
  return {
    adjustInto: (temporal) =>
      steps.reduce(
        (value, step) => writeField(value, epochDayRule, step(asDate(getField(value, epochDayRule)))),
        temporal,
      ),
  };
}

function toWeekday(
  find: (date: PlainLocalDate, day: PlainDayOfWeek) => PlainLocalDate,
  day: DayOfWeek,
  ...first: Step[]
): DateAdjuster {
  const { plain } = checkType(day, 'DayOfWeek');
  return inSteps(...first, (date) => find(date, plain));
}

function dayOfWeekInMonth(ordinal: number, day: DayOfWeek): DateAdjuster {
  return toWeekday(
    (date, plain) => fns.dayOfWeekInMonth(date, ordinal, plain),
    day,
    checkInt(ordinal) < 0 ? fns.lastDayOfMonth : fns.firstDayOfMonth,
  );
}

/**
 * The standard adjusters.
 *
 * @example
 * LocalDate.of(2024, 11, 1).with(TemporalAdjusters.dayOfWeekInMonth(4, DayOfWeek.THURSDAY)).toString(); // '2024-11-28'
 */
export const TemporalAdjusters = {
  ofDateAdjuster(adjust: (date: LocalDate) => LocalDate): DateAdjuster {
    if (typeof adjust !== 'function') wrongType('a function', adjust);
    return inSteps((date) => checkType(adjust(new LocalDate(KEY, date)), 'LocalDate')._date);
  },
  firstDayOfMonth: (): DateAdjuster => inSteps(fns.firstDayOfMonth),
  lastDayOfMonth: (): DateAdjuster => inSteps(fns.lastDayOfMonth),
  firstDayOfYear: (): DateAdjuster => inSteps(fns.firstDayOfYear),
  lastDayOfYear: (): DateAdjuster => inSteps(fns.lastDayOfYear),
  firstDayOfNextMonth: (): DateAdjuster => inSteps(fns.firstDayOfMonth, fns.firstDayOfNextMonth),
  firstDayOfNextYear: (): DateAdjuster => inSteps(fns.firstDayOfYear, fns.firstDayOfNextYear),
  firstInMonth: (day: DayOfWeek): DateAdjuster => dayOfWeekInMonth(1, day),
  lastInMonth: (day: DayOfWeek): DateAdjuster => dayOfWeekInMonth(-1, day),
  /** The nth such weekday of the month, or from its end for a negative n. */
  dayOfWeekInMonth,
  next: (day: DayOfWeek): DateAdjuster => toWeekday(fns.next, day),
  nextOrSame: (day: DayOfWeek): DateAdjuster => toWeekday(fns.nextOrSame, day),
  previous: (day: DayOfWeek): DateAdjuster => toWeekday(fns.previous, day),
  previousOrSame: (day: DayOfWeek): DateAdjuster => toWeekday(fns.previousOrSame, day),
};
