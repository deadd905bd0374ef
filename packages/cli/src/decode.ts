// Turns bytes, as people save them, into text.
import { isUtf8 } from 'node:buffer';

/** A run of text. It ends at the end of a line, unless that line is very long. */
export interface Piece {
  readonly text: string;
  /** Whether it was no valid UTF-8, and so was read as Windows-1252. */
  readonly isLegacy?: boolean;
}

/** Enough to see a byte-order mark. */
const SNIFF_BYTES = 4;
/** A longer line is decoded in parts, so that one without an end needs no memory. */
const MAX_HELD_BYTES = 65_536;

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
  if (Math.abs(zeros[0] - zeros[1]) * 8 <= head.length) return undefined;
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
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

/** Takes each chunk in turn, and nothing at the end. */
type Decoder = (chunk?: Buffer) => Piece[];

function namedDecoder(encoding: string, isStrict: boolean): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: isStrict, ignoreBOM: encoding === 'utf-8' });
  return (chunk) => [{ text: decoder.decode(chunk, { stream: !!chunk }) }];
}

const windows1252 = new TextDecoder('windows-1252');

function decodeLines(bytes: Buffer): Piece[] {
  if (isUtf8(bytes)) return [{ text: bytes.toString() }];
  return bytes
    .toString('latin1')
    .split(/(?<=[\r\n])/)
    .map((raw) => Buffer.from(raw, 'latin1'))
    .map((line) =>
      // Some versions of Node.js decode Windows-1252 as Latin-1 unless streaming.
      isUtf8(line) ? { text: line.toString() } : { text: windows1252.decode(line, { stream: true }), isLegacy: true },
    );
}

/** Where bytes can be cut: after their last line, or in a long one before its last character. */
function lastBreak(bytes: Buffer): number {
  const afterLine = Math.max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('\r')) + 1;
  if (bytes.length - afterLine <= MAX_HELD_BYTES) return afterLine;
  const isContinuation = (byte: number): boolean => byte >> 6 === 0b10;
  return bytes.length - ([1, 2, 3].find((back) => !isContinuation(bytes[bytes.length - back])) ?? 4);
}

/** Takes each line as UTF-8 if it is valid, and otherwise as Windows-1252. */
function unmarkedDecoder(): Decoder {
  let held: Buffer = Buffer.alloc(0);
  return (chunk) => {
    const bytes = chunk ? Buffer.concat([held, chunk]) : held;
    const end = chunk ? lastBreak(bytes) : bytes.length;
    held = bytes.subarray(end);
    return decodeLines(bytes.subarray(0, end));
  };
}

/**
 * Yields the pieces of each chunk together. The byte-order mark of UTF-8 stays in the text. With `isStrict`, bytes that
 * the encoding does not have are an error, and not a replacement character.
 */
export async function* decode(
  source: AsyncIterable<Buffer>,
  encoding: string | undefined,
  isStrict: boolean,
): AsyncGenerator<Piece[]> {
  let decoder: Decoder | undefined;
  for await (const chunk of withLongStart(source)) {
    if (!decoder) {
      const found = sniff(chunk, encoding);
      decoder = found ? namedDecoder(found, isStrict) : unmarkedDecoder();
    }
    yield decoder(chunk);
  }
  if (decoder) yield decoder();
}
