// Cuts text into lines.
import type { Piece } from './encodings/decode.js';

/** Far more than the reader takes. The rest of a longer line is dropped, so a line without an end needs no memory. */
export const MAX_LINE_LENGTH = 2048;

/** At least one line, without its end. */
export interface Lines {
  readonly texts: readonly string[];
  readonly isLegacy: boolean;
}

const cut = (text: string): string => (text.length > MAX_LINE_LENGTH ? text.slice(0, MAX_LINE_LENGTH) : text);

/** Yields the lines of each piece together. CR, LF and CRLF all end a line. */
export async function* readLines(pieces: AsyncIterable<Piece>): AsyncGenerator<Lines> {
  let open = '';
  let isLegacy = false;
  let endsInCr = false;
  for await (const piece of pieces) {
    // The LF of a CRLF may start a piece.
    const text = open + (endsInCr && piece.text[0] === '\n' ? piece.text.slice(1) : piece.text);
    const texts = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n').map(cut);
    open = texts.pop()!;
    isLegacy = piece.isLegacy;
    endsInCr = piece.text.endsWith('\r');
    if (texts.length) yield { texts, isLegacy };
  }
  if (open) yield { texts: [open], isLegacy };
}
