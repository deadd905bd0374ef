import type { LocalDate } from '@t/local';
import type { ReadOptions } from './options.js';
import { readerOf } from './reader.js';
import type { Value } from './reading.js';
import { tableLanguages } from './table-languages.js';

const reader = /* @__PURE__ */ readerOf({}, tableLanguages);

/**
 * Reads a date or time in any language, as the type that says exactly what the text says.
 *
 * @throws DateTimeParseException with a `code` and a message that names the cause.
 * @example
 * readTemporal('März 2010').toString(); // '2010-03'
 */
export function readTemporal(text: string, options?: ReadOptions): Value {
  return reader.readTemporal(text, options);
}

/**
 * The first day of a year or month, the written date of a date-time, or the date of an epoch count in `zone`.
 *
 * @throws DateTimeParseException with a `code` and a message that names the cause.
 * @example
 * readDate('1 декабря 2023 г.').toString(); // '2023-12-01'
 */
export function readDate(text: string, options?: ReadOptions): LocalDate {
  return reader.readDate(text, options);
}

/** Undefined where `readDate` finds no date. Wrong options still throw. */
export function tryReadDate(text: string, options?: ReadOptions): LocalDate | undefined {
  return reader.tryReadDate(text, options);
}

/**
 * The `order` and `locales` that a column's unambiguous rows prove. Where rows contradict each other, nothing.
 *
 * @example
 * inferOptions(['03/04/2020', '25/12/2020']); // { order: 'DMY' }
 */
export function inferOptions(texts: Iterable<string>, options?: ReadOptions): ReadOptions {
  return reader.inferOptions(texts, options);
}
