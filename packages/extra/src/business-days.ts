import type { Long, PlainLocalDate } from '@t/core';
import { checkAmount, checkType } from '@t/core/internal';
import { LocalDate, TemporalAdjusters, type DateAdjuster, type DayOfWeek } from '@t/local';
import * as fns from './fns/business-days.js';
import { checkOptions, lastingListOf } from './rules/arguments.js';

export type BusinessCalendar = fns.BusinessCalendar<DayOfWeek, LocalDate>;

const plainDate = (date: LocalDate): PlainLocalDate => checkType(date, 'LocalDate').toPlain();

function plainCalendar(calendar: BusinessCalendar = {}): fns.BusinessCalendar {
  const { weekend, holidays = [] } = checkOptions(calendar);
  return {
    weekend:
      weekend === undefined ? weekend : lastingListOf(weekend).map((day) => checkType(day, 'DayOfWeek').toPlain()),
    holidays: lastingListOf(holidays).map(plainDate),
  };
}

function plus(days: Long, calendar?: BusinessCalendar): DateAdjuster {
  const [count, plain] = [checkAmount(days), plainCalendar(calendar)];
  return TemporalAdjusters.ofDateAdjuster((date) =>
    LocalDate.fromPlain(fns.plusBusinessDays(date.toPlain(), count, plain)),
  );
}

/**
 * Days that are neither in the weekend nor holidays. A call takes time by the number of holidays, and not of days.
 *
 * @example
 * LocalDate.of(2024, 3, 1).with(BusinessDays.plus(5)).toString(); // '2024-03-08'
 */
export const BusinessDays = {
  isBusinessDay: (date: LocalDate, calendar?: BusinessCalendar): boolean =>
    fns.isBusinessDay(plainDate(date), plainCalendar(calendar)),
  /** The business days from `start` up to but not including `end`. If `end` is earlier, minus those from it up to `start`. */
  between: (start: LocalDate, end: LocalDate, calendar?: BusinessCalendar): number =>
    fns.businessDaysUntil(plainDate(start), plainDate(end), plainCalendar(calendar)),
  /** Moves to the nth business day after the date, which is itself never counted. Zero days leave any date as it is. */
  plus,
  minus: (days: Long, calendar?: BusinessCalendar): DateAdjuster => plus(-checkAmount(days), calendar),
};
