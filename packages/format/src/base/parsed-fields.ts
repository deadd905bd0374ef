import type { Long, TemporalField } from '@t/core';
import { Accessor, toNumber } from '@t/core/internal';

/** What a formatter and a layout both hand to a query: fields that are no value yet. */
export abstract class ParsedFields extends Accessor {
  abstract _long(field: TemporalField): Long;

  get _typeName(): 'Parsed' {
    return 'Parsed';
  }

  override getLong(field: TemporalField): number {
    return toNumber(this._long(field), 'getLong');
  }

  override getLongBigInt(field: TemporalField): bigint {
    return BigInt(this._long(field));
  }

  compareTo(): never {
    throw new TypeError('Parsed fields have no order: make a date or a time from them first');
  }

  override equals(other: unknown): boolean {
    return this === other;
  }
}
