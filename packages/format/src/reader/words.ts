// The reader's view of text: runs of letters and runs of digits.
import { foldName, normalize } from '../names/key.js';

export const Kind = { Month: 0, Weekday: 1, HalfDay: 2, Era: 3, Small: 4 } as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

/** What a number can stand for, as bits. */
export const YEAR = 1;
export const MONTH = 2;
export const DAY = 4;
export const ANY_ROLE = 7;
/** For a small word that can also stand where no number of the date comes before it. */
export const FREE = 8;

/**
 * A word of one language. The value is a month from 1, a weekday from 1 for Monday, 0 or 1 for a half-day or an era,
 * and for a small word the roles that a number before it can have.
 */
export type Word = readonly [key: string, kind: Kind, value: number];

const ATOM = /\d+|[\p{L}\p{M}]+/gu;

function asciiDigit(digit: string): string {
  // Each script's digits are ten code points in a row from zero, and some such rows adjoin.
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return `${(code - zero) % 10}`;
}

/** Plain spaces, dashes and digits. Letter case stays, as zone IDs need it. */
export function plainText(text: string): string {
  return normalize(text)
    .replace(/[^\P{Nd}0-9]/gu, asciiDigit)
    .replace(/[\p{Pd}−]/gu, '-');
}

/** A name as its atoms with single spaces between, and no leading zeros. */
export function wordKey(name: string): string {
  return /^[a-z]+$/.test(name)
    ? name
    : (foldName(plainText(name)).match(ATOM) ?? []).map((atom) => atom.replace(/^0+(?=\d)/, '')).join(' ');
}

/** A piece of a date pattern: a field with all the names it can print, or literal text. */
export interface Piece {
  readonly field?: 'year' | 'month' | 'day' | 'weekday' | 'era' | 'time';
  readonly names?: readonly string[];
  readonly text?: string;
}

const ROLES = { year: YEAR, month: MONTH, day: DAY };

/**
 * The small words of a pattern. Letters that touch a name, such as the Hebrew ב before a month, make new names,
 * so that the reader never has to split a run of letters.
 */
export function wordsOfPattern(pieces: readonly Piece[]): Word[] {
  const words: Word[] = [];
  pieces.forEach(({ field, names, text }, i) => {
    const before = pieces[i - 1];
    if (text !== undefined) {
      const role =
        before?.field && !before.names ? (ROLES[before.field as 'year'] ?? FREE) : before ? FREE : ANY_ROLE | FREE;
      // A word that leads in the time, such as `at`, may follow any part of the date.
      const leadsIn = pieces[i + 1]?.field === 'time' && /^,?\s/.test(text) ? FREE : 0;
      // Only the first word follows the number.
      wordKey(text)
        .split(' ')
        .forEach((key, position) => key && words.push([key, Kind.Small, position ? FREE : role | leadsIn]));
    }
    const prefix = /[\p{L}\p{M}]*$/u.exec(before?.text ?? '')![0];
    const suffix = /^[\p{L}\p{M}]*/u.exec(pieces[i + 1]?.text ?? '')![0];
    const kind = field === 'month' ? Kind.Month : field === 'weekday' ? Kind.Weekday : Kind.Era;
    if (prefix || suffix)
      names?.forEach((name, n) => words.push([wordKey(prefix + name + suffix), kind, kind === Kind.Era ? n : n + 1]));
  });
  return words;
}
