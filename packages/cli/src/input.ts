// A file or standard input.
import { createReadStream, fstatSync, statSync } from 'node:fs';
import { decode, type Piece } from './decode.js';

export interface Input {
  /** What starts a message about it. */
  readonly where: string;
  readonly isTerminal: boolean;
  /** Whether `read` can be called again, to start over. */
  readonly canReread: boolean;
  read(isStrict: boolean): AsyncGenerator<Piece[]>;
  /** How much the last `read` has taken, from 0 to 1. Undefined for a pipe. */
  shareRead(): number | undefined;
}

export function openInput(file: string, encoding: string | undefined): Input {
  const isStandard = file === '-';
  const stats = isStandard ? fstatSync(0) : statSync(file);
  // Node.js would give a folder on standard input as an empty stream.
  if (stats.isDirectory()) throw new Error('it is a folder');
  let taken = { bytes: 0 };

  async function* counted(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    const count = { bytes: 0 };
    for await (const chunk of source) {
      count.bytes += chunk.length;
      taken = count;
      yield chunk;
    }
  }

  return {
    where: isStandard ? '' : `${file}: `,
    isTerminal: isStandard && !!process.stdin.isTTY,
    canReread: !isStandard && stats.isFile(),
    read: (isStrict) => decode(counted(isStandard ? process.stdin : createReadStream(file)), encoding, isStrict),
    shareRead: () => (stats.isFile() && stats.size ? taken.bytes / stats.size : undefined),
  };
}
