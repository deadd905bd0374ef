import type { Long, TemporalAccessor, TemporalField, TemporalUnit, ValueRange } from '@t/core';
import { Accessor, checkField, findField, unsupported, type AnyFieldRule, type FieldRule } from '@t/core/internal';
import type { Chronology } from '../chronology.js';
import { fieldIn, isBuiltIn, outerRangeIn, type DateField } from '../rules/fields.js';
import { fieldFor } from '../rules/stand-ins.js';
import type { AbstractChronology } from './abstract-chronology.js';

/**
 * The fields of anything in another calendar. Those of the date are worked out here, and `_tIso` gives the rest. To the
 * other packages it is a temporal like a user's own, which they read through the public protocol.
 */
export abstract class CalendarAccessor extends Accessor {
  abstract readonly _tCalendar: AbstractChronology;
  abstract readonly _tIso: TemporalAccessor & Partial<Pick<Accessor, 'getLongBigInt'>>;
  /** The epoch day. */
  abstract readonly _day: number | undefined;

  /** For a built-in field: undefined if `_tIso` answers for it. */
  _own(field: TemporalField): DateField | undefined {
    const own = fieldIn(this._tCalendar, field);
    return own === null || (own && this._day === undefined) ? unsupported('field', field) : own;
  }

  /** The ISO types ask this first, so their `from` converts. */
  _valueOf(rule: AnyFieldRule): Long | undefined {
    return findField(this._tIso, rule as FieldRule);
  }

  /** Whether the value has a field, or can count in a unit. No other calendar has the fields of `IsoFields`. */
  override isSupported(fieldOrUnit: TemporalField | TemporalUnit | null): boolean {
    const field = fieldFor(fieldOrUnit as TemporalField);
    if (!isBuiltIn(field)) return super.isSupported(field);
    const own = fieldIn(this._tCalendar, field);
    return own === undefined ? this._tIso.isSupported(field) : own !== null && this._day !== undefined;
  }

  /**
   * The numbers that a field can have in this value, such as `1 - 29` for the day in a short Hijrah month.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   */
  override range(field: TemporalField): ValueRange {
    if (!isBuiltIn(checkField(field))) return super.range(field);
    const own = this._own(field);
    if (!own) return this._tIso.range(field);
    return own.rangeAt?.(this._tCalendar, this._day!) ?? outerRangeIn(this._tCalendar, field);
  }

  /**
   * Reads any field in this calendar, also one that can exceed 32 bits, such as `EPOCH_DAY`.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   */
  override getLong(field: TemporalField): number {
    if (!isBuiltIn(checkField(field))) return super.getLong(field);
    return this._own(field)?.get(this._tCalendar, this._day!) ?? this._tIso.getLong(field);
  }

  override getLongBigInt(field: TemporalField): bigint {
    const isOfIso = isBuiltIn(checkField(field)) && !this._own(field);
    return (isOfIso ? this._tIso.getLongBigInt?.(field) : undefined) ?? BigInt(this.getLong(field));
  }

  /** The calendar that the fields and the units of the date follow. */
  getChronology(): Chronology {
    return this._tCalendar;
  }

  /** js-joda's way to spell {@link getChronology}. */
  chronology(): ReturnType<this['getChronology']> {
    return this.getChronology() as ReturnType<this['getChronology']>;
  }
}
