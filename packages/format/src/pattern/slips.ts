// The classic slips in a pattern, for an error's hint and a build's warning. `slip-types.ts` has them for the compiler.
import { appendPattern, HOST_LETTERS } from './letters.js';
import { newSequence } from './sequence.js';

/** The fix for each slip outside quoted texts. A pattern that is only a builder's step may have `hh` without `a`. */
export function slipsIn(pattern: string, isWhole: boolean, isStrict?: boolean): string[] {
  const unquoted = pattern.replace(/'[^']*'/g, ' ');
  const has = (form: RegExp): boolean => form.test(unquoted);
  const hasMinuteInDate =
    has(/[yuYdD][-/.]m|m[-/.][yuYdD]/) || (has(/[yuY]/) && has(/d/)) || (has(/[yuYdD]/) && !has(/[HhKks]/));
  return [
    has(/Y/) && has(/[ML]/) && !has(/w/) && "'YYYY' is the year of a week: use 'uuuu' for the calendar year",
    has(/D/) && has(/[ML]/) && !has(/d/) && "'DD' is the day of the year: use 'dd'",
    has(/m/) && !has(/[ML]/) && hasMinuteInDate && "'mm' is the minute: use 'MM' for the month",
    isWhole && has(/[hK]/) && !has(/[aBHk]/) && "'hh' needs 'a' for AM or PM: use 'HH' for 24 hours",
    isStrict && has(/y/) && !has(/[Gu]/) && "in the strict style 'yyyy' needs an era: use 'uuuu'",
  ].filter(Boolean) as string[];
}

/**
 * For the bundler plug-in, which loads this module by its path.
 *
 * @throws IllegalArgumentException if the pattern is invalid.
 */
export function findSlips(pattern: string, isWhole = true): string[] {
  appendPattern(newSequence(), pattern, (letter) => HOST_LETTERS[letter]);
  return slipsIn(pattern, isWhole);
}
