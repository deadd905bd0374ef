import type { Long, PlainLocalDate } from '@t/core';
import {
  addDays,
  addMonths,
  checkAmount,
  dayOfMonthOf,
  dayOfWeekOf,
  dayOfYearOf,
  monthOf,
  stepDate,
  TemporalValue,
  withDayOfMonthOf,
  withDayOfYearOf,
  withMonthOf,
  withYearOf,
  yearOf,
  type UnitRule,
} from '@t/core/internal';
import { DayOfWeek } from '../day-of-week.js';
import { Month } from '../month.js';
import { monthNumber } from './arguments.js';

/** The methods of every type that holds a date. A change of year or month falls back to the month's last day where the day does not exist. */
export abstract class DateBased extends TemporalValue {
  /** @hidden */
  abstract readonly _date: PlainLocalDate;

  /** @hidden */
  abstract _dateTo(date: PlainLocalDate): this;

  /** @hidden */
  _add(amount: Long, rule: UnitRule, sign: number): this {
    return this._dateTo(stepDate(this._date, amount, rule, sign));
  }

  /** @hidden */
  _addMonths(months: number): this {
    return this._dateTo(addMonths(this._date, months));
  }

  getYear(): number {
    return yearOf(this._date);
  }

  year(): number {
    return this.getYear();
  }

  getMonthValue(): number {
    return monthOf(this._date);
  }

  monthValue(): number {
    return this.getMonthValue();
  }

  getDayOfMonth(): number {
    return dayOfMonthOf(this._date);
  }

  dayOfMonth(): number {
    return this.getDayOfMonth();
  }

  getDayOfYear(): number {
    return dayOfYearOf(this._date);
  }

  dayOfYear(): number {
    return this.getDayOfYear();
  }

  getMonth(): Month {
    return Month.of(this.getMonthValue());
  }

  month(): Month {
    return this.getMonth();
  }

  getDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(dayOfWeekOf(this._date));
  }

  dayOfWeek(): DayOfWeek {
    return this.getDayOfWeek();
  }

  withYear(year: number): this {
    return this._dateTo(withYearOf(this._date, year));
  }

  withMonth(month: Month | number): this {
    return this._dateTo(withMonthOf(this._date, monthNumber(month)));
  }

  withDayOfMonth(dayOfMonth: number): this {
    return this._dateTo(withDayOfMonthOf(this._date, dayOfMonth));
  }

  withDayOfYear(dayOfYear: number): this {
    return this._dateTo(withDayOfYearOf(this._date, dayOfYear));
  }

  plusYears(years: Long): this {
    return this._addMonths(checkAmount(years) * 12);
  }

  plusMonths(months: Long): this {
    return this._addMonths(checkAmount(months));
  }

  plusWeeks(weeks: Long): this {
    return this._dateTo(addDays(this._date, checkAmount(weeks) * 7));
  }

  plusDays(days: Long): this {
    return this._dateTo(addDays(this._date, checkAmount(days)));
  }

  minusYears(years: Long): this {
    return this._addMonths(-checkAmount(years) * 12);
  }

  minusMonths(months: Long): this {
    return this._addMonths(-checkAmount(months));
  }

  minusWeeks(weeks: Long): this {
    return this._dateTo(addDays(this._date, -checkAmount(weeks) * 7));
  }

  minusDays(days: Long): this {
    return this._dateTo(addDays(this._date, -checkAmount(days)));
  }

  /** Whether both are at the same point of the time line, whatever their offsets. */
  isEqual(other: this): boolean {
    return this._order(other) === 0;
  }
}
