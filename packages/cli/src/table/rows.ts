// Finds the rows and cells of delimited text. CSV libraries give a cell's value but not its place or its quotes, so with
// them the other cells could not be written back as they came.

/** It bounds the memory that an unclosed quote takes. */
export const MAX_ROW_LENGTH = 5_000_000;

const QUOTE = 0x22;
const SPACE = 0x20;
const CR = 0x0d;
const LF = 0x0a;

export interface Row {
  /** As it was written, with its line end. */
  readonly text: string;
  /** Where each cell ends in the text. The next starts after the delimiter. */
  readonly ends: readonly number[];
}

/** Cuts text into rows as it arrives. Without a delimiter, each row is one cell. */
export class RowScanner {
  /** Why no more rows can be found. */
  failure: Error | undefined;
  private text = '';
  private count = 0;
  private isInQuote = false;
  /** An unfinished row is scanned again only when its text has doubled, so a long one takes linear time. */
  private wanted = 0;
  private readonly delimiter: number | undefined;

  constructor(delimiter: string | undefined) {
    this.delimiter = delimiter?.charCodeAt(0);
  }

  /** Returns the rows that are now complete. */
  push(more: string, isLast: boolean): Row[] {
    this.text += more;
    const rows: Row[] = [];
    if (this.text.length < this.wanted && !isLast) return rows;
    let start = 0;
    for (let row; start < this.text.length && (row = this.rowAt(start, isLast)); start += row.text.length) {
      if (row.text.length > MAX_ROW_LENGTH) break;
      rows.push(row);
      this.count++;
    }
    this.text = this.text.slice(start);
    this.wanted = Math.min(2 * this.text.length, MAX_ROW_LENGTH + 1);
    if (this.text.length > MAX_ROW_LENGTH || (isLast && this.text)) this.failure ??= this.unfinished();
    return rows;
  }

  private unfinished(): Error {
    const limit = `a cell, with the rest of its row, may have ${MAX_ROW_LENGTH.toLocaleString('en')} characters`;
    return new Error(
      `row ${this.count + 1} ${this.isInQuote ? 'has a quote that is not closed' : 'is too long'} (${limit})`,
    );
  }

  private endsCell(code: number): boolean {
    return code === this.delimiter || code === LF || code === CR;
  }

  private afterSpaces(from: number): number {
    let at = from;
    while (this.text.charCodeAt(at) === SPACE && this.delimiter !== SPACE) at++;
    return at;
  }

  /** The place after the quote that closes the one at `open`, or undefined if the text so far has none. */
  private afterQuoted(open: number): number | undefined {
    const { text } = this;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    if (close < 0) return undefined;
    const next = this.afterSpaces(close + 1);
    // `"Weird Al" Yankovic` does no harm. But if lines lie between, a stray quote has met a later row's, and hides rows.
    if (next < text.length && !this.endsCell(text.charCodeAt(next)) && /[\r\n]/.test(text.slice(open, close))) {
      this.failure = this.unfinished();
      return undefined;
    }
    return next;
  }

  /** Undefined if the row goes on beyond the text so far. */
  private rowAt(start: number, isLast: boolean): Row | undefined {
    const { text } = this;
    const ends: number[] = [];
    let at = start - 1;
    do {
      at = this.afterSpaces(at + 1);
      if (text.charCodeAt(at) === QUOTE) {
        this.isInQuote = true;
        const after = this.afterQuoted(at);
        if (after === undefined) return undefined;
        at = after;
      }
      this.isInQuote = false;
      while (at < text.length && !this.endsCell(text.charCodeAt(at))) at++;
      ends.push(at - start);
    } while (text.charCodeAt(at) === this.delimiter);

    // A CR at the very end may be half of a CRLF.
    if (!isLast && (at === text.length || (at === text.length - 1 && text[at] === '\r'))) return undefined;
    return { text: text.slice(start, at + (text.startsWith('\r\n', at) ? 2 : 1)), ends };
  }
}

const startOf = ({ ends }: Row, column: number): number => (column ? ends[column - 1] + 1 : 0);

/** A cell's value, without its padding and quotes. Empty where the row is too short. */
export function cellOf(row: Row, column: number): string {
  if (column >= row.ends.length) return '';
  const written = row.text.slice(startOf(row, column), row.ends[column]).trim();
  const isQuoted = written.length > 1 && written[0] === '"' && written.endsWith('"');
  return isQuoted ? written.slice(1, -1).replaceAll('""', '"').trim() : written;
}

export const cellsOf = (row: Row): string[] => row.ends.map((_, column) => cellOf(row, column));

/** A row's text with new values for some cells, from left to right. A cell keeps its quotes, or gets them if it needs them. */
export function withCells(row: Row, values: readonly [column: number, value: string][], delimiter = ','): string {
  let text = '';
  let copied = 0;
  for (const [column, value] of values) {
    const start = startOf(row, column);
    const isQuoted = row.text.slice(start, row.ends[column]).trimStart()[0] === '"';
    const needsQuotes = isQuoted || value.includes(delimiter) || /["\r\n]/.test(value);
    text += row.text.slice(copied, start) + (needsQuotes ? `"${value.replaceAll('"', '""')}"` : value);
    copied = row.ends[column];
  }
  return text + row.text.slice(copied);
}
