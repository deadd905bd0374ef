// The reader's languages from the generated tables.
import { intlCache, type Locale } from '@t/core/internal';
import { keyOf, tagsOf } from '../names/locales.js';
import { monthTable, tableLanguageOf } from '../names/table.js';
import type { Order } from './options.js';
import { EVERY_LANGUAGE, maskOf, once, vocabularyOf, type Languages, type Vocabulary } from './vocabulary.js';
import { ORDER_TABLE, RIVAL_LANGUAGES, WORD_TABLE } from './words.generated.js';
import { Kind, wordKey, type Word } from './words.js';

const vocabulary = /* @__PURE__ */ once((): Vocabulary => {
  const words = new Map<string, Word[]>();
  for (const row of WORD_TABLE.split('\n')) {
    const [language, ...groups] = row.split('|');
    words.set(
      language,
      groups.flatMap((group) =>
        group
          .slice(2)
          .split(',')
          .map((key): Word => [key, +group[0] as Kind, parseInt(group[1], 16)]),
      ),
    );
  }
  for (const [key, month, language] of monthTable().entries)
    words.get(language)!.push([wordKey(key), Kind.Month, month]);
  return vocabularyOf(words);
});

function orderOf(tag: string): Order | undefined {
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
}

/** `18 out 2017` is Morisyen's own long form for August, so there the Portuguese short name for October does not simply win. */
const unnamedTiers = /* @__PURE__ */ once(() => {
  const modern = [...monthTable().languages].filter(([, isModern]) => isModern).map(([language]) => language);
  return [modern, [...modern, ...RIVAL_LANGUAGES.split(' ')]].map((best) => [
    maskOf(vocabulary(), best),
    EVERY_LANGUAGE,
  ]);
});

const allLanguages: Languages = { vocabulary, tiers: (isLongForm) => unnamedTiers()[+isLongForm], tags: [] };
const cached = /* @__PURE__ */ intlCache<Languages>(1000);

export function tableLanguages(locales?: readonly Locale[]): Languages {
  if (locales === undefined) return allLanguages;
  return cached(keyOf(locales), () => {
    const tags = tagsOf(locales);
    const named = tags.map(tableLanguageOf);
    return {
      vocabulary,
      tiers: once(() => named.map((language) => maskOf(vocabulary(), [language]))),
      tags,
      order: orderOf(tags[0]),
    };
  });
}
