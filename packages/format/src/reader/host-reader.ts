import type { Locale } from '@t/core';
import { readerOf, type DateReader } from './date-reader.js';
import type { ReadOptions } from './options.js';
import { hostLanguages } from './words/host-languages.js';

/**
 * A reader that ships no table: on first use it asks Intl for the words of these locales. The first locale also gives
 * the order of an all-number date. The options are those of `readDate`, and a call's own options override them.
 *
 * @throws IllegalArgumentException for an option that makes no sense.
 * @example
 * createDateReader({ locales: ['de', 'en'] }).readDate('3. März 2010').toString(); // '2010-03-03'
 */
export function createDateReader(options: ReadOptions & { locales: readonly Locale[] }): DateReader {
  return readerOf(options, (locales) => hostLanguages(locales!));
}
