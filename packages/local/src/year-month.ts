import type { Formatter, Long, PlainLocalDate, Temporal, TemporalAccessor, TimeSource } from '@t/core';
import {
  KEY,
  monthOfYearRule,
  parseBy,
  prolepticMonthRule,
  readField,
  tryParsing,
  writeField,
  YEAR_MONTH_PARTS,
  yearRule,
} from '@t/core/internal';
import { monthNumber } from './base/arguments.js';
import { PartDate } from './base/part-date.js';
import * as fns from './fns/year-month.js';
import { LocalDate } from './local-date.js';
import { Month } from './month.js';
import { yearMonthAt } from './rules/parts-of-date.js';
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
    return new YearMonth(KEY, fns.now(source));
  }

  static of(year: number, month: Month | number): YearMonth {
    return new YearMonth(KEY, fns.of(year, monthNumber(month)));
  }

  static from(temporal: TemporalAccessor): YearMonth {
    return YearMonth.of(readField(temporal, yearRule, 'YearMonth'), readField(temporal, monthOfYearRule, 'YearMonth'));
  }

  static parse(text: string, formatter?: Formatter): YearMonth {
    return formatter === undefined ? new YearMonth(KEY, fns.parse(text)) : parseBy(formatter, text, YearMonth.from);
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string, formatter?: Formatter): YearMonth | undefined {
    return tryParsing(YearMonth.parse, text, formatter);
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
    return new YearMonth(KEY, yearMonthAt(date)) as this;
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
    return new YearMonth(KEY, fns.withYear(this.plain, year));
  }

  withMonth(month: number): YearMonth {
    return new YearMonth(KEY, fns.withMonth(this.plain, month));
  }

  plusYears(years: Long): YearMonth {
    return new YearMonth(KEY, fns.plusYears(this.plain, years));
  }

  plusMonths(months: Long): YearMonth {
    return new YearMonth(KEY, fns.plusMonths(this.plain, months));
  }

  minusYears(years: Long): YearMonth {
    return new YearMonth(KEY, fns.minusYears(this.plain, years));
  }

  minusMonths(months: Long): YearMonth {
    return new YearMonth(KEY, fns.minusMonths(this.plain, months));
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, prolepticMonthRule, this.plain);
  }

  atDay(day: number): LocalDate {
    return new LocalDate(KEY, fns.atDay(this.plain, day));
  }

  atEndOfMonth(): LocalDate {
    return new LocalDate(KEY, fns.atEndOfMonth(this.plain));
  }

  hashCode(): number {
    return fns.hashCode(this.plain);
  }

  /** @hidden */
  _text(): string {
    return fns.toString(this.plain);
  }
}
