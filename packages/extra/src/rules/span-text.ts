// ISO 8601's three ways to write a span: start/end, start/length and length/end.
import { checkString, DateTimeParseException, quote } from '@t/core/internal';

const isLength = (text: string): boolean => /^[+-]?P/i.test(text);

/** `move` adds a length's text to a point, or takes it away for a sign of -1. */
export function parseSpan<T, S>(
  text: string,
  of: (start: T, end: T) => S,
  parsePoint: (text: string) => T,
  move: (point: T, length: string, sign: number) => T,
): S {
  const halves = checkString(text).split('/');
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
    const end = inHalf(secondAt, () => parsePoint(second));
    return inHalf(0, () => of(move(end, first, -1), end));
  }
  const start = inHalf(0, () => parsePoint(first));
  return inHalf(secondAt, () => of(start, isLength(second) ? move(start, second, 1) : parsePoint(second)));
}
