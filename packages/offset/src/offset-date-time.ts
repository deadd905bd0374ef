import {
  Instant,
  type Formatter,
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
  printQuickly,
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

  static fromPlain(plain: PlainOffsetDateTime): OffsetDateTime {
    const { dateTime, offset } = checkOffsetDateTime(plain);
    return new OffsetDateTime(KEY, dateTime.date, dateTime.time, offset);
  }

  /** A comparison of instants alone, for `sort`. */
  static timeLineOrder(): (a: OffsetDateTime, b: OffsetDateTime) => number {
    return (a, b) => checkType(a, 'OffsetDateTime')._order(b);
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): OffsetDateTime {
    return OffsetDateTime.fromPlain(localNow(source));
  }

  static of(dateTime: LocalDateTime, offset: ZoneOffset): OffsetDateTime;
  static of(date: LocalDate, time: OffsetTime): OffsetDateTime;
  static of(date: LocalDate, time: LocalTime, offset: ZoneOffset): OffsetDateTime;
  static of(
    year: number,
    month: Month | number,
    day: number,
    hour: number,
    minute: number,
    offset: ZoneOffset,
  ): OffsetDateTime;
  static of(
    year: number,
    month: Month | number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    offset: ZoneOffset,
  ): OffsetDateTime;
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

  static ofInstant(instant: Instant, zone: ZoneId): OffsetDateTime {
    return OffsetDateTime.fromPlain(readingAt(checkType(instant, 'Instant'), checkZone(zone)._offsetAt(instant)));
  }

  static ofInstantUTC(instant: Instant): OffsetDateTime {
    return OffsetDateTime.ofInstant(instant, ZoneOffset.UTC);
  }

  static ofEpochSecond(seconds: Long, offset: ZoneOffset): OffsetDateTime {
    return LocalDateTime.ofEpochSecond(seconds, 0, offset).atOffset(offset);
  }

  static from(temporal: TemporalAccessor): OffsetDateTime {
    const offset = ZoneOffset.from(temporal);
    return findField(temporal, epochDayRule) !== undefined
      ? LocalDateTime.from(temporal).atOffset(offset)
      : Instant.from(temporal).atOffset(offset);
  }

  static parse(text: string, formatter?: Formatter): OffsetDateTime {
    if (formatter !== undefined) return parseBy(formatter, text, OffsetDateTime.from);
    const isUtc = checkString(text)[text.length - 1] === 'Z';
    const start = text.length - (isUtc ? 1 : OFFSET_LENGTH);
    const date = quickDate(text, epochDayOf);
    const time = quickTimeAfterDate(text, start);
    const offset = isUtc ? asOffset(0) : quickOffset(text, start);
    return date === undefined || time === undefined || offset === undefined
      ? OffsetDateTime.fromPlain(fns.parse(text))
      : new OffsetDateTime(KEY, date, time, offset);
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string, formatter?: Formatter): OffsetDateTime | undefined {
    return tryParsing(OffsetDateTime.parse, text, formatter);
  }

  /** @hidden */
  get _typeName(): 'OffsetDateTime' {
    return 'OffsetDateTime';
  }

  /** @hidden */
  _dateTimeTo(date: PlainLocalDate, time: PlainLocalTime): this {
    return new OffsetDateTime(KEY, date, time, this._offset) as this;
  }

  /** @hidden */
  _offsetTo(offset: PlainZoneOffset): OffsetDateTime {
    return new OffsetDateTime(KEY, this._date, this._time, offset);
  }

  /** @hidden */
  _instantTo(instant: PlainInstant): this {
    const { date, time } = dateTimeAt(instant, this._offset);
    return this._dateTimeTo(date, time);
  }

  /** @hidden */
  _between(end: OffsetDateTime, rule: UnitRule): Long {
    return momentsBetween(this._moment, end._moment, rule);
  }

  /** @hidden */
  override _alongside(end: this): this {
    return end.withOffsetSameInstant(this.getOffset()) as this;
  }

  toPlain(): PlainOffsetDateTime {
    return this._moment;
  }

  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this._offset);
  }

  offset(): ZoneOffset {
    return this.getOffset();
  }

  withOffsetSameLocal(offset: ZoneOffset): OffsetDateTime {
    return this._offsetTo(plainOffset(offset));
  }

  withOffsetSameInstant(offset: ZoneOffset): OffsetDateTime {
    return this.withOffsetSameLocal(offset).plusSeconds(offset._offset - this._offset);
  }

  /** The same instant, at the offset that the zone has then. */
  resolveOffset(zone: ZoneId): OffsetDateTime {
    return OffsetDateTime.ofInstant(this.toInstant(), zone);
  }

  withDate(year: number, month: Month | number, day: number): OffsetDateTime {
    return this._dateTo(LocalDate.of(year, month, day)._date);
  }

  /** A part left out becomes zero. */
  withTime(hour: number, minute: number, second?: number, nano?: number): OffsetDateTime {
    return this._timeTo(LocalTime.of(hour, minute, second, nano)._time);
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(this.toLocalDateTime().adjustInto(temporal), offsetSecondsRule, this._offset);
  }

  atZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return checkZone(zone)._atInstant(this._instant);
  }

  /** The same local time in a zone. Without a resolver, an overlap keeps the offset if it can and a gap moves later. */
  atZoneSimilarLocal(zone: ZoneId, resolver?: ZoneResolver): ZonedDateTime {
    return checkZone(zone)._atSimilarLocal(this, checkResolver(resolver));
  }

  toOffsetDate(): OffsetDate {
    return new OffsetDate(KEY, this._date, this._offset);
  }

  toOffsetTime(): OffsetTime {
    return this.getOffset()._ofTime(this._time);
  }

  toZonedDateTime(): ZonedDateTime {
    return new ZonedValue(KEY, this._date, this._time, this._offset, this.getOffset());
  }

  hashCode(): number {
    return this.toLocalDateTime().hashCode() ^ this._offset;
  }

  /** @hidden */
  _text(): string {
    return printQuickly(this._date, this._time, this._offset) ?? `${this.toLocalDateTime()}${this.getOffset()}`;
  }
}

/** The leading arguments of an `of`: a date-time, a date and a time, or their numbers. */
export const dateTimeOf = (parts: unknown[]): LocalDateTime =>
  parts.length === 1
    ? checkType(parts[0] as LocalDateTime, 'LocalDateTime')
    : LocalDateTime.of(...(parts as [LocalDate, LocalTime]));
