// The words that a locale's patterns put between the fields of a date and a time.
import {
  ANY_ROLE,
  DAY_ROLE,
  FREE,
  Kind,
  LEADS_DAY,
  LEADS_YEAR,
  MONTH_ROLE,
  Unit,
  wordKey,
  YEAR_ROLE,
  type Word,
} from './kinds.js';

/** A piece of a pattern: a field with all the names it can print, or literal text. `time` is any other part of a time. */
export interface Piece {
  readonly field?: 'year' | 'month' | 'day' | 'weekday' | 'era' | 'hour' | 'minute' | 'second' | 'time';
  readonly names?: readonly string[];
  readonly text?: string;
}

const ROLES: Partial<Record<string, number>> = { year: YEAR_ROLE, month: MONTH_ROLE, day: DAY_ROLE };
const LEADS: Partial<Record<string, number>> = { year: LEADS_YEAR, day: LEADS_DAY };
const UNITS: Partial<Record<string, number>> = { hour: Unit.Hour, minute: Unit.Minute, second: Unit.Second };

const isTime = (piece: Piece | undefined): boolean =>
  piece?.field === 'time' || UNITS[piece?.field ?? ''] !== undefined;

/** The roles and flags of the first word of a literal. */
function rolesAfter(before: Piece | undefined): number {
  if (!before) return ANY_ROLE | FREE;
  return before.names ? FREE : (ROLES[before.field ?? ''] ?? FREE);
}

function smallWords(text: string, before: Piece | undefined, after: Piece | undefined): Word[] {
  // A word that leads in the time, such as `at`, may follow any part of the date.
  const leadsTime = isTime(after) && /^,?\s/.test(text);
  const leads = before?.field === 'month' ? (LEADS[after?.field ?? ''] ?? 0) : 0;
  return wordKey(text)
    .split(' ')
    .map((key, position, keys): Word => {
      const roles = position ? FREE : rolesAfter(before) | (leadsTime ? FREE : 0);
      return [key, Kind.Small, roles | (position === keys.length - 1 ? leads : 0)];
    });
}

function timeWords(text: string, before: Piece | undefined, after: Piece | undefined, hourText = ''): Word[] {
  const unit = UNITS[before?.field ?? ''];
  // In `HH:mm 'Uhr'` the word is the hour's, though it follows the minute.
  if (unit !== undefined) return [[wordKey(text), Kind.Unit, wordKey(hourText) ? unit : Unit.Hour]];
  if (!isTime(after) || isTime(before)) return [];
  // Letters that touch the date, such as 日, belong to it.
  return wordKey(before ? text.replace(/^\S*/, '') : text)
    .split(' ')
    .map((key) => [key, Kind.Join, before ? 0 : 1]);
}

/**
 * Letters that touch a name, such as the Hebrew ב before a month, make new names, so that the reader never has to
 * split a run of letters.
 */
function joinedNames({ field, names = [] }: Piece, before: Piece | undefined, after: Piece | undefined): Word[] {
  const prefix = /(?:(?!\p{Script=Han})[\p{L}\p{M}])*$/u.exec(before?.text ?? '')![0];
  const suffix = /^(?:(?!\p{Script=Han})[\p{L}\p{M}])*/u.exec(after?.text ?? '')![0];
  if (!prefix && !suffix) return [];
  return names.map((name, i) => {
    const key = wordKey(prefix + name + suffix);
    return field === 'era' ? [key, Kind.Era, i] : [key, field === 'month' ? Kind.Month : Kind.Weekday, i + 1];
  });
}

export function wordsOfPattern(pieces: readonly Piece[]): Word[] {
  const hourText = pieces[pieces.findIndex(({ field }) => field === 'hour') + 1]?.text;
  return pieces
    .flatMap((piece, i) => {
      const [before, after] = [pieces[i - 1], pieces[i + 1]];
      return piece.text === undefined
        ? joinedNames(piece, before, after)
        : [...smallWords(piece.text, before, after), ...timeWords(piece.text, before, after, hourText)];
    })
    .filter(([key]) => key);
}
