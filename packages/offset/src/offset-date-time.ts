import {
  Instant,
  type FormatterOrIndex,
  type Long,
  type PlainInstant,
  type PlainLocalDate,
  type PlainLocalTime,
  type PlainZoneOffset,
  type Temporal,
  type TemporalAccessor,
  type TimeSource,
} from '@t/core';
import {
  asOffset,
  checkKey,
  checkString,
  checkType,
  checkZone,
  dateTimeAt,
  epochDayOf,
  epochDayRule,
  findField,
  KEY,
  localNow,
  MAX_OFFSET_SECONDS,
  OFFSET_LENGTH,
  offsetSecondsRule,
  parseBy,
  parseOrAdvise,
  quickDate,
  quickOffset,
  quickTimeAfterDate,
  readingAt,
  tryParsing,
  typeNameOf,
  writeField,
  type ConstructorKey,
  type UnitRule,
} from '@t/core/internal';
import { LocalDate, LocalDateTime, LocalTime, type Month } from '@t/local';
import { plainOffset } from '@t/local/internal';
import { MomentBased } from './base/moment-based.js';
import { ZonedValue } from './base/zoned-value.js';
import * as fns from './fns/offset-date-time.js';
import { OffsetDate } from './offset-date.js';
import type { OffsetTime } from './offset-time.js';
import { checkResolver, type ResolverName } from './rules/any-zone.js';
import { momentsBetween } from './rules/moment.js';
import { checkOffsetDateTime, type PlainOffsetDateTime } from './rules/plain-values.js';
import type { ZoneId } from './zone-id.js';
import type { ZoneOffsetTransition } from './zone-offset-transition.js';
import { ZoneOffset } from './zone-offset.js';
import type { ZonedDateTime } from './zoned-date-time.js';

/**
 * Settles a local time in a gap or an overlap. A function returns the offset at which to read that time,
 * or the moment to use in its place.
 */
export type ZoneResolver =
  | ResolverName
  | ((
      dateTime: LocalDateTime,
      transition: ZoneOffsetTransition,
      zone: ZoneId,
    ) => ZoneOffset | Instant | OffsetDateTime | ZonedDateTime);

/**
 * A date and time with an offset from UTC. Arithmetic keeps the offset.
 *
 * @example
 * OffsetDateTime.parse('2007-12-03T10:15:30+01:00').withOffsetSameInstant(ZoneOffset.UTC).toString(); // '2007-12-03T09:15:30Z'
 */
