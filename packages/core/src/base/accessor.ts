import { unsupported, wrongType } from '../checks/arguments.js';
import { checkProtocol, checkType, isLike } from '../checks/classes.js';
import type { Formatter, TemporalAccessor, TemporalField, TemporalQuery, TemporalUnit } from '../protocols.js';
import type { ValueRange } from '../value-range.js';
import { Value } from './value.js';

/** A built-in field is also exact beyond 2^53. */
type ExactField = TemporalField & { getFromBigInt?(temporal: TemporalAccessor): bigint };

export const checkField = (field: unknown): ExactField =>
  checkProtocol(field as ExactField, 'getFrom', 'TemporalField');

/** This is called too often for `checkProtocol`, whose one look-up by name is slow as it sees every type. */
export const checkFormatter = (formatter: Formatter): Formatter =>
  typeof formatter?.parse === 'function' ? formatter : wrongType('DateTimeFormatter', formatter, '');

export const runQuery = <R, T extends TemporalAccessor>(temporal: T, query: TemporalQuery<R, T>): R =>
  typeof query === 'function'
    ? query(temporal)
    : checkProtocol(query, 'queryFrom', 'TemporalQuery').queryFrom(temporal);

/** Read access to fields. The field does the work, so a type ships no rule that the program does not use. */
export abstract class Accessor extends Value implements TemporalAccessor {
  /** `null` gives false, as in the JDK. */
  isSupported(fieldOrUnit: TemporalField | TemporalUnit | null): boolean {
    return (
      fieldOrUnit !== null &&
      checkProtocol(fieldOrUnit as TemporalField, 'isSupportedBy', 'TemporalField').isSupportedBy(this)
    );
  }

  range(field: TemporalField): ValueRange {
    return checkField(field).rangeRefinedBy(this);
  }

  /** @throws UnsupportedTemporalTypeException if the value lacks the field, or the field needs more than 32 bits. */
  get(field: TemporalField): number {
    const range = this.range(field);
    return range.isIntValue()
      ? range.checkValidValue(this.getLong(field), field)
      : unsupported('field', `${field} is too large: use getLong`);
  }

  getLong(field: TemporalField): number {
    return checkField(field).getFrom(this);
  }

  getLongBigInt(field: TemporalField): bigint {
    return checkField(field).getFromBigInt?.(this) ?? BigInt(this.getLong(field));
  }

  query<R>(query: TemporalQuery<R, this>): R {
    return runQuery(this, query);
  }

  /** @hidden */
  _same<T>(other: T): T {
    return checkType(other, this._typeName);
  }

  abstract compareTo(other: this): number;

  equals(other: unknown): boolean {
    return isLike(other, this) && this.compareTo(other) === 0;
  }

  /** @hidden */
  abstract _text(): string;

  /** The ISO text, or with a formatter that formatter's text. */
  toString(formatter?: Formatter): string {
    return formatter === undefined
      ? this._text()
      : checkProtocol(formatter, 'format', 'DateTimeFormatter').format(this);
  }
}
