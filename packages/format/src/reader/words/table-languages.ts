// The reader's languages from the generated tables.
import type { Locale } from '@t/core';
import { intlCache } from '@t/core/internal';
import { keyOf, languageOf, tagsOf } from '../../names/locales.js';
import { rowsAsPacked, rowsOf, unpackKeys } from '../../names/packed.js';
import { likelySubtags, tableKeys, writtenSubtags } from '../../names/subtags.js';
import { isContested, monthRows, tableLanguageOf } from '../../names/table.js';
import { ZONE_NAME_STEMS } from '../../names/zones.generated.js';
import type { Order } from '../options.js';
import { hoursBetween, Kind, wordKey, type Word } from './kinds.js';
import { ORDER_TABLE, RIVAL_LANGUAGES, WORD_TABLE } from './table.generated.js';
import { once } from './once.js';
import { EVERY_LANGUAGE, maskOf, vocabularyOf, type Languages, type Vocabulary } from './vocabulary.js';

let last: [initial: string, start: RegExp] | undefined;

/** Finds a key with this first letter, alone or in a packed cell. Signs may come before the letter. */
function startOf(initial: string): RegExp {
  if (last?.[0] !== initial) last = [initial, RegExp(`(^|[;=?'·])${initial}`)];
  return last[1];
}

function wordsOf(groups: readonly string[], start: RegExp): Word[] {
  const words: Word[] = [];
  let kind: number = Kind.Weekday;
  let value = 0;
  for (const group of groups) {
    // A group starts with its kind and its value, unless it has the next value of the same kind.
    const head = group.indexOf('=');
    if (head > 0) kind = +group[0];
    value = head > 0 ? +group.slice(1, head) : value + 1;
    if (!start.test(group)) continue;
    const meaning = kind === Kind.Period ? hoursBetween(Math.floor(value / 100), value % 100) : value;
    for (const key of unpackKeys(group.slice(head + 1))) words.push([key, kind as Kind, meaning]);
  }
  return words;
}

function monthsOf(cells: readonly string[], start: RegExp): Word[] {
  const words: Word[] = [];
  cells.forEach((cell, i) => {
    if (!start.test(cell)) return;
    for (const key of unpackKeys(cell))
      if (start.test(key)) words.push([wordKey(key), isContested(key) ? Kind.ContestedMonth : Kind.Month, i + 1]);
  });
  // A reading by a contested name comes after the others.
  return words.sort((a, b) => a[1] - b[1]);
}

const wordRows = /* @__PURE__ */ once(() => rowsAsPacked(WORD_TABLE));
const wordRowOf = (language: string): string[] => wordRows()[monthRows().get(language)!.position];

const vocabulary = /* @__PURE__ */ once((): Vocabulary =>
  vocabularyOf([...monthRows().keys()], (language, initial) => {
    const start = startOf(initial);
    return wordsOf(wordRowOf(language).slice(0, -1), start).concat(monthsOf(monthRows().get(language)!.cells, start));
  }),
);

/** Asking Intl for a locale's names of zones is slow, so only those are asked whose names the text resembles. */
const localesLike = (key: string): string[] =>
  rowsOf(ZONE_NAME_STEMS).flatMap(([locale, ...stems]) => (stems.some((stem) => key.includes(stem)) ? locale : []));

function orderOf(tag: string): Order {
  const rows = ORDER_TABLE.split('\n').map((row) => row.split(' '));
  for (const locale of tableKeys({ ...writtenSubtags(tag), script: likelySubtags(tag).script })) {
    const row = rows.find((locales) => locales.includes(locale));
    if (row) return row[0] as Order;
  }
  return (wordRowOf(tableLanguageOf(tag)).at(-1) || 'DMY') as Order;
}

/** `18 out 2017` is Morisyen's own long form for August, so there the Portuguese short name for October does not simply win. */
const unnamedTiers = /* @__PURE__ */ once(() => {
  const modern = [...monthRows()].filter(([, { isModern }]) => isModern).map(([language]) => language);
  return [modern, [...modern, ...RIVAL_LANGUAGES.split(' ')]].map((best) => [
    maskOf(vocabulary(), best),
    EVERY_LANGUAGE,
  ]);
});

const allLanguages: Languages = {
  vocabulary,
  tiers: (isLongForm) => unnamedTiers()[+isLongForm],
  zoneLocales: localesLike,
  tags: [],
};
const cached = /* @__PURE__ */ intlCache<Languages>(1000);

export function tableLanguages(locales?: readonly Locale[]): Languages {
  if (locales === undefined) return allLanguages;
  return cached(keyOf(locales), () => {
    const tags = tagsOf(locales);
    const named = tags.map(tableLanguageOf);
    return {
      vocabulary,
      tiers: once(() => named.map((language) => maskOf(vocabulary(), [language]))),
      zoneLocales: (key) => [
        ...tags,
        ...localesLike(key).filter((locale) => [...named, 'en'].includes(languageOf(locale))),
      ],
      tags,
      order: orderOf(tags[0]),
    };
  });
}
