// Subclasses add js-joda's statics and optional arguments. The values that they return are those of @t/local itself.
import type { Instant, TemporalAccessor, ZoneLike } from '@t/core';
import * as local from '@t/local';
import { ZoneId, type ZoneOffset } from '@t/offset';
import type { TemporalQuery } from './protocols.js';

export const queryOf = <R>(queryFrom: (temporal: TemporalAccessor) => R): TemporalQuery<R> => ({ queryFrom });

export class LocalDate extends local.LocalDate {
  static readonly FROM: TemporalQuery<LocalDate> = queryOf(local.LocalDate.from);
  static readonly EPOCH_0: LocalDate = local.LocalDate.EPOCH;

  static override ofInstant(instant: Instant, zone: ZoneLike = ZoneId.systemDefault()): LocalDate {
    return local.LocalDate.ofInstant(instant, zone);
  }
}

export class LocalTime extends local.LocalTime {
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

  static override of(hour = 0, minute = 0, second = 0, nano = 0): LocalTime {
    return local.LocalTime.of(hour, minute, second, nano);
  }

  static override ofInstant(instant: Instant, zone: ZoneLike = ZoneId.systemDefault()): LocalTime {
    return local.LocalTime.ofInstant(instant, zone);
  }

  static override ofSecondOfDay(second: number | bigint = 0, nano = 0): LocalTime {
    return local.LocalTime.ofSecondOfDay(second).withNano(nano);
  }
}

export class LocalDateTime extends local.LocalDateTime {
  static readonly FROM: TemporalQuery<LocalDateTime> = queryOf(local.LocalDateTime.from);

  static override of(date: LocalDate, time: LocalTime): LocalDateTime;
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
    return local.LocalDateTime.of(a as number, b as number, day!, hour, minute, second, nano);
  }

  static override ofInstant(instant: Instant, zone: ZoneLike = ZoneId.systemDefault()): LocalDateTime {
    return local.LocalDateTime.ofInstant(instant, zone);
  }

  static override ofEpochSecond(seconds: number, offset: ZoneOffset): LocalDateTime;
  static override ofEpochSecond(seconds: number, nano: number, offset: ZoneOffset): LocalDateTime;
  static override ofEpochSecond(seconds: number, second: number | ZoneOffset, offset?: ZoneOffset): LocalDateTime {
    return offset === undefined
      ? local.LocalDateTime.ofEpochSecond(seconds, 0, second as ZoneOffset)
      : local.LocalDateTime.ofEpochSecond(seconds, second as number, offset);
  }
}

export class DayOfWeek extends local.DayOfWeek {
  static readonly FROM: TemporalQuery<DayOfWeek> = queryOf(local.DayOfWeek.from);
}

export class MonthDay extends local.MonthDay {
  static readonly FROM: TemporalQuery<MonthDay> = queryOf(local.MonthDay.from);
}

export class Year extends local.Year {
  static readonly FROM: TemporalQuery<Year> = queryOf(local.Year.from);
}

export class YearMonth extends local.YearMonth {
  static readonly FROM: TemporalQuery<YearMonth> = queryOf(local.YearMonth.from);
}

export class IsoChronology extends local.IsoChronology {
  static isLeapYear(year: number): boolean {
    return local.Year.isLeap(year);
  }
}

export type Chronology = IsoChronology;

export const YearConstants = { MIN_VALUE: Year.MIN_VALUE, MAX_VALUE: Year.MAX_VALUE } as const;
