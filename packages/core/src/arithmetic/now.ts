import { checkProtocol } from '../checks.js';
import type { PlainInstant, PlainLocalDateTime, PlainZoneOffset } from '../plain.js';
import type { TimeSource } from '../protocols.js';
import { carry, dateTimeAt } from './day-time.js';
import { NANOS_PER_MILLI } from './time-of-day.js';

const MILLIS_PER_DAY = 86_400_000;

export interface LocalReading {
  readonly dateTime: PlainLocalDateTime;
  readonly offset: PlainZoneOffset;
}

/** Reads `Date.now` on each call, so that fake timers control it. */
export function systemInstant(millis: number = Date.now()): PlainInstant {
  const days = Math.floor(millis / MILLIS_PER_DAY);
  return carry(
    (epochDay, nanoOfDay) => ({ epochDay, nanoOfDay }),
    days,
    (millis - days * MILLIS_PER_DAY) * NANOS_PER_MILLI,
  );
}

export function readingAt(instant: PlainInstant, offset: PlainZoneOffset): LocalReading {
  return { dateTime: dateTimeAt(instant, offset), offset };
}

/** The present in a zone or on a clock. Without either, `Date` gives the host's offset and no zone rules are needed. */
export function localNow(source?: TimeSource): LocalReading {
  if (source !== undefined) return checkProtocol(source, '_now', 'ZoneId or Clock')._now();
  const now = new Date(Date.now());
  // getTimezoneOffset drops the seconds of early offsets.
  const seconds = (now.getSeconds() - now.getUTCSeconds() + 60) % 60;
  const minutes = -Math.trunc(now.getTimezoneOffset());
  return readingAt(
    systemInstant(+now),
    (minutes * 60 + (seconds && minutes < 0 ? seconds - 60 : seconds)) as PlainZoneOffset,
  );
}
