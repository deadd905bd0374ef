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

/** The fixes for the classic slips that a pattern has. */
function hint({ letters, style }: Program): string {
  const has = (anyOf: string): boolean => [...anyOf].some((letter) => letters.includes(letter));
  let fixes = '';
  if (has('Y') && !has('w')) fixes += "; 'YYYY' is the year of a week: use 'uuuu' for the calendar year";
  if (has('D') && has('ML') && !has('d')) fixes += "; 'DD' is the day of the year: use 'dd'";
  if (has('m') && !has('MLHhKks')) fixes += "; 'mm' is the minute: use 'MM' for the month";
  if (has('hK') && !has('aBHk')) fixes += "; 'hh' needs 'a' for AM or PM: use 'HH' for 24 hours";
  if (style === STRICT && has('y') && !has('Gu')) fixes += "; in the strict style 'yyyy' needs an era: use 'uuuu'";
  return fixes;
}

/** `fieldHint` ends the message for a missing field. */
export function print(program: Program, context: Printing, fieldHint = ''): string {
  if (program.element.format(context)) return context.text;
  // As in the JDK, a missing zone or calendar is no unsupported field.
  const { missing, missingKind = 'field' } = context;
  if (missingKind !== 'field') throw new DateTimeException(`The value lacks ${missing}`);
  return unsupported('field', missing + fieldHint + hint(program));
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
