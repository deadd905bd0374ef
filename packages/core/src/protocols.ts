// The open protocols of java.time, and the small interfaces through which an argument from a higher package does the work.
import type { PlainInstant, PlainLocalDateTime, PlainLocalTime, PlainZoneOffset } from './arithmetic/plain-values.js';
import type { Calendar } from './calendar-protocol.js';
import type { Long } from './checks/arguments.js';
import type { Duration } from './duration.js';
import type { Instant } from './instant.js';
import type { Locale } from './intl/locale.js';
import type { ValueRange } from './value-range.js';

/** Read access to the fields of a date, a time or part of one. */
export interface TemporalAccessor {
  /** Only a value of `@t/chrono` has one. */
  readonly _tCalendar?: Calendar;
  /** For such a value, the same in the ISO calendar. */
  readonly _tIso?: TemporalAccessor;
  /** Whether the value has a field, so that `get` does not throw for it. `null` gives false. */
  isSupported(field: TemporalField | null): boolean;
  /**
   * The numbers that a field can have in this value, such as `1 - 29` for the day in February 2024.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   */
  range(field: TemporalField): ValueRange;
  /**
   * Reads a field, such as `DAY_OF_YEAR`.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field, or the field can exceed 32 bits and so needs
   * `getLong`.
   */
  get(field: TemporalField): number;
  /**
   * Reads any field, also one that can exceed 32 bits, such as `EPOCH_DAY`.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   */
  getLong(field: TemporalField): number;
  /** Calls a function with this value, or one of `TemporalQueries`, and returns its answer. */
  query<R>(query: TemporalQuery<R>): R;
}

/** A value that is complete enough for arithmetic. */
export interface Temporal extends TemporalAccessor {
  /** Whether the value has a field, or can count in a unit. `null` gives false. */
  isSupported(fieldOrUnit: TemporalField | TemporalUnit | null): boolean;
  /**
   * A copy that an adjuster has changed: one of `TemporalAdjusters`, a value such as a `LocalTime` that sets its own
   * part, or a function.
   */
  with(adjuster: TemporalAdjuster): this;
  /**
   * A copy with one field set. Setting a year or a month turns a day that it lacks into its last.
   *
   * @throws DateTimeException if the number is out of range, or the value lacks the field.
   */
  with(field: TemporalField, value: Long): this;
  /**
   * Later by a `Period`, which goes by the calendar, or by a `Duration`, which is elapsed time. A day that the month
   * lacks becomes its last.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot take the amount, as a date cannot take a `Duration`.
   */
  plus(amount: TemporalAmount): this;
  /**
   * Later by a count of a unit. From `DAYS` up it goes by the calendar, and below that by elapsed time.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot count in the unit, as a date cannot in `HOURS`.
   */
  plus(amount: Long, unit: TemporalUnit): this;
  /**
   * Earlier by a `Period`, which goes by the calendar, or by a `Duration`, which is elapsed time. A day that the month
   * lacks becomes its last.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot take the amount, as a date cannot take a `Duration`.
   */
  minus(amount: TemporalAmount): this;
  /**
   * Earlier by a count of a unit. From `DAYS` up it goes by the calendar, and below that by elapsed time.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot count in the unit, as a date cannot in `HOURS`.
   */
  minus(amount: Long, unit: TemporalUnit): this;
  /**
   * Complete units to `end`, negative if that is earlier. `end` is first converted to this type.
   *
   * @throws UnsupportedTemporalTypeException if the type cannot count in the unit, as a date cannot in `HOURS`.
   */
  until(end: Temporal, unit: TemporalUnit): number;
}

