import {
  EPOCH_DAY,
  INSTANT_SECONDS,
  Instant,
  Period,
  TemporalQueries,
  type Locale,
  type Long,
  type NameStyle,
  type OffsetLike,
  type PlainLocalDate,
  type Temporal,
  type TemporalAccessor,
  type TemporalField,
  type TimeSource,
  type ValueRange,
} from '@t/core';
import {
  asDate,
  cannotObtain,
  checkAccessor,
  checkAmount,
  checkKey,
  checkProtocol,
  checkType,
  DateTimeException,
  epochDayOf,
  hashString,
  intlPart,
  KEY,
  narrow,
  printDate,
  ROOT,
  tagOf,
  toNumber,
  typeNameOf,
  unsupported,
  Value,
  wrongClass,
  type Calendar,
  type CivilDate,
  type ConstructorKey,
  type EdgeSteps,
} from '@t/core/internal';
import { LocalDate, LocalDateTime, LocalTime } from '@t/local';
import type { ZoneId } from '@t/offset';
import { compareIds } from '@t/offset/internal';
import type { ChronoLocalDateTime } from '../chrono-local-date-time.js';
import type { ChronoLocalDate } from '../chrono-local-date.js';
import type { ChronoPeriod } from '../chrono-period.js';
import type { ChronoZonedDateTime } from '../chrono-zoned-date-time.js';
import type { AfterYear, Chronology, ResolverStyleLike } from '../chronology.js';
import { dateIn, dayOfYearFrom, type CalendarRules } from '../rules/days.js';
import { edgeStepsIn } from '../rules/edges.js';
import { outerRangeIn } from '../rules/fields.js';
import { ParsedValues } from '../rules/parsed-values.js';
import { joinEraAndYear, resolveInYear, splitProlepticMonth } from '../rules/resolve.js';
import { CalendarDateTime } from './calendar-date-time.js';
import type { CalendarEra } from './calendar-era.js';
import { CalendarPeriod } from './calendar-period.js';
import { CalendarZoned } from './calendar-zoned.js';
import { parsedIn, shownIn } from './formatter-fields.js';
import { choicesIn, lettersFor, localizedFormat, namesIn } from './formatter-words.js';

/** What the four calendars share. Each has twelve months, and makes dates of type `D` with eras of type `E`. */
export abstract class AbstractChronology<
  D extends ChronoLocalDate = ChronoLocalDate,
  E extends CalendarEra = CalendarEra,
