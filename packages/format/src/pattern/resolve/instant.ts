// The steps of resolving that need a zone's rules. They stand apart, so that reading a local value ships none of that.
import type { PlainLocalDateTime, PlainZoneOffset } from '@t/core';
import {
  addUnits,
  checkOffset,
  dateTimeAt,
  epochSecondOf,
  instantAt,
  instantSecondsRule,
  makeInstant,
  NANOS_PER_SECOND,
  offsetSecondsRule,
} from '@t/core/internal';
import { instantOf, offsetAtInstant, resolveLocal, validOffsets, zoneOf } from '@t/offset/internal';
import { splitTime } from './other-times.js';
import { put, setDate, type Resolution } from './state.js';

/** Comes before the other steps: an instant with a zone or an offset gives a date and a time. */
export function splitInstant(resolution: Resolution): void {
  const { values, zone } = resolution;
  const seconds = values.get(instantSecondsRule);
  if (seconds === undefined || !(zone || values.has(offsetSecondsRule))) return;
  const instant = addUnits(makeInstant, 0, 0, seconds, NANOS_PER_SECOND);
  const offset = zone ? offsetAtInstant(zoneOf(zone), instant) : checkOffset(values.get(offsetSecondsRule)!);
  const { date, time } = dateTimeAt(instant, offset);
  setDate(resolution, date);
  splitTime(resolution, time / NANOS_PER_SECOND, 1);
  put(resolution, offsetSecondsRule, offset);
}

/** The zone's rules give the offset, as in the JDK, so `EST` in July is New York's summer time. A name only tells the two passes of an overlap apart. */
function offsetByName({ zone, zoneName }: Resolution, dateTime: PlainLocalDateTime): PlainZoneOffset | undefined {
  const valid = zone && zoneName ? validOffsets(zoneOf(zone), dateTime) : [];
  if (valid.length < 2) return undefined;
  return valid.find((offset) => zoneName!.holds(zone!, Number(epochSecondOf(instantAt(dateTime, offset))) * 1000));
}

/** Comes after the other steps: a date and a time with a zone or an offset give an instant. */
export function resolveInstant(resolution: Resolution): void {
  const { values, date, time } = resolution;
  if (date === undefined || time === undefined) return;
  const dateTime = { date, time };
  const offset = (values.get(offsetSecondsRule) as PlainZoneOffset | undefined) ?? offsetByName(resolution, dateTime);
  const moment =
    offset === undefined ? resolution.zone && resolveLocal(zoneOf(resolution.zone), dateTime) : { dateTime, offset };
  if (moment && !values.has(instantSecondsRule)) values.set(instantSecondsRule, epochSecondOf(instantOf(moment)));
}
