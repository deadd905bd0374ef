import { addToDuration, checkDuration, countDuration, makeDuration } from './arithmetic/amounts.js';
import { carry } from './arithmetic/day-time.js';
import { divide, narrow, toBigInt, toNumber } from './arithmetic/long.js';
import type { PlainDuration } from './arithmetic/plain-values.js';
import {
  checkNano,
  nanoOfSecond,
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MILLI,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
} from './arithmetic/time-of-day.js';
import { countBetween, NANOS, SECONDS, type Unit } from './base/built-in-unit.js';
import { checkKey, KEY, type ConstructorKey } from './base/constructor-key.js';
import { checkTemporal } from './base/field-access.js';
import { Value } from './base/value.js';
import { checkLong, checkString, unsupported, type Long } from './checks/arguments.js';
import { checkProtocol, checkType, isLike } from './checks/classes.js';
import { tryParsing } from './checks/try-parsing.js';
import * as fns from './fns/duration.js';
import { quickDuration } from './iso/parse-quickly.js';
import type { Temporal, TemporalAmount, TemporalUnit } from './protocols.js';
import { durationSteps, takeSteps } from './rules/add-amount.js';
import { checkUnit } from './rules/unit-rule.js';

export const unitsOf = (amount: TemporalAmount): TemporalUnit[] =>
  checkProtocol(amount, 'getUnits', 'TemporalAmount').getUnits();

export const moveBy = <T extends Temporal>(temporal: T, amounts: Long[], units: Unit[], method: 'plus' | 'minus'): T =>
  takeSteps(checkTemporal(temporal), amounts, units, (value, amount, unit) => value[method](amount, unit));

const own = (duration: Duration | Long): Duration => checkType(duration, 'Duration');

/**
 * An exact amount of time: any 64-bit count of seconds, plus nanoseconds. A result beyond that is an `ArithmeticException`.
 *
 * @example
 * Duration.parse('PT1H0.5S').plusMinutes(90).toString(); // 'PT2H30M0.5S'
 */
export class Duration extends Value implements TemporalAmount {
  static readonly ZERO: Duration = new Duration(KEY, fns.ZERO);
  /** The longest duration. */
  static readonly FOREVER: Duration = new Duration(KEY, fns.FOREVER);

  readonly days: number;
  readonly nanoOfDay: number;

  /** @hidden */
  constructor(key: ConstructorKey, plain: PlainDuration) {
    super();
    checkKey(key, this);
    this.days = plain.days;
    this.nanoOfDay = plain.nanoOfDay;
  }

  static fromPlain(plain: PlainDuration): Duration {
    return new Duration(KEY, checkDuration(plain));
  }

  static ofDays(days: Long): Duration {
    return Duration.ZERO.plusDays(days);
  }

  static ofHours(hours: Long): Duration {
    return Duration.ZERO.plusHours(hours);
  }

  static ofMinutes(minutes: Long): Duration {
    return Duration.ZERO.plusMinutes(minutes);
  }

  static ofMillis(millis: Long): Duration {
    return Duration.ZERO.plusMillis(millis);
  }

  static ofNanos(nanos: Long): Duration {
    return Duration.ZERO.plusNanos(nanos);
  }

  static ofSeconds(seconds: Long, nanos: Long = 0): Duration {
    return Duration.ZERO.plusSecondsNanos(seconds, nanos);
  }

  /** @throws UnsupportedTemporalTypeException if the unit's length is an estimate. A day counts as 24 hours. */
  static of(amount: Long, unit: TemporalUnit): Duration {
    return Duration.ZERO.plus(checkLong(amount), checkUnit(unit));
  }

  static parse(text: string): Duration {
    const nanos = quickDuration(checkString(text));
    return new Duration(KEY, nanos === undefined ? fns.parse(text) : carry(makeDuration, 0, nanos));
  }

  /** As `parse`, but undefined for a text that does not parse. */
  static tryParse(text: string): Duration | undefined {
    return tryParsing(Duration.parse, text);
  }

