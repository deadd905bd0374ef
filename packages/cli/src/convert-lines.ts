// A file of dates, one a line.
import type { Job } from './arguments.js';
import { bareValue, CellReader } from './cell-reader.js';
import { BYTE_ORDER_MARK } from './encodings/sniff.js';
import { INFERENCE_ROWS, inferColumns, type Batches } from './inference.js';
import type { Input } from './input.js';
import { readLines, type Lines } from './lines.js';
import { escapeControls, SOME_FAILED, type Output } from './output.js';
import { printPatterns } from './print-pattern.js';
import { dateTestOf } from './table/date-cells.js';
import { DECLARATION, looksLikeTable } from './table/layout.js';

const LONGEST_DECLARATION = '"sep=;"'.length;

/** Empty for a blank line, and for the one in which a spreadsheet names its delimiter. */
const dateTextOf = (line: string): string =>
  line.length <= LONGEST_DECLARATION && DECLARATION.test(line) ? '' : bareValue(line);

async function* textsOf(input: Input, output: Output): Batches {
  for await (const { texts } of readLines(input.read(false))) {
    output.progress(() => 'looking through the dates', input.shareRead());
    yield [texts.map(dateTextOf)];
  }
}

export const printPatternOfLines = (input: Input, job: Job, output: Output): Promise<void> =>
  printPatterns(textsOf(input, output), [input.where], job, output);

export async function convertLines(input: Input, job: Job, output: Output): Promise<void> {
  const { where } = input;
  // At a terminal each line is answered at once.
  const infers = job.infers && !input.isTerminal;
  const held: Lines[] = [];
  let reader: CellReader | undefined;
  let number = 0;

  async function readerOfHeld(): Promise<CellReader> {
    const lines = held.flatMap(({ texts }) => texts);
    if (looksLikeTable(lines, dateTestOf(job)))
      output.sayOnce(
        'table',
        `${where}this looks like a table: choose its dates with --column NAME or --column NUMBER`,
      );
    if (!infers) return new CellReader(job, output);
    const reread = input.canReread && lines.length >= INFERENCE_ROWS ? () => textsOf(input, output) : undefined;
    const [{ readers, notes }] = await inferColumns(
      [lines.slice(0, INFERENCE_ROWS).map(dateTextOf)],
      job.options,
      reread,
    );
    for (const note of notes) output.say(where + note);
    await output.write();
    return new CellReader(job, output, readers);
  }

  function convert(text: string, isLegacy: boolean): string {
    number++;
    const value = dateTextOf(text);
    const outcome = value ? reader!.read(value, isLegacy) : { value: null, type: null };
    if ('error' in outcome) output.fail(SOME_FAILED, `${where}line ${number}: ${outcome.error}`);
    if (job.isJson) return escapeControls(JSON.stringify({ input: text, ...outcome }));
    return 'error' in outcome ? '' : (outcome.value ?? '');
  }

  function convertAll({ texts, isLegacy }: Lines): string {
    let result = '';
    for (const text of texts) result += convert(text, isLegacy) + '\n';
    return result;
  }

  async function flush(): Promise<void> {
    if (!reader && job.keepsEncoding && input.hasMark) await output.write(BYTE_ORDER_MARK);
    reader ??= await readerOfHeld();
    for (const lines of held.splice(0)) await output.write(convertAll(lines));
    output.progress(() => `${number.toLocaleString('en')} lines`, input.shareRead());
  }

  let count = 0;
  for await (const lines of readLines(input.read(job.keepsEncoding))) {
    held.push(lines);
    count += lines.texts.length;
    if (!infers || count >= INFERENCE_ROWS) await flush();
  }
  await flush();
}
