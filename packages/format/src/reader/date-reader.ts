import type { Locale } from '@t/core';
import type { LocalDate } from '@t/local';
import { tagsOf } from '../names/locales.js';
import { readLocalDate, readValue, tryReadLocalDate } from './calls.js';
import { infer } from './columns/infer.js';
import { checkOptions, settle, type ReadOptions, type Settings } from './options.js';
import type { Value } from './result.js';
import type { Languages } from './words/vocabulary.js';

/** Reads dates as people write them. A failure is a `DateTimeParseException` with a `code`. */
export interface DateReader {
  /** The type that says exactly what the text says. An epoch count is an `Instant`. */
  readTemporal(text: string, options?: ReadOptions): Value;
  /** The first day of a year or month, the written date of a date-time, or the date of an epoch count in `zone`. */
  readDate(text: string, options?: ReadOptions): LocalDate;
  /** Undefined where `readDate` finds no date. Wrong options still throw. */
  tryReadDate(text: string | null | undefined, options?: ReadOptions): LocalDate | undefined;
  /** The options that a column's unambiguous rows prove, beyond those given. Where rows contradict each other, none that would decide. */
  inferOptions(texts: Iterable<string>, options?: ReadOptions): ReadOptions;
}

export function readerOf(options: ReadOptions, languagesFor: (locales?: readonly Locale[]) => Languages): DateReader {
  const defaults = { ...checkOptions(options), locales: options.locales && tagsOf(options.locales) };
  // Wrong options throw here, and not at the first text.
  const own = settle(undefined, defaults, languagesFor);
  const settingsFor = (given?: ReadOptions): Settings =>
    given === undefined ? own : settle(given, defaults, languagesFor);
  return {
    readTemporal: (text, given) => readValue(text, settingsFor(given)),
    readDate: (text, given) => readLocalDate(text, settingsFor(given)),
    tryReadDate: (text, given) => tryReadLocalDate(text, settingsFor(given)),
    inferOptions: (texts, given) => infer(texts, given, settingsFor),
  };
}
