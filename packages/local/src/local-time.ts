import type {
  FormatterOrIndex,
  Instant,
  Long,
  OffsetLike,
  PlainLocalTime,
  Temporal,
  TemporalAccessor,
  TimeSource,
  ZoneLike,
} from '@t/core';
import {
  asTime,
  checkKey,
  checkTime,
  checkType,
  checkZone,
  compare,
  hashLong,
  KEY,
  nanoOfDayRule,
  NANOS_PER_SECOND,
  parseBy,
  parseWith,
  printTime,
  readField,
  scanTime,
  TIME,
  timeNow,
  timeOf,
  timesBetween,
  tryParsing,
  writeField,
  type ConstructorKey,
  type UnitRule,
} from '@t/core/internal';
import { TimeBased } from './base/time-based.js';
import * as fns from './fns/local-time.js';
import type { LocalDateTime } from './local-date-time.js';
import type { LocalDate } from './local-date.js';

/**
 * A time of day without a date or a zone, to the nanosecond.
 *
 * @example
 * LocalTime.parse('10:15').plusMinutes(90).toString(); // '11:45'
 */
export class LocalTime extends TimeBased {
  /** 00:00, the same as `MIDNIGHT`. */
  static readonly MIN: LocalTime = new LocalTime(KEY, fns.MIN);
  /** 23:59:59.999999999. */
  static readonly MAX: LocalTime = new LocalTime(KEY, fns.MAX);
  /** 00:00, the start of the day. There is no 24:00. */
  static readonly MIDNIGHT: LocalTime = new LocalTime(KEY, fns.MIDNIGHT);
  static readonly NOON: LocalTime = new LocalTime(KEY, fns.NOON);

  declare readonly _time: PlainLocalTime;

  /** @hidden */
  constructor(key: ConstructorKey, _time: PlainLocalTime) {
    super();
    checkKey(key, this);
    this._time = _time;
  }

  /**
   * From the plain value of the functions, which is the nanoseconds from midnight. It is checked, so it may come from
   * JSON or `structuredClone`.
   */
  static fromPlain(plain: PlainLocalTime): LocalTime {
    return LocalTime.ofNanoOfDay(plain);
  }

  /**
   * The time on the clock in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads
   * `Date.now`, so it obeys fake timers.
   */
  static now(source?: TimeSource): LocalTime {
    return new LocalTime(KEY, timeNow(source).dateTime.time);
  }

  /**
   * From its parts. The hour is 0 to 23, and there are no leap seconds. Those left out are zero.
   *
   * @throws DateTimeException if a part is out of range, such as hour 24.
   */
  static of(hour: number, minute: number, second = 0, nano = 0): LocalTime {
    return new LocalTime(KEY, timeOf(hour, minute, second, nano));
  }

  /**
   * From the seconds since midnight.
   *
   * @throws DateTimeException unless they are 0 to 86,399.
   */
  static ofSecondOfDay(second: Long): LocalTime {
    return new LocalTime(KEY, fns.ofSecondOfDay(second));
  }

  /**
   * From the nanoseconds since midnight.
   *
   * @throws DateTimeException if they are negative, or a day or more.
   */
  static ofNanoOfDay(nano: Long): LocalTime {
    return new LocalTime(KEY, checkTime(nano));
  }

  /** The time that clocks in a zone show at an instant. */
  static ofInstant(instant: Instant, zone: ZoneLike): LocalTime {
    return new LocalTime(KEY, asTime(checkType(instant, 'Instant').nanoOfDay)).plusSeconds(
      checkZone(zone)._offsetAt(instant),
    );
  }

  /**
   * Takes a time of day from any value that has one, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks it.
   */
  static from(temporal: TemporalAccessor): LocalTime {
    return LocalTime.ofNanoOfDay(readField(temporal, nanoOfDayRule, 'LocalTime'));
  }

  /**
   * Reads ISO 8601 text such as `10:15:30`. The seconds are optional, and their fraction may have up to nine digits. A
   * formatter reads other forms.
   *
   * @throws DateTimeParseException for any other text, or a value that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): LocalTime {
    return formatter === undefined
      ? new LocalTime(KEY, parseWith(text, scanTime))
      : parseBy(formatter, text, LocalTime.from, LocalTime.parse);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): LocalTime | undefined {
    return tryParsing(LocalTime.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'LocalTime' {
    return 'LocalTime';
  }

  get _parts(): number {
    return TIME;
  }

  _timeTo(time: PlainLocalTime): this {
    return new LocalTime(KEY, time) as this;
  }

  _between(end: LocalTime, rule: UnitRule): Long {
    return timesBetween(this._time, end._time, rule);
  }

  /**
   * The plain value for the functions, which is the nanoseconds from midnight. It survives JSON and `structuredClone`,
   * and `fromPlain` brings it back.
   */
  toPlain(): PlainLocalTime {
    return this._time;
  }

  /**
   * Sets a value's time of day, for `temporal.with(localTime)`.
   *
   * @throws UnsupportedTemporalTypeException if the value has no such part.
   */
  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, nanoOfDayRule, this._time);
  }

  /** This time on a date, still in no zone. */
  atDate(date: LocalDate): LocalDateTime {
    return checkType(date, 'LocalDate').atTime(this);
  }

  /** Adds an offset and keeps the time as it is, which gives an `OffsetTime`. */
  atOffset<T>(offset: OffsetLike<T>): T {
    return checkType(offset, 'ZoneOffset')._ofTime(this._time);
  }

  /** The seconds since midnight, from 0 to 86,399, without the fraction. */
  toSecondOfDay(): number {
    return (this._time / NANOS_PER_SECOND) | 0;
  }

  /** The nanoseconds since midnight, which a number holds exactly. */
  toNanoOfDay(): number {
    return this._time;
  }

  /**
   * The Unix timestamp of this time on a date at an offset: seconds since 1970-01-01T00:00Z, without the fraction.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
   */
  toEpochSecond(date: LocalDate, offset: OffsetLike): number {
    return this.atDate(date).toEpochSecond(offset);
  }

  /** As {@link toEpochSecond}, but exact at any size. */
  toEpochSecondBigInt(date: LocalDate, offset: OffsetLike): bigint {
    return this.atDate(date).toEpochSecondBigInt(offset);
  }

  /** -1, 0 or 1 for earlier, the same or later within one day, as `sort` takes it. Another type is a `TypeError`. */
  compareTo(other: LocalTime): number {
    return compare(this._time, checkType(other, this._typeName, other?._typeName)._time);
  }

  override equals(other: unknown): boolean {
    const that = other as this | undefined;
    return that?._typeName === this._typeName && that._time === this._time;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return hashLong(this._time);
  }

  _text(): string {
    return printTime(this._time);
  }
}
