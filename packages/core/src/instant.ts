import { hashSpan } from './arithmetic/amounts.js';
import { compareInstants, countUnits, dateTimeAt, epochSecondOf } from './arithmetic/day-time.js';
import { checkInstant } from './arithmetic/instant.js';
import { toBigInt, toNumber } from './arithmetic/long.js';
import type { PlainInstant } from './arithmetic/plain-values.js';
import { nanoOfSecond, NANOS_PER_MICRO, NANOS_PER_MILLI, NANOS_PER_SECOND } from './arithmetic/time-of-day.js';
import { checkKey, KEY, type ConstructorKey } from './base/constructor-key.js';
import { readField, writeField } from './base/field-access.js';
import { checkZone, parseBy, TemporalValue } from './base/temporal-value.js';
import type { Long } from './checks/arguments.js';
import { checkProtocol, checkType } from './checks/classes.js';
import { tryParsing } from './checks/try-parsing.js';
import { Duration } from './duration.js';
import * as fns from './fns/instant.js';
import { parseOrAdvise } from './iso/advice.js';
import type { FormatterOrIndex, OffsetLike, Temporal, TemporalAccessor, TemporalUnit, ZoneLike } from './protocols.js';
import { addToInstant, instantsBetween } from './rules/add-and-count-units.js';
import { systemInstant } from './rules/now.js';
import { INSTANT_PARTS } from './rules/parts.js';
import { instantSecondsRule, nanoOfSecondRule } from './rules/time-fields.js';
import { truncateNanos, type UnitRule } from './rules/unit-rule.js';

/**
 * A moment of the time line, from year -1,000,000,000 to 1,000,000,000.
 *
 * @example
 * Instant.ofEpochSecond(1370037600).plusMillis(500).toString(); // '2013-05-31T22:00:00.500Z'
 */
export class Instant extends TemporalValue {
  /** 1970-01-01T00:00:00Z, from which Unix time counts. */
  static readonly EPOCH: Instant = new Instant(KEY, fns.EPOCH);
  /** The start of year -1,000,000,000. */
  static readonly MIN: Instant = new Instant(KEY, fns.MIN);
  /** The last nanosecond of year 1,000,000,000. */
  static readonly MAX: Instant = new Instant(KEY, fns.MAX);

  /** @internal Use `toPlain()`. */
  readonly epochDay: number;
  /** @internal Use `toPlain()`. */
  readonly nanoOfDay: number;

  /** @hidden */
  constructor(key: ConstructorKey, plain: PlainInstant) {
    super();
    checkKey(key, this);
    this.epochDay = plain.epochDay;
    this.nanoOfDay = plain.nanoOfDay;
  }

  /**
   * From the plain value of the functions, which is `{ epochDay, nanoOfDay }` in UTC. It is checked, so it may come
   * from JSON or `structuredClone`.
   */
  static fromPlain(plain: PlainInstant): Instant {
    return new Instant(KEY, checkInstant(plain));
  }

  /** The present instant by a clock, or else by `Date.now`, which has milliseconds and obeys fake timers. */
  static now(clock?: { instant(): Instant }): Instant {
    if (clock === undefined) return new Instant(KEY, systemInstant());
    // `Temporal.Now` has such a method too.
    return checkType(checkProtocol(clock, 'instant', 'Clock').instant(), 'Instant');
  }

  /**
   * From a Unix timestamp: seconds since 1970-01-01T00:00Z, plus nanoseconds of any size or sign.
   *
   * @param list Only `map` passes this, after an index, which then does not count as nanoseconds.
   * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
   */
  static ofEpochSecond(seconds: Long, nanos?: Long, list?: readonly unknown[]): Instant {
    return new Instant(KEY, fns.ofEpochSecond(seconds, nanos, list));
  }

  /** From milliseconds since 1970-01-01T00:00Z, as `Date.now` and `getTime` give them. A fraction is a `TypeError`. */
  static ofEpochMilli(millis: Long): Instant {
    return Instant.EPOCH.plusMillis(millis);
  }

