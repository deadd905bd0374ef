// One text in, one text out.
import { DateTimeException, DateTimeParseException, Instant, type ParseErrorCode } from '@t/core';
import type { ReadValue } from '@t/format';
import { readDate, readTemporal, tryReadDate, type ReadOptions } from '@t/format/all-locales';
import { ZoneId } from '@t/offset';
import type { Job } from './arguments.js';
import { MAX_LINE_LENGTH } from './lines.js';
import { restoreControls, type Output } from './output.js';

export type Outcome =
  { readonly value: string; readonly type: string } | { readonly error: string; readonly code?: string };

const MAX_YEARS_AHEAD = 10;
/** The last year that two digits mean by default. */
const LAST_TWO_DIGIT_YEAR = 2068;
const THIS_YEAR = new Date().getFullYear();

/** The reader's messages name its options, and these have other names here. */
const FLAGS_OF_OPTIONS = {
  'set monthYear': '--month-year or --month-day',
  'set baseYear': '--base-year',
  'set year': '--year',
};

/** Takes away padding, and quotes round the value. A line that was cut is left alone, so that it stays too long. */
export function bareValue(text: string): string {
  if (text.length >= MAX_LINE_LENGTH || /^\d.*\d$/.test(text)) return text;
  const trimmed = text.replace(/^\p{Cf}+/u, '').trim();
  return (
    /^(?:"(.*)"|'(.*)'|[“„‘«](.*)[”“’»])$/s
      .exec(trimmed)
      ?.slice(1)
      .find((inner) => inner !== undefined) ?? trimmed
  ).trim();
}

/** The code with which the reader refuses a text, if it does. */
export function refusalOf(text: string, options?: ReadOptions): ParseErrorCode | undefined {
  try {
    readTemporal(text, options);
    return undefined;
  } catch (error) {
    if (!(error instanceof DateTimeParseException)) throw error;
    return error.code;
  }
}

function valueOf(text: string, { formatter, keepsPrecision }: Job, options: ReadOptions): ReadValue {
  const exact = keepsPrecision || formatter ? readTemporal(text, options) : undefined;
  // A pattern may show the time, so it gets any value that holds at least a date.
  return exact && (keepsPrecision || exact instanceof Instant || 'toLocalDate' in exact)
    ? exact
    : readDate(text, options);
}

function print(value: ReadValue, { formatter, options }: Job): string {
  if (!formatter) return value.toString();
  return formatter.format(value instanceof Instant ? value.atZone(ZoneId.of(`${options.zone ?? 'Z'}`)) : value);
}

function messageOf({ message, code }: DateTimeParseException, isLegacy: boolean | undefined): string {
  const flags = Object.entries(FLAGS_OF_OPTIONS).filter(([phrase]) => message.includes(phrase));
  const notes = flags.map(([, flag]) => ` (${flag})`);
  if (isLegacy && code !== 'too-long') notes.push(' (read as Windows-1252: use --encoding for another code page)');
  return message + notes.join('');
}

/** Reads the texts of one column. */
export class CellReader {
  /** `choices` are options to try in turn: a text in a language that the inferred ones lack falls back to the next. */
  constructor(
    private readonly job: Job,
    private readonly choices: readonly ReadOptions[],
    private readonly output: Output,
  ) {}

  read(text: string, isLegacy?: boolean): Outcome {
    let failure!: DateTimeParseException;
    for (const options of this.choices) {
      try {
        const value = valueOf(text, this.job, options);
        const printed = print(value, this.job);
        this.warnOfFuture(text, value, options);
        return { value: printed, type: value._typeName };
      } catch (error) {
        if (!(error instanceof DateTimeException)) throw error;
        failure = error as DateTimeParseException;
        if (failure.code !== 'unknown-name' && failure.code !== 'unrecognized') break;
      }
    }
    return { error: restoreControls(messageOf(failure, isLegacy), text), code: failure.code };
  }

  private warnOfFuture(text: string, value: ReadValue, options: ReadOptions): void {
    const year = 'getYear' in value ? value.getYear() : THIS_YEAR;
    if (year <= THIS_YEAR + MAX_YEARS_AHEAD || year > LAST_TWO_DIGIT_YEAR || options.baseYear !== undefined) return;
    if (this.output.hasSaid('future') || text.includes(`${year}`)) return;
    // The year had two digits if another base moves it. One 400 years earlier has the same calendar.
    if (tryReadDate(text, { ...options, baseYear: year - 400 })?.getYear() === year) return;
    const baseYear = THIS_YEAR - 99;
    this.output.sayOnce(
      'future',
      `'${text}' is read as in ${year}: --base-year ${baseYear} keeps two-digit years in the past`,
    );
  }
}
