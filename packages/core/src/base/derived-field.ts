import { unsupported, type Long } from '../checks/arguments.js';
import { DAY_OF_WEEK, EPOCH_DAY, MONTH_OF_YEAR } from '../field-constants.js';
import type { Temporal, TemporalAccessor } from '../protocols.js';
import { holds } from '../rules/field-rule.js';
import { MONTH, WEEKDAY } from '../rules/parts.js';
import { WEEKS } from '../unit-constants.js';
import { ValueRange } from '../value-range.js';
import { Field } from './built-in-field.js';
import { isHolder } from './field-access.js';

/**
 * A date field that is no `ChronoField`. A user's own temporal need not know it, as it follows from the date. A value of
 * another calendar answers for itself.
 */
export class DerivedField extends Field {
  /** @hidden */
  override get _typeName(): string {
    return 'DerivedField';
  }

  /** The standard field that this one follows from. */
  private get source(): Field {
    if (this._rule.needs === MONTH) return MONTH_OF_YEAR;
    return this._rule.needs === WEEKDAY ? DAY_OF_WEEK : EPOCH_DAY;
  }

  /** The value's date, or for part of a date some date with that part. */
  private dateOf(temporal: TemporalAccessor): number {
    if (isHolder(temporal) && holds(temporal, this._rule)) return temporal._date!;
    if (!this.isSupportedBy(temporal)) unsupported('field', this);
    return this.source._rule.with(0, temporal.getLong(this.source)) as number;
  }

  override isSupportedBy(temporal: TemporalAccessor): boolean {
    if (temporal?._tCalendar) return temporal.isSupported(this);
    return this.source.isSupportedBy(temporal);
  }

  override rangeRefinedBy(temporal: TemporalAccessor): ValueRange {
    if (temporal?._tCalendar) return temporal.range(this);
    return this._rangeAt(this.dateOf(temporal));
  }

  override _ask(temporal: TemporalAccessor): Long {
    if (temporal?._tCalendar) return temporal.getLong(this);
    return this._rule.get(this.dateOf(temporal));
  }

  override adjustInto<T extends Temporal>(temporal: T, value: Long): T {
    if (temporal?._tCalendar) return temporal.with(this, value);
    // For weeks, the JDK reports a bad value before a missing field.
    if (this.getBaseUnit() === WEEKS) this.checkValidValue(value);
    if (!this.isSupportedBy(temporal)) unsupported('field', this);
    if (isHolder(temporal)) return super.adjustInto(temporal, value);
    const date = this._rule.with(temporal.getLong(EPOCH_DAY), this.checkValidValue(value));
    return temporal.with(EPOCH_DAY, date as number);
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && `${other}` === `${this}`;
  }
}
