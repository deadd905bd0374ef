import { checkString, quote } from '../checks.js';
import { DateTimeParseException } from '../errors.js';

const CODE_OF_ZERO = 48;

/** A position in a text. */
export interface Scanner {
  readonly text: string;
  at: number;
}

export function reject({ text, at }: Scanner, reason: string): never {
  throw new DateTimeParseException(`Cannot parse ${quote(text)} at index ${at}: ${reason}`, text, at);
}

/** Scans a whole text. As in the JDK, a value out of range is a parse error at index 0. */
export function parseWith<T>(text: string, scan: (scanner: Scanner) => T): T {
  const scanner = { text: checkString(text), at: 0 };
  try {
    const value = scan(scanner);
    return scanner.at < text.length ? reject(scanner, 'expected the end') : value;
  } catch (error) {
    if ((error as DateTimeParseException).text === text) throw error;
    return reject({ text, at: 0 }, (error as Error).message);
  }
}

export function accept(scanner: Scanner, character: string): boolean {
  return scanner.text[scanner.at] === character && ++scanner.at > 0;
}

export function expect(scanner: Scanner, character: string): void {
  if (!accept(scanner, character)) reject(scanner, `expected '${character}'`);
}

/** Reads from `min` to `max` ASCII digits. */
export function digits(scanner: Scanner, min: number, max: number = min): number {
  const { text, at } = scanner;
  let value = 0;
  let count = 0;
  for (; count < max && at + count < text.length; count++) {
    const digit = text.charCodeAt(at + count) - CODE_OF_ZERO;
    if (digit < 0 || digit > 9) break;
    value = value * 10 + digit;
  }
  if (count < min) reject(scanner, `expected ${min} digits`);
  scanner.at += count;
  return value;
}
