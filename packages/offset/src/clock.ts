import { Duration, Instant, type AmountParts, type PlainLocalDateTime } from '@t/core';
import {
  checkProtocol,
  checkType,
  checkZone,
  IllegalArgumentException,
  NANOS_PER_MILLI,
  NANOS_PER_SECOND,
  readingAt,
  typeNameOf,
  Value,
  type LocalReading,
  type Maker,
} from '@t/core/internal';
import { ZoneId } from './zone-id.js';
import { ZoneOffset } from './zone-offset.js';

function checkClock(clock: Clock): Clock {
  return checkProtocol(clock, 'withZone', 'Clock');
}

/**
 * A source of the present instant and a zone. Extend it for a clock of your own.
 *
 * @example
 * LocalDate.now(Clock.fixed(Instant.EPOCH, ZoneId.of('America/New_York'))).toString(); // '1969-12-31'
 */
export abstract class Clock extends Value {
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === Clock
      ? typeNameOf(value) === 'Clock'
      : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }

  /** The real time in a zone. It reads `Date.now`, so it has milliseconds and obeys fake timers. */
  static system(zone: ZoneId): Clock {
    return new StandardClock('System', checkZone(zone));
  }

  /** The real time, with UTC as the zone for dates and times of day. */
  static systemUTC(): Clock {
    return Clock.system(ZoneOffset.UTC);
  }

  /** The real time in the zone that the host has now. The clock keeps that zone if the host changes it. */
  static systemDefaultZone(): Clock {
    return Clock.system(ZoneId.systemDefault());
  }

  /**
   * A clock that always gives one instant, for tests. Pass it to any `now`.
   *
   * @example
   * LocalDate.now(Clock.fixed(Instant.parse('2024-03-01T12:00:00Z'), ZoneOffset.UTC)).toString(); // '2024-03-01'
   */
  static fixed(instant: Instant, zone: ZoneId): Clock {
    return new StandardClock('Fixed', checkZone(zone), checkType(instant, 'Instant'));
  }

  /** A clock that runs ahead of another by a duration, or behind it for a negative one. */
  static offset(base: Clock, offset: Duration | AmountParts): Clock {
    const ahead = Duration.from(offset);
    return ahead.isZero() ? checkClock(base) : new StandardClock('Offset', checkClock(base), ahead);
  }

  /**
   * A clock that rounds the time of another down to whole ticks.
   *
   * @throws IllegalArgumentException unless the tick is whole milliseconds or divides a second.
   */
  static tick(base: Clock, length: Duration | AmountParts): Clock {
    const tick = Duration.from(length);
    const nano = tick.getNano();
    const isWholeMillis = nano % NANOS_PER_MILLI === 0;
    const dividesSecond = tick.getSeconds() === 0 && nano > 0 && NANOS_PER_SECOND % nano === 0;
    if (tick.isNegative() || !(isWholeMillis || dividesSecond))
      throw new IllegalArgumentException(`A tick must be whole milliseconds or divide a second, got ${tick}`);
    return tick.toNanosBigInt() > 1 ? new StandardClock('Tick', checkClock(base), tick) : checkClock(base);
  }

  /** The real time in a zone, rounded down to the millisecond. */
  static tickMillis(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofMillis(1));
  }

  /** The real time in a zone, rounded down to the second. */
  static tickSeconds(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofSeconds(1));
  }

  /** The real time in a zone, rounded down to the minute. */
  static tickMinutes(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofMinutes(1));
  }

  /** The zone in which `now` turns this clock's instant into a date or a time. */
  abstract getZone(): ZoneId;
  /** A clock with the same instants and another zone. */
  abstract withZone(zone: ZoneId): Clock;
  /** The present instant by this clock. A system clock can go back when the host corrects its time. */
  abstract instant(): Instant;

  /** @hidden */
  get _typeName(): 'Clock' {
    return 'Clock';
  }

  /** @hidden */
  _now(make?: Maker<PlainLocalDateTime>): LocalReading {
    const now = this.instant();
    return readingAt(now, this.getZone()._offsetAt(now), make);
  }

  /** js-joda's spelling of {@link getZone}. */
  zone(): ZoneId {
    return this.getZone();
  }

  /**
   * The present instant in milliseconds since 1970-01-01T00:00Z, rounded down.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link millisBigInt}.
   */
  millis(): number {
    return this.instant().toEpochMilli();
  }

  /** As {@link millis}, but exact at any size. */
  millisBigInt(): bigint {
    return this.instant().toEpochMilliBigInt();
  }

  /**
   * Built-in clocks are equal if they were made in the same way. One of your own equals only itself, unless it
   * overrides this.
   */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return this.getZone().hashCode();
  }

  /** The kind of clock and its settings, for debugging: `SystemClock[Z]`. */
  toString(): string {
    return `Clock[${this.getZone()}]`;
  }
}

export class StandardClock extends Clock {
  /** `base` is the zone of a system, fixed or source's clock, and the other clock for the rest. */
  constructor(
    readonly kind: 'System' | 'Fixed' | 'Source' | 'Offset' | 'Tick',
    readonly base: ZoneId | Clock,
    readonly setting?: Instant | Duration | Pick<Clock, 'instant'>,
  ) {
    super();
  }

  getZone(): ZoneId {
    return (this.base as Partial<Clock>).getZone?.() ?? (this.base as ZoneId);
  }

  withZone(zone: ZoneId): Clock {
    return new StandardClock(
      this.kind,
      this.base instanceof Clock ? this.base.withZone(zone) : checkZone(zone),
      this.setting,
    );
  }

  instant(): Instant {
    if (this.kind === 'System') return Instant.now();
    if (this.kind === 'Fixed') return this.setting as Instant;
    if (this.kind === 'Source') return (this.setting as Clock).instant();
    const now = (this.base as Clock).instant();
    const length = this.setting as Duration;
    if (this.kind === 'Offset') return now.plus(length);
    const tick = length.toNanosBigInt();
    const past = (now.getEpochSecondBigInt() * BigInt(NANOS_PER_SECOND) + BigInt(now.getNano())) % tick;
    return now.minusNanos((past + tick) % tick);
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof Clock) || `${other}` !== `${this}`) return false;
    const { base, setting } = other as StandardClock;
    return this.base.equals(base) && (this.kind !== 'Source' || setting === this.setting);
  }

  override toString(): string {
    const parts = this.kind === 'Fixed' ? [this.setting, this.base] : [this.base, this.setting];
    return `${this.kind}Clock[${parts.filter(Boolean)}]`;
  }
}
