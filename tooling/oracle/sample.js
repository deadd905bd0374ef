import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** @typedef {[type: string, text: string]} Recorded a value of the JDK */

/**
 * @typedef {object} Call
 * @property {string} type
 * @property {string} method
 * @property {string} parameters the Java types, between commas. A formatter's call has none.
 * @property {Recorded} [self]
 * @property {Recorded[]} args
 * @property {Recorded} [out]
 * @property {string} [error]
 * @property {number} [errorIndex]
 * @property {boolean} [far]
 * @property {boolean} [corrected]
 * @property {string} [calendar] the ID of the calendar that a case of `@t/chrono` is about
 * @property {string} [pattern] a formatter is made from this, from `constant` or from `steps`
 * @property {string} [constant]
 * @property {Recorded} [override] the formatter's calendar
 * @property {Recorded} [zone] the formatter's zone
 * @property {Recorded[][]} [steps]
 * @property {'STRICT' | 'SMART' | 'LENIENT'} style a formatter's resolver style
 */

/** @param {string} file */
const recorded = (file) =>
  gunzipSync(readFileSync(new URL(file, import.meta.url)))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/**
 * Calls and their outcomes, recorded from JDK 17 by `npm run oracle -- --record`.
 * @type {Call[]}
 */
export const sample = recorded('sample.jsonl.gz');

/**
 * The same for the other calendars, which need `calendars.js`.
 * @type {Call[]}
 */
export const calendarSample = recorded('calendars.jsonl.gz');

/**
 * The names that it prints for each zone, and how it reads them.
 * @type {string[][]}
 */
export const zoneNames = recorded('zone-names.jsonl.gz');

/**
 * `Map.groupBy`, which Node.js 20 lacks.
 * @template T, Key
 * @param {T[]} items
 * @param {(item: T) => Key} keyOf
 */
export function groupBy(items, keyOf) {
  /** @type {Map<Key, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}
