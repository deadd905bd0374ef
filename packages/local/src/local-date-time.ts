import type {
  Formatter,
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
  checkAmount,
  checkDate,
  checkDateTime,
  checkKey,
  checkString,
  checkTime,
  checkType,
  checkZone,
  compareDateTimes,
  DATE_TIME,
  dateTimeAt,
  dateTimesBetween,
  epochDayOf,
  epochDayRule,
  epochSecondOf,
  instantAt,
  KEY,
  localNow,
  nanoOfDayRule,
  parseBy,
  parseWith,
  printQuickly,
  quickDate,
  quickTimeAfterDate,
  readField,
  scanDateTime,
  toNumber,
  tryParsing,
  writeField,
  type ConstructorKey,
  type UnitRule,
} from '@t/core/internal';
import { plainOffset } from './base/arguments.js';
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
  static readonly MIN: LocalDateTime = new LocalDateTime(KEY, fns.MIN.date, fns.MIN.time);
  static readonly MAX: LocalDateTime = new LocalDateTime(KEY, fns.MAX.date, fns.MAX.time);

  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _date: PlainLocalDate,
    readonly _time: PlainLocalTime,
  ) {
    super();
    checkKey(key, this);
  }

  static fromPlain(plain: PlainLocalDateTime): LocalDateTime {
    const { date, time } = checkDateTime(plain);
    return new LocalDateTime(KEY, date, time);
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): LocalDateTime {
    return LocalDateTime.fromPlain(localNow(source).dateTime);
  }

  static of(date: LocalDate, time: LocalTime): LocalDateTime;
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
    second?: number,
    nano?: number,
  ): LocalDateTime {
    return day === undefined
      ? new LocalDateTime(KEY, checkType(first, 'LocalDate')._date, checkType(next, 'LocalTime')._time)
      : LocalDateTime.of(
          LocalDate.of(checkAmount(first), next as Month, day),
          LocalTime.of(hour!, minute!, second, nano),
        );
  }

  static ofInstant(instant: Instant, zone: ZoneLike): LocalDateTime {
    return LocalDateTime.fromPlain(dateTimeAt(checkType(instant, 'Instant'), checkZone(zone)._offsetAt(instant)));
  }

  static ofEpochSecond(seconds: Long, nano: number, offset: OffsetLike): LocalDateTime {
    return LocalDateTime.fromPlain(fns.ofEpochSecond(seconds, nano, plainOffset(offset)));
  }

  static from(temporal: TemporalAccessor): LocalDateTime {
    const date = readField(temporal, epochDayRule, 'LocalDateTime');
    const time = readField(temporal, nanoOfDayRule, 'LocalDateTime');
    return new LocalDateTime(KEY, checkDate(date), checkTime(time));
  }

  static parse(text: string, formatter?: Formatter): LocalDateTime {
    if (formatter !== undefined) return parseBy(formatter, text, LocalDateTime.from);
    const date = quickDate(checkString(text), epochDayOf);
    const time = quickTimeAfterDate(text, text.length);
    return date === undefined || time === undefined
      ? LocalDateTime.fromPlain(parseWith(text, scanDateTime))
      : new LocalDateTime(KEY, date, time);
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string, formatter?: Formatter): LocalDateTime | undefined {
    return tryParsing(LocalDateTime.parse, text, formatter);
  }

  /** @hidden */
  get _typeName(): 'LocalDateTime' {
    return 'LocalDateTime';
  }

  /** @hidden */
  get _parts(): number {
    return DATE_TIME;
  }

  /** @hidden */
  _dateTimeTo(date: PlainLocalDate, time: PlainLocalTime): this {
    return new LocalDateTime(KEY, date, time) as this;
  }

  /** @hidden */
  _between(end: LocalDateTime, rule: UnitRule): Long {
    return dateTimesBetween(this._dateTime, end._dateTime, rule);
  }

  toPlain(): PlainLocalDateTime {
    return this._dateTime;
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  chronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  toLocalDate(): LocalDate {
    return new LocalDate(KEY, this._date);
  }

  toLocalTime(): LocalTime {
    return new LocalTime(KEY, this._time);
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(writeField(temporal, epochDayRule, this._date), nanoOfDayRule, this._time);
  }

  atOffset<D>(offset: OffsetLike<unknown, D>): D {
    return checkType(offset, 'ZoneOffset')._ofDateTime(this._dateTime);
  }

  /** A time in a gap moves later by the gap's length. In an overlap, the earlier offset holds. */
  atZone<Z>(zone: ZoneLike<Z>): Z {
    return checkZone(zone)._atDateTime(this._dateTime);
  }

  toInstant(offset: OffsetLike): Instant {
    return checkType(offset, 'ZoneOffset')._instantOf(this._dateTime);
  }

  toEpochSecond(offset: OffsetLike): number {
    return toNumber(epochSecondOf(instantAt(this._dateTime, plainOffset(offset))), 'toEpochSecond');
  }

  toEpochSecondBigInt(offset: OffsetLike): bigint {
    return BigInt(epochSecondOf(instantAt(this._dateTime, plainOffset(offset))));
  }

  compareTo(other: LocalDateTime): number {
    return compareDateTimes(this._dateTime, this._same(other)._dateTime);
  }

  hashCode(): number {
    return this.toLocalDate().hashCode() ^ this.toLocalTime().hashCode();
  }

  /** @hidden */
  _text(): string {
    return printQuickly(this._date, this._time) ?? `${this.toLocalDate()}T${this.toLocalTime()}`;
  }
}
