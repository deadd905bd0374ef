// The rows of an input.
import type { Job, TableOptions } from '../arguments.js';
import type { Piece } from '../encodings/decode.js';
import { dateTestOf } from './date-cells.js';
import { findLayout, SAMPLE_ROWS, type Layout } from './layout.js';
import type { Row } from './row.js';
import { MAX_ROW_LENGTH, RowScanner } from './rows.js';

export interface Table {
  readonly layout: Layout;
  readonly isEmpty: boolean;
  /** The rows of each chunk together, from the very first. */
  readonly batches: AsyncGenerator<Row[]>;
}

async function* textsOf(pieces: AsyncIterable<Piece>, onLegacy?: () => void): AsyncGenerator<string> {
  for await (const { text, isLegacy } of pieces) {
    if (isLegacy) onLegacy?.();
    yield text;
  }
}

async function* batchesOf(sample: string, rest: AsyncGenerator<string>, scanner: RowScanner): AsyncGenerator<Row[]> {
  function* scan(text: string, isLast: boolean): Generator<Row[]> {
    yield scanner.push(text, isLast);
    if (scanner.failure) throw scanner.failure;
  }
  try {
    yield* scan(sample, false);
    for await (const text of rest) yield* scan(text, false);
    yield* scan('', true);
  } finally {
    await rest.return(undefined);
  }
}

/** `onLegacy` is called when text is read as Windows-1252. */
export async function openTable(
  pieces: AsyncIterable<Piece>,
  options: TableOptions,
  job: Job,
  onLegacy?: () => void,
): Promise<Table> {
  const texts = textsOf(pieces, onLegacy);
  let sample = '';
  let lines = 0;
  let isWhole = false;
  while (!isWhole && lines <= SAMPLE_ROWS && sample.length <= MAX_ROW_LENGTH) {
    const { value = '', done } = (await texts.next()) as IteratorResult<string, undefined>;
    sample += value;
    lines += value.match(/\r\n?|\n/g)?.length ?? 0;
    isWhole = !!done;
  }
  if (!sample && options.hasHeader) throw new Error('it is empty, so it has no header');
  const layout = findLayout(sample, isWhole, options, dateTestOf(job));
  return {
    layout,
    isEmpty: !sample,
    batches: batchesOf(sample, texts, new RowScanner(layout.delimiter, options.hasQuotes)),
  };
}
