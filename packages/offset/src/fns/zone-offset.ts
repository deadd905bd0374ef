/**
 * Functions on an offset from UTC, which is its seconds, within ±18 hours.
 *
 * @example
 * toString(of('+0530')); // '+05:30'
 * @module
 */
import type { PlainZoneOffset as ZoneOffset } from '@t/core';
import {
  checkOffset as check,
  checkRange,
  checkString,
  compare,
  DateTimeException,
  MAX_OFFSET_SECONDS,
  printOffset,
  quote,
} from '@t/core/internal';

export type { PlainZoneOffset as ZoneOffset } from '@t/core';

/** The offset zero, which is written `Z`. */
export const UTC = 0 as ZoneOffset;
/** -18:00. */
export const MIN = -MAX_OFFSET_SECONDS as ZoneOffset;
/** +18:00. */
export const MAX = MAX_OFFSET_SECONDS as ZoneOffset;

/**
 * Reads `Z`, `+h`, `+hh`, `+hh:mm`, `+hhmm`, `+hh:mm:ss` or `+hhmmss`, and the same with a minus.
 *
 * @throws DateTimeException for any other text, or beyond ±18:00.
 */
export function of(id: string): ZoneOffset {
  const match = /^(?:Z|[+-](\d(?:\d|$))(?:(:?)([0-5]\d)(?:\2([0-5]\d))?)?)$/.exec(checkString(id));
  if (!match) throw new DateTimeException(`Expected an offset such as +01:00, got ${quote(id)}`);
  const [, hours = 0, , minutes = 0, seconds = 0] = match;
  return check((id[0] === '-' ? -1 : 1) * (+hours * 3600 + +minutes * 60 + +seconds));
}

/**
 * Whole hours ahead of UTC, so negative in the Americas.
 *
 * @throws DateTimeException beyond ±18:00.
 */
export const ofHours = (hours: number): ZoneOffset => ofHoursMinutesSeconds(hours, 0, 0);

/**
 * Both parts carry the sign, so -03:30 is `-3, -30`.
 *
 * @throws DateTimeException if the parts differ in sign, or beyond ±18:00.
 * @example
 * toString(ofHoursMinutes(-3, -30)); // '-03:30'
 */
export const ofHoursMinutes = (hours: number, minutes: number): ZoneOffset => ofHoursMinutesSeconds(hours, minutes, 0);

/**
 * Each part carries the sign, so -03:30 is `-3, -30, 0`.
 *
 * @throws DateTimeException if the parts differ in sign, or beyond ±18:00.
 */
export function ofHoursMinutesSeconds(hours: number, minutes: number, seconds: number): ZoneOffset {
  const parts = [
    checkRange(hours, 'offset hours', -18, 18) * 3600,
    checkRange(minutes, 'offset minutes', -59, 59) * 60,
    checkRange(seconds, 'offset seconds', -59, 59),
  ];
  if (Math.min(...parts) * Math.max(...parts) < 0)
    throw new DateTimeException(`The parts of an offset must have one sign, got ${hours}, ${minutes} and ${seconds}`);
  return check(parts[0] + parts[1] + parts[2]);
}

/**
 * Seconds ahead of UTC.
 *
 * @throws DateTimeException beyond ±18:00.
 */
export const ofTotalSeconds = (seconds: number): ZoneOffset => check(seconds);

/** Seconds ahead of UTC, within ±64,800. `Date`'s `getTimezoneOffset` has minutes and the other sign. */
export const getTotalSeconds = (offset: ZoneOffset): number => check(offset);

/** `Z` for UTC, or else `+hh:mm`, with `:ss` if there are seconds. */
export const getId = (offset: ZoneOffset): string => toString(offset);

/** -1, 0 or 1 with the east first, as its clocks reach any time of day first. So +02:00 comes before +01:00. */
export const compareTo = (offset: ZoneOffset, other: ZoneOffset): number => compare(check(other), check(offset));

/** Whether both are the same offset. `===` gives the same, without checking the values. */
export const equals = (offset: ZoneOffset, other: ZoneOffset): boolean => check(offset) === check(other);

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (offset: ZoneOffset): number => check(offset);

/** The same as `getId`: `Z` for UTC, or else such as `+01:00`. */
export const toString = (offset: ZoneOffset): string => printOffset(check(offset));
