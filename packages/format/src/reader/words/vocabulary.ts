// The words of a set of languages, indexed by key. A set of languages is a bit mask.
import { looseKey } from '../../names/key.js';
import { customsOf, sharedWords } from './customs.js';
import type { Order } from '../options.js';
import { ORDINAL_TABLE } from './ordinals.generated.js';
import type { Token } from './tokens.js';
import { DAY_ROLE, FREE, hasInitial, initialOf, Kind, type Word } from './kinds.js';

export const EVERY_LANGUAGE = -1n;

export interface Meaning {
  readonly kind: Kind;
  readonly value: number;
  languages: bigint;
}

/** A key that only starts longer ones has no meanings. */
type WordMap = Map<string, Meaning[]>;

export interface Index {
  get(key: string): readonly Meaning[] | undefined;
}

/** A language's words, or at least those that start with `initial`. */
export type WordSource = (language: string, initial: string) => Word[];

export interface Vocabulary {
  /** Each bit's language. */
  readonly names: readonly string[];
  /** The words as they are spelt. Each initial's are indexed when it is first met. */
  readonly exact: Index;
  startingWith(initial: string): WordMap;
  /** Every word, which takes a tenth of a second the first time. Loose keys are without accents. */
  whole(isLoose: boolean): WordMap;
}

/** The languages of one call. */
export interface Languages {
  /** Made on first use, so that text without words never pays for it. */
  vocabulary(): Vocabulary;
  /** Sets of languages, best first. Others are not accepted. `isLongForm` is for the bare form `18 August 2017`. */
  tiers(isLongForm: boolean): readonly bigint[];
  /** The locales in which to look for a zone's name in a text, which is given as its key. */
  zoneLocales(key: string): readonly string[];
  /** The locales that the caller named. */
  readonly tags: readonly string[];
  readonly order?: Order;
}

/** Tokens that together are a known word: its meanings, and the index of the token after it. */
export interface Phrase {
  readonly meanings: readonly Meaning[];
  readonly end: number;
}

/** The known words that start at a token, the longest first. */
export function phrasesAt(tokens: readonly Token[], at: number, index: Index): Phrase[] {
  const phrases: Phrase[] = [];
  // A number starts a phrase only with a word after it, as in `3月`.
  if (tokens[at].digits && (at + 1 === tokens.length || tokens[at + 1].digits)) return phrases;
  let key = '';
  for (let end = at + 1; end <= tokens.length; end++) {
    const meanings = index.get((key += tokens[end - 1].key));
    if (!meanings) break;
    phrases.push({ meanings, end });
    key += ' ';
  }
  return phrases.length > 1 ? phrases.reverse() : phrases;
}

function add(index: WordMap, [key, kind, value]: Word, languages: bigint): void {
  for (let end = key.indexOf(' '); end > 0; end = key.indexOf(' ', end + 1))
    if (!index.has(key.slice(0, end))) index.set(key.slice(0, end), []);
  const meanings = index.get(key) ?? index.set(key, []).get(key)!;
  const same = meanings.find((meaning) => meaning.kind === kind && meaning.value === value);
  if (same) same.languages |= languages;
  else meanings.push({ kind, value, languages });
}

/** A small word has one meaning in each language, with all its roles. So has a part of the day, with all its hours. */
function merged(words: readonly Word[]): Word[] {
  const result: Word[] = [];
  const bits = new Map<string, Word>();
  for (const word of words) {
    const [key, kind, value] = word;
    // People leave the dots out of `π.μ.`.
    if (kind === Kind.HalfDay && /^\D( \D)+$/.test(key)) result.push([key.replaceAll(' ', ''), kind, value]);
    if (kind !== Kind.Small && kind !== Kind.Period) result.push(word);
    else bits.set(kind + key, [key, kind, value | (bits.get(kind + key)?.[2] ?? 0)]);
  }
  return [...result, ...bits.values()];
}

/** Beyond this many first letters, it is quicker to index all the words at once. */
const MAX_INITIALS = 20;

export function vocabularyOf(names: readonly string[], wordsOf: WordSource): Vocabulary {
  const ordinals = new Map(
    ORDINAL_TABLE.split('\n')
      .map((row) => row.split(' '))
      .map((keys) => [keys.shift(), keys]),
  );

  function startingWith(initial: string, isLoose?: boolean): WordMap {
    const index: WordMap = new Map();
    const wanted = (words: Word[]): Word[] =>
      isLoose
        ? words.map(([key, kind, value]) => [looseKey(key), kind, value])
        : words.filter((word) => hasInitial(word[0], initial));
    names.forEach((language, i) => {
      const words = wordsOf(language, initial).concat(
        ordinals.get(language)?.map((key): Word => [key, Kind.Small, DAY_ROLE | FREE]) ?? [],
        customsOf(language, initial, () => wordsOf(language, '')),
      );
      const bit = 1n << BigInt(i);
      for (const word of merged(wanted(words))) add(index, word, bit);
    });
    for (const word of wanted(sharedWords(initial))) add(index, word, EVERY_LANGUAGE);
    return index;
  }

  const wholes: WordMap[] = [];
  const whole = (isLoose: boolean): WordMap => (wholes[+isLoose] ??= startingWith('', isLoose));
  const byInitial = new Map<string, WordMap>();

  function get(key: string): Meaning[] | undefined {
    if (byInitial.size > MAX_INITIALS) return whole(false).get(key);
    const initial = initialOf(key);
    return (byInitial.get(initial) ?? byInitial.set(initial, startingWith(initial)).get(initial)!).get(key);
  }

  return { names, exact: { get }, startingWith, whole };
}

export function maskOf({ names }: Vocabulary, languages: readonly string[]): bigint {
  return languages.reduce((mask, language) => mask | (1n << BigInt(names.indexOf(language))), 0n);
}

export function namesIn({ names }: Vocabulary, mask: bigint): string[] {
  return names.filter((_, i) => (mask >> BigInt(i)) & 1n);
}

// An operator makes a new bigint of hundreds of bits, so these two spare it where they can.
export const unionOf = (masks: readonly bigint[]): bigint =>
  masks.includes(EVERY_LANGUAGE) ? EVERY_LANGUAGE : masks.reduce((all, mask) => (all ? all | mask : mask), 0n);

export function inBoth(a: bigint, b: bigint): bigint {
  if (a === EVERY_LANGUAGE) return b;
  return b === EVERY_LANGUAGE ? a : a & b;
}
