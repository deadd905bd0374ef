import { Period, type Instant } from '@t/core';
import {
  checkDate,
  checkString,
  checkType,
  checkZone,
  civilOf,
  compare,
  DATE,
  DATE_LENGTH,
  dateOf,
  dateOfYearDay,
  epochDayOf,
  epochDayRule,
  eraOf,
  isLeap,
  ISO_WEEKS,
  lengthOfMonthAt,
  makeNearest,
  MAX_EPOCH_DAY,
  MIN_EPOCH_DAY,
  parseBy,
  parseWith,
  printDate,
  quickDate,
  readField,
  scanDate,
  typeNameOf,
  weekOfWeekYear,
  weekYearOf,
  writeField,
  yearLength,
  type Formatter,
  type Long,
  type OffsetLike,
  type PlainLocalDate,
  type Temporal,
  type TemporalAccessor,
  type TemporalUnit,
  type TimeSource,
  type UnitRule,
  type ZoneLike,
} from '@t/core/internal';
import { monthNumber } from './base/arguments.js';
import { DateBased } from './base/date-based.js';
import * as fns from './fns/local-date.js';
import { IsoChronology } from './iso-chronology.js';
import { IsoEra } from './iso-era.js';
import { LocalDateTime } from './local-date-time.js';
import { LocalTime } from './local-time.js';
import type { Month } from './month.js';

/** Year, month and day in one number, with five bits for the day and four for the month. */
const pack = (year: number, month: number, day: number): number => year * 512 + month * 32 + day;

function packedOf(date: PlainLocalDate): number {
  const { year, month, day } = civilOf(date);
  return pack(year, month, day);
}

const make = (year: number, month: number, day: number): LocalDate =>
  new LocalDate(epochDayOf(year, month, day), pack(year, month, day));

/**
 * A date without a time or a zone, in the years ±999,999,999.
 *
 * @example
 * LocalDate.parse('2024-01-31').plusMonths(1).toString(); // '2024-02-29'
 */
export class LocalDate extends DateBased {
  static readonly MIN: LocalDate = new LocalDate(MIN_EPOCH_DAY as PlainLocalDate);
  static readonly MAX: LocalDate = new LocalDate(MAX_EPOCH_DAY as PlainLocalDate);
  static readonly EPOCH: LocalDate = new LocalDate(0 as PlainLocalDate);

  /** @hidden It keeps both forms of the date: days are counted on the first, and months on the second. */
  constructor(
    readonly _date: PlainLocalDate,
    readonly _civil: number = packedOf(_date),
  ) {
    super();
  }

  static fromPlain(plain: PlainLocalDate): LocalDate {
    return LocalDate.ofEpochDay(plain);
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): LocalDate {
    return LocalDateTime.now(source).toLocalDate();
  }

  static of(year: number, month: Month | number, day: number): LocalDate {
    return new LocalDate(dateOf(year, monthNumber(month), day));
  }

  static ofYearDay(year: number, dayOfYear: number): LocalDate {
    return new LocalDate(dateOfYearDay(year, dayOfYear));
  }

  static ofEpochDay(epochDay: Long): LocalDate {
    return new LocalDate(checkDate(epochDay));
  }

  static ofInstant(instant: Instant, zone: ZoneLike): LocalDate {
    return LocalDateTime.ofInstant(instant, zone).toLocalDate();
  }

  static from(temporal: TemporalAccessor): LocalDate {
    return LocalDate.ofEpochDay(readField(temporal, epochDayRule, 'LocalDate'));
  }

  static parse(text: string, formatter?: Formatter): LocalDate {
    if (formatter !== undefined) return parseBy(formatter, text, LocalDate.from);
    return (
      (checkString(text).length === DATE_LENGTH && quickDate(text, make)) || new LocalDate(parseWith(text, scanDate))
    );
  }

  /** @hidden */
  get _typeName(): 'LocalDate' {
    return 'LocalDate';
  }

  /** @hidden */
  get _parts(): number {
    return DATE;
  }

