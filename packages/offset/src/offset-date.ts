import type { Formatter, Long, PlainLocalDate, PlainZoneOffset, Temporal, TemporalAccessor, TimeSource } from '@t/core';
import {
  checkKey,
  checkType,
  DATE,
  epochDayRule,
  KEY,
  OFFSET,
  offsetSecondsRule,
  parseBy,
  printDate,
  printOffset,
  tryParsing,
  writeField,
  type ConstructorKey,
  type UnitRule,
} from '@t/core/internal';
import { LocalDate, LocalTime, type Month } from '@t/local';
import { DateBased, plainOffset } from '@t/local/internal';
import * as fns from './fns/offset-date.js';
import { OffsetDateTime } from './offset-date-time.js';
import { checkOffsetDate, type PlainOffsetDate } from './rules/plain-values.js';
import { ZoneOffset } from './zone-offset.js';

/**
 * A date with an offset from UTC, as XML Schema has it. It is ordered by the instant at which the day starts.
 *
 * @example
 * OffsetDate.parse('2007-12-03+01:00').atTime(10, 15).toString(); // '2007-12-03T10:15+01:00'
 */
export class OffsetDate extends DateBased {
  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _date: PlainLocalDate,
    readonly _offset: PlainZoneOffset,
  ) {
    super();
    checkKey(key, this);
  }

  static fromPlain(plain: PlainOffsetDate): OffsetDate {
    const { date, offset } = checkOffsetDate(plain);
    return new OffsetDate(KEY, date, offset);
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): OffsetDate {
    return OffsetDateTime.now(source).toOffsetDate();
  }

  static of(date: LocalDate, offset: ZoneOffset): OffsetDate;
  static of(year: number, month: Month | number, day: number, offset: ZoneOffset): OffsetDate;
  static of(a: LocalDate | number, b: ZoneOffset | Month | number, day?: number, offset?: ZoneOffset): OffsetDate {
    if (day !== undefined) return OffsetDate.of(LocalDate.of(a as number, b as Month, day), offset!);
    return new OffsetDate(KEY, checkType(a, 'LocalDate')._date, plainOffset(b as ZoneOffset));
  }

  static from(temporal: TemporalAccessor): OffsetDate {
    return OffsetDate.of(LocalDate.from(temporal), ZoneOffset.from(temporal));
  }

  static parse(text: string, formatter?: Formatter): OffsetDate {
    return formatter === undefined ? OffsetDate.fromPlain(fns.parse(text)) : parseBy(formatter, text, OffsetDate.from);
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string, formatter?: Formatter): OffsetDate | undefined {
    return tryParsing(OffsetDate.parse, text, formatter);
  }

  /** @hidden */
  get _typeName(): 'OffsetDate' {
    return 'OffsetDate';
  }

  /** @hidden */
  get _parts(): number {
    return DATE | OFFSET;
  }

  /** @hidden */
  _dateTo(date: PlainLocalDate): this {
    return new OffsetDate(KEY, date, this._offset) as this;
  }

  /** @hidden */
  _offsetTo(offset: PlainZoneOffset): OffsetDate {
    return new OffsetDate(KEY, this._date, offset);
  }

  /** @hidden */
  _between(end: OffsetDate, rule: UnitRule): Long {
    return this.atStartOfDay()._between(end.atStartOfDay(), rule);
  }

  /** @hidden */
  override _order(other: this): number {
    return this.atStartOfDay()._order(this._same(other).atStartOfDay());
  }

  toPlain(): PlainOffsetDate {
    return { date: this._date, offset: this._offset };
  }

  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this._offset);
  }

  offset(): ZoneOffset {
    return this.getOffset();
  }

  toLocalDate(): LocalDate {
    return new LocalDate(KEY, this._date);
  }

  withOffsetSameLocal(offset: ZoneOffset): OffsetDate {
    return this._offsetTo(plainOffset(offset));
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(writeField(temporal, epochDayRule, this._date), offsetSecondsRule, this._offset);
  }

  atTime(time: LocalTime): OffsetDateTime;
  atTime(hour: number, minute: number, second?: number, nano?: number): OffsetDateTime;
  atTime(first: LocalTime | number, minute?: number, second?: number, nano?: number): OffsetDateTime {
    const time =
      minute === undefined ? checkType(first, 'LocalTime') : LocalTime.of(first as number, minute, second, nano);
    return new OffsetDateTime(KEY, this._date, time._time, this._offset);
  }

  atStartOfDay(): OffsetDateTime {
    return this.atTime(0, 0);
  }

  compareTo(other: OffsetDate): number {
    return this.atStartOfDay().compareTo(this._same(other).atStartOfDay());
  }

  hashCode(): number {
    return this.toLocalDate().hashCode() ^ this._offset;
  }

  /** @hidden */
  _text(): string {
    return printDate(this._date) + printOffset(this._offset);
  }
}