/** A part of a date or time, such as the day of the month. Implement it for a field of your own. */
export interface TemporalField {
  /** The unit that the field counts: `DAYS` for the day of the month. */
  getBaseUnit(): TemporalUnit;
  /** The unit within which the field counts: `MONTHS` for the day of the month. */
  getRangeUnit(): TemporalUnit;
  /** The values that the field can have on any date, such as `1 - 28/31`. For one date, use `rangeRefinedBy`. */
  range(): ValueRange;
  /** Whether a date alone gives the field. */
  isDateBased(): boolean;
  /** Whether a time of day alone gives the field. */
  isTimeBased(): boolean;
  /** Whether a value has the parts that the field needs. `temporal.isSupported(field)` asks this. */
  isSupportedBy(temporal: TemporalAccessor): boolean;
  /**
   * The values that the field can have in one value, such as `1 - 29` in February 2024. `temporal.range(field)` asks
   * this.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   */
  rangeRefinedBy(temporal: TemporalAccessor): ValueRange;
  /**
   * Reads the field of a value. `temporal.getLong(field)` asks this.
   *
   * @throws UnsupportedTemporalTypeException if the value lacks the field.
   */
  getFrom(temporal: TemporalAccessor): number;
  /**
   * A copy of a value with the field set. `temporal.with(field, value)` asks this.
   *
   * @throws DateTimeException if the number is out of range, or the value lacks the field.
   */
  adjustInto<T extends Temporal>(temporal: T, value: Long): T;
  /** Called while parsing. It may replace entries of `values` with simpler fields, or return a date or a time. */
  resolve?(
    values: Map<TemporalField, number>,
    partial: TemporalAccessor,
    style: { name(): string },
  ): TemporalAccessor | null;
}

/** A step of time, such as a day. Implement it for a unit of your own. */
export interface TemporalUnit {
  /** The length of one unit: exact for units of time, and for the others an average over 400 years. */
  getDuration(): Duration;
  /** Whether the length varies. It does from `DAYS` up, since a day in a zone may have 23 or 25 hours. */
  isDurationEstimated(): boolean;
  /** Whether it is a day or whole days. `FOREVER` is neither this nor a unit of time. */
  isDateBased(): boolean;
  /** Whether it is a part of a day, as the units up to `HALF_DAYS` are. */
  isTimeBased(): boolean;
  /** Whether the unit can be added to a value. `temporal.isSupported(unit)` asks this. */
  isSupportedBy(temporal: Temporal): boolean;
  /**
   * The same as `temporal.plus(amount, unit)`.
   *
   * @throws UnsupportedTemporalTypeException if the value does not support the unit.
   */
  addTo<T extends Temporal>(temporal: T, amount: Long): T;
  /**
   * Complete units from `start` to `end`, negative if `end` is earlier. `end` is first converted to the type of
   * `start`.
   *
   * @throws UnsupportedTemporalTypeException if that type does not support the unit.
   */
  between(start: Temporal, end: Temporal): number;
}

/** A length of time, such as a `Duration` or a `Period`. Implement it for one of your own. */
export interface TemporalAmount {
  /**
   * The part for one of the units that the amount lists. It converts nothing.
   *
   * @throws UnsupportedTemporalTypeException for any other unit.
   */
  get(unit: TemporalUnit): number;
  /** The units of the parts that make up the amount, from the longest to the shortest. */
  getUnits(): TemporalUnit[];
  /** A copy of a value with the amount added. `temporal.plus(amount)` asks this. */
  addTo<T extends Temporal>(temporal: T): T;
  /** A copy of a value with the amount taken away. `temporal.minus(amount)` asks this. */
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
  _offsetAt(instant: PlainInstant): PlainZoneOffset;
  /** @hidden */
  _atInstant(instant: PlainInstant): Z;
  _atDateTime(dateTime: PlainLocalDateTime, preferred?: PlainZoneOffset, isStartOfDay?: boolean): Z;
}

/** A `ZoneOffset`, which makes times of type `T` and date-times of type `D`. */
export interface OffsetLike<T = unknown, D = unknown> {
  /** The seconds ahead of UTC, within ±64,800. */
  toPlain(): PlainZoneOffset;
  /**
   * The published types keep this member alone, and infer `T` and `D` from it.
   *
   * @hidden
   */
  _atInstant(instant: PlainInstant): { toOffsetDateTime(): D & { toOffsetTime(): T } };
  _ofTime(time: PlainLocalTime): T;
  _instantOf(dateTime: PlainLocalDateTime): Instant;
  _ofDateTime(dateTime: PlainLocalDateTime): D;
}

/** A `DateTimeFormatter`. */
export interface Formatter {
  /**
   * The text of a value.
   *
   * @throws DateTimeException if the value lacks a field of the format.
   */
  format(temporal: TemporalAccessor): string;
  /**
   * Reads the whole text and gives it to a query, such as `LocalDate.from`.
   *
   * @throws DateTimeParseException whatever the cause, with the index.
   */
  parse<R>(text: string, query: TemporalQuery<R>): R;
}

/** A number is passed over, since `texts.map(LocalDate.parse)` gives an index in the place of the formatter. */
export type FormatterOrIndex = Formatter | number;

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
