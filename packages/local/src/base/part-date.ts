import type { Long, PlainLocalDate, TemporalField } from '@t/core';
import { checkKey, compare, stepDate, TemporalValue, type ConstructorKey, type UnitRule } from '@t/core/internal';

/** What `Year` and `YearMonth` share. Fields and units act on their first day. */
export abstract class PartDate<Plain extends number> extends TemporalValue {
  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly plain: Plain,
  ) {
    super();
    checkKey(key, this);
  }

  /** @hidden */
  abstract get _date(): PlainLocalDate;

  /** @hidden */
  abstract _dateTo(date: PlainLocalDate): this;

  /** @hidden */
  _add(amount: Long, rule: UnitRule, sign: number): this {
    return this._dateTo(stepDate(this._date, amount, rule, sign));
  }

  /** @hidden */
  _between(end: this, rule: UnitRule): Long {
    return rule.between!(this._date, end._date);
  }

  /** Unlike the other types, these report a field that needs more than 32 bits as a plain `DateTimeException`, as in the JDK. */
  override get(field: TemporalField): number {
    return this.range(field).checkValidIntValue(this.getLong(field), field);
  }

  toPlain(): Plain {
    return this.plain;
  }

  compareTo(other: this): number {
    return compare(this.plain, this._same(other).plain);
  }
}
