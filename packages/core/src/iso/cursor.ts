// One text is scanned at a time, and a scan calls no code of the user's, so its state can live here.
// That is smaller and faster than an object passed to every step.
import { checkString, quote } from '../checks/arguments.js';
import { DateTimeParseException } from '../checks/exception-classes.js';
import { isTrying } from '../checks/try-parsing.js';

let text: string;
let at: number;

export const position = (): number => at;

export const skip = (count: number): void => {
  at += count;
};

/** `parseWith` completes the message. */
export const reject = (expected: string): never => {
  throw isTrying || new DateTimeParseException(`expected ${expected}`, text, at);
};

/** Scans a whole text. As in the JDK, a value out of range is a parse error at index 0. */
export const parseWith = <T>(input: string, scan: () => T): T => {
  text = checkString(input);
  at = 0;
  try {
    const value = scan();
    return text[at] ? reject('the end') : value;
  } catch (error) {
    at = (error as DateTimeParseException).index ?? 0;
    if (!isTrying)
      throw new DateTimeParseException(
        `Cannot parse ${quote(text)} at index ${at}: ${(error as Error).message}`,
        text,
        at,
      );
  }
  return undefined as T;
};

/** Steps over a character if it comes next. */
export const accept = (character: string): boolean => text[at] === character && ++at > 0;

export const expect = (character: string): void => {
  if (!accept(character)) reject(quote(character));
};

/** Over 9 for any other character, as the codes of the digits are 48 to 57. Past the end of the text it is 48. */
export const digitAt = (source: string, index: number): number => source.charCodeAt(index) ^ 48;

/** Reads from `min` to `max` ASCII digits. */
export const digits = (min: number, max: number = min): number => {
  let value = 0;
  let count = 0;
  // V8 is slow to read past the end of a text.
  while (count < max && text[at + count] && digitAt(text, at + count) < 10)
    value = value * 10 + digitAt(text, at + count++);
  if (count < min) reject(`${min} digits`);
  at += count;
  return value;
};

/** Reads a decimal point and up to nine digits, if there are any, as nanoseconds. */
export const scanFraction = (): number => {
  let nano = 0;
  if (accept('.')) for (let places = 9; places; places--) nano = nano * 10 + digits(0, 1);
  return nano;
};
