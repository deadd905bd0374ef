import type { Locale } from '@t/core';
import { DateTimeParseException, intlCache, quote } from '@t/core/internal';
import { Month } from '@t/local';
import { hostMonthNames } from './host-months.js';
import { looseKey, nameKey } from './key.js';
import { languageOf, tagsOf } from './locales.js';

/** A month that a name can mean, and the languages in which it does. */
export interface MonthCandidate {
  readonly month: Month;
  readonly languages: string[];
}

/**
 * Looks up month names whatever their case, accents or trailing dot. Locales that the caller names come first,
 * in their order, and only they are accepted.
 */
export interface MonthNames {
  /**
   * The month that a name means, whatever its case or trailing dot. It is undefined if the name is unknown, or
   * contested between languages.
   */
  get(name: string, locales?: readonly Locale[]): Month | undefined;
  /**
   * The month that a name means, whatever its case or trailing dot. Locales that you name are the only ones accepted,
   * the best first.
   *
   * @throws DateTimeParseException with the code `unknown-name` or `ambiguous-month`.
   * @example
   * monthNames.parse('listopad'); // throws: October in hr, November in cs and pl
   * monthNames.parse('listopad', ['hr']).name(); // 'OCTOBER'
   */
  parse(name: string, locales?: readonly Locale[]): Month;
  /** Every month that the name can mean, in calendar order, also those that `get` ranks lower. */
  candidates(name: string, locales?: readonly Locale[]): MonthCandidate[];
}

/** A name's key, its month and its language. */
export type MonthEntry = readonly [key: string, month: number, language: string];

/** Names to search, and each language's rank: the lowest wins, and a negative one is left out. */
export type Search = readonly [
  find: (key: string, isLoose: boolean) => MonthEntry[],
  rank: (language: string) => number,
];

export function indexNames(entries: MonthEntry[]): Search[0] {
  const indexes: Map<string, MonthEntry[]>[] = [];
  return (key, isLoose) => {
    const reduce = isLoose ? looseKey : String;
    let index = indexes[+isLoose];
    if (!index) {
      index = indexes[+isLoose] = new Map();
      for (const entry of entries) {
        const name = reduce(entry[0]);
        if (!index.get(name)?.push(entry)) index.set(name, [entry]);
      }
    }
    return index.get(reduce(key)) ?? [];
  };
}

export const titleCase = (name: string): string => name[0] + name.slice(1).toLowerCase();

export const describeCandidates = (candidates: { month: Month; languages: string[] }[]): string =>
  candidates.map(({ month, languages }) => `${titleCase(month.name())} in ${languages.join(' and ')}`).join(', ');

export function lookUpIn(search: (locales?: readonly Locale[]) => Search): MonthNames {
  function candidates(name: string, locales: readonly Locale[] | undefined, isBestOnly?: boolean): MonthCandidate[] {
    const [find, rank] = search(locales);
    const key = nameKey(name);
    let found = find(key, false).filter((entry) => rank(entry[2]) >= 0);
    if (!found.length) found = find(key, true).filter((entry) => rank(entry[2]) >= 0);
    const best = Math.min(...found.map((entry) => rank(entry[2])));
    const months: { month: Month; languages: string[] }[] = [];
    for (const [, month, language] of found) {
      if (isBestOnly && rank(language) > best) continue;
      const { languages } = (months[month] ??= { month: Month.of(month), languages: [] });
      if (!languages.includes(language)) languages.push(language);
    }
    return months.filter(Boolean);
  }

  return {
    candidates: (name, locales) => candidates(name, locales),
    get(name, locales) {
      const [first, second] = candidates(name, locales, true);
      return second ? undefined : first?.month;
    },
    parse(name, locales) {
      const best = candidates(name, locales, true);
      if (best.length === 1) return best[0].month;
      const error = new DateTimeParseException(
        `${quote(name)} is ${best.length ? `${describeCandidates(best)}: name the locale` : 'no month name of the locales in use'}`,
        name,
        0,
      );
      error.code = best.length ? 'ambiguous-month' : 'unknown-name';
      throw error;
    },
  };
}

/**
 * A look-up that ships no table: on first use it asks Intl for the names of these locales.
 *
 * @example
 * createMonthNames(['de', 'en']).parse('MÄRZ').toString(); // 'MARCH'
 */
export function createMonthNames(locales: readonly Locale[]): MonthNames {
  const own = tagsOf(locales);
  const cached = intlCache<Search>(32);
  return lookUpIn((named) => {
    const tags = named === undefined ? own : tagsOf(named);
    return cached(`${tags}`, () => [
      indexNames(
        tags.flatMap((tag) =>
          hostMonthNames(tag).map(([name, month]) => [nameKey(name), month, languageOf(tag)] as const),
        ),
      ),
      (language) => tags.findIndex((tag) => languageOf(tag) === language),
    ]);
  });
}
