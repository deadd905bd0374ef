/**
 * Between instants and the host's local time. The rules come from `Date`, so nothing here needs Intl.
 *
 * @module
 */
import type { PlainInstant, PlainLocalDate, PlainLocalDateTime, PlainZoneOffset } from '@t/core';
import {
  asOffset,
  asTime,
  checkDateTime,
  checkInstant,
  dateTimeAt,
  makeDateTime,
  readingAt,
  SECONDS_PER_DAY,
} from '@t/core/internal';
import type { PlainOffsetDateTime } from '@t/offset';
import { dayWithSameRules, instantOf, offsetAtInstant, resolveLocal, startOfDay, type Zone } from '@t/offset/internal';

const HOST: Zone = {
  id: '',
  offsetAt(epochDay, second) {
    const at = new Date((dayWithSameRules(epochDay) * SECONDS_PER_DAY + second) * 1000);
    // `getTimezoneOffset` would drop the seconds of a local mean time.
    const onClock = Date.UTC(
      at.getFullYear(),
      at.getMonth(),
      at.getDate(),
      at.getHours(),
      at.getMinutes(),
      at.getSeconds(),
    );
    return asOffset((onClock - +at) / 1000);
  },
};

/** The seconds that the host's clocks are ahead of UTC at an instant. */
export const getOffset = (instant: PlainInstant): PlainZoneOffset => offsetAtInstant(HOST, checkInstant(instant));

/** The date and time that the host's clocks show at an instant, daylight saving included. */
export const toLocalDateTime = (instant: PlainInstant): PlainLocalDateTime =>
  dateTimeAt(checkInstant(instant), getOffset(instant));

/** The date in the host's zone at an instant, which may differ from the date in UTC. */
export const toLocalDate = (instant: PlainInstant): PlainLocalDate => toLocalDateTime(instant).date;

/** An instant as the host's clocks show it, with their offset at that moment. */
export const toOffsetDateTime = (instant: PlainInstant): PlainOffsetDateTime =>
  readingAt(checkInstant(instant), getOffset(instant));

/**
 * The moment at which the host's clocks show a date and time. A time that they skip moves later by the length of the
 * gap, and one that they repeat is the earlier of the two.
 */
export const toInstant = (dateTime: PlainLocalDateTime): PlainInstant =>
  instantOf(resolveLocal(HOST, checkDateTime(dateTime)));

/** The first moment of a date, which is after midnight where the clocks skip it. */
export const atStartOfDay = (date: PlainLocalDate): PlainInstant =>
  instantOf(startOfDay(HOST, makeDateTime(date, asTime(0))));
