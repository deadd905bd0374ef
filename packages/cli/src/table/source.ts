// The rows of an input.
import type { TableOptions } from '../arguments.js';
import type { Piece } from '../decode.js';
import { findLayout, SAMPLE_ROWS, type Layout } from './layout.js';
import { MAX_ROW_LENGTH, RowScanner, type Row } from './rows.js';

const BYTE_ORDER_MARK = '\ufeff';

export interface Table {
  readonly layout: Layout;
  /** The byte-order mark of UTF-8, if it had one. Spreadsheets need it to see the encoding. */
  readonly mark: string;
  /** The rows of each chunk together, from the very first. */
  readonly batches: AsyncGenerator<Row[]>;
}

async function* textsOf(chunks: AsyncIterable<Piece[]>, onLegacy?: () => void): AsyncGenerator<string> {
  for await (const pieces of chunks) {
    if (pieces.some(({ isLegacy }) => isLegacy)) onLegacy?.();
    yield pieces.map(({ text }) => text).join('');
  }
}

async function* batchesOf(sample: string, rest: AsyncGenerator<string>, { delimiter }: Layout): AsyncGenerator<Row[]> {
  const scanner = new RowScanner(delimiter);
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
  chunks: AsyncIterable<Piece[]>,
  options: TableOptions,
  onLegacy?: () => void,
): Promise<Table> {
  const texts = textsOf(chunks, onLegacy);
  let start = '';
  let lines = 0;
  let isWhole = false;
  while (!isWhole && lines <= SAMPLE_ROWS && start.length <= MAX_ROW_LENGTH) {
    const { value = '', done } = (await texts.next()) as IteratorResult<string, undefined>;
    start += value;
    lines += value.match(/\r\n?|\n/g)?.length ?? 0;
    isWhole = !!done;
  }
  const mark = start.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const sample = start.slice(mark.length);
  const layout = findLayout(sample, isWhole, options);
  return { layout, mark, batches: batchesOf(sample, texts, layout) };
}
