// The words of a set of languages, indexed by key. A set of languages is a bit mask.
import { looseKey } from '../../names/key.js';
import { customsOf, sharedWords } from './customs.js';
import type { Order } from '../options.js';
import { ORDINAL_TABLE } from './ordinals.generated.js';
import type { Token } from './tokens.js';
import { DAY, FREE, Kind, type Word } from './kinds.js';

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
  for (let end = at + 1, key = tokens[at]?.key, meanings; (meanings = index.get(key)); key += ` ${tokens[end++].key}`) {
    phrases.unshift({ meanings, end });
    if (end === tokens.length) break;
  }
  return phrases;
}

function add(index: Index, [key, kind, value]: Word, languages: bigint): void {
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
  const bits = new Map<string, [key: string, kind: Kind, value: number]>();
  for (const word of words) {
    const [key, kind, value] = word;
    if (kind !== Kind.Small && kind !== Kind.Period) result.push(word);
    else bits.set(kind + key, [key, kind, value | (bits.get(kind + key)?.[2] ?? 0)]);
  }
  return [...result, ...bits.values()];
}

export function vocabularyOf(wordsByLanguage: Map<string, Word[]>): Vocabulary {
  const ordinals = new Map(
    ORDINAL_TABLE.split('\n')
      .map((row) => row.split(' '))
      .map(([language, ...keys]) => [language, keys.map((key): Word => [key, Kind.Small, DAY | FREE])]),
  );
  const indexes: Index[] = [];

  function build(isLoose: boolean): Index {
    const index: Index = new Map();
    const keyed = (words: Word[]): Word[] =>
      isLoose ? words.map(([key, kind, value]) => [looseKey(key), kind, value]) : words;
    let bit = 1n;
    for (const [language, words] of wordsByLanguage) {
      for (const word of merged(keyed([...words, ...(ordinals.get(language) ?? []), ...customsOf(language, words)])))
        add(index, word, bit);
      bit <<= 1n;
    }
    for (const word of keyed(sharedWords())) add(index, word, EVERY_LANGUAGE);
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

export const unionOf = (masks: readonly bigint[]): bigint => masks.reduce((all, mask) => all | mask, 0n);

export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
