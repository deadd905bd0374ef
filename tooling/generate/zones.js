// The table of zone names: CLDR's metazones, their abbreviations, and the offsets that the tz database gives them over time.
import { ABBREVIATING_LANGUAGES, ABBREVIATIONS, LEFT_OUT } from './abbreviations.js';
import { moduleOf, sorted } from './packing.js';
import { cldr, importSource, isModern, languageOf, locales, zoneNames, zonePeriods } from './sources.js';

/** @typedef {{ start: number, end: number }} Span in seconds since 1970 */

const { wordKey } = await importSource('reader/words/kinds.ts');
/** @type {{ metazoneInfo: any, metazones: { mapZone: Record<string, string> }[] }} */
const { metazoneInfo, metazones } = cldr('cldr-core', 'supplemental/metaZones.json').supplemental.metaZones;
const periodsByZone = zonePeriods();

const HOUR = 3600;
const DAY = 24 * HOUR;
/** @param {string} text */
const secondsAt = (text) => Date.parse(`${text.replace(' ', 'T')}Z`) / 1000;
/** Later periods are the tz database's forecasts, which hosts may not share. */
const PRESENT = secondsAt('2025-12-31 00:00');
/** A metazone that was last used before this has no names worth their bytes. */
const OLDEST = secondsAt('2000-01-01 00:00');

/**
 * CLDR never renames a zone, and the tz database does.
 * @type {Record<string, string | undefined>}
 */
const RENAMED = {
  'America/Buenos_Aires': 'America/Argentina/Buenos_Aires',
  'America/Godthab': 'America/Nuuk',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Pacific/Enderbury': 'Pacific/Kanton',
  'Pacific/Ponape': 'Pacific/Pohnpei',
  'Pacific/Truk': 'Pacific/Chuuk',
};
/** Zones whose summer time has a name of its own in CLDR, while their metazone is GMT. */
const SUMMER_ONLY = ['British', 'Irish'];

const modernLocales = locales.filter((locale) => isModern(languageOf(locale)));
const namesByLocale = new Map(modernLocales.map((locale) => [locale, zoneNames(locale)]));

/**
 * The first is the one to print: the first that is listed, or else the English one.
 * @param {string} metazone
 * @param {boolean} isDaylight
 */
function abbreviationsOf(metazone, isDaylight) {
  /** @param {string[]} languages */
  const fromCldr = (languages) =>
    [...namesByLocale]
      .filter(([locale]) => languages.includes(languageOf(locale)))
      .map(([, names]) => names.metazone?.[metazone]?.short?.[isDaylight ? 'daylight' : 'standard'] ?? '')
      .filter((name) => !LEFT_OUT.includes(`${metazone} ${name}`));
  const listed = ABBREVIATIONS[metazone]?.split('|')[Number(isDaylight)]?.split(' ') ?? [];
  const names = [...listed, ...fromCldr(['en']), ...sorted(fromCldr(ABBREVIATING_LANGUAGES))];
  // Guam's ChST keeps its small letter.
  return [...new Set(names.map((name) => (name === 'ChST' ? name : name.toUpperCase())))].filter((name) =>
    /^\p{Lu}{3,5}$/u.test(name.toUpperCase()),
  );
}

/** @type {(zone: string) => { usesMetazone: Record<string, string | undefined> }[]} */
const metazonesOf = (zone) => zone.split('/').reduce((node, part) => node[part], metazoneInfo.timezone);

/**
 * When CLDR has a zone in a metazone.
 * @param {string} metazone
 * @param {string} zone
 * @returns {Span[]}
 */
const spansOf = (metazone, zone) =>
  metazonesOf(zone)
    .map(({ usesMetazone }) => usesMetazone)
    .filter(({ _mzone }) => _mzone === metazone && !SUMMER_ONLY.includes(metazone))
    .map(({ _from, _to }) => ({ start: _from ? secondsAt(_from) : 0, end: _to ? secondsAt(_to) : PRESENT }));

/**
 * The times at which a zone kept standard or daylight time within some spans, or had one of its abbreviations.
 * @param {string} zone
 * @param {Span[]} spans
 * @param {boolean} isDaylight
 * @param {(string | undefined)[]} abbreviations
 */
function usesOf(zone, spans, isDaylight, abbreviations) {
  const periods = periodsByZone.get(RENAMED[zone] ?? zone);
  if (!periods) throw new Error(`The tz data has no zone ${zone}`);
  return periods.flatMap((period) => {
    const { start, offset, ruleStart } = period;
    const end = Math.min(period.end, PRESENT);
    const matching = period.isDaylight === isDaylight ? spans : [];
    return (abbreviations.includes(period.abbreviation) ? [{ start, end }] : matching)
      .map((span) => ({ start: Math.max(start, span.start), end: Math.min(end, span.end), offset, ruleStart }))
      .filter((use) => use.end - use.start > 2 * DAY && offset % 60 === 0);
  });
}

/**
 * A month, counted from 1970, in whose middle the zone had this name.
 * @param {Span[]} uses
 */
