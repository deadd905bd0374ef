import type {
  AmountParts,
  Formatter,
  Locale,
  Long,
  PlainLocalDate,
  Temporal,
  TemporalAccessor,
  TemporalAdjuster,
  TemporalAmount,
  TemporalField,
  TemporalUnit,
} from '@t/core';
import {
  checkAmount,
  checkField,
  checkFormatter,
  checkKey,
  checkLong,
  checkSupported,
  DateTimeException,
  daysRule,
  findRule,
  MILLIS_PER_DAY,
  narrow,
  partOf,
  split,
  toBigInt,
  toLocaleText,
  toNumber,
  typeNameOf,
  unsupported,
  wrongType,
  type ConstructorKey,
  type UnitRule,
} from '@t/core/internal';
import type { DateBased } from '@t/local/internal';
import type { ChronoTemporal } from '../protocols.js';
import { addMonthsIn } from '../rules/days.js';
import { isBuiltIn, outerRangeIn } from '../rules/fields.js';
import { formatIn } from '../rules/names.js';
import { fieldFor } from '../rules/stand-ins.js';
import { printDateIn } from '../rules/text.js';
import { addUnitsIn } from '../rules/units.js';
import type { AbstractChronology } from './abstract-chronology.js';
import { checkKind, idOf, isoOf } from './any-calendar.js';
import { CalendarAccessor } from './calendar-accessor.js';

