// One text in, one text out.
import { DateTimeException, DateTimeParseException, type ParseErrorCode } from '@t/core';
import type { DateReader, ReadValue } from '@t/format';
import { createDateReader } from '@t/format/all-locales';
import { dateOfValue } from '@t/format/internal';
import { LocalDate } from '@t/local';
import { ZoneOffset, type ZoneId } from '@t/offset';
import type { Job } from './arguments.js';
import { MAX_LINE_LENGTH } from './lines.js';
import { restoreControls, type Output } from './output.js';

export type Outcome =
  { readonly value: string; readonly type: string } | { readonly error: string; readonly code?: string };

const THIS_YEAR = new Date().getFullYear();
const LAST_NEAR_DAY = LocalDate.of(THIS_YEAR + 10, 12, 31).toEpochDay();
/** The last day that a year of two digits has by default, to the reader and to a pattern. */
const LAST_TWO_DIGIT_DAY = LocalDate.of(2099, 12, 31).toEpochDay();
/** Dates repeat in a long column, and looking their text up is quicker than printing it. These days are 180 years. */
const REMEMBERED_DAYS = 2 ** 16;

/** The reader's messages name its options, and these have other names here. */
const FLAGS_OF_OPTIONS = {
  'set order': '--order',
  'set numbers': '--numbers',
  'set locales': '--locales',
  'set offsets': '--offsets',
  'set monthYear': '--month-year or --month-day',
  'set baseYear': '--base-year',
  'set year': '--year',
};

/** Any of ASCII after the space and the quotes. */
const isPlain = (code: number): boolean => code > 0x27 && code < 0x7f;

/** Takes away padding, and quotes round the value. A line that was cut is left alone, so that it stays too long. */
export function bareValue(text: string): string {
  if (!text || text.length >= MAX_LINE_LENGTH || (isPlain(text.charCodeAt(0)) && text.trimEnd() === text)) return text;
  const trimmed = text.replace(/^\p{Cf}+/u, '').trim();
  return (
    /^(?:"(.*)"|'(.*)'|[“„‘«](.*)[”“’»])$/s
      .exec(trimmed)
      ?.slice(1)
      .find((inner) => inner !== undefined) ?? trimmed
  ).trim();
}

/** The error with which the reader refuses a text, if it does. */
export function refusalOf(text: string, reader: DateReader): DateTimeParseException | undefined {
  try {
    reader.readTemporal(text);
    return undefined;
  } catch (error) {
    if (!(error instanceof DateTimeParseException)) throw error;
    return error;
  }
}

/** A reader's message, with the flags that would settle it. */
export function withFlags(message: string): string {
  const flags = Object.entries(FLAGS_OF_OPTIONS).filter(([phrase]) => message.includes(phrase));
  return message + flags.map(([, flag]) => ` (${flag})`).join('');
}

/** No pattern reads a day that its month lacks, or a weekday that is wrong. */
const patternMayHelp = (message: string, code: ParseErrorCode | undefined): boolean =>
  !!code && code !== 'too-long' && code !== 'conflict' && !message.includes('does not have');

/** Reads the texts of one column. */
export class CellReader {
  private readonly zone: ZoneId;
  private readonly days = new Float64Array(REMEMBERED_DAYS).fill(NaN);
  private readonly textsOfDays = Array<string>(REMEMBERED_DAYS);
  private hasDroppedTime = false;

  /** `readers` are tried in turn: a text in a language that the inferred ones lack falls back to the next. */
  constructor(
    private readonly job: Job,
    private readonly output: Output,
    private readonly readers: readonly DateReader[] = [createDateReader(job.options)],
  ) {
    this.zone = job.zone ?? ZoneOffset.UTC;
  }

  read(text: string, isLegacy?: boolean): Outcome {
    let failure!: DateTimeParseException;
    for (const reader of this.readers) {
      try {
        return this.print(this.job.patternReader?.(text) ?? reader.readTemporal(text), text, reader);
      } catch (error) {
        if (!(error instanceof DateTimeException)) throw error;
        failure = error as DateTimeParseException;
        if (failure.code !== 'unknown-name' && failure.code !== 'unrecognized') break;
      }
    }
    const { message, code } = failure;
    let error = withFlags(message);
    if (isLegacy && code !== 'too-long') error += ' (read as Windows-1252: use --encoding for another code page)';
    if (!this.job.patternReader && patternMayHelp(message, code)) error += '; --pattern reads by a pattern of your own';
    return { error: restoreControls(error, text), code };
  }

  private print(exact: ReadValue, text: string, reader: DateReader): Outcome {
    const { formatter, keepsPrecision } = this.job;
    const isInstant = exact._typeName === 'Instant';
    if (isInstant && (formatter || !keepsPrecision)) this.output.hasUsedZone = true;
    // A pattern may show the time, so it gets any value that holds at least a date.
    if (keepsPrecision || (formatter && (isInstant || 'toLocalDate' in exact))) {
      const value = formatter ? formatter.format(isInstant ? exact.atZone(this.zone) : exact) : exact.toString();
      if ('getYear' in exact) this.warnOfFuture(text, this.dayOf(exact, text), reader);
      return { value, type: exact._typeName };
    }
    if (!this.hasDroppedTime) this.warnOfTime(exact);
    const day = this.dayOf(exact, text);
    if (!isInstant) this.warnOfFuture(text, day, reader);
    const place = day & (REMEMBERED_DAYS - 1);
    if (this.days[place] !== day) {
      const date = LocalDate.ofEpochDay(day);
      this.textsOfDays[place] = formatter ? formatter.format(date) : date.toString();
      this.days[place] = day;
    }
    return { value: this.textsOfDays[place], type: 'LocalDate' };
  }

  private dayOf(exact: ReadValue, text: string): number {
    return '_date' in exact && exact._typeName !== 'MonthDay' ? exact._date : dateOfValue(exact, this.zone, text)._date;
  }

  /** Midnight is how many programs write a date. */
  private warnOfTime(exact: ReadValue): void {
    const local = exact._typeName === 'Instant' ? exact.atZone(this.zone) : exact;
    this.hasDroppedTime = 'toLocalTime' in local && local.toLocalTime().toNanoOfDay() !== 0;
    if (this.hasDroppedTime) this.output.sayOnce('time', 'times are dropped: --keep-precision keeps them');
  }

  private warnOfFuture(text: string, day: number, reader: DateReader): void {
    if (day <= LAST_NEAR_DAY || day > LAST_TWO_DIGIT_DAY || this.job.options.baseYear !== undefined) return;
    const year = LocalDate.ofEpochDay(day).getYear();
    if (this.output.hasSaid('future') || text.includes(`${year}`)) return;
    // The year had two digits if another base moves it. One 400 years earlier has the same calendar.
    if (reader.tryReadDate(text, { baseYear: year - 400 })?.getYear() === year) return;
    const baseYear = THIS_YEAR - 99;
    this.output.sayOnce(
      'future',
      `'${text}' is read as in ${year}: --base-year ${baseYear} keeps two-digit years in the past`,
    );
  }
}
