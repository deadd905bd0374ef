// What the name of a zone can mean: abbreviations from the table, and names in words from Intl.
import { dateTimeFormat, gregorianFormat, intlCache, partOf } from '@t/core/internal';
import { zoneTimes, type ZoneTime } from '../../names/zone-times.js';
import type { Token } from '../words/tokens.js';
import { once } from '../words/once.js';
import { wordKey } from '../words/kinds.js';

export interface ZoneName {
  /** As a message shows it. */
  readonly text: string;
  readonly meanings: readonly ZoneTime[];
  /** Whether it leaves the season to the date, as `Pacific Time` does. The meanings are then one zone's times. */
  readonly isGeneric?: boolean;
}

const UTC: ZoneTime = {
  zone: 'UTC',
  isDaylight: false,
  abbreviations: ['Z', 'UT', 'UTC'],
  sampleMillis: 0,
  offsets: [0],
  changes: [],
};

/** These are read in any letter case and place. The rest need capitals, as many are also words: `ART`, `GET`. */
const WELL_KNOWN =
  /^(Z|UTC?|GMT|[ECMP][SD]T|[WCE]ES?T|MES?Z|MSK|[WCE]AT|SAST|PKT|WI(B|TA)|HKT|SGT|AWST|[JK]ST|(A[CEK]|NZ)[SD]T|HST|NDT|BRT|[IBAGSN]ST|A[DMC]T|ECT)$/i;

const GENERIC_ZONES: Partial<Record<string, string>> = {
  ET: 'America/New_York',
  Eastern: 'America/New_York',
  CT: 'America/Chicago',
  Central: 'America/Chicago',
  MT: 'America/Denver',
  Mountain: 'America/Denver',
  PT: 'America/Los_Angeles',
  Pacific: 'America/Los_Angeles',
};

const allTimes = /* @__PURE__ */ once(() => [UTC, ...zoneTimes()]);

const byAbbreviation = /* @__PURE__ */ once(() => {
  const meanings = new Map<string, ZoneTime[]>();
  for (const time of allTimes())
    for (const abbreviation of time.abbreviations.map((name) => name.toUpperCase()))
      meanings.set(abbreviation, [...(meanings.get(abbreviation) ?? []), time]);
  return meanings;
});

const timesOf = (zone: string): ZoneTime[] => allTimes().filter((time) => time.zone === zone);

export const isWellKnown = (word: string): boolean => WELL_KNOWN.test(word);

export function abbreviated(word: string): ZoneName | undefined {
  if (Object.hasOwn(GENERIC_ZONES, word))
    return { text: word, meanings: timesOf(GENERIC_ZONES[word]!), isGeneric: true };
  // Guam's ChST, and `мск`, are not usually in capitals.
  const text = isWellKnown(word) || /^(ChST|PhST|мск)$/.test(word) ? word.toUpperCase() : word;
  const meanings = /^\p{Lu}+$/u.test(text) ? byAbbreviation().get(text) : undefined;
  return meanings && { text, meanings };
}

const cached = /* @__PURE__ */ intlCache<Map<string, ZoneName>>(200);

/** Undefined where the host lacks the zone, or has only an offset for its name. */
function hostName({ zone, sampleMillis }: ZoneTime, locale: string, style: 'long' | 'longGeneric'): string | undefined {
  try {
    const name = partOf(gregorianFormat(locale, { timeZone: zone, timeZoneName: style }), sampleMillis, 'timeZoneName');
    return /\d/.test(name) ? undefined : name;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** A locale's names of zones by key. Only the texts are kept, since each of Intl's formats holds much memory. */
function namesInWords(locale: string): Map<string, ZoneName> {
  const names = new Map<string, ZoneName>();
  for (const time of allTimes()) {
    const text = hostName(time, locale, 'long');
    if (text) names.set(wordKey(text), { text, meanings: [...(names.get(wordKey(text))?.meanings ?? []), time] });
  }
  // Intl has a generic name only where, and when, a zone has had two times.
  for (const time of allTimes().filter(({ isDaylight }) => isDaylight)) {
    const text = hostName(time, locale, 'longGeneric');
    if (text && !names.has(wordKey(text)))
      names.set(wordKey(text), { text, meanings: timesOf(time.zone), isGeneric: true });
  }
  // Releases of CLDR differ on whether a zone without daylight time has `Standard` in its English name.
  for (const [key, name] of [...names].filter(([, { isGeneric }]) => !isGeneric)) {
    const other = key.replace(/( standard)? time$/, (_, standard) => (standard ? ' time' : ' standard time'));
    if (!names.has(other)) names.set(other, name);
  }
  return names;
}

/** Finds the longest name of a zone among a text's tokens, and returns it with the text that is left. */
export function takeZoneName(text: string, tokens: readonly Token[], locale: string): [ZoneName, string] | undefined {
  if (!globalThis.Intl || !dateTimeFormat().supportedLocalesOf(locale, { localeMatcher: 'lookup' }).length)
    return undefined;
  const names = cached(locale, namesInWords);
  for (let length = tokens.length; length > 0; length--) {
    for (let at = 0; at + length <= tokens.length; at++) {
      const span = tokens.slice(at, at + length);
      const name = names.get(span.map(({ key }) => key).join(' '));
      if (!name) continue;
      // The brackets round the name go with it, and so does the closing one of `hora del Pacífico (México)`.
      const before = text.slice(0, span[0].start).replace(/[ ([]+$/, '');
      return [name, `${before} ${text.slice(span.at(-1)!.end).replace(/^[ )\]]+/, '')}`.trim()];
    }
  }
  return undefined;
}
