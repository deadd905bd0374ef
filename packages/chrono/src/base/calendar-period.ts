import {
  MONTH_OF_YEAR,
  YEAR,
  type AmountParts,
  type Period,
  type Temporal,
  type TemporalAmount,
  type TemporalUnit,
} from '@t/core';
import {
  checkKey,
  checkTemporal,
  DateTimeException,
  isLike,
  KEY,
  moveBy,
  periodSteps,
  Value,
  wrongType,
  type ConstructorKey,
} from '@t/core/internal';
import type { ChronoPeriod } from '../chrono-period.js';
import type { Chronology } from '../chronology.js';
import type { AbstractChronology } from './abstract-chronology.js';
import { idOf } from './any-calendar.js';

/** A `ChronoPeriod` in a calendar other than ISO. Each has twelve months, so a `Period` holds the parts. */
export class CalendarPeriod extends Value implements ChronoPeriod {
  constructor(
    key: ConstructorKey,
    readonly _calendar: AbstractChronology,
    readonly _iso: Period,
  ) {
    super();
    checkKey(key, this);
  }

  get _typeName(): 'ChronoPeriod' {
    return 'ChronoPeriod';
  }

  _of(parts: Period): CalendarPeriod {
    return new CalendarPeriod(KEY, this._calendar, parts);
  }

  _mismatch(other: unknown): never {
    throw new DateTimeException(`${this} counts in its own calendar, which is not that of ${other}`);
  }

  /** An object of parts has no calendar, so it takes this one. */
  _partsOf(amount: TemporalAmount | AmountParts): Period | AmountParts {
    if (typeof (amount as TemporalAmount)?.getUnits !== 'function') return amount as AmountParts;
    if (!isLike(amount, this)) this._mismatch(amount);
    return idOf(amount) === idOf(this) ? amount._iso : wrongType(`a period in ${this._calendar}`, amount, '');
  }

  _move<T extends Temporal>(temporal: T, sign: number): T {
    // An instant or a time has no calendar.
    const hasCalendar = checkTemporal(temporal).isSupported(YEAR) || temporal.isSupported(MONTH_OF_YEAR);
    if (hasCalendar && idOf(temporal) !== idOf(this)) this._mismatch(temporal);
    return moveBy(temporal, periodSteps(this._iso.toPlain()), this._iso.getUnits(), sign);
  }

  get(unit: TemporalUnit): number {
    return this._iso.get(unit);
  }

  getUnits(): TemporalUnit[] {
    return this._iso.getUnits();
  }

  units(): TemporalUnit[] {
    return this.getUnits();
  }

  getChronology(): Chronology {
    return this._calendar;
  }

  chronology(): Chronology {
    return this._calendar;
  }

  isZero(): boolean {
    return this._iso.isZero();
  }

  isNegative(): boolean {
    return this._iso.isNegative();
  }

  plus(amount: TemporalAmount | AmountParts): ChronoPeriod {
    return this._of(this._iso.plus(this._partsOf(amount)));
  }

  minus(amount: TemporalAmount | AmountParts): ChronoPeriod {
    return this._of(this._iso.minus(this._partsOf(amount)));
  }

  multipliedBy(factor: number): ChronoPeriod {
    return this._of(this._iso.multipliedBy(factor));
  }

  negated(): ChronoPeriod {
    return this._of(this._iso.negated());
  }

  normalized(): ChronoPeriod {
    return this._of(this._iso.normalized());
  }

  addTo<T extends Temporal>(temporal: T): T {
    return this._move(temporal, 1);
  }

  subtractFrom<T extends Temporal>(temporal: T): T {
    return this._move(temporal, -1);
  }

  equals(other: unknown): boolean {
    return isLike(other, this) && idOf(other) === idOf(this) && this._iso.equals(other._iso);
  }

  hashCode(): number {
    return this._iso.hashCode() ^ this._calendar.hashCode();
  }

  toString(): string {
    return `${this._calendar} ${this._iso}`;
  }

  override toLocaleString(...localeAndOptions: Parameters<Period['toLocaleString']>): string {
    return this._iso.toLocaleString(...localeAndOptions);
  }
}