>
  extends Value
  implements Chronology, CalendarRules, Calendar
{
  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _id: string,
    readonly _calendarType: string,
    readonly _years: readonly [first: number, last: number],
  ) {
    super();
    checkKey(key, this);
  }

  abstract _make(iso: LocalDate): D;
  abstract _rangeOf(label: string): ValueRange | null | undefined;
  abstract _civilOf(date: number): CivilDate;
  abstract _startOf(year: number, month: number): number;
  abstract _eraAt(date: number): E;
  abstract _yearOfEraAt(date: number): number;
  abstract _yearsOfEraAt(date: number): ValueRange;

  abstract isLeapYear(year: Long): boolean;
  abstract prolepticYear(era: E, yearOfEra: number): number;
  abstract eraOf(era: number): E;
  abstract eras(): E[];

  /** The other packages tell a calendar that is not ISO by this. */
  get _tCalendar(): this {
    return this;
  }

  get _shortensDays(): boolean {
    return false;
  }

  /** Whether the months have other names than ISO's. */
  get _hasOwnMonths(): boolean {
    return false;
  }

  _yearAround(date: number): [start: number, end: number] {
    const { year } = this._civilOf(date);
    return [this._startOf(year, 1), this._startOf(year, 13)];
  }

  /** The first day of a year of an era. */
  _startOfYear(era: E, yearOfEra: number): number {
    return dateIn(this, this.prolepticYear(era, yearOfEra), 1, 1);
  }

  _check(date: number): PlainLocalDate {
    const [first, last] = [this._startOf(this._years[0], 1), this._startOf(this._years[1], 13) - 1];
    if (date >= first && date <= last) return asDate(date);
    const day = LocalDate.ofEpochDay(date);
    throw new DateTimeException(`${day} is outside ${this}, which runs from ${printDate(first)} to ${printDate(last)}`);
  }

  _resolve(values: ParsedValues): number | undefined {
    if (values.holds(EPOCH_DAY)) return values.take(EPOCH_DAY, false);
    splitProlepticMonth(values);
    return this._resolveEra(values) ?? resolveInYear(values);
  }

  /** It gives a date only in a calendar whose eras decide more than the year. */
  _resolveEra(values: ParsedValues): number | undefined {
    return void joinEraAndYear(values);
  }

  _refuse(isoTypeName: string): never {
    const fix =
      isoTypeName === 'Period' ? "use the chronology's period(), or parts such as { months: 1 }" : 'set a field';
    throw new DateTimeException(`A ${isoTypeName} counts in ISO, not in ${this}: ${fix}`);
  }

  _takeStep<T extends Temporal>(temporal: T, step: EdgeSteps[keyof EdgeSteps], isoEdges: EdgeSteps): T {
    const edge = Object.entries(isoEdges).find(([, isoStep]) => isoStep === step)?.[0];
    const own = Object.entries(edgeStepsIn(this)).find(([name]) => name === edge)?.[1] ?? step;
    return temporal.with(EPOCH_DAY, own(asDate(temporal.getLong(EPOCH_DAY))));
  }

  _yearAtBase(label: string): number {
    const date = epochDayOf(2000, 1, 1);
    return label === 'YearOfEra' ? this._yearOfEraAt(date) : this._civilOf(date).year;
  }

  _show(temporal: TemporalAccessor, chronology: object | null): TemporalAccessor {
    return typeNameOf(chronology) === 'IsoChronology' ? (temporal._tIso ?? temporal) : shownIn(this, temporal);
  }

  _names(label: string, style: number, { locale }: { locale: string }): Record<number, string> | undefined {
    return namesIn(this, label, style, locale);
  }

  _choices(
    label: string,
    style: number,
    { locale, isStrict }: { locale: string; isStrict: boolean },
  ): [string, number][] | undefined {
    return choicesIn(this, label, style, locale, isStrict);
  }

  _format(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    return localizedFormat(this, locale, options);
  }

  _piece(partType: string, format: Intl.DateTimeFormat, locale: string): [string] | undefined {
    return lettersFor(this, partType, format, locale);
  }

  _parsed(
    fields: Map<TemporalField, Long>,
    style: { name(): string } | undefined,
    others: (date: number | undefined) => TemporalAccessor,
  ): TemporalAccessor {
    return parsedIn(this, fields, style, others);
  }

  getId(): string {
    return this._id;
  }

  /** js-joda's way to spell {@link getId}. */
  id(): string {
    return this._id;
  }

  getCalendarType(): string {
    return this._calendarType;
  }

  /** js-joda's way to spell {@link getCalendarType}. */
  calendarType(): string {
    return this._calendarType;
  }

  getDisplayName(style: NameStyle, locale: Locale): string {
    checkType(style, 'TextStyle');
    const tag = tagOf(locale);
    if (tag === ROOT) return this._id;
    // Unlike Intl's names, its format refuses a locale that it has no data for.
    const known = this._format(tag, {}).resolvedOptions().locale;
    return (
      new (intlPart('DisplayNames'))(known, { type: 'calendar', fallback: 'none' }).of(this._calendarType) ?? this._id
    );
  }

  /** js-joda's way to spell {@link getDisplayName}. */
  displayName(style: NameStyle, locale: Locale): string {
    return this.getDisplayName(style, locale);
  }

  date(temporal: TemporalAccessor): D;
  date(year: number, month: number, day: number): D;
  date(era: E, yearOfEra: number, month: number, day: number): D;
  date(first: TemporalAccessor | number, second?: number, third?: number, fourth?: number): D {
    if (second === undefined) return this._make(LocalDate.from(first as TemporalAccessor));
    if (fourth === undefined) return this.dateEpochDay(dateIn(this, checkAmount(first), second, third!));
    const date = dateIn(this, this.prolepticYear(first as E, second), third!, fourth);
    return this.dateEpochDay(this._inEra(first as E, date));
  }

  /** Only where eras start within a year can a month and a day lie outside theirs. */
  _inEra(_era: E, date: number): number {
    return date;
  }

  dateYearDay(year: number, dayOfYear: number): D;
  dateYearDay(era: E, yearOfEra: number, dayOfYear: number): D;
  dateYearDay(first: E | number, second: number, third?: number): D {
    if (third === undefined)
      return this.dateEpochDay(dayOfYearFrom(this, dateIn(this, checkAmount(first), 1, 1), second));
    const date = dayOfYearFrom(this, this._startOfYear(first as E, second), third);
    return this.dateEpochDay(this._inEra(first as E, date));
  }

  dateEpochDay(epochDay: Long): D {
    return this._make(LocalDate.ofEpochDay(epochDay));
  }

  dateNow(source?: TimeSource): D {
    return this._make(LocalDate.now(source));
  }

  localDateTime(temporal: TemporalAccessor): ChronoLocalDateTime<D> {
    return new CalendarDateTime<D>(KEY, this, LocalDateTime.from(temporal));
  }

  zonedDateTime(temporal: TemporalAccessor): ChronoZonedDateTime<D>;
  zonedDateTime(instant: Instant, zone: ZoneId): ChronoZonedDateTime<D>;
  zonedDateTime(temporal: TemporalAccessor, zone?: ZoneId): ChronoZonedDateTime<D> {
    if (zone !== undefined)
      return new CalendarZoned<D>(KEY, this, checkType(temporal as Instant, 'Instant').atZone(zone));
    // The value gives its zone, so that a program without zones ships none.
    const own =
      checkAccessor(temporal).query(TemporalQueries.zone()) ?? cannotObtain('ChronoZonedDateTime', temporal, 'zone');
    const source = temporal.isSupported(INSTANT_SECONDS) ? Instant.from(temporal) : LocalDateTime.from(temporal);
    return new CalendarZoned<D>(KEY, this, source.atZone(own));
  }

  epochSecond(year: number, ...rest: AfterYear): number;
  epochSecond(era: E, yearOfEra: number, ...rest: AfterYear): number;
  epochSecond(...parts: unknown[]): number {
    return toNumber(narrow(this._epochSecond(parts)), 'epochSecond');
  }

  /** As {@link epochSecond}, but exact at any size. */
  epochSecondBigInt(year: number, ...rest: AfterYear): bigint;
  /** The same, with the year given by its era and its number within that. */
  epochSecondBigInt(era: E, yearOfEra: number, ...rest: AfterYear): bigint;
  epochSecondBigInt(...parts: unknown[]): bigint {
    return this._epochSecond(parts);
  }

  _epochSecond(parts: unknown[]): bigint {
    const [month, day, hour, minute, second] = parts.slice(-6) as number[];
    const year =
      typeof parts[0] === 'object' ? this.prolepticYear(parts[0] as E, parts[1] as number) : (parts[0] as number);
    return this.date(year, month, day)
      .atTime(LocalTime.of(hour, minute, second))
      .toEpochSecondBigInt(parts.at(-1) as OffsetLike);
  }

  period(years: number, months: number, days: number): ChronoPeriod {
    return new CalendarPeriod(KEY, this, Period.of(years, months, days));
  }

  range(field: TemporalField): ValueRange {
    return this._rangeOf(`${checkType(field, 'ChronoField')}`) === null
      ? unsupported('field', field)
      : outerRangeIn(this, field);
  }

  resolveDate(values: Map<TemporalField, number>, style: ResolverStyleLike): D | null {
    const date = this._resolve(
      new ParsedValues(this, checkProtocol(values, 'has', 'a Map'), checkType(style, 'ResolverStyle')),
    );
    return date === undefined ? null : this.dateEpochDay(date);
  }

  compareTo(other: Chronology): number {
    return typeNameOf(other)?.endsWith('Chronology')
      ? compareIds(this._id, other.getId())
      : wrongClass('Chronology', other);
  }

  equals(other: unknown): boolean {
    return typeNameOf(other) === this._typeName;
  }

  hashCode(): number {
    return hashString(this._id);
  }

  toString(): string {
    return this._id;
  }
}
