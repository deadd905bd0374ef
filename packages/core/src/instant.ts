import { compareInstants, countUnits, dateTimeAt, epochSecondOf } from './arithmetic/day-time.js';
import { checkInstant, makeInstant } from './arithmetic/instant.js';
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
import type { Formatter, OffsetLike, Temporal, TemporalAccessor, TemporalUnit, ZoneLike } from './protocols.js';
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
  static readonly EPOCH: Instant = new Instant(KEY, fns.EPOCH);
  static readonly MIN: Instant = new Instant(KEY, fns.MIN);
  static readonly MAX: Instant = new Instant(KEY, fns.MAX);

  readonly epochDay: number;
  readonly nanoOfDay: number;

  /** @hidden */
  constructor(key: ConstructorKey, plain: PlainInstant) {
    super();
    checkKey(key, this);
    this.epochDay = plain.epochDay;
    this.nanoOfDay = plain.nanoOfDay;
  }

  static fromPlain(plain: PlainInstant): Instant {
    return new Instant(KEY, checkInstant(plain));
  }

  static now(clock?: { instant(): Instant }): Instant {
    return clock === undefined ? new Instant(KEY, systemInstant()) : checkProtocol(clock, 'instant', 'Clock').instant();
  }

  static ofEpochSecond(seconds: Long, nanos?: Long): Instant {
    // As a duration, so that only the sum needs to be in range.
    const { days, nanoOfDay } = Duration.ofSeconds(seconds, nanos);
    return new Instant(KEY, makeInstant(days, nanoOfDay));
  }

  static ofEpochMilli(millis: Long): Instant {
    return Instant.EPOCH.plusMillis(millis);
  }

  static from(temporal: TemporalAccessor): Instant {
    return Instant.ofEpochSecond(
      readField(temporal, instantSecondsRule, 'Instant'),
      readField(temporal, nanoOfSecondRule, 'Instant'),
    );
  }

  static parse(text: string, formatter?: Formatter): Instant {
    return formatter === undefined ? new Instant(KEY, fns.parse(text)) : parseBy(formatter, text, Instant.from);
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string, formatter?: Formatter): Instant | undefined {
    return tryParsing(Instant.parse, text, formatter);
  }

  /** @hidden */
  get _typeName(): 'Instant' {
    return 'Instant';
  }

  /** @hidden */
  get _parts(): number {
    return INSTANT_PARTS;
  }

  /** @hidden */
  get _time(): number {
    return this.nanoOfDay;
  }

  /** @hidden */
  get _instant(): PlainInstant {
    return this;
  }

  /** @hidden */
  _timeTo(nanoOfDay: number): this {
    return this._instantTo({ epochDay: this.epochDay, nanoOfDay });
  }

  /** @hidden */
  _instantTo(instant: PlainInstant): this {
    return new Instant(KEY, instant) as this;
  }

  /** @hidden */
  _addTime(amount: Long, unitNanos: number): this {
    return this._instantTo(addToInstant(this, amount, unitNanos));
  }

  /** @hidden */
  _add(amount: Long, rule: UnitRule, sign: number): this {
    return this._addTime(amount, sign * rule.nanos!);
  }

  /** @hidden */
  _between(end: Instant, rule: UnitRule): Long {
    return instantsBetween(this, end, rule);
  }

  toPlain(): PlainInstant {
    return checkInstant(this);
  }

  getEpochSecond(): number {
    return toNumber(epochSecondOf(this), 'getEpochSecond');
  }

  epochSecond(): number {
    return this.getEpochSecond();
  }

  getEpochSecondBigInt(): bigint {
    return BigInt(epochSecondOf(this));
  }

  epochSecondBigInt(): bigint {
    return this.getEpochSecondBigInt();
  }

  getNano(): number {
    return nanoOfSecond(this.nanoOfDay);
  }

  nano(): number {
    return this.getNano();
  }

  /** Rounds down. */
  toEpochMilli(): number {
    return toNumber(countUnits(this.epochDay, this.nanoOfDay, NANOS_PER_MILLI), 'toEpochMilli');
  }

  toEpochMilliBigInt(): bigint {
    return toBigInt(countUnits(this.epochDay, this.nanoOfDay, NANOS_PER_MILLI));
  }

  truncatedTo(unit: TemporalUnit): Instant {
    return this._timeTo(truncateNanos(this.nanoOfDay, unit));
  }

  plusSeconds(seconds: Long): Instant {
    return this._addTime(seconds, NANOS_PER_SECOND);
  }

  plusMillis(millis: Long): Instant {
    return this._addTime(millis, NANOS_PER_MILLI);
  }

  plusMicros(micros: Long): Instant {
    return this._addTime(micros, NANOS_PER_MICRO);
  }

  plusNanos(nanos: Long): Instant {
    return this._addTime(nanos, 1);
  }

  minusSeconds(seconds: Long): Instant {
    return this._addTime(seconds, -NANOS_PER_SECOND);
  }

  minusMillis(millis: Long): Instant {
    return this._addTime(millis, -NANOS_PER_MILLI);
  }

  minusMicros(micros: Long): Instant {
    return this._addTime(micros, -NANOS_PER_MICRO);
  }

  minusNanos(nanos: Long): Instant {
    return this._addTime(nanos, -1);
  }

  override until(end: Instant): Duration;
  override until(end: Temporal, unit: TemporalUnit): number;
  override until(end: Temporal, unit?: TemporalUnit): Duration | number {
    return unit === undefined ? Duration.between(this, this._same(end)) : super.until(end, unit);
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(
      writeField(temporal, instantSecondsRule, instantSecondsRule.get(this)),
      nanoOfSecondRule,
      this.getNano(),
    );
  }

  atOffset<D>(offset: OffsetLike<unknown, D>): D {
    return checkType(offset, 'ZoneOffset')._ofDateTime(dateTimeAt(this, offset.toPlain()));
  }

  atZone<Z>(zone: ZoneLike<Z>): Z {
    return checkZone(zone)._atInstant(this);
  }

  compareTo(other: Instant): number {
    return compareInstants(this, this._same(other));
  }

  hashCode(): number {
    return Instant.EPOCH.until(this).hashCode();
  }

  /** @hidden */
  _text(): string {
    return fns.toString(this);
  }
}
