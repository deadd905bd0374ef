// ISO 8601's three ways to write a span: start/end, start/length and length/end.
import { checkString, DateTimeParseException, quote } from '@t/core/internal';

const isLength = (text: string): boolean => /^[+-]?P/i.test(text);

/** How a kind of span is read. The end that is read first is a `Known`, from which the other may take more than a point. */
export interface SpanGrammar<Known, T> {
  parse(text: string): Known;
  pointOf(end: Known): T;
  parseEnd(text: string, start: Known): T;
  /** Adds a length's text to an end, or takes it away for a sign of -1. */
  move(end: Known, length: string, sign: number): T;
}

/** The slash of a zone is within brackets. */
const SEPARATOR = /\/(?![^[]{0,64}\])/;

export function parseSpan<Known, T, S>(text: string, of: (start: T, end: T) => S, grammar: SpanGrammar<Known, T>): S {
  const halves = checkString(text).split(SEPARATOR);
  const refuse = (index: number, reason: string): never => {
    throw new DateTimeParseException(`Cannot parse ${quote(text)} at index ${index}: ${reason}`, text, index);
  };
  /** Reports an error at the half that has it. */
  const inHalf = <R>(index: number, work: () => R): R => {
    try {
      return work();
    } catch (error) {
      return refuse(index, (error as Error).message);
    }
  };
  if (halves.length !== 2) refuse(0, 'expected a start and an end with one slash between them');
  const [first, second] = halves;
  const secondAt = first.length + 1;
  if (isLength(first)) {
    const end = inHalf(secondAt, () => grammar.parse(second));
    return inHalf(0, () => of(grammar.move(end, first, -1), grammar.pointOf(end)));
  }
  const start = inHalf(0, () => grammar.parse(first));
  return inHalf(secondAt, () =>
    of(grammar.pointOf(start), isLength(second) ? grammar.move(start, second, 1) : grammar.parseEnd(second, start)),
  );
}
