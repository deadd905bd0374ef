import type {
  FormatterOrIndex,
  Long,
  PlainLocalDate,
  PlainZoneOffset,
  Temporal,
  TemporalAccessor,
  TimeSource,
} from '@t/core';
import {
  checkKey,
  checkType,
  DATE,
  epochDayRule,
  KEY,
  OFFSET,
  offsetSecondsRule,
  parseBy,
  parseOrAdvise,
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

  /**
   * From the plain value of the functions, which is `{ date, offset }`. It is checked, so it may come from JSON or
   * `structuredClone`.
   */
  static fromPlain(plain: PlainOffsetDate): OffsetDate {
    const { date, offset } = checkOffsetDate(plain);
    return new OffsetDate(KEY, date, offset);
  }

  /**
   * Today's date and offset in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads
   * `Date.now`, so it obeys fake timers.
   */
  static now(source?: TimeSource): OffsetDate {
    return OffsetDateTime.now(source).toOffsetDate();
  }

  /** Joins a local date and the offset at which it holds. Nothing is converted. */
  static of(date: LocalDate, offset: ZoneOffset): OffsetDate;
  /**
   * From its parts. The month is 1 to 12, and the day must exist in it.
   *
   * @throws DateTimeException if a part is out of range, such as 30 February.
   */
  static of(year: number, month: Month | number, day: number, offset: ZoneOffset): OffsetDate;
  static of(a: LocalDate | number, b: ZoneOffset | Month | number, day?: number, offset?: ZoneOffset): OffsetDate {
    if (day !== undefined) return OffsetDate.of(LocalDate.of(a as number, b as Month, day), offset!);
    return new OffsetDate(KEY, checkType(a, 'LocalDate')._date, plainOffset(b as ZoneOffset));
  }

  /**
   * Takes a date and an offset from any value that has them, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks one.
   */
  static from(temporal: TemporalAccessor): OffsetDate {
    return OffsetDate.of(LocalDate.from(temporal), ZoneOffset.from(temporal));
  }

  /**
   * Reads ISO 8601 text such as `2007-12-03+01:00`. A formatter reads other forms.
   *
   * @throws DateTimeParseException for any other text, or a value that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): OffsetDate {
    return formatter === undefined
      ? OffsetDate.fromPlain(parseOrAdvise(text, fns.parse))
      : parseBy(formatter, text, OffsetDate.from, OffsetDate.parse);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): OffsetDate | undefined {
    return tryParsing(OffsetDate.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'OffsetDate' {
    return 'OffsetDate';
  }

  get _parts(): number {
    return DATE | OFFSET;
  }

  _dateTo(date: PlainLocalDate): this {
    return new OffsetDate(KEY, date, this._offset) as this;
  }

  _offsetTo(offset: PlainZoneOffset): OffsetDate {
    return new OffsetDate(KEY, this._date, offset);
  }

  _between(end: OffsetDate, rule: UnitRule): Long {
    return this.atStartOfDay()._between(end.atStartOfDay(), rule);
  }

  override _order(other: this): number {
    return this.atStartOfDay()._order(this._same(other).atStartOfDay());
  }

  /**
   * The plain value for the functions, which is `{ date, offset }`. It survives JSON and `structuredClone`, and
   * `fromPlain` brings it back.
   */
  toPlain(): PlainOffsetDate {
    return { date: this._date, offset: this._offset };
  }

  /** How far the local time is ahead of UTC, within ±18:00. */
  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this._offset);
  }

  /** js-joda's spelling of {@link getOffset}. */
  offset(): ZoneOffset {
    return this.getOffset();
  }

  /** The date alone, as the value's own clock has it. It is not converted to UTC. */
  toLocalDate(): LocalDate {
    return new LocalDate(KEY, this._date);
  }

  /** Keeps the local date and replaces the offset, so the result is another moment. */
  withOffsetSameLocal(offset: ZoneOffset): OffsetDate {
    return this._offsetTo(plainOffset(offset));
  }

  /**
   * Sets a value's date and offset, for `temporal.with(offsetDate)`.
   *
   * @throws UnsupportedTemporalTypeException if the value has no such part.
   */
  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(writeField(temporal, epochDayRule, this._date), offsetSecondsRule, this._offset);
  }

  /** This date at a time of day, with its offset. */
  atTime(time: LocalTime): OffsetDateTime;
  /**
   * This date at a time given by its parts, with its offset. The hour is 0 to 23, and there are no leap seconds.
   *
   * @throws DateTimeException if a part is out of range, such as hour 24.
   */
  atTime(hour: number, minute: number, second?: number, nano?: number): OffsetDateTime;
  atTime(first: LocalTime | number, minute?: number, second?: number, nano?: number): OffsetDateTime {
    const time =
      minute === undefined ? checkType(first, 'LocalTime') : LocalTime.of(first as number, minute, second, nano);
    return new OffsetDateTime(KEY, this._date, time._time, this._offset);
  }

  /** Midnight at the start of the date, with its offset. */
  atStartOfDay(): OffsetDateTime {
    return this.atTime(0, 0);
  }

  /**
   * -1, 0 or 1 by the moment at which the day starts, then by the local date. So it is 0 only where `equals` is true.
   */
  compareTo(other: OffsetDate): number {
    return this.atStartOfDay().compareTo(this._same(other).atStartOfDay());
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return this.toLocalDate().hashCode() ^ this._offset;
  }

  _text(): string {
    return printDate(this._date) + printOffset(this._offset);
  }
}
