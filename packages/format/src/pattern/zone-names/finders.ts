// Finds the zone that a name stands for, as the JDK does: the main one of those that bear it, unless another is preferred.
import { printOffset } from '@t/core/internal';
import { isRegionId, zoneNameAt, type ZoneNameStyle } from '@t/offset/internal';
import { perLocale } from '../../names/field-names.js';
import { MAX_ID_LENGTH } from '../../names/zone-ids.js';
import type { ZoneTime } from '../../names/zone-times.js';
import type { Parsing } from '../element.js';
import { choices, choose, type Choice } from '../elements/text.js';
import { secondsOf } from '../elements/offset.js';
import { searchNames, type Bearer } from '../elements/zone-text.js';
import type { Resolution } from '../resolve/state.js';
import { OLDER_WORDINGS, RARE_ABBREVIATIONS } from './java-names.js';
import { englishName, genericAbbreviation, mainZones, offsetAtMillis, offsetOf, timesAt } from './times.js';

interface NameMatch extends Pick<Resolution, 'zone' | 'zoneName'> {
  readonly end: number;
}

export type NameFinder = (context: Parsing, text: string, position: number) => NameMatch | undefined;

/** A zone counts by the names that it had in this year, where the table gives no other. */
const PRESENT_YEAR = 2025;

const commonFirst = (): ZoneTime[] => [...mainZones().values()].flat();

/** A zone that a name may stand for, with the table's time where the name is of one season. */
interface Meaning {
  readonly zone: string;
  readonly time?: ZoneTime;
}

function listOf(entries: readonly Choice<Meaning>[]): Choice<Meaning[]>[] {
  const meanings = new Map<string, Meaning[]>();
  for (const [name, meaning] of entries) meanings.set(name, [...(meanings.get(name) ?? []), meaning]);
  return choices(meanings);
}

const listed = (table: Record<string, string>, separator: string): Choice<Meaning>[] =>
  Object.entries(table).flatMap(([zone, names]) => names.split(separator).map((name) => [name, { zone }] as const));

const abbreviations = /* @__PURE__ */ perLocale('Abbreviations', () =>
  listOf([
    ...commonFirst().flatMap((time) => time.abbreviations.map((name) => [name, { zone: time.zone, time }] as const)),
    ...listed(RARE_ABBREVIATIONS, ' '),
    ...[...mainZones().keys()].map((zone) => [genericAbbreviation(zone) ?? '', { zone }] as const),
  ]),
);

const SEASONS = ['', ' Standard', ' Summer', ' Daylight'];

const inSeasons = (stems: readonly Choice<Meaning>[]): Choice<Meaning[]>[] =>
  listOf(stems.flatMap(([stem, meaning]) => SEASONS.map((season) => [`${stem}${season} Time`, meaning] as const)));

const olderWordings = /* @__PURE__ */ perLocale('Older wordings', () => inSeasons(listed(OLDER_WORDINGS, ',')));

/** The JDK has English names where a locale has none, and releases of CLDR differ on which have `Standard`. */
const englishWordings = /* @__PURE__ */ perLocale('English wordings', () =>
  inSeasons(
    commonFirst()
      .filter(({ zone }) => isRegionId(zone))
      .map(({ zone, sampleMillis }) => [
        englishName(zone, sampleMillis).replace(/( Standard| Summer| Daylight)? Time$/, ''),
        { zone },
      ]),
  ),
);

/** The first of the preferred zones that shares its names with one of `zones`. */
const preferredOf = (preferred: readonly string[], zones: readonly string[]): string | undefined =>
  preferred.find(
    (zone) =>
      zones.includes(zone) ||
      [0, 6].some((month) => timesAt(zone, Date.UTC(PRESENT_YEAR, month)).some((time) => zones.includes(time.zone))),
  );

const localNames = /* @__PURE__ */ perLocale('Local abbreviations', () => new Map<Meaning, string>());

/** A locale that has the abbreviation itself chooses among its meanings: `IST` is Dublin's in `en-IE`. */
function likeliest(meanings: readonly Meaning[], written: string, { locale }: Parsing): Meaning {
  const names = localNames(locale);
  const isLocal = (meaning: Meaning): boolean => {
    const { zone, time } = meaning;
    const millis = time?.sampleMillis ?? Date.UTC(PRESENT_YEAR, 0);
    if (!names.has(meaning)) names.set(meaning, zoneNameAt(time ? 'short' : 'shortGeneric', locale, zone, millis));
    return names.get(meaning) === written.toUpperCase();
  };
  const isContested = meanings.some(({ zone }) => zone !== meanings[0].zone);
  return (isContested && meanings.find(isLocal)) || meanings[0];
}

