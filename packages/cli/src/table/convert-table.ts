// A table in, and the same table out with some columns normalised.
import type { Job, TableOptions } from '../arguments.js';
import { CellReader } from '../cell-reader.js';
import { BYTE_ORDER_MARK } from '../encodings/sniff.js';
import { INFERENCE_ROWS, inferColumns, type Batches } from '../inference.js';
import type { Input } from '../input.js';
import type { Output } from '../output.js';
import { printPatterns } from '../print-pattern.js';
import { findColumns, type Column } from './columns.js';
import { dateTextOf } from './date-cells.js';
import { RowConverter } from './row-converter.js';
import type { Row } from './row.js';
import { openTable, type Table } from './source.js';

/** With very long rows, inference makes do with fewer. */
const MAX_HELD_LENGTH = 30_000_000;

/** Takes the batches that inference needs, and says whether they were all. */
async function hold(batches: AsyncGenerator<Row[]>, wanted: number): Promise<[held: Row[][], isWhole: boolean]> {
  const held: Row[][] = [];
  for (let count = 0, length = 0; count < wanted && length < MAX_HELD_LENGTH;) {
    const { value: rows, done } = await batches.next();
    if (done) return [held, true];
    held.push(rows);
    count += rows.length;
    length += rows[0]?.source.length ?? 0;
  }
  return [held, false];
}

const dateTextsOf = (rows: readonly Row[], columns: readonly Column[]): string[][] =>
  columns.map(({ index }) => rows.map((row) => dateTextOf(row.cell(index))));

async function* textsOf({ layout, batches }: Table, columns: readonly Column[], input: Input, output: Output): Batches {
  let skipped = layout.bodyStart;
  for await (const rows of batches) {
    output.progress(() => 'looking through the dates', input.shareRead());
    yield dateTextsOf(rows.slice(skipped), columns);
    skipped = Math.max(0, skipped - rows.length);
  }
}

const whereOf = (input: Input, { label }: Column): string => `${input.where}column ${label}: `;

export async function printPatternsOfTable(
  input: Input,
  options: TableOptions,
  job: Job,
  output: Output,
): Promise<void> {
  const table = await openTable(input.read(true), options, job);
  const { header, width } = table.layout;
  const columns = options.columns.flatMap((column) => findColumns([column], header, width));
  await printPatterns(
    textsOf(table, columns, input, output),
    columns.map((column) => whereOf(input, column)),
    job,
    output,
  );
}

export async function convertTable(input: Input, options: TableOptions, job: Job, output: Output): Promise<void> {
  const { where } = input;
  const written = job.keepsEncoding ? '' : ', and written as UTF-8 unless you give --keep-encoding';
  const { layout, isEmpty, batches } = await openTable(input.read(true), options, job, () =>
    output.sayOnce(
      'legacy',
      `${where}text that is not UTF-8 is read as Windows-1252${written}: use --encoding for another code page`,
    ),
  );
  if (isEmpty) return;
  const { header, bodyStart, width } = layout;
  const [held, isWhole] = await hold(batches, bodyStart + (job.infers ? INFERENCE_ROWS : 1));
  const columns = findColumns(options.columns, header, width);
  if (layout.isHeaderDoubtful)
    output.say(`${where}row ${bodyStart} is left as the header, but has a date: use --no-header if there is none`);

  async function* reread(): Batches {
    yield* textsOf(await openTable(input.read(true), options, job), columns, input, output);
  }

  const samples = dateTextsOf(held.flat().slice(bodyStart, bodyStart + INFERENCE_ROWS), columns);
  const hasMore = input.canReread && !isWhole;
  const inferences = job.infers ? await inferColumns(samples.splice(0), job.options, hasMore ? reread : undefined) : [];
  const dateColumns = columns.map((column, i) => {
    const { readers, notes = [] } = inferences[i] ?? {};
    for (const note of notes) output.say(whereOf(input, column) + note);
    return { ...column, reader: new CellReader(job, output, readers) };
  });
  await output.write();

  const converter = new RowConverter(layout, dateColumns, where, job, output);
  // Spreadsheets need the mark to see UTF-8.
  if (input.hasMark && (job.keepsEncoding || input.encoding === 'utf-8')) await output.write(BYTE_ORDER_MARK);
  for (const rows of held.splice(0)) await output.write(converter.convert(rows));
  for await (const rows of batches) {
    if (rows.length) await output.write(converter.convert(rows));
    output.progress(() => `${converter.count.toLocaleString('en')} rows`, input.shareRead());
  }
}
