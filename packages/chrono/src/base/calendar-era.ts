import {
  ERA,
  ERAS,
  TemporalQueries,
  type Locale,
  type NameStyle,
  type Temporal,
  type TemporalField,
  type TemporalQuery,
  type TemporalUnit,
  type ValueRange,
} from '@t/core';
import {
  Accessor,
  checkKey,
  checkTemporal,
  checkType,
  compare,
  tagOf,
  unsupported,
  type ConstructorKey,
  type Enum,
} from '@t/core/internal';
import type { Era } from '../protocols.js';
import { isBuiltIn } from '../rules/fields.js';
import { fieldFor } from '../rules/stand-ins.js';

/** What the eras of the four calendars share. */
export abstract class CalendarEra extends Accessor implements Era {
  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _value: number,
    readonly _name: string,
  ) {
    super();
    checkKey(key, this);
  }

  /** The name in a language, by the ordinal of a `TextStyle`. */
  abstract _nameIn(style: number, locale: string): string;

  /** The numbers of the calendar's eras. */
  abstract get _range(): ValueRange;

  _checkEra(field: TemporalField): void {
    if (!ERA.equals(field)) unsupported('field', field);
  }

  getValue(): number {
    return this._value;
  }

  /** js-joda's way to spell {@link getValue}. */
  value(): number {
    return this._value;
  }

  /** The name that `valueOf` takes. For people, use {@link getDisplayName}. */
  name(): string {
    return this._name;
  }

  /** The place in `values()`, from 0. */
  ordinal(): number {
    return this._value - this._range.getMinimum();
  }

  getDisplayName(style: NameStyle, locale: Locale): string {
    return this._nameIn((checkType(style, 'TextStyle') as NameStyle & Enum).position, tagOf(locale));
  }

  /** js-joda's way to spell {@link getDisplayName}. */
  displayName(style: NameStyle, locale: Locale): string {
    return this.getDisplayName(style, locale);
  }

  /** Whether a field is `ERA`, or a field of your own that follows from it. */
  override isSupported(fieldOrUnit: TemporalField | TemporalUnit | null): boolean {
    const field = fieldFor(fieldOrUnit as TemporalField);
    return isBuiltIn(field) ? ERA.equals(field) : super.isSupported(field);
  }

  /**
   * For `ERA`, the numbers of this calendar's eras.
   *
   * @throws UnsupportedTemporalTypeException for any other built-in field.
   */
  override range(field: TemporalField): ValueRange {
    if (!isBuiltIn(field)) return super.range(field);
    this._checkEra(field);
    return this._range;
  }

  /**
   * For `ERA`, the same as `getValue`.
   *
   * @throws UnsupportedTemporalTypeException for any other built-in field.
   */
  override getLong(field: TemporalField): number {
    if (!isBuiltIn(field)) return super.getLong(field);
    this._checkEra(field);
    return this._value;
  }

  /** Calls a function with this era, or one of `TemporalQueries`, and returns its answer. */
  override query<R>(query: TemporalQuery<R, this>): R {
    return query === TemporalQueries.precision() ? (ERAS as R) : super.query(query);
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return checkTemporal(temporal).with(ERA, this._value);
  }

  /** -1, 0 or 1 by the order of `values()`. An era of another calendar is a `TypeError`. */
  compareTo(other: this): number {
    return compare(this._value, this._same(other)._value);
  }

  /** A 32-bit number that is the same for equal eras. */
  hashCode(): number {
    return this.ordinal();
  }

  _text(): string {
    return this._name;
  }
}
