// Standard output, standard error and the exit status.
import { once } from 'node:events';
import { fstatSync, writeFileSync } from 'node:fs';
import { encode } from './encodings/encode.js';

export const SOME_FAILED = 1;
export const CANNOT_RUN = 2;

const FIRST_PROGRESS_MILLIS = 1000;
const PROGRESS_MILLIS = 200;
const CLEAR_LINE = '\r\x1b[K';

const CONTROLS = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Control and invisible characters from the input must not act on a terminal. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The libraries quote a control character of `input` as `%1B`. This puts it back, for the command to escape as JSON does. */
export function restoreControls(message: string, input: string): string {
  for (const character of new Set(input.match(CONTROLS))) message = message.replaceAll(escape(character), character);
  return message;
}

/** Waits while the reader is behind, so that output never piles up in memory. */
async function send(stream: NodeJS.WriteStream, text: string | Buffer): Promise<void> {
  if (text.length && stream.writable && !stream.write(text)) await once(stream, 'drain').catch(() => undefined);
}

/** The results cannot be written. */
export class WriteError extends Error {}

export class Output {
  status = 0;
  /** Whether `--zone` has had a say in any result. */
  hasUsedZone = false;
  /** Whose encoding to write, if not UTF-8. */
  encodingOf: { readonly encoding: string } | undefined;
  private readonly isFile = fstatSync(1).isFile();
  private messages = '';
  private readonly given = new Set<string>();
  private nextProgress = performance.now() + FIRST_PROGRESS_MILLIS;
  private showsProgress = false;

  say(text: string): void {
    this.messages += `t-dates: ${escapeControls(text)}\n`;
  }

  hasSaid(topic: string): boolean {
    return this.given.has(topic);
  }

  sayOnce(topic: string, text: string): void {
    if (!this.hasSaid(topic)) this.say(text);
    this.given.add(topic);
  }

  fail(status: number, text: string): void {
    this.status = Math.max(this.status, status);
    this.say(text);
  }

  /** Writes results, and the messages so far. With no results, it also takes the progress away. */
  async write(text = ''): Promise<void> {
    const clear = this.showsProgress && (this.messages || !text) ? CLEAR_LINE : '';
    this.showsProgress &&= !clear;
    const messages = clear + this.messages;
    this.messages = '';
    // A failed write is reported later than this, so the messages are on their way before the command stops.
    await Promise.all([this.sendResults(text), send(process.stderr, messages)]);
  }

  private async sendResults(text: string): Promise<void> {
    try {
      const bytes = encode(text, this.encodingOf?.encoding ?? 'utf-8');
      // To a file, the stream takes a write as done that a full disk has cut short.
      if (this.isFile) writeFileSync(1, bytes);
      else await send(process.stdout, bytes);
    } catch (error) {
      throw new WriteError(`cannot write: ${(error as Error).message}`, { cause: error });
    }
  }

  /** Shows on a terminal how far a long run is, unless the results themselves are scrolling past. */
  progress(describe: () => string, share: number | undefined): void {
    if (!process.stderr.isTTY || process.stdout.isTTY || performance.now() < this.nextProgress) return;
    this.nextProgress = performance.now() + PROGRESS_MILLIS;
    this.showsProgress = true;
    const percent = share === undefined ? '' : ` (${Math.floor(share * 100)}%)`;
    process.stderr.write(`${CLEAR_LINE}t-dates: ${describe()}${percent}`);
  }
}
