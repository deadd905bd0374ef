// Locale data for the generators: @formatjs/intl-datetimeformat's, and CLDR's JSON for the locales and words that it lacks.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { root } from '../workspace/commands.js';

const require = createRequire(import.meta.url);
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));
const formatjs = join(dirname(require.resolve('@formatjs/intl-datetimeformat')), 'locale-data');

export const cldr = (name, file) => JSON.parse(readFileSync(join(folderOf(name), file), 'utf8'));
export const licence = readFileSync(join(folderOf('cldr-core'), 'LICENSE'), 'utf8').trim();
export const languageOf = (locale) => locale.split('-')[0];
export const locales = cldr('cldr-core', 'availableLocales.json').availableLocales.full.filter(
  (locale) => locale !== 'und',
);
export const languages = [...new Set(locales.map(languageOf))].sort();
export const localesOf = (language) => locales.filter((locale) => languageOf(locale) === language);
export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

const { coverageLevels, effectiveCoverageLevels } = cldr('cldr-core', 'coverageLevels.json');
const { parentLocale } = cldr('cldr-core', 'supplemental/parentLocales.json').supplemental.parentLocales;
export const hasCoverage = (locale) => locale in effectiveCoverageLevels;
export const isModern = (language) => (coverageLevels[language] ?? coverageLevels[parentLocale[language]]) === 'modern';

/** Loads a source module of @t/format, which cannot be built until the tables exist. */
export async function importSource(path) {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'packages/format/src', path)],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`);
}

const datesOf = (locale, file) => cldr('cldr-dates-full', `main/${locale}/${file}.json`).main[locale].dates;
export const gregorian = (locale) => datesOf(locale, 'ca-gregorian').calendars.gregorian;
export const dateFields = (locale) => datesOf(locale, 'dateFields').fields;
export const zoneNames = (locale) => datesOf(locale, 'timeZoneNames').timeZoneNames;

/** The tz data has yearly rules in place of recent periods. These are the January and the July of 2025 under such a rule. */
function recentPeriods({ standardOffset, daylightOffset, start, end }, listed) {
  const isNorthern = start.month < end.month;
  return [0, 6].map((month) => {
    const offset = isNorthern === (month === 6) ? daylightOffset : standardOffset;
    return {
      start: Date.UTC(2025, month) / 1000,
      end: Date.UTC(2025, month + 1) / 1000,
      ruleStart: listed.at(-1).start,
      abbreviation: listed.findLast((period) => period.offset === offset)?.abbreviation,
      offset,
      isDaylight: offset === Math.max(standardOffset, daylightOffset),
    };
  });
}

/** The tz database: for each zone, its periods in order, with their start, end and offset in seconds. */
export function zonePeriods() {
  let data;
  runInNewContext(readFileSync(join(formatjs, '../add-all-tz.js'), 'utf8'), {
    Intl: { DateTimeFormat: { __addTZData: (added) => (data = added) } },
  });
  const abbreviations = data.abbrvs.split('|');
  const offsets = data.offsets.split('|').map((offset) => parseInt(offset, 36));
  const periodOf = ([start, abbreviation, offset, isDaylight]) => ({
    start: start ? parseInt(start, 36) : -Infinity,
    abbreviation: abbreviations[abbreviation],
    offset: offsets[offset],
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

function formatjsData(locale) {
  const file = join(formatjs, `${locale}.js`);
  if (!existsSync(file)) return undefined;
  let data;
  runInNewContext(readFileSync(file, 'utf8'), {
    JSON,
    Intl: { DateTimeFormat: { __addLocaleData: (added) => ({ data } = added) } },
  });
  return data;
}

/** Lists of twelve names: full and short, in a date and alone. */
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

const older = JSON.parse(readFileSync(new URL('older-names.json', import.meta.url), 'utf8'));

/** For each value of `months`, `days` or `dayPeriods`, the names that only earlier releases of CLDR have. */
export const olderNames = (field, language) =>
  older[field][language]?.split('|').map((cell) => cell.split(';').filter(Boolean)) ?? [];

/** The letters that CLDR's rules put before or after the digits of an ordinal number. */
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
