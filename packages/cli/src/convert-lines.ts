// A file of dates, one a line.
import type { Job } from './arguments.js';
import { bareValue, CellReader } from './cell-reader.js';
import { INFERENCE_ROWS, inferFrom } from './inference.js';
import type { Input } from './input.js';
import { readLines, type Line } from './lines.js';
import { escapeControls, SOME_FAILED, type Output } from './output.js';
import { looksLikeTable } from './table/layout.js';

function readerFor(lines: readonly Line[], { where }: Input, job: Job, output: Output, infers: boolean): CellReader {
  if (looksLikeTable(lines.map(({ text }) => text)))
    output.sayOnce('table', `${where}this looks like a table: choose its dates with --column NAME or --column NUMBER`);
  if (!infers) return new CellReader(job, [job.options], output);
  const texts = lines.slice(0, INFERENCE_ROWS).map(({ text }) => bareValue(text));
  const { choices, notes } = inferFrom(texts, job.options);
  for (const note of notes) output.say(where + note);
  return new CellReader(job, choices, output);
}

export async function convertLines(input: Input, job: Job, output: Output): Promise<void> {
  // At a terminal each line is answered at once.
  const infers = job.infers && !input.isTerminal;
  let reader: CellReader | undefined;
  let held: Line[] = [];
  let number = 0;

  function convert({ text, isLegacy }: Line): string {
    number++;
    const value = bareValue(text);
    const outcome = value ? reader!.read(value, isLegacy) : { value: null, type: null };
    if ('error' in outcome) output.fail(SOME_FAILED, `${input.where}line ${number}: ${outcome.error}`);
    if (job.isJson) return `${escapeControls(JSON.stringify({ input: text, ...outcome }))}\n`;
    return `${'error' in outcome ? '' : (outcome.value ?? '')}\n`;
  }

  async function flush(): Promise<void> {
    if (!reader) {
      reader = readerFor(held, input, job, output, infers);
      await output.write();
    }
    await output.write(held.map(convert).join(''));
    held = [];
    output.progress(() => `${number.toLocaleString('en')} lines`, input.shareRead());
  }

  for await (const lines of readLines(input.read(false))) {
    held = held.concat(lines);
    if (held.length >= (reader || !infers ? 1 : INFERENCE_ROWS)) await flush();
  }
  await flush();
}
