import { NANOS, type Unit } from './base/built-in-unit.js';
import { include, included } from './base/constants-by-name.js';
import { checkAccessor, hasField, isHolder, queryName } from './base/field-access.js';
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
  queryFrom(temporal: TemporalAccessor): R | null;
}

function ask<R>(temporal: TemporalAccessor, method: string): R | null {
  return (checkAccessor(temporal) as unknown as Record<string, (() => R) | undefined>)[method]?.() ?? null;
}

/** Core cannot make the types of the packages above it, so the value must make them. */
function partQuery<R>(typeName: string, method: string, rule: FieldRule): StandardQuery<R> {
  const query: StandardQuery<R> = {
    queryFrom(temporal) {
      const part = typeNameOf(temporal) === typeName ? (temporal as R) : ask<R>(temporal, method);
      if (part || method in temporal || !hasField(temporal, rule)) return part;
      throw new DateTimeException(
        `This query needs a ${method}() method on the temporal: add one, or use ${typeName}.from`,
      );
    },
  };
  include(queryName(rule), query);
  return query;
}

const PRECISIONS: [number, Unit][] = [
  [parts.FRACTION, NANOS],
  [parts.WEEKDAY, DAYS],
  [parts.MONTH, MONTHS],
  [parts.YEAR, YEARS],
  [parts.ERA, ERAS],
];

const localDate = /* @__PURE__ */ partQuery<Known<'LocalDate'>>('LocalDate', 'toLocalDate', epochDayRule);
const localTime = /* @__PURE__ */ partQuery<Known<'LocalTime'>>('LocalTime', 'toLocalTime', nanoOfDayRule);
const offset = /* @__PURE__ */ partQuery<Known<'ZoneOffset'>>('ZoneOffset', 'getOffset', offsetSecondsRule);
const zoneId: StandardQuery<Known<'ZoneId', object>> = { queryFrom: (temporal) => ask(temporal, 'getZone') };
const zone: typeof zoneId = { queryFrom: (temporal) => temporal.query(zoneId) ?? temporal.query(offset) };

const chronology: StandardQuery<Known<'IsoChronology', object>> = {
  queryFrom: (temporal) =>
    ask(temporal, 'getChronology') ??
    (isHolder(temporal) && temporal._parts & (parts.YEAR | parts.MONTH) ? included('ISO') : null),
};

const precision: StandardQuery<Unit> = {
  queryFrom(temporal) {
    if (!isHolder(temporal) || typeNameOf(temporal) === 'MonthDay') return null;
    return PRECISIONS.find(([part]) => temporal._parts & part)?.[1] ?? null;
  },
};

/** The standard queries. Each call returns the same object, so a temporal of your own can recognise it. */
export const TemporalQueries = {
  localDate: (): StandardQuery<Known<'LocalDate'>> => localDate,
  localTime: (): StandardQuery<Known<'LocalTime'>> => localTime,
  offset: (): StandardQuery<Known<'ZoneOffset'>> => offset,
  /** The zone of a `ZonedDateTime` only. */
  zoneId: (): StandardQuery<Known<'ZoneId', object>> => zoneId,
  /** The zone, or else the offset. */
  zone: (): StandardQuery<Known<'ZoneId', object>> => zone,
  chronology: (): StandardQuery<Known<'IsoChronology', object>> => chronology,
  /** The smallest unit that the value supports. */
  precision: (): StandardQuery<Unit> => precision,
};
