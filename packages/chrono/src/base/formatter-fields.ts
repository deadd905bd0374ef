// The fields that `DateTimeFormatter` prints in a calendar, and what becomes of those that it reads.
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  EPOCH_DAY,
  ERA,
  MONTH_OF_YEAR,
  YEAR,
  type Long,
  type TemporalAccessor,
  type TemporalField,
} from '@t/core';
import { checkAccessor, DateTimeException, typeNameOf } from '@t/core/internal';
import { LocalTime } from '@t/local';
import { conflict, ParsedValues } from '../rules/parsed-values.js';
import { resolveOther } from '../rules/resolve-others.js';
import type { AbstractChronology } from './abstract-chronology.js';
import { CalendarFields } from './calendar-fields.js';

/** More rounds than any honest chain of fields needs. */
const MAX_ROUNDS = 50;

export function shownIn(calendar: AbstractChronology, temporal: TemporalAccessor): TemporalAccessor {
  if (typeNameOf(temporal) === 'Parsed' && calendar.equals(temporal._tCalendar)) return temporal;
  const isPartOfDate =
    !checkAccessor(temporal).isSupported(EPOCH_DAY) &&
    [ERA, YEAR, MONTH_OF_YEAR, DAY_OF_MONTH, DAY_OF_WEEK].some((field) => temporal.isSupported(field));
  if (isPartOfDate) throw new DateTimeException(`Cannot show ${temporal} in ${calendar}: it has no whole date`);
  return new CalendarFields(calendar, temporal._tIso ?? temporal);
}

function resolveDate(
  calendar: AbstractChronology,
  fields: Map<TemporalField, Long>,
  style: { name(): string },
): number | undefined {
  const values = new ParsedValues(calendar, fields, style);
  // A user's field may ask this for the calendar, and for the other fields of the date.
  const partial = new CalendarFields(calendar, LocalTime.MIDNIGHT, fields);
  let date: number | undefined;
  function settle(found: number | undefined): void {
    if (found !== undefined && (date ??= calendar._check(found)) !== found)
      conflict('the date', calendar.dateEpochDay(date), calendar.dateEpochDay(found));
  }
  for (let round = 0; round < MAX_ROUNDS; round++) {
    settle(calendar._resolve(values));
    const before = [...fields.keys()];
    for (const field of before) if (fields.has(field)) settle(resolveOther(values, field, partial, style));
    // As in the JDK, only a field that has been replaced calls for another round.
    if (before.every((field) => fields.has(field))) break;
  }
  return date;
}

/** Takes out the fields that the date has, which must agree with it. */
function crossCheck(fields: Map<TemporalField, Long>, date: TemporalAccessor): void {
  for (const [field, value] of fields) {
    if (!date.isSupported(field)) continue;
    if (date.getLong(field) !== value) conflict(field, value, date.getLong(field));
    fields.delete(field);
  }
}

export function parsedIn(
  calendar: AbstractChronology,
  fields: Map<TemporalField, Long>,
  style: { name(): string } | undefined,
  others: (date: number | undefined) => TemporalAccessor,
): TemporalAccessor {
  const date = style && resolveDate(calendar, fields, style);
  const parsed = new CalendarFields(calendar, others(date), fields);
  // 24:00 has moved the result to the next day, and without a date of its own the text may have given an instant.
  const written = date ?? parsed._day;
  if (written !== undefined) crossCheck(fields, calendar.dateEpochDay(written));
  return parsed;
}
