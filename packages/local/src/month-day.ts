import {
  ValueRange,
  type FormatterOrIndex,
  type PlainLocalDate,
  type Temporal,
  type TemporalAccessor,
  type TimeSource,
} from '@t/core';
import {
  checkKey,
  checkType,
  checkYear,
  compare,
  DAY,
  dayOfMonthRule,
  epochDayOf,
  getField,
  KEY,
  MONTH,
  monthOfYearRule,
  nearestDate,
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
import { nearestDayIn } from './rules/month-in-year.js';
import type { PlainMonthDay } from './rules/plain-values.js';
import { hashMonthDay, printMonthDay } from './rules/text-and-hash.js';

/**
 * A day that recurs each year, such as a birthday.
 *
 * @example
 * MonthDay.of(2, 29).atYear(2023).toString(); // '2023-02-28'
 */
export class MonthDay extends OrderedValue {
  /** @internal Use `toPlain()`. */
  declare readonly plain: PlainMonthDay;

  /** @hidden */
  constructor(key: ConstructorKey, plain: PlainMonthDay) {
    super();
    checkKey(key, this);
    this.plain = plain;
  }

  /**
   * From the plain value of the functions, which is month × 100 + day. It is checked, so it may come from JSON or
   * `structuredClone`.
   */
  static fromPlain(plain: PlainMonthDay): MonthDay {
    return MonthDay.of(fns.getMonth(plain), fns.getDayOfMonth(plain));
  }

  /**
   * Today's month and day in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads
   * `Date.now`, so it obeys fake timers.
   */
  static now(source?: TimeSource): MonthDay {
    return MonthDay.from(LocalDate.now(source));
  }

  /**
   * From a month from 1 to 12 and a day. 29 February is allowed.
   *
   * @throws DateTimeException for a day that no year has, such as 31 April.
   */
  static of(month: Month | number, day: number): MonthDay {
    return new MonthDay(KEY, fns.of(monthNumber(month), day));
  }

  /**
   * Takes a month and a day from any value that has them, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks one.
   */
  static from(temporal: TemporalAccessor): MonthDay {
    if (temporal?.constructor === MonthDay) return temporal as MonthDay;
    return MonthDay.of(
      readField(temporal, monthOfYearRule, 'MonthDay'),
      readField(temporal, dayOfMonthRule, 'MonthDay'),
    );
  }

  /**
   * Reads ISO 8601 text such as `--12-03`. A formatter reads other forms.
   *
   * @throws DateTimeParseException for any other text, or a value that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): MonthDay {
    return formatter === undefined
      ? new MonthDay(KEY, fns.parse(text))
      : parseBy(formatter, text, MonthDay.from, MonthDay.parse);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): MonthDay | undefined {
    return tryParsing(MonthDay.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'MonthDay' {
    return 'MonthDay';
  }

  get _parts(): number {
    return MONTH | DAY;
  }

  /** This day in a leap year. */
  get _date(): PlainLocalDate {
    return epochDayOf(2000, this.getMonthValue(), this.getDayOfMonth());
  }

  /** Without a year, February's length is open. */
  _range(label: string): ValueRange | undefined {
    return label === dayOfMonthRule.label
      ? ValueRange.of(1, this.getMonth().minLength(), this.getMonth().maxLength())
      : undefined;
  }

  /**
   * The plain value for the functions, which is month × 100 + day. It survives JSON and `structuredClone`, and
   * `fromPlain` brings it back.
   */
  toPlain(): PlainMonthDay {
    return this.plain;
  }

  /** The month as a number, from 1 for January to 12. `Date` counts from 0 instead. */
  getMonthValue(): number {
    return (this.plain / 100) | 0;
  }

  /** js-joda's spelling of {@link getMonthValue}. */
  monthValue(): number {
    return this.getMonthValue();
  }

  /** The month as a constant, such as `Month.MARCH`. For the number, use {@link getMonthValue}. */
  getMonth(): Month {
    return Month.of(this.getMonthValue());
  }

  /** js-joda's spelling of {@link getMonth}. */
  month(): Month {
    return this.getMonth();
  }

  /** The day of the month, from 1 to 31. */
  getDayOfMonth(): number {
    return this.plain % 100;
  }

  /** js-joda's spelling of {@link getDayOfMonth}. */
  dayOfMonth(): number {
    return this.getDayOfMonth();
  }

  /** Whether the day exists in a year. Only 29 February can give false. */
  isValidYear(year: number): boolean {
    return fns.isValidYear(this.plain, year);
  }

  /**
   * The same day in another month. A day that the new month lacks becomes its last.
   *
   * @throws DateTimeException unless the month is 1 to 12.
   * @example
   * MonthDay.of(1, 31).withMonth(2).toString(); // '--02-29'
   */
  withMonth(month: number): MonthDay {
    return new MonthDay(KEY, fns.of(month, nearestDayIn(month, this.getDayOfMonth())));
  }

  /** The same day in another month. A day that the new month never has becomes its last. */
  with(month: Month): MonthDay {
    return this.withMonth(checkType(month, 'Month').plain);
  }

  /**
   * Another day of the same month.
   *
   * @throws DateTimeException if the month has no such day. It is never moved to the nearest.
   */
  withDayOfMonth(day: number): MonthDay {
    return MonthDay.of(this.getMonthValue(), day);
  }

  /**
   * Sets a value's month and day, for `temporal.with(monthDay)`. 29 February becomes the 28th in a year that has none.
   *
   * @throws UnsupportedTemporalTypeException if the value has no such part.
   */
  adjustInto<T extends Temporal>(temporal: T): T {
    temporal?._tCalendar?._refuse('MonthDay');
    const inMonth = writeField(temporal, monthOfYearRule, this.getMonthValue());
    return writeField(inMonth, dayOfMonthRule, this.atYear(getField(inMonth, yearRule)).getDayOfMonth());
  }

  /**
   * The date in a year. 29 February becomes the 28th in a year that has none.
   *
   * @example
   * MonthDay.of(2, 29).atYear(2025).toString(); // '2025-02-28'
   */
  atYear(year: number): LocalDate {
    return new LocalDate(KEY, nearestDate(checkYear(year), this.getMonthValue(), this.getDayOfMonth()));
  }

  /** -1, 0 or 1 for earlier, the same or later within one year, as `sort` takes it. Another type is a `TypeError`. */
  compareTo(other: MonthDay): number {
    return compare(this.plain, checkType(other, this._typeName, other?._typeName).plain);
  }

  override equals(other: unknown): boolean {
    const that = other as this | undefined;
    return that?._typeName === this._typeName && that.plain === this.plain;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return hashMonthDay(this.getMonthValue(), this.getDayOfMonth());
  }

  _text(): string {
    return printMonthDay(this.getMonthValue(), this.getDayOfMonth());
  }
}
