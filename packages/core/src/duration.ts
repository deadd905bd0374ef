import { checkDuration } from './arithmetic/amounts.js';
import { checkProtocol, checkType, typeNameOf, unsupported, type Long } from './checks.js';
import * as fns from './fns/duration.js';
import { narrow, toNumber } from './long.js';
import { Value } from './objects/value.js';
import type { PlainDuration } from './plain.js';
import type { Temporal, TemporalAmount, TemporalUnit } from './protocols.js';
import { durationSteps, takeSteps } from './rules/move.js';
import { checkTemporal, countBetween, NANOS, SECONDS, type Unit } from './units/unit.js';

export function checkAmountObject(amount: TemporalAmount): TemporalAmount {
  return checkProtocol(amount, 'getUnits', 'TemporalAmount');
}

function own(duration: Duration): Duration {
  return checkType(duration, 'Duration');
}

/**
 * An exact amount of time: any 64-bit count of seconds, plus nanoseconds. A result beyond that is an `ArithmeticException`.
 *
 * @example
 * Duration.parse('PT1H0.5S').plusMinutes(90).toString(); // 'PT2H30M0.5S'
 */
export class Duration extends Value implements TemporalAmount {
  static readonly ZERO: Duration = new Duration(fns.ZERO);
  /** The longest duration. */
  static readonly FOREVER: Duration = new Duration(fns.FOREVER);

  readonly days: number;
  readonly nanoOfDay: number;

  /** @hidden */
  constructor(plain: PlainDuration) {
    super();
    this.days = plain.days;
    this.nanoOfDay = plain.nanoOfDay;
  }

  static fromPlain(plain: PlainDuration): Duration {
    return new Duration(checkDuration(plain));
  }

  static ofDays(days: Long): Duration {
    return new Duration(fns.ofDays(days));
  }

  static ofHours(hours: Long): Duration {
    return new Duration(fns.ofHours(hours));
  }

  static ofMinutes(minutes: Long): Duration {
    return new Duration(fns.ofMinutes(minutes));
  }

  static ofMillis(millis: Long): Duration {
    return new Duration(fns.ofMillis(millis));
  }

  static ofNanos(nanos: Long): Duration {
    return new Duration(fns.ofNanos(nanos));
  }

  static ofSeconds(seconds: Long, nanos?: Long): Duration {
    return new Duration(fns.ofSeconds(seconds, nanos));
  }

  /** @throws UnsupportedTemporalTypeException if the unit's length is an estimate. A day counts as 24 hours. */
  static of(amount: Long, unit: TemporalUnit): Duration {
    return new Duration(fns.of(amount, unit));
  }

  static parse(text: string): Duration {
    return new Duration(fns.parse(text));
  }

