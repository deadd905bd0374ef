// The open protocols of java.time, and the small interfaces through which an argument from a higher package does the work.
import type { PlainInstant, PlainLocalDateTime, PlainLocalTime, PlainZoneOffset } from './arithmetic/plain-values.js';
import type { Long } from './checks/arguments.js';
import type { Duration } from './duration.js';
import type { Instant } from './instant.js';
import type { Locale } from './intl/locale.js';
import type { ValueRange } from './value-range.js';

/** Read access to the fields of a date, a time or part of one. */
export interface TemporalAccessor {
  isSupported(field: TemporalField | null): boolean;
  range(field: TemporalField): ValueRange;
  get(field: TemporalField): number;
  getLong(field: TemporalField): number;
  query<R>(query: TemporalQuery<R>): R;
}

/** A value that is complete enough for arithmetic. */
export interface Temporal extends TemporalAccessor {
  isSupported(fieldOrUnit: TemporalField | TemporalUnit | null): boolean;
  with(adjuster: TemporalAdjuster): this;
  with(field: TemporalField, value: Long): this;
  plus(amount: TemporalAmount): this;
  plus(amount: Long, unit: TemporalUnit): this;
  minus(amount: TemporalAmount): this;
  minus(amount: Long, unit: TemporalUnit): this;
  until(end: Temporal, unit: TemporalUnit): number;
}

export interface TemporalField {
  getBaseUnit(): TemporalUnit;
  getRangeUnit(): TemporalUnit;
  range(): ValueRange;
  isDateBased(): boolean;
  isTimeBased(): boolean;
  isSupportedBy(temporal: TemporalAccessor): boolean;
  rangeRefinedBy(temporal: TemporalAccessor): ValueRange;
  getFrom(temporal: TemporalAccessor): number;
  adjustInto<T extends Temporal>(temporal: T, value: Long): T;
  /** Called while parsing. It may replace entries of `values` with simpler fields, or return a date or a time. */
  resolve?(
    values: Map<TemporalField, number>,
    partial: TemporalAccessor,
    style: { name(): string },
  ): TemporalAccessor | null;
}

export interface TemporalUnit {
  getDuration(): Duration;
  isDurationEstimated(): boolean;
  isDateBased(): boolean;
  isTimeBased(): boolean;
  isSupportedBy(temporal: Temporal): boolean;
  addTo<T extends Temporal>(temporal: T, amount: Long): T;
  between(start: Temporal, end: Temporal): number;
}

export interface TemporalAmount {
  get(unit: TemporalUnit): number;
  getUnits(): TemporalUnit[];
  addTo<T extends Temporal>(temporal: T): T;
  subtractFrom<T extends Temporal>(temporal: T): T;
}

/** An object with `adjustInto`, or a plain function. */
export type TemporalAdjuster<T extends Temporal = Temporal> =
  { adjustInto(temporal: T): Temporal } | ((temporal: T) => Temporal);

/** An object with `queryFrom`, or a plain function. */
export type TemporalQuery<R, T extends TemporalAccessor = TemporalAccessor> =
  { queryFrom(temporal: T): R } | ((temporal: T) => R);

/** A `ZoneId`, which makes values of type `Z`. */
export interface ZoneLike<Z = unknown> {
  /** @hidden */
  _offsetAt(instant: PlainInstant): PlainZoneOffset;
  /** @hidden */
  _atInstant(instant: PlainInstant): Z;
  /** @hidden */
  _atDateTime(dateTime: PlainLocalDateTime, preferred?: PlainZoneOffset, isStartOfDay?: boolean): Z;
}

/** A `ZoneOffset`, which makes times of type `T` and date-times of type `D`. */
export interface OffsetLike<T = unknown, D = unknown> {
  toPlain(): PlainZoneOffset;
  /** @hidden */
  _ofTime(time: PlainLocalTime): T;
  /** @hidden */
  _instantOf(dateTime: PlainLocalDateTime): Instant;
  /** @hidden */
  _ofDateTime(dateTime: PlainLocalDateTime): D;
}

/** A `DateTimeFormatter`. */
export interface Formatter {
  format(temporal: TemporalAccessor): string;
  parse<R>(text: string, query: TemporalQuery<R>): R;
}

/** A `TextStyle`. */
export interface NameStyle {
  /** @hidden */
  _nameOf(label: string, value: number | string, locale: Locale): string;
}

/** The packages above core add their types here, so that queries and `getChronology` have exact result types. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface KnownTypes {}

export type Known<Name extends string, Fallback = TemporalAccessor> =
  KnownTypes extends Record<Name, infer T> ? T : Fallback;
