// A picker holds a `ZonedDateTime`, or while the text in its field is no date, an invalid `Date`. MUI needs such a value to
// report `invalidDate`, and passes it to any method of its adapter.
import { typeNameOf, wrongType } from '@t/core/internal';
import type { ZonedDateTime } from '@t/offset';

export const invalid = (): ZonedDateTime => new Date(NaN) as never;

export function isValid(value: ZonedDateTime | null): value is ZonedDateTime {
  if (typeNameOf(value) === 'ZonedDateTime') return true;
  if (value == null || (value instanceof Date && isNaN(+value))) return false;
  return wrongType('ZonedDateTime', value, ': use atStartOfDay or atZone');
}

/** Gives a method its answer for an invalid value. */
export const orElse =
  <Args extends unknown[], T>(otherwise: T, method: (value: ZonedDateTime, ...args: Args) => T) =>
  (value: ZonedDateTime, ...args: Args): T =>
    isValid(value) ? method(value, ...args) : otherwise;
