import type {
  Formatter,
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
  checkString,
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
  quickTime,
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
  static readonly MIN: LocalTime = new LocalTime(KEY, fns.MIN);
  static readonly MAX: LocalTime = new LocalTime(KEY, fns.MAX);
  static readonly MIDNIGHT: LocalTime = new LocalTime(KEY, fns.MIDNIGHT);
  static readonly NOON: LocalTime = new LocalTime(KEY, fns.NOON);

  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _time: PlainLocalTime,
  ) {
    super();
    checkKey(key, this);
  }

  static fromPlain(plain: PlainLocalTime): LocalTime {
    return LocalTime.ofNanoOfDay(plain);
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): LocalTime {
    return new LocalTime(KEY, timeNow(source).dateTime.time);
  }

  static of(hour: number, minute: number, second = 0, nano = 0): LocalTime {
    return new LocalTime(KEY, timeOf(hour, minute, second, nano));
  }

  static ofSecondOfDay(second: Long): LocalTime {
    return new LocalTime(KEY, fns.ofSecondOfDay(second));
  }

  static ofNanoOfDay(nano: Long): LocalTime {
    return new LocalTime(KEY, checkTime(nano));
  }

  static ofInstant(instant: Instant, zone: ZoneLike): LocalTime {
    return new LocalTime(KEY, asTime(checkType(instant, 'Instant').nanoOfDay)).plusSeconds(
      checkZone(zone)._offsetAt(instant),
    );
  }

  static from(temporal: TemporalAccessor): LocalTime {
    return LocalTime.ofNanoOfDay(readField(temporal, nanoOfDayRule, 'LocalTime'));
  }

  static parse(text: string, formatter?: Formatter): LocalTime {
    return formatter === undefined
      ? new LocalTime(KEY, quickTime(text, 0, checkString(text).length) ?? parseWith(text, scanTime))
      : parseBy(formatter, text, LocalTime.from);
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string, formatter?: Formatter): LocalTime | undefined {
    return tryParsing(LocalTime.parse, text, formatter);
  }

  /** @hidden */
  get _typeName(): 'LocalTime' {
    return 'LocalTime';
  }

  /** @hidden */
  get _parts(): number {
    return TIME;
  }

  /** @hidden */
  _timeTo(time: PlainLocalTime): this {
    return new LocalTime(KEY, time) as this;
  }

  /** @hidden */
  _between(end: LocalTime, rule: UnitRule): Long {
    return timesBetween(this._time, end._time, rule);
  }

  toPlain(): PlainLocalTime {
    return this._time;
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, nanoOfDayRule, this._time);
  }

  atDate(date: LocalDate): LocalDateTime {
    return checkType(date, 'LocalDate').atTime(this);
  }

  atOffset<T>(offset: OffsetLike<T>): T {
    return checkType(offset, 'ZoneOffset')._ofTime(this._time);
  }

  toSecondOfDay(): number {
    return Math.floor(this._time / NANOS_PER_SECOND);
  }

  toNanoOfDay(): number {
    return this._time;
  }

  toEpochSecond(date: LocalDate, offset: OffsetLike): number {
    return this.atDate(date).toEpochSecond(offset);
  }

  toEpochSecondBigInt(date: LocalDate, offset: OffsetLike): bigint {
    return this.atDate(date).toEpochSecondBigInt(offset);
  }

  compareTo(other: LocalTime): number {
    return compare(this._time, this._same(other)._time);
  }

  hashCode(): number {
    return hashLong(this._time);
  }

  /** @hidden */
  _text(): string {
    return printTime(this._time);
  }
}
