import {
  checkType,
  DATE,
  epochDayRule,
  OFFSET,
  offsetSecondsRule,
  parseBy,
  writeField,
  type Formatter,
  type Long,
  type PlainLocalDate,
  type PlainZoneOffset,
  type Temporal,
  type TemporalAccessor,
  type TimeSource,
  type UnitRule,
} from '@t/core/internal';
import { LocalDate, type LocalTime, type Month } from '@t/local';
import { DateBased, plainOffset } from '@t/local/internal';
import * as fns from './fns/offset-date.js';
import type { OffsetDateTime } from './offset-date-time.js';
import { checkOffsetDate, type PlainOffsetDate } from './plain.js';
import { ZoneOffset } from './zone-offset.js';

/**
 * A date with an offset from UTC, as XML Schema has it. It is ordered by the instant at which the day starts.
 *
 * @example
 * OffsetDate.parse('2007-12-03+01:00').atTime(10, 15).toString(); // '2007-12-03T10:15+01:00'
 */
export class OffsetDate extends DateBased {
  /** @hidden */
  constructor(readonly plain: PlainOffsetDate) {
    super();
  }

  static fromPlain(plain: PlainOffsetDate): OffsetDate {
    return new OffsetDate(checkOffsetDate(plain));
  }

  /** In the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): OffsetDate {
    return new OffsetDate(fns.now(source));
  }

  static of(date: LocalDate, offset: ZoneOffset): OffsetDate;
  static of(year: number, month: Month | number, day: number, offset: ZoneOffset): OffsetDate;
  static of(a: LocalDate | number, b: ZoneOffset | Month | number, day?: number, offset?: ZoneOffset): OffsetDate {
    if (day !== undefined) return OffsetDate.of(LocalDate.of(a as number, b as Month, day), offset!);
    return new OffsetDate({ date: checkType(a as LocalDate, 'LocalDate').plain, offset: plainOffset(b as ZoneOffset) });
  }

  static from(temporal: TemporalAccessor): OffsetDate {
    return OffsetDate.of(LocalDate.from(temporal), ZoneOffset.from(temporal));
  }

  static parse(text: string, formatter?: Formatter): OffsetDate {
    return formatter === undefined ? new OffsetDate(fns.parse(text)) : parseBy(formatter, text, OffsetDate.from);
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
  get _date(): PlainLocalDate {
    return this.plain.date;
  }

  /** @hidden */
  get _offset(): PlainZoneOffset {
    return this.plain.offset;
  }

  /** @hidden */
  _withDate(date: PlainLocalDate): this {
    return new OffsetDate({ date, offset: this._offset }) as this;
  }

  /** @hidden */
  _withOffset(offset: PlainZoneOffset): OffsetDate {
    return new OffsetDate({ date: this._date, offset });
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
    return checkOffsetDate(this.plain);
  }

  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this._offset);
  }

  offset(): ZoneOffset {
    return this.getOffset();
  }

  toLocalDate(): LocalDate {
    return new LocalDate(this._date);
  }

  withOffsetSameLocal(offset: ZoneOffset): OffsetDate {
    return this._withOffset(plainOffset(offset));
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(writeField(temporal, epochDayRule, this._date), offsetSecondsRule, this._offset);
  }

  atTime(time: LocalTime): OffsetDateTime;
  atTime(hour: number, minute: number, second?: number, nano?: number): OffsetDateTime;
  atTime(first: LocalTime | number, minute?: number, second?: number, nano?: number): OffsetDateTime {
    return this.toLocalDate()
      .atTime((minute === undefined ? checkType(first, 'LocalTime') : first) as number, minute!, second, nano)
      .atOffset(this.getOffset());
  }

  atStartOfDay(): OffsetDateTime {
    return this.atTime(0, 0);
  }

  compareTo(other: OffsetDate): number {
    return this.atStartOfDay().compareTo(this._same(other).atStartOfDay());
  }

  hashCode(): number {
    return fns.hashCode(this.plain);
  }

  toString(): string {
    return fns.toString(this.plain);
  }
}
