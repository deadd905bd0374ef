// The texts of a table's date columns, and what each column proves.
import type { Job, TableOptions } from '../arguments.js';
import { bareValue, refusalOf } from '../cell-reader.js';
import { INFERENCE_ROWS, inferFrom, type Inference } from '../inference.js';
import type { Input } from '../input.js';
import type { Output } from '../output.js';
import type { Column } from './columns.js';
import { cellOf, type Row } from './rows.js';
import { openTable } from './source.js';

/** What statistics programs, databases and spreadsheets write for a missing value. */
const MISSING = /^(?:NA|#?N\/A|null|NaN|NaT|None|-|\\N)$/i;

interface Run {
  readonly input: Input;
  readonly options: TableOptions;
  readonly job: Job;
  readonly output: Output;
}

/** Empty for a missing value. */
export function dateTextOf(cell: string): string {
  const text = bareValue(cell);
  return MISSING.test(text) ? '' : text;
}

/** Reads the file once more, for each column's different dates. In sorted data, the first rows may all be of one day. */
async function differentDates(columns: readonly Column[], { input, options, output }: Run): Promise<string[][]> {
  const { layout, batches } = await openTable(input.read(true), options);
  const found = columns.map(() => new Map<string, string>());
  let number = 0;
  for await (const rows of batches) {
    for (const row of rows.filter(() => ++number > layout.bodyStart)) {
      columns.forEach(({ index }, i) => {
        const text = dateTextOf(cellOf(row, index));
        const date = text.replace(/\d+:\d[\d:.]*/, '');
        // A copy lets go of the chunk that the text was cut from.
        if (found[i].size < INFERENCE_ROWS && !found[i].has(date))
          found[i].set(...structuredClone<[string, string]>([date, text]));
      });
    }
    if (found.every(({ size }) => size === INFERENCE_ROWS)) break;
    output.progress(() => 'looking for a date that shows the order', input.shareRead());
  }
  return found.map((texts) => [...texts.values()]);
}

/** `rows` are the first of the table's body. */
export async function inferColumns(
  rows: readonly Row[],
  isWhole: boolean,
  columns: readonly Column[],
  run: Run,
): Promise<Inference[]> {
  const { options } = run.job;
  const first = rows.slice(0, INFERENCE_ROWS);
  const samples = columns.map(({ index }) => first.map((row) => dateTextOf(cellOf(row, index))).filter(Boolean));
  const inferences = samples.map((texts) => inferFrom(texts, options));
  if ((isWhole && first.length === rows.length) || !run.input.canReread) return inferences;

  const isOpen = (i: number): boolean =>
    !samples[i].length ||
    [...new Set(samples[i])].some((text) => refusalOf(text, inferences[i].choices[0])?.startsWith('ambiguous'));
  const open = columns.filter((_, i) => isOpen(i));
  const more = open.length ? await differentDates(open, run) : [];
  return columns.map((column, i) =>
    open.includes(column) ? inferFrom(more[open.indexOf(column)], options) : inferences[i],
  );
}
