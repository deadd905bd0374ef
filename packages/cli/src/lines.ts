// Cuts text into lines.
import type { Piece } from './decode.js';

/** Far more than the reader takes. The rest of a longer line is dropped, so a line without an end needs no memory. */
export const MAX_LINE_LENGTH = 2048;

/** A piece that is one line, without its end. */
export type Line = Piece;

/** Yields the lines of each chunk together. CR, LF and CRLF all end a line. */
export async function* readLines(chunks: AsyncIterable<Piece[]>): AsyncGenerator<Line[]> {
  let open: Line = { text: '' };
  // A byte-order mark starts the first line, and the LF of a CRLF may start a piece.
  let skipped = '\ufeff';
  for await (const pieces of chunks) {
    const lines: Line[] = [];
    for (const { text, isLegacy } of pieces.filter((piece) => piece.text)) {
      const texts = (open.text + (text[0] === skipped ? text.slice(1) : text)).split(/\r\n?|\n/);
      for (const each of texts) lines.push({ text: each.slice(0, MAX_LINE_LENGTH), isLegacy });
      open = lines.pop()!;
      skipped = text.endsWith('\r') ? '\n' : '';
    }
    yield lines;
  }
  if (open.text) yield [open];
}
