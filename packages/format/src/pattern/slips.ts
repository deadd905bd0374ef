// The classic slips in a pattern, for tools that warn of them. `slip-types.ts` has the same rules for the compiler.
import { appendPattern, HOST_LETTERS } from './letters.js';
import { CLOCK_HOUR_FIX, DAY_OF_YEAR_FIX, MINUTE_FIX, WEEK_YEAR_FIX, withoutQuoted } from './slip-fixes.js';
import { newSequence } from './sequence.js';

/**
 * The fix for each classic slip in a pattern. One that is only a builder's step may have `hh` without `a`.
 * The bundler plug-in loads this module by its path.
 *
 * @throws IllegalArgumentException if the pattern is invalid.
 */
export function findSlips(pattern: string, isWhole = true): string[] {
  appendPattern(newSequence(), pattern, (letter) => HOST_LETTERS[letter]);
  const unquoted = withoutQuoted(pattern);
  const has = (form: RegExp): boolean => form.test(unquoted);
  const hasMonth = has(/[ML]/);
  const hasMinuteInDate =
    has(/[yuYdD][-/.]m|m[-/.][yuYdD]/) || (has(/[yuY]/) && has(/d/)) || (has(/[yuYdD]/) && !has(/[HhKks]/));
  return [
    has(/Y/) && hasMonth && !has(/w/) && WEEK_YEAR_FIX,
    has(/D/) && hasMonth && !has(/d/) && DAY_OF_YEAR_FIX,
    has(/m/) && !hasMonth && hasMinuteInDate && MINUTE_FIX,
    isWhole && has(/[hK]/) && !has(/[aBHk]/) && CLOCK_HOUR_FIX,
  ].filter((fix) => fix !== false);
}
