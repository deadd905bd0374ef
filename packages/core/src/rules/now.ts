import { checkProtocol } from '../checks/arguments.js';
import type { PlainInstant, PlainLocalDateTime, PlainZoneOffset } from '../arithmetic/plain-values.js';
import type { TimeSource } from '../protocols.js';
import { dateTimeAt } from '../arithmetic/day-time.js';
import { checkOffset, MILLIS_PER_DAY, NANOS_PER_MILLI } from '../arithmetic/time-of-day.js';

export interface LocalReading {
  readonly dateTime: PlainLocalDateTime;
  readonly offset: PlainZoneOffset;
}

/** Reads `Date.now` on each call, so that fake timers control it. */
export function systemInstant(millis: number = Date.now()): PlainInstant {
  const days = Math.floor(millis / MILLIS_PER_DAY);
  return { epochDay: days, nanoOfDay: (millis - days * MILLIS_PER_DAY) * NANOS_PER_MILLI };
}

export const readingAt = (instant: PlainInstant, offset: PlainZoneOffset): LocalReading => ({
  dateTime: dateTimeAt(instant, offset),
  offset,
});

/** The present in a zone or on a clock. Without either, `Date` gives the host's offset and no zone rules are needed. */
export function localNow(source?: TimeSource): LocalReading {
  if (source !== undefined) return checkProtocol(source, '_now', 'ZoneId or Clock')._now();
  const now = new Date(Date.now());
  return readingAt(systemInstant(+now), checkOffset(Math.round(now.getTimezoneOffset() * -60)));
}
