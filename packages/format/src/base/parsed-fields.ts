import type { Long, TemporalField } from '@t/core';
import { Accessor, dayOfWeekRule, monthOfYearRule, toNumber, type AnyFieldRule } from '@t/core/internal';

/** What a formatter and a layout both hand to a query: fields that are no value yet. */
export abstract class ParsedFields extends Accessor {
  abstract _long(field: TemporalField): Long;

  /** Lets a type's `from` read by rule, without finding the field. */
  abstract _valueOf(rule: AnyFieldRule): Long | undefined;

  /** For printing: a quarter follows from the month alone, and a locale's weekday from the weekday. */
  _derive(rule: AnyFieldRule): Long | undefined {
    const source = [monthOfYearRule, dayOfWeekRule].find(({ needs }) => needs === rule.needs);
    const given = source && (this._valueOf(source) as number | undefined);
    return this._valueOf(rule) ?? (given && rule.get(source!.with(0, given)));
  }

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
