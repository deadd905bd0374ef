// Turns bytes, as people save them, into lines.
import { isUtf8 } from 'node:buffer';

/** Far more than the reader takes. The rest of a longer line is dropped, so a line without an end needs no memory. */
export const MAX_LINE_LENGTH = 2048;
/** Enough to see a byte-order mark. */
const SNIFF_BYTES = 4;

export interface Line {
  readonly text: string;
  /** Whether it was no valid UTF-8, and so was read as Windows-1252. */
  readonly isLegacy?: boolean;
}

const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** A byte-order mark settles the encoding. Without one, UTF-16 shows in the zero bytes of its digits and line ends. */
function sniff(start: Buffer, named: string | undefined): string | undefined {
  const marked = MARKS.find(([, bytes]) => bytes.every((byte, i) => start[i] === byte))?.[0];
  if (marked === 'utf-32') throw new Error('it is UTF-32: save it as UTF-8');
  if (marked ?? named) return marked ?? named;
  const head = start.subarray(0, 512);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  return Math.abs(zeros[0] - zeros[1]) * 8 <= head.length ? undefined : zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

const windows1252 = new TextDecoder('windows-1252');

/** Takes a line whose characters are its bytes. */
function decodeLine(raw: string): Line {
  if (!/[\x80-\xff]/.test(raw)) return { text: raw };
  const bytes = Buffer.from(raw, 'latin1');
  // Some versions of Node.js decode Windows-1252 as Latin-1 unless streaming.
  return isUtf8(bytes)
    ? { text: bytes.toString() }
    : { text: windows1252.decode(bytes, { stream: true }), isLegacy: true };
}

async function* withLongStart(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let start: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of source) {
    if (!start) yield chunk;
    else if ((start = Buffer.concat([start, chunk])).length >= SNIFF_BYTES) {
      yield start;
      start = undefined;
    }
  }
  if (start?.length) yield start;
}

/** Yields the lines of each chunk together. CR, LF and CRLF all end a line. */
export async function* readLines(source: AsyncIterable<Buffer>, encoding: string | undefined): AsyncGenerator<Line[]> {
  let decoder: InstanceType<typeof TextDecoder> | null | undefined;
  let open = '';
  let endedInCr = false;
  const toLine = (text: string): Line =>
    decoder ? { text: text.slice(0, MAX_LINE_LENGTH) } : decodeLine(text.slice(0, MAX_LINE_LENGTH));

  for await (const chunk of withLongStart(source)) {
    if (decoder === undefined) {
      const found = sniff(chunk, encoding);
      decoder = found ? new TextDecoder(found) : null;
    }
    const decoded: string = decoder ? decoder.decode(chunk, { stream: true }) : chunk.toString('latin1');
    if (!decoded) continue;
    const texts = (open + (endedInCr && decoded[0] === '\n' ? decoded.slice(1) : decoded)).split(/\r\n?|\n/);
    endedInCr = decoded.endsWith('\r');
    open = texts.pop()!.slice(0, MAX_LINE_LENGTH);
    yield texts.map(toLine);
  }
  open += decoder?.decode() ?? '';
  if (open) yield [toLine(open)];
}
