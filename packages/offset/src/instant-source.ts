import type { AmountParts, Duration, Instant } from '@t/core';
import { checkProtocol, checkZone, typeNameOf } from '@t/core/internal';
import { Clock, StandardClock } from './clock.js';
import type { ZoneId } from './zone-id.js';
import { ZoneOffset } from './zone-offset.js';

const clockOf = (source: InstantSource): Clock =>
  checkProtocol(source, 'withZone', 'InstantSource').withZone(ZoneOffset.UTC);

/**
 * A source of the present instant, without a zone. Every `Clock` is one. Extend it for a source of your own.
 *
 * @example
 * InstantSource.fixed(Instant.EPOCH).millis(); // 0
 */
export abstract class InstantSource {
  static [Symbol.hasInstance](value: unknown): boolean {
    return (
      (this === InstantSource && typeNameOf(value) === 'Clock') ||
      Object.prototype.isPrototypeOf.call(this.prototype, value as object)
    );
  }

  /** The real time, without a zone. It reads `Date.now`, so it obeys fake timers. */
  static system(): InstantSource {
    return Clock.systemUTC();
  }

  /** A source that always gives one instant, for tests. */
  static fixed(instant: Instant): InstantSource {
    return Clock.fixed(instant, ZoneOffset.UTC);
  }

  /** A source that runs ahead of another by a duration, or behind it for a negative one. */
  static offset(base: InstantSource, offset: Duration | AmountParts): InstantSource {
    return Clock.offset(clockOf(base), offset);
  }

  /**
   * A source that rounds the time of another down to whole ticks.
   *
   * @throws IllegalArgumentException unless the tick is whole milliseconds or divides a second.
   */
  static tick(base: InstantSource, tick: Duration | AmountParts): InstantSource {
    return Clock.tick(clockOf(base), tick);
  }

  /** The present instant by this source. It is the only method that a subclass needs. */
  abstract instant(): Instant;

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

  /** A `Clock` with these instants in a zone, which any `now` takes. */
  withZone(zone: ZoneId): Clock {
    return new StandardClock('Source', checkZone(zone), this);
  }
}
