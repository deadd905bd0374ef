import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

const recorded = (file) =>
  gunzipSync(readFileSync(new URL(file, import.meta.url)))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** Calls and their outcomes, recorded from JDK 17 by `npm run oracle -- --record`. */
export const sample = recorded('sample.jsonl.gz');

/** The names that it prints for each zone, and how it reads them. */
export const zoneNames = recorded('zone-names.jsonl.gz');

/** `Map.groupBy`, which Node.js 20 lacks. */
export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