  static from(amount: TemporalAmount): Duration {
    return amount instanceof Duration
      ? new Duration(KEY, amount)
      : unitsOf(amount).reduce((sum, unit) => sum.plus(amount.get(unit), unit), Duration.ZERO);
  }

  /** `end` is first converted to the type of `start`, which must have a time. */
  static between(start: Temporal, end: Temporal): Duration {
    const nanos = BigInt(countBetween(start, end, NANOS));
    return Duration.ofSeconds(nanos / 1_000_000_000n, nanos % 1_000_000_000n);
  }

  /** @hidden */
  get _typeName(): 'Duration' {
    return 'Duration';
  }

  /** @hidden */
  _addTime(amount: Long, unitNanos: number): Duration {
    return new Duration(KEY, addToDuration(this, amount, unitNanos));
  }

  toPlain(): PlainDuration {
    return checkDuration(this);
  }

  getSeconds(): number {
    return toNumber(countDuration(this, NANOS_PER_SECOND), 'getSeconds');
  }

  seconds(): number {
    return this.getSeconds();
  }

  getSecondsBigInt(): bigint {
    return this.toSecondsBigInt();
  }

  secondsBigInt(): bigint {
    return this.getSecondsBigInt();
  }

  getNano(): number {
    return nanoOfSecond(this.nanoOfDay);
  }

  nano(): number {
    return this.getNano();
  }

  getUnits(): Unit[] {
    return [SECONDS, NANOS];
  }

  units(): Unit[] {
    return this.getUnits();
  }

  get(unit: TemporalUnit): number {
    return toNumber(narrow(this.getBigInt(unit)), 'get');
  }

  getBigInt(unit: TemporalUnit): bigint {
    if (SECONDS.equals(checkUnit(unit))) return this.getSecondsBigInt();
    return NANOS.equals(unit) ? BigInt(this.getNano()) : unsupported('unit', unit);
  }

  isZero(): boolean {
    return this.equals(Duration.ZERO);
  }

  isNegative(): boolean {
    return this.days < 0;
  }

  isPositive(): boolean {
    return this.compareTo(Duration.ZERO) > 0;
  }

  withSeconds(seconds: Long): Duration {
    return Duration.ofSeconds(seconds, this.getNano());
  }

  withNanos(nano: number): Duration {
    return this.plusNanos(checkNano(nano) - this.getNano());
  }

  plus(other: Duration): Duration;
  plus(amount: Long, unit: TemporalUnit): Duration;
  plus(amount: Duration | Long, unit?: TemporalUnit): Duration {
    return new Duration(
      KEY,
      unit === undefined ? fns.plus(this, own(amount)) : fns.plus(this, checkLong(amount), unit),
    );
  }

  plusDays(days: Long): Duration {
    return this._addTime(days, NANOS_PER_DAY);
  }

  plusHours(hours: Long): Duration {
    return this._addTime(hours, NANOS_PER_HOUR);
  }

  plusMinutes(minutes: Long): Duration {
    return this._addTime(minutes, NANOS_PER_MINUTE);
  }

  plusSeconds(seconds: Long): Duration {
    return this._addTime(seconds, NANOS_PER_SECOND);
  }

  plusMillis(millis: Long): Duration {
    return this._addTime(millis, NANOS_PER_MILLI);
  }

  plusNanos(nanos: Long): Duration {
    return this._addTime(nanos, 1);
  }

  minus(other: Duration): Duration;
  minus(amount: Long, unit: TemporalUnit): Duration;
  minus(amount: Duration | Long, unit?: TemporalUnit): Duration {
    return new Duration(
      KEY,
      unit === undefined ? fns.minus(this, own(amount)) : fns.minus(this, checkLong(amount), unit),
    );
  }

  minusDays(days: Long): Duration {
    return this._addTime(days, -NANOS_PER_DAY);
  }

  minusHours(hours: Long): Duration {
    return this._addTime(hours, -NANOS_PER_HOUR);
  }

  minusMinutes(minutes: Long): Duration {
    return this._addTime(minutes, -NANOS_PER_MINUTE);
  }

