import { narrow, toNumber } from '../arithmetic/long.js';
import { unsupported, type Long } from '../checks/arguments.js';
import type { Locale } from '../intl/locale.js';
import { intlPart } from '../intl/optional-parts.js';
import type { Temporal, TemporalAccessor, TemporalField } from '../protocols.js';
import { holds, partIn, type AnyFieldRule, type Holder } from '../rules/field-rule.js';
import { ValueRange } from '../value-range.js';
import type { Accessor } from './accessor.js';
import { constantName, type Unit } from './built-in-unit.js';
import { include } from './constants-by-name.js';
import { checkKey, KEY, type ConstructorKey } from './constructor-key.js';
import { Enum } from './enum.js';
import { isHolder, writeField } from './field-access.js';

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
  private readonly _outerRange: ValueRange;

  /** @hidden */
  constructor(
    key: ConstructorKey,
    ordinal: number,
    readonly _rule: AnyFieldRule,
    /** @internal Use `getBaseUnit()` and `getRangeUnit()`. */
    readonly units: readonly [base: Unit, range: Unit],
  ) {
    checkKey(key, new.target.prototype);
    super(key, ordinal, constantName(_rule.label));
    const { min, max, largestMin = min, smallestMax = max } = _rule;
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
    return this._isHeldBy(temporal) || (!isHolder(temporal) && temporal.isSupported(this));
  }

  /**
   * The values that the field can have in one value, such as `1 - 29` in February 2024. `temporal.range(field)` asks
   * this.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   */
  rangeRefinedBy(temporal: TemporalAccessor): ValueRange {
    if (!this._isHeldBy(temporal)) return this._foreign(temporal).range(this);
    if (!this._rule.bounds) return this._outerRange;
    const holder: Holder & { _range?(label: string): ValueRange | undefined } = temporal;
    return holder._range?.(this._rule.label) ?? this._rangeAt(holder._date!);
  }

  /** @hidden */
  _rangeAt(date: number): ValueRange {
    const bounds = this._rule.bounds?.(date);
    return bounds ? new ValueRange(KEY, [bounds[0], bounds[0], bounds[1], bounds[1]]) : this._outerRange;
  }

  /** @hidden */
  _read(temporal: TemporalAccessor): Long {
    return this._isHeldBy(temporal)
      ? this._rule.get(partIn(temporal, this._rule))
      : this._foreign(temporal).getLong(this);
  }

  /** @hidden The result of `get`, where that needs no range of the value's own and gives no error. */
  _intFrom(temporal: TemporalAccessor): number | undefined {
    if (!this._isHeldBy(temporal)) return undefined;
    const { min, max } = this._rule;
    const value = this._rule.get(partIn(temporal, this._rule));
    return max <= MAX_INT && value >= min && value <= max ? (value as number) : undefined;
  }

  /** @hidden Whether this is a value of these libraries that has the field. */
  _isHeldBy(temporal: TemporalAccessor): temporal is TemporalAccessor & Holder {
    return temporal != null && holds(temporal as TemporalAccessor & Holder, this._rule);
  }

  /** A user's own temporal, as a value of these libraries that comes here lacks the field. */
  private _foreign(temporal: TemporalAccessor): TemporalAccessor {
    return isHolder(temporal) ? unsupported('field', this._rule.label) : temporal;
  }

  /**
   * Reads the field of a value. `temporal.getLong(field)` asks this.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   * @throws ArithmeticException if the result is no safe integer: use {@link getFromBigInt}.
   */
  getFrom(temporal: TemporalAccessor): number {
    return toNumber(this._read(temporal), 'getLongBigInt() or getFrom');
  }

  /** As {@link getFrom}, but exact at any size. */
  getFromBigInt(temporal: TemporalAccessor): bigint {
    if (temporal?._tCalendar) return (temporal as Accessor).getLongBigInt(this);
    return BigInt(this._read(temporal));
  }

  /**
   * A copy of a value with the field set. `temporal.with(field, value)` asks this.
   *
   * @throws DateTimeException if the number is out of range, or the value lacks the field.
   */
  adjustInto<T extends Temporal>(temporal: T, value: Long): T {
    if (temporal?._tCalendar) return temporal.with(this, value);
    if (!this._outerRange.isValidValue(value)) this.checkValidValue(value);
    return writeField(temporal, this._rule, narrow(value));
  }

  /** The name as errors show it, such as `DayOfMonth`. `name` gives `DAY_OF_MONTH`. */
  override toString(): string {
    return this._rule.label;
  }
}
