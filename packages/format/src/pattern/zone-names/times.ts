// Which of the table's times a zone keeps. Zones share a time where Intl gives them one English name.
import { intlCache, MILLIS_PER_DAY, printOffset } from '@t/core/internal';
import { isFixedId, isRegionId, zoneNameAt, zoneOf } from '@t/offset/internal';
import type { Abbreviate } from '../../names/printed-zone-name.js';
import { zoneTimes, type ZoneTime } from '../../names/zone-times.js';

const MAX_NAMES = 2000;
const names = /* @__PURE__ */ intlCache<string>(MAX_NAMES);

export const englishName = (zone: string, millis: number): string => zoneNameAt('long', 'en', zone, millis);

/** The offset that a time had at an instant. */
export const offsetOf = ({ offsets, changes }: ZoneTime, millis: number): number =>
  offsets[changes.filter((second) => second * 1000 <= millis).length];

export function offsetAtMillis(zone: string, millis: number): number {
  const day = Math.floor(millis / MILLIS_PER_DAY);
  return zoneOf(zone).offsetAt(day, Math.floor((millis - day * MILLIS_PER_DAY) / 1000));
}

const nameOf = ({ zone, sampleMillis }: ZoneTime): string =>
  names(`${zone} ${sampleMillis}`, () => (isRegionId(zone) ? englishName(zone, sampleMillis) : ''));

/** Those with the zone's name and offset at an instant, then any that the table has for the zone itself. */
export function timesAt(zone: string, millis: number): ZoneTime[] {
  const name = englishName(zone, millis);
  const offset = offsetAtMillis(zone, millis);
  const withOffset = zoneTimes().filter((time) => offsetOf(time, millis) === offset);
  const named = /\d/.test(name) ? [] : withOffset.filter((time) => nameOf(time) === name);
  return [...named, ...withOffset.filter((time) => time.zone === zone)];
}

/** These are asked first, and have an abbreviation that several zones share. */
const COMMON_ZONES = `America/New_York America/Chicago America/Denver America/Los_Angeles America/Halifax Europe/Paris
Europe/Bucharest Asia/Kolkata Europe/London Asia/Shanghai Asia/Tokyo Australia/Sydney Asia/Dubai America/St_Johns
America/Manaus Pacific/Pago_Pago Pacific/Honolulu Europe/Moscow Atlantic/Reykjavik`;

let byZone: Map<string, ZoneTime[]> | undefined;

/** The table's main zones, the common ones first, each with its times. */
export function mainZones(): Map<string, ZoneTime[]> {
  if (!byZone) {
    byZone = new Map(COMMON_ZONES.split(/\s/).map((zone) => [zone, []]));
    for (const time of zoneTimes()) byZone.set(time.zone, [...(byZone.get(time.zone) ?? []), time]);
  }
  return byZone;
}

/** For a main zone in any season: `PT` where it has `PST` and `PDT`, and else that of its standard time. */
export function genericAbbreviation(zone: string): string | undefined {
  const [standard, daylight] = mainZones()
    .get(zone)!
    .flatMap(({ abbreviations }) => abbreviations.slice(0, 1));
  return daylight?.endsWith('DT') ? standard.replace(/ST$/, 'T') : standard;
}

/** Leaves a long name, and an abbreviation of the locale's own. A zone without one shows as in the JDK: `GMT+05:00`. */
export const abbreviate: Abbreviate = (name, style, zone, millis) => {
  if (style.startsWith('long') || isFixedId(zone) || /^\p{Lu}\p{L}*\p{Lu}$/u.test(name)) return name;
  const time = timesAt(zone, millis).find(({ abbreviations }) => abbreviations.length);
  const offset = offsetAtMillis(zone, millis);
  if (!time) return offset ? `GMT${printOffset(offset)}` : 'GMT';
  return style === 'short' ? time.abbreviations[0] : genericAbbreviation(time.zone)!;
};
