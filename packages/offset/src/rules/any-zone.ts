// Rules for any zone, given only its offset at each instant. Nothing here calls Intl.
import type { Long, PlainInstant, PlainLocalDateTime, PlainZoneOffset } from '@t/core';
import {
  addToInstant,
  dateTimeAt,
  DateTimeException,
  instantAt,
  NANOS_PER_SECOND,
  printDateTime,
  printOffset,
  wrongType,
  type UnitRule,
} from '@t/core/internal';
import { instantOf, momentsBetween, printMoment } from './moment.js';
import type { Moment, PlainZonedDateTime } from './plain-values.js';

export interface Zone {
  readonly id: string;
  /** Known without a search. A region that happens never to change does not have it. */
  readonly isFixed?: boolean;
  /** The offset at a number of seconds, of any size, from the start of a day in UTC. */
  offsetAt(epochDay: number, second: number): PlainZoneOffset;
}

export const secondOfDay = (nanoOfDay: number): number => Math.floor(nanoOfDay / NANOS_PER_SECOND);

export const offsetAtInstant = (zone: Zone, { epochDay, nanoOfDay }: PlainInstant): PlainZoneOffset =>
  zone.offsetAt(epochDay, secondOfDay(nanoOfDay));

export const zonedAt = (zone: Zone, instant: PlainInstant): PlainZonedDateTime => {
  const offset = offsetAtInstant(zone, instant);
  return { dateTime: dateTimeAt(instant, offset), offset, zone: zone.id };
};

/** The offsets a day before and a day after. Changes lie further apart than that, so there is at most one between. */
export const offsetsAround = (zone: Zone, { date, time }: PlainLocalDateTime): PlainZoneOffset[] => [
  zone.offsetAt(date - 1, secondOfDay(time)),
  zone.offsetAt(date + 1, secondOfDay(time)),
];

/** None in a gap, two in an overlap with the earlier first, otherwise one. */
export const validOffsets = (zone: Zone, dateTime: PlainLocalDateTime): PlainZoneOffset[] => {
  const around = offsetsAround(zone, dateTime);
  return around[0] === around[1]
    ? [around[0]]
    : around.filter((offset) => offsetAtInstant(zone, instantAt(dateTime, offset)) === offset);
};

/** In an overlap keeps the preferred offset or else takes the earlier. In a gap moves later by the gap's length. */
export const resolveLocal = (
  zone: Zone,
  dateTime: PlainLocalDateTime,
  preferred?: PlainZoneOffset,
): PlainZonedDateTime => {
  const valid = validOffsets(zone, dateTime);
  if (!valid.length) return zonedAt(zone, instantAt(dateTime, offsetsAround(zone, dateTime)[0]));
  return { dateTime, offset: valid.find((offset) => offset === preferred) ?? valid[0], zone: zone.id };
};

export const resolveStrict = (
  zone: Zone,
  dateTime: PlainLocalDateTime,
  offset: PlainZoneOffset,
): PlainZonedDateTime => {
  if (validOffsets(zone, dateTime).includes(offset)) return { dateTime, offset, zone: zone.id };
  throw new DateTimeException(`${printMoment({ dateTime, offset })} does not exist in ${zone.id}`);
};

/** What to do with a local time in a gap or an overlap: take the earlier or the later instant, or throw. */
export type ResolverName = 'earlier' | 'later' | 'reject';

const RESOLVER_NAMES: unknown[] = ['earlier', 'later', 'reject'];

export const checkResolver = <R>(resolver: R): R =>
  resolver === undefined || typeof resolver === 'function' || RESOLVER_NAMES.includes(resolver)
    ? resolver
    : wrongType(`a function or one of ${RESOLVER_NAMES}`, resolver);

/** A function is called only in a gap or an overlap, with the offsets before and after the change. */
export const resolveWith = (
  zone: Zone,
  { dateTime, offset }: Moment,
  resolver?: ResolverName | ((before: PlainZoneOffset, after: PlainZoneOffset) => PlainInstant),
): PlainZonedDateTime => {
  const { length } = validOffsets(zone, dateTime);
  if (!resolver || length === 1) return resolveLocal(zone, dateTime, offset);
  if (resolver === 'reject')
    throw new DateTimeException(`${printDateTime(dateTime)} is in ${length ? 'an overlap' : 'a gap'} of ${zone.id}`);
  const [before, after] = offsetsAround(zone, dateTime);
  if (typeof resolver === 'function') return zonedAt(zone, resolver(before, after));
  // The further ahead of UTC a clock is, the earlier it shows a given time.
  return zonedAt(zone, instantAt(dateTime, resolver === 'earlier' ? Math.max(before, after) : Math.min(before, after)));
};

/** `index` is 0 for the earlier offset and -1 for the later. */
export const atOverlap = (zone: Zone, { dateTime, offset }: Moment, index: number): PlainZonedDateTime => ({
  dateTime,
  offset: validOffsets(zone, dateTime).at(index) ?? offset,
  zone: zone.id,
});

export const addOnTimeLine = (zone: Zone, moment: Moment, amount: Long, unitNanos: number): PlainZonedDateTime =>
  zonedAt(zone, addToInstant(instantOf(moment), amount, unitNanos));

/** Days and longer count on local time, the shorter units on the time line. */
export const zonedBetween = (zone: Zone, start: Moment, end: Moment, rule: UnitRule): Long =>
  momentsBetween(start, end, rule, rule.add ? offsetAtInstant(zone, instantOf(end)) : start.offset);

export const printZoned = (moment: Moment, id: string): string =>
  printMoment(moment) + (id === printOffset(moment.offset) ? '' : `[${id}]`);
