import type {
  FormatterOrIndex,
  InAnyCalendar,
  Instant,
  Long,
  OffsetLike,
  PlainLocalDate,
  PlainLocalDateTime,
  PlainLocalTime,
  Temporal,
  TemporalAccessor,
  TimeSource,
  ZoneLike,
} from '@t/core';
import {
  asDate,
  asTime,
  checkDate,
  checkDateTime,
  checkKey,
  checkTime,
  checkType,
  checkZone,
  compareDateTimes,
  DATE_TIME,
  dateOf,
  dateTimeAt,
  dateTimesBetween,
  epochDayRule,
  epochSecondOf,
  instantAt,
  KEY,
  localNow,
  MAX_EPOCH_DAY,
  MIN_EPOCH_DAY,
  nanoOfDayRule,
  NANOS_PER_DAY,
  parseBy,
  parseOrAdvise,
  printDateTime,
  readField,
  timeOf,
  toNumber,
  tryParsing,
  writeField,
  type ConstructorKey,
  type MaybeInCalendar,
  type UnitRule,
} from '@t/core/internal';
import { monthNumber, plainOffset } from './base/arguments.js';
import { DateTimeBased } from './base/date-time-based.js';
import * as fns from './fns/local-date-time.js';
import { IsoChronology } from './iso-chronology.js';
import { LocalDate } from './local-date.js';
import { LocalTime } from './local-time.js';
import type { Month } from './month.js';

/**
 * A date with a time of day, without a zone.
 *
 * @example
 * LocalDateTime.of(2007, 12, 3, 10, 15).plusHours(36).toString(); // '2007-12-04T22:15'
 */
