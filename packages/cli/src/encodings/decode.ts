// Turns bytes, as people save them, into text.
import { isAscii, isUtf8 } from 'node:buffer';
import { Evidence, LEGACY, linesOf, markOf, SNIFF_BYTES, unmarkedUtf16 } from './sniff.js';

/** A run of text, which is not empty. */
export interface Piece {
  readonly text: string;
  /** Whether it was no valid UTF-8, and so was read as Windows-1252. */
  readonly isLegacy: boolean;
}

export interface Source {
  bytes(): AsyncIterable<Buffer>;
  /** Whether `bytes` can be called again, to start over. */
  readonly canReread: boolean;
  /** Whether a line must be answered before the next comes. */
  readonly isLive: boolean;
}

/** A longer line is decoded in parts, so that one without an end needs no memory. */
const MAX_LINE_BYTES = 65_536;
/** How far a pipe is read ahead for a line that shows its encoding. */
const MAX_HELD_BYTES = 16_000_000;
/** A file is judged by so many lines. */
const ENOUGH_LINES = 200;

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

async function* startingWith(first: Buffer, rest: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield first;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}

/** Where bytes can be cut: after their last line, or in a long one before its last character. */
function lastBreak(bytes: Buffer): number {
  const afterLine = Math.max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('\r')) + 1;
  if (bytes.length - afterLine <= MAX_LINE_BYTES) return afterLine;
  const isContinuation = (byte: number): boolean => byte >> 6 === 0b10;
  return bytes.length - ([1, 2, 3].find((back) => !isContinuation(bytes[bytes.length - back])) ?? 4);
}

async function* inWholeLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([held, chunk]);
    const end = lastBreak(bytes);
    held = bytes.subarray(end);
    yield bytes.subarray(0, end);
  }
  yield held;
}

/** Reads one input, perhaps more than once. */
export class Decoder {
  /** Undefined while all has been ASCII. */
  encoding: string | undefined;
  hasMark = false;
  private readonly legacy = new TextDecoder(LEGACY);

  /** With `mustBeOne`, the text is to be written back, so no line may have another encoding than the rest. */
  constructor(
    private readonly source: Source,
    private readonly named: string | undefined,
    private readonly mustBeOne: boolean,
  ) {}

  /** With `isStrict`, bytes that the encoding does not have are an error, and not a replacement character. */
  async *read(isStrict: boolean): AsyncGenerator<Piece> {
    const chunks = withLongStart(this.source.bytes());
    const { value: start } = (await chunks.next()) as IteratorResult<Buffer, undefined>;
    if (!start) return;
    const [marked, markLength = 0] = markOf(start) ?? [];
    const known = marked ?? this.named ?? unmarkedUtf16(start);
    const body = startingWith(start.subarray(markLength), chunks);
    this.hasMark = !!marked;
    for await (const piece of known ? this.readAs(known, body, isStrict) : this.readUnmarked(body))
      if (piece.text) yield piece;
  }

  private async *readAs(name: string, chunks: AsyncIterable<Buffer>, isStrict: boolean): AsyncGenerator<Piece> {
    const decoder = new TextDecoder(name, { fatal: isStrict, ignoreBOM: true });
    this.encoding = decoder.encoding;
    for await (const chunk of chunks) yield { text: decoder.decode(chunk, { stream: true }), isLegacy: false };
    yield { text: decoder.decode(), isLegacy: false };
  }

  private async *readUnmarked(chunks: AsyncIterable<Buffer>): AsyncGenerator<Piece> {
    const { canReread, isLive } = this.source;
    const evidence = new Evidence();
    const held: Buffer[] = [];
    let heldBytes = 0;
    for await (const lines of inWholeLines(chunks)) {
      held.push(lines);
      const mustDecide = !this.encoding && (heldBytes > 0 || !isAscii(lines));
      if (mustDecide && canReread) this.decide(await this.evidenceOfFile());
      else if (mustDecide) {
        heldBytes += lines.length;
        evidence.add(lines);
        if (!evidence.count && !isLive && heldBytes <= MAX_HELD_BYTES) continue;
        this.decide(evidence);
      }
      for (const each of held.splice(0)) yield* this.piecesOf(each);
    }
    for (const each of held) yield* this.piecesOf(each);
  }

  private async evidenceOfFile(): Promise<Evidence> {
    const evidence = new Evidence();
    for await (const lines of inWholeLines(this.source.bytes())) {
      evidence.add(lines);
      if (evidence.count >= ENOUGH_LINES) break;
    }
    return evidence;
  }

  private decide({ utf8, legacy }: Evidence): void {
    this.encoding = legacy > (this.mustBeOne ? 0 : utf8) ? LEGACY : 'utf-8';
  }

  /** In a file of UTF-8, a line that is not valid was added by another program. */
  private piecesOf(lines: Buffer): Piece[] {
    // Some versions of Node.js decode Windows-1252 as Latin-1 unless streaming.
    const asLegacy = (bytes: Buffer): Piece => ({ text: this.legacy.decode(bytes, { stream: true }), isLegacy: true });
    const asUtf8 = (bytes: Buffer): Piece => ({ text: bytes.toString(), isLegacy: false });
    if (this.encoding === LEGACY) return [asLegacy(lines)];
    if (isUtf8(lines)) return [asUtf8(lines)];
    if (this.mustBeOne) throw new Error(`it starts as UTF-8 but is not: --encoding ${LEGACY} keeps its bytes`);
    return linesOf(lines).map((line) => (isUtf8(line) ? asUtf8(line) : asLegacy(line)));
  }
}