  minusSeconds(seconds: Long): Duration {
    return this._addTime(seconds, -NANOS_PER_SECOND);
  }

  minusMillis(millis: Long): Duration {
    return this._addTime(millis, -NANOS_PER_MILLI);
  }

  minusNanos(nanos: Long): Duration {
    return this._addTime(nanos, -1);
  }

  /** js-joda's spelling. */
  plusDuration(other: Duration): Duration {
    return this.plus(other);
  }

  /** js-joda's spelling. */
  minusDuration(other: Duration): Duration {
    return this.minus(other);
  }

  /** From js-joda. */
  plusSecondsNanos(seconds: Long, nanos: Long): Duration {
    return this.plusSeconds(seconds).plusNanos(nanos);
  }

  multipliedBy(factor: Long): Duration {
    return new Duration(KEY, fns.multipliedBy(this, factor));
  }

  /** Rounds towards zero. Dividing by a duration gives how often it fits. */
  dividedBy(divisor: Long): Duration;
  dividedBy(divisor: Duration): number;
  dividedBy(divisor: Duration | Long): Duration | number {
    return typeof divisor === 'object'
      ? fns.dividedBy(this, own(divisor))
      : new Duration(KEY, fns.dividedBy(this, divisor));
  }

  dividedByBigInt(divisor: Duration): bigint {
    return fns.dividedByBigInt(this, own(divisor));
  }

  negated(): Duration {
    return Duration.ZERO.minus(this);
  }

  abs(): Duration {
    return this.isNegative() ? this.negated() : this;
  }

  /** Rounds towards zero, to any unit that divides a day. */
  truncatedTo(unit: TemporalUnit): Duration {
    return new Duration(KEY, fns.truncatedTo(this, unit));
  }

  addTo<T extends Temporal>(temporal: T): T {
    return moveBy(temporal, durationSteps(this), this.getUnits(), 'plus');
  }

  subtractFrom<T extends Temporal>(temporal: T): T {
    return moveBy(temporal, durationSteps(this), this.getUnits(), 'minus');
  }

  toDays(): number {
    return Number(countDuration(this, NANOS_PER_DAY));
  }

  toHours(): number {
    return Number(countDuration(this, NANOS_PER_HOUR));
  }

  toMinutes(): number {
    return toNumber(countDuration(this, NANOS_PER_MINUTE), 'toMinutes');
  }

  toSeconds(): number {
    return toNumber(countDuration(this, NANOS_PER_SECOND), 'toSeconds');
  }

  toMillis(): number {
    return toNumber(countDuration(this, NANOS_PER_MILLI), 'toMillis');
  }

  toNanos(): number {
    return toNumber(countDuration(this, 1), 'toNanos');
  }

  toMinutesBigInt(): bigint {
    return toBigInt(countDuration(this, NANOS_PER_MINUTE));
  }

  toSecondsBigInt(): bigint {
    return toBigInt(countDuration(this, NANOS_PER_SECOND));
  }

  toMillisBigInt(): bigint {
    return toBigInt(countDuration(this, NANOS_PER_MILLI));
  }

  toNanosBigInt(): bigint {
    return toBigInt(countDuration(this, 1));
  }

  toDaysPart(): number {
    return this.toDays();
  }

  toHoursPart(): number {
    return fns.toHoursPart(this);
  }

  toMinutesPart(): number {
    return fns.toMinutesPart(this);
  }

  toSecondsPart(): number {
    return fns.toSecondsPart(this);
  }

  toMillisPart(): number {
    return divide(this.getNano(), NANOS_PER_MILLI);
  }

  toNanosPart(): number {
    return this.getNano();
  }

  compareTo(other: Duration): number {
    return fns.compareTo(this, own(other));
  }

  equals(other: unknown): boolean {
    return isLike(other, this) && this.compareTo(other) === 0;
  }

  hashCode(): number {
    return fns.hashCode(this);
  }

  toString(): string {
    return fns.toString(this);
  }
}
