import type { Formatter, Long, PlainLocalDate, Temporal, TemporalAccessor, TimeSource } from '@t/core';
import {
  checkType,
  KEY,
  parseBy,
  readField,
  tryParsing,
  writeField,
  YEAR_PARTS,
  yearOf,
  yearRule,
} from '@t/core/internal';
import { monthNumber } from './base/arguments.js';
import { PartDate } from './base/part-date.js';
import * as fns from './fns/year.js';
import { LocalDate } from './local-date.js';
import type { MonthDay } from './month-day.js';
import type { Month } from './month.js';
import type { PlainYear } from './rules/plain-values.js';
import { YearMonth } from './year-month.js';

/**
 * A year. Year 0 is 1 BCE.
 *
 * @example
 * Year.of(2024).atDay(60).toString(); // '2024-02-29'
 */
export class Year extends PartDate<PlainYear> {
  static readonly MIN_VALUE: number = fns.MIN_VALUE;
  static readonly MAX_VALUE: number = fns.MAX_VALUE;

  static fromPlain(plain: PlainYear): Year {
    return Year.of(plain);
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): Year {
    return new Year(KEY, fns.now(source));
  }

  static of(year: number): Year {
    return new Year(KEY, fns.of(year));
  }

  static from(temporal: TemporalAccessor): Year {
    return Year.of(readField(temporal, yearRule, 'Year'));
  }

  static parse(text: string, formatter?: Formatter): Year {
    return formatter === undefined ? new Year(KEY, fns.parse(text)) : parseBy(formatter, text, Year.from);
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string, formatter?: Formatter): Year | undefined {
    return tryParsing(Year.parse, text, formatter);
  }

  static isLeap(year: Long): boolean {
    return fns.isLeap(year);
  }

  /** @hidden */
  get _typeName(): 'Year' {
    return 'Year';
  }

  /** @hidden */
  get _parts(): number {
    return YEAR_PARTS;
  }

  /** @hidden */
  get _date(): PlainLocalDate {
    return fns.atDay(this.plain, 1);
  }

  /** @hidden */
  _dateTo(date: PlainLocalDate): this {
    return Year.of(yearOf(date)) as this;
  }

  getValue(): number {
    return this.plain;
  }

  value(): number {
    return this.plain;
  }

  isLeap(): boolean {
    return fns.isLeap(this.plain);
  }

  length(): number {
    return fns.length(this.plain);
  }

  isValidMonthDay(monthDay: MonthDay): boolean {
    return checkType(monthDay, 'MonthDay').isValidYear(this.plain);
  }

  plusYears(years: Long): Year {
    return new Year(KEY, fns.plusYears(this.plain, years));
  }

  minusYears(years: Long): Year {
    return new Year(KEY, fns.minusYears(this.plain, years));
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, yearRule, this.plain);
  }

  atDay(dayOfYear: number): LocalDate {
    return new LocalDate(KEY, fns.atDay(this.plain, dayOfYear));
  }

  atMonth(month: Month | number): YearMonth {
    return YearMonth.of(this.plain, monthNumber(month));
  }

  /** 29 February becomes the 28th in a year that has none. */
  atMonthDay(monthDay: MonthDay): LocalDate {
    return checkType(monthDay, 'MonthDay').atYear(this.plain);
  }

  hashCode(): number {
    return this.plain;
  }

  /** @hidden */
  _text(): string {
    return fns.toString(this.plain);
  }
}
