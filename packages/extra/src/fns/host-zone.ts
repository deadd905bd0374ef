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

export const getOffset = (instant: PlainInstant): PlainZoneOffset => offsetAtInstant(HOST, checkInstant(instant));

export const toLocalDateTime = (instant: PlainInstant): PlainLocalDateTime =>
  dateTimeAt(checkInstant(instant), getOffset(instant));

export const toLocalDate = (instant: PlainInstant): PlainLocalDate => toLocalDateTime(instant).date;

export const toOffsetDateTime = (instant: PlainInstant): PlainOffsetDateTime =>
  readingAt(checkInstant(instant), getOffset(instant));

/** As in the JDK, a time in a gap moves forward by the gap's length, and one in an overlap is the earlier of the two. */
export const toInstant = (dateTime: PlainLocalDateTime): PlainInstant =>
  instantOf(resolveLocal(HOST, checkDateTime(dateTime)));

/** The first moment of a date, which is after midnight where the clocks skip it. */
export const atStartOfDay = (date: PlainLocalDate): PlainInstant =>
  instantOf(startOfDay(HOST, makeDateTime(date, asTime(0))));