/** A date, a date-time or a zoned date-time: the ISO value of that day, and the calendar in which to count. */
export abstract class CalendarValue<Iso extends DateBased, Like> extends CalendarAccessor implements ChronoTemporal {
  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _tCalendar: AbstractChronology,
    readonly _tIso: Iso,
  ) {
    super();
    checkKey(key, this);
    _tCalendar._check(_tIso._date);
  }

  /** The same type in the same calendar. */
  abstract _of(iso: Iso): this;

  /** Brings the end of a span to this type and calendar. */
  abstract _align(end: TemporalAccessor): this;

  /** Counts a unit that the type supports. */
  abstract _between(end: this, rule: UnitRule): Long;

  get _day(): PlainLocalDate {
    return this._tIso._date;
  }

  _dateTo(date: number): this {
    return this._of(this._tIso._dateTo(this._tCalendar._check(date)));
  }

  /** Adds a unit that the type supports. */
  _add(amount: Long, rule: UnitRule, sign: number): this {
    if (!rule.add) return this._of(this._tIso._add(amount, rule, sign));
    return this._dateTo(addUnitsIn(this._tCalendar, this._day, sign * checkAmount(amount), rule));
  }

  /** Only code that knows no calendar asks this way, and it would take a date's answer for ISO's. */
  _long(asked: TemporalField): Long {
    const field = fieldFor(asked);
    if (field.isDateBased?.() === false) return narrow(this.getLongBigInt(field));
    throw new DateTimeException(
      `This call knows only the ISO calendar: convert ${this} to it, or upgrade the @t packages`,
    );
  }

  override _same<T>(other: T): T {
    return idOf(super._same(other)) === idOf(this) ? other : wrongType(`a value in ${this._tCalendar}`, other, '');
  }

  /** Whether the value has a field, or can count in a unit. Only ISO has those of `IsoFields`. */
  override isSupported(fieldOrUnit: TemporalField | TemporalUnit | null): boolean {
    if (typeNameOf(fieldOrUnit) === 'IsoUnit') return false;
    return typeNameOf(fieldOrUnit) === 'ChronoUnit'
      ? this._tIso.isSupported(fieldOrUnit)
      : super.isSupported(fieldOrUnit);
  }

  /**
   * A copy that an adjuster has changed: one of `TemporalAdjusters`, a value that sets its own part, or a function.
   *
   * @throws DateTimeException for a part of an ISO date, such as a `Month`.
   * @example
   * HijrahDate.of(1445, 8, 20).with(TemporalAdjusters.lastDayOfMonth()).toString(); // 'Hijrah-umalqura AH 1445-08-29'
   */
  with(adjuster: TemporalAdjuster<this>): this;
  /**
   * A copy with one field set. Setting a year or a month turns a day that it lacks into its last. In a Hijrah date, so
   * does setting that day.
   *
   * @throws DateTimeException if the number is out of range, or the value lacks the field.
   */
  with(field: TemporalField, value: Long): this;
  with(how: TemporalAdjuster<this> | TemporalField, value?: Long): this {
    if (value !== undefined) return this._withField(checkField(fieldFor(how as TemporalField)), checkLong(value));
    const adjuster = how as TemporalAdjuster<this>;
    if (typeof adjuster === 'function') return this._same(adjuster(this)) as this;
    return typeof adjuster?.adjustInto === 'function'
      ? (this._same(adjuster.adjustInto(this)) as this)
      : wrongType('TemporalAdjuster', adjuster, ': use a field and a number');
  }

  _withField(field: TemporalField, value: Long): this {
    if (!isBuiltIn(field)) return this._same(field.adjustInto(this, value));
    const own = this._own(field);
    if (!own)
      return this._of(this._tIso.isSupported(field) ? this._tIso.with(field, value) : unsupported('field', field));
    const checked = outerRangeIn(this._tCalendar, field).checkValidValue(value, field);
    return this._dateTo(own.set(this._tCalendar, this._day, checked));
  }

  plus(amount: TemporalAmount | AmountParts): this;
  plus(amount: Long, unit: TemporalUnit): this;
  plus(amount: TemporalAmount | AmountParts | Long, unit?: TemporalUnit): this {
    return this._move(amount, unit, 1);
  }

  minus(amount: TemporalAmount | AmountParts): this;
  minus(amount: Long, unit: TemporalUnit): this;
  minus(amount: TemporalAmount | AmountParts | Long, unit?: TemporalUnit): this {
    return this._move(amount, unit, -1);
  }

  _move(amount: unknown, unit: TemporalUnit | undefined, sign: number): this {
    if (unit === undefined) {
      const whole = amount as TemporalAmount;
      if (typeof whole?.subtractFrom !== 'function') return this._addParts(amount, sign);
      return this._same(sign > 0 ? whole.addTo(this) : whole.subtractFrom(this));
    }
    const rule = findRule(unit);
    const count = checkLong(amount);
    return rule
      ? this._add(count, checkSupported(rule, this._tIso._parts), sign)
      : this._same(unit.addTo(this, sign > 0 ? count : -count || 0));
  }

  _addParts(amount: unknown, sign: number): this {
    const [{ years, months, days }, times] = split(amount);
    const date = daysRule.add!(addMonthsIn(this._tCalendar, this._day, sign * (years * 12 + months)), sign * days);
    // A step of zero is left out, since the value may not support its unit.
    return times.reduce(
      (value, [count, rule]) => (count ? value._add(count, checkSupported(rule, this._tIso._parts), sign) : value),
      this._dateTo(date),
    );
  }

  /**
   * Complete units to `end`, negative if that is earlier. `end` is first converted to this type and calendar.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot count in the unit, as a date cannot in `HOURS`.
   * @throws ArithmeticException if the result is no safe integer: use {@link untilBigInt}.
   */
  until(end: Temporal, unit: TemporalUnit): number {
    return toNumber(this._count(end, unit), 'until');
  }

  untilBigInt(end: Temporal, unit: TemporalUnit): bigint {
    return toBigInt(this._count(end, unit));
  }

  _count(end: Temporal, unit: TemporalUnit): Long {
    const aligned = this._align(end);
    const rule = findRule(unit);
    return rule ? this._between(aligned, checkSupported(rule, this._tIso._parts)) : unit.between(this, aligned);
  }

  /** The ISO value of an argument of this kind, in any calendar. */
  _isoOf(other: unknown): Iso {
    checkKind(other, this._tIso._typeName);
    return isoOf(other) as Iso;
  }

  /** Whether this is strictly earlier, whatever the calendars. */
  isBefore(other: Like): boolean {
    return this._tIso.isBefore(this._isoOf(other));
  }

  /** Whether this is strictly later, whatever the calendars. */
  isAfter(other: Like): boolean {
    return this._tIso.isAfter(this._isoOf(other));
  }

  /** Whether both are the same point in time, whatever the calendars. `equals` also compares those. */
  isEqual(other: Like): boolean {
    return this._tIso.isEqual(this._isoOf(other));
  }

  abstract hashCode(): number;

  format(formatter: Formatter): string {
    return checkFormatter(formatter).format(this);
  }

  /**
   * Text for people in the value's calendar, with the options of `Intl.DateTimeFormat`.
   *
   * @throws DateTimeException if the host's Intl lacks the calendar, or would show another day.
   * @example
   * JapaneseDate.of(2024, 3, 1).toLocaleString('ja', { dateStyle: 'long' }); // '令和6年3月1日'
   */
  override toLocaleString(locale?: Locale | Locale[], options?: Intl.DateTimeFormatOptions): string {
    const calendar = this._tCalendar.getCalendarType();
    // Some hosts switch to Julian dates before 1582.
    const hostsDay = partOf(formatIn(calendar, 'en', { day: 'numeric' }), this._day * MILLIS_PER_DAY, 'day');
    if (Number(hostsDay) !== this._tCalendar._civilOf(this._day).day)
      throw new DateTimeException(`This host's Intl has another day for ${this}: use a DateTimeFormatter`);
    return toLocaleText(this._tIso, locale, { ...options, calendar: options?.calendar ?? calendar });
  }

  _text(): string {
    return printDateIn(this._tCalendar, this._day) + this._tIso._text().replace(/^[^T]*/, '');
  }
}
