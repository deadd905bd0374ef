// Finds the rows and cells of delimited text. CSV libraries give a cell's value but not its place or its quotes, so with
// them the other cells could not be written back as they came.
import { Row } from './row.js';

/** It bounds the memory that an unclosed quote takes. */
export const MAX_ROW_LENGTH = 5_000_000;

export const NO_QUOTES_HINT = 'use --no-quotes if quotation marks are only text in this file';

const QUOTE = 0x22;
const SPACE = 0x20;
const CR = 0x0d;
const LF = 0x0a;
const NO_CHARACTER = -1;

/** Cuts text into rows as it arrives. Without a delimiter, each row is one cell. */
export class RowScanner {
  /** Why no more rows can be found. */
  failure: Error | undefined;
  private text = '';
  private count = 0;
  private isInQuote = false;
  /** An unfinished row is scanned again only when its text has doubled, so a long one takes linear time. */
  private wanted = 0;
  private readonly delimiter: number;
  private readonly quote: number;
  /** Where the text has each of these next. Each is looked for only once it has been passed. */
  private next = { delimiter: -1, lf: -1, cr: -1 };

  constructor(
    private readonly delimiterText: string | undefined,
    hasQuotes = true,
  ) {
    this.delimiter = delimiterText?.charCodeAt(0) ?? NO_CHARACTER;
    this.quote = hasQuotes ? QUOTE : NO_CHARACTER;
  }

  /** Returns the rows that are now complete, or the first of them. */
  push(more: string, isLast: boolean, maxRows = Infinity): Row[] {
    this.text += more;
    const rows: Row[] = [];
    if (this.text.length < this.wanted && !isLast) return rows;
    this.next = { delimiter: -1, lf: -1, cr: -1 };
    let start = 0;
    for (let row; start < this.text.length && (row = this.rowAt(start, isLast)); start = row.end) {
      if (row.end - start > MAX_ROW_LENGTH) break;
      if (rows.push(row) === maxRows) return rows;
      this.count++;
    }
    this.text = this.text.slice(start);
    this.wanted = Math.min(2 * this.text.length, MAX_ROW_LENGTH + 1);
    if (this.text.length > MAX_ROW_LENGTH || (isLast && this.text)) this.failure ??= this.unfinished();
    return rows;
  }

  private unfinished(): Error {
    const limit = `a cell, with the rest of its row, may have ${MAX_ROW_LENGTH.toLocaleString('en')} characters`;
    const cause = this.isInQuote
      ? `has a quote that is not closed (${limit}): ${NO_QUOTES_HINT}`
      : `is too long (${limit})`;
    return new Error(`row ${this.count + 1} ${cause}`);
  }

  private endsCell(code: number): boolean {
    return code === this.delimiter || code === LF || code === CR;
  }

  private find(character: string | undefined, from: number): number {
    const at = character ? this.text.indexOf(character, from) : -1;
    return at < 0 ? this.text.length : at;
  }

  private lineEnd(from: number): number {
    const { next } = this;
    if (next.lf < from) next.lf = this.find('\n', from);
    if (next.cr < from) next.cr = this.find('\r', from);
    return Math.min(next.lf, next.cr);
  }

  private cellEnd(from: number): number {
    const { next } = this;
    if (next.delimiter < from) next.delimiter = this.find(this.delimiterText, from);
    return Math.min(next.delimiter, this.lineEnd(from));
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
    const firstLineEnd = this.lineEnd(start);
    let hasQuotes = false;
    let at = start - 1;
    do {
      at = this.afterSpaces(at + 1);
      if (text.charCodeAt(at) === this.quote) {
        this.isInQuote = hasQuotes = true;
        const after = this.afterQuoted(at);
        if (after === undefined) return undefined;
        at = after;
      }
      this.isInQuote = false;
      at = this.cellEnd(at);
      ends.push(at);
    } while (text.charCodeAt(at) === this.delimiter);

    // A CR at the very end may be half of a CRLF.
    if (!isLast && (at === text.length || (at === text.length - 1 && text[at] === '\r'))) return undefined;
    const end = Math.min(at + (text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF ? 2 : 1), text.length);
    return new Row(text, start, end, ends, hasQuotes, firstLineEnd < at);
  }
}

export const cellsOf = (row: Row): string[] => row.ends.map((_, column) => row.cell(column));
