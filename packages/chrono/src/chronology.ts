/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- As in Java, an interface with static methods. */
import type {
  Instant,
  Locale,
  Long,
  NameStyle,
  OffsetLike,
  TemporalAccessor,
  TemporalField,
  TimeSource,
  ValueRange,
} from '@t/core';
import { checkString, DateTimeException, quote, tagOf, typeNameOf } from '@t/core/internal';
import { IsoChronology } from '@t/local';
import type { ZoneId } from '@t/offset';
import { chronologyOf } from './base/any-calendar.js';
import type { ChronoLocalDateTime } from './chrono-local-date-time.js';
import type { ChronoLocalDate } from './chrono-local-date.js';
import type { ChronoPeriod } from './chrono-period.js';
import type { ChronoZonedDateTime } from './chrono-zoned-date-time.js';
import { HijrahChronology } from './hijrah-chronology.js';
import { JapaneseChronology } from './japanese-chronology.js';
import { MinguoChronology } from './minguo-chronology.js';
import type { Era } from './protocols.js';
import { ThaiBuddhistChronology } from './thai-buddhist-chronology.js';

/** A `ResolverStyle` of `@t/format`. */
export interface ResolverStyleLike {
  /** `STRICT`, `SMART` or `LENIENT`. */
  name(): string;
  /** @hidden */
  _resolveDate(values: Map<TemporalField, number>): number | undefined;
}

/** What `epochSecond` takes after the year. */
export type AfterYear = [month: number, day: number, hour: number, minute: number, second: number, offset: OffsetLike];

export interface Chronology {
  /** The name in the text of its values, such as `ThaiBuddhist`. */
  getId(): string;
  /** The name that Unicode and Intl have for it, such as `buddhist`. */
  getCalendarType(): string;
  /** The name in a language, from `Intl.DisplayNames`. It is the same in every style. */
  getDisplayName(style: NameStyle, locale: Locale): string;
  /**
   * The day of any value that has a whole date, in this calendar.
   *
   * @throws DateTimeException if the value has no date, or the calendar does not reach it.
   */
  date(temporal: TemporalAccessor): ChronoLocalDate;
  /**
   * From a proleptic year, which counts on through every era, a month and a day.
   *
   * @throws DateTimeException if the date does not exist.
   */
  date(year: number, month: number, day: number): ChronoLocalDate;
  /**
   * From an era, a year of it, a month and a day.
   *
   * @throws DateTimeException if the date does not exist in that era.
   */
  date(era: Era, yearOfEra: number, month: number, day: number): ChronoLocalDate;
  /**
   * From a proleptic year and a day of it, counted from 1.
   *
   * @throws DateTimeException if the year has no such day.
   */
  dateYearDay(year: number, dayOfYear: number): ChronoLocalDate;
  /**
   * From an era, a year of it and a day of that. The first year of a Japanese era counts from the era's first day.
   *
   * @throws DateTimeException if the year has no such day.
   */
  dateYearDay(era: Era, yearOfEra: number, dayOfYear: number): ChronoLocalDate;
  /**
   * From the days since 1970-01-01 of ISO.
   *
   * @throws DateTimeException if the calendar does not reach that day.
   */
  dateEpochDay(epochDay: Long): ChronoLocalDate;
  /** Today in the host's zone, unless given a `ZoneId` or a `Clock`. */
  dateNow(source?: TimeSource): ChronoLocalDate;
  /**
   * The date and the time of any value that has them, in this calendar.
   *
   * @throws DateTimeException if the value lacks one.
   */
  localDateTime(temporal: TemporalAccessor): ChronoLocalDateTime;
  /**
   * Any value that has a date, a time and a zone or an offset, in this calendar.
   *
   * @throws DateTimeException if the value lacks one.
   */
  zonedDateTime(temporal: TemporalAccessor): ChronoZonedDateTime;
  /** An instant as the clocks of a zone show it, with the date in this calendar. */
  zonedDateTime(instant: Instant, zone: ZoneId): ChronoZonedDateTime;
  /**
   * The Unix timestamp of a date in this calendar, at a time and an offset.
   *
   * @throws DateTimeException if a part is out of range.
   */
  epochSecond(year: number, ...rest: AfterYear): number;
  /**
   * The same, with the year given by its era and its number within that.
   *
   * @throws DateTimeException if a part is out of range.
   */
  epochSecond(era: Era, yearOfEra: number, ...rest: AfterYear): number;
  /** An amount of this calendar's years, months and days. Only its own dates take it. */
  period(years: number, months: number, days: number): ChronoPeriod;
  /** Whether a proleptic year has a day more than a common year. */
  isLeapYear(year: Long): boolean;
  /**
   * The proleptic year for a year of an era. An era of another calendar is a `TypeError`.
   *
   * @throws DateTimeException if a Japanese era has no such year.
   */
  prolepticYear(era: Era, yearOfEra: number): number;
  /**
   * An era by its number.
   *
   * @throws DateTimeException if the calendar has no such era.
   */
  eraOf(era: number): Era;
  /** A new array of the eras, from the earliest. */
  eras(): Era[];
  /**
   * The numbers that a `ChronoField` can have on any date of this calendar.
   *
   * @throws UnsupportedTemporalTypeException if the calendar lacks the field.
   */
  range(field: TemporalField): ValueRange;
  /**
   * Combines parsed fields into a date, and takes those it used out of `values`. It gives `null` if they are too few.
   *
   * @throws DateTimeException if they conflict, or make no date in that style.
   */
  resolveDate(values: Map<TemporalField, number>, style: ResolverStyleLike): ChronoLocalDate | null;
  /** -1, 0 or 1 by the IDs of the calendars. */
  compareTo(other: Chronology): number;
  /** Whether both are the same calendar. Unlike `===`, it also holds across two copies of the package. */
  equals(other: unknown): boolean;
  /** A 32-bit number that is the same for equal calendars. */
  hashCode(): number;
  /** The ID, which `Chronology.of` takes. */
  toString(): string;
}

