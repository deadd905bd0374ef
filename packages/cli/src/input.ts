// A file or standard input.
import { createReadStream, fstatSync, statSync, type Stats } from 'node:fs';
import type { Job } from './arguments.js';
import { Decoder, type Piece } from './encodings/decode.js';

/** Appending to it would never end, and with `>` the shell has already emptied it. */
function isOutput(input: Stats): boolean {
  const output = fstatSync(1);
  return input.isFile() && output.isFile() && input.dev === output.dev && input.ino === output.ino;
}

export class Input {
  /** What starts a message about it. */
  readonly where: string;
  readonly isTerminal: boolean;
  /** Whether `read` can be called again, to start over. */
  readonly canReread: boolean;
  private readonly stats: Stats;
  private readonly decoder: Decoder;
  private taken = { bytes: 0 };

  constructor(file: string, job: Job) {
    const isStandard = file === '-';
    this.stats = isStandard ? fstatSync(0) : statSync(file);
    // Node.js would give a folder on standard input as an empty stream.
    if (this.stats.isDirectory()) throw new Error('it is a folder');
    if (isOutput(this.stats)) throw new Error('it is also the output: write to another file');
    this.where = isStandard ? '' : `${file}: `;
    this.isTerminal = isStandard && !!process.stdin.isTTY;
    this.canReread = !isStandard && this.stats.isFile();
    const source = {
      bytes: () => this.counted(isStandard ? process.stdin : createReadStream(file)),
      canReread: this.canReread,
      isLive: this.isTerminal || (!job.infers && !job.table && !this.stats.isFile()),
    };
    this.decoder = new Decoder(source, job.encoding, job.keepsEncoding);
  }

  /** As far as it has been read. */
  get encoding(): string {
    return this.decoder.encoding ?? 'utf-8';
  }

  /** Whether it starts with a byte-order mark, which `read` leaves out. */
  get hasMark(): boolean {
    return this.decoder.hasMark;
  }

  read(isStrict: boolean): AsyncGenerator<Piece> {
    return this.decoder.read(isStrict);
  }

  /** How much the last `read` has taken, from 0 to 1. Undefined for a pipe. */
  shareRead(): number | undefined {
    return this.stats.isFile() && this.stats.size ? this.taken.bytes / this.stats.size : undefined;
  }

  private async *counted(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    const count = { bytes: 0 };
    for await (const chunk of source) {
      count.bytes += chunk.length;
      this.taken = count;
      yield chunk;
    }
  }
}