export class LocalDateTime extends DateTimeBased {
  static readonly MIN: LocalDateTime = new LocalDateTime(KEY, asDate(MIN_EPOCH_DAY), asTime(0));
  static readonly MAX: LocalDateTime = new LocalDateTime(KEY, asDate(MAX_EPOCH_DAY), asTime(NANOS_PER_DAY - 1));

  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _date: PlainLocalDate,
    readonly _time: PlainLocalTime,
  ) {
    super();
    checkKey(key, this);
  }

  /**
   * From the plain value of the functions, which is `{ date, time }`. It is checked, so it may come from JSON or
   * `structuredClone`.
   */
  static fromPlain(plain: PlainLocalDateTime): LocalDateTime {
    const { date, time } = checkDateTime(plain);
    return new LocalDateTime(KEY, date, time);
  }

  /**
   * The present date and time in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads
   * `Date.now`, so it obeys fake timers.
   */
  static now(source?: TimeSource): LocalDateTime {
    return LocalDateTime.fromPlain(localNow(source).dateTime);
  }

  /** Joins a date and a time. The result is in no zone, so it is not yet a moment. */
  static of(date: LocalDate, time: LocalTime): LocalDateTime;
  /**
   * From its parts. The month is 1 to 12, and the day must exist in it. The hour is 0 to 23, and there are no leap
   * seconds.
   *
   * @throws DateTimeException if a part is out of range, such as 30 February.
   */
  static of(
    year: number,
    month: Month | number,
    day: number,
    hour: number,
    minute: number,
    second?: number,
    nano?: number,
  ): LocalDateTime;
  static of(
    first: LocalDate | number,
    next: LocalTime | Month | number,
    day?: number,
    hour?: number,
    minute?: number,
    second = 0,
    nano = 0,
  ): LocalDateTime {
    return day === undefined
      ? new LocalDateTime(
          KEY,
          checkType(first, 'LocalDate', (first as LocalDate)?._typeName)._date,
          checkType(next, 'LocalTime', (next as LocalTime)?._typeName)._time,
        )
      : new LocalDateTime(
          KEY,
          dateOf(first as number, monthNumber(next as Month), day),
          timeOf(hour!, minute!, second, nano),
        );
  }

  /** The date-time that clocks in a zone show at an instant. */
  static ofInstant(instant: Instant, zone: ZoneLike): LocalDateTime {
    return LocalDateTime.fromPlain(dateTimeAt(checkType(instant, 'Instant'), checkZone(zone)._offsetAt(instant)));
  }

  /**
   * The date and time at an offset for a Unix timestamp and its nanoseconds.
   *
   * @throws DateTimeException unless `nano` is 0 to 999,999,999.
   */
  static ofEpochSecond(seconds: Long, nano: number, offset: OffsetLike): LocalDateTime {
    return LocalDateTime.fromPlain(fns.ofEpochSecond(seconds, nano, plainOffset(offset)));
  }

  /**
   * Takes a date and a time from any value that has them, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks one.
   */
  static from(temporal: TemporalAccessor): LocalDateTime {
    const date = readField(temporal, epochDayRule, 'LocalDateTime');
    const time = readField(temporal, nanoOfDayRule, 'LocalDateTime');
    return new LocalDateTime(KEY, checkDate(date), checkTime(time));
  }

  /**
   * Reads ISO 8601 text such as `2007-12-03T10:15:30`. The seconds are optional, and an offset is refused. A formatter
   * reads other forms.
   *
   * @throws DateTimeParseException for any other text, or a value that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): LocalDateTime {
    if (formatter !== undefined) return parseBy(formatter, text, LocalDateTime.from, LocalDateTime.parse);
    const { date, time } = parseOrAdvise(text, fns.parse);
    return new LocalDateTime(KEY, date, time);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): LocalDateTime | undefined {
    return tryParsing(LocalDateTime.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'LocalDateTime' {
    return 'LocalDateTime';
  }

  get _parts(): number {
    return DATE_TIME;
  }

  _dateTimeTo(date: PlainLocalDate, time: PlainLocalTime): this {
    return new LocalDateTime(KEY, date, time) as this;
  }

  _between(end: LocalDateTime, rule: UnitRule): Long {
    return dateTimesBetween(this._dateTime, end._dateTime, rule);
  }

  /**
   * The plain value for the functions, which is `{ date, time }`. It survives JSON and `structuredClone`, and
   * `fromPlain` brings it back.
   */
  toPlain(): PlainLocalDateTime {
    return this._dateTime;
  }

  /** The calendar, which is always `IsoChronology.INSTANCE`. */
  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  /** js-joda's spelling of {@link getChronology}. */
  chronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  /** The date alone, without the time. */
  toLocalDate(): LocalDate {
    return new LocalDate(KEY, this._date);
  }

  /** The time on the clock alone, without the date. */
  toLocalTime(): LocalTime {
    return new LocalTime(KEY, this._time);
  }

  /**
   * Sets a value's date and time, for `temporal.with(localDateTime)`.
   *
   * @throws UnsupportedTemporalTypeException if the value has no such part.
   */
  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(writeField(temporal, epochDayRule, this._date), nanoOfDayRule, this._time);
  }

  /** Adds an offset and keeps the date-time as it is, which gives an `OffsetDateTime`. */
  atOffset<D>(offset: OffsetLike<unknown, D>): D {
    return checkType(offset, 'ZoneOffset')._ofDateTime(this._dateTime);
  }

  /**
   * The moment at which a zone's clocks show this date and time, as a `ZonedDateTime`. A time that the zone skips moves
   * later by the length of the gap, and one that it repeats is the earlier of the two.
   *
   * @example
   * const skipped = LocalDateTime.parse('2024-03-31T02:30');
   * skipped.atZone(ZoneId.of('Europe/Paris')).toString(); // '2024-03-31T03:30+02:00[Europe/Paris]'
   */
  atZone<Z>(zone: ZoneLike<Z>): Z {
    return checkZone(zone)._atDateTime(this._dateTime);
  }

  /** The moment at which clocks at an offset show this date and time. For a region, use {@link atZone}. */
  toInstant(offset: OffsetLike): Instant {
    return checkType(offset, 'ZoneOffset')._instantOf(this._dateTime);
  }

  /**
   * The Unix timestamp of this date-time at an offset: seconds since 1970-01-01T00:00Z, without the fraction.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
   */
  toEpochSecond(offset: OffsetLike): number {
    return toNumber(epochSecondOf(instantAt(this._dateTime, plainOffset(offset))), 'toEpochSecond');
  }

  /** As {@link toEpochSecond}, but exact at any size. */
  toEpochSecondBigInt(offset: OffsetLike): bigint {
    return BigInt(epochSecondOf(instantAt(this._dateTime, plainOffset(offset))));
  }

  /**
   * -1, 0 or 1 for earlier, the same or later, as `sort` takes it. On one day, different calendars go by their IDs.
   * Another type is a `TypeError`.
   */
  compareTo(other: LocalDateTime | InAnyCalendar<'LocalDateTime'>): number {
    if ((other as MaybeInCalendar)?._tCalendar) return -other.compareTo(this);
    return compareDateTimes(this._dateTime, checkType(other, this._typeName, other?._typeName)._dateTime);
  }

  override equals(other: unknown): boolean {
    const that = other as this | undefined;
    return that?._typeName === this._typeName && that._time === this._time && that._date === this._date;
  }

  _text(): string {
    return printDateTime(this._dateTime);
  }
}
