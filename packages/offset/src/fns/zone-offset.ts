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

export const UTC = 0 as ZoneOffset;
export const MIN = -MAX_OFFSET_SECONDS as ZoneOffset;
export const MAX = MAX_OFFSET_SECONDS as ZoneOffset;

/** Reads `Z`, `+h`, `+hh`, `+hh:mm`, `+hhmm`, `+hh:mm:ss` or `+hhmmss`. */
export function of(id: string): ZoneOffset {
  const match = /^(?:Z|[+-](\d(?:\d|$))(?:(:?)([0-5]\d)(?:\2([0-5]\d))?)?)$/.exec(checkString(id));
  if (!match) throw new DateTimeException(`Expected an offset such as +01:00, got ${quote(id)}`);
  const [, hours = 0, , minutes = 0, seconds = 0] = match;
  return check((id[0] === '-' ? -1 : 1) * (+hours * 3600 + +minutes * 60 + +seconds));
}

export const ofHours = (hours: number): ZoneOffset => ofHoursMinutesSeconds(hours, 0, 0);

export const ofHoursMinutes = (hours: number, minutes: number): ZoneOffset => ofHoursMinutesSeconds(hours, minutes, 0);

/** @throws DateTimeException if the parts differ in sign. */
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

export const ofTotalSeconds = (seconds: number): ZoneOffset => check(seconds);

export const getTotalSeconds = (offset: ZoneOffset): number => check(offset);

export const getId = (offset: ZoneOffset): string => toString(offset);

/** East comes first, as its clocks reach any time of day first. */
export const compareTo = (offset: ZoneOffset, other: ZoneOffset): number => compare(check(other), check(offset));

export const equals = (offset: ZoneOffset, other: ZoneOffset): boolean => check(offset) === check(other);

export const hashCode = (offset: ZoneOffset): number => check(offset);

export const toString = (offset: ZoneOffset): string => printOffset(check(offset));
