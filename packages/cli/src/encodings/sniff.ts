// Finds a file's encoding.
import { isAscii, isUtf8 } from 'node:buffer';

export const BYTE_ORDER_MARK = '\ufeff';
export const LEGACY = 'windows-1252';
/** Enough to see a byte-order mark. */
export const SNIFF_BYTES = 4;

const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/**
 * A capital with an accent and then a sign, as in `JOSÉ’S`, is valid UTF-8 by chance. These are not: the usual accented
 * letters, a character of three bytes or more, and two characters in a row. The text has a character for each byte.
 */
const SURE_UTF8 = /[\xc2-\xc5\xe0-\xf4]|[\xc6-\xdf].[\xc6-\xdf]/;

/** The encoding that a byte-order mark names, and the mark's length. */
export function markOf(start: Buffer): [encoding: string, length: number] | undefined {
  const [encoding, bytes] = MARKS.find(([, mark]) => mark.every((byte, i) => start[i] === byte)) ?? [];
  if (encoding === 'utf-32') throw new Error('it is UTF-32: save it as UTF-8');
  return encoding ? [encoding, bytes!.length] : undefined;
}

/** Without a mark, UTF-16 shows in the zero bytes of its digits and line ends. */
export function unmarkedUtf16(start: Buffer): string | undefined {
  const head = start.subarray(0, 512);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) * 8 <= head.length) return undefined;
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

/** Each has its line end. */
export const linesOf = (bytes: Buffer): Buffer[] =>
  bytes
    .toString('latin1')
    .split(/(?<=[\r\n])/)
    .map((line) => Buffer.from(line, 'latin1'));

/** Counts the lines that can only be UTF-8, and those that cannot be. */
export class Evidence {
  utf8 = 0;
  legacy = 0;

  add(lines: Buffer): void {
    if (isAscii(lines)) return;
    for (const line of linesOf(lines)) {
      if (!isUtf8(line)) this.legacy++;
      else if (SURE_UTF8.test(line.toString('latin1'))) this.utf8++;
    }
  }

  get count(): number {
    return this.utf8 + this.legacy;
  }
}
