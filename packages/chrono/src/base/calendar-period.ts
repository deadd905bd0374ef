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
  moveByPeriod,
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
    readonly _tCalendar: AbstractChronology,
    readonly _tIso: Period,
  ) {
    super();
    checkKey(key, this);
  }

  get _typeName(): 'ChronoPeriod' {
    return 'ChronoPeriod';
  }

  _of(parts: Period): CalendarPeriod {
    return new CalendarPeriod(KEY, this._tCalendar, parts);
  }

  _mismatch(other: unknown): never {
    throw new DateTimeException(`${this} counts in its own calendar, which is not that of ${other}`);
  }

  /** An object of parts has no calendar, so it takes this one. */
  _partsOf(amount: TemporalAmount | AmountParts): Period | AmountParts {
    if (typeof (amount as TemporalAmount)?.getUnits !== 'function') return amount as AmountParts;
    if (!isLike(amount, this)) this._mismatch(amount);
    return idOf(amount) === idOf(this) ? amount._tIso : wrongType(`a period in ${this._tCalendar}`, amount, '');
  }

  _move<T extends Temporal>(temporal: T, sign: number): T {
    // An instant or a time has no calendar.
    const hasCalendar = checkTemporal(temporal).isSupported(YEAR) || temporal.isSupported(MONTH_OF_YEAR);
    if (hasCalendar && idOf(temporal) !== idOf(this)) this._mismatch(temporal);
    return moveByPeriod(temporal, this._tIso, sign);
  }

  get(unit: TemporalUnit): number {
    return this._tIso.get(unit);
  }

  getUnits(): TemporalUnit[] {
    return this._tIso.getUnits();
  }

  units(): TemporalUnit[] {
    return this.getUnits();
  }

  getChronology(): Chronology {
    return this._tCalendar;
  }

  chronology(): Chronology {
    return this._tCalendar;
  }

  isZero(): boolean {
    return this._tIso.isZero();
  }

  isNegative(): boolean {
    return this._tIso.isNegative();
  }

  plus(amount: TemporalAmount | AmountParts): ChronoPeriod {
    return this._of(this._tIso.plus(this._partsOf(amount)));
  }

  minus(amount: TemporalAmount | AmountParts): ChronoPeriod {
    return this._of(this._tIso.minus(this._partsOf(amount)));
  }

  multipliedBy(factor: number): ChronoPeriod {
    return this._of(this._tIso.multipliedBy(factor));
  }

  negated(): ChronoPeriod {
    return this._of(this._tIso.negated());
  }

  normalized(): ChronoPeriod {
    return this._of(this._tIso.normalized());
  }

  addTo<T extends Temporal>(temporal: T): T {
    return this._move(temporal, 1);
  }

  subtractFrom<T extends Temporal>(temporal: T): T {
    return this._move(temporal, -1);
  }

  equals(other: unknown): boolean {
    return isLike(other, this) && idOf(other) === idOf(this) && this._tIso.equals(other._tIso);
  }

  hashCode(): number {
    return this._tIso.hashCode() ^ this._tCalendar.hashCode();
  }

  toString(): string {
    return `${this._tCalendar} ${this._tIso}`;
  }

  override toLocaleString(...localeAndOptions: Parameters<Period['toLocaleString']>): string {
    return this._tIso.toLocaleString(...localeAndOptions);
  }
}
