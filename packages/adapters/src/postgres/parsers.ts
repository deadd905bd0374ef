import { readArray } from './arrays.js';
import { read } from './read.js';
import { byOid } from './sql-types.js';

/**
 * PGlite's `parsers`, by type OID. A value that no class holds, such as `infinity` or an open range, is a
 * `DateTimeException`.
 */
export const parsers: Readonly<Record<number, (text: string) => unknown>> = /* @__PURE__ */ byOid((name) => [
  (text: string) => read(name, text),
  (text: string) => readArray(text, (element) => read(name, element)),
]);
