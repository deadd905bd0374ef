// The table of how each language writes the day of a month as an ordinal.
import { moduleOf } from './packing.js';
import { cldr, gregorian, hasCoverage, languages } from './sources.js';

// CLDR has the endings of ordinals, but not whether a date takes them. These two lists are model-labelled. Any other
// language has what its dates have in CLDR: `3.` in German, `3日` in Japanese, and the bare number in Russian.
const ORDINAL_ON_EVERY_DAY = ['en', 'ga', 'nl', 'sv'];
const ORDINAL_ON_THE_FIRST = ['es', 'fr', 'it', 'pt'];

const DAYS = Array.from({ length: 31 }, (_, i) => i + 1);

/**
 * Follows one of CLDR's rule sets, with `#` for the number.
 * @param {string} language
 * @param {number} day
 * @returns {string}
 */
function ordinalOf(language, day, ruleSet = '%digits-ordinal') {
  /** @type {[from: string, rule: string][]} */
  const rules = cldr('cldr-rbnf', `rbnf/${language}.json`).rbnf.rbnf.OrdinalRules[ruleSet];
  const [, rule = ''] = rules.findLast(([from]) => Number(from) <= day) ?? [];
  const category = new Intl.PluralRules(language, { type: 'ordinal' }).select(day);
  /** @param {string} choices */
  const choose = (choices) => {
    const byCategory = Object.fromEntries([...choices.matchAll(/(\w+)\{(.*?)\}/g)].map((match) => match.slice(1)));
    return byCategory[category] ?? byCategory.other;
  };
  const form = rule
    .replace(/;$/, '')
    .replace('=#,##0=', '#')
    .replace(/=(%[^=]+)=/g, (_, other) => ordinalOf(language, day, other))
    .replace(/\$\(ordinal,(.*?)\)\$/, (_, choices) => choose(choices));
  if (!rule || /[=$→]/.test(form)) throw new Error(`Cannot follow the rule '${rule}' of ${language}`);
  return form;
}

/**
 * The day of a long date, with the dot or the letters that are joined to it.
 * @param {string} language
 */
function formInDate(language) {
  const { long } = gregorian(language).dateFormats;
  // Letters outside quotes are fields.
  const [, ending = ''] = /(?<![a-z'])d+((?:'[^' ]+'|[.()]|[^\P{L}A-Za-z])*)/u.exec(long._value ?? long) ?? [];
  return `#${ending.replaceAll("'", '')}`;
}

/**
 * The commonest form, then that of each day where it differs.
 * @param {string} language
 */
function rowOf(language) {
  const forms = DAYS.map((day) =>
    ORDINAL_ON_EVERY_DAY.includes(language) || (day === 1 && ORDINAL_ON_THE_FIRST.includes(language))
      ? ordinalOf(language, day)
      : formInDate(language),
  );
  const usual = forms[9];
  return [usual, ...forms.map((form) => (form === usual ? '' : form))].join('|').replace(/\|+$/, '');
}

export function ordinalDayTable() {
  // Below CLDR's basic coverage, a bare number may be only what a language inherits from the root.
  const known = languages.filter((language) => hasCoverage(language) || rowOf(language) !== '#');
  return moduleOf([
    [
      'A row for some languages: their tags, the usual form with `#` for the number, and that of each day from the first. An empty cell is as usual.',
      'ORDINAL_DAY_TABLE',
      [...new Set(known.map(rowOf))]
        .map((row) => `${known.filter((language) => rowOf(language) === row).join(' ')}|${row}`)
        .join('\n'),
    ],
  ]);
}
