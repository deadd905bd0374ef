// The reader's tables: each language's words besides its months, and each locale's order of numbers.
import { currentMonths, monthRow, rivalLanguages } from './months.js';
import { byLikeness, hasLetter, joinRows, moduleOf, packKeys, sorted } from './packing.js';
import {
  cldr,
  dateFields,
  gregorian,
  hasCoverage,
  importSource,
  isModern,
  languageOf,
  languages,
  locales,
  localesOf,
  olderNames,
  ordinalAffixes,
  WEEKDAYS,
} from './sources.js';

/** @typedef {[key: string, kind: number, value: number]} Word */

const { Kind, wordKey } = await importSource('reader/words/kinds.ts');
const { sharedWords } = await importSource('reader/words/customs.ts');
const { wordsOfPattern } = await importSource('reader/words/from-patterns.ts');
const { dayPeriodRuleSet } = cldr('cldr-core', 'supplemental/dayPeriods.json').supplemental;

/** @type {Record<string, string | undefined>} */
const FIELDS = {
  y: 'year',
  M: 'month',
  L: 'month',
  d: 'day',
  H: 'hour',
  h: 'hour',
  K: 'hour',
  m: 'minute',
  s: 'second',
};

/**
 * @param {string} pattern
 * @param {any} data
 */
