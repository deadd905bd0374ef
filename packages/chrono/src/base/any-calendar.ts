// Arguments that may be of any calendar, ISO included, and of any copy of the packages.
import type { TemporalAccessor } from '@t/core';
import { checkAccessor, typeNameOf, wrongClass, type MaybeInCalendar } from '@t/core/internal';
import { IsoChronology } from '@t/local';
import type { Chronology } from '../chronology.js';

export const isoOf = (value: unknown): unknown => (value as MaybeInCalendar)?._tIso ?? value;

/** Whether a value is of an ISO type, or is its like in another calendar. */
export const isKind = (value: unknown, isoTypeName: string): boolean => typeNameOf(isoOf(value)) === isoTypeName;

export function checkKind(value: unknown, isoTypeName: string): void {
  if (!isKind(value, isoTypeName)) wrongClass(`Chrono${isoTypeName}`, value);
}

export const chronologyOf = (temporal: TemporalAccessor): Chronology =>
  (checkAccessor(temporal)._tCalendar as Chronology | undefined) ?? IsoChronology.INSTANCE;

export const idOf = (value: unknown): string => (value as MaybeInCalendar)._tCalendar?.getId() ?? 'ISO';

export function timeLineOrder<T extends { isBefore(other: T): boolean; isAfter(other: T): boolean }>(
  a: T,
  b: T,
): number {
  if (a.isBefore(b)) return -1;
  return a.isAfter(b) ? 1 : 0;
}
