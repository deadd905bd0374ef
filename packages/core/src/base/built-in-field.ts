import { toNumber } from '../arithmetic/long.js';
import type { Long } from '../checks/arguments.js';
import type { Locale } from '../intl/locale.js';
import { intlPart } from '../intl/optional-parts.js';
import type { Temporal, TemporalAccessor, TemporalField } from '../protocols.js';
import { heldValue, holds, type AnyFieldRule, type Holder } from '../rules/field-rule.js';
import { ValueRange } from '../value-range.js';
import type { Accessor } from './accessor.js';
import { constantName, type Unit } from './built-in-unit.js';
import { include } from './constants-by-name.js';
import { checkKey, KEY, type ConstructorKey } from './constructor-key.js';
import { Enum } from './enum.js';
import { checkAccessor, foreign, writeField } from './field-access.js';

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

const MAX_INT = 0x7fff_ffff;

/** A built-in field. It stands apart from the table `ChronoField`, so that one field can be imported without the rest. */
export class Field extends Enum implements TemporalField {
  /** @hidden */
  declare readonly _rule: AnyFieldRule;
  /** @internal Use `getBaseUnit()` and `getRangeUnit()`. */
  declare readonly units: readonly [base: Unit, range: Unit];
  declare private readonly _outerRange: ValueRange;

  /** @hidden */
  constructor(key: ConstructorKey, ordinal: number, _rule: AnyFieldRule, units: readonly [base: Unit, range: Unit]) {
    checkKey(key, new.target.prototype);
    super(key, ordinal, constantName(_rule.label.replace('AmPm', 'Ampm')));
    const { min, max, largestMin = min, smallestMax = max } = _rule;
    this._rule = _rule;
    this.units = units;
    this._outerRange = new ValueRange(key, [min, largestMin, smallestMax, max]);
    if (new.target === Field) include(_rule.label, this);
  }

  /** @hidden */
  get _typeName(): string {
    return 'ChronoField';
  }

  /** The unit that the field counts: `DAYS` for the day of the month. */
  getBaseUnit(): Unit {
    return this.units[0];
  }

  /** js-joda's spelling of {@link getBaseUnit}. */
  baseUnit(): Unit {
    return this.units[0];
  }

  /** The unit within which the field counts: `MONTHS` for the day of the month. */
  getRangeUnit(): Unit {
    return this.units[1];
  }

  /** js-joda's spelling of {@link getRangeUnit}. */
  rangeUnit(): Unit {
    return this.units[1];
  }

  /** Whether a date alone gives the field. */
  isDateBased(): boolean {
    return this._rule.part === '_date';
  }

  /** Whether a time of day alone gives the field. */
  isTimeBased(): boolean {
    return this._rule.part === '_time';
  }

  /** The field's name in a language, where Intl has one; otherwise the same as `toString`. */
  getDisplayName(locale?: Locale): string {
    const { label } = this._rule;
    const code = label.startsWith('WeekOfWeek') ? 'weekOfYear' : INTL_FIELDS[label];
    return (
      (locale && code && new (intlPart('DisplayNames'))(`${locale}`, { type: 'dateTimeField' }).of(code)) || `${this}`
    );
  }

  /** js-joda's spelling of {@link getDisplayName}. */
  displayName(locale?: Locale): string {
    return this.getDisplayName(locale);
  }

  /** The values that the field can have on any date, such as `1 - 28/31`. For one date, use `rangeRefinedBy`. */
  range(): ValueRange {
    return this._outerRange;
  }

  /**
   * Returns a number that lies in the field's outer range. Day 31 passes, whatever the month.
   *
   * @throws DateTimeException for any other.
   */
  checkValidValue(value: Long): number {
    return this.range().checkValidValue(value, this);
  }

  /** As {@link checkValidValue}, but exact at any size. */
  checkValidValueBigInt(value: Long): bigint {
    return this.range().checkValidValueBigInt(value, this);
  }

  /**
   * As `checkValidValue`, for a field that always fits 32 bits.
   *
   * @throws DateTimeException for a number out of range, or a larger field.
   */
  checkValidIntValue(value: Long): number {
    return this.range().checkValidIntValue(value, this);
  }

  /** Whether a value has the parts that the field needs. `temporal.isSupported(field)` asks this. */
  isSupportedBy(temporal: TemporalAccessor): boolean {
    const { _parts: parts } = checkAccessor(temporal);
    return parts === undefined ? temporal.isSupported(this) : holds({ _parts: parts }, this._rule);
  }

  /**
   * The values that the field can have in one value, such as `1 - 29` in February 2024. `temporal.range(field)` asks
   * this.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   */
  rangeRefinedBy(temporal: TemporalAccessor): ValueRange {
    const holder = checkAccessor(temporal) as Holder & { _range?(label: string): ValueRange | undefined };
    if (!holds(holder, this._rule)) return foreign(temporal, this._rule).range(this);
    if (!this._rule.bounds) return this._outerRange;
    return holder._range?.(this._rule.label) ?? this._rangeAt(holder._date!);
  }

  _rangeAt(date: number): ValueRange {
    const bounds = this._rule.bounds?.(date);
    return bounds ? new ValueRange(KEY, [bounds[0], bounds[0], bounds[1], bounds[1]]) : this._outerRange;
  }

  /** The field of a temporal that does not hold it. */
  _ask(temporal: TemporalAccessor): Long {
    return foreign(temporal, this._rule).getLong(this);
  }

  /** The result of `get`, where that needs no range of the value's own and gives no error. */
  _intFrom(temporal: TemporalAccessor): number | undefined {
    const value = heldValue(temporal, this._rule) as number | undefined;
    const { min, max } = this._rule;
    return value !== undefined && max <= MAX_INT && value >= min && value <= max ? value : undefined;
  }

  /**
   * Reads the field of a value. `temporal.getLong(field)` asks this.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   * @throws ArithmeticException if the result is no safe integer: use {@link getFromBigInt}.
   */
  getFrom(temporal: TemporalAccessor): number {
    return toNumber(heldValue(temporal, this._rule) ?? this._ask(temporal), 'getLongBigInt() or getFrom');
  }

  /** As {@link getFrom}, but exact at any size. */
  getFromBigInt(temporal: TemporalAccessor): bigint {
    if (temporal?._tCalendar) return (temporal as Accessor).getLongBigInt(this);
    return BigInt(heldValue(temporal, this._rule) ?? this._ask(temporal));
  }

  /**
   * A copy of a value with the field set. `temporal.with(field, value)` asks this.
   *
   * @throws DateTimeException if the number is out of range, or the value lacks the field.
   */
  adjustInto<T extends Temporal>(temporal: T, value: Long): T {
    if (temporal?._tCalendar) return temporal.with(this, value);
    return writeField(temporal, this._rule, this._outerRange._check(value, this));
  }

  /** The name as errors show it, such as `DayOfMonth`. `name` gives `DAY_OF_MONTH`. */
  override toString(): string {
    return this._rule.label;
  }
}
