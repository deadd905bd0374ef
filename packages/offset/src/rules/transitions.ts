// Finds the changes of a zone from its offsets alone.
import type { PlainInstant, PlainLocalDateTime, PlainZoneOffset } from '@t/core';
import {
  asOffset,
  carry,
  DAYS_PER_CYCLE,
  instantAt,
  makeInstant,
  MAX_EPOCH_DAY,
  NANOS_PER_SECOND,
  SECONDS_PER_DAY,
} from '@t/core/internal';
import {
  offsetAtInstant,
  offsetsAround,
  resolveLocal,
  secondOfDay,
  validOffsets,
  zonedAt,
  type Zone,
} from './any-zone.js';
import type { PlainZonedDateTime } from './plain-values.js';

/**
 * No two changes lie between samples: the closest in the tz data are 167 hours apart, or 95 hours where a host is built
 * with its `backzone` file (Freetown, 1939). The oracle checks this against the JDK's data.
 */
const SAMPLE_DAYS = 3;
export const SAMPLE_SECONDS = SAMPLE_DAYS * SECONDS_PER_DAY;
/** 1800-01-01. The first change in the tz data is in 1844. */
const FIRST_DAY = -62_091;
/** 2100-01-01. The last change that the tz data lists by date is in 2087; after that only yearly rules hold. */
export const REGULAR_DAY = 47_482;
/** A transition has a local date, and instants reach a year further than dates. */
const LAST_DAY = MAX_EPOCH_DAY - SAMPLE_DAYS;
/** Long enough to hold every yearly change. */
const YEAR_DAYS = 378;

/** Yearly rules repeat with the calendar, which brings any year into the range of `Date`. */
export const dayWithSameRules = (epochDay: number): number =>
  epochDay > REGULAR_DAY ? REGULAR_DAY + ((epochDay - REGULAR_DAY) % DAYS_PER_CYCLE) : Math.max(epochDay, FIRST_DAY);

/** The first second after `start`, within one sample, whose offset differs. */
export const findChange = (offsetAt: (second: number) => number, start: number): number => {
  const before = offsetAt(start);
  let end = start + SAMPLE_SECONDS;
  while (end - start > 1) {
    const middle = Math.floor((start + end) / 2);
    if (offsetAt(middle) === before) start = middle;
    else end = middle;
  }
  return end;
};

const changeAfter = (zone: Zone, day: number, second: number): PlainInstant =>
  carry(makeInstant, day, findChange((at) => zone.offsetAt(day, at), second) * NANOS_PER_SECOND);

/** The nearest change strictly after the instant, or with `direction` -1 strictly before it. */
export const findTransition = (
  zone: Zone,
  { epochDay, nanoOfDay }: PlainInstant,
  direction: number,
): PlainInstant | undefined => {
  if (zone.isFixed) return;
  const isForward = direction > 0;
  if (epochDay > LAST_DAY)
    return isForward ? undefined : findTransition(zone, { epochDay: LAST_DAY, nanoOfDay }, direction);
  const second = secondOfDay(isForward ? nanoOfDay : nanoOfDay - 1);
  const offset = zone.offsetAt(epochDay, second);
  // A zone that has a year without a change under its yearly rules never changes again.
  const horizon = Math.min(Math.max(epochDay, REGULAR_DAY) + YEAR_DAYS, MAX_EPOCH_DAY);
  for (let day = epochDay; isForward ? day <= horizon : day >= FIRST_DAY; day += direction * SAMPLE_DAYS) {
    // Skip the ages in which nothing changes.
    if (isForward) day = Math.max(day, FIRST_DAY);
    else if (day < epochDay - YEAR_DAYS) day = Math.min(day, REGULAR_DAY);
    const next = day + direction * SAMPLE_DAYS;
    if (zone.offsetAt(next, second) !== offset) return changeAfter(zone, Math.min(day, next), second);
  }
};

/** The change that puts a local time in a gap or an overlap. */
export const transitionAt = (zone: Zone, dateTime: PlainLocalDateTime): PlainInstant | undefined => {
  if (validOffsets(zone, dateTime).length === 1) return;
  const { epochDay, nanoOfDay } = instantAt(dateTime, Math.max(...offsetsAround(zone, dateTime)));
  return changeAfter(zone, epochDay, secondOfDay(nanoOfDay) - SECONDS_PER_DAY);
};

export const startOfDay = (zone: Zone, midnight: PlainLocalDateTime): PlainZonedDateTime =>
  validOffsets(zone, midnight).length ? resolveLocal(zone, midnight) : zonedAt(zone, transitionAt(zone, midnight)!);

/** Intl does not tell, so an offset counts as daylight saving when a lower one held in the year before and holds again in the year after. */
export const standardOffset = (zone: Zone, instant: PlainInstant): PlainZoneOffset => {
  const lowest = (direction: number): number => {
    let offset: number = offsetAtInstant(zone, instant);
    for (let days = 0; days <= YEAR_DAYS; days += SAMPLE_DAYS)
      offset = Math.min(offset, zone.offsetAt(instant.epochDay + direction * days, secondOfDay(instant.nanoOfDay)));
    return offset;
  };
  return asOffset(Math.max(lowest(-1), lowest(1)));
};
