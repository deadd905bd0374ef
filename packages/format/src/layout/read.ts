// Reads the fields of a text by a layout, as strictly as a pattern does in the strict style.
import type { Locale, PlainLocalDate } from '@t/core';
import {
  accept,
  checkRange,
  dateOf,
  DateTimeException,
  dayOfWeekOf,
  digits,
  expect,
  parseWith,
  position,
  quote,
  reject,
  skip,
} from '@t/core/internal';
import {
  piecesOf,
  SLOTS,
  type DateSlot,
  type Fields,
  type Layout,
  type Part,
  type Pieces,
  type Slot,
  type TimeSlot,
} from './layout.js';

/** The digits of a `Long`, which is as many as a pattern reads. */
const MAX_DIGITS = 19;
const MAX_NAME_LENGTH = 48;
const YEAR_DIGITS = 4;

/** Equal for any letter case, the dotted and dotless i of Turkish included. */
const fold = (text: string): string => text.toLowerCase().toUpperCase().replaceAll('\u0307', '');

/** The longest name that stands next, with or without its dot. A dot that `next` starts with is left for it. */
const scanName = (text: string, names: readonly string[], next: string | Part | undefined): number => {
  const ahead = text.substr(position(), MAX_NAME_LENGTH);
  const folded = fold(ahead);
  let value = -1;
  let longest = '';
  names.forEach((name, index) => {
    const stem = fold(name.replace(/\.$/, ''));
    if (stem.length >= longest.length && folded.startsWith(stem)) [value, longest] = [index, stem];
  });
  if (!longest) reject(`a name such as ${quote(names[1])}`);
  // Folding changes lengths (ß is SS), so the name ends where the text has given all of it.
  let length = 1;
  while (fold(ahead.slice(0, length)).length < longest.length) length++;
  skip(length);
  const needsDot = typeof next === 'string' && next[0] === '.';
  if (!needsDot || ahead[length + 1] === '.') accept('.');
  return value;
};

/** The digits that the fixed-width numbers from `index` on will take, where no text stands between them. */
const digitsToLeave = (pieces: Pieces, index: number): number => {
  const part = pieces[index] as Part | undefined;
  return part?.isFixed ? part.width! + digitsToLeave(pieces, index + 1) : 0;
};

const scanDigits = (text: string, min: number, max: number, left: number): number => {
  if (!left) return digits(min, max);
  const available = /^\d*/.exec(text.substr(position(), max + left))![0].length;
  return digits(min, Math.max(min, available - left));
};

const scanFixed = ({ width, expand }: Part): number => (expand ? expand(digits(width!)) : digits(width!));

const scanNumber = (text: string, slot: Slot, left: number): number => {
  if (slot !== 'year') return scanDigits(text, 1, MAX_DIGITS, left);
  if (accept('+')) return scanDigits(text, YEAR_DIGITS + 1, MAX_DIGITS, left);
  if (accept('-')) return -scanDigits(text, YEAR_DIGITS, MAX_DIGITS, left) || reject('a year below 0');
  return digits(YEAR_DIGITS);
};

/** What a text gave. An offset and a zone stay text until a type needs them. */
export type Reading = { [S in DateSlot | TimeSlot]?: number } & {
  offset?: string;
  zone?: string;
  date?: PlainLocalDate;
};

/** A field that is given twice, or that follows from others, must have one value. */
export const agree = <T>(slot: Slot, given: T | undefined, value: T): T => {
  if (given === undefined || given === value) return value;
  throw new DateTimeException(`the ${slot} is both ${given} and ${value}`);
};

/** In the order of `SLOTS`. */
type Scanned = Partial<
  [number, number, number, number, number, number, number, number, number, number, string, string]
>;

const readingOf = (fields: Fields): Reading => {
  const [year, month, day, given, hour, hour12, amPm, minute, second, nano, offset, zone] = fields as Scanned;
  const date = year !== undefined && month && day ? dateOf(year, month, day) : undefined;
  const weekday = date === undefined ? given : agree('weekday', given, dayOfWeekOf(date));
  return { year, month, day, weekday, hour, hour12, amPm, minute, second, nano, offset, zone, date };
};

/**
 * `make` runs within the parse, so a value that does not exist is a parse error too. `trimZone` gives the start of a text
 * that is a zone's ID.
 */
export const readBy = <T>(
  layout: Layout,
  text: string,
  locale: Locale | undefined,
  make: (reading: Reading) => T,
  trimZone?: (text: string) => string,
): T => {
  const pieces = piecesOf(layout);
  // A locale without data is the caller's mistake, and no fault of the text.
  for (const piece of pieces) (piece as Part).names?.(locale);

  const scanPart = (part: Part, next: number): number | string => {
    if (part.names) return scanName(text, part.names(locale), pieces[next]);
    if (part.shape) {
      const [found] = part.shape.exec(text.substr(position(), MAX_NAME_LENGTH)) ?? reject(`the ${part.slot}`);
      const taken = trimZone && part.slot === 'zone' ? trimZone(found) : found;
      skip(taken.length);
      return taken;
    }
    const value = part.isFixed ? scanFixed(part) : scanNumber(text, part.slot, digitsToLeave(pieces, next));
    return part.max ? checkRange(value, part.slot, part.min!, part.max) : value;
  };

  return parseWith(text, () => {
    const fields: Fields = Array(SLOTS.length);
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      if (typeof piece === 'object') fields[piece.at] = agree(piece.slot, fields[piece.at], scanPart(piece, index + 1));
      else for (let at = 0; at < piece.length; at++) expect(piece[at]);
    }
    return make(readingOf(fields));
  });
};