export class OffsetDateTime extends MomentBased {
  static readonly MIN: OffsetDateTime = new OffsetDateTime(
    KEY,
    LocalDate.MIN._date,
    LocalTime.MIN._time,
    asOffset(MAX_OFFSET_SECONDS),
  );
  static readonly MAX: OffsetDateTime = new OffsetDateTime(
    KEY,
    LocalDate.MAX._date,
    LocalTime.MAX._time,
    asOffset(-MAX_OFFSET_SECONDS),
  );

  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _date: PlainLocalDate,
    readonly _time: PlainLocalTime,
    readonly _offset: PlainZoneOffset,
  ) {
    super();
    checkKey(key, this);
  }

  /**
   * From the plain value of the functions, which is `{ dateTime, offset }`. It is checked, so it may come from JSON or
   * `structuredClone`.
   */
  static fromPlain(plain: PlainOffsetDateTime): OffsetDateTime {
    const { dateTime, offset } = checkOffsetDateTime(plain);
    return new OffsetDateTime(KEY, dateTime.date, dateTime.time, offset);
  }

  /** A comparison of instants alone, for `sort`. */
  static timeLineOrder(): (a: OffsetDateTime, b: OffsetDateTime) => number {
    return (a, b) => checkType(a, 'OffsetDateTime')._order(b);
  }

  /**
   * The present date and time in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads
   * `Date.now`, so it obeys fake timers.
   */
  static now(source?: TimeSource): OffsetDateTime {
    return OffsetDateTime.fromPlain(localNow(source));
  }

  /** Joins a local date-time and the offset at which it holds. Nothing is converted. */
  static of(dateTime: LocalDateTime, offset: ZoneOffset): OffsetDateTime;
  /** Joins a date and a time that has an offset. Nothing is converted. */
  static of(date: LocalDate, time: OffsetTime): OffsetDateTime;
  /** Joins a date, a time and the offset at which it holds. Nothing is converted. */
  static of(date: LocalDate, time: LocalTime, offset: ZoneOffset): OffsetDateTime;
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
    offset: ZoneOffset,
  ): OffsetDateTime;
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
    second: number,
    offset: ZoneOffset,
  ): OffsetDateTime;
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
    second: number,
    nano: number,
    offset: ZoneOffset,
  ): OffsetDateTime;
  static of(...parts: unknown[]): OffsetDateTime {
    const last = parts.pop();
    return parts.length === 1 && typeNameOf(last) === 'OffsetTime'
      ? (last as OffsetTime).atDate(parts[0] as LocalDate)
      : dateTimeOf(parts).atOffset(last as ZoneOffset);
  }

  /** The date-time that clocks in a zone show at an instant, with the zone's offset at that moment. */
  static ofInstant(instant: Instant, zone: ZoneId): OffsetDateTime {
    return OffsetDateTime.fromPlain(readingAt(checkType(instant, 'Instant'), checkZone(zone)._offsetAt(instant)));
  }

  /**
   * An instant at the offset `Z`, so with the date and time of UTC.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  static ofInstantUTC(instant: Instant): OffsetDateTime {
    return OffsetDateTime.ofInstant(instant, ZoneOffset.UTC);
  }

  /**
   * A Unix timestamp in seconds, as clocks at an offset show it.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  static ofEpochSecond(seconds: Long, offset: ZoneOffset): OffsetDateTime {
    return LocalDateTime.ofEpochSecond(seconds, 0, offset).atOffset(offset);
  }

  /**
   * Takes a date, a time and an offset from any value that has them, and leaves out the rest. It also serves as a
   * query.
   *
   * @throws DateTimeException if the value lacks one.
   */
  static from(temporal: TemporalAccessor): OffsetDateTime {
    if (temporal?.constructor === OffsetDateTime) return temporal as OffsetDateTime;
    const offset = ZoneOffset.from(temporal);
    return findField(temporal, epochDayRule) !== undefined
      ? LocalDateTime.from(temporal).atOffset(offset)
      : Instant.from(temporal).atOffset(offset);
  }

  /**
   * Reads ISO 8601 text such as `2007-12-03T10:15:30+01:00`. The seconds are optional, and the offset is needed. A
   * formatter reads other forms.
   *
   * @throws DateTimeParseException for any other text, or a value that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): OffsetDateTime {
    if (formatter !== undefined) return parseBy(formatter, text, OffsetDateTime.from, OffsetDateTime.parse);
    const isUtc = checkString(text)[text.length - 1] === 'Z';
    const start = text.length - (isUtc ? 1 : OFFSET_LENGTH);
    const date = quickDate(text, epochDayOf);
    const time = quickTimeAfterDate(text, start);
    const offset = isUtc ? asOffset(0) : quickOffset(text, start);
    return date === undefined || time === undefined || offset === undefined
      ? OffsetDateTime.fromPlain(parseOrAdvise(text, fns.parse))
      : new OffsetDateTime(KEY, date, time, offset);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): OffsetDateTime | undefined {
    return tryParsing(OffsetDateTime.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'OffsetDateTime' {
    return 'OffsetDateTime';
  }

  _dateTimeTo(date: PlainLocalDate, time: PlainLocalTime): this {
    return new OffsetDateTime(KEY, date, time, this._offset) as this;
  }

  _offsetTo(offset: PlainZoneOffset): OffsetDateTime {
    return new OffsetDateTime(KEY, this._date, this._time, offset);
  }

  _instantTo(instant: PlainInstant): this {
    const { date, time } = dateTimeAt(instant, this._offset);
    return this._dateTimeTo(date, time);
  }

  _between(end: OffsetDateTime, rule: UnitRule): Long {
    return momentsBetween(this._moment, end._moment, rule);
  }

  override _alongside(end: this): this {
    return end.withOffsetSameInstant(this.getOffset()) as this;
  }

  /**
   * The plain value for the functions, which is `{ dateTime, offset }`. It survives JSON and `structuredClone`, and
   * `fromPlain` brings it back.
   */
  toPlain(): PlainOffsetDateTime {
    return this._moment;
  }

  /** How far the local time is ahead of UTC, within ±18:00. */
  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this._offset);
  }

  /** js-joda's spelling of {@link getOffset}. */
  offset(): ZoneOffset {
    return this.getOffset();
  }

  /**
   * Keeps the local date-time and replaces the offset, so the result is another moment.
   *
   * @example
   * const night = OffsetDateTime.parse('2024-03-01T00:30+01:00');
   * night.withOffsetSameLocal(ZoneOffset.UTC).toString(); // '2024-03-01T00:30Z'
   */
  withOffsetSameLocal(offset: ZoneOffset): OffsetDateTime {
    return this._offsetTo(plainOffset(offset));
  }

  /**
   * The same moment as clocks at another offset show it. The date may change too.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   * @example
   * const night = OffsetDateTime.parse('2024-03-01T00:30+01:00');
   * night.withOffsetSameInstant(ZoneOffset.UTC).toString(); // '2024-02-29T23:30Z'
   */
  withOffsetSameInstant(offset: ZoneOffset): OffsetDateTime {
    return this.withOffsetSameLocal(offset).plusSeconds(offset._offset - this._offset);
  }

  /** The same instant, at the offset that the zone has then. */
  resolveOffset(zone: ZoneId): OffsetDateTime {
    return OffsetDateTime.ofInstant(this.toInstant(), zone);
  }

  /**
   * Replaces the date, and keeps the time and the offset. The month is 1 to 12, and the day must exist in it.
   *
   * @throws DateTimeException if a part is out of range, such as 30 February.
   */
  withDate(year: number, month: Month | number, day: number): OffsetDateTime {
    return this._dateTo(LocalDate.of(year, month, day)._date);
  }

  /**
   * Replaces the time, and keeps the date and the offset. A part that is left out becomes zero.
   *
   * @throws DateTimeException if a part is out of range, such as hour 24.
   */
  withTime(hour: number, minute: number, second?: number, nano?: number): OffsetDateTime {
    return this._timeTo(LocalTime.of(hour, minute, second, nano)._time);
  }

  /**
   * Sets a value's date, time and offset, for `temporal.with(offsetDateTime)`.
   *
   * @throws UnsupportedTemporalTypeException if the value has no such part.
   */
  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(this.toLocalDateTime().adjustInto(temporal), offsetSecondsRule, this._offset);
  }

  /** The same moment as the clocks of a zone show it. The local time and the offset become the zone's. */
  atZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return checkZone(zone)._atInstant(this._instant);
  }

  /**
   * The same date and time on the clock in a zone, which may be another moment. Unless a resolver decides otherwise, a
   * time that the zone skips moves later, and one that it repeats keeps its offset if it can.
   *
   * @example
   * const skipped = OffsetDateTime.parse('2024-03-31T02:30Z');
   * skipped.atZoneSimilarLocal(ZoneId.of('Europe/Paris'), 'reject'); // throws: is in a gap
   */
  atZoneSimilarLocal(zone: ZoneId, resolver?: ZoneResolver): ZonedDateTime {
    return checkZone(zone)._atSimilarLocal(this, checkResolver(resolver));
  }

  /** The local date and the offset, without the time. */
  toOffsetDate(): OffsetDate {
    return new OffsetDate(KEY, this._date, this._offset);
  }

  /** The local time and the offset, without the date. */
  toOffsetTime(): OffsetTime {
    return this.getOffset()._ofTime(this._time);
  }

  /**
   * The same moment with its offset as a fixed zone, which has no daylight saving. For a region, use
   * `atZoneSameInstant`.
   */
  toZonedDateTime(): ZonedDateTime {
    return new ZonedValue(KEY, this._date, this._time, this._offset, this.getOffset());
  }
}

/** The leading arguments of an `of`: a date-time, a date and a time, or their numbers. */
export const dateTimeOf = (parts: unknown[]): LocalDateTime =>
  parts.length === 1
    ? checkType(parts[0] as LocalDateTime, 'LocalDateTime')
    : LocalDateTime.of(...(parts as [LocalDate, LocalTime]));
