import { ValueRange, type Long } from '@t/core';
import {
  checkAmount,
  checkType,
  civilOf,
  epochDayOf,
  isLeap,
  MAX_YEAR,
  remainder,
  type CivilDate,
  type ConstructorKey,
} from '@t/core/internal';
import type { ChronoLocalDate } from '../chrono-local-date.js';
import { AbstractChronology } from './abstract-chronology.js';
import type { CalendarEra } from './calendar-era.js';

/** A calendar that is ISO with other numbers for the years. As there, year 0 and those before it have an era of their own. */
export abstract class ShiftedChronology<D extends ChronoLocalDate, E extends CalendarEra> extends AbstractChronology<
  D,
  E
> {
  /** @hidden `_shift` is added to an ISO year. */
  constructor(
    key: ConstructorKey,
    id: string,
    calendarType: string,
    readonly _shift: number,
  ) {
    super(key, id, calendarType, [_shift - MAX_YEAR, _shift + MAX_YEAR]);
  }

  _rangeOf(label: string): ValueRange | undefined {
    const [first, last] = this._years;
    if (label === 'Year') return ValueRange.of(first, last);
    if (label === 'ProlepticMonth') return ValueRange.of(first * 12, last * 12 + 11);
    if (label === 'YearOfEra') return ValueRange.of(1, Math.min(1 - first, last), Math.max(1 - first, last));
  }

  _civilOf(date: number): CivilDate {
    const { year, month, day } = civilOf(date);
    return { year: year + this._shift, month, day };
  }

  _startOf(year: number, month: number): number {
    return epochDayOf(year - this._shift, month, 1);
  }

  _eraAt(date: number): E {
    return this.eraOf(this._civilOf(date).year > 0 ? 1 : 0);
  }

  _yearOfEraAt(date: number): number {
    const { year } = this._civilOf(date);
    return year > 0 ? year : 1 - year;
  }

  _yearsOfEraAt(date: number): ValueRange {
    const [first, last] = this._years;
    return ValueRange.of(1, this._civilOf(date).year > 0 ? last : 1 - first);
  }

  isLeapYear(year: Long): boolean {
    return isLeap(remainder(year, 400) - this._shift);
  }

  prolepticYear(era: E, yearOfEra: number): number {
    return checkType(era, this.eraOf(1)._typeName).getValue() ? checkAmount(yearOfEra) : 1 - checkAmount(yearOfEra);
  }
}
