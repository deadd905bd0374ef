import type { LocalDate } from '@t/local';
import { readLocalDate, readValue, tryReadLocalDate } from './calls.js';
import { infer } from './columns/infer.js';
import { readerOf, type DateReader } from './date-reader.js';
import { patternOf, type InferredPattern } from './patterns/infer-pattern.js';
import { settle, type ReadOptions, type Settings } from './options.js';
import type { Value } from './result.js';
import { tableLanguages } from './words/table-languages.js';

const NO_DEFAULTS = {};
const settingsFor = (options?: ReadOptions): Settings => settle(options, NO_DEFAULTS, tableLanguages);

/**
 * Reads a date or time in any language, as the type that says exactly what the text says.
 *
 * @throws DateTimeParseException with a `code` and a message that names the cause.
 * @example
 * readTemporal('März 2010').toString(); // '2010-03'
 */
export function readTemporal(text: string, options?: ReadOptions): Value {
  return readValue(text, settingsFor(options));
}

/**
 * The first day of a year or month, the written date of a date-time, or the date of an epoch count in `zone`.
 *
 * @throws DateTimeParseException with a `code` and a message that names the cause.
 * @example
 * readDate('1 декабря 2023 г.').toString(); // '2023-12-01'
 */
export function readDate(text: string, options?: ReadOptions): LocalDate {
  return readLocalDate(text, settingsFor(options));
}

/** Undefined where `readDate` finds no date. Wrong options still throw. */
export function tryReadDate(text: string | null | undefined, options?: ReadOptions): LocalDate | undefined {
  return tryReadLocalDate(text, settingsFor(options));
}

/**
 * The options that a column's unambiguous rows prove. Where rows contradict each other, none that would decide.
 *
 * @example
 * inferOptions(['03/04/2020', '25/12/2020']); // { order: 'DMY' }
 */
export function inferOptions(texts: Iterable<string>, options?: ReadOptions): ReadOptions {
  return infer(texts, options, settingsFor);
}

/**
 * The pattern and the locale with which `DateTimeFormatter.ofPattern` reads every text as `readTemporal` does, under the
 * options that the texts prove. Blank texts are passed over.
 *
 * @throws DateTimeParseException if a text is refused, or if no one pattern reads them all. It names two that differ.
 * @example
 * inferPattern(['3. März 2020', '25. Dezember 2021']); // { pattern: 'd. MMMM uuuu', locale: 'de' }
 */
export function inferPattern(texts: Iterable<string>, options?: ReadOptions): InferredPattern {
  return patternOf(texts, options, settingsFor);
}

/**
 * These calls with options that are checked once, which is quicker for a long column. A call's own options override them.
 *
 * @throws IllegalArgumentException for an option that makes no sense.
 */
export function createDateReader(options: ReadOptions = {}): DateReader {
  return readerOf(options, tableLanguages);
}
