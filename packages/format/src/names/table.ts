import { noDataFor } from '@t/core/internal';
import { languageOf, tagsOf } from './locales.js';
import { indexNames, lookUpIn, type MonthEntry, type MonthNames, type Search } from './month-names.js';
import { MONTH_TABLE } from './months.generated.js';
import { rowsAsPacked, unpackKeys } from './packed.js';

interface Row {
  /** Whether CLDR covers the language at the modern level. */
  readonly isModern: boolean;
  /** The packed names of each month. */
  readonly cells: readonly string[];
  /** Its place in the table. The reader's tables have the languages in the same order. */
  readonly position: number;
}

let rows: Map<string, Row> | undefined;

/** The generated table by language, read on first use. */
export const monthRows = (): Map<string, Row> =>
  (rows ??= new Map(
    rowsAsPacked(MONTH_TABLE)
      .map(([code, ...cells], position): [string, Row] => [
        code.replace('*', ''),
        { isModern: code.endsWith('*'), cells, position },
      ])
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  ));

/** An older spelling that more often means something else, such as another month. It counts only where its language is named. */
export const isContested = (key: string): boolean => key[0] === '?';

export const tableLanguageOf = (tag: string): string =>
  monthRows().has(languageOf(tag)) ? languageOf(tag) : noDataFor(tag);

let finders: { readonly findUnnamed: Search[0]; readonly findNamed: Search[0] } | undefined;

function makeFinders(): NonNullable<typeof finders> {
  const entries: MonthEntry[] = [];
  const contestedEntries: MonthEntry[] = [];
  for (const [language, { cells }] of monthRows()) {
    cells.forEach((cell, i) => {
      for (const key of unpackKeys(cell)) {
        if (isContested(key)) contestedEntries.push([key.slice(1), i + 1, language]);
        else entries.push([key, i + 1, language]);
      }
    });
  }
  return { findUnnamed: indexNames(entries), findNamed: indexNames([...entries, ...contestedEntries]) };
}

/**
 * The month names of every language in CLDR, from a built-in table that is the same on every engine.
 * With no locales named, languages at CLDR's modern coverage level come before the rest.
 *
 * @example
 * monthNames.parse('listopad', ['hr']).toString(); // 'OCTOBER'
 */
export const monthNames: MonthNames = /* @__PURE__ */ lookUpIn((locales) => {
  const { findUnnamed, findNamed } = (finders ??= makeFinders());
  if (locales === undefined) return [findUnnamed, (language) => (monthRows().get(language)?.isModern ? 0 : 1)];
  const named = tagsOf(locales).map(tableLanguageOf);
  return [findNamed, (language) => named.indexOf(language)];
});
