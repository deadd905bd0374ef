import type { AmountParts } from './arithmetic/amount-parts.js';
import { checkPeriod, hashPeriod, makePeriod } from './arithmetic/amounts.js';
import type { PlainLocalDate, PlainPeriod } from './arithmetic/plain-values.js';
import { listsUnits, moveBy } from './base/amount-access.js';
import type { Unit } from './base/built-in-unit.js';
import { checkKey, KEY, type ConstructorKey } from './base/constructor-key.js';
import { checkTemporal } from './base/field-access.js';
import { isoChronology, type IsoCalendar } from './base/iso-calendar.js';
import { Value } from './base/value.js';
import type { MaybeInCalendar } from './calendar-protocol.js';
import { checkAmount, unsupported, type Long } from './checks/arguments.js';
import { checkType } from './checks/classes.js';
import { DateTimeException } from './checks/exception-classes.js';
import { tryParsing } from './checks/try-parsing.js';
import * as fns from './fns/period.js';
import { periodText, type PeriodTextOptions } from './intl/duration-text.js';
import type { Locale } from './intl/locale.js';
import { printPeriod } from './iso/print.js';
import type { Known, Temporal, TemporalAmount, TemporalUnit } from './protocols.js';
import { periodOfParts } from './rules/add-parts.js';
import { findRule } from './rules/unit-rule.js';
import { DAYS, MONTHS, YEARS } from './unit-constants.js';

/** A `LocalDate`. */
interface DateLike {
  toPlain(): PlainLocalDate;
}

const UNIT_LABELS = ['Years', 'Months', 'Days'];

const indexOfUnit = (unit: TemporalUnit): number => UNIT_LABELS.indexOf(findRule(unit)?.label ?? '');

/** Years and months are one step, so that the day of the month is cut once at most. */
export const moveByPeriod = <T extends Temporal>(temporal: T, period: Period, sign: number): T => {
  checkTemporal(temporal);
  const moved = period.monthCount
    ? moveBy(temporal, period.toTotalMonths(), MONTHS, sign)
    : moveBy(temporal, period.yearCount, YEARS, sign);
  return moveBy(moved, period.dayCount, DAYS, sign);
};

/**
 * Years, months and days of the calendar, each a 32-bit count with a sign of its own.
 *
 * @example
 * Period.parse('P14M2W').normalized().toString(); // 'P1Y2M14D'
 */
export class Period extends Value implements TemporalAmount {
  static readonly ZERO: Period = new Period(KEY, fns.ZERO);

  /** @internal Use `getYears()`. */
  declare readonly yearCount: number;
  /** @internal Use `getMonths()`. */
  declare readonly monthCount: number;
  /** @internal Use `getDays()`. */
  declare readonly dayCount: number;

  /** @hidden */
  constructor(key: ConstructorKey, plain: PlainPeriod) {
    super();
    checkKey(key, this);
    this.yearCount = plain.years;
    this.monthCount = plain.months;
    this.dayCount = plain.days;
  }

  /**
   * From the plain value of the functions, which is `{ years, months, days }`. It is checked, so it may come from JSON
   * or `structuredClone`.
   */
  static fromPlain(plain: PlainPeriod): Period {
    return new Period(KEY, checkPeriod(plain));
  }

  /**
   * Keeps the three parts as given, each with its own sign. `normalized` carries months into years.
   *
   * @throws ArithmeticException if a part does not fit 32 bits.
   */
  static of(years: number, months: number, days: number): Period {
    return new Period(KEY, fns.of(years, months, days));
  }

  /**
   * Years of the calendar, which may be negative.
   *
   * @throws ArithmeticException if the number does not fit 32 bits.
   */
  static ofYears(years: number): Period {
    return Period.of(years, 0, 0);
  }

  /**
   * Months of the calendar, which may be negative. They do not carry into years.
   *
   * @throws ArithmeticException if the number does not fit 32 bits.
   */
  static ofMonths(months: number): Period {
    return Period.of(0, months, 0);
  }

  /**
   * Seven days for each week, as a period has no part for weeks.
   *
   * @throws ArithmeticException if a part of the result does not fit 32 bits.
   */
  static ofWeeks(weeks: number): Period {
    return new Period(KEY, fns.ofWeeks(weeks));
  }

  /**
   * Days of the calendar, which may be negative. Added in a zone, a day keeps the time on the clock.
   *
   * @throws ArithmeticException if the number does not fit 32 bits.
   */
  static ofDays(days: number): Period {
    return Period.of(0, 0, days);
  }

  /**
   * Reads ISO 8601 text such as `P1Y2M3W4D`. Each part may have a sign, and weeks become days.
   *
   * @throws DateTimeParseException for any other text, such as one with hours.
   */
  static parse(text: string): Period {
    return new Period(KEY, fns.parse(text));
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined): Period | undefined {
    return tryParsing(Period.parse, text!);
  }

