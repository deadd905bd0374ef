import { Duration, Instant, type PlainLocalDateTime } from '@t/core';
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

  /** Reads `Date.now`, so it has milliseconds and obeys fake timers. */
  static system(zone: ZoneId): Clock {
    return new StandardClock('System', checkZone(zone));
  }

  static systemUTC(): Clock {
    return Clock.system(ZoneOffset.UTC);
  }

  static systemDefaultZone(): Clock {
    return Clock.system(ZoneId.systemDefault());
  }

  static fixed(instant: Instant, zone: ZoneId): Clock {
    return new StandardClock('Fixed', checkZone(zone), checkType(instant, 'Instant'));
  }

  static offset(base: Clock, offset: Duration): Clock {
    return checkType(offset, 'Duration').isZero()
      ? checkClock(base)
      : new StandardClock('Offset', checkClock(base), offset);
  }

  /** @throws IllegalArgumentException unless the tick is whole milliseconds or divides a second. */
  static tick(base: Clock, tick: Duration): Clock {
    const nano = checkType(tick, 'Duration').getNano();
    const isWholeMillis = nano % NANOS_PER_MILLI === 0;
    const dividesSecond = tick.getSeconds() === 0 && nano > 0 && NANOS_PER_SECOND % nano === 0;
    if (tick.isNegative() || !(isWholeMillis || dividesSecond))
      throw new IllegalArgumentException(`A tick must be whole milliseconds or divide a second, got ${tick}`);
    return tick.toNanosBigInt() > 1 ? new StandardClock('Tick', checkClock(base), tick) : checkClock(base);
  }

  static tickMillis(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofMillis(1));
  }

  static tickSeconds(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofSeconds(1));
  }

  static tickMinutes(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofMinutes(1));
  }

  abstract getZone(): ZoneId;
  abstract withZone(zone: ZoneId): Clock;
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

  zone(): ZoneId {
    return this.getZone();
  }

  millis(): number {
    return this.instant().toEpochMilli();
  }

  millisBigInt(): bigint {
    return this.instant().toEpochMilliBigInt();
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): number {
    return this.getZone().hashCode();
  }

  toString(): string {
    return `Clock[${this.getZone()}]`;
  }
}

class StandardClock extends Clock {
  /** `base` is the zone of a system or fixed clock, and the other clock for the rest. */
  constructor(
    readonly kind: 'System' | 'Fixed' | 'Offset' | 'Tick',
    readonly base: ZoneId | Clock,
    readonly setting?: Instant | Duration,
  ) {
    super();
  }

  getZone(): ZoneId {
    return this.base instanceof Clock ? this.base.getZone() : this.base;
  }

  withZone(zone: ZoneId): Clock {
    return new StandardClock(
      this.kind,
      this.base instanceof Clock ? this.base.withZone(zone) : checkZone(zone),
      this.setting,
    );
  }

  instant(): Instant {
    if (!(this.base instanceof Clock)) return (this.setting as Instant | undefined) ?? Instant.now();
    const now = this.base.instant();
    const length = this.setting as Duration;
    if (this.kind === 'Offset') return now.plus(length);
    const tick = length.toNanosBigInt();
    const past = (now.getEpochSecondBigInt() * BigInt(NANOS_PER_SECOND) + BigInt(now.getNano())) % tick;
    return now.minusNanos((past + tick) % tick);
  }

  override equals(other: unknown): boolean {
    return other instanceof Clock && `${other}` === `${this}` && this.base.equals((other as StandardClock).base);
  }

  override toString(): string {
    const parts = this.kind === 'Fixed' ? [this.setting, this.base] : [this.base, this.setting];
    return `${this.kind}Clock[${parts.filter(Boolean)}]`;
  }
}
