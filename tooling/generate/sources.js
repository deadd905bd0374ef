// Locale data for the generators: @formatjs/intl-datetimeformat's, and CLDR's JSON for the locales and words that it lacks.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { root } from '../workspace/commands.js';

/**
 * A span of time in which a zone kept one offset. Times and the offset are in seconds.
 * @typedef {{ start: number, end: number, ruleStart?: number, abbreviation?: string, offset: number, isDaylight: boolean }} Period
 */

const require = createRequire(import.meta.url);
/** @param {string} name */
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));
const formatjs = join(dirname(require.resolve('@formatjs/intl-datetimeformat')), 'locale-data');

/**
 * @param {string} name
 * @param {string} file
 */
export const cldr = (name, file) => JSON.parse(readFileSync(join(folderOf(name), file), 'utf8'));
export const licence = readFileSync(join(folderOf('cldr-core'), 'LICENSE'), 'utf8').trim();
/** @param {string} locale */
export const languageOf = (locale) => locale.split('-')[0];
/** @type {string[]} */
export const locales = cldr('cldr-core', 'availableLocales.json').availableLocales.full.filter(
  (/** @type {string} */ locale) => locale !== 'und',
);
export const languages = [...new Set(locales.map(languageOf))].sort();
/** @param {string} language */
export const localesOf = (language) => locales.filter((locale) => languageOf(locale) === language);
export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

const { coverageLevels, effectiveCoverageLevels } = cldr('cldr-core', 'coverageLevels.json');
const { parentLocale } = cldr('cldr-core', 'supplemental/parentLocales.json').supplemental.parentLocales;
/** @param {string} locale */
export const hasCoverage = (locale) => locale in effectiveCoverageLevels;
/** @param {string} language */
export const isModern = (language) => (coverageLevels[language] ?? coverageLevels[parentLocale[language]]) === 'modern';

/**
 * Loads a source module of @t/format, which cannot be built until the tables exist.
 * @param {string} path
 */
export async function importSource(path) {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'packages/format/src', path)],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`);
}

/**
 * @param {string} locale
 * @param {string} file
 */
const datesOf = (locale, file) => cldr('cldr-dates-full', `main/${locale}/${file}.json`).main[locale].dates;
/** @param {string} locale */
export const gregorian = (locale) => datesOf(locale, 'ca-gregorian').calendars.gregorian;
/** @param {string} locale */
export const dateFields = (locale) => datesOf(locale, 'dateFields').fields;
/** @param {string} locale */
export const zoneNames = (locale) => datesOf(locale, 'timeZoneNames').timeZoneNames;

/**
 * What one of formatjs's scripts hands to its polyfill.
 * @param {string} file
 * @returns {any}
 */
function dataAddedBy(file) {
  let data;
  /** @param {unknown} added */
  const add = (added) => (data = added);
  runInNewContext(readFileSync(file, 'utf8'), {
    JSON,
    Intl: { DateTimeFormat: { __addTZData: add, __addLocaleData: add } },
  });
  return data;
}

/**
 * The tz data has yearly rules in place of recent periods. These are the January and the July of 2025 under such a rule.
 * @param {{ standardOffset: number, daylightOffset: number, start: { month: number }, end: { month: number } }} rule
 * @param {Omit<Period, 'end'>[]} listed
 * @returns {Period[]}
 */
function recentPeriods({ standardOffset, daylightOffset, start, end }, listed) {
  const isNorthern = start.month < end.month;
  return [0, 6].map((month) => {
    const offset = isNorthern === (month === 6) ? daylightOffset : standardOffset;
    return {
      start: Date.UTC(2025, month) / 1000,
      end: Date.UTC(2025, month + 1) / 1000,
      ruleStart: listed[listed.length - 1].start,
      abbreviation: listed.findLast((period) => period.offset === offset)?.abbreviation,
      offset,
      isDaylight: offset === Math.max(standardOffset, daylightOffset),
    };
  });
}

/**
 * The tz database: for each zone, its periods in order, with their start, end and offset in seconds.
 * @returns {Map<string, Period[]>}
 */
export function zonePeriods() {
  /** @type {{ abbrvs: string, offsets: string, zones: string[], future: Record<string, any> }} */
  const data = dataAddedBy(join(formatjs, '../add-all-tz.js'));
  const abbreviations = data.abbrvs.split('|');
  const offsets = data.offsets.split('|').map((offset) => parseInt(offset, 36));
  /** @param {string[]} cells */
  const periodOf = ([start, abbreviation, offset, isDaylight]) => ({
    start: start ? parseInt(start, 36) : -Infinity,
    abbreviation: abbreviations[Number(abbreviation)],
    offset: offsets[Number(offset)],
    isDaylight: isDaylight === '1',
  });
  return new Map(
    data.zones.map((row) => {
      const [zone, ...texts] = row.split('|');
      const periods = texts.map((text) => periodOf(text.split(',')));
      const ended = periods.map((period, i) => ({ ...period, end: periods[i + 1]?.start ?? Infinity }));
      const rule = data.future[zone];
      return [zone, rule?.start ? [...ended.slice(0, -1), ...recentPeriods(rule, periods)] : ended];
    }),
  );
}

/** @param {string} locale */
function formatjsData(locale) {
  const file = join(formatjs, `${locale}.js`);
  return existsSync(file) ? dataAddedBy(file).data : undefined;
}

/**
 * Lists of twelve names: full and short, in a date and alone.
 * @param {string} locale
 * @returns {string[][]}
 */
export function monthLists(locale) {
  const data = formatjsData(locale);
  const own = [data?.month, data?.monthStandalone].filter(Boolean).flatMap(({ long, short }) => [long, short]);
  const fromCldr = Object.values(gregorian(locale).months).flatMap(({ wide, abbreviated }) => [wide, abbreviated]);
  // Hindi's lists have a thirteenth entry, a variant spelling that only CLDR's own JSON ties to its month.
  return [
    ...own.map((names) => names.slice(0, 12)),
    ...fromCldr.map((names) => Array.from({ length: 12 }, (_, i) => names[i + 1])),
    ...fromCldr.map((names) => Array.from({ length: 12 }, (_, i) => names[`${i + 1}-alt-variant`] ?? names[i + 1])),
  ];
}

/** @type {Record<string, Record<string, string | undefined>>} */
const older = JSON.parse(readFileSync(new URL('older-names.json', import.meta.url), 'utf8'));

/**
 * For each value of `months`, `days` or `dayPeriods`, the names that only earlier releases of CLDR have.
 * @param {string} field
 * @param {string} language
 */
export const olderNames = (field, language) =>
  older[field][language]?.split('|').map((cell) => cell.split(';').filter(Boolean)) ?? [];

/**
 * The letters that CLDR's rules put before or after the digits of an ordinal number.
 * @param {string} language
 * @returns {string[]}
 */
export function ordinalAffixes(language) {
  const file = `rbnf/${language}.json`;
  const rules = existsSync(join(folderOf('cldr-rbnf'), file))
    ? cldr('cldr-rbnf', file).rbnf.rbnf.OrdinalRules
    : undefined;
  const texts = Object.values(rules ?? {})
    .filter(Array.isArray)
    .flat()
    .map(([, rule]) => rule);
  return texts.flatMap(
    (rule) => rule.replace(/=[^=]*=|\$\(ordinal,|\w+\{|%[\w%-]+/g, ' ').match(/[\p{L}\p{M}]+/gu) ?? [],
  );
}