function sampleMonth(uses) {
  const { start, end } = uses.findLast((use) => use.end - use.start > 62 * DAY) ?? uses[uses.length - 1];
  // Most zones share one of these two, which keeps the table small.
  const usual = ['2025-01-15 00:00', '2025-07-15 00:00']
    .map(secondsAt)
    .find((second) => uses.some((use) => use.start < second && second < use.end));
  const date = new Date((usual ?? (Math.max(start, end - 366 * DAY) + end) / 2) * 1000);
  return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
}

/**
 * @param {string} metazone
 * @param {string} zone
 * @param {boolean} isDaylight
 */
function cellOf(metazone, zone, isDaylight) {
  const abbreviations = abbreviationsOf(metazone, isDaylight);
  const spans = spansOf(metazone, zone);
  const uses = usesOf(zone, spans, isDaylight, abbreviations);
  if (!uses.length || (uses[uses.length - 1].end < OLDEST && !abbreviations.length)) return [];
  // Where CLDR has retired a name, as it has Novosibirsk's, people go on using it for that place's time.
  const untilNow = spans.map((span, i) => (i === spans.length - 1 ? { ...span, end: PRESENT } : span));
  const history = usesOf(zone, untilNow, isDaylight, abbreviations)
    .filter(({ offset }, i, all) => offset !== all[i - 1]?.offset)
    .flatMap(({ start, offset, ruleStart = start }, i) => [...(i ? [Math.round(ruleStart / HOUR)] : []), offset / 60]);
  return [
    `${isDaylight ? '*' : ''}${sampleMonth(uses)};${history.map((number) => number.toString(36)).join(' ')};${abbreviations.join(' ')}`,
  ];
}

function zoneRows() {
  const named = [...Object.keys(namesByLocale.get('en').metazone), ...SUMMER_ONLY, ...Object.keys(ABBREVIATIONS)];
  return metazones
    .map(({ mapZone }) => mapZone)
    .filter(({ _other, _territory }) => _territory === '001' && named.includes(_other))
    .map(({ _other, _type }) => [
      RENAMED[_type] ?? _type,
      ...cellOf(_other, _type, false),
      ...cellOf(_other, _type, true),
    ])
    .filter((row) => row.length > 1)
    .map((row) => row.join('|'))
    .sort();
}

/** @param {string} locale */
const longNamesOf = (locale) =>
  sorted(
    Object.values(namesByLocale.get(locale).metazone ?? {})
      .flatMap(({ long = {} }) => Object.values(long))
      .map(wordKey),
  );

/**
 * A few pieces of words, one of which is in nearly every name: `zeit`, `heure`.
 * @param {string[]} names
 */
function stemsOf(names) {
  const stems = [];
  let left = names;
  while (left.length > names.length / 50 && stems.length < 4) {
    const counts = new Map();
    for (const name of left) {
      const letters = [...name];
      const pieces = letters.flatMap((_, i) => [3, 4, 5].map((length) => letters.slice(i, i + length)));
      for (const piece of new Set(pieces.filter(({ length }) => length > 2).map((piece) => piece.join(''))))
        counts.set(piece, (counts.get(piece) ?? 0) + 1);
    }
    // Of two pieces that are about as common, the longer turns up less often by chance.
    /** @param {[piece: string, count: number]} entry */
    const worth = ([piece, count]) => count * (1 + piece.length / 100);
    const [stem] = [...counts].reduce((best, entry) => (worth(entry) > worth(best) ? entry : best));
    stems.push(stem);
    left = left.filter((name) => !name.includes(stem));
  }
  return stems;
}

/** Each modern language, and each of its locales that words many names differently. */
function stemRows() {
  const seen = new Set();
  return modernLocales.flatMap((locale) => {
    const names = longNamesOf(locale).filter((name) => !seen.has(name));
    if (names.length < 30) return [];
    for (const name of names) seen.add(name);
    const stems = stemsOf(names);
    const universal = wordKey(namesByLocale.get(locale).zone?.Etc?.UTC?.long?.standard ?? '');
    const isCovered = !universal || stems.some((stem) => universal.includes(stem));
    return [[locale, ...stems, ...(isCovered ? [] : [[...universal].slice(-6).join('')])].join('|')];
  });
}

/** Those in Latin letters are left out: Irish has MAG, which is also May in Italian. */
const gmtWords = () =>
  sorted(
    [...namesByLocale.values()].flatMap(
      ({ gmtFormat }) => /^(?![A-Z])[\p{L}\p{M} ]+?(?= ?\{0\})/u.exec(gmtFormat) ?? [],
    ),
  );

export function zoneTable() {
  return moduleOf([
    [
      'A row for each metazone: its main zone, then its standard time, and after `*` its daylight time. Each of those has a month since 1970 in which the zone had it; its offsets in minutes, with the hour since 1970 of each change between them, in base 36; and its abbreviations, the usual one first. The offsets are from the tz database.',
      'ZONE_TABLE',
      zoneRows().join('\n'),
    ],
    ['What stands before an offset in place of GMT, between bars.', 'GMT_WORDS', gmtWords().join('|')],
    [
      'A row for each locale: its tag, then pieces of words, one of which is in nearly all its names of zones.',
      'ZONE_NAME_STEMS',
      stemRows().join('\n'),
    ],
  ]);
}
