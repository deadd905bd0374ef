// Finds the rows and cells of delimited text. CSV libraries give a cell's value but not its place or its quotes, so with
// them the other cells could not be written back as they came.
import { Row } from './row.js';

/** It bounds the memory that an unclosed quote takes. */
export const MAX_ROW_LENGTH = 5_000_000;

export const NO_QUOTES_HINT = 'use --no-quotes if quotation marks are only text in this file';

/** Finds a character again and again, further on in one text. It searches only once it has passed the last find. */
class Finder {
  private found = -1;

  constructor(
    private readonly text: string,
    private readonly character: string | undefined,
  ) {}

  /** The text's length if there is none. */
  next(from: number): number {
    if (this.found < from) {
      const at = this.character ? this.text.indexOf(this.character, from) : -1;
      this.found = at < 0 ? this.text.length : at;
    }
    return this.found;
  }
}

type Finders = Readonly<Record<'delimiter' | 'quote' | 'lf' | 'cr', Finder>>;

/** Cuts text into rows as it arrives. Without a delimiter, each row is one cell. */
export class RowScanner {
  /** Why no more rows can be found. */
  failure: Error | undefined;
  private text = '';
  private count = 0;
  private isInQuote = false;
  /** An unfinished row is scanned again only when its text has doubled, so a long one takes linear time. */
  private wanted = 0;

  constructor(
    private readonly delimiter: string | undefined,
    private readonly hasQuotes = true,
  ) {}

  /** Returns the rows that are now complete, or the first of them. */
  push(more: string, isLast: boolean, maxRows = Infinity): Row[] {
    this.text += more;
    const rows: Row[] = [];
    if (this.text.length < this.wanted && !isLast) return rows;
    const finders = {
      delimiter: new Finder(this.text, this.delimiter),
      quote: new Finder(this.text, this.hasQuotes ? '"' : undefined),
      lf: new Finder(this.text, '\n'),
      cr: new Finder(this.text, '\r'),
    };
    let start = 0;
    for (let row; start < this.text.length && (row = this.rowAt(start, isLast, finders)); start = row.end) {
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

  private afterSpaces(from: number): number {
    let at = from;
    while (this.text[at] === ' ' && this.delimiter !== ' ') at++;
    return at;
  }

  /** The place after the quote that closes the one at `open`, or undefined if the text so far has none. */
  private afterQuoted(open: number, lineEnd: number): number | undefined {
    const { text } = this;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0) return undefined;
    const next = this.afterSpaces(close + 1);
    // `"Weird Al" Yankovic` does no harm. But if lines lie between, a stray quote has met a later row's, and hides rows.
    if (lineEnd < close && next < text.length && ![this.delimiter, '\n', '\r'].includes(text[next])) {
      this.failure = this.unfinished();
      return undefined;
    }
    return next;
  }

  /** Undefined if the row goes on beyond the text so far. */
  private rowAt(start: number, isLast: boolean, { delimiter, quote, lf, cr }: Finders): Row | undefined {
    const { text } = this;
    const ends: number[] = [];
    const firstLineEnd = Math.min(lf.next(start), cr.next(start));
    let lineEnd = firstLineEnd;
    let hasQuotes = false;
    for (let at = start; at <= lineEnd; at++) {
      const open = quote.next(at);
      if (open < lineEnd && open === this.afterSpaces(at)) {
        this.isInQuote = hasQuotes = true;
        const after = this.afterQuoted(open, lineEnd);
        if (after === undefined) return undefined;
        at = after;
        lineEnd = Math.min(lf.next(at), cr.next(at));
      }
      this.isInQuote = false;
      at = Math.min(delimiter.next(at), lineEnd);
      ends.push(at);
    }

    const isCr = cr.next(lineEnd) === lineEnd;
    // A CR at the very end may be half of a CRLF.
    if (!isLast && lineEnd >= text.length - (isCr ? 1 : 0)) return undefined;
    const end = Math.min(lineEnd + (isCr && lf.next(lineEnd) === lineEnd + 1 ? 2 : 1), text.length);
    return new Row(text, start, end, ends, hasQuotes, firstLineEnd < lineEnd);
  }
}

export const cellsOf = (row: Row): string[] => row.ends.map((_, column) => row.cell(column));
