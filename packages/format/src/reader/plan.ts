// How the search put a value together, so that a text with other digits in the same places needs no search.
import type { Refusal } from './refusal.js';
import type { Value } from './result.js';

/**
 * What a digit can be part of: year, month, day, hour, minute, second, its fraction, or a count such as a Unix time or a
 * week. Any other digit, such as one of an offset, has `NO_ROLE`.
 */
export const ROLES = 'YMDhmsfc';
export const NO_ROLE = '#';
/** Places in `ROLES`. */
export const FRACTION = 6;
export const COUNT = 7;

export interface Plan {
  /** A letter for each digit of the text, in order. */
  readonly roles: string;
  /** Takes a number for each of `ROLES` that the text has, at that index. */
  make(numbers: readonly (number | undefined)[]): Value | Refusal;
}

/** The roles of a text's digits, where each run of them has one. `start` is where the run stands. */
export function rolesOfRuns(text: string, roleOf: (start: number) => string | undefined): string {
  return text.replace(/(\d+)|\D+/g, (_, run: string | undefined, start: number) =>
    run ? (roleOf(start) ?? NO_ROLE).repeat(run.length) : '',
  );
}

/** The roles of digits that are written one part after another. `roles` has a letter for each part. */
export const rolesOfParts = (parts: readonly (string | undefined)[], roles: string): string =>
  parts.map((part = '', i) => roles[i].repeat(part.length)).join('');

/** Each digit's role in its place, and spaces for the rest. Undefined for a text with the digits of another script. */
export function templateOf(text: string, { roles }: Plan): string | undefined {
  let digit = 0;
  const template = text.replace(/\D/g, ' ').replace(/\d/g, () => roles[digit++]);
  return digit === roles.length ? template : undefined;
}
