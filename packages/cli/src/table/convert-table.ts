// A table in, and the same table out with some columns normalised.
import type { Job, TableOptions } from '../arguments.js';
import { CellReader } from '../cell-reader.js';
import { INFERENCE_ROWS } from '../inference.js';
import type { Input } from '../input.js';
import { SOME_FAILED, type Output } from '../output.js';
import { dateTextOf, inferColumns } from './column-values.js';
import { findColumns, type Column } from './columns.js';
import { cellOf, cellsOf, withCells, type Row } from './rows.js';
import { openTable } from './source.js';

/** With very long rows, inference makes do with fewer. */
const MAX_HELD_LENGTH = 30_000_000;

/** Takes the batches that inference needs, and says whether they were all. */
async function hold(batches: AsyncGenerator<Row[]>, wanted: number): Promise<[rows: Row[], isWhole: boolean]> {
  let rows: Row[] = [];
  for (let length = 0; rows.length < wanted && length < MAX_HELD_LENGTH;) {
    const { value, done } = await batches.next();
    if (done) return [rows, true];
    rows = rows.concat(value);
    length = value.reduce((sum, { text }) => sum + text.length, length);
  }
  return [rows, false];
}

export async function convertTable(input: Input, options: TableOptions, job: Job, output: Output): Promise<void> {
  const { where } = input;
  const { layout, mark, batches } = await openTable(input.read(true), options, () =>
    output.sayOnce(
      'legacy',
      `${where}text that is not UTF-8 is read as Windows-1252: use --encoding for another code page`,
    ),
  );
  const { header, bodyStart, width, delimiter } = layout;
  const [held, isWhole] = await hold(batches, bodyStart + (job.infers ? INFERENCE_ROWS : 1));
  if (!held.length && options.hasHeader) throw new Error('it is empty, so it has no header');
  if (!held.length) return;
  const columns = findColumns(options.columns, header, width);
  if (layout.isHeaderDoubtful)
    output.say(`${where}row ${bodyStart} is left as the header, but has a date: use --no-header if there is none`);

  const inferences = job.infers
    ? await inferColumns(held.slice(bodyStart), isWhole, columns, { input, options, job, output })
    : [];
  const readers = columns.map((column, i) => {
    const { choices = [job.options], notes = [] } = inferences[i] ?? {};
    for (const note of notes) output.say(`${where}column ${column.label}: ${note}`);
    return new CellReader(job, choices, output);
  });
  await output.write();
  let number = 0;

  function convertCell(row: Row, { index, label }: Column, reader: CellReader): [number, string][] {
    const text = dateTextOf(cellOf(row, index));
    if (!text) return [];
    const outcome = reader.read(text);
    if (!('error' in outcome)) return [[index, outcome.value]];
    output.fail(SOME_FAILED, `${where}row ${number}, column ${label}: ${outcome.error}`);
    return [];
  }

  function convertRow(row: Row): string {
    if (++number <= bodyStart) return row.text;
    if (header.length && row.ends.length > width && !output.hasSaid('wide') && cellsOf(row).slice(width).some(Boolean))
      output.sayOnce(
        'wide',
        `${where}row ${number} has more cells than the header: a delimiter in a cell may need quotes`,
      );
    const values: [number, string][] = [];
    columns.forEach((column, i) => values.push(...convertCell(row, column, readers[i])));
    return withCells(row, values, delimiter);
  }

  await output.write(mark + held.splice(0).map(convertRow).join(''));
  for await (const rows of batches) {
    if (rows.length) await output.write(rows.map(convertRow).join(''));
    output.progress(() => `${number.toLocaleString('en')} rows`, input.shareRead());
  }
}
