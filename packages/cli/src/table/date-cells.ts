// Which cells are dates.
import { DateTimeException } from '@t/core';
import { createDateReader } from '@t/format/all-locales';
import type { Job } from '../arguments.js';
import { bareValue, refusalOf } from '../cell-reader.js';
import type { Layout } from './layout.js';
import type { Row } from './row.js';

/** What statistics programs, databases and spreadsheets write for a missing value. */
const MISSING = /^(?:NA|#?N\/A|null|NaN|NaT|None|-|\\N)$/i;
const LONGEST_MISSING = 4;
const NO_DATE: (string | undefined)[] = ['unrecognized', 'unknown-name', 'too-long'];

/** Whether a text is meant as a date, even if it cannot be read without options. */
export type DateTest = (text: string | undefined) => boolean;

/** Empty for a missing value. */
export function dateTextOf(cell: string): string {
  const text = bareValue(cell);
  return text.length <= LONGEST_MISSING && MISSING.test(text) ? '' : text;
}

export function dateTestOf({ patternReader, options }: Job): DateTest {
  const { year, monthYear, numbers } = options;
  const lenient = createDateReader({ year, monthYear, numbers, offsets: true });

  function fitsPattern(text: string): boolean {
    try {
      return !!patternReader?.(text);
    } catch (error) {
      if (error instanceof DateTimeException) return false;
      throw error;
    }
  }

  return (text) =>
    !!text && /\p{Nd}/u.test(text) && (fitsPattern(text) || !NO_DATE.includes(refusalOf(text, lenient)?.code));
}

/** The cells of each line of a row, as they would be if its quotation marks were text, with the place of each. */
function* unquotedLines({ text }: Row, delimiter: string): Generator<[cell: string, start: number][]> {
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const cells: [string, number][] = [];
    let start = index;
    for (const cell of line.split(delimiter)) {
      cells.push([cell, start]);
      start += cell.length + 1;
    }
    yield cells;
  }
}

/**
 * A cell that starts with a quotation mark runs to the next one, over any cells and rows between. These are the dates that
 * it would hide in a column. The lines of a note seldom have tabs, or each just as many cells as the table.
 */
export function hiddenDates(row: Row, column: number, { delimiter, width }: Layout, isDate: DateTest): string[] {
  if (!delimiter || (!row.hasMoreLines && row.ends.length >= width)) return [];
  const ownStart = column < row.ends.length ? row.startOf(column) - row.start : undefined;
  const lines = [...unquotedLines(row, delimiter)];
  const areRows = lines.every(({ length }) => length === width) || delimiter === '\t';
  return (areRows ? lines : []).flatMap((cells) => {
    const [cell = '', start] = cells[column] ?? [];
    const text = cell.replaceAll('"', '').trim();
    return cells.length > 1 && start !== ownStart && isDate(text) ? text : [];
  });
}
