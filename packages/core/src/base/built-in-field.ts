import { narrow, toNumber } from '../arithmetic/long.js';
import { checkLong, type Long } from '../checks/arguments.js';
import type { Locale } from '../intl/locale.js';
import type { Temporal, TemporalAccessor, TemporalField } from '../protocols.js';
import { holds, type AnyFieldRule, type Holder } from '../rules/field-rule.js';
import { ValueRange } from '../value-range.js';
import { constantName, type Unit } from './built-in-unit.js';
import { include } from './constants-by-name.js';
import { checkKey, type ConstructorKey } from './constructor-key.js';
import { Enum } from './enum.js';
import { isHolder, partOf, writeField } from './field-access.js';

/** The fields that `Intl.DisplayNames` has a name for. */
const INTL_FIELDS: Record<string, string> = {
  Era: 'era',
  Year: 'year',
  MonthOfYear: 'month',
  DayOfMonth: 'day',
  DayOfWeek: 'weekday',
  AmPmOfDay: 'dayPeriod',
  HourOfDay: 'hour',
  MinuteOfHour: 'minute',
  SecondOfMinute: 'second',
  OffsetSeconds: 'timeZoneName',
};

/** A built-in field. It stands apart from the table `ChronoField`, so that one field can be imported without the rest. */
export class Field extends Enum implements TemporalField {
  /** @hidden */
  constructor(
    key: ConstructorKey,
    ordinal: number,
    readonly _rule: AnyFieldRule,
    readonly units: readonly [base: Unit, range: Unit],
  ) {
    checkKey(key, new.target.prototype);
    super(key, ordinal, constantName(_rule.label));
    if (new.target === Field) include(_rule.label, this);
  }

  /** @hidden */
  get _typeName(): string {
    return 'ChronoField';
  }

  getBaseUnit(): Unit {
    return this.units[0];
  }

  baseUnit(): Unit {
    return this.units[0];
  }

  getRangeUnit(): Unit {
    return this.units[1];
  }

  rangeUnit(): Unit {
    return this.units[1];
  }

  isDateBased(): boolean {
    return this._rule.part === '_date';
  }

  isTimeBased(): boolean {
    return this._rule.part === '_time';
  }

  /** The field's name in a language, where Intl has one; otherwise the same as `toString`. */
  getDisplayName(locale?: Locale): string {
    const { label } = this._rule;
    const code = label.startsWith('WeekOfWeek') ? 'weekOfYear' : INTL_FIELDS[label];
    return (locale && code && new Intl.DisplayNames(`${locale}`, { type: 'dateTimeField' }).of(code)) || `${this}`;
  }

  displayName(locale?: Locale): string {
    return this.getDisplayName(locale);
  }

  range(): ValueRange {
    const { min, max, largestMin = min, smallestMax = max } = this._rule;
    return ValueRange.of(min, largestMin, smallestMax, max);
  }

  checkValidValue(value: Long): number {
    return this.range().checkValidValue(value, this);
  }

  checkValidValueBigInt(value: Long): bigint {
    return this.range().checkValidValueBigInt(value, this);
  }

  checkValidIntValue(value: Long): number {
    return this.range().checkValidIntValue(value, this);
  }

  isSupportedBy(temporal: TemporalAccessor): boolean {
    return isHolder(temporal) ? holds(temporal, this._rule) : temporal.isSupported(this);
  }

  rangeRefinedBy(temporal: TemporalAccessor): ValueRange {
    if (!isHolder(temporal)) return temporal.range(this);
    const holder: Holder & { _range?(label: string): ValueRange | undefined } = temporal;
    const part = partOf(holder, this._rule);
    return holder._range?.(this._rule.label) ?? this._rangeAt(part as number);
  }

  /** @hidden */
  _rangeAt(date: number): ValueRange {
    const bounds = this._rule.bounds?.(date);
    return bounds ? ValueRange.of(...bounds) : this.range();
  }

  /** @hidden */
  _read(temporal: TemporalAccessor): Long {
    return isHolder(temporal) ? this._rule.get(partOf(temporal, this._rule)) : temporal.getLong(this);
  }

  getFrom(temporal: TemporalAccessor): number {
    return toNumber(this._read(temporal), 'getLongBigInt() or getFrom');
  }

  getFromBigInt(temporal: TemporalAccessor): bigint {
    return BigInt(this._read(temporal));
  }

  adjustInto<T extends Temporal>(temporal: T, value: Long): T {
    const { min, max } = this._rule;
    // The range object is made only to word the error.
    if (checkLong(value) < min || value > max) this.checkValidValue(value);
    return writeField(temporal, this._rule, narrow(value));
  }

  override toString(): string {
    return this._rule.label;
  }
}
