import { checkProtocol, checkType, typeNameOf, unsupported } from '../checks/arguments.js';
import type { TemporalAccessor, TemporalField, TemporalQuery, TemporalUnit } from '../protocols.js';
import type { ValueRange } from '../value-range.js';
import { Value } from './value.js';

export const checkField = (
  field: TemporalField,
): TemporalField & { getFromBigInt?(temporal: TemporalAccessor): bigint } =>
  checkProtocol(field, 'getFrom', 'TemporalField');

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
      : unsupported('field', `${field} is too large for get(): use getLong()`);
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
    return typeNameOf(other) === this._typeName && this.compareTo(other as this) === 0;
  }
}
