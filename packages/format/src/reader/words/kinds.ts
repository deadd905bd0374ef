// The reader's view of text: runs of letters and runs of digits, and what a word can mean.
import { foldName, normalize } from '../../names/key.js';

/** The kinds of word, and what the value of each says. The generated tables hold these numbers. */
export const Kind = {
  /** From 1. */
  Month: 0,
  /** From 1 for Monday. */
  Weekday: 1,
  /** 0 for AM and 1 for PM. */
  HalfDay: 2,
  /** An index into the eras of `years.ts`. */
  Era: 3,
  /** A word such as `de` or `th`: the roles that a number before it can have, and the flags below. */
  Small: 4,
  /** A part of the day such as `evening`: its hours, as bits. */
  Period: 5,
  /** Noon or midnight: its hour. */
  Moment: 6,
  /** A word that leads in the time, such as `at`: 1 if it also makes a bare number an hour, as `kl.` does. */
  Join: 7,
  /** A word after a number of the time, such as `Uhr`: a `Unit`. */
  Unit: 8,
  /** The word `year`, which stands beside a full year. */
  Year: 9,
  /** A day in words, such as `first`: its number. */
  Day: 10,
  /** As `Month`, but only where the caller names its language. */
  ContestedMonth: 11,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

export const Unit = { Hour: 0, Minute: 1, Second: 2, HalfHour: 3 } as const;

/** What a number can stand for, as bits. */
export const YEAR_ROLE = 1;
export const MONTH_ROLE = 2;
export const DAY_ROLE = 4;
export const ANY_ROLE = 7;
/** For a small word that can also stand where no number of the date comes before it. */
export const FREE = 8;
/** For a small word that stands between a month's name and the year, or the day. */
export const LEADS_YEAR = 16;
export const LEADS_DAY = 32;

/** A word of one language. */
export type Word = readonly [key: string, kind: Kind, value: number];

/** What words are indexed by, as a regular expression: the first letter, or for all digits the same. */
export const initialOf = (word: string): string => (word[0] <= '9' ? '\\d' : word[0]);

/** Every word has the empty initial. */
export const hasInitial = (word: string, initial: string): boolean => !initial || initialOf(word) === initial;

/** The hours from one until before another, as bits. They may run past midnight. */
export function hoursBetween(from: number, before: number): number {
  let hours = 0;
  for (let hour = from; hour < (before > from ? before : before + 24); hour++) hours |= 1 << (hour % 24);
  return hours;
}

/** A run of digits or of letters. Chinese and Japanese have no spaces, so each of their characters stands alone. */
export const ATOM: RegExp = /\d+|\p{Script=Han}|(?:(?!\p{Script=Han})[\p{L}\p{M}])+/gu;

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

export const withoutLeadingZeros = (atom: string): string => (atom[0] === '0' ? `${+atom}` : atom);

/** A name as its atoms with single spaces between, and no leading zeros. */
export function wordKey(name: string): string {
  if (/^[a-z]+$/.test(name)) return name;
  // An engine takes milliseconds to compile the patterns for Unicode, which most names do not need.
  const atoms = /[^ -~]/.test(name) ? foldName(plainText(name)).match(ATOM) : name.toLowerCase().match(/\d+|[a-z]+/g);
  return (atoms ?? []).map(withoutLeadingZeros).join(' ');
}
