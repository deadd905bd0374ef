// PostgreSQL's text for an array, such as `{{"2024-03-01 10:15:00",NULL}}`.
import { DateTimeException, quote } from '@t/core/internal';

/** A brace, a quoted element or a bare one. */
const TOKEN = /[{}]|"((?:[^"\\]|\\.)*)"|[^{},]+/g;

export function readArray(text: string, read: (element: string) => unknown): unknown[] {
  if (!text.startsWith('{'))
    throw new DateTimeException(`The array ${quote(text)} does not start at index 1: select it as column::text`);
  const open: unknown[][] = [[]];
  for (const [token, quoted] of text.matchAll(TOKEN)) {
    if (token === '{') open.push([]);
    else {
      const element =
        token === '}' ? open.pop() : token === 'NULL' ? null : read(quoted?.replace(/\\(.)/g, '$1') ?? token);
      open.at(-1)!.push(element);
    }
  }
  return open[0][0] as unknown[];
}

export function writeArray(values: readonly unknown[], write: (element: unknown) => string): string {
  const elements = Array.from(values, (value) => {
    if (value === null || value === undefined) return 'NULL';
    return Array.isArray(value) ? writeArray(value, write) : `"${write(value).replace(/["\\]/g, '\\$&')}"`;
  });
  return `{${elements.join()}}`;
}
