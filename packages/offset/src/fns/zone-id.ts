/**
 * Functions on a time zone, which is its ID, and on its rules.
 *
 * @example
 * of('UTC+1'); // 'UTC+01:00'
 * @module
 */
import type { PlainInstant, PlainLocalDateTime, PlainZoneOffset } from '@t/core';
import { MIN } from '@t/core/fns/instant';
import {
  checkDateTime,
  checkInstant,
  checkString,
  IllegalArgumentException,
  localNow,
  printOffset,
  quote,
} from '@t/core/internal';
import { offsetAtInstant, validOffsets } from '../rules/any-zone.js';
import { findTransition, standardOffset } from '../rules/transitions.js';
import { zoneOf } from '../rules/zone-lookup.js';
import * as ZoneOffset from './zone-offset.js';

/**
 * Checks an ID. A region's name stays as written; an offset takes its standard form.
 *
 * @throws ZoneRulesException if the region is unknown.
 */
export function of(id: string): string {
  return zoneOf(id).id;
}

export function ofOffset(prefix: '' | 'UTC' | 'GMT' | 'UT', offset: PlainZoneOffset): string {
  if (!/^(UTC?|GMT)?$/.test(checkString(prefix)))
    throw new IllegalArgumentException(`Expected the prefix UTC, GMT, UT or none, got ${quote(prefix)}`);
  const id = ZoneOffset.toString(offset);
  return prefix && id === 'Z' ? prefix : prefix + id;
}

/** The host's zone, or its present offset if the host has no name for it. */
export function systemDefault(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone && timeZone !== 'Etc/Unknown' ? timeZone : printOffset(localNow().offset);
}

/** The host's main names. `of` also takes their older and newer aliases. */
export function getAvailableZoneIds(): Set<string> {
  return new Set([...Intl.supportedValuesOf('timeZone'), 'UTC']);
}

export function getId(zone: string): string {
  return of(zone);
}

export function isFixedOffset(zone: string): boolean {
  return !findTransition(zoneOf(zone), MIN, 1);
}

/** The offset's ID if the zone never changes. */
export function normalized(zone: string): string {
  return isFixedOffset(zone) ? printOffset(getOffset(zone, MIN)) : of(zone);
}

export function getOffset(zone: string, instant: PlainInstant): PlainZoneOffset {
  return offsetAtInstant(zoneOf(zone), checkInstant(instant));
}

/** None in a gap, two in an overlap with the earlier first, otherwise one. */
export function getValidOffsets(zone: string, dateTime: PlainLocalDateTime): PlainZoneOffset[] {
  return validOffsets(zoneOf(zone), checkDateTime(dateTime));
}

/** Inferred from the offsets of the years on either side. */
export function getStandardOffset(zone: string, instant: PlainInstant): PlainZoneOffset {
  return standardOffset(zoneOf(zone), checkInstant(instant));
}

export function nextTransition(zone: string, instant: PlainInstant): PlainInstant | null {
  return findTransition(zoneOf(zone), checkInstant(instant), 1) ?? null;
}

export function previousTransition(zone: string, instant: PlainInstant): PlainInstant | null {
  return findTransition(zoneOf(zone), checkInstant(instant), -1) ?? null;
}

export function equals(zone: string, other: string): boolean {
  return of(zone) === of(other);
}

export function toString(zone: string): string {
  return of(zone);
}