  /** @hidden */
  _dateTo(date: PlainLocalDate): this {
    return new LocalDate(date) as this;
  }

  /** @hidden */
  override _addMonths(months: number): this {
    return makeNearest(make, this.getYear(), this.getMonthValue() + months, this.getDayOfMonth()) as this;
  }

  /** @hidden */
  _between(end: LocalDate, rule: UnitRule): Long {
    return rule.between!(this._date, end._date);
  }

  toPlain(): PlainLocalDate {
    return this._date;
  }

  override getYear(): number {
    return Math.floor(this._civil / 512);
  }

  override getMonthValue(): number {
    return (this._civil >> 5) & 15;
  }

  override getDayOfMonth(): number {
    return this._civil & 31;
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  chronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  getEra(): IsoEra {
    return IsoEra.of(eraOf(this._date));
  }

  era(): IsoEra {
    return this.getEra();
  }

  isLeapYear(): boolean {
    return isLeap(this.getYear());
  }

  lengthOfMonth(): number {
    return lengthOfMonthAt(this._date);
  }

  lengthOfYear(): number {
    return yearLength(this.getYear());
  }

  /** js-joda's short form of `get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)`. */
  isoWeekOfWeekyear(): number {
    return weekOfWeekYear(ISO_WEEKS, this._date);
  }

  /** js-joda's short form of `get(IsoFields.WEEK_BASED_YEAR)`. */
  isoWeekyear(): number {
    return weekYearOf(ISO_WEEKS, this._date);
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, epochDayRule, this._date);
  }

  override until(end: LocalDate): Period;
  override until(end: Temporal, unit: TemporalUnit): number;
  override until(end: Temporal, unit?: TemporalUnit): Period | number {
    return unit === undefined ? Period.between(this, end as LocalDate) : super.until(end, unit);
  }

  /**
   * The dates from this one up to but not including `end`, made one at a time.
   *
   * @throws IllegalArgumentException if steps of this period do not lead to `end`.
   */
  datesUntil(end: LocalDate, step?: Period): Iterable<LocalDate> {
    const dates = fns.datesUntil(
      this._date,
      this._same(end)._date,
      step === undefined ? step : checkType(step, 'Period').toPlain(),
    );
    return {
      *[Symbol.iterator]() {
        for (const date of dates) yield new LocalDate(date);
      },
    };
  }

  atTime(time: LocalTime): LocalDateTime;
  atTime<D>(offsetTime: { atDate(date: LocalDate): D }): D;
  atTime(hour: number, minute: number, second?: number, nano?: number): LocalDateTime;
  atTime(
    first: { atDate(date: LocalDate): unknown } | number,
    minute?: number,
    second?: number,
    nano?: number,
  ): unknown {
    if (minute !== undefined) return this.atTime(LocalTime.of(first as number, minute, second, nano));
    return typeNameOf(first) === 'OffsetTime'
      ? (first as LocalTime).atDate(this)
      : LocalDateTime.of(this, first as LocalTime);
  }

  /** In a zone, the first moment of the day, which is later than midnight where a gap starts the day. */
  atStartOfDay(): LocalDateTime;
  atStartOfDay<Z>(zone: ZoneLike<Z>): Z;
  atStartOfDay(zone?: ZoneLike): unknown {
    const midnight = this.atTime(LocalTime.MIDNIGHT);
    return zone === undefined ? midnight : checkZone(zone)._atDateTime(midnight._dateTime, undefined, true);
  }

  toEpochDay(): number {
    return this._date;
  }

  toEpochSecond(time: LocalTime, offset: OffsetLike): number {
    return LocalDateTime.of(this, time).toEpochSecond(offset);
  }

  toEpochSecondBigInt(time: LocalTime, offset: OffsetLike): bigint {
    return LocalDateTime.of(this, time).toEpochSecondBigInt(offset);
  }

  compareTo(other: LocalDate): number {
    return compare(this._date, this._same(other)._date);
  }

  hashCode(): number {
    return fns.hashCode(this._date);
  }

  toString(): string {
    return printDate(this._date);
  }
}
