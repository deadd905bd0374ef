// The reader's languages from the generated tables.
import type { Locale } from '@t/core';
import { intlCache } from '@t/core/internal';
import { keyOf, languageOf, tagsOf } from '../../names/locales.js';
import { rowsOf, unpackKeys } from '../../names/packed.js';
import { monthTable, tableLanguageOf } from '../../names/table.js';
import { ZONE_NAME_STEMS } from '../../names/zones.generated.js';
import type { Order } from '../options.js';
import { hoursBetween, Kind, wordKey, type Word } from './kinds.js';
import { ORDER_TABLE, RIVAL_LANGUAGES, WORD_TABLE } from './table.generated.js';
import { EVERY_LANGUAGE, maskOf, once, vocabularyOf, type Languages, type Vocabulary } from './vocabulary.js';

function wordsOf(groups: readonly string[]): Word[] {
  let kind: number = Kind.Weekday;
  let value = 0;
  return groups.flatMap((group) => {
    const [head = '', digit, number] = /^(\d)(\d+)=/.exec(group) ?? [];
    [kind, value] = head ? [+digit, +number] : [kind, value + 1];
    const meaning = kind === Kind.Period ? hoursBetween(Math.floor(value / 100), value % 100) : value;
    return unpackKeys(group.slice(head.length)).map((key): Word => [key, kind as Kind, meaning]);
  });
}

const vocabulary = /* @__PURE__ */ once((): Vocabulary => {
  const words = new Map(rowsOf(WORD_TABLE).map(([language, ...groups]) => [language, wordsOf(groups)]));
  const { entries, contestedEntries } = monthTable();
  for (const [key, month, language] of entries) words.get(language)!.push([wordKey(key), Kind.Month, month]);
  for (const [key, month, language] of contestedEntries)
    words.get(language)!.push([wordKey(key), Kind.ContestedMonth, month]);
  return vocabularyOf(words);
});

/** Asking Intl for a locale's names of zones is slow, so only those are asked whose names the text resembles. */
const localesLike = (key: string): string[] =>
  rowsOf(ZONE_NAME_STEMS).flatMap(([locale, ...stems]) => (stems.some((stem) => key.includes(stem)) ? locale : []));

function orderOf(tag: string): Order {
  const { language, region } = new Intl.Locale(tag);
  const { script } = new Intl.Locale(tag).maximize();
  const rows = ORDER_TABLE.split('\n').map((row) => row.split(' '));
  for (const locale of [
    `${language}-${script}-${region}`,
    `${language}-${script}`,
    `${language}-${region}`,
    language,
  ]) {
    const row = rows.find((locales) => locales.includes(locale));
    if (row) return row[0] as Order;
  }
  return 'DMY';
}

/** `18 out 2017` is Morisyen's own long form for August, so there the Portuguese short name for October does not simply win. */
const unnamedTiers = /* @__PURE__ */ once(() => {
  const modern = [...monthTable().languages].filter(([, isModern]) => isModern).map(([language]) => language);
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
