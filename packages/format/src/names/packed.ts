// Reads the generated tables, which are packed to compress well.

const CODE_BEFORE_A = 64;

/**
 * A row such as `^e00 th|…` has the 128 letters from U+0E00 written as those from U+0100. Each then takes two bytes, and
 * all scripts share those bytes.
 */
const MOVED_ROW = /^\^(\w+) (.*)/gm;
const MOVED_START = 0x100;

const moveBack = (_: string, start: string, row: string): string =>
  row.replace(/[\u0100-\u017f]/g, (letter) =>
    String.fromCodePoint(parseInt(start, 16) + letter.charCodeAt(0) - MOVED_START),
  );

/** A table's rows as cells. It has like rows together. */
export const rowsAsPacked = (table: string): string[][] =>
  table
    .replace(MOVED_ROW, moveBack)
    .split('\n')
    .map((row) => row.split('|'));

/** A table's rows in the order of their first cells. */
export const rowsOf = (table: string): string[][] => rowsAsPacked(table).sort((a, b) => (a[0] < b[0] ? -1 : 1));

/** Keys have no capitals, so a capital starts a key that shares 1 (`A`) to 26 (`Z`) characters with the one before. */
export function unpackKeys(cell: string): string[] {
  let key = '';
  return (cell.match(/[A-Z][^A-Z;]*|[^A-Z;]+/g) ?? []).map(
    (text) => (key = /^[A-Z]/.test(text) ? key.slice(0, text.charCodeAt(0) - CODE_BEFORE_A) + text.slice(1) : text),
  );
}