function piecesOf(pattern, data) {
  /** @param {string} letters */
  const width = (letters) => (letters.length === 4 ? 'wide' : 'abbreviated');
  return (pattern.match(/([a-zA-Z])\1*|\{\d\}|(?:'[^']*'|[^a-zA-Z'{])+/g) ?? []).map((token) => {
    const context = /[Lc]/.test(token) ? 'stand-alone' : 'format';
    if (!/^[a-zA-Z{]/.test(token)) return { text: token.replace(/'/g, '') };
    if (/^[ML]{3,4}$/.test(token))
      return { field: 'month', names: Array.from({ length: 12 }, (_, i) => data.months[context][width(token)][i + 1]) };
    if (/^[Ec]/.test(token))
      return { field: 'weekday', names: WEEKDAYS.map((day) => data.days[context][width(token)][day]) };
    if (token[0] === 'G') return { field: 'era', names: [0, 1].map((era) => data.eras.eraAbbr[era]) };
    return { field: FIELDS[token[0]] ?? 'time' };
  });
}

/** @param {any} data */
function patternsOf(data) {
  /** @param {Record<string, any>} patterns */
  const texts = (patterns) =>
    Object.values(patterns)
      .map((pattern) => pattern._value ?? pattern)
      .filter((pattern) => typeof pattern === 'string');
  const skeletons = Object.entries(data.dateTimeFormats.availableFormats).filter(([skeleton]) =>
    /^(G?y?M*E*d?|B?[Hh]m?s?)$/.test(skeleton),
  );
  const dates = texts(data.dateFormats);
  const joins = [
    ...texts(data['dateTimeFormats-atTime'].standard),
    ...texts(data['dateTimeFormats-relative'].standard),
    data.dateTimeFormats.full,
    data.dateTimeFormats.medium,
  ];
  return sorted([
    ...dates,
    ...texts(Object.fromEntries(skeletons)),
    ...texts(data.timeFormats),
    ...joins.flatMap((join) => dates.map((date) => join.replace('{1}', date))),
  ]);
}

/**
 * What `period`, such as `pm`, `noon` or `evening1`, means in a locale. Undefined if CLDR has no rule for it there.
 * @param {string} period
 * @param {string} locale
 * @returns {[kind: number, value: number] | undefined}
 */
function meaningOfPeriod(period, locale) {
  if (period === 'am' || period === 'pm') return [Kind.HalfDay, Number(period === 'pm')];
  if (period === 'midnight' || period === 'noon') return [Kind.Moment, period === 'noon' ? 12 : 0];
  const rule = dayPeriodRuleSet[languageOf(locale)]?.[period];
  return rule && [Kind.Period, parseInt(rule._from) * 100 + parseInt(rule._before)];
}

/** @param {string} locale */
function wordsOfLocale(locale) {
  const data = gregorian(locale);
  /** @type {Word[]} */
  const words = patternsOf(data).flatMap((pattern) => wordsOfPattern(piecesOf(pattern, data)));
  // The Spanish `mañana` alone is more often tomorrow than the morning.
  const tomorrow = wordKey(dateFields(locale).day['relative-type-1']);
  for (const context of ['format', 'stand-alone']) {
    for (const width of ['wide', 'abbreviated']) {
      WEEKDAYS.forEach((day, i) => words.push([wordKey(data.days[context][width][day]), Kind.Weekday, i + 1]));
      for (const [period, name] of Object.entries(data.dayPeriods[context][width])) {
        const meaning = meaningOfPeriod(period.replace(/-alt-.*/, ''), locale);
        if (meaning && !(meaning[0] === Kind.Period && wordKey(name) === tomorrow))
          words.push([wordKey(name), ...meaning]);
      }
    }
  }
  for (const [era, name] of Object.entries(data.eras.eraAbbr)) words.push([wordKey(name), Kind.Era, Number(era[0])]);
  return words;
}

/**
 * Words that only languages at the modern coverage level get, to keep the table small.
 * @param {string} language
 * @returns {Word[]}
 */
function extraWords(language) {
  /** @type {(field: string, kind: number, first: number) => Word[]} */
  const older = (field, kind, first) =>
    olderNames(field, language).flatMap((names, i) =>
      names.map(/** @returns {Word} */ (name) => [wordKey(name), kind, first + i]),
    );
  return [
    // Two Latin letters are too often another language's small word.
    ...older('days', Kind.Weekday, 1).filter(([key]) => !/^[a-z]{1,2}$/.test(key)),
    ...older('dayPeriods', Kind.HalfDay, 0),
    [wordKey(dateFields(language).year.displayName), Kind.Year, 0],
  ];
}

/**
 * The reader gives a small word all its flags at once, so the table need list it only once.
 * @param {Word[]} words
 * @returns {Word[]}
 */
function withFlagsMerged(words) {
  const flags = new Map();
  for (const [key, kind, value] of words) if (kind === Kind.Small) flags.set(key, (flags.get(key) ?? 0) | value);
  return words.map(([key, kind, value]) => [key, kind, kind === Kind.Small ? flags.get(key) : value]);
}

/** @param {string} language */
function wordRow(language) {
  const months = currentMonths[language].flatMap((names, i) => names.map((name) => [wordKey(name), Kind.Month, i + 1]));
  const known = new Set([...months, ...sharedWords()].map(String));
  const all = [...localesOf(language).flatMap(wordsOfLocale), ...(isModern(language) ? extraWords(language) : [])];
  const words = withFlagsMerged(all)
    .filter((word) => hasLetter(word[0]) && !known.has(String(word)))
    .sort((a, b) => a[1] - b[1] || a[2] - b[2]);
  /** @type {{ kind: number, value: number, keys: string[] }[]} */
  const groups = [];
  for (const [key, kind, value] of words) {
    if (groups.at(-1)?.kind !== kind || groups.at(-1)?.value !== value) groups.push({ kind, value, keys: [] });
    groups.at(-1)?.keys.push(key);
  }
  const cells = groups.map(({ kind, value, keys }, i) => {
    const before = groups[i - 1] ?? { kind: Kind.Weekday, value: 0 };
    const isNext = before.kind === kind && before.value === value - 1;
    return (isNext ? '' : `${kind}${value}=`) + packKeys(keys);
  });
  return [...cells, ['MDY', 'YMD'].includes(orderOf(language)) ? orderOf(language) : ''].join('|');
}

/** The months and the other words have the languages in one order, so that only the months need name them. */
export function orderedLanguages() {
  const texts = new Map(languages.map((language) => [language, monthRow(language) + wordRow(language)]));
  return byLikeness(languages, (language) => texts.get(language) ?? '');
}

/** @param {string} locale */
function orderOf(locale) {
  const { short } = gregorian(locale).dateFormats;
  return [...new Set((short._value ?? short).replace(/'.*?'|[^yMd]/g, '').toUpperCase())].join('');
}

function orderTable() {
  // A script that CLDR has hardly any data for shows the root's order, where engines use its language's.
  const covered = locales.filter((locale) => hasCoverage(locale) || !/-[A-Z][a-z]{3}/.test(locale));
  const listed = covered.filter((locale) => {
    const parent = locale.replace(/-\w+$/, '');
    return parent !== locale && (!covered.includes(parent) || orderOf(parent) !== orderOf(locale));
  });
  return ['DMY', 'MDY', 'YMD']
    .map((order) => [order, ...listed.filter((locale) => orderOf(locale) === order)].join(' '))
    .join('\n');
}

/** @param {string[]} ordered The languages. */
export function wordTable(ordered) {
  return moduleOf([
    [
      'A row for each language of the table of months, with groups of packed keys. A group starts with the digit of its kind, its value and `=`, or else has the next value of the same kind, from Monday on. A part of the day from 18 to 24 o’clock has the value 1824. The last cell has the order of all-number dates, unless that is DMY.',
      'WORD_TABLE',
      joinRows(ordered.map(wordRow)),
    ],
    ['The order of each locale that differs from the one it falls back to.', 'ORDER_TABLE', orderTable()],
    [
      "Languages below modern coverage with a full month name that is a modern language's name for another month.",
      'RIVAL_LANGUAGES',
      rivalLanguages().join(' '),
    ],
  ]);
}

export function ordinalTable() {
  const rows = languages
    .map((language) => [language, ...sorted(ordinalAffixes(language).map(wordKey))])
    .filter((row) => row.length > 1);
  return moduleOf([
    [
      'A row for each language: its code, then the letters that its ordinal numbers add to the digits.',
      'ORDINAL_TABLE',
      rows.map((row) => row.join(' ')).join('\n'),
    ],
  ]);
}
