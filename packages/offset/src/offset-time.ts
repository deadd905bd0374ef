import type {
  FormatterOrIndex,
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

  /**
   * From the plain value of the functions, which is `{ time, offset }`. It is checked, so it may come from JSON or
   * `structuredClone`.
   */
  static fromPlain(plain: PlainOffsetTime): OffsetTime {
    const { time, offset } = checkOffsetTime(plain);
    return new OffsetTime(KEY, time, offset);
  }

  /**
   * The time on the clock and its offset in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it
   * reads `Date.now`, so it obeys fake timers.
   */
  static now(source?: TimeSource): OffsetTime {
    return OffsetTime.fromPlain(fns.now(source));
  }

  /** Joins a local time and the offset at which it holds. Nothing is converted. */
  static of(time: LocalTime, offset: ZoneOffset): OffsetTime;
  /**
   * From its parts. The hour is 0 to 23, and there are no leap seconds.
   *
   * @throws DateTimeException if a part is out of range, such as hour 24.
   */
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

  /** The time that clocks in a zone show at an instant, with the zone's offset at that moment. */
  static ofInstant(instant: Instant, zone: ZoneId): OffsetTime {
    return new OffsetTime(KEY, LocalTime.ofInstant(instant, zone)._time, zone._offsetAt(instant));
  }

  /**
   * Takes a time and an offset from any value that has them, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks one.
   */
  static from(temporal: TemporalAccessor): OffsetTime {
    if (temporal?.constructor === OffsetTime) return temporal as OffsetTime;
    return LocalTime.from(temporal).atOffset(ZoneOffset.from(temporal));
  }

  /**
   * Reads ISO 8601 text such as `10:15:30+01:00`. A formatter reads other forms.
   *
   * @throws DateTimeParseException for any other text, or a value that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): OffsetTime {
    return formatter === undefined
      ? OffsetTime.fromPlain(fns.parse(text))
      : parseBy(formatter, text, OffsetTime.from, OffsetTime.parse);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): OffsetTime | undefined {
    return tryParsing(OffsetTime.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'OffsetTime' {
    return 'OffsetTime';
  }

  get _parts(): number {
    return TIME | OFFSET;
  }

  _timeTo(time: PlainLocalTime): this {
    return new OffsetTime(KEY, time, this._offset) as this;
  }

  _offsetTo(offset: PlainZoneOffset): OffsetTime {
    return new OffsetTime(KEY, this._time, offset);
  }

  _between(end: OffsetTime, rule: UnitRule): Long {
    return timesBetween(nanosFromUtcMidnight(this.toPlain()), nanosFromUtcMidnight(end.toPlain()), rule);
  }

  override _order(other: this): number {
    return (
      nanosFromUtcMidnight(this.toPlain()) -
      nanosFromUtcMidnight(checkType(other, this._typeName, other?._typeName).toPlain())
    );
  }

  /**
   * The plain value for the functions, which is `{ time, offset }`. It survives JSON and `structuredClone`, and
   * `fromPlain` brings it back.
   */
  toPlain(): PlainOffsetTime {
    return { time: this._time, offset: this._offset };
  }

  /** How far the local time is ahead of UTC, within ±18:00. */
  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this._offset);
  }

  /** js-joda's spelling of {@link getOffset}. */
  offset(): ZoneOffset {
    return this.getOffset();
  }

  /** The time on the clock alone, without the offset. It is not converted to UTC. */
  toLocalTime(): LocalTime {
    return new LocalTime(KEY, this._time);
  }

  /** Keeps the local time and replaces the offset, so the result is another moment. */
  withOffsetSameLocal(offset: ZoneOffset): OffsetTime {
    return this._offsetTo(plainOffset(offset));
  }

  /** The same moment as clocks at another offset show it, round the clock. */
  withOffsetSameInstant(offset: ZoneOffset): OffsetTime {
    return this.withOffsetSameLocal(offset).plusSeconds(offset._offset - this._offset);
  }

  /**
   * Sets a value's time and offset, for `temporal.with(offsetTime)`.
   *
   * @throws UnsupportedTemporalTypeException if the value has no such part.
   */
  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(writeField(temporal, nanoOfDayRule, this._time), offsetSecondsRule, this._offset);
  }

  /** This time and offset on a date, which makes it a moment. */
  atDate(date: LocalDate): OffsetDateTime {
    return new OffsetDateTime(KEY, checkType(date, 'LocalDate')._date, this._time, this._offset);
  }

  /**
   * The Unix timestamp of this time on a date: seconds since 1970-01-01T00:00Z, without the fraction.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
   */
  toEpochSecond(date: LocalDate): number {
    return this.atDate(date).toEpochSecond();
  }

  /** As {@link toEpochSecond}, but exact at any size. */
  toEpochSecondBigInt(date: LocalDate): bigint {
    return this.atDate(date).toEpochSecondBigInt();
  }

  /** -1, 0 or 1 by the moment on one shared day, then by the local time. So it is 0 only where `equals` is true. */
  compareTo(other: OffsetTime): number {
    return Math.sign(this._order(other as this) || this._time - other._time);
  }

  override equals(other: unknown): boolean {
    const that = other as this | undefined;
    return that?._typeName === this._typeName && that._time === this._time && that._offset === this._offset;
  }

  /** Whether both are the same moment on one shared day, whatever their offsets. `equals` also compares those. */
  isEqual(other: this): boolean {
    return this._order(other) === 0;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return this.toLocalTime().hashCode() ^ this._offset;
  }

  _text(): string {
    return printTime(this._time) + printOffset(this._offset);
  }
}
