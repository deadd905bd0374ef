import { foldName, looseKey } from '../../names/key.js';
import { ATOM, withoutLeadingZeros } from './kinds.js';

/** A run of digits or letters, or the mark of the time. */
export interface Token {
  /** As in a word's key: folded, and without leading zeros. */
  readonly key: string;
  /** How many digits it was written with; 0 if it is no number. */
  readonly digits: number;
  /** The punctuation and spaces before it. */
  readonly gap: string;
  /** Where it stands in the text. */
  readonly start: number;
  readonly end: number;
}

/** Stands where the time was. `plainText` leaves no such character in a text. */
export const TIME_MARK = '\u200b';

/** More than any date has. It bounds the search for a reading. */
const MAX_TOKENS = 48;
const NON_ASCII = /[^ -~\u200b]/;
const ASCII_TOKEN = /\d+|[a-z]+|\u200b/gi;
const TOKEN = /* @__PURE__ */ RegExp(`${ATOM.source}|\u200b`, 'gu');

const toLowerCase = (text: string): string => text.toLowerCase();

/** Empty for a text with too many. */
export function tokenize(text: string): Token[] {
  const isAscii = !NON_ASCII.test(text);
  const pattern = isAscii ? ASCII_TOKEN : TOKEN;
  const fold = isAscii ? toLowerCase : foldName;
  const tokens: Token[] = [];
  for (let match, end = 0; (match = pattern.exec(text)); end = pattern.lastIndex) {
    const [written] = match;
    const isNumber = written[0] <= '9';
    tokens.push({
      key: isNumber ? withoutLeadingZeros(written) : fold(written),
      digits: isNumber ? written.length : 0,
      gap: text.slice(end, match.index),
      start: match.index,
      end: pattern.lastIndex,
    });
  }
  return tokens.length > MAX_TOKENS ? [] : tokens;
}

export function isWord({ key, digits }: Token): boolean {
  return !digits && key !== TIME_MARK;
}

export function loosened(token: Token): Token {
  return { ...token, key: looseKey(token.key) };
}
