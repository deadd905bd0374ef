import { unsupported, wrongType } from '../checks/arguments.js';
import { checkType, isLike, wrongClass } from '../checks/classes.js';
import type { Formatter, TemporalAccessor, TemporalField, TemporalQuery, TemporalUnit } from '../protocols.js';
import type { ValueRange } from '../value-range.js';
import { Value } from './value.js';

/** A built-in field is also exact beyond 2^53, and has a quicker way to the result of `get`. */
type BuiltInField = TemporalField & {
  getFromBigInt?(temporal: TemporalAccessor): bigint;
  _intFrom?(temporal: TemporalAccessor): number | undefined;
};

export const checkField = (field: unknown): BuiltInField =>
  field && typeof (field as BuiltInField).getFrom === 'function'
    ? (field as BuiltInField)
    : wrongClass('TemporalField', field);

export const checkFormatter = (formatter: Formatter): Formatter =>
  typeof formatter?.parse === 'function'
    ? formatter
    : wrongType('DateTimeFormatter', formatter, ': use DateTimeFormatter.ofPattern or toLocaleString');

export const runQuery = <R, T extends TemporalAccessor>(temporal: T, query: TemporalQuery<R, T>): R => {
  if (typeof query === 'function') return query(temporal);
  return query && typeof query.queryFrom === 'function'
    ? query.queryFrom(temporal)
    : wrongClass('TemporalQuery', query);
};

/** Read access to fields. The field does the work, so a type ships no rule that the program does not use. */
export abstract class Accessor extends Value implements TemporalAccessor {
  /** Whether the value has a field, or can count in a unit. `null` gives false. */
  isSupported(fieldOrUnit: TemporalField | TemporalUnit | null): boolean {
    if (fieldOrUnit && typeof fieldOrUnit.isSupportedBy === 'function')
      return (fieldOrUnit as TemporalField).isSupportedBy(this);
    return fieldOrUnit !== null && wrongClass('TemporalField', fieldOrUnit);
  }

  /**
   * The numbers that a field can have in this value, such as `1 - 29` for the day in February 2024.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   * @example
   * LocalDate.of(2024, 2, 1).range(DAY_OF_MONTH).getMaximum(); // 29
   */
  range(field: TemporalField): ValueRange {
    return checkField(field).rangeRefinedBy(this);
  }

  /**
   * Reads a field, such as `DAY_OF_YEAR`.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field, or the field can exceed 32 bits and so needs
   * `getLong`.
   * @example
   * LocalDate.of(2021, 1, 1).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR); // 53
   */
  get(field: TemporalField): number {
    const known = checkField(field)._intFrom?.(this);
    if (known !== undefined) return known;
    const range = this.range(field);
    return range.isIntValue()
      ? range.checkValidValue(this.getLong(field), field)
      : unsupported('field', `${field} does not fit 32 bits: use getLong`);
  }

  /**
   * Reads any field, also one that can exceed 32 bits, such as `EPOCH_DAY`.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   * @throws ArithmeticException if the result is no safe integer: use {@link getLongBigInt}.
   */
  getLong(field: TemporalField): number {
    return checkField(field).getFrom(this);
  }

  /** As {@link getLong}, but exact at any size. */
  getLongBigInt(field: TemporalField): bigint {
    return checkField(field).getFromBigInt?.(this) ?? BigInt(this.getLong(field));
  }

  /** Calls a function with this value, or one of `TemporalQueries`, and returns its answer. */
  query<R>(query: TemporalQuery<R, this>): R {
    return runQuery(this, query);
  }

  _same<T>(other: T): T {
    return checkType(other, this._typeName);
  }

  abstract compareTo(other: unknown): number;

  /**
   * Whether `other` has the same type and the same parts, its offset and zone included. `===` does not compare values.
   * To compare moments, use `isEqual`.
   *
   * @example
   * OffsetTime.parse('12:00+01:00').equals(OffsetTime.parse('11:00Z')); // false
   */
  equals(other: unknown): boolean {
    // Most classes compare their own parts, which is two to three times as fast: see `checkType`.
    return isLike(other, this) && this.compareTo(other) === 0;
  }

  abstract _text(): string;

  /**
   * The ISO 8601 text, which `parse` reads back, or with a formatter that formatter's text. Except for an `Instant`,
   * seconds that are zero are left out.
   *
   * @example
   * LocalTime.parse('10:15:00').toString(); // '10:15'
   */
  toString(formatter?: Formatter): string {
    if (formatter === undefined) return this._text();
    // Here it need not parse.
    return (typeof formatter?.format === 'function' ? formatter : checkFormatter(formatter)).format(this);
  }
}
