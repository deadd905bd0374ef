// js-joda's statics and spellings for the classes of @t/core.
import * as core from '@t/core';
import type { Long, TemporalUnit } from '@t/core';
import { floorMod, NANOS_PER_MICRO, NANOS_PER_MILLI, NANOS_PER_SECOND } from '@t/core/internal';
import type * as offset from '@t/offset';
import { asNumber } from '../numbers.js';
import { addMethods, addStatics } from '../patching.js';
import { queryOf, type TemporalQuery } from '../protocols.js';
import { Clock } from '../zones/clock.js';

const { systemUTC } = Clock;

function ofEpochUnits(count: Long, unitNanos: number): Instant {
  if (typeof count !== 'number' || Number.isInteger(count)) return core.Instant.EPOCH._addTime(count, unitNanos);
  const perSecond = NANOS_PER_SECOND / unitNanos;
  return core.Instant.ofEpochSecond(Math.floor(count / perSecond), floorMod(count, perSecond) * unitNanos);
}

class InstantStatics extends core.Instant {
  static readonly FROM: TemporalQuery<Instant> = queryOf(core.Instant.from);
  /** js-joda's limits. Instants here reach further, to seconds that a number cannot hold. */
  static readonly MIN_SECONDS: number = -31_619_119_219_200;
  static readonly MAX_SECONDS: number = 31_494_816_403_199;

  /** The present instant by a clock, or else by `Date.now`. It follows an override of `Clock.systemUTC`. */
  static override now(clock?: Pick<offset.Clock, 'instant'>): Instant {
    return super.now(clock === undefined && Clock.systemUTC !== systemUTC ? Clock.systemUTC() : clock);
  }

  /** From a Unix timestamp in seconds, plus nanoseconds. As in js-joda, `null` stands for none. */
  static override ofEpochSecond(seconds: Long, nanos?: Long | null, list?: readonly unknown[]): Instant {
    return super.ofEpochSecond(seconds, nanos ?? 0, list);
  }

  /** From a Unix timestamp in milliseconds. As in js-joda, it may have a fraction of whole nanoseconds. */
  static override ofEpochMilli(millis: Long): Instant {
    return ofEpochUnits(millis, NANOS_PER_MILLI);
  }

  /** From a Unix timestamp in microseconds, which may have a fraction of whole nanoseconds. */
  static ofEpochMicro(micros: number): Instant {
    return ofEpochUnits(micros, NANOS_PER_MICRO);
  }
}

export type Instant = core.Instant;
export const Instant: typeof InstantStatics = addStatics(InstantStatics);

/** In js-joda's spelling, `MIN` and `MAX` give its limits, as their own seconds do not fit a number. */
function limitOf(instant: Instant): number | undefined {
  if (instant.equals(Instant.MIN)) return Instant.MIN_SECONDS;
  return instant.equals(Instant.MAX) ? Instant.MAX_SECONDS : undefined;
}

class InstantMethods extends core.Instant {
  override epochSecond(): number {
    return limitOf(this) ?? super.epochSecond();
  }
}
addMethods(InstantMethods);

class DurationStatics extends core.Duration {
  /**
   * Whole seconds plus nanoseconds, either of which may be negative. As in js-joda, `null` stands for no nanoseconds.
   */
  static override ofSeconds(seconds: Long, nanos?: Long | null, list?: readonly unknown[]): Duration {
    return super.ofSeconds(asNumber(seconds), nanos ?? 0, list);
  }
}

export type Duration = core.Duration;
export const Duration: typeof DurationStatics = addStatics(DurationStatics);

class DurationMethods extends core.Duration {
  plusAmountUnit(amount: Long, unit: TemporalUnit): core.Duration {
    return this.plus(amount, unit);
  }

  minusAmountUnit(amount: Long, unit: TemporalUnit): core.Duration {
    return this.minus(amount, unit);
  }
}
addMethods(DurationMethods);

class PeriodStatics extends core.Period {
  /** js-joda's spelling of {@link of}. */
  static create(years: number, months: number, days: number): Period {
    return core.Period.of(years, months, days);
  }
}

export type Period = core.Period;
export const Period: typeof PeriodStatics = addStatics(PeriodStatics);

export type { InstantStatics, DurationStatics, PeriodStatics };
