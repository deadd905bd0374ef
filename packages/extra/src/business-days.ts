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
  /** Whether a date is neither in the weekend nor a holiday. The weekend is Saturday and Sunday unless given. */
  isBusinessDay: (date: LocalDate, calendar?: BusinessCalendar): boolean =>
    fns.isBusinessDay(plainDate(date), plainCalendar(calendar)),
  /** The business days from `start` up to but not including `end`. If `end` is earlier, minus those from it up to `start`. */
  between: (start: LocalDate, end: LocalDate, calendar?: BusinessCalendar): number =>
    fns.businessDaysUntil(plainDate(start), plainDate(end), plainCalendar(calendar)),
  /**
   * Moves to the nth business day after the date, which is itself never counted. Zero days leave any date as it is.
   *
   * @example
   * LocalDate.parse('2024-03-02').with(BusinessDays.plus(1)).toString(); // '2024-03-04'
   */
  plus,
  /**
   * Moves to the nth business day before the date, which is itself never counted. Zero days leave any date as it is.
   */
  minus: (days: Long, calendar?: BusinessCalendar): DateAdjuster => plus(-checkAmount(days), calendar),
};