  static from(amount: TemporalAmount): Duration {
    if (typeNameOf(amount) === 'Duration') return new Duration(amount as Duration);
    return checkAmountObject(amount)
      .getUnits()
      .reduce((sum, unit) => sum.plus(amount.get(unit), unit), Duration.ZERO);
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

  toPlain(): PlainDuration {
    return checkDuration(this);
  }

  getSeconds(): number {
    return fns.getSeconds(this);
  }

  seconds(): number {
    return this.getSeconds();
  }

  getSecondsBigInt(): bigint {
    return fns.getSecondsBigInt(this);
  }

  secondsBigInt(): bigint {
    return this.getSecondsBigInt();
  }

  getNano(): number {
    return fns.getNano(this);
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
    if (SECONDS.equals(checkProtocol(unit, 'between', 'TemporalUnit'))) return this.getSecondsBigInt();
    return NANOS.equals(unit) ? BigInt(this.getNano()) : unsupported('unit', unit);
  }

  isZero(): boolean {
    return fns.isZero(this);
  }

  isNegative(): boolean {
    return fns.isNegative(this);
  }

  isPositive(): boolean {
    return fns.isPositive(this);
  }

  withSeconds(seconds: Long): Duration {
    return new Duration(fns.withSeconds(this, seconds));
  }

  withNanos(nano: number): Duration {
    return new Duration(fns.withNanos(this, nano));
  }

  plus(other: Duration): Duration;
  plus(amount: Long, unit: TemporalUnit): Duration;
  plus(amount: Duration | Long, unit?: TemporalUnit): Duration {
    return new Duration(fns.plus(this, (unit === undefined ? own(amount as Duration) : amount) as Long, unit!));
  }

  plusDays(days: Long): Duration {
    return new Duration(fns.plusDays(this, days));
  }

  plusHours(hours: Long): Duration {
    return new Duration(fns.plusHours(this, hours));
  }

  plusMinutes(minutes: Long): Duration {
    return new Duration(fns.plusMinutes(this, minutes));
  }

  plusSeconds(seconds: Long): Duration {
    return new Duration(fns.plusSeconds(this, seconds));
  }

  plusMillis(millis: Long): Duration {
    return new Duration(fns.plusMillis(this, millis));
  }

  plusNanos(nanos: Long): Duration {
    return new Duration(fns.plusNanos(this, nanos));
  }

  minus(other: Duration): Duration;
  minus(amount: Long, unit: TemporalUnit): Duration;
  minus(amount: Duration | Long, unit?: TemporalUnit): Duration {
    return new Duration(fns.minus(this, (unit === undefined ? own(amount as Duration) : amount) as Long, unit!));
  }

  minusDays(days: Long): Duration {
    return new Duration(fns.minusDays(this, days));
  }

  minusHours(hours: Long): Duration {
    return new Duration(fns.minusHours(this, hours));
  }

  minusMinutes(minutes: Long): Duration {
    return new Duration(fns.minusMinutes(this, minutes));
  }

  minusSeconds(seconds: Long): Duration {
    return new Duration(fns.minusSeconds(this, seconds));
  }

  minusMillis(millis: Long): Duration {
    return new Duration(fns.minusMillis(this, millis));
  }

  minusNanos(nanos: Long): Duration {
    return new Duration(fns.minusNanos(this, nanos));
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
    return new Duration(fns.multipliedBy(this, factor));
  }

  /** Rounds towards zero. Dividing by a duration gives how often it fits. */
  dividedBy(divisor: Long): Duration;
  dividedBy(divisor: Duration): number;
  dividedBy(divisor: Duration | Long): Duration | number {
    return typeof divisor === 'object' ? fns.dividedBy(this, own(divisor)) : new Duration(fns.dividedBy(this, divisor));
  }

  dividedByBigInt(divisor: Duration): bigint {
    return fns.dividedByBigInt(this, own(divisor));
  }

  negated(): Duration {
    return new Duration(fns.negated(this));
  }

  abs(): Duration {
    return new Duration(fns.abs(this));
  }

  /** Rounds towards zero, to any unit that divides a day. */
  truncatedTo(unit: TemporalUnit): Duration {
    return new Duration(fns.truncatedTo(this, unit));
  }

  addTo<T extends Temporal>(temporal: T): T {
    return takeSteps(checkTemporal(temporal), durationSteps(this), this.getUnits(), (value, amount, unit) =>
      value.plus(amount, unit),
    );
  }

  subtractFrom<T extends Temporal>(temporal: T): T {
    return takeSteps(checkTemporal(temporal), durationSteps(this), this.getUnits(), (value, amount, unit) =>
      value.minus(amount, unit),
    );
  }

  toDays(): number {
    return fns.toDays(this);
  }

  toHours(): number {
    return fns.toHours(this);
  }

  toMinutes(): number {
    return fns.toMinutes(this);
  }

  toSeconds(): number {
    return fns.toSeconds(this);
  }

  toMillis(): number {
    return fns.toMillis(this);
  }

  toNanos(): number {
    return fns.toNanos(this);
  }

  toMinutesBigInt(): bigint {
    return fns.toMinutesBigInt(this);
  }

  toSecondsBigInt(): bigint {
    return fns.toSecondsBigInt(this);
  }

  toMillisBigInt(): bigint {
    return fns.toMillisBigInt(this);
  }

  toNanosBigInt(): bigint {
    return fns.toNanosBigInt(this);
  }

  toDaysPart(): number {
    return fns.toDaysPart(this);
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
    return fns.toMillisPart(this);
  }

  toNanosPart(): number {
    return fns.toNanosPart(this);
  }

  compareTo(other: Duration): number {
    return fns.compareTo(this, own(other));
  }

  equals(other: unknown): boolean {
    return typeNameOf(other) === 'Duration' && fns.equals(this, other as Duration);
  }

  hashCode(): number {
    return fns.hashCode(this);
  }

  toString(): string {
    return fns.toString(this);
  }
}
