import { foldName, withoutAccents } from '../names/key.js';
import { TIME_MARK } from './clock.js';
import { NOT_A_DATE } from './refusal.js';

/** A run of digits or letters, or the mark of the time. */
export interface Token {
  /** As in a word's key: folded, and without leading zeros. */
  readonly key: string;
  /** How many digits it was written with; 0 if it is no number. */
  readonly digits: number;
  /** The punctuation and spaces before it. */
  readonly gap: string;
}

/** More than any date has. It bounds the search for a reading. */
const MAX_TOKENS = 32;
/** Characters that mean something, which must not be passed over as punctuation is. */
const FOREIGN = /[^\p{L}\p{M}\p{P}\d \u200b]|[?!%&*@]|(?:^| )-\d/u;
const TOKEN = /(\d+)|[\p{L}\p{M}]+|\u200b/gu;

const NON_ASCII = /[^ -~\u200b]/;

export function tokenize(text: string): Token[] {
  const folded = NON_ASCII.test(text) ? foldName(text) : text.toLowerCase();
  if (FOREIGN.test(folded)) throw NOT_A_DATE;
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match, end = 0; (match = TOKEN.exec(folded)); end = TOKEN.lastIndex) {
    const digits = match[1] ? match[1].length : 0;
    tokens.push({ key: digits ? `${+match[1]}` : match[0], digits, gap: folded.slice(end, match.index) });
  }
  if (tokens.length > MAX_TOKENS) throw NOT_A_DATE;
  return tokens;
}

export function isWord({ key, digits }: Token): boolean {
  return !digits && key !== TIME_MARK;
}

export function loosened(token: Token): Token {
  return { ...token, key: withoutAccents(token.key) };
}
