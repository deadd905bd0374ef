import { Instant } from '@t/core';
import {
  checkType,
  checkZone,
  dateTimeAt,
  epochDayRule,
  hasField,
  offsetSecondsRule,
  parseBy,
  printDateTimeQuickly,
  printOffsetQuickly,
  typeNameOf,
  writeField,
  type Formatter,
  type Long,
  type PlainInstant,
  type PlainLocalDateTime,
  type PlainZoneOffset,
  type Temporal,
  type TemporalAccessor,
  type TimeSource,
  type UnitRule,
} from '@t/core/internal';
import { LocalDate, LocalDateTime, LocalTime, type Month } from '@t/local';
import { plainOffset } from '@t/local/internal';
import * as fns from './fns/offset-date-time.js';
import { MomentBased } from './moment-based.js';
import { compareMoments, momentsBetween } from './moment.js';
import { OffsetDate } from './offset-date.js';
import type { OffsetTime } from './offset-time.js';
import { checkOffsetDateTime, type PlainOffsetDateTime } from './plain.js';
import type { ZoneId } from './zone-id.js';
import type { ZoneOffsetTransition } from './zone-offset-transition.js';
import { ZoneOffset } from './zone-offset.js';
import type { ZonedDateTime } from './zoned-date-time.js';
import { ZonedValue } from './zoned-value.js';
import { resolveWith, type ResolverName } from './zones/zone.js';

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
  static readonly MIN: OffsetDateTime = new OffsetDateTime(fns.MIN);
  static readonly MAX: OffsetDateTime = new OffsetDateTime(fns.MAX);

  static fromPlain(plain: PlainOffsetDateTime): OffsetDateTime {
    return new OffsetDateTime(checkOffsetDateTime(plain));
  }

  /** A comparison of instants alone, for `sort`. */
  static timeLineOrder(): (a: OffsetDateTime, b: OffsetDateTime) => number {
    return (a, b) => checkType(a, 'OffsetDateTime')._order(b);
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): OffsetDateTime {
    return new OffsetDateTime(fns.now(source));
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
    return new OffsetDateTime(fns.ofInstant(checkType(instant, 'Instant'), checkZone(zone)._offsetAt(instant)));
  }

  static ofInstantUTC(instant: Instant): OffsetDateTime {
    return OffsetDateTime.ofInstant(instant, ZoneOffset.UTC);
  }

  static ofEpochSecond(seconds: Long, offset: ZoneOffset): OffsetDateTime {
    return LocalDateTime.ofEpochSecond(seconds, 0, offset).atOffset(offset);
  }

  static from(temporal: TemporalAccessor): OffsetDateTime {
    const offset = ZoneOffset.from(temporal);
    return hasField(temporal, epochDayRule)
      ? LocalDateTime.from(temporal).atOffset(offset)
      : Instant.from(temporal).atOffset(offset);
  }

  static parse(text: string, formatter?: Formatter): OffsetDateTime {
    return formatter === undefined
      ? new OffsetDateTime(fns.parse(text))
      : parseBy(formatter, text, OffsetDateTime.from);
  }

  /** @hidden */
  get _typeName(): 'OffsetDateTime' {
    return 'OffsetDateTime';
  }

  /** @hidden */
  _withDateTime(dateTime: PlainLocalDateTime): this {
    return new OffsetDateTime({ dateTime, offset: this._offset }) as this;
  }

  /** @hidden */
  _withOffset(offset: PlainZoneOffset): OffsetDateTime {
    return new OffsetDateTime({ dateTime: this._dateTime, offset });
  }

  /** @hidden */
  _withInstant(instant: PlainInstant): this {
    return this._withDateTime(dateTimeAt(instant, this._offset));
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
    return this._withOffset(plainOffset(offset));
  }

  withOffsetSameInstant(offset: ZoneOffset): OffsetDateTime {
    return new OffsetDateTime(fns.withOffsetSameInstant(this._moment, plainOffset(offset)));
  }

  /** The same instant, at the offset that the zone has then. */
  resolveOffset(zone: ZoneId): OffsetDateTime {
    return OffsetDateTime.ofInstant(this.toInstant(), zone);
  }

  withDate(year: number, month: Month | number, day: number): OffsetDateTime {
    return this._withDate(LocalDate.of(year, month, day).plain);
  }

  /** A part left out becomes zero. */
  withTime(hour: number, minute: number, second?: number, nano?: number): OffsetDateTime {
    return this._withTime(LocalTime.of(hour, minute, second, nano).plain);
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(this.toLocalDateTime().adjustInto(temporal), offsetSecondsRule, this._offset);
  }

  atZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return checkZone(zone)._atInstant(this._instant);
  }

  /** The same local time in a zone. Without a resolver, an overlap keeps the offset if it can and a gap moves later. */
  atZoneSimilarLocal(zone: ZoneId, resolver?: ZoneResolver): ZonedDateTime {
    const ask = (): Instant => {
      const dateTime = this.toLocalDateTime();
      const answer = (resolver as Exclude<ZoneResolver, string>)(
        dateTime,
        zone.getRules().getTransition(dateTime)!,
        zone,
      );
      return typeNameOf(answer) === 'ZoneOffset' ? dateTime.toInstant(answer as ZoneOffset) : Instant.from(answer);
    };
    return new ZonedValue(
      resolveWith(checkZone(zone)._zone, this._moment, typeof resolver === 'function' ? ask : resolver),
      zone,
    );
  }

  toOffsetDate(): OffsetDate {
    return new OffsetDate({ date: this._date, offset: this._offset });
  }

  toOffsetTime(): OffsetTime {
    return this.getOffset()._ofTime(this._time);
  }

  toZonedDateTime(): ZonedDateTime {
    return new ZonedValue(this._moment, this.getOffset());
  }

  /** By instant, then by local date-time. */
  compareTo(other: OffsetDateTime): number {
    return compareMoments(this._moment, this._same(other)._moment);
  }

  hashCode(): number {
    return fns.hashCode(this._moment);
  }

  toString(): string {
    return printDateTimeQuickly(this._date, this._time) + printOffsetQuickly(this._offset);
  }
}

/** The leading arguments of an `of`: a date-time, a date and a time, or their numbers. */
export function dateTimeOf(parts: unknown[]): LocalDateTime {
  return parts.length === 1
    ? checkType(parts[0] as LocalDateTime, 'LocalDateTime')
    : LocalDateTime.of(...(parts as [LocalDate, LocalTime]));
}
