// js-joda's statics, optional arguments and spellings for local dates and times.
import {
  DAYS,
  type Instant,
  type Period,
  type Temporal,
  type TemporalUnit,
  type TimeSource,
  type ZoneLike,
} from '@t/core';
import * as local from '@t/local';
import type { ZoneOffset } from '@t/offset';
import { asNumber, asNumbers } from '../numbers.js';
import { addMethods, addStatics } from '../patching.js';
import { queryOf, type TemporalQuery } from '../protocols.js';
import { overriddenClock } from '../zones/clock.js';
import { ZoneId } from '../zones/zone-id.js';

class LocalDateStatics extends local.LocalDate {
  static readonly FROM: TemporalQuery<LocalDate> = queryOf(local.LocalDate.from);
  static readonly EPOCH_0: LocalDate = local.LocalDate.EPOCH;

  /**
   * Today's date in the host's zone, unless given a `ZoneId` or a `Clock`. It follows an override of
   * `ZoneId.systemDefault` or `Clock.systemDefaultZone`.
   */
  static override now(source?: TimeSource | null): LocalDate {
    return super.now(source ?? overriddenClock());
  }

  /** The date that a zone's clocks show at an instant. As in js-joda, the zone is the host's unless given. */
  static override ofInstant(instant: Instant, zone: ZoneLike = ZoneId.systemDefault()): LocalDate {
    return super.ofInstant(instant, zone);
  }

  /**
   * From a year, a month from 1 to 12 and a day. As in js-joda, a number may be in a string.
   *
   * @throws DateTimeException if the date does not exist.
   */
  static override of(year: number, month: local.Month | number, day: number): LocalDate {
    const isUsual = typeof year === 'number' && typeof month !== 'string' && typeof day === 'number';
    return isUsual ? super.of(year, month, day) : super.of(...asNumbers(year, month, day));
  }
}

export type LocalDate = local.LocalDate;
export const LocalDate: typeof LocalDateStatics = addStatics(LocalDateStatics);

// Its overloads are not repeated here.
type AnyLocalDate = new () => Omit<LocalDate, 'atStartOfDay' | 'until'> & {
  atStartOfDay(zone?: ZoneLike): object;
  until(end: Temporal, unit?: TemporalUnit): Period | number;
};

class LocalDateMethods extends (local.LocalDate as unknown as AnyLocalDate) {
  override atStartOfDay(zone?: ZoneLike | null): object {
    return super.atStartOfDay(zone ?? undefined);
  }

  /** Without a unit, js-joda takes the date of any value. */
  override until(end: Temporal, unit?: TemporalUnit): Period | number {
    return super.until(unit === undefined && end?.isSupported?.(DAYS) ? LocalDate.from(end) : end, unit);
  }

  until1(end: Temporal): Period {
    return this.until(end) as Period;
  }

  until2(end: Temporal, unit: TemporalUnit): number {
    return unit.between(this as Temporal, end);
  }

  daysUntil(end: LocalDate): number {
    return this.until2(end, DAYS);
  }

  atTime1(time: LocalTime): LocalDateTime {
    return this.atTime(time);
  }

  atTime4(hour: number, minute: number, second?: number, nano?: number): LocalDateTime {
    return this.atTime(hour, minute, second, nano);
  }
}
addMethods(LocalDateMethods);

class LocalTimeStatics extends local.LocalTime {
  static readonly FROM: TemporalQuery<LocalTime> = queryOf(local.LocalTime.from);
  static readonly HOURS_PER_DAY: number = 24;
  static readonly MINUTES_PER_HOUR: number = 60;
  static readonly MINUTES_PER_DAY: number = 1440;
  static readonly SECONDS_PER_MINUTE: number = 60;
  static readonly SECONDS_PER_HOUR: number = 3600;
  static readonly SECONDS_PER_DAY: number = 86_400;
  static readonly MILLIS_PER_DAY: number = 86_400e3;
  static readonly MICROS_PER_DAY: number = 86_400e6;
  static readonly NANOS_PER_SECOND: number = 1e9;
  static readonly NANOS_PER_MINUTE: number = 60e9;
  static readonly NANOS_PER_HOUR: number = 3600e9;
  static readonly NANOS_PER_DAY: number = 86_400e9;

  /**
   * The time on the clock in the host's zone, unless given a `ZoneId` or a `Clock`. It follows an override of
   * `ZoneId.systemDefault` or `Clock.systemDefaultZone`.
   */
  static override now(source?: TimeSource | null): LocalTime {
    return super.now(source ?? overriddenClock());
  }

