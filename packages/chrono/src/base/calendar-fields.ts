import type { Long, TemporalAccessor, TemporalField, TemporalUnit, ValueRange } from '@t/core';
import { cannotObtain, findField, epochDayRule, narrow, toNumber, type AnyFieldRule } from '@t/core/internal';
import { isBuiltIn, isOfCalendar, outerRangeIn } from '../rules/fields.js';
import { printDateIn } from '../rules/text.js';
import type { AbstractChronology } from './abstract-chronology.js';
import { CalendarAccessor } from './calendar-accessor.js';

/** What a formatter asks of what it prints, or has parsed, beyond the protocol. */
interface Source extends TemporalAccessor {
  readonly found?: unknown;
  getLongBigInt?(field: TemporalField): bigint;
  getZone?(): unknown;
}

/**
 * Any temporal's fields, seen in a calendar. A formatter prints from one, and gives one for what it has read. Then
 * `_loose` has the fields of the date that did not resolve.
 */
export class CalendarFields extends CalendarAccessor {
  readonly _day: number | undefined;

  constructor(
    readonly _tCalendar: AbstractChronology,
    readonly _tIso: Source,
    readonly _loose: ReadonlyMap<TemporalField, Long> = new Map(),
  ) {
    super();
    const day = findField(_tIso, epochDayRule);
    this._day = day === undefined ? day : _tCalendar._check(day);
  }

  /** The other packages tell by this name what may hold a zone without a date. */
  get _typeName(): 'Parsed' {
    return 'Parsed';
  }

  /** For the formatter's queries, such as `parsedExcessDays`. */
  get found(): unknown {
    return this._tIso.found;
  }

  _looseValue(field: unknown): Long | undefined {
    const isSame = (key: TemporalField): boolean => key === field || (isBuiltIn(key) && `${key}` === `${field}`);
    return [...this._loose].find(([key]) => isSame(key))?.[1];
  }

  /** Part of a date has no equal in ISO. */
  override _valueOf(rule: AnyFieldRule): Long | undefined {
    if (this._day === undefined && isOfCalendar(rule.label)) cannotObtain(`an ISO ${rule.label}`, this, 'whole date');
    return super._valueOf(rule);
  }

  _long(field: TemporalField): Long {
    return narrow(this.getLongBigInt(field));
  }

  override isSupported(field: TemporalField | TemporalUnit | null): boolean {
    const isUnit = typeof (field as TemporalUnit)?.between === 'function';
    return !isUnit && (this._looseValue(field) !== undefined || this._isOfSource(field) || super.isSupported(field));
  }

  /** Whether it is a user's own field that has no part in the date, and that the source holds. */
  _isOfSource(asked: unknown): boolean {
    const field = asked as TemporalField;
    return !isBuiltIn(field) && field?.isDateBased?.() === false && this._tIso.isSupported(field);
  }

  override range(field: TemporalField): ValueRange {
    if (this._isOfSource(field)) return this._tIso.range(field);
    return this._looseValue(field) === undefined ? super.range(field) : outerRangeIn(this._tCalendar, field);
  }

  override getLong(field: TemporalField): number {
    if (this._isOfSource(field)) return this._tIso.getLong(field);
    return toNumber(this._looseValue(field) ?? super.getLong(field), 'getLong');
  }

  override getLongBigInt(field: TemporalField): bigint {
    return BigInt(this._looseValue(field) ?? super.getLongBigInt(field));
  }

  getZone(): unknown {
    return this._tIso.getZone?.() ?? null;
  }

  compareTo(): never {
    throw new TypeError('Parsed fields have no order: make a date or a time from them first');
  }

  override equals(other: unknown): boolean {
    return this === other;
  }

  _text(): string {
    const loose = [...this._loose].map(([field, value]) => `${field}=${value}`).join(', ');
    return `${this._tIso}`
      .replace(/^\{(.?)/, (_, next) => `{${loose}${loose && next !== '}' ? ', ' : ''}${next}`)
      .replace('},ISO', `},${this._tCalendar}`)
      .replace(/ to [+-]?\d+-\d\d-\d\d/, () => ` to ${printDateIn(this._tCalendar, this._day!)}`);
  }
}
