// Finds a table's delimiter and its header row, from its first rows.
import type { TableOptions } from '../arguments.js';
import { numberOf, placesOf, placesOfName } from './columns.js';
import type { DateTest } from './date-cells.js';
import { cellsOf, RowScanner } from './rows.js';

/** The header must be among this many rows. */
export const SAMPLE_ROWS = 200;

/** Of two that fit equally, the first wins, since text and numbers more often hold the later. */
const DELIMITERS = ['\t', ';', '|', ','];
/** How spreadsheets name the delimiter in a file's first line. */
export const DECLARATION = /^"?sep=(.)"?\1*(?:\r\n?|\n|$)/i;

/** What a wrong delimiter leaves together. No date has these, and the reader is slow to refuse unknown words. */
const SEVERAL_CELLS = /[\t;]|\|[^|]*\||,[^ ,][^,]*,[^ ]/;

export interface Layout {
  /** Undefined for a single column. */
  readonly delimiter: string | undefined;
  /** The header's cells, and how many rows there are up to and with it. */
  readonly header: readonly string[];
  readonly bodyStart: number;
  readonly width: number;
  /** Whether the row taken as the header has a date where its name should be. */
  readonly isHeaderDoubtful: boolean;
}

type Cells = readonly string[];

/** Data frames leave the name of their first column out. */
const filledIn = (cells: Cells): number =>
  cells.filter((cell, i) => cell || (!i && cells.slice(1).every(Boolean) && cells[1])).length;
/** A name may have a number after it, as `address1` has. */
const labelsIn = (cells: Cells, isDateLike: DateTest): number =>
  cells.filter((cell) => /^\P{Nd}/u.test(cell) && /\p{L}/u.test(cell) && !isDateLike(cell)).length;

/** The first item with the best scores, of which the earlier count for more. */
function best<T>(items: readonly T[], scoresOf: (item: T) => number[]): T | undefined {
  const compare = (a: number[], b: number[]): number => b.map((score, i) => score - a[i]).find(Boolean) ?? 0;
  return items.map((item) => ({ item, scores: scoresOf(item) })).sort((a, b) => compare(a.scores, b.scores))[0]?.item;
}

/** The length of the rows that together hold most cells. */
function usualWidthOf(rows: readonly Cells[]): number {
  const cellsByWidth = new Map<number, number>();
  for (const { length } of rows) cellsByWidth.set(length, (cellsByWidth.get(length) ?? 0) + length);
  return best([...cellsByWidth], ([, count]) => [count])?.[0] ?? 0;
}

/** The first row with a date that is as full as most such rows. A preamble has dates too, but beside fewer cells. */
function dataStart(rows: readonly Cells[], hasDate: (cells: Cells) => boolean): number {
  const dated = rows.filter(hasDate);
  const usual = dated.map(filledIn).sort((a, b) => a - b)[dated.length >> 1];
  return dated.length ? rows.indexOf(dated.find((cells) => filledIn(cells) >= usual)!) : rows.length;
}

/** Those that may be the header. Below a row with a date, one that leaves a chosen cell empty is data too. */
function rowsAboveData(rows: readonly Cells[], chosen: readonly number[], hasDate: (cells: Cells) => boolean): Cells[] {
  const firstDated = rows.findIndex(hasDate);
  const isData = (cells: Cells, at: number): boolean =>
    at > firstDated &&
    cells.length === rows[firstDated]?.length &&
    filledIn(rows[at - 1]) > 0 &&
    chosen.some((i) => !cells[i]);
  return rows.slice(0, dataStart(rows, hasDate)).filter((cells, at) => filledIn(cells) && !isData(cells, at));
}

/** One way to cut the sample into cells, with the evidence for it. */
interface Candidate extends Layout {
  readonly isNamed: boolean;
  scores(): number[];
}

const widthOf = (rows: readonly Cells[]): number => Math.max(0, ...rows.map(({ length }) => length));

const namesAmong = (columns: readonly string[], width: number): string[] =>
  columns.filter((column) => (numberOf(column) ?? Infinity) > width);

/** The rows that have every column that is chosen by its name. */
function namedRows(rows: readonly Cells[], columns: readonly string[]): Cells[] {
  const names = namesAmong(columns, widthOf(rows));
  return names.length ? rows.filter((cells) => names.every((name) => placesOfName(name, cells).length)) : [];
}

