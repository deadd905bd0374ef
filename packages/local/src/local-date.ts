import {
  Period,
  type AmountParts,
  type FormatterOrIndex,
  type InAnyCalendar,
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
  asTime,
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
  daysIn,
  epochDayOf,
  epochDayRule,
  eraOf,
  isLeap,
  ISO_WEEKS,
  KEY,
  localNow,
  makeNearest,
  parseBy,
  parseOrAdvise,
  printDate,
  quickDate,
  readField,
  timeOf,
  tryParsing,
  weekOfWeekYear,
  weekYearOf,
  writeField,
  yearLength,
  type ConstructorKey,
  type MaybeInCalendar,
  type UnitRule,
} from '@t/core/internal';
import { monthNumber } from './base/arguments.js';
import { DateBased } from './base/date-based.js';
import * as fns from './fns/local-date.js';
import { IsoChronology } from './iso-chronology.js';
import { IsoEra } from './iso-era.js';
import { LocalDateTime } from './local-date-time.js';
import type { LocalTime } from './local-time.js';
import type { Month } from './month.js';
import { stepDates } from './rules/step-dates.js';
import { hashDate } from './rules/text-and-hash.js';

// Year, month and day go into one number, with five bits for the day and four for the month.
const DAY_BITS = 5;
const DAY_VALUES = 32;
const MONTH_VALUES = 16;
const YEAR_STEP = MONTH_VALUES * DAY_VALUES;

const pack = (year: number, month: number, day: number): number => year * YEAR_STEP + month * DAY_VALUES + day;

const packedOf = (date: PlainLocalDate): number => {
  const { year, month, day } = civilOf(date);
  return pack(year, month, day);
};

const make = (year: number, month: number, day: number): LocalDate =>
  new LocalDate(KEY, epochDayOf(year, month, day), pack(year, month, day));

/**
 * A date without a time or a zone, in the years ±999,999,999.
 *
 * @example
 * LocalDate.parse('2024-01-31').plusMonths(1).toString(); // '2024-02-29'
 */
export class LocalDate extends DateBased {
  /** 1 January of year -999,999,999. */
  static readonly MIN: LocalDate = new LocalDate(KEY, fns.MIN);
  /** 31 December of year 999,999,999. */
  static readonly MAX: LocalDate = new LocalDate(KEY, fns.MAX);
  /** 1970-01-01, from which epoch days count. */
  static readonly EPOCH: LocalDate = new LocalDate(KEY, fns.EPOCH);

  /** @hidden It keeps both forms of the date: days are counted on the first, and months on the second. */
  constructor(
    key: ConstructorKey,
    // With `declare` these would be smaller in a bundle, but V8 would box them in every date, as `MIN` has large ones.
    readonly _date: PlainLocalDate,
    readonly _civil: number = packedOf(_date),
  ) {
    super();
    checkKey(key, this);
  }

  /**
   * From the plain value of the functions, which is the days from 1970-01-01. It is checked, so it may come from JSON
   * or `structuredClone`.
   */
  static fromPlain(plain: PlainLocalDate): LocalDate {
    return new LocalDate(KEY, checkDate(plain));
  }

  /**
   * Today's date in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads `Date.now`, so it
   * obeys fake timers.
   */
  static now(source?: TimeSource): LocalDate {
    return LocalDate.ofEpochDay(localNow(source).dateTime.date);
  }

  /**
   * From its parts. The month is 1 to 12, and the day must exist in it.
   *
   * @throws DateTimeException if a part is out of range, such as 30 February.
   * @example
   * LocalDate.of(2024, 12, 25).toString(); // '2024-12-25'
   * LocalDate.of(2023, 2, 29); // throws: valid values 1 - 28
   */
  static of(year: number, month: Month | number, day: number): LocalDate {
    return new LocalDate(KEY, dateOf(year, monthNumber(month), day));
  }

  /**
   * From a year and a day of it, counted from 1.
   *
   * @throws DateTimeException if the year has no such day, as for 366 outside a leap year.
   */
  static ofYearDay(year: number, dayOfYear: number): LocalDate {
    return new LocalDate(KEY, dateOfYearDay(year, dayOfYear));
  }

