// js-joda's statics and spellings for the classes that hold a part of a date.
import type { Formatter, TemporalField, TemporalUnit, TimeSource } from '@t/core';
import { checkFormatter, checkSource, checkZone } from '@t/core/internal';
import * as local from '@t/local';
import type { Month } from '@t/local';
import { asNumbers } from '../numbers.js';
import { addMethods, addStatics } from '../patching.js';
import { queryOf, type TemporalQuery } from '../protocols.js';
import { overriddenClock, type Clock } from '../zones/clock.js';
import type { ZoneId } from '../zones/zone-id.js';

class DayOfWeekStatics extends local.DayOfWeek {
  static readonly FROM: TemporalQuery<DayOfWeek> = queryOf(local.DayOfWeek.from);
}

export type DayOfWeek = local.DayOfWeek;
export const DayOfWeek: typeof DayOfWeekStatics = addStatics(DayOfWeekStatics);
// The enumerable statics of an enum are its constants, for `valueOf` and for programs that list them.
Object.defineProperty(DayOfWeek, 'FROM', { enumerable: false });

class MonthDayStatics extends local.MonthDay {
  static readonly FROM: TemporalQuery<MonthDay> = queryOf(local.MonthDay.from);

  /**
   * Today's month and day in the host's zone, unless given a `ZoneId` or a `Clock`. It follows an override of
   * `ZoneId.systemDefault` or `Clock.systemDefaultZone`.
   */
  static override now(source: TimeSource | undefined = overriddenClock()): MonthDay {
    return super.now(source);
  }

  /** js-joda's spelling of {@link now} without an argument. */
  static now0(): MonthDay {
    return MonthDay.now();
  }

  /** js-joda's spelling of {@link now} with a zone. */
  static nowZoneId(zone: ZoneId): MonthDay {
    return MonthDay.now(checkZone(zone));
  }

  /** js-joda's spelling of {@link now} with a clock. */
  static nowClock(clock: Clock): MonthDay {
    return MonthDay.now(checkSource(clock));
  }

  /**
   * From a month from 1 to 12 and a day. 29 February is allowed. As in js-joda, a number may be in a string.
   *
   * @throws DateTimeException for a day that no year has.
   */
  static override of(month: Month | number, day: number): MonthDay {
    return super.of(...asNumbers(month, day));
  }

  /** js-joda's spelling of {@link of} with a `Month`. */
  static ofMonthNumber(month: Month, day: number): MonthDay {
    return MonthDay.of(month, day);
  }

  /** js-joda's spelling of {@link of} with numbers. */
  static ofNumberNumber(month: number, day: number): MonthDay {
    return MonthDay.of(month, day);
  }

  /** js-joda's spelling of {@link parse}. */
  static parseString(text: string): MonthDay {
    return MonthDay.parse(text);
  }

  /** js-joda's spelling of {@link parse} with a formatter. */
  static parseStringFormatter(text: string, formatter: Formatter): MonthDay {
    return MonthDay.parse(text, checkFormatter(formatter));
  }
}

export type MonthDay = local.MonthDay;
export const MonthDay: typeof MonthDayStatics = addStatics(MonthDayStatics);

class YearStatics extends local.Year {
  static readonly FROM: TemporalQuery<Year> = queryOf(local.Year.from);

  /**
   * The present year in the host's zone, unless given a `ZoneId` or a `Clock`. It follows an override of
   * `ZoneId.systemDefault` or `Clock.systemDefaultZone`.
   */
  static override now(source: TimeSource | undefined = overriddenClock()): Year {
    return super.now(source);
  }

  /** js-joda's spelling of {@link now} without an argument. */
  static now0(): Year {
    return Year.now();
  }

  /** js-joda's spelling of {@link now} with a zone. */
  static nowZoneId(zone: ZoneId): Year {
    return Year.now(checkZone(zone));
  }

  /** js-joda's spelling of {@link now} with a clock. */
  static nowClock(clock: Clock): Year {
    return Year.now(checkSource(clock));
  }

