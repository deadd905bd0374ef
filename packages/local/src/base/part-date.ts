import type { Long, PlainLocalDate, TemporalField } from '@t/core';
import {
  calendarSteps,
  checkField,
  checkKey,
  checkType,
  compare,
  stepDate,
  TemporalValue,
  type CalendarSteps,
  type ConstructorKey,
  type UnitRule,
} from '@t/core/internal';

/** What `Year` and `YearMonth` share. Fields and units act on their first day. */
export abstract class PartDate<Plain extends number> extends TemporalValue {
  /** @internal Use `toPlain()`. */
  declare readonly plain: Plain;

  /** @hidden */
  constructor(key: ConstructorKey, plain: Plain) {
    super();
    checkKey(key, this);
    this.plain = plain;
  }

  abstract get _date(): PlainLocalDate;

  abstract _dateTo(date: PlainLocalDate): this;

  get _calendarSteps(): CalendarSteps {
    return calendarSteps;
  }

  _add(amount: Long, rule: UnitRule, sign: number): this {
    return this._dateTo(stepDate(this._date, amount, rule, sign));
  }

  _between(end: this, rule: UnitRule): Long {
    return rule.between!(this._date, end._date);
  }

  /**
   * Reads a field, such as `YEAR`.
   *
   * @throws DateTimeException if the value lacks the field, or the field can exceed 32 bits and so needs `getLong`.
   */
  override get(field: TemporalField): number {
    return checkField(field)._intFrom?.(this) ?? this.range(field).checkValidIntValue(this.getLong(field), field);
  }

  /**
   * The plain value for the functions, which is the year, or for a `YearMonth` year × 12 + month − 1. It survives JSON
   * and `structuredClone`, and `fromPlain` brings it back.
   */
  toPlain(): Plain {
    return this.plain;
  }

  /** -1, 0 or 1 for earlier, the same or later, as `sort` takes it. Another type is a `TypeError`. */
  compareTo(other: this): number {
    return compare(this.plain, checkType(other, this._typeName, other?._typeName).plain);
  }

  override equals(other: unknown): boolean {
    const that = other as this | undefined;
    return that?._typeName === this._typeName && that.plain === this.plain;
  }
}