  /**
   * Takes the moment from any value that has one, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks it.
   */
  static from(temporal: TemporalAccessor): Instant {
    const known = (temporal as Partial<Instant>)?._instant;
    if (known) return new Instant(KEY, known);
    return Instant.ofEpochSecond(
      readField(temporal, instantSecondsRule, 'Instant'),
      readField(temporal, nanoOfSecondRule, 'Instant'),
    );
  }

  /**
   * Reads `2024-03-30T11:00:00Z`, also with another offset. The seconds are needed. `24:00:00` is the next midnight,
   * and a leap second is read as `23:59:59`. A formatter reads other forms.
   *
   * @throws DateTimeParseException for any other text, such as one without an offset.
   * @example
   * Instant.parse('2024-03-30T12:00:00+01:00').toString(); // '2024-03-30T11:00:00Z'
   */
  static parse(text: string, formatter?: FormatterOrIndex): Instant {
    return formatter === undefined
      ? new Instant(KEY, parseOrAdvise(text, fns.parse))
      : parseBy(formatter, text, Instant.from, Instant.parse);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): Instant | undefined {
    return tryParsing(Instant.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'Instant' {
    return 'Instant';
  }

  get _parts(): number {
    return INSTANT_PARTS;
  }

  get _time(): number {
    return this.nanoOfDay;
  }

  get _instant(): PlainInstant {
    return this;
  }

  _timeTo(nanoOfDay: number): this {
    return this._instantTo({ epochDay: this.epochDay, nanoOfDay });
  }

  _instantTo(instant: PlainInstant): this {
    return new Instant(KEY, instant) as this;
  }

  _addTime(amount: Long, unitNanos: number): this {
    return this._instantTo(addToInstant(this, amount, unitNanos));
  }

  _add(amount: Long, rule: UnitRule, sign: number): this {
    return this._addTime(amount, sign * rule.nanos!);
  }

  _between(end: Instant, rule: UnitRule): Long {
    return instantsBetween(this, end, rule);
  }

  /**
   * The plain value for the functions, which is `{ epochDay, nanoOfDay }` in UTC. It survives JSON and
   * `structuredClone`, and `fromPlain` brings it back.
   */
  toPlain(): PlainInstant {
    return { epochDay: this.epochDay, nanoOfDay: this.nanoOfDay } as PlainInstant;
  }

  /**
   * The Unix timestamp: seconds since 1970-01-01T00:00Z, rounded down.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link getEpochSecondBigInt}.
   */
  getEpochSecond(): number {
    return toNumber(epochSecondOf(this), 'getEpochSecond');
  }

  /** js-joda's spelling of {@link getEpochSecond}. */
  epochSecond(): number {
    return this.getEpochSecond();
  }

  /** As {@link getEpochSecond}, but exact at any size. */
  getEpochSecondBigInt(): bigint {
    return BigInt(epochSecondOf(this));
  }

  /** js-joda's spelling of {@link getEpochSecondBigInt}. */
  epochSecondBigInt(): bigint {
    return this.getEpochSecondBigInt();
  }

  /** The nanoseconds within the second, from 0 to 999,999,999 also before 1970. */
  getNano(): number {
    return nanoOfSecond(this.nanoOfDay);
  }

  /** js-joda's spelling of {@link getNano}. */
  nano(): number {
    return this.getNano();
  }

  /**
   * Milliseconds since 1970-01-01T00:00Z, rounded down, as `new Date` takes them.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toEpochMilliBigInt}.
   * @example
   * Instant.EPOCH.minusNanos(1).toEpochMilli(); // -1
   */
  toEpochMilli(): number {
    return toNumber(countUnits(this.epochDay, this.nanoOfDay, NANOS_PER_MILLI), 'toEpochMilli');
  }

  /** As {@link toEpochMilli}, but exact at any size. */
  toEpochMilliBigInt(): bigint {
    return toBigInt(countUnits(this.epochDay, this.nanoOfDay, NANOS_PER_MILLI));
  }

  /**
   * Rounds down to a whole unit, counted from midnight in UTC.
   *
   * @throws UnsupportedTemporalTypeException unless the unit divides a day.
   * @example
   * Instant.parse('2024-03-01T00:30:00+01:00').truncatedTo(DAYS).toString(); // '2024-02-29T00:00:00Z'
   */
  truncatedTo(unit: TemporalUnit): Instant {
    return this._timeTo(truncateNanos(this.nanoOfDay, unit));
  }

  /**
   * That many seconds later on the time line, which has no leap seconds.
   *
   * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
   */
  plusSeconds(seconds: Long): Instant {
    return this._addTime(seconds, NANOS_PER_SECOND);
  }

  /**
   * That many milliseconds later on the time line, which has no leap seconds.
   *
   * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
   */
  plusMillis(millis: Long): Instant {
    return this._addTime(millis, NANOS_PER_MILLI);
  }

  /**
   * That many microseconds later on the time line, which has no leap seconds.
   *
   * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
   */
  plusMicros(micros: Long): Instant {
    return this._addTime(micros, NANOS_PER_MICRO);
  }

  /**
   * That many nanoseconds later on the time line, which has no leap seconds.
   *
   * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
   */
  plusNanos(nanos: Long): Instant {
    return this._addTime(nanos, 1);
  }

  /**
   * That many seconds earlier on the time line, which has no leap seconds.
   *
   * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
   */
  minusSeconds(seconds: Long): Instant {
    return this._addTime(seconds, -NANOS_PER_SECOND);
  }

  /**
   * That many milliseconds earlier on the time line, which has no leap seconds.
   *
   * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
   */
  minusMillis(millis: Long): Instant {
    return this._addTime(millis, -NANOS_PER_MILLI);
  }

  /**
   * That many microseconds earlier on the time line, which has no leap seconds.
   *
   * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
   */
  minusMicros(micros: Long): Instant {
    return this._addTime(micros, -NANOS_PER_MICRO);
  }

  /**
   * That many nanoseconds earlier on the time line, which has no leap seconds.
   *
   * @throws DateTimeException if the result lies beyond the years ±1,000,000,000.
   */
  minusNanos(nanos: Long): Instant {
    return this._addTime(nanos, -1);
  }

  /** The exact time to `end`, negative if that is earlier. */
  override until(end: Instant): Duration;
  /**
   * Complete units to `end`, negative if that is earlier. A day is 24 hours.
   *
   * @throws UnsupportedTemporalTypeException for weeks and longer units.
   * @example
   * Instant.EPOCH.until(Instant.parse('1970-01-02T23:59:59Z'), DAYS); // 1
   */
  override until(end: Temporal, unit: TemporalUnit): number;
  override until(end: Temporal, unit?: TemporalUnit): Duration | number {
    return unit === undefined ? Duration.between(this, this._same(end)) : super.until(end, unit);
  }

  /** Moves a value to this instant and keeps its zone or offset, for `temporal.with(instant)`. */
  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(
      writeField(temporal, instantSecondsRule, instantSecondsRule.get(this)),
      nanoOfSecondRule,
      this.getNano(),
    );
  }

  /**
   * This instant as an `OffsetDateTime`, with the local time at a fixed offset.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   */
  atOffset<D>(offset: OffsetLike<unknown, D>): D {
    return checkType(offset, 'ZoneOffset')._ofDateTime(dateTimeAt(this, offset.toPlain()));
  }

  /**
   * This instant as a `ZonedDateTime`, with the date and time that a zone's clocks show. For the user's zone, pass
   * `ZoneId.systemDefault()`.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   * @example
   * Instant.EPOCH.atZone(ZoneId.of('America/New_York')).toString(); // '1969-12-31T19:00-05:00[America/New_York]'
   */
  atZone<Z>(zone: ZoneLike<Z>): Z {
    return checkZone(zone)._atInstant(this);
  }

  /** -1, 0 or 1 for earlier, the same or later, as `sort` takes it. Another type is a `TypeError`. */
  compareTo(other: Instant): number {
    return compareInstants(this, checkType(other, this._typeName, other?._typeName));
  }

  override equals(other: unknown): boolean {
    const that = other as this | undefined;
    return that?._typeName === this._typeName && that.nanoOfDay === this.nanoOfDay && that.epochDay === this.epochDay;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return hashSpan(this.epochDay, this.nanoOfDay);
  }

  _text(): string {
    return fns.toString(this);
  }
}