  /**
   * From the days since 1970-01-01, negative before it.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  static ofEpochDay(epochDay: Long): LocalDate {
    return new LocalDate(KEY, checkDate(epochDay));
  }

  /** The date that clocks in a zone show at an instant. */
  static ofInstant(instant: Instant, zone: ZoneLike): LocalDate {
    return LocalDateTime.ofInstant(instant, zone).toLocalDate();
  }

  /**
   * Takes a whole date from any value that has one, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks it.
   */
  static from(temporal: TemporalAccessor): LocalDate {
    return LocalDate.ofEpochDay(readField(temporal, epochDayRule, 'LocalDate'));
  }

  /**
   * Reads ISO 8601 text such as `2007-12-03`. A year of more than four digits needs a sign. A formatter reads other
   * forms.
   *
   * @throws DateTimeParseException for any other text, or a value that does not exist.
   * @example
   * LocalDate.parse('25.12.2024', DateTimeFormatter.ofPattern('dd.MM.uuuu')).toString(); // '2024-12-25'
   */
  static parse(text: string, formatter?: FormatterOrIndex): LocalDate {
    if (formatter !== undefined) return parseBy(formatter, text, LocalDate.from, LocalDate.parse);
    const common = checkString(text).length === DATE_LENGTH && quickDate(text, make);
    return common || new LocalDate(KEY, parseOrAdvise(text, fns.parse));
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): LocalDate | undefined {
    return tryParsing(LocalDate.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'LocalDate' {
    return 'LocalDate';
  }

  get _parts(): number {
    return DATE;
  }

  _dateTo(date: PlainLocalDate): this {
    return new LocalDate(KEY, date) as this;
  }

  override _addMonths(months: number): this {
    return makeNearest(make, this.getYear(), this.getMonthValue() + months, this.getDayOfMonth()) as this;
  }

  _between(end: LocalDate, rule: UnitRule): Long {
    return rule.between!(this._date, end._date);
  }

  /**
   * The plain value for the functions, which is the days from 1970-01-01. It survives JSON and `structuredClone`, and
   * `fromPlain` brings it back.
   */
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

  /** The calendar, which is always `IsoChronology.INSTANCE`. */
  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  /** js-joda's spelling of {@link getChronology}. */
  chronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  /** `IsoEra.CE` from year 1 on, and `IsoEra.BCE` before it. */
  getEra(): IsoEra {
    return IsoEra.of(eraOf(this._date));
  }

  /** js-joda's spelling of {@link getEra}. */
  era(): IsoEra {
    return this.getEra();
  }

  /** Whether the year has a 29 February by the Gregorian rule, which is applied before 1582 too. */
  isLeapYear(): boolean {
    return isLeap(this.getYear());
  }

  /** The days of the month, from 28 to 31, with the year's leap day counted. */
  lengthOfMonth(): number {
    return daysIn(this.getYear(), this.getMonthValue());
  }

  /** The days of the year: 366 in a leap year, and otherwise 365. */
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

  /**
   * Sets a value's date, for `temporal.with(localDate)`.
   *
   * @throws UnsupportedTemporalTypeException if the value has no such part.
   */
  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, epochDayRule, this._date);
  }

  /**
   * The complete years and months to `end`, then the days that are left. It is negative if `end` is earlier. For a
   * count of days, pass `DAYS`.
   *
   * @example
   * LocalDate.of(2024, 1, 31).until(LocalDate.of(2024, 3, 1)).toString(); // 'P1M1D'
   */
  override until(end: LocalDate | InAnyCalendar<'LocalDate'>): Period;
  /**
   * Complete units to `end`, negative if that is earlier.
   *
   * @throws UnsupportedTemporalTypeException for a unit of time, such as `HOURS`.
   * @example
   * LocalDate.of(2024, 1, 31).until(LocalDate.of(2024, 3, 1), DAYS); // 30
   * LocalDate.of(2024, 1, 31).until(LocalDate.of(2024, 2, 29), MONTHS); // 0
   */
  override until(end: Temporal, unit: TemporalUnit): number;
  override until(end: Temporal, unit?: TemporalUnit): Period | number {
    return unit === undefined ? Period.between(this, (end?._tIso ?? end) as LocalDate) : super.until(end, unit);
  }