function fromList(list: (locale: string) => Choice<Meaning[]>[], preferred: readonly string[]): NameFinder {
  return (context, text, position) => {
    const { value: meanings, end = 0 } = choose(context, text, position, list('en')) ?? {};
    if (!meanings) return undefined;
    const zones = meanings.map(({ zone }) => zone);
    const zone = preferredOf(preferred, zones) ?? likeliest(meanings, text.slice(position, end), context).zone;
    const holds = (other: string, millis: number): boolean =>
      meanings.some(({ time }) => time && offsetOf(time, millis) === offsetAtMillis(other, millis));
    return { end, zone, zoneName: { holds } };
  };
}

function fromHost(key: string, style: ZoneNameStyle, make: () => Bearer[], preferred: readonly string[]): NameFinder {
  const bearers = perLocale(`${key} ${style}`, make);
  return (context, text, position) => {
    const { locale } = context;
    const [end, name, zone] = searchNames(context, text, position, style, bearers(locale));
    // A name with digits is an offset.
    if (!zone || /\d/.test(name!)) return undefined;
    const holds = (other: string, millis: number): boolean => zoneNameAt(style, locale, other, millis) === name;
    return { end, zone: preferredOf(preferred, [zone]) ?? zone, zoneName: { holds } };
  };
}

/** A zone without a name shows as its offset, such as `UTC−3:30`, in the form that the locale gives these two. */
function fromOffset(style: ZoneNameStyle): NameFinder {
  const forms = perLocale(`Offsets ${style}`, (locale) =>
    ['Etc/GMT-1', 'Etc/GMT+1'].map((zone) =>
      RegExp(
        `^${zoneNameAt(style, locale, zone, 0)
          .replace(/[+.()[\]]/g, '\\$&')
          .replace(/\d.*\d|\d/, '(\\d\\d?)(?:[:.]?(\\d\\d)(?:[:.]?(\\d\\d))?)?')}\u200e*`,
      ),
    ),
  );
  return ({ locale }, text, position) => {
    const [east, west] = forms(locale).map((form) => form.exec(text.substr(position, MAX_ID_LENGTH)));
    const [written, ...parts] = east ?? west ?? [];
    if (!written) return undefined;
    return { end: position + written.length, zone: printOffset(secondsOf(east ? '+' : '-', ...parts)) };
  };
}

const mainBearers = (): Bearer[] => [
  { zone: 'Etc/UTC' },
  ...[...mainZones()].map(([zone, times]) => ({ zone, moments: times.map(({ sampleMillis }) => sampleMillis) })),
];

/** Hermes does not list its zones. The main ones have nearly all the names. */
const hostBearers = (): Bearer[] => (Intl.supportedValuesOf?.('timeZone') ?? []).map((zone) => ({ zone }));

export interface Finders {
  readonly quick: readonly NameFinder[];
  /** Each is tried only while a longer name is possible. */
  readonly slow: readonly NameFinder[];
}

/** As in the JDK, a name with a season and one without are read alike. */
export function findersFor(style: ZoneNameStyle, preferred: readonly string[]): Finders {
  const main = (form: ZoneNameStyle): NameFinder => fromHost('Main', form, mainBearers, preferred);
  const others = fromHost('Others', style, hostBearers, preferred);
  if (style.startsWith('short'))
    return { quick: [fromOffset(style), fromList(abbreviations, preferred)], slow: [main(style), others] };
  const otherForm = main(style === 'long' ? 'longGeneric' : 'long');
  const older = fromList(olderWordings, preferred);
  // CLDR has given `Samoa Standard Time` to another zone than the JDK's, which only a preferred zone can tell.
  const olderIfPreferred: NameFinder = (context, text, position) => {
    const match = preferred.length ? older(context, text, position) : undefined;
    return match && preferred.includes(match.zone!) ? match : undefined;
  };
  return {
    quick: [fromOffset(style), olderIfPreferred],
    slow: [main(style), older, otherForm, fromList(englishWordings, preferred), others],
  };
}