  /**
   * The complete years and months from `start` to `end`, then the days that are left. It is negative if `end` is
   * earlier.
   *
   * @example
   * Period.between(LocalDate.of(2024, 1, 31), LocalDate.of(2024, 3, 1)).toString(); // 'P1M1D'
   */
  static between(start: DateLike, end: DateLike): Period {
    return new Period(KEY, fns.between(checkType(start, 'LocalDate').toPlain(), checkType(end, 'LocalDate').toPlain()));
  }

  /**
   * The years, months and days of an amount.
   *
   * @throws DateTimeException if the amount has any other unit, as a `Duration` has.
   * @example
   * Period.from({ months: 1, weeks: 2 }).toString(); // 'P1M14D'
   */
  static from(amount: TemporalAmount | AmountParts): Period {
    if ((amount as Period)?._typeName === 'Period') return new Period(KEY, (amount as Period).toPlain());
    (amount as MaybeInCalendar)?._tCalendar?._refuse('Period');
    if (!listsUnits(amount)) return new Period(KEY, periodOfParts(amount));
    const counts: [number, number, number] = [0, 0, 0];
    for (const unit of amount.getUnits()) {
      const index = indexOfUnit(unit);
      if (index < 0) throw new DateTimeException(`A Period holds Years, Months and Days, not ${unit}`);
      counts[index] = amount.get(unit);
    }
    return Period.of(...counts);
  }

  /** @hidden */
  get _typeName(): 'Period' {
    return 'Period';
  }

  _add(years: number, months: number, days: number): Period {
    return new Period(KEY, makePeriod(this.yearCount + years, this.monthCount + months, this.dayCount + days));
  }

  /**
   * The plain value for the functions, which is `{ years, months, days }`. It survives JSON and `structuredClone`, and
   * `fromPlain` brings it back.
   */
  toPlain(): PlainPeriod {
    return { years: this.yearCount, months: this.monthCount, days: this.dayCount };
  }

  /** The years alone, without any that the months would make. */
  getYears(): number {
    return this.yearCount;
  }

  /** js-joda's spelling of {@link getYears}. */
  years(): number {
    return this.yearCount;
  }

  /** The months alone, which may be over 12. `toTotalMonths` counts the years in too. */
  getMonths(): number {
    return this.monthCount;
  }

  /** js-joda's spelling of {@link getMonths}. */
  months(): number {
    return this.monthCount;
  }

  /**
   * The days alone, not the whole length. To count the days between dates, use `start.until(end, DAYS)`.
   *
   * @example
   * Period.parse('P2M3D').getDays(); // 3
   */
  getDays(): number {
    return this.dayCount;
  }

  /** js-joda's spelling of {@link getDays}. */
  days(): number {
    return this.dayCount;
  }

  /** Always `YEARS`, `MONTHS` and `DAYS`, the units that `get` takes. */
  getUnits(): Unit[] {
    return [YEARS, MONTHS, DAYS];
  }

  /** js-joda's spelling of {@link getUnits}. */
  units(): Unit[] {
    return this.getUnits();
  }

  /** The calendar, `IsoChronology.INSTANCE`. In a bundle without `LocalDate` it is an equal that cannot make dates. */
  // @t:whole
  getChronology(): Known<'IsoChronology', IsoCalendar> {
    return isoChronology();
  }

  /** js-joda's spelling of {@link getChronology}. */
  // @t:whole
  chronology(): Known<'IsoChronology', IsoCalendar> {
    return isoChronology();
  }

  /**
   * The part for `YEARS`, `MONTHS` or `DAYS`. It converts nothing.
   *
   * @throws UnsupportedTemporalTypeException for any other unit.
   */
  get(unit: TemporalUnit): number {
    return [this.yearCount, this.monthCount, this.dayCount][indexOfUnit(unit)] ?? unsupported('unit', unit);
  }

  /** Whether all three parts are zero, which a year less 12 months is not. */
  isZero(): boolean {
    return !(this.yearCount || this.monthCount || this.dayCount);
  }

  /** Whether any part is below zero, even if the others outweigh it. */
  isNegative(): boolean {
    return Math.min(this.yearCount, this.monthCount, this.dayCount) < 0;
  }

  /**
   * Replaces the years, which may be negative, and keeps the other parts.
   *
   * @throws ArithmeticException if the number does not fit 32 bits.
   */
  withYears(years: number): Period {
    return Period.of(years, this.monthCount, this.dayCount);
  }

  /**
   * Replaces the months, which may be negative, and keeps the other parts.
   *
   * @throws ArithmeticException if the number does not fit 32 bits.
   */
  withMonths(months: number): Period {
    return Period.of(this.yearCount, months, this.dayCount);
  }

  /**
   * Replaces the days, which may be negative, and keeps the other parts.
   *
   * @throws ArithmeticException if the number does not fit 32 bits.
   */
  withDays(days: number): Period {
    return Period.of(this.yearCount, this.monthCount, days);
  }

