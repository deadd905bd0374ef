import { inferOptions, type ReadOptions } from '@t/format/all-locales';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import type { Job } from './arguments.js';
import { cellOf, convert, escapeControls } from './convert.js';
import { readLines, type Line } from './lines.js';

const INFERENCE_LINES = 10_000;

/** Waits while the reader is behind, so that output never piles up in memory. */
async function send(stream: NodeJS.WriteStream, text: string): Promise<void> {
  if (text && stream.writable && !stream.write(text)) await once(stream, 'drain').catch(() => undefined);
}

export function message(text: string): string {
  return `t-dates: ${escapeControls(text)}\n`;
}

async function inferChoices(lines: Line[], job: Job, where: string): Promise<ReadOptions[]> {
  const { order, locales } = inferOptions(lines.slice(0, INFERENCE_LINES).map(cellOf), job.options);
  const found = [order && `--order ${order}`, locales && `--locales ${locales}`].filter(Boolean);
  if (found.length)
    await send(process.stderr, message(`${where}inferred ${found.join(' ')} (--no-infer turns this off)`));
  const ordered = { ...job.options, order: order ?? job.options.order };
  return locales ? [{ ...ordered, locales, order: ordered.order ?? null }, ordered] : [ordered];
}

/** Returns whether every line was read. */
export async function convertFile(file: string, job: Job): Promise<boolean> {
  const where = file === '-' ? '' : `${file}: `;
  // At a terminal each line is answered at once.
  let choices = job.infers && !(file === '-' && process.stdin.isTTY) ? undefined : [job.options];
  let held: Line[] = [];
  let number = 0;
  let isClean = true;

  async function flush(): Promise<void> {
    choices ??= await inferChoices(held, job, where);
    let output = '';
    let errors = '';
    for (const line of held) {
      const outcome = convert(line, job, choices);
      number++;
      output += `${outcome.output}\n`;
      if (outcome.error) errors += message(`${where}line ${number}: ${outcome.error}`);
    }
    held = [];
    isClean &&= !errors;
    await send(process.stdout, output);
    await send(process.stderr, errors);
  }

  for await (const lines of readLines(file === '-' ? process.stdin : createReadStream(file), job.encoding)) {
    held = held.concat(lines);
    if (choices || held.length >= INFERENCE_LINES) await flush();
  }
  await flush();
  return isClean;
}
