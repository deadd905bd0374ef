// From what `--column` says to a place in the row.
import { UsageError } from '../arguments.js';

export interface Column {
  /** From 0. */
  readonly index: number;
  /** As a message shows it. */
  readonly label: string;
}

const MAX_LISTED_LENGTH = 60;

const plain = (name: string): string => name.normalize().replace(/\s+/g, ' ').trim();

export const numberOf = (column: string): number | undefined =>
  /^[1-9]\d*$/.test(column) ? Number(column) : undefined;

/** Where a header has a name: as it is written, or else in another letter case. */
export function placesOfName(name: string, header: readonly string[]): number[] {
  const placesBy = (key: (text: string) => string): number[] =>
    header.flatMap((cell, index) => (key(cell) === key(name) ? index : []));
  const exact = placesBy(plain);
  return exact.length ? exact : placesBy((text) => plain(text).toLowerCase());
}

/** A number is a name, such as `2020`, only where the table has fewer columns. */
export function placesOf(column: string, header: readonly string[], width = header.length): number[] {
  const number = numberOf(column);
  return number && number <= width ? [number - 1] : placesOfName(column, header);
}

/** The chosen columns from left to right. `header` is empty for a table without one. */
export function findColumns(chosen: readonly string[], header: readonly string[], width: number): Column[] {
  const indexes = chosen.map((column) => {
    const places = placesOf(column, header, width);
    if (places.length === 1) return places[0];
    if (places.length)
      throw new UsageError(
        `columns ${places.map((index) => index + 1).join(' and ')} are all named '${column}': give a number`,
      );
    const names = header.map((name, index) => `${index + 1} '${name.slice(0, MAX_LISTED_LENGTH)}'`);
    const known = header.length ? `the columns are ${names.join(', ')}` : `the table has ${width} columns`;
    throw new UsageError(`there is no column '${column}': ${known}`);
  });
  return [...new Set(indexes)]
    .sort((a, b) => a - b)
    .map((index) => ({ index, label: header[index] || `${index + 1}` }));
}
