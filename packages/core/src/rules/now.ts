import { dateTimeAt, uncheckedDateTime, type Maker } from '../arithmetic/day-time.js';
import type { PlainInstant, PlainLocalDateTime, PlainZoneOffset } from '../arithmetic/plain-values.js';
import { asTime, checkOffset, MILLIS_PER_DAY, NANOS_PER_MILLI } from '../arithmetic/time-of-day.js';
import { wrongZone } from '../checks/classes.js';

export interface LocalReading {
  readonly dateTime: PlainLocalDateTime;
  readonly offset: PlainZoneOffset;
}

/** A `ZoneId` or a `Clock`. */
export interface TimeSource {
  /** @hidden */
  _now(make?: Maker<PlainLocalDateTime>): LocalReading;
}

/** Reads `Date.now` on each call, so that fake timers control it. */
export const systemInstant = (millis: number = Date.now()): PlainInstant => {
  const days = Math.floor(millis / MILLIS_PER_DAY);
  return { epochDay: days, nanoOfDay: (millis - days * MILLIS_PER_DAY) * NANOS_PER_MILLI };
};

export const readingAt = (
  instant: PlainInstant,
  offset: PlainZoneOffset,
  make?: Maker<PlainLocalDateTime>,
): LocalReading => ({
  dateTime: dateTimeAt(instant, offset, make),
  offset,
});

export const checkSource = <S extends TimeSource>(source: S): S =>
  typeof source?._now === 'function' ? source : wrongZone('ZoneId or Clock', source);

/** The present in a zone or on a clock. Without either, `Date` gives the host's offset and no zone rules are needed. */
export const localNow = (source?: TimeSource, make?: Maker<PlainLocalDateTime>): LocalReading => {
  if (source !== undefined) return checkSource(source)._now(make);
  const now = new Date(Date.now());
  const offset = checkOffset(Math.round(now.getTimezoneOffset() * -60));
  const { epochDay, nanoOfDay } = systemInstant(+now + offset * 1000);
  return { dateTime: uncheckedDateTime(epochDay, asTime(nanoOfDay)), offset };
};

/** For the time alone. A clock at either end of the time line has one, though its date is out of range. */
export const timeNow = (source?: TimeSource): LocalReading => localNow(source, uncheckedDateTime);
