// The words of a set of languages, indexed by key. A set of languages is a bit mask.
import { withoutAccents } from '../names/key.js';
import type { Order } from './options.js';
import { ORDINAL_TABLE } from './ordinals.generated.js';
import { ANY_ROLE, DAY, FREE, Kind, YEAR, type Word } from './words.js';

export const BUDDHIST_ERA = 2;
export const EVERY_LANGUAGE = -1n;

export interface Meaning {
  readonly kind: Kind;
  readonly value: number;
  languages: bigint;
}

/** A key that only starts longer ones has no meanings. */
export type Index = Map<string, Meaning[]>;

export interface Vocabulary {
  /** Each bit's language. */
  readonly names: readonly string[];
  index(isLoose: boolean): Index;
}

/** The languages of one call. */
export interface Languages {
  /** Made on first use, so that text without words never pays for it. */
  vocabulary(): Vocabulary;
  /** Sets of languages, best first. Others are not accepted. `isLongForm` is for the bare form `18 August 2017`. */
  tiers(isLongForm: boolean): readonly bigint[];
  /** The locales that the caller named. */
  readonly tags: readonly string[];
  readonly order?: Order;
}

const small = (role: number, ...keys: string[]): Word[] =>
  keys.map((key) => [key, Kind.Small, role === YEAR ? role : role | FREE]);

const romanMonths = (): Word[] =>
  'i ii iii iv v vi vii viii ix x xi xii'.split(' ').map((key, i) => [key, Kind.Month, i + 1]);

/** Words that people write and that no locale's patterns have. */
function customsOf(language: string): Word[] {
  switch (language) {
    case 'en':
      return [
        ...small(DAY, 'of', 'the'),
        ...small(ANY_ROLE, 'on'),
        ['tues', Kind.Weekday, 2],
        ['weds', Kind.Weekday, 3],
        ['thur', Kind.Weekday, 4],
        ['thurs', Kind.Weekday, 4],
      ];
    case 'ca':
      return small(DAY, 'de');
    case 'de':
      return small(DAY, 'am', 'den');
    case 'es':
      return small(DAY, 'el', 'del');
    case 'fr':
      return small(DAY, 'le');
    case 'haw':
      return romanMonths();
    case 'pl':
      return [...small(YEAR, 'r', 'roku'), ...romanMonths()];
    case 'ru':
      return small(YEAR, 'года');
    case 'uk':
      return small(YEAR, 'року');
    case 'th':
      return [['พ ศ', Kind.Era, BUDDHIST_ERA]];
    default:
      return [];
  }
}

/** AM and PM are written beside dates in any language. */
const SHARED: Word[] = [
  ['am', Kind.HalfDay, 0],
  ['a m', Kind.HalfDay, 0],
  ['pm', Kind.HalfDay, 1],
  ['p m', Kind.HalfDay, 1],
];

function add(index: Index, [key, kind, value]: Word, languages: bigint): void {
  for (let end = key.indexOf(' '); end > 0; end = key.indexOf(' ', end + 1))
    if (!index.has(key.slice(0, end))) index.set(key.slice(0, end), []);
  const meanings = index.get(key) ?? index.set(key, []).get(key)!;
  const same = meanings.find((meaning) => meaning.kind === kind && meaning.value === value);
  if (same) same.languages |= languages;
  else meanings.push({ kind, value, languages });
}

export function vocabularyOf(wordsByLanguage: Map<string, Word[]>): Vocabulary {
  const ordinals = new Map(
    ORDINAL_TABLE.split('\n')
      .map((row) => row.split(' '))
      .map(([language, ...keys]) => [language, small(DAY, ...keys)]),
  );
  const indexes: Index[] = [];

  function build(isLoose: boolean): Index {
    const index: Index = new Map();
    let bit = 1n;
    for (const [language, words] of wordsByLanguage) {
      // A small word has one meaning in each language, with all the roles that it can follow.
      const roles = new Map<string, number>();
      for (const [exact, kind, value] of [...words, ...(ordinals.get(language) ?? []), ...customsOf(language)]) {
        const key = isLoose ? withoutAccents(exact) : exact;
        if (kind === Kind.Small) roles.set(key, (roles.get(key) ?? 0) | value);
        else add(index, [key, kind, value], bit);
      }
      for (const [key, value] of roles) add(index, [key, Kind.Small, value], bit);
      bit <<= 1n;
    }
    for (const word of SHARED) add(index, word, EVERY_LANGUAGE);
    return index;
  }

  return { names: [...wordsByLanguage.keys()], index: (isLoose) => (indexes[+isLoose] ??= build(isLoose)) };
}

export function maskOf({ names }: Vocabulary, languages: readonly string[]): bigint {
  return languages.reduce((mask, language) => mask | (1n << BigInt(names.indexOf(language))), 0n);
}

export function namesIn({ names }: Vocabulary, mask: bigint): string[] {
  return names.filter((_, i) => (mask >> BigInt(i)) & 1n);
}

export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
