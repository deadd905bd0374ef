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

export const gregorian = (locale) =>
  cldr('cldr-dates-full', `main/${locale}/ca-gregorian.json`).main[locale].dates.calendars.gregorian;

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
  // Hindi's lists have a thirteenth entry, a variant spelling with nothing to say which month it is.
  return [
    ...own.map((names) => names.slice(0, 12)),
    ...fromCldr.map((names) => Array.from({ length: 12 }, (_, i) => names[i + 1])),
  ];
}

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
