import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** Calls and their outcomes, recorded from JDK 17 by `npm run oracle -- --record`. */
export const sample = gunzipSync(readFileSync(new URL('sample.jsonl.gz', import.meta.url)))
  .toString()
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