function candidateOf(
  rows: readonly Cells[],
  delimiter: string | undefined,
  options: TableOptions,
  isDateLike: DateTest,
): Candidate {
  const { columns, hasHeader } = options;
  const width = widthOf(rows);
  const names = namesAmong(columns, width);
  const numbers = columns.filter((column) => !names.includes(column)).map((column) => Number(column) - 1);
  const hasDate = (cells: Cells): boolean =>
    (names.length || !numbers.length ? cells : numbers.map((i) => cells[i])).some(isDateLike);

  const named = namedRows(rows, columns);
  const above = named.length ? named : rowsAboveData(rows, numbers, hasDate);
  // The header is the fullest of these. A preamble as full has more numbers, or a blank row below it.
  const startsTable = (cells: Cells): number => Number(filledIn(rows[rows.indexOf(cells) + 1] ?? []) > 0);
  const found = best(above, (cells) => [filledIn(cells), startsTable(cells), labelsIn(cells, isDateLike)]);
  const header = hasHeader ? (found ?? rows.find(filledIn) ?? []) : [];
  const bodyStart = rows.indexOf(header) + 1;

  const body = rows.slice(bodyStart);
  const usualWidth = header.length || usualWidthOf(body);
  const places = columns.flatMap((column) => placesOf(column, header, width));
  const countDates = (): number => body.filter((cells) => places.some((i) => isDateLike(cells[i]))).length;
  const fitting = body.filter(({ length }) => length === usualWidth).length;
  return {
    delimiter,
    header,
    bodyStart,
    width: header.length || width,
    isHeaderDoubtful: hasHeader && !found,
    isNamed: named.length > 0,
    scores: () => [Number(named.length > 0), countDates(), usualWidth > 1 ? fitting : 0, Number(usualWidth > 1)],
  };
}

function sampleRows(text: string, delimiter: string | undefined, isWhole: boolean, hasQuotes = true): Cells[] {
  return new RowScanner(delimiter, hasQuotes).push(text, isWhole, SAMPLE_ROWS).map(cellsOf);
}

/** `isWhole` says that the sample is all of the file. */
export function findLayout(text: string, isWhole: boolean, options: TableOptions, isDateLike: DateTest): Layout {
  const [declaration = '', declared] = DECLARATION.exec(text) ?? [];
  const sample = text.slice(declaration.length);
  const given = options.delimiter ?? declared;
  const rowsFor = (delimiter?: string): Cells[] => sampleRows(sample, delimiter, isWhole, options.hasQuotes);
  const isDate: DateTest = (cell) => !SEVERAL_CELLS.test(cell ?? '') && isDateLike(cell);
  const candidateFor = (delimiter?: string): Candidate => candidateOf(rowsFor(delimiter), delimiter, options, isDate);
  if (given) {
    const layout = candidateFor(given);
    return declaration ? { ...layout, bodyStart: layout.bodyStart + 1 } : layout;
  }
  const present = DELIMITERS.filter((delimiter) => sample.includes(delimiter));
  // Testing for dates is slow, and is not needed to weigh a cut that shows the names against those that do not.
  const naming = [...present, undefined].filter((delimiter) => namedRows(rowsFor(delimiter), options.columns).length);
  if (naming.length === 1) return candidateFor(naming[0]);
  // A comma in `March 5, 2020` delimits nothing if the header has none.
  const delimited = present.map(candidateFor).filter(({ width }) => width > 1);
  const single = candidateFor(undefined);
  const hasDelimiter = delimited.length && single.header.some((cell) => DELIMITERS.some((each) => cell.includes(each)));
  const couldBeSingle = !hasDelimiter || single.isNamed;
  return best(couldBeSingle ? [...delimited, single] : delimited, ({ scores }) => scores())!;
}

/** Whether many lines have the same number of cells, and they are no dates as they stand or have a header. */
export function looksLikeTable(lines: readonly string[], isDateLike: DateTest): boolean {
  const texts = lines.slice(0, SAMPLE_ROWS).filter((line) => line.trim());
  const mostly = <T>(items: readonly T[], test: (item: T) => boolean): boolean =>
    items.filter(test).length * 2 > items.length;
  const sample = texts.join('\n');
  return DELIMITERS.filter((delimiter) => sample.includes(delimiter)).some((delimiter) => {
    const rows = sampleRows(sample, delimiter, true);
    const width = usualWidthOf(rows);
    const alike = rows.filter((cells) => cells.length === width && filledIn(cells) > 1);
    if (alike.length < 2 || alike.length * 3 < rows.length) return false;
    return labelsIn(alike[0], isDateLike) === width || mostly(texts, (text) => !isDateLike(text));
  });
}