  /** The time that a zone's clocks show at an instant. As in js-joda, the zone is the host's unless given. */
  static override ofInstant(instant: Instant, zone: ZoneLike = ZoneId.systemDefault()): LocalTime {
    return super.ofInstant(instant, zone);
  }

  /**
   * From its parts, with an hour from 0 to 23. Those left out are zero. As in js-joda, a number may be in a string.
   *
   * @throws DateTimeException if a part is out of range.
   */
  static override of(hour = 0, minute = 0, second = 0, nano = 0): LocalTime {
    return super.of(...asNumbers(hour, minute, second, nano));
  }

  /**
   * From the seconds since midnight and, as in js-joda, the nanoseconds of the second.
   *
   * @throws DateTimeException unless the seconds are 0 to 86,399.
   */
  static override ofSecondOfDay(second?: number | bigint | null, nano?: number): LocalTime;
  static override ofSecondOfDay(second?: number | bigint | null, nano = 0, ...more: unknown[]): LocalTime {
    // An array's `map` gives three arguments, of which the second is an index.
    return super.ofSecondOfDay(asNumber(second ?? 0)).withNano(more.length ? 0 : nano);
  }
}

export type LocalTime = local.LocalTime;
export const LocalTime: typeof LocalTimeStatics = addStatics(LocalTimeStatics);

class LocalDateTimeStatics extends local.LocalDateTime {
  static readonly FROM: TemporalQuery<LocalDateTime> = queryOf(local.LocalDateTime.from);

  /**
   * The present date and time in the host's zone, unless given a `ZoneId` or a `Clock`. It follows an override of
   * `ZoneId.systemDefault` or `Clock.systemDefaultZone`.
   */
  static override now(source?: TimeSource | null): LocalDateTime {
    return super.now(source ?? overriddenClock());
  }

  /** The date and time that a zone's clocks show at an instant. As in js-joda, the zone is the host's unless given. */
  static override ofInstant(instant: Instant, zone: ZoneLike = ZoneId.systemDefault()): LocalDateTime {
    return super.ofInstant(instant, zone);
  }

  /** Joins a date and a time. The result is in no zone, so it is not yet a moment. */
  static override of(date: LocalDate, time: LocalTime): LocalDateTime;
  /**
   * From its parts, with a month from 1 to 12. Those left out are zero. As in js-joda, a number may be in a string.
   *
   * @throws DateTimeException if a part is out of range.
   */
  static override of(
    year: number,
    month: local.Month | number,
    day: number,
    hour?: number,
    minute?: number,
    second?: number,
    nano?: number,
  ): LocalDateTime;
  static override of(
    a: LocalDate | number,
    b: LocalTime | local.Month | number,
    day?: number,
    hour = 0,
    minute = 0,
    second = 0,
    nano = 0,
  ): LocalDateTime {
    return super.of(...asNumbers(a as number, b as number, day!, hour, minute, second, nano));
  }

  /** js-joda's spelling of {@link of} with a date and a time. */
  static ofDateAndTime(date: LocalDate, time: LocalTime): LocalDateTime {
    return LocalDateTime.of(date, time);
  }

  /** js-joda's spelling of {@link of} with numbers. */
  static ofNumbers(year: number, month: number, day: number, ...time: number[]): LocalDateTime {
    return LocalDateTime.of(LocalDate.of(year, month, day), LocalTime.of(...time));
  }

  /** The date and time at an offset for a Unix timestamp in whole seconds. */
  static override ofEpochSecond(seconds: number | bigint, offset: ZoneOffset): LocalDateTime;
  /**
   * The date and time at an offset for a Unix timestamp and its nanoseconds.
   *
   * @throws DateTimeException unless `nano` is 0 to 999,999,999.
   */
  static override ofEpochSecond(seconds: number | bigint, nano: number, offset: ZoneOffset): LocalDateTime;
  static override ofEpochSecond(
    seconds: number | bigint,
    second: number | ZoneOffset,
    offset?: ZoneOffset,
  ): LocalDateTime {
    return offset === undefined && typeof second !== 'number'
      ? super.ofEpochSecond(seconds, 0, second)
      : super.ofEpochSecond(seconds, second as number, offset!);
  }
}

export type LocalDateTime = local.LocalDateTime;
export const LocalDateTime: typeof LocalDateTimeStatics = addStatics(LocalDateTimeStatics);

export type { LocalDateStatics, LocalTimeStatics, LocalDateTimeStatics };