const all = (): Chronology[] => [
  IsoChronology.INSTANCE,
  HijrahChronology.INSTANCE,
  JapaneseChronology.INSTANCE,
  MinguoChronology.INSTANCE,
  ThaiBuddhistChronology.INSTANCE,
];

const HIJRAH_ALIASES = ['Hijrah', 'islamic'];

const unknown = (name: string, known: string[]): never => {
  throw new DateTimeException(`Unknown calendar ${quote(name)}: expected one of ${known.join(', ')}`);
};

/**
 * A calendar: ISO, Hijrah, Japanese, Minguo or Thai Buddhist. Its look-ups bring all five into a bundle.
 *
 * @example
 * Chronology.of('Minguo').date(LocalDate.of(2024, 3, 1)).toString(); // 'Minguo ROC 113-03-01'
 */
export abstract class Chronology {
  /**
   * By its ID, such as `ThaiBuddhist`, or its calendar type, such as `buddhist`.
   *
   * @throws DateTimeException for any other text.
   */
  static of(id: string): Chronology {
    if (HIJRAH_ALIASES.includes(checkString(id))) return HijrahChronology.INSTANCE;
    return all().find((one) => one.getId() === id || one.getCalendarType() === id) ?? unknown(id, all().map(String));
  }

  /**
   * The calendar that a locale names, as `ja-JP-u-ca-japanese` does. Without `ca` it is ISO, whatever the region.
   *
   * @throws DateTimeException if it names a calendar that is not here.
   */
  static ofLocale(locale: Locale): Chronology {
    const [publicPart] = tagOf(locale).split('-x-');
    const type = /-u(?:-\w{2,8})*?-ca-(\w{3,8}(?:-\w{3,8})*)/.exec(publicPart)?.[1] ?? 'iso';
    if (type === 'iso') return IsoChronology.INSTANCE;
    const types = all().map((one) => one.getCalendarType());
    return all()[types.indexOf(type)] ?? unknown(type, types);
  }

  /** The calendar of a value, or ISO if it has none. */
  static from(temporal: TemporalAccessor): Chronology {
    return chronologyOf(temporal);
  }

  /** A new set of the five calendars. */
  static getAvailableChronologies(): Set<Chronology> {
    return new Set(all());
  }

  /** js-joda's way to spell {@link getAvailableChronologies}. */
  static availableChronologies(): Set<Chronology> {
    return new Set(all());
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return !!typeNameOf(value)?.endsWith('Chronology');
  }
}
