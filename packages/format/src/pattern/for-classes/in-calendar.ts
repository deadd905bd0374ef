// Hands the fields of a date to a calendar of `@t/chrono`. Times, zones and instants are the same in every calendar.
import type { Long, PlainLocalDate, TemporalAccessor, TemporalField } from '@t/core';
import { checkType, type Calendar, type MaybeInCalendar } from '@t/core/internal';
import type { Resolution } from '../resolve/state.js';
import { fieldOf } from './field-links.js';

/** Checks a chronology, and gives undefined for ISO. */
export const calendarOf = (chronology: object): Calendar | undefined =>
  (chronology as MaybeInCalendar)?._tCalendar ?? void checkType(chronology, 'IsoChronology');

/** `finish` makes a result of the fields that are left. Without a style, the date is not resolved. */
export function parsedInCalendar(
  { _tCalendar, ...found }: Resolution,
  finish: (others: Resolution) => TemporalAccessor,
  style?: { name(): string },
): TemporalAccessor {
  const dateFields = new Map<TemporalField, Long>();
  for (const [rule] of found.values.entries())
    if (fieldOf(rule).isDateBased()) dateFields.set(fieldOf(rule), found.values.take(rule)!);
  return _tCalendar!._parsed(dateFields, style, (date) => finish({ ...found, date: date as PlainLocalDate }));
}
