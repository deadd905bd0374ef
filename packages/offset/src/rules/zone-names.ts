// The names of zones, from Intl.
import { gregorianFormat, intlCache, MAX_DATE_MILLIS, MAX_FORMATS, partOf, wordsOf } from '@t/core/internal';
import { isFixedId } from './zone-lookup.js';

export type ZoneNameStyle = 'long' | 'short' | 'longGeneric' | 'shortGeneric';

const GREENWICH = /^(Etc\/)?(GMT([+-]?0)?|Greenwich)$/;

const formats = /* @__PURE__ */ intlCache<Intl.DateTimeFormat>(MAX_FORMATS);

/** Where Intl has no name, it gives the offset in the locale's form. */
export const zoneNameAt = (style: ZoneNameStyle, locale: string, zone: string, millis: number): string => {
  // Intl takes GMT for UTC, so a zone that always keeps Greenwich's time stands in for it.
  if (GREENWICH.test(zone))
    return style.startsWith('long') ? zoneNameAt(style, locale, 'Africa/Abidjan', Date.now()) : 'GMT';
  if (isFixedId(zone) && zone !== 'UTC') return zone;
  // The spellings of one ID share a format.
  const format = formats(`${style} ${locale} ${zone.toUpperCase()}`, () =>
    gregorianFormat(wordsOf(locale), { timeZone: zone, timeZoneName: style }),
  );
  return partOf(format, Math.max(-MAX_DATE_MILLIS, Math.min(millis, MAX_DATE_MILLIS)), 'timeZoneName');
};

/** The place of `SHORT` among the text styles. Those before it are the two full ones. */
const SHORT = 2;

/** Today's name without a season, for the ordinal of a `TextStyle`. */
export const displayNameOf = (zone: string, style: number, locale: string): string =>
  zoneNameAt(style < SHORT ? 'longGeneric' : 'shortGeneric', locale, zone, Date.now());
