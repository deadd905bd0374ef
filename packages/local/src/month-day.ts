import {
  ValueRange,
  type Formatter,
  type PlainLocalDate,
  type Temporal,
  type TemporalAccessor,
  type TimeSource,
} from '@t/core';
import {
  checkKey,
  checkType,
  compare,
  DAY,
  dayOfMonthRule,
  getField,
  KEY,
  MONTH,
  monthOfYearRule,
  OrderedValue,
  parseBy,
  readField,
  tryParsing,
  writeField,
  yearRule,
  type ConstructorKey,
} from '@t/core/internal';
import { monthNumber } from './base/arguments.js';
import * as fns from './fns/month-day.js';
import { LocalDate } from './local-date.js';
import { Month } from './month.js';
import type { PlainMonthDay } from './rules/plain-values.js';

/**
 * A day that recurs each year, such as a birthday.
 *
 * @example
 * MonthDay.of(2, 29).atYear(2023).toString(); // '2023-02-28'
 */
export class MonthDay extends OrderedValue {
  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly plain: PlainMonthDay,
  ) {
    super();
    checkKey(key, this);
  }

  static fromPlain(plain: PlainMonthDay): MonthDay {
    return MonthDay.of(fns.getMonth(plain), fns.getDayOfMonth(plain));
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): MonthDay {
    return new MonthDay(KEY, fns.now(source));
  }

  static of(month: Month | number, day: number): MonthDay {
    return new MonthDay(KEY, fns.of(monthNumber(month), day));
  }

  static from(temporal: TemporalAccessor): MonthDay {
    return MonthDay.of(
      readField(temporal, monthOfYearRule, 'MonthDay'),
      readField(temporal, dayOfMonthRule, 'MonthDay'),
    );
  }

  static parse(text: string, formatter?: Formatter): MonthDay {
    return formatter === undefined ? new MonthDay(KEY, fns.parse(text)) : parseBy(formatter, text, MonthDay.from);
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string, formatter?: Formatter): MonthDay | undefined {
    return tryParsing(MonthDay.parse, text, formatter);
  }

  /** @hidden */
  get _typeName(): 'MonthDay' {
    return 'MonthDay';
  }

  /** @hidden */
  get _parts(): number {
    return MONTH | DAY;
  }

  /** @hidden This day in a leap year. */
  get _date(): PlainLocalDate {
    return fns.atYear(this.plain, 2000);
  }

  /** @hidden Without a year, February's length is open. */
  _range(label: string): ValueRange | undefined {
    return label === dayOfMonthRule.label
      ? ValueRange.of(1, this.getMonth().minLength(), this.getMonth().maxLength())
      : undefined;
  }

  toPlain(): PlainMonthDay {
    return this.plain;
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

  getDayOfMonth(): number {
    return fns.getDayOfMonth(this.plain);
  }

  dayOfMonth(): number {
    return this.getDayOfMonth();
  }

  isValidYear(year: number): boolean {
    return fns.isValidYear(this.plain, year);
  }

  /** Falls back to the month's last day where the day does not exist. */
  withMonth(month: number): MonthDay {
    return new MonthDay(KEY, fns.withMonth(this.plain, month));
  }

  with(month: Month): MonthDay {
    return this.withMonth(checkType(month, 'Month').plain);
  }

  withDayOfMonth(day: number): MonthDay {
    return new MonthDay(KEY, fns.withDayOfMonth(this.plain, day));
  }

  /** 29 February becomes the 28th in a year that has none. */
  adjustInto<T extends Temporal>(temporal: T): T {
    const inMonth = writeField(temporal, monthOfYearRule, this.getMonthValue());
    return writeField(inMonth, dayOfMonthRule, this.atYear(getField(inMonth, yearRule)).getDayOfMonth());
  }

  /** 29 February becomes the 28th in a year that has none. */
  atYear(year: number): LocalDate {
    return new LocalDate(KEY, fns.atYear(this.plain, year));
  }

  compareTo(other: MonthDay): number {
    return compare(this.plain, this._same(other).plain);
  }

  hashCode(): number {
    return fns.hashCode(this.plain);
  }

  /** @hidden */
  _text(): string {
    return fns.toString(this.plain);
  }
}
