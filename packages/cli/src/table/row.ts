// A row of a table, and its cells.

const isQuoted = (cell: string): boolean => cell.length > 1 && cell[0] === '"' && cell.endsWith('"');

/** It has places in the text of its chunk, so that most of that text is never cut up. */
export class Row {
  /** `ends` has where each cell ends, and the next starts after the delimiter. `end` is after the line end. */
  constructor(
    readonly source: string,
    readonly start: number,
    readonly end: number,
    readonly ends: readonly number[],
    readonly hasQuotes: boolean,
    readonly hasMoreLines: boolean,
  ) {}

  /** As it was written, with its line end. */
  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  startOf(column: number): number {
    return column ? this.ends[column - 1] + 1 : this.start;
  }

  /** A cell with its padding and quotes. Empty where the row is too short. */
  written(column: number): string {
    return column < this.ends.length ? this.source.slice(this.startOf(column), this.ends[column]) : '';
  }

  /** A written cell's value, without its padding and quotes. */
  unquoted(written: string): string {
    const cell = written.trim();
    if (!this.hasQuotes || !isQuoted(cell)) return cell;
    const inner = cell.slice(1, -1);
    return (inner.includes('"') ? inner.replaceAll('""', '"') : inner).trim();
  }

  cell(column: number): string {
    return this.unquoted(this.written(column));
  }
}

/** Puts a value in place of what stands between a text's spaces. */
function padded(text: string, value: string): string {
  const { length } = text.trim();
  if (length === text.length) return value;
  const start = text.length - text.trimStart().length;
  return text.slice(0, start) + value + text.slice(start + length);
}

/** A written cell with another value. It keeps its spaces and its quotes, and gets quotes if it needs them. */
export function withValue(written: string, value: string, needsQuotes: boolean): string {
  const cell = written.trim();
  const escaped = needsQuotes ? value.replaceAll('"', '""') : value;
  if (isQuoted(cell)) return padded(written, `"${padded(cell.slice(1, -1), escaped)}"`);
  if (needsQuotes) return `"${padded(written, escaped)}"`;
  return padded(written, value);
}
