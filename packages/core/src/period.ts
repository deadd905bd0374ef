import { addToPeriod, checkPeriod } from './arithmetic/amounts.js';
import type { PlainLocalDate, PlainPeriod } from './arithmetic/plain-values.js';
import type { Unit } from './base/built-in-unit.js';
import { included } from './base/constants-by-name.js';
import { checkKey, KEY, type ConstructorKey } from './base/constructor-key.js';
import { Value } from './base/value.js';
import { checkAmount, typeNameOf, unsupported, type Long } from './checks/arguments.js';
import { checkType } from './checks/classes.js';
import { DateTimeException } from './checks/exception-classes.js';
import { tryParsing } from './checks/try-parsing.js';
import { moveBy, unitsOf } from './duration.js';
import * as fns from './fns/period.js';
import type { Known, Temporal, TemporalAmount, TemporalUnit } from './protocols.js';
import { periodSteps } from './rules/add-amount.js';
import { checkUnit } from './rules/unit-rule.js';
import { DAYS, MONTHS, YEARS } from './unit-constants.js';

/** A `LocalDate`. */
interface DateLike {
  toPlain(): PlainLocalDate;
}

function indexOfUnit(unit: TemporalUnit): number {
  checkUnit(unit);
  return [YEARS, MONTHS, DAYS].findIndex((own) => own.equals(unit));
}

/**
 * Years, months and days of the calendar, each a 32-bit count with a sign of its own.
 *
 * @example
 * Period.parse('P14M2W').normalized().toString(); // 'P1Y2M14D'
 */
export class Period extends Value implements TemporalAmount {
  static readonly ZERO: Period = new Period(KEY, fns.ZERO);

  declare readonly yearCount: number;
  declare readonly monthCount: number;
  declare readonly dayCount: number;

  /** @hidden */
  constructor(key: ConstructorKey, plain: PlainPeriod) {
    super();
    checkKey(key, this);
    this.yearCount = plain.years;
    this.monthCount = plain.months;
    this.dayCount = plain.days;
  }

  static fromPlain(plain: PlainPeriod): Period {
    return new Period(KEY, checkPeriod(plain));
  }

  static of(years: number, months: number, days: number): Period {
    return new Period(KEY, fns.of(years, months, days));
  }

  static ofYears(years: number): Period {
    return Period.of(years, 0, 0);
  }

  static ofMonths(months: number): Period {
    return Period.of(0, months, 0);
  }

  static ofWeeks(weeks: number): Period {
    return new Period(KEY, fns.ofWeeks(weeks));
  }

  static ofDays(days: number): Period {
    return Period.of(0, 0, days);
  }

  static parse(text: string): Period {
    return new Period(KEY, fns.parse(text));
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string): Period | undefined {
    return tryParsing(Period.parse, text);
  }

  /** Complete months, then the days that are left. */
  static between(start: DateLike, end: DateLike): Period {
    return new Period(KEY, fns.between(checkType(start, 'LocalDate').toPlain(), checkType(end, 'LocalDate').toPlain()));
  }

  /** @throws DateTimeException if the amount has a unit other than years, months and days. */
  static from(amount: TemporalAmount): Period {
    const counts: [number, number, number] = [0, 0, 0];
    for (const unit of unitsOf(amount)) {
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

  /** @hidden */
  _add(years: number, months: number, days: number): Period {
    return new Period(KEY, addToPeriod(this.toPlain(), years, months, days));
  }

  toPlain(): PlainPeriod {
    return { years: this.yearCount, months: this.monthCount, days: this.dayCount };
  }

  getYears(): number {
    return this.yearCount;
  }

  years(): number {
    return this.yearCount;
  }

  getMonths(): number {
    return this.monthCount;
  }

  months(): number {
    return this.monthCount;
  }

  getDays(): number {
    return this.dayCount;
  }

  days(): number {
    return this.dayCount;
  }

  getUnits(): Unit[] {
    return [YEARS, MONTHS, DAYS];
  }

  units(): Unit[] {
    return this.getUnits();
  }

  getChronology(): Known<'IsoChronology', object> {
    return included('ISO');
  }

  chronology(): Known<'IsoChronology', object> {
    return included('ISO');
  }

  get(unit: TemporalUnit): number {
    return Object.values(this.toPlain())[indexOfUnit(unit)] ?? unsupported('unit', unit);
  }

  isZero(): boolean {
    return this.equals(Period.ZERO);
  }

  isNegative(): boolean {
    return Math.min(this.yearCount, this.monthCount, this.dayCount) < 0;
  }

  withYears(years: number): Period {
    return Period.of(years, this.monthCount, this.dayCount);
  }

  withMonths(months: number): Period {
    return Period.of(this.yearCount, months, this.dayCount);
  }

  withDays(days: number): Period {
    return Period.of(this.yearCount, this.monthCount, days);
  }

  plus(amount: TemporalAmount): Period {
    const other = Period.from(amount);
    return this._add(other.yearCount, other.monthCount, other.dayCount);
  }

  plusYears(years: Long): Period {
    return this._add(checkAmount(years), 0, 0);
  }

  plusMonths(months: Long): Period {
    return this._add(0, checkAmount(months), 0);
  }

  plusDays(days: Long): Period {
    return this._add(0, 0, checkAmount(days));
  }

  minus(amount: TemporalAmount): Period {
    const other = Period.from(amount);
    return this._add(-other.yearCount, -other.monthCount, -other.dayCount);
  }

  minusYears(years: Long): Period {
    return this._add(-checkAmount(years), 0, 0);
  }

  minusMonths(months: Long): Period {
    return this._add(0, -checkAmount(months), 0);
  }

  minusDays(days: Long): Period {
    return this._add(0, 0, -checkAmount(days));
  }

  multipliedBy(factor: number): Period {
    return new Period(KEY, fns.multipliedBy(this.toPlain(), factor));
  }

  negated(): Period {
    return this.multipliedBy(-1);
  }

  normalized(): Period {
    return new Period(KEY, fns.normalized(this.toPlain()));
  }

  toTotalMonths(): number {
    return fns.toTotalMonths(this.toPlain());
  }

  addTo<T extends Temporal>(temporal: T): T {
    return moveBy(temporal, periodSteps(this.toPlain()), this.getUnits(), 'plus');
  }

  subtractFrom<T extends Temporal>(temporal: T): T {
    return moveBy(temporal, periodSteps(this.toPlain()), this.getUnits(), 'minus');
  }

  equals(other: unknown): boolean {
    return typeNameOf(other) === this._typeName && `${other}` === `${this}`;
  }

  hashCode(): number {
    return fns.hashCode(this.toPlain());
  }

  toString(): string {
    return fns.toString(this.toPlain());
  }
}
