/**
 * Drizzle's PostgreSQL columns, each named after the class that it holds. They take a name and options as Drizzle's own
 * do, and have `.array()`.
 *
 * @module
 */
import type { Duration, Instant, Period } from '@t/core';
import type { DateRange, Interval, PeriodAndDuration } from '@t/extra';
import type { LocalDate, LocalDateTime, LocalTime } from '@t/local';
import type { OffsetTime } from '@t/offset';
import { customType, type ConvertCustomConfig, type PgCustomColumnBuilder } from 'drizzle-orm/pg-core';
import { cannotRead, read } from './postgres/read.js';
import { writeAs } from './postgres/serializers.js';
import type { SqlName } from './postgres/sql-types.js';
import type { WriteOptions } from './postgres/write.js';

export type { WriteOptions };

/** Drizzle's builder of a column that holds a `T`. */
export type ColumnBuilder<Name extends string, T> = PgCustomColumnBuilder<
  ConvertCustomConfig<Name, { data: T; driverData: unknown }>
>;

/** Makes a column, under the name of its key unless given one. */
export interface Column<T, Options = WriteOptions> {
  (options?: Options): ColumnBuilder<'', T>;
  <Name extends string>(name: Name, options?: Options): ColumnBuilder<Name, T>;
}

/** The server's own spelling, which drizzle-kit compares with. */
function sqlOf(name: SqlName, precision: number | undefined): string {
  const digits = precision === undefined ? '' : `(${precision})`;
  return name.endsWith('tz') ? `${name.slice(0, -2)}${digits} with time zone` : name + digits;
}

/** A column that holds only one part of an interval. */
interface Part<T> {
  readonly typeName: string;
  /** Undefined if the other part is not zero. */
  pick(both: PeriodAndDuration): T | undefined;
}

function columnOf<T, Options extends WriteOptions = WriteOptions>(name: SqlName, part?: Part<T>): Column<T, Options> {
  function fromDriver(given: unknown): T {
    // Drizzle passes on an array's nulls, even as text, and what PGlite's parsers have read already.
    if (given === null || given === 'NULL') return null as T;
    const value = typeof given === 'string' ? read(name, given) : given;
    if (!part) return value as T;
    return part.pick(value as PeriodAndDuration) ?? cannotRead(name, `${given}`, part.typeName);
  }
  // `toDriver` is not told a column's options, so each column has a type of its own.
  return ((first?: string | Options, second?: Options) => {
    const [columnName, options] = typeof first === 'string' ? [first, second] : ['', first];
    return customType<{ data: T; driverData: unknown }>({
      dataType: () => sqlOf(name, options?.precision),
      // A placeholder's null gets here too.
      toDriver: (value) => (value === null ? null : writeAs(name, value, options, part && [part.typeName])),
      fromDriver,
    })(columnName);
  }) as Column<T, Options>;
}

/** `date` */
export const localDate: Column<LocalDate, never> = /* @__PURE__ */ columnOf('date');
/** `time` */
export const localTime: Column<LocalTime> = /* @__PURE__ */ columnOf('time');
/** `time with time zone` */
export const offsetTime: Column<OffsetTime> = /* @__PURE__ */ columnOf('timetz');
/** `timestamp` */
export const localDateTime: Column<LocalDateTime> = /* @__PURE__ */ columnOf('timestamp');
/** `timestamp with time zone` */
export const instant: Column<Instant> = /* @__PURE__ */ columnOf('timestamptz');
/** `interval`, as its two parts. */
export const periodAndDuration: Column<PeriodAndDuration> = /* @__PURE__ */ columnOf('interval');
/** `interval`. One with a time is an error to read. */
export const period: Column<Period> = /* @__PURE__ */ columnOf('interval', {
  typeName: 'Period',
  pick: (both) => (both.duration.isZero() ? both.period : undefined),
});
/** `interval`. One with months or days, whose length varies, is an error to read. */
export const duration: Column<Duration> = /* @__PURE__ */ columnOf('interval', {
  typeName: 'Duration',
  pick: (both) => (both.period.isZero() ? both.duration : undefined),
});
/** `daterange` */
export const dateRange: Column<DateRange, never> = /* @__PURE__ */ columnOf('daterange');
/** `tstzrange`, for the class `Interval`. SQL's `interval` is {@link periodAndDuration}. */
export const interval: Column<Interval, Pick<WriteOptions, 'truncate'>> = /* @__PURE__ */ columnOf('tstzrange');
