// Reads the generated tables, which are packed to compress well.

const CODE_BEFORE_A = 64;

/** A row such as `^e00 th|…` has the 128 letters from U+0E00 written as Cyrillic ones, which take two bytes and not three. */
const MOVED_ROW = /^\^(\w+) (.*)/gm;
const CYRILLIC_START = 0x400;

const moveBack = (_: string, start: string, row: string): string =>
  row.replace(/[\u0400-\u047f]/g, (letter) =>
    String.fromCodePoint(parseInt(start, 16) + letter.charCodeAt(0) - CYRILLIC_START),
  );

/** A table's rows as cells, in the order of their first cells. The table itself has like rows together. */
export const rowsOf = (table: string): string[][] =>
  table
    .replace(MOVED_ROW, moveBack)
    .split('\n')
    .map((row) => row.split('|'))
    .sort((a, b) => (a[0] < b[0] ? -1 : 1));

/** Keys have no capitals, so a capital starts a key that shares 1 (`A`) to 26 (`Z`) characters with the one before. */
export function unpackKeys(cell: string): string[] {
  let key = '';
  return (cell.match(/[A-Z][^A-Z;]*|[^A-Z;]+/g) ?? []).map(
    (text) => (key = /^[A-Z]/.test(text) ? key.slice(0, text.charCodeAt(0) - CODE_BEFORE_A) + text.slice(1) : text),
  );
}
