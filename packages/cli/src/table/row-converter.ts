// Rewrites the dates of a table's rows.
import type { Job } from '../arguments.js';
import type { CellReader } from '../cell-reader.js';
import { SOME_FAILED, type Output } from '../output.js';
import type { Column } from './columns.js';
import { dateTestOf, dateTextOf, hiddenDates, type DateTest } from './date-cells.js';
import type { Layout } from './layout.js';
import { withValue, type Row } from './row.js';
import { cellsOf, NO_QUOTES_HINT } from './rows.js';

interface DateColumn extends Column {
  readonly reader: CellReader;
}

/** The characters of ISO text. */
const ISO = /[\w:.+/[\]-]/;

export class RowConverter {
  /** The rows so far, from the top of the file. */
  count = 0;
  private readonly isDate: DateTest;
  private readonly mayNeedQuotes: boolean;

  /** `columns` are from left to right. */
  constructor(
    private readonly layout: Layout,
    private readonly columns: readonly DateColumn[],
    private readonly where: string,
    private readonly job: Job,
    private readonly output: Output,
  ) {
    this.isDate = dateTestOf(job);
    this.mayNeedQuotes = !!job.formatter || ISO.test(layout.delimiter ?? '');
  }

  /** The rows are those of one chunk. */
  convert(rows: readonly Row[]): string {
    if (!rows.length) return '';
    const { source, start } = rows[0];
    let text = '';
    let copied = start;
    for (const row of rows) {
      if (++this.count <= this.layout.bodyStart) continue;
      if (row.ends.length > this.layout.width) this.warnOfWidth(row);
      for (const column of this.columns) {
        if (row.hasQuotes) this.reportHidden(row, column);
        const cell = this.convertCell(row, column);
        if (cell === undefined) continue;
        text += source.slice(copied, row.startOf(column.index)) + cell;
        copied = row.ends[column.index];
      }
    }
    return text + source.slice(copied, rows.at(-1)!.end);
  }

  /** Undefined for a cell that stays as it is. */
  private convertCell(row: Row, column: DateColumn): string | undefined {
    const written = row.written(column.index);
    const text = dateTextOf(row.unquoted(written));
    if (!text) return undefined;
    const outcome = column.reader.read(text);
    if ('error' in outcome) return this.fail(column, outcome.error);
    const { value } = outcome;
    const breaksRow = this.mayNeedQuotes && (value.includes(this.layout.delimiter ?? ',') || /[\r\n]/.test(value));
    const { hasQuotes } = this.job.table!;
    if (breaksRow && !hasQuotes) return this.fail(column, `'${value}' needs quotes, which --no-quotes rules out`);
    const needsQuotes = breaksRow || (this.mayNeedQuotes && hasQuotes && value.includes('"'));
    return written === text && !needsQuotes ? value : withValue(written, value, needsQuotes);
  }

  private fail({ label }: Column, message: string): undefined {
    this.output.fail(SOME_FAILED, `${this.where}row ${this.count}, column ${label}: ${message}`);
  }

  private reportHidden(row: Row, column: Column): void {
    for (const text of hiddenDates(row, column.index, this.layout, this.isDate))
      this.fail(column, `'${text}' lies inside a quoted cell, and stays as it is: ${NO_QUOTES_HINT}`);
  }

  private warnOfWidth(row: Row): void {
    const { header, width } = this.layout;
    if (header.length && !this.output.hasSaid('wide') && cellsOf(row).slice(width).some(Boolean))
      this.output.sayOnce(
        'wide',
        `${this.where}row ${this.count} has more cells than the header: a delimiter in a cell may need quotes`,
      );
  }
}
