import {
  Period,
  type Instant,
  type Known,
  type Locale,
  type Long,
  type NameStyle,
  type OffsetLike,
  type TemporalAccessor,
  type TemporalField,
  type TimeSource,
  type ValueRange,
  type ZoneLike,
} from '@t/core';
import {
  cannotObtain,
  checkAccessor,
  checkAmount,
  checkKey,
  checkProtocol,
  checkType,
  checkZone,
  include,
  isLeap,
  KEY,
  remainder,
  typeNameOf,
  Value,
  type ConstructorKey,
} from '@t/core/internal';
import { IsoEra } from './iso-era.js';
import { LocalDateTime } from './local-date-time.js';
import { LocalDate } from './local-date.js';

/** The ISO calendar, the only one here. It is what `getChronology` returns. */
export class IsoChronology extends Value {
  static readonly INSTANCE: IsoChronology = new IsoChronology(KEY);

  /** @hidden */
  constructor(key: ConstructorKey) {
    super();
    checkKey(key, this);
    include('ISO', this);
  }

  /** @hidden */
  get _typeName(): 'IsoChronology' {
    return 'IsoChronology';
  }

  getId(): string {
    return 'ISO';
  }

  id(): string {
    return 'ISO';
  }

  getCalendarType(): string {
    return 'iso8601';
  }

  calendarType(): string {
    return 'iso8601';
  }

  getDisplayName(style: NameStyle, locale: Locale): string {
    return checkProtocol(style, '_nameOf', 'TextStyle')._nameOf(this._typeName, 0, locale);
  }

  displayName(style: NameStyle, locale: Locale): string {
    return this.getDisplayName(style, locale);
  }

  date(temporal: TemporalAccessor): LocalDate;
  date(year: number, month: number, day: number): LocalDate;
  date(era: IsoEra, yearOfEra: number, month: number, day: number): LocalDate;
  date(first: TemporalAccessor | number, second?: number, third?: number, fourth?: number): LocalDate {
    if (second === undefined) return LocalDate.from(first as TemporalAccessor);
    return fourth === undefined
      ? LocalDate.of(checkAmount(first), second, third!)
      : LocalDate.of(this.prolepticYear(first as IsoEra, second), third!, fourth);
  }

  dateYearDay(year: number, dayOfYear: number): LocalDate;
  dateYearDay(era: IsoEra, yearOfEra: number, dayOfYear: number): LocalDate;
  dateYearDay(first: IsoEra | number, second: number, third?: number): LocalDate {
    return third === undefined
      ? LocalDate.ofYearDay(checkAmount(first), second)
      : LocalDate.ofYearDay(this.prolepticYear(checkType(first, 'IsoEra'), second), third);
  }

  dateEpochDay(epochDay: Long): LocalDate {
    return LocalDate.ofEpochDay(epochDay);
  }

  dateNow(source?: TimeSource): LocalDate {
    return LocalDate.now(source);
  }

  localDateTime(temporal: TemporalAccessor): LocalDateTime {
    return LocalDateTime.from(temporal);
  }

  zonedDateTime(temporal: TemporalAccessor): Known<'ZonedDateTime'>;
  zonedDateTime<Z>(instant: Instant, zone: ZoneLike<Z>): Z;
  zonedDateTime(temporal: TemporalAccessor, zone?: ZoneLike): unknown {
    if (zone !== undefined) return checkZone(zone)._atInstant(checkType(temporal as Instant, 'Instant'));
    if (typeNameOf(checkAccessor(temporal)) === 'ZonedDateTime') return temporal;
    return (
      (temporal as { toZonedDateTime?(): unknown }).toZonedDateTime?.() ??
      cannotObtain('ZonedDateTime', temporal, 'zone')
    );
  }

  epochSecond(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    offset: OffsetLike,
  ): number {
    return LocalDateTime.of(year, month, day, hour, minute, second).toEpochSecond(offset);
  }

  period(years: number, months: number, days: number): Period {
    return Period.of(years, months, days);
  }

  isLeapYear(year: Long): boolean {
    return isLeap(remainder(year, 400));
  }

  prolepticYear(era: IsoEra, yearOfEra: number): number {
    return checkType(era, 'IsoEra').plain ? checkAmount(yearOfEra) : 1 - checkAmount(yearOfEra);
  }

  eraOf(era: number): IsoEra {
    return IsoEra.of(era);
  }

  eras(): IsoEra[] {
    return IsoEra.values();
  }

  range(field: TemporalField): ValueRange {
    return checkType(field, 'ChronoField').range();
  }

  /** Combines parsed fields into a date, and takes those it used out of `values`. `style` is a `ResolverStyle` of `@t/format`. */
  resolveDate(
    values: Map<TemporalField, number>,
    style: { _resolveDate(values: Map<TemporalField, number>): number | undefined },
  ): LocalDate | null {
    const date = checkProtocol(style, '_resolveDate', 'ResolverStyle')._resolveDate(values);
    return date === undefined ? null : LocalDate.ofEpochDay(date);
  }

  compareTo(other: IsoChronology): number {
    checkType(other, this._typeName);
    return 0;
  }

  equals(other: unknown): boolean {
    return typeNameOf(other) === this._typeName;
  }

  /** There is only one chronology, so any constant will do. */
  hashCode(): number {
    return 0;
  }

  toString(): string {
    return 'ISO';
  }
}
