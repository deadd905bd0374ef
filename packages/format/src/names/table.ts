import { noDataFor } from '@t/core/internal';
import { languageOf, tagsOf } from './locales.js';
import { indexNames, lookUpIn, type MonthEntry, type MonthNames, type Search } from './month-names.js';
import { MONTH_TABLE } from './months.generated.js';
import { rowsOf, unpackKeys } from './packed.js';

interface Table {
  readonly entries: MonthEntry[];
  /** Older spellings that more often mean something else, such as another month. They count only where their language is named. */
  readonly contestedEntries: MonthEntry[];
  /** Each language, and whether CLDR covers it at the modern level. */
  readonly languages: Map<string, boolean>;
  readonly findUnnamed: Search[0];
  readonly findNamed: Search[0];
}

let table: Table | undefined;

/** Reads the generated table on first use. */
export function monthTable(): Table {
  if (table) return table;
  const entries: MonthEntry[] = [];
  const contestedEntries: MonthEntry[] = [];
  const languages = new Map<string, boolean>();
  for (const [code, ...cells] of rowsOf(MONTH_TABLE)) {
    const language = code.replace('*', '');
    languages.set(language, language !== code);
    cells.forEach((cell, i) => {
      for (const key of unpackKeys(cell)) {
        if (key[0] === '?') contestedEntries.push([key.slice(1), i + 1, language]);
        else entries.push([key, i + 1, language]);
      }
    });
  }
  const findNamed = indexNames([...entries, ...contestedEntries]);
  return (table = { entries, contestedEntries, languages, findUnnamed: indexNames(entries), findNamed });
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
  const { languages, findUnnamed, findNamed } = monthTable();
  if (locales === undefined) return [findUnnamed, (language) => (languages.get(language) ? 0 : 1)];
  const named = tagsOf(locales).map(tableLanguageOf);
  return [findNamed, (language) => named.indexOf(language)];
});
