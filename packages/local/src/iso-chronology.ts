import {
  Period,
  type Instant,
  type Known,
  type Long,
  type OffsetLike,
  type TemporalAccessor,
  type TemporalField,
  type TimeSource,
  type ZoneLike,
} from '@t/core';
import {
  cannotObtain,
  checkAccessor,
  checkAmount,
  checkKey,
  checkType,
  checkZone,
  include,
  IsoCalendar,
  KEY,
  typeNameOf,
  type ConstructorKey,
} from '@t/core/internal';
import { IsoEra } from './iso-era.js';
import { LocalDateTime } from './local-date-time.js';
import { LocalDate } from './local-date.js';

/** The ISO calendar, which `getChronology` returns. The others are in `@t/chrono`. */
export class IsoChronology extends IsoCalendar {
  static readonly INSTANCE: IsoChronology = new IsoChronology(KEY);

  /** @hidden */
  constructor(key: ConstructorKey) {
    super();
    checkKey(key, this);
    include('ISO', this);
  }

  /**
   * The same as `LocalDate.from`.
   *
   * @throws DateTimeException if the value has no whole date.
   */
  date(temporal: TemporalAccessor): LocalDate;
  /**
   * The same as `LocalDate.of`.
   *
   * @throws DateTimeException if the date does not exist.
   */
  date(year: number, month: number, day: number): LocalDate;
  /**
   * A date by its era and its year within that, so year 1 of BCE is year 0.
   *
   * @throws DateTimeException if the date does not exist.
   */
  date(era: IsoEra, yearOfEra: number, month: number, day: number): LocalDate;
  date(first: TemporalAccessor | number, second?: number, third?: number, fourth?: number): LocalDate {
    if (second === undefined) return LocalDate.from(first as TemporalAccessor);
    return fourth === undefined
      ? LocalDate.of(first as number, second, third!)
      : LocalDate.of(this.prolepticYear(first as IsoEra, second), third!, fourth);
  }

  /**
   * The same as `LocalDate.ofYearDay`.
   *
   * @throws DateTimeException if the year has no such day.
   */
  dateYearDay(year: number, dayOfYear: number): LocalDate;
  /**
   * A day of the year, from 1, with the year given by its era and its number within that.
   *
   * @throws DateTimeException if the year has no such day.
   */
  dateYearDay(era: IsoEra, yearOfEra: number, dayOfYear: number): LocalDate;
  dateYearDay(first: IsoEra | number, second: number, third?: number): LocalDate {
    return third === undefined
      ? LocalDate.ofYearDay(first as number, second)
      : LocalDate.ofYearDay(this.prolepticYear(first as IsoEra, second), third);
  }

  /** The same as `LocalDate.ofEpochDay`: from the days since 1970-01-01. */
  dateEpochDay(epochDay: Long): LocalDate {
    return LocalDate.ofEpochDay(epochDay);
  }

  /** The same as `LocalDate.now`: today in the host's zone, unless given a `ZoneId` or a `Clock`. */
  dateNow(source?: TimeSource): LocalDate {
    return LocalDate.now(source);
  }

  /**
   * The same as `LocalDateTime.from`.
   *
   * @throws DateTimeException if the value lacks a date or a time.
   */
  localDateTime(temporal: TemporalAccessor): LocalDateTime {
    return LocalDateTime.from(temporal);
  }

  /**
   * A value with a zone or an offset as a `ZonedDateTime`.
   *
   * @throws DateTimeException if it has neither.
   */
  zonedDateTime(temporal: TemporalAccessor): Known<'ZonedDateTime'>;
  /** The same as `instant.atZone(zone)`. */
  zonedDateTime<Z>(instant: Instant, zone: ZoneLike<Z>): Z;
  zonedDateTime(temporal: TemporalAccessor, zone?: ZoneLike): unknown {
    if (zone !== undefined) return checkZone(zone)._atInstant(checkType(temporal as Instant, 'Instant'));
    if (typeNameOf(checkAccessor(temporal)) === 'ZonedDateTime') return temporal;
    return (
      (temporal as { toZonedDateTime?(): unknown }).toZonedDateTime?.() ??
      cannotObtain('ZonedDateTime', temporal, 'zone')
    );
  }

  /**
   * The Unix timestamp of a date and a time at an offset.
   *
   * @throws DateTimeException if a part is out of range.
   */
  epochSecond(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    offset: OffsetLike,
  ): number;
  /**
   * The same, with the year given by its era and its number within that.
   *
   * @throws DateTimeException if a part is out of range.
   */
  epochSecond(
    era: IsoEra,
    yearOfEra: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    offset: OffsetLike,
  ): number;
  epochSecond(...parts: unknown[]): number {
    const [hour, minute, second, offset] = parts.splice(-4) as [number, number, number, OffsetLike];
    return this.date(...(parts as [number, number, number]))
      .atTime(hour, minute, second)
      .toEpochSecond(offset);
  }

  /** The same as `Period.of`, so nothing carries from one part to another. */
  period(years: number, months: number, days: number): Period {
    return Period.of(years, months, days);
  }

  /** The signed year for a year of an era: 1 BCE is 0, and 2 BCE is -1. */
  prolepticYear(era: IsoEra, yearOfEra: number): number {
    return checkType(era, 'IsoEra').plain ? checkAmount(yearOfEra) : 1 - checkAmount(yearOfEra);
  }

  /**
   * BCE for 0 and CE for 1.
   *
   * @throws DateTimeException for any other number.
   */
  eraOf(era: number): IsoEra {
    return IsoEra.of(era);
  }

  /** A new array of BCE and then CE. */
  eras(): IsoEra[] {
    return IsoEra.values();
  }

  /** Combines parsed fields into a date, and takes those it used out of `values`. `style` is a `ResolverStyle` of `@t/format`. */
  resolveDate(
    values: Map<TemporalField, number>,
    style: { _resolveDate(values: Map<TemporalField, number>): number | undefined },
  ): LocalDate | null {
    const date = checkType(style, 'ResolverStyle')._resolveDate(values);
    return date === undefined ? null : LocalDate.ofEpochDay(date);
  }
}
