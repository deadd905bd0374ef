/**
 * Functions on a time zone, which is its ID, and on its rules.
 *
 * @example
 * of('UTC+1'); // 'UTC+01:00'
 * @module
 */
import type { Locale, NameStyle, PlainInstant, PlainLocalDateTime, PlainZoneOffset } from '@t/core';
import { EPOCH, MIN } from '@t/core/fns/instant';
import {
  checkDateTime,
  checkInstant,
  checkOffset,
  checkString,
  IllegalArgumentException,
  localNow,
  ordinalOf,
  printOffset,
  quote,
  systemInstant,
  tagOf,
} from '@t/core/internal';
import { offsetAtInstant, validOffsets } from '../rules/any-zone.js';
import { availableZoneIds } from '../rules/available-zones.js';
import { hostZoneId } from '../rules/host-zone-id.js';
import { findTransition, standardOffset } from '../rules/transitions.js';
import { fixedId, zoneOf } from '../rules/zone-lookup.js';
import { displayNameOf } from '../rules/zone-names.js';

/** The name of one of `TextStyle`'s constants. */
export type TextStyleName = `${'FULL' | 'SHORT' | 'NARROW'}${'' | '_STANDALONE'}`;

const TEXT_STYLES: TextStyleName[] = [
  'FULL',
  'FULL_STANDALONE',
  'SHORT',
  'SHORT_STANDALONE',
  'NARROW',
  'NARROW_STANDALONE',
];

/**
 * A zone by its ID, such as `Europe/Paris`, `UTC` or `+01:00`. A region's name stays as written, and an offset takes
 * its standard form.
 *
 * @throws ZoneRulesException if the region is unknown.
 */
export const of = (id: string): string => zoneOf(id).id;

/**
 * A fixed zone whose ID is the prefix and the offset, such as `UTC+01:00`. With no prefix it is the offset itself.
 *
 * @throws IllegalArgumentException for another prefix.
 */
export function ofOffset(prefix: '' | 'UTC' | 'GMT' | 'UT', offset: PlainZoneOffset): string {
  if (!/^(UTC?|GMT)?$/.test(checkString(prefix)))
    throw new IllegalArgumentException(`Expected the prefix UTC, GMT, UT or none, got ${quote(prefix)}`);
  return fixedId(prefix, checkOffset(offset));
}

/**
 * The zone of the user's device, or of the server. Where the host has no name for it, or one whose clocks are not those
 * of `Date`, this is its present offset.
 */
export function systemDefault(): string {
  const id = hostZoneId();
  const { offset } = localNow();
  // Intl misreads some settings, as it takes `TZ=GMT-8` for -08:00, and a polyfill says UTC wherever it runs.
  return id && id !== 'Etc/Unknown' && isAtOffsetNow(id, offset) ? id : printOffset(offset);
}

/** `Date` may give a local mean time to the minute only. */
const isAtOffsetNow = (id: string, offset: number): boolean =>
  Math.abs(offsetAtInstant(zoneOf(id), systemInstant()) - offset) < 60;

/** Each of the host's regions, by its present name too. The set's `has` also knows aliases such as `US/Eastern`. */
export const getAvailableZoneIds = (): Set<string> => availableZoneIds();

/** The ID that `of` reads back: a region's name as it was written, or an offset in its standard form. */
export const getId = (zone: string): string => of(zone);

/**
 * The name in a language, without a season. `style` is a `TextStyle` of `@t/format`, or its name. For the name at an
 * instant, use the layout part `zoneName`.
 *
 * @example
 * getDisplayName('Europe/Paris', 'FULL', 'en'); // 'Central European Time'
 */
export const getDisplayName = (zone: string, style: TextStyleName | NameStyle, locale: Locale): string =>
  displayNameOf(of(zone), ordinalOf(TEXT_STYLES, `${style}`), tagOf(locale));

/** Whether the zone has had one offset at all times. A region that merely has no daylight saving today is not fixed. */
export function isFixedOffset(zone: string): boolean {
  // Nearly every region has left its first offset, which spares the search for the change.
  const rules = zoneOf(zone);
  return offsetAtInstant(rules, MIN) === offsetAtInstant(rules, EPOCH) && !findTransition(rules, MIN, 1);
}

/** The offset's ID if the zone never changes, so `Z` for `UTC`. Any other ID stays. */
export const normalized = (zone: string): string =>
  isFixedOffset(zone) ? printOffset(getOffset(zone, MIN)) : of(zone);

/** The seconds that the zone is ahead of UTC at an instant. */
export const getOffset = (zone: string, instant: PlainInstant): PlainZoneOffset =>
  offsetAtInstant(zoneOf(zone), checkInstant(instant));

/**
 * The offsets that a local time can have: none if the zone skips it, two with the earlier pass first if it repeats it,
 * and otherwise one.
 */
export const getValidOffsets = (zone: string, dateTime: PlainLocalDateTime): PlainZoneOffset[] =>
  validOffsets(zoneOf(zone), checkDateTime(dateTime));

/**
 * The offset without daylight saving. Intl does not tell it, so it is inferred from the offsets of the years on either
 * side.
 */
export const getStandardOffset = (zone: string, instant: PlainInstant): PlainZoneOffset =>
  standardOffset(zoneOf(zone), checkInstant(instant));

/** The first change of offset strictly after an instant, or `null` if there is none. */
export const nextTransition = (zone: string, instant: PlainInstant): PlainInstant | null =>
  findTransition(zoneOf(zone), checkInstant(instant), 1) ?? null;

/** The last change of offset strictly before an instant, or `null` if there is none. */
export const previousTransition = (zone: string, instant: PlainInstant): PlainInstant | null =>
  findTransition(zoneOf(zone), checkInstant(instant), -1) ?? null;

/** Whether both have the same ID. Two names of one zone differ, and so do `UTC` and `Z`. */
export const equals = (zone: string, other: string): boolean => of(zone) === of(other);

/** The same as `getId`, so an offset takes its standard form. */
export const toString = (zone: string): string => of(zone);