  /**
   * The dates from this one up to but not including `end`, made one at a time.
   *
   * @throws IllegalArgumentException if steps of this period do not lead to `end`.
   * @example
   * [...LocalDate.of(2024, 2, 28).datesUntil(LocalDate.of(2024, 3, 1))].join(); // '2024-02-28,2024-02-29'
   */
  datesUntil(end: LocalDate, step?: Period | AmountParts): Iterable<LocalDate> {
    return stepDates(
      LocalDate.ofEpochDay,
      this._date,
      this._same(end)._date,
      step === undefined ? step : Period.from(step).toPlain(),
    );
  }

  /** This date at a time of day, still in no zone. */
  atTime(time: LocalTime): LocalDateTime;
  /** This date at an `OffsetTime`, which gives an `OffsetDateTime`. */
  atTime<D>(offsetTime: { atDate(date: LocalDate): D }): D;
  /**
   * This date at a time given by its parts, still in no zone. The hour is 0 to 23, and there are no leap seconds.
   *
   * @throws DateTimeException if a part is out of range, such as hour 24.
   */
  atTime(hour: number, minute: number, second?: number, nano?: number): LocalDateTime;
  atTime(first: { atDate(date: LocalDate): unknown } | number, minute?: number, second = 0, nano = 0): unknown {
    if (minute !== undefined) return new LocalDateTime(KEY, this._date, timeOf(first as number, minute, second, nano));
    // An `OffsetTime` is of a higher package, so it does the work.
    if ((first as { _typeName?: string })?._typeName === 'OffsetTime') return (first as LocalTime).atDate(this);
    return LocalDateTime.of(this, first as LocalTime);
  }

  /** Midnight at the start of the date, in no zone. */
  atStartOfDay(): LocalDateTime;
  /**
   * The first moment of this date in a zone, as a `ZonedDateTime`. That is later than midnight where the clocks skip
   * it.
   *
   * @example
   * LocalDate.of(2018, 11, 4).atStartOfDay(ZoneId.of('America/Sao_Paulo')).getHour(); // 1
   */
  atStartOfDay<Z>(zone: ZoneLike<Z>): Z;
  atStartOfDay(zone?: ZoneLike): unknown {
    const midnight = new LocalDateTime(KEY, this._date, asTime(0));
    return zone === undefined ? midnight : checkZone(zone)._atDateTime(midnight._dateTime, undefined, true);
  }

  /** The days since 1970-01-01, negative before it. */
  toEpochDay(): number {
    return this._date;
  }

  /**
   * The Unix timestamp of this date at a time and an offset: seconds since 1970-01-01T00:00Z, without the fraction.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
   */
  toEpochSecond(time: LocalTime, offset: OffsetLike): number {
    return LocalDateTime.of(this, time).toEpochSecond(offset);
  }

  /** As {@link toEpochSecond}, but exact at any size. */
  toEpochSecondBigInt(time: LocalTime, offset: OffsetLike): bigint {
    return LocalDateTime.of(this, time).toEpochSecondBigInt(offset);
  }

  /**
   * -1, 0 or 1 for earlier, the same or later, as `sort` takes it. On one day, different calendars go by their IDs.
   * Another type is a `TypeError`.
   */
  compareTo(other: LocalDate | InAnyCalendar<'LocalDate'>): number {
    if ((other as MaybeInCalendar)?._tCalendar) return -other.compareTo(this);
    return compare(this._date, checkType(other, this._typeName, other?._typeName)._date);
  }

  override equals(other: unknown): boolean {
    const that = other as this | undefined;
    return that?._typeName === this._typeName && that._date === this._date;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return hashDate({ year: this.getYear(), month: this.getMonthValue(), day: this.getDayOfMonth() });
  }

  _text(): string {
    return printDate(this._date);
  }
}
