import { Period, type Instant } from '@t/core';
import {
  checkType,
  checkZone,
  compare,
  DATE,
  epochDayRule,
  ISO_WEEKS,
  parseBy,
  readField,
  typeNameOf,
  weekOfWeekYear,
  weekYearOf,
  writeField,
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
import { monthNumber } from './arguments.js';
import { DateBased } from './date-based.js';
import * as fns from './fns/local-date.js';
import { IsoChronology } from './iso-chronology.js';
import { IsoEra } from './iso-era.js';
import { LocalDateTime } from './local-date-time.js';
import type { LocalTime } from './local-time.js';
import type { Month } from './month.js';

/**
 * A date without a time or a zone, in the years ±999,999,999.
 *
 * @example
 * LocalDate.parse('2024-01-31').plusMonths(1).toString(); // '2024-02-29'
 */
export class LocalDate extends DateBased {
  static readonly MIN: LocalDate = new LocalDate(fns.MIN);
  static readonly MAX: LocalDate = new LocalDate(fns.MAX);
  static readonly EPOCH: LocalDate = new LocalDate(fns.EPOCH);

  /** @hidden */
  constructor(readonly plain: PlainLocalDate) {
    super();
  }

  static fromPlain(plain: PlainLocalDate): LocalDate {
    return LocalDate.ofEpochDay(plain);
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): LocalDate {
    return new LocalDate(fns.now(source));
  }

  static of(year: number, month: Month | number, day: number): LocalDate {
    return new LocalDate(fns.of(year, monthNumber(month), day));
  }

  static ofYearDay(year: number, dayOfYear: number): LocalDate {
    return new LocalDate(fns.ofYearDay(year, dayOfYear));
  }

  static ofEpochDay(epochDay: Long): LocalDate {
    return new LocalDate(fns.ofEpochDay(epochDay));
  }

  static ofInstant(instant: Instant, zone: ZoneLike): LocalDate {
    return new LocalDate(fns.ofInstant(checkType(instant, 'Instant'), checkZone(zone)._offsetAt(instant)));
  }

  static from(temporal: TemporalAccessor): LocalDate {
    return LocalDate.ofEpochDay(readField(temporal, epochDayRule, 'LocalDate'));
  }

  static parse(text: string, formatter?: Formatter): LocalDate {
    return formatter === undefined ? new LocalDate(fns.parse(text)) : parseBy(formatter, text, LocalDate.from);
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
  get _date(): PlainLocalDate {
    return this.plain;
  }

  /** @hidden */
  _withDate(date: PlainLocalDate): this {
    return new LocalDate(date) as this;
  }

  /** @hidden */
  _between(end: LocalDate, rule: UnitRule): Long {
    return rule.between!(this.plain, end.plain);
  }

  toPlain(): PlainLocalDate {
    return this.plain;
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  chronology(): IsoChronology {
    return this.getChronology();
  }

  getEra(): IsoEra {
    return IsoEra.of(fns.getEra(this.plain));
  }

  era(): IsoEra {
    return this.getEra();
  }

  isLeapYear(): boolean {
    return fns.isLeapYear(this.plain);
  }

  lengthOfMonth(): number {
    return fns.lengthOfMonth(this.plain);
  }

  lengthOfYear(): number {
    return fns.lengthOfYear(this.plain);
  }

  /** js-joda's short form of `get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)`. */
  isoWeekOfWeekyear(): number {
    return weekOfWeekYear(ISO_WEEKS, this.plain);
  }

  /** js-joda's short form of `get(IsoFields.WEEK_BASED_YEAR)`. */
  isoWeekyear(): number {
    return weekYearOf(ISO_WEEKS, this.plain);
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, epochDayRule, this.plain);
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
      this.plain,
      this._same(end).plain,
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
    if (minute !== undefined) return new LocalDateTime(fns.atTime(this.plain, first as number, minute, second, nano));
    return typeNameOf(first) === 'OffsetTime'
      ? (first as LocalTime).atDate(this)
      : LocalDateTime.of(this, first as LocalTime);
  }

  /** In a zone, the first moment of the day, which is later than midnight where a gap starts the day. */
  atStartOfDay(): LocalDateTime;
  atStartOfDay<Z>(zone: ZoneLike<Z>): Z;
  atStartOfDay(zone?: ZoneLike): unknown {
    const midnight = fns.atStartOfDay(this.plain);
    return zone === undefined ? new LocalDateTime(midnight) : checkZone(zone)._atDateTime(midnight, true);
  }

  toEpochDay(): number {
    return this.plain;
  }

  toEpochSecond(time: LocalTime, offset: OffsetLike): number {
    return LocalDateTime.of(this, time).toEpochSecond(offset);
  }

  toEpochSecondBigInt(time: LocalTime, offset: OffsetLike): bigint {
    return LocalDateTime.of(this, time).toEpochSecondBigInt(offset);
  }

  compareTo(other: LocalDate): number {
    return compare(this.plain, this._same(other).plain);
  }

  hashCode(): number {
    return fns.hashCode(this.plain);
  }

  toString(): string {
    return fns.toString(this.plain);
  }
}
