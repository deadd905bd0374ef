import type {
  Formatter,
  Instant,
  Long,
  PlainLocalTime,
  PlainZoneOffset,
  Temporal,
  TemporalAccessor,
  TimeSource,
} from '@t/core';
import {
  asOffset,
  checkKey,
  checkType,
  checkZone,
  KEY,
  MAX_OFFSET_SECONDS,
  nanoOfDayRule,
  OFFSET,
  offsetSecondsRule,
  parseBy,
  printOffset,
  printTime,
  TIME,
  timesBetween,
  tryParsing,
  writeField,
  type ConstructorKey,
  type UnitRule,
} from '@t/core/internal';
import { LocalTime, type LocalDate } from '@t/local';
import { plainOffset, TimeBased } from '@t/local/internal';
import * as fns from './fns/offset-time.js';
import { OffsetDateTime } from './offset-date-time.js';
import { nanosFromUtcMidnight } from './rules/moment.js';
import { checkOffsetTime, type PlainOffsetTime } from './rules/plain-values.js';
import type { ZoneId } from './zone-id.js';
import { ZoneOffset } from './zone-offset.js';

/**
 * A time of day with an offset from UTC.
 *
 * @example
 * OffsetTime.parse('10:15+01:00').withOffsetSameInstant(ZoneOffset.UTC).toString(); // '09:15Z'
 */
export class OffsetTime extends TimeBased {
  static readonly MIN: OffsetTime = new OffsetTime(KEY, LocalTime.MIN._time, asOffset(MAX_OFFSET_SECONDS));
  static readonly MAX: OffsetTime = new OffsetTime(KEY, LocalTime.MAX._time, asOffset(-MAX_OFFSET_SECONDS));

  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _time: PlainLocalTime,
    readonly _offset: PlainZoneOffset,
  ) {
    super();
    checkKey(key, this);
  }

  static fromPlain(plain: PlainOffsetTime): OffsetTime {
    const { time, offset } = checkOffsetTime(plain);
    return new OffsetTime(KEY, time, offset);
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): OffsetTime {
    return OffsetTime.fromPlain(fns.now(source));
  }

  static of(time: LocalTime, offset: ZoneOffset): OffsetTime;
  static of(hour: number, minute: number, second: number, nano: number, offset: ZoneOffset): OffsetTime;
  static of(
    a: LocalTime | number,
    b: ZoneOffset | number,
    second?: number,
    nano?: number,
    offset?: ZoneOffset,
  ): OffsetTime {
    return second === undefined
      ? checkType(a, 'LocalTime').atOffset(b as ZoneOffset)
      : LocalTime.of(a as number, b as number, second, nano).atOffset(offset!);
  }

  static ofInstant(instant: Instant, zone: ZoneId): OffsetTime {
    checkType(instant, 'Instant');
    return OffsetTime.fromPlain(fns.ofInstant(instant.toPlain(), checkZone(zone)._offsetAt(instant)));
  }

  static from(temporal: TemporalAccessor): OffsetTime {
    return LocalTime.from(temporal).atOffset(ZoneOffset.from(temporal));
  }

  static parse(text: string, formatter?: Formatter): OffsetTime {
    return formatter === undefined ? OffsetTime.fromPlain(fns.parse(text)) : parseBy(formatter, text, OffsetTime.from);
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string, formatter?: Formatter): OffsetTime | undefined {
    return tryParsing(OffsetTime.parse, text, formatter);
  }

  /** @hidden */
  get _typeName(): 'OffsetTime' {
    return 'OffsetTime';
  }

  /** @hidden */
  get _parts(): number {
    return TIME | OFFSET;
  }

  /** @hidden */
  _timeTo(time: PlainLocalTime): this {
    return new OffsetTime(KEY, time, this._offset) as this;
  }

  /** @hidden */
  _offsetTo(offset: PlainZoneOffset): OffsetTime {
    return new OffsetTime(KEY, this._time, offset);
  }

  /** @hidden */
  _between(end: OffsetTime, rule: UnitRule): Long {
    return timesBetween(nanosFromUtcMidnight(this.toPlain()), nanosFromUtcMidnight(end.toPlain()), rule);
  }

  /** @hidden */
  override _order(other: this): number {
    return nanosFromUtcMidnight(this.toPlain()) - nanosFromUtcMidnight(this._same(other).toPlain());
  }

  toPlain(): PlainOffsetTime {
    return { time: this._time, offset: this._offset };
  }

  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this._offset);
  }

  offset(): ZoneOffset {
    return this.getOffset();
  }

  toLocalTime(): LocalTime {
    return new LocalTime(KEY, this._time);
  }

  withOffsetSameLocal(offset: ZoneOffset): OffsetTime {
    return this._offsetTo(plainOffset(offset));
  }

  withOffsetSameInstant(offset: ZoneOffset): OffsetTime {
    return this.withOffsetSameLocal(offset).plusSeconds(offset._offset - this._offset);
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(writeField(temporal, nanoOfDayRule, this._time), offsetSecondsRule, this._offset);
  }

  atDate(date: LocalDate): OffsetDateTime {
    return new OffsetDateTime(KEY, checkType(date, 'LocalDate')._date, this._time, this._offset);
  }

  toEpochSecond(date: LocalDate): number {
    return this.atDate(date).toEpochSecond();
  }

  toEpochSecondBigInt(date: LocalDate): bigint {
    return this.atDate(date).toEpochSecondBigInt();
  }

  /** By instant on one shared day, then by local time. */
  compareTo(other: OffsetTime): number {
    return Math.sign(this._order(other as this) || this._time - other._time);
  }

  /** Whether both are the same instant on one shared day. */
  isEqual(other: this): boolean {
    return this._order(other) === 0;
  }

  hashCode(): number {
    return this.toLocalTime().hashCode() ^ this._offset;
  }

  /** @hidden */
  _text(): string {
    return printTime(this._time) + printOffset(this._offset);
  }
}
