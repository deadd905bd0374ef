// Cuts one text into the pieces of a pattern.
import { DateTimeException } from '@t/core/internal';
import { DateTimeFormatter } from '../../date-time-formatter.js';
import { templateOf } from '../plan.js';
import type { Reading, Value } from '../result.js';
import { abbreviated } from '../time/zone-names.js';

export interface Piece {
  readonly text: string;
  /** What a pattern may have in its place, the likeliest first. */
  readonly choices: readonly string[];
  readonly isLiteral?: boolean;
}

/** For the fields of one or two digits. */
const LETTERS_BY_ROLE: Partial<Record<string, string>> = { M: 'M', D: 'd', h: 'H', m: 'm', s: 's' };
const NAME_LETTERS = ['MMM', 'MMMM', 'LLL', 'LLLL', 'EEE', 'EEEE', 'a', 'B', 'G'];
const ZONES: readonly [RegExp, ...choices: string[]][] = [
  [/^Z(?!\p{L})/u, 'XXX', 'XX', 'X'],
  [/^[+-]\d\d:\d\d:\d\d/, 'XXXXX'],
  [/^[+-]\d\d:\d\d/, 'XXX', 'XXXXX'],
  [/^[+-]\d{4}/, 'XX', 'X'],
  [/^[+-]\d\d/, 'X'],
  [/^GMT([+-]\d\d?(:\d\d)?)?(?![\d:+-])/, 'O', 'z'],
  [/^([A-Z][a-z]+ )+Time\b/, 'zzzz'],
  [/^[A-Z]\w+\/[\w/+-]+/, 'VV'],
];
const ENGLISH_ENDINGS = "['st']['nd']['rd']['th']";
/** Letters of the scripts that set their words apart. */
const WORD = /^[\p{Lu}\p{Ll}\p{M}]+/u;

/** Two digits fit a field of either width, and without a leading zero also one that is padded with a space. */
function numberPiece(text: string, letter: string): Piece {
  if (text.length === 1) return { text, choices: [letter] };
  if (text[0] === ' ') return { text, choices: [`pp${letter}`] };
  return { text, choices: [letter + letter, letter, ...(text[0] === '0' ? [] : [`pp${letter}`])] };
}

function fieldPiece(text: string, role: string): Piece {
  const letter = LETTERS_BY_ROLE[role];
  if (letter) return numberPiece(text, letter);
  return { text, choices: [(role === 'f' ? 'S' : 'u').repeat(text.length)] };
}

const literal = (text: string): Piece => ({
  text,
  choices: [/[a-z[\]{}#]/i.test(text) ? `'${text}'` : text.replace("'", "''")],
  isLiteral: true,
});

/** What each of the letters for a name prints for a value. */
function namesOf(value: Value, locale: string): [name: string, letters: string][] {
  return NAME_LETTERS.flatMap((letters): [string, string][] => {
    try {
      const name = DateTimeFormatter.ofPattern(`[${letters}]`, locale).format(value);
      return /^\D+$/.test(name) ? [[name, letters]] : [];
    } catch (error) {
      // The host may lack one kind of name.
      if (error instanceof DateTimeException) return [];
      throw error;
    }
  });
}

function namePiece(rest: string, names: readonly [string, string][]): Piece | undefined {
  const word = WORD.exec(rest)?.[0] ?? '';
  const found = names.filter(([name]) => rest.startsWith(name) && name.length >= word.length);
  const [text] = found.map(([name]) => name).sort((a, b) => b.length - a.length);
  if (!text) return undefined;
  const choices = found.flatMap(([name, letters]) => (name === text ? letters : []));
  // Some names are both short and full.
  return { text, choices: text.length > 3 ? choices.sort((a, b) => b.length - a.length) : choices };
}

function zonePiece(rest: string): Piece | undefined {
  for (const [form, ...choices] of ZONES) {
    const [text] = form.exec(rest) ?? [];
    if (text) return { text, choices };
  }
  // `GMT+0100` is a literal and an offset.
  const [text] = /^[A-Z]+\b(?![+-]\d)/.exec(rest) ?? [];
  return text && abbreviated(text) ? { text, choices: ['z'] } : undefined;
}

const has = (pieces: readonly Piece[], letters: RegExp): boolean =>
  pieces.some(({ choices }) => letters.test(choices[0]));

/** The hour goes by the half of the day if the text names one, and the year by its era. */
function inContext(pieces: readonly Piece[]): Piece[] {
  const [hasHalfDay, hasEra] = [has(pieces, /^[aB]$/), has(pieces, /^G$/)];
  return pieces.map((piece) => {
    if (hasEra && has([piece], /^u/)) return { ...piece, choices: ['y'] };
    if (hasHalfDay && has([piece], /^p*H/))
      return { ...piece, choices: piece.choices.map((each) => each.replace(/H/g, 'h')) };
    return piece;
  });
}

/** Undefined if the reader cannot tell which digits are which field. */
export function piecesOf(text: string, { value, plan }: Reading, locale: string): Piece[] | undefined {
  const template = plan && templateOf(text, plan);
  if (!template || template.includes('c')) return undefined;
  const names = /\p{L}/u.test(text) ? namesOf(value, locale) : [];
  const pieces: Piece[] = [];

  function pieceAt(at: number): Piece {
    const rest = text.slice(at);
    // As in syslog's `Mar  4`, a second space pads a single digit.
    const isPadded = text[at - 1] === ' ' && /^ \d(?!\d)/.test(rest);
    const [digits, role] = (isPadded ? /^ (\w)/ : /^(\w)\1*/).exec(template!.slice(at)) ?? [];
    if (digits) return fieldPiece(rest.slice(0, digits.length), role);
    const isOutsideFields = (piece?: Piece): boolean =>
      !!piece && !/\w/.test(template!.slice(at, at + piece.text.length));
    const zone = 'getOffset' in value ? zonePiece(rest) : undefined;
    const named = namePiece(rest, names) ?? (isOutsideFields(zone) ? zone : undefined);
    if (named) return named;
    const [other] = /^\d+/.exec(rest) ?? WORD.exec(rest) ?? [...rest];
    return /^(st|nd|rd|th)$/.test(other) ? { text: other, choices: [ENGLISH_ENDINGS] } : literal(other);
  }

  for (let at = 0; at < text.length; at += pieces.at(-1)!.text.length) pieces.push(pieceAt(at));
  return inContext(pieces);
}
