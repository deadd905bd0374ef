// Runs an element over a value or a text, and words the errors.
import { checkString, DateTimeException, DateTimeParseException, quote, unsupported } from '@t/core/internal';
import type { Element, Parsing, Printing, Symbols } from './element.js';
import { startResolution, STRICT, type Resolution } from './resolve/state.js';

/** A pattern or a builder's steps, ready to run. */
export interface Program {
  readonly element: Element;
  /** The pattern letters that were used. */
  readonly letters: string;
  readonly locale: string;
  readonly symbols: Symbols;
  readonly style: number;
}

/** Each classic slip: letters that show it, letters that rule it out, and the fix. */
const SLIPS: [RegExp, RegExp, string][] = [
  [/Y/, /w/, "'YYYY' is the year of a week: use 'uuuu' for the calendar year"],
  [/m/, /[MLHhKks]/, "'mm' is the minute: use 'MM' for the month"],
  [/[hK]/, /[aBHk]/, "'hh' needs 'a' for AM or PM: use 'HH' for 24 hours"],
  [/y.*!/, /[Gu]/, "in the strict style 'yyyy' needs an era: use 'uuuu'"],
];

function hint({ letters, style }: Program): string {
  return SLIPS.map(([shows, excuses, fix]) =>
    shows.test(letters + (style === STRICT ? '!' : '')) && !excuses.test(letters) ? `; ${fix}` : '',
  ).join('');
}

export function print(program: Program, context: Printing): string {
  if (program.element.format(context)) return context.text;
  // As in the JDK, a missing zone or calendar is no unsupported field.
  if (/^a /.test(context.missing!)) throw new DateTimeException(`The value lacks ${context.missing}`);
  return unsupported('field', context.missing + hint(program));
}

export function startParsing({ locale, symbols, style }: Program): Parsing {
  return { locale, symbols, isStrict: true, found: startResolution(style) };
}

/** Reads the whole text, with `scan` if given, and hands what was found to `finish`. Whatever fails, the error is a `DateTimeParseException`. */
export function read<T>(
  program: Program,
  text: string,
  finish: (found: Resolution) => T,
  scan?: (context: Parsing) => number,
): T {
  const context = startParsing(program);
  let index = 0;
  let reason: string;
  let cause: unknown;
  checkString(text);
  try {
    const end = scan ? scan(context) : program.element.parse(context, text, 0);
    if (end === text.length) return finish(context.found);
    index = end < 0 ? ~end : end;
    reason = end < 0 ? 'the text does not fit the format' : 'expected the end';
  } catch (error) {
    cause = error;
    reason = (error as Error).message;
  }
  throw Object.assign(
    new DateTimeParseException(`Cannot parse ${quote(text)} at index ${index}: ${reason}${hint(program)}`, text, index),
    cause && { cause },
  );
}
