import { languageOf, noDataFor, tagsOf } from './locales.js';
import { indexNames, lookUpIn, type MonthEntry, type MonthNames, type Search } from './month-names.js';
import { MONTH_TABLE } from './months.generated.js';

interface Table {
  readonly entries: MonthEntry[];
  /** Each language, and whether CLDR covers it at the modern level. */
  readonly languages: Map<string, boolean>;
  readonly find: Search[0];
}

let table: Table | undefined;

/** Reads the generated table on first use. */
export function monthTable(): Table {
  if (table) return table;
  const entries: MonthEntry[] = [];
  const languages = new Map<string, boolean>();
  for (const row of MONTH_TABLE.split('\n')) {
    const cells = row.split('|');
    const language = cells[0].replace('*', '');
    languages.set(language, language !== cells[0]);
    for (let month = 1; month <= 12; month++) {
      let name = '';
      for (const text of cells[month].split(';'))
        if (text) entries.push([(name = text[0] === '+' ? name + text.slice(1) : text), month, language]);
    }
  }
  return (table = { entries, languages, find: indexNames(entries) });
}

export function tableLanguageOf(tag: string): string {
  return monthTable().languages.has(languageOf(tag)) ? languageOf(tag) : noDataFor(tag);
}

/**
 * The month names of every language in CLDR, from a built-in table that is the same on every engine.
 * With no locales named, languages at CLDR's modern coverage level come before the rest.
 *
 * @example
 * monthNames.parse('listopad', ['hr']).toString(); // 'OCTOBER'
 */
export const monthNames: MonthNames = /* @__PURE__ */ lookUpIn((locales) => {
  const { languages, find } = monthTable();
  const named = locales === undefined ? undefined : tagsOf(locales).map(tableLanguageOf);
  return [find, (language) => (named ? named.indexOf(language) : languages.get(language) ? 0 : 1)];
});
