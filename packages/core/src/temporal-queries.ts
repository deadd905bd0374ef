import { NANOS, type Unit } from './base/built-in-unit.js';
import { include } from './base/constants-by-name.js';
import { checkAccessor, hasField, isHolder, queryName } from './base/field-access.js';
import { isoChronology, type IsoCalendar } from './base/iso-calendar.js';
import { typeNameOf } from './checks/arguments.js';
import { DateTimeException } from './checks/exception-classes.js';
import type { Known, TemporalAccessor } from './protocols.js';
import { epochDayRule } from './rules/date-fields.js';
import type { FieldRule } from './rules/field-rule.js';
import * as parts from './rules/parts.js';
import { nanoOfDayRule, offsetSecondsRule } from './rules/time-fields.js';
import { DAYS, ERAS, MONTHS, YEARS } from './unit-constants.js';

/** A query that gives `null` for a value without the answer. */
export interface StandardQuery<R> {
  /** The answer for a value, or `null` if it has none. `temporal.query(query)` asks this. */
  queryFrom(temporal: TemporalAccessor): R | null;
}

type Getters = Partial<Record<'toLocalDate' | 'toLocalTime' | 'getOffset' | 'getZone' | 'getChronology', () => never>>;

/** The method is called by a function and not named in a string, so that the bundler plug-in sees the call. */
type Question = (temporal: Getters) => unknown;

const ask = <R>(temporal: TemporalAccessor, question: Question): R | null =>
  (question(checkAccessor(temporal) as Getters) as R | undefined) ?? null;

let beingAsked: TemporalAccessor | undefined;

/** As in the JDK, a user's own temporal answers in its `query`. That may hand the question back, which ends it. */
function askOwn<R>(temporal: TemporalAccessor, query: StandardQuery<R>): R | null {
  const outer = beingAsked;
  if (typeNameOf(temporal) || temporal === outer) return null;
  beingAsked = temporal;
  try {
    return temporal.query?.(query) ?? null;
  } finally {
    beingAsked = outer;
  }
}

/** Core cannot make the types of the packages above it, so the value must make them. */
function partQuery<R>(typeName: string, method: string, question: Question, rule: FieldRule): StandardQuery<R> {
  const query: StandardQuery<R> = {
    queryFrom(temporal) {
      if (temporal?._tIso) return query.queryFrom(temporal._tIso);
      const part = ask<R>(temporal, question) ?? (typeNameOf(temporal) === typeName ? (temporal as R) : null);
      if (part || method in temporal || !hasField(temporal, rule)) return part;
      throw new DateTimeException(
        `This query needs a ${method}() method on the temporal: add one, or use ${typeName}.from`,
      );
    },
  };
  include(queryName(rule), query);
  return query;
}

function finestUnitOf(held: number): Unit | null {
  if (held & parts.FRACTION) return NANOS;
  if (held & parts.WEEKDAY) return DAYS;
  // As in the JDK, a month with a day has none.
  if (held & parts.MONTH) return held & parts.DAY ? null : MONTHS;
  if (held & parts.YEAR_PART) return YEARS;
  return held & parts.ERA ? ERAS : null;
}

const localDate = /* @__PURE__ */ partQuery<Known<'LocalDate'>>(
  'LocalDate',
  'toLocalDate',
  (value) => value.toLocalDate?.(),
  epochDayRule,
);
const localTime = /* @__PURE__ */ partQuery<Known<'LocalTime'>>(
  'LocalTime',
  'toLocalTime',
  (value) => value.toLocalTime?.(),
  nanoOfDayRule,
);
const offset = /* @__PURE__ */ partQuery<Known<'ZoneOffset'>>(
  'ZoneOffset',
  'getOffset',
  (value) => value.getOffset?.(),
  offsetSecondsRule,
);
const zoneId: StandardQuery<Known<'ZoneId', object>> = {
  queryFrom: (temporal) => ask(temporal, (value) => value.getZone?.()) ?? askOwn(temporal, zoneId),
};
const zone: typeof zoneId = { queryFrom: (temporal) => temporal.query(zoneId) ?? temporal.query(offset) };

// @t:whole
const chronology: StandardQuery<Known<'Chronology', Known<'IsoChronology', IsoCalendar>>> = {
  queryFrom: (temporal) =>
    ask(temporal, (value) => value.getChronology?.()) ??
    (isHolder(temporal) && temporal._parts & (parts.YEAR_PART | parts.MONTH)
      ? isoChronology()
      : askOwn(temporal, chronology)),
};

const precision: StandardQuery<Unit> = {
  queryFrom(temporal) {
    const held = checkAccessor(temporal)._parts;
    if (held !== undefined) return finestUnitOf(held);
    if (temporal._tIso) return precision.queryFrom(temporal._tIso);
    return askOwn(temporal, precision);
  },
};

/** The standard queries. Each call returns the same object, so a temporal of your own can recognise it. */
export const TemporalQueries = {
  /** A query for the date of a value, which gives `null` without a whole date. */
  localDate: (): StandardQuery<Known<'LocalDate'>> => localDate,
  /** A query for the time of day, which gives `null` for a value without one, such as an `Instant`. */
  localTime: (): StandardQuery<Known<'LocalTime'>> => localTime,
  /** A query for the offset, which gives `null` for a local value or an `Instant`. */
  offset: (): StandardQuery<Known<'ZoneOffset'>> => offset,
  /** A query for the zone of a `ZonedDateTime`, which gives `null` for a value that has only an offset. */
  zoneId: (): StandardQuery<Known<'ZoneId', object>> => zoneId,
  /** A query for the zone or else the offset, which gives `null` for a value with neither. */
  zone: (): StandardQuery<Known<'ZoneId', object>> => zone,
  /** A query for the calendar, which gives `null` for a value with neither a year nor a month. */
  chronology: (): StandardQuery<Known<'Chronology', Known<'IsoChronology', IsoCalendar>>> => chronology,
  /** A query for the smallest unit that a value supports, such as `DAYS` for a date. */
  precision: (): StandardQuery<Unit> => precision,
};
