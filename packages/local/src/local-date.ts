import {
  Period,
  type Formatter,
  type Instant,
  type Long,
  type OffsetLike,
  type PlainLocalDate,
  type Temporal,
  type TemporalAccessor,
  type TemporalUnit,
  type TimeSource,
  type ZoneLike,
} from '@t/core';
import {
  checkAmount,
  checkDate,
  checkKey,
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
  KEY,
  lengthOfMonthAt,
  makeNearest,
  parseBy,
  parseWith,
  printDate,
  quickDate,
  readField,
  scanDate,
  tryParsing,
  typeNameOf,
  weekOfWeekYear,
  weekYearOf,
  writeField,
  yearLength,
  type ConstructorKey,
  type UnitRule,
} from '@t/core/internal';
import { monthNumber } from './base/arguments.js';
import { DateBased } from './base/date-based.js';
import * as fns from './fns/local-date.js';
import { IsoChronology } from './iso-chronology.js';
import { IsoEra } from './iso-era.js';
import { LocalDateTime } from './local-date-time.js';
import { LocalTime } from './local-time.js';
import type { Month } from './month.js';

// Year, month and day go into one number, with five bits for the day and four for the month.
const DAY_BITS = 5;
const DAY_VALUES = 32;
const MONTH_VALUES = 16;
const YEAR_STEP = MONTH_VALUES * DAY_VALUES;

const pack = (year: number, month: number, day: number): number => year * YEAR_STEP + month * DAY_VALUES + day;

function packedOf(date: PlainLocalDate): number {
  const { year, month, day } = civilOf(date);
  return pack(year, month, day);
}

const make = (year: number, month: number, day: number): LocalDate =>
  new LocalDate(KEY, epochDayOf(year, month, day), pack(year, month, day));

/**
 * A date without a time or a zone, in the years ±999,999,999.
 *
 * @example
 * LocalDate.parse('2024-01-31').plusMonths(1).toString(); // '2024-02-29'
 */
export class LocalDate extends DateBased {
  static readonly MIN: LocalDate = new LocalDate(KEY, fns.MIN);
  static readonly MAX: LocalDate = new LocalDate(KEY, fns.MAX);
  static readonly EPOCH: LocalDate = new LocalDate(KEY, fns.EPOCH);

  /** @hidden It keeps both forms of the date: days are counted on the first, and months on the second. */
  constructor(
    key: ConstructorKey,
    readonly _date: PlainLocalDate,
    readonly _civil: number = packedOf(_date),
  ) {
    super();
    checkKey(key, this);
  }

  static fromPlain(plain: PlainLocalDate): LocalDate {
    return LocalDate.ofEpochDay(plain);
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): LocalDate {
    return LocalDateTime.now(source).toLocalDate();
  }

  static of(year: number, month: Month | number, day: number): LocalDate {
    return new LocalDate(KEY, dateOf(year, monthNumber(month), day));
  }

  static ofYearDay(year: number, dayOfYear: number): LocalDate {
    return new LocalDate(KEY, dateOfYearDay(year, dayOfYear));
  }

  static ofEpochDay(epochDay: Long): LocalDate {
    return new LocalDate(KEY, checkDate(epochDay));
  }

  static ofInstant(instant: Instant, zone: ZoneLike): LocalDate {
    return LocalDateTime.ofInstant(instant, zone).toLocalDate();
  }

  static from(temporal: TemporalAccessor): LocalDate {
    return LocalDate.ofEpochDay(readField(temporal, epochDayRule, 'LocalDate'));
  }

  static parse(text: string, formatter?: Formatter): LocalDate {
    if (formatter !== undefined) return parseBy(formatter, text, LocalDate.from);
    const common = checkString(text).length === DATE_LENGTH ? quickDate(text, make) : undefined;
    return common ?? new LocalDate(KEY, parseWith(text, scanDate));
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string, formatter?: Formatter): LocalDate | undefined {
    return tryParsing(LocalDate.parse, text, formatter);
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
    return new LocalDate(KEY, date) as this;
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
    return Math.floor(this._civil / YEAR_STEP);
  }

  override getMonthValue(): number {
    return (this._civil >> DAY_BITS) & (MONTH_VALUES - 1);
  }

  override getDayOfMonth(): number {
    return this._civil & (DAY_VALUES - 1);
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
        for (const date of dates) yield new LocalDate(KEY, date);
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
    if (minute !== undefined) return this.atTime(LocalTime.of(checkAmount(first), minute, second, nano));
    // An `OffsetTime` is of a higher package, so it does the work.
    const time = first as LocalTime;
    return typeNameOf(time) === 'OffsetTime' ? time.atDate(this) : LocalDateTime.of(this, time);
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

  /** @hidden */
  _text(): string {
    return printDate(this._date);
  }
}
