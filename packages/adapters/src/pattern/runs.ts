// The patterns of pickers and axes: those of `DateTimeFormatter`'s letters that a picker can edit. The formatter is over
// ten times as large, and neither it nor a layout reads a lone day or month as a date, which MUI asks for.
import { IllegalArgumentException, quote } from '@t/core/internal';

/** The runs of letters for each field, under the name of MUI's section. */
export const RUNS = {
  year: ['y', 'yy', 'yyyy', 'u', 'uu', 'uuuu'],
  month: ['M', 'MM', 'MMM', 'MMMM', 'L', 'LL', 'LLL', 'LLLL'],
  day: ['d', 'dd'],
  weekDay: ['E', 'EEE', 'EEEE', 'ccc', 'cccc', 'ccccc'],
  meridiem: ['a'],
  hours: ['H', 'HH', 'h', 'hh'],
  minutes: ['m', 'mm'],
  seconds: ['s', 'ss'],
};

export type Field = keyof typeof RUNS;

export function fieldOf(run: string): Field {
  for (const [field, runs] of Object.entries(RUNS)) if (runs.includes(run)) return field as Field;
  throw new IllegalArgumentException(`Expected one of ${Object.values(RUNS)}, got ${quote(run)}`);
}

/** Whether a run stands for a word, and not a number. */
export const isName = (run: string): boolean => /MMM|LLL|[Eca]/.test(run);

/** A number has two digits at most, but for a whole year. */
export const maxDigitsOf = (run: string): number => (fieldOf(run) === 'year' && run.length !== 2 ? 4 : 2);

/** A quoted text, a run of one letter, or any other character. */
const PIECE = /'((?:[^']|'')*)'|([A-Za-z])\2*|[^]/g;

/** Replaces each run of a pattern, and each literal text between them. */
export const replacePieces = (
  pattern: string,
  ofRun: (run: string) => string,
  ofText: (text: string) => string = String,
): string =>
  pattern.replace(PIECE, (piece, quoted?: string, letter?: string) =>
    letter ? ofRun(piece) : ofText(quoted?.replaceAll("''", "'") || piece[0]),
  );
