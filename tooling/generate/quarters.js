// The table of the names of quarters, for the languages that CLDR covers best.
import { byLikeness, joinRows, moduleOf } from './packing.js';
import { cldr, gregorian, importSource, isModern, languageOf, locales } from './sources.js';

/** @type {typeof import('../../packages/format/dist/esm/names/subtags.js')} */
const { tableKeys, writtenSubtags } = await importSource('names/subtags.ts');
const { likelySubtags } = cldr('cldr-core', 'supplemental/likelySubtags.json').supplemental;

const { effectiveCoverageLevels } = cldr('cldr-core', 'coverageLevels.json');

/** @param {string} locale */
const hasModernScript = (locale) => !writtenSubtags(locale).script || effectiveCoverageLevels[locale] === 'modern';

/** @param {string[][]} lists */
function commonStart(lists) {
  const at = lists[0].findIndex((character, i) => lists.some((list) => list[i] !== character));
  return lists[0].slice(0, at < 0 ? undefined : at);
}

/**
 * What the four names share around `#`, then the parts that differ unless they are the numbers.
 * @param {Record<number, string>} byQuarter
 */
function cellOf(byQuarter) {
  const names = [1, 2, 3, 4].map((quarter) => [...byQuarter[quarter]]);
  const start = commonStart(names);
  const rests = names.map((name) => name.slice(start.length));
  const end = commonStart(rests.map((rest) => rest.toReversed())).reverse();
  const words = rests.map((rest) => rest.slice(0, rest.length - end.length).join(''));
  return [`${start.join('')}#${end.join('')}`, ...(`${words}` === '1,2,3,4' ? [] : words)].join(';');
}

/**
 * Empty for a locale in a script that CLDR covers less well, so that it does not take its language's row.
 * @param {string} locale
 */
function rowOf(locale) {
  if (!hasModernScript(locale)) return '';
  const { quarters, dateTimeFormats } = gregorian(locale);
  const [full, short, fullAlone, shortAlone] = [quarters.format, quarters['stand-alone']]
    .flatMap(({ wide, abbreviated }) => [wide, abbreviated])
    .map(cellOf);
  const [inYear, fullInYear] = ['yQQQ', 'yQQQQ'].map((key) =>
    dateTimeFormats.availableFormats[key].replace(/Q{3,}/, '#'),
  );
  /**
   * @param {string} usual
   * @param {string} cell
   */
  const unless = (usual, cell) => (cell === usual ? '' : cell);
  return [full, short, inYear, unless(inYear, fullInYear), unless(full, fullAlone), unless(short, shortAlone)]
    .join('|')
    .replace(/\|+$/, '');
}

/** Each tag with the locale that has its data. A tag such as `zh-TW` implies a script. */
function sources() {
  const implied = Object.entries(likelySubtags).filter(([tag]) => /^\w+-[A-Z]{2}$/.test(tag));
  /** @param {string} tag */
  const dataFor = (tag) => tableKeys(writtenSubtags(tag)).find((key) => locales.includes(key)) ?? '';
  return [...locales.map((locale) => [locale, locale]), ...implied.map(([tag, likely]) => [tag, dataFor(likely)])]
    .filter(([tag]) => isModern(languageOf(tag)))
    .sort(([a], [b]) => a.split('-').length - b.split('-').length);
}

export function quarterTable() {
  const rows = new Map();
  for (const [tag, locale] of sources()) {
    const inherited = rows.get(tableKeys(writtenSubtags(tag)).find((key) => rows.has(key)));
    if (rowOf(locale) !== inherited) rows.set(tag, rowOf(locale));
  }
  /** @param {string} row */
  const tagsWith = (row) => [...rows.keys()].filter((tag) => rows.get(tag) === row).sort();
  return moduleOf([
    [
      'A row for some locales: their tags; the full and the short names; the pattern of a short and of a full name, as `#`, with a year; and the full and the short names that stand alone. An empty cell is as its like.',
      'QUARTER_TABLE',
      joinRows(
        byLikeness([...new Set(rows.values())].map((row) => `${tagsWith(row).join(' ')}|${row}`).sort(), String),
      ).replace(/[\xa0\u202f]/g, (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, '0')}`),
    ],
  ]);
}