  /**
   * Adds part by part, and carries nothing.
   *
   * @throws ArithmeticException if a part of the result does not fit 32 bits.
   */
  plus(amount: TemporalAmount | AmountParts): Period {
    const other = Period.from(amount);
    return this._add(other.yearCount, other.monthCount, other.dayCount);
  }

  /**
   * Adds to the years alone. Nothing carries into another part.
   *
   * @throws ArithmeticException if a part of the result does not fit 32 bits.
   */
  plusYears(years: Long): Period {
    return this._add(checkAmount(years), 0, 0);
  }

  /**
   * Adds to the months alone. Nothing carries into another part.
   *
   * @throws ArithmeticException if a part of the result does not fit 32 bits.
   */
  plusMonths(months: Long): Period {
    return this._add(0, checkAmount(months), 0);
  }

  /**
   * Adds to the days alone. Nothing carries into another part.
   *
   * @throws ArithmeticException if a part of the result does not fit 32 bits.
   */
  plusDays(days: Long): Period {
    return this._add(0, 0, checkAmount(days));
  }

  /**
   * Subtracts part by part and carries nothing, so the parts may differ in sign.
   *
   * @throws ArithmeticException if a part of the result does not fit 32 bits.
   * @example
   * Period.ofMonths(1).minus(Period.ofDays(1)).toString(); // 'P1M-1D'
   */
  minus(amount: TemporalAmount | AmountParts): Period {
    const other = Period.from(amount);
    return this._add(-other.yearCount, -other.monthCount, -other.dayCount);
  }

  /**
   * Takes from the years alone. Nothing carries into another part.
   *
   * @throws ArithmeticException if a part of the result does not fit 32 bits.
   */
  minusYears(years: Long): Period {
    return this._add(-checkAmount(years), 0, 0);
  }

  /**
   * Takes from the months alone. Nothing carries into another part.
   *
   * @throws ArithmeticException if a part of the result does not fit 32 bits.
   */
  minusMonths(months: Long): Period {
    return this._add(0, -checkAmount(months), 0);
  }

  /**
   * Takes from the days alone. Nothing carries into another part.
   *
   * @throws ArithmeticException if a part of the result does not fit 32 bits.
   */
  minusDays(days: Long): Period {
    return this._add(0, 0, -checkAmount(days));
  }

  /**
   * Multiplies each part by a whole number, and carries nothing.
   *
   * @throws ArithmeticException if a part of the result does not fit 32 bits.
   */
  multipliedBy(factor: number): Period {
    return new Period(KEY, fns.multipliedBy(this.toPlain(), factor));
  }

  /**
   * Changes the sign of each part.
   *
   * @throws ArithmeticException if a part of the result does not fit 32 bits.
   */
  negated(): Period {
    return this.multipliedBy(-1);
  }

  /**
   * Carries months into years and gives both one sign. Days stay as they are, since months differ in length.
   *
   * @example
   * Period.of(1, 15, 40).normalized().toString(); // 'P2Y3M40D'
   */
  normalized(): Period {
    return new Period(KEY, fns.normalized(this.toPlain()));
  }

  /** The years times 12, plus the months. The days do not count. */
  toTotalMonths(): number {
    return this.yearCount * 12 + this.monthCount;
  }

  /** The same as `temporal.plus(this)`: years and months are added in one step, and then the days. */
  addTo<T extends Temporal>(temporal: T): T {
    temporal?._tCalendar?._refuse('Period');
    return moveByPeriod(temporal, this, 1);
  }

  /** The same as `temporal.minus(this)`: years and months are taken in one step, and then the days. */
  subtractFrom<T extends Temporal>(temporal: T): T {
    temporal?._tCalendar?._refuse('Period');
    return moveByPeriod(temporal, this, -1);
  }

  /**
   * Compares part by part, so 12 months do not equal a year.
   *
   * @example
   * Period.ofMonths(12).equals(Period.ofYears(1)); // false
   */
  equals(other: unknown): boolean {
    const that = other as this | undefined;
    return (
      that?._typeName === this._typeName &&
      that.yearCount === this.yearCount &&
      that.monthCount === this.monthCount &&
      that.dayCount === this.dayCount
    );
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return hashPeriod(this.toPlain());
  }

  /** ISO 8601 text without the parts that are zero, such as `P1Y3D`. Zero itself is `P0D`. */
  toString(): string {
    return printPeriod(this.toPlain());
  }

  /**
   * Text for people, in the host's locale unless given another. Parts that are zero are left out, and nothing carries.
   * One sign stands for all the parts, unless their signs differ.
   *
   * @example
   * Period.of(1, 2, 0).toLocaleString('en', { style: 'long' }); // '1 year, 2 months'
   * Period.of(0, 1, -1).toLocaleString('en', { style: 'long' }); // '+1 month, -1 day'
   */
  override toLocaleString(locale?: Locale | Locale[], options?: PeriodTextOptions): string {
    return periodText(this.toPlain(), locale, options);
  }
}