  /**
   * Year 0 is 1 BC. As in js-joda, a number may be in a string.
   *
   * @throws DateTimeException beyond ±999,999,999.
   */
  static override of(year: number): Year {
    return super.of(...asNumbers(year));
  }

  /** js-joda's spelling of {@link parse}. */
  static parseText(text: string): Year {
    return Year.parse(text);
  }

  /** js-joda's spelling of {@link parse} with a formatter. */
  static parseTextFormatter(text: string, formatter?: Formatter): Year {
    return Year.parse(text, formatter);
  }
}

export type Year = local.Year;
export const Year: typeof YearStatics = addStatics(YearStatics);

export const YearConstants = { MIN_VALUE: Year.MIN_VALUE, MAX_VALUE: Year.MAX_VALUE } as const;

class YearMethods extends local.Year {
  isSupportedField(field: TemporalField): boolean {
    return this.isSupported(field);
  }

  isSupportedUnit(unit: TemporalUnit): boolean {
    return this.isSupported(unit);
  }

  atMonthMonth(month: Month): YearMonth {
    return this.atMonth(month);
  }

  atMonthNumber(month: number): YearMonth {
    return this.atMonth(month);
  }
}
addMethods(YearMethods);

class YearMonthStatics extends local.YearMonth {
  static readonly FROM: TemporalQuery<YearMonth> = queryOf(local.YearMonth.from);

  /**
   * The present month in the host's zone, unless given a `ZoneId` or a `Clock`. It follows an override of
   * `ZoneId.systemDefault` or `Clock.systemDefaultZone`.
   */
  static override now(source: TimeSource | undefined = overriddenClock()): YearMonth {
    return super.now(source);
  }

  /** js-joda's spelling of {@link now} without an argument. */
  static now0(): YearMonth {
    return YearMonth.now();
  }

  /** js-joda's spelling of {@link now} with a zone. */
  static nowZoneId(zone: ZoneId): YearMonth {
    return YearMonth.now(checkZone(zone));
  }

  /** js-joda's spelling of {@link now} with a clock. */
  static nowClock(clock: Clock): YearMonth {
    return YearMonth.now(checkSource(clock));
  }

  /**
   * From a year and a month from 1 to 12. As in js-joda, a number may be in a string.
   *
   * @throws DateTimeException if either is out of range.
   */
  static override of(year: number, month: Month | number): YearMonth {
    return super.of(...asNumbers(year, month));
  }

  /** js-joda's spelling of {@link of} with a `Month`. */
  static ofNumberMonth(year: number, month: Month): YearMonth {
    return YearMonth.of(year, month);
  }

  /** js-joda's spelling of {@link of} with numbers. */
  static ofNumberNumber(year: number, month: number): YearMonth {
    return YearMonth.of(year, month);
  }

  /** js-joda's spelling of {@link parse}. */
  static parseString(text: string): YearMonth {
    return YearMonth.parse(text);
  }

  /** js-joda's spelling of {@link parse} with a formatter. */
  static parseStringFormatter(text: string, formatter: Formatter): YearMonth {
    return YearMonth.parse(text, checkFormatter(formatter));
  }
}

export type YearMonth = local.YearMonth;
export const YearMonth: typeof YearMonthStatics = addStatics(YearMonthStatics);

class YearMonthMethods extends local.YearMonth {
  isSupportedField(field: TemporalField): boolean {
    return this.isSupported(field);
  }

  isSupportedUnit(unit: TemporalUnit): boolean {
    return this.isSupported(unit);
  }
}
addMethods(YearMonthMethods);

class IsoChronologyStatics extends local.IsoChronology {
  /** js-joda's spelling of `Year.isLeap`. */
  static isLeapYear(year: number): boolean {
    return local.Year.isLeap(year);
  }
}

export type IsoChronology = local.IsoChronology;
export const IsoChronology: typeof IsoChronologyStatics = addStatics(IsoChronologyStatics);

export type Chronology = IsoChronology;

export type { DayOfWeekStatics, MonthDayStatics, YearStatics, YearMonthStatics, IsoChronologyStatics };
