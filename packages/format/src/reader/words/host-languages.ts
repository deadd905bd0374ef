// The reader's languages from Intl.
import type { Locale } from '@t/core';
import { gregorianFormat, intlCache, partOf } from '@t/core/internal';
import { namesOf, PROBES } from '../../names/field-names.js';
import { hostMonthNames } from '../../names/host-months.js';
import { hasLetter, keyOf, languageOf, partsOf, tagsOf } from '../../names/locales.js';
import type { Order } from '../options.js';
import { wordsOfPattern, type Piece } from './from-patterns.js';
import { ANY_ROLE, FREE, hoursBetween, Kind, wordKey, type Word } from './kinds.js';
import { once } from './once.js';
import { maskOf, vocabularyOf, type Languages } from './vocabulary.js';

const STYLES = ['full', 'long', 'medium', 'short'] as const;
const NUMBER_FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const;
const LABELS: Partial<Record<string, string>> = { month: 'MonthOfYear', weekday: 'DayOfWeek', era: 'Era' };

function piecesOf(format: Intl.DateTimeFormat): Piece[] {
  return partsOf(format, 0).map(({ type, value }): Piece => {
    if (type === 'literal') return { text: value };
    const label = LABELS[type];
    if (label && hasLetter(value))
      return { field: type as 'month', names: PROBES[label]((millis) => partOf(format, millis, type)).flat() };
    return { field: NUMBER_FIELDS.find((field) => field === type) ?? 'time' };
  });
}

/** Intl has a name for noon, where the language has one, but none for midnight. */
function dayPartsOf(tag: string): Word[] {
  return (['long', 'short'] as const).flatMap((dayPeriod) => {
    const format = gregorianFormat(tag, { dayPeriod, hour: 'numeric', minute: 'numeric', hour12: true });
    const keyAt = (hour: number, minute: number): string =>
      wordKey(partOf(format, Date.UTC(2001, 0, 1, hour, minute), 'dayPeriod'));
    const periods = Array.from({ length: 24 }, (_, hour): Word => [
      keyAt(hour, 30),
      Kind.Period,
      hoursBetween(hour, hour + 1),
    ]);
    const halfDays = namesOf('AmPmOfDay', 0, tag).map(wordKey);
    const noon: Word[] = keyAt(12, 0) === keyAt(12, 30) ? [] : [[keyAt(12, 0), Kind.Moment, 12]];
    return [...periods, ...noon].filter(([key]) => !halfDays.includes(key));
  });
}

function wordsOf(tag: string): Word[] {
  const patterns: Intl.DateTimeFormatOptions[] = [
    ...STYLES.flatMap((dateStyle) => [{ dateStyle }, { dateStyle, timeStyle: 'medium' as const }]),
    { day: 'numeric', month: 'long' },
    { day: 'numeric', month: 'short' },
    { year: 'numeric' },
    { hour: 'numeric' },
  ];
  const named = (label: string, kind: Kind): Word[] =>
    [0, 1, 2, 3].flatMap((style) =>
      namesOf(label, style, tag).flatMap((name, value): Word[] => [[wordKey(name), kind, value]]),
    );
  const words = [
    ...hostMonthNames(tag).map(([name, month]): Word => [wordKey(name), Kind.Month, month]),
    ...named('DayOfWeek', Kind.Weekday),
    ...named('AmPmOfDay', Kind.HalfDay),
    ...dayPartsOf(tag),
    ...named('Era', Kind.Era),
    ...patterns.flatMap((options) => wordsOfPattern(piecesOf(gregorianFormat(tag, options)))),
  ];
  // A month of a year can have a small word of its own, such as `năm`. See `partOf` for why this goes by the whole text.
  const known = new Set(words.flatMap(([key, kind]) => (kind === Kind.Weekday ? [] : key.split(' '))));
  const others = wordKey(gregorianFormat(tag, { year: 'numeric', month: 'long' }).format(0))
    .split(' ')
    .filter((key) => !known.has(key));
  return [...words, ...others.map((key): Word => [key, Kind.Small, ANY_ROLE | FREE])].filter(([key]) => hasLetter(key));
}

function orderOf(tag: string): Order {
  return partsOf(gregorianFormat(tag, { dateStyle: 'short' }), 0)
    .map(({ type }) => ({ day: 'D', month: 'M', year: 'Y' })[type as 'day'] ?? '')
    .join('') as Order;
}

const cached = /* @__PURE__ */ intlCache<Languages>(1000);

export function hostLanguages(locales: readonly Locale[]): Languages {
  return cached(keyOf(locales), () => {
    const tags = tagsOf(locales);
    const vocabulary = once(() => {
      const words = new Map<string, Word[]>();
      for (const tag of tags) words.set(languageOf(tag), [...(words.get(languageOf(tag)) ?? []), ...wordsOf(tag)]);
      return vocabularyOf([...words.keys()], (language) => words.get(language)!);
    });
    return {
      vocabulary,
      tiers: once(() => tags.map((tag) => maskOf(vocabulary(), [languageOf(tag)]))),
      zoneLocales: () => [...tags, 'en'],
      tags,
      order: orderOf(tags[0]),
    };
  });
}
