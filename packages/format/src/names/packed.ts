// Reads the generated tables, which are packed to compress well.

const CODE_BEFORE_A = 64;

/** A table's rows as cells, in the order of their first cells. The table itself has like rows together. */
export const rowsOf = (table: string): string[][] =>
  table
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
