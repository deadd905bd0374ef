import {
  monthOfYearRule,
  parseBy,
  prolepticMonthOf,
  prolepticMonthRule,
  readField,
  writeField,
  YEAR_MONTH_PARTS,
  yearRule,
  type Formatter,
  type Long,
  type PlainLocalDate,
  type Temporal,
  type TemporalAccessor,
  type TimeSource,
} from '@t/core/internal';
import { monthNumber } from './base/arguments.js';
import * as fns from './fns/year-month.js';
import { LocalDate } from './local-date.js';
import { Month } from './month.js';
import { PartDate } from './base/part-date.js';
import type { PlainYearMonth } from './rules/plain-values.js';

/**
 * A month of a year.
 *
 * @example
 * YearMonth.parse('2024-02').atEndOfMonth().toString(); // '2024-02-29'
 */
export class YearMonth extends PartDate<PlainYearMonth> {
  static fromPlain(plain: PlainYearMonth): YearMonth {
    return YearMonth.of(fns.getYear(plain), fns.getMonth(plain));
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): YearMonth {
    return new YearMonth(fns.now(source));
  }

  static of(year: number, month: Month | number): YearMonth {
    return new YearMonth(fns.of(year, monthNumber(month)));
  }

  static from(temporal: TemporalAccessor): YearMonth {
    return YearMonth.of(readField(temporal, yearRule, 'YearMonth'), readField(temporal, monthOfYearRule, 'YearMonth'));
  }

  static parse(text: string, formatter?: Formatter): YearMonth {
    return formatter === undefined ? new YearMonth(fns.parse(text)) : parseBy(formatter, text, YearMonth.from);
  }

  /** @hidden */
  get _typeName(): 'YearMonth' {
    return 'YearMonth';
  }

  /** @hidden */
  get _parts(): number {
    return YEAR_MONTH_PARTS;
  }

  /** @hidden */
  get _date(): PlainLocalDate {
    return fns.atDay(this.plain, 1);
  }

  /** @hidden */
  _dateTo(date: PlainLocalDate): this {
    return new YearMonth(prolepticMonthOf(date) as PlainYearMonth) as this;
  }

  getYear(): number {
    return fns.getYear(this.plain);
  }

  year(): number {
    return this.getYear();
  }

  getMonthValue(): number {
    return fns.getMonth(this.plain);
  }

  monthValue(): number {
    return this.getMonthValue();
  }

  getMonth(): Month {
    return Month.of(this.getMonthValue());
  }

  month(): Month {
    return this.getMonth();
  }

  isLeapYear(): boolean {
    return fns.isLeapYear(this.plain);
  }

  isValidDay(day: number): boolean {
    return fns.isValidDay(this.plain, day);
  }

  lengthOfMonth(): number {
    return fns.lengthOfMonth(this.plain);
  }

  lengthOfYear(): number {
    return fns.lengthOfYear(this.plain);
  }

  withYear(year: number): YearMonth {
    return new YearMonth(fns.withYear(this.plain, year));
  }

  withMonth(month: number): YearMonth {
    return new YearMonth(fns.withMonth(this.plain, month));
  }

  plusYears(years: Long): YearMonth {
    return new YearMonth(fns.plusYears(this.plain, years));
  }

  plusMonths(months: Long): YearMonth {
    return new YearMonth(fns.plusMonths(this.plain, months));
  }

  minusYears(years: Long): YearMonth {
    return new YearMonth(fns.minusYears(this.plain, years));
  }

  minusMonths(months: Long): YearMonth {
    return new YearMonth(fns.minusMonths(this.plain, months));
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, prolepticMonthRule, this.plain);
  }

  atDay(day: number): LocalDate {
    return new LocalDate(fns.atDay(this.plain, day));
  }

  atEndOfMonth(): LocalDate {
    return new LocalDate(fns.atEndOfMonth(this.plain));
  }

  hashCode(): number {
    return fns.hashCode(this.plain);
  }

  toString(): string {
    return fns.toString(this.plain);
  }
}
