import { DateTimeFormatter } from '@t/format';
import { tryReadDate, type ReadOptions } from '@t/format/all-locales';
import { LocalDate } from '@t/local';
import { ZoneId } from '@t/offset';
import { parseArgs } from 'node:util';
import { patternReader, type PatternReader } from './own-pattern.js';
import { MAX_ROW_LENGTH } from './table/rows.js';

export const help = (): string => `Usage: t-dates [OPTIONS] [FILE...]
       t-dates --column NAME|NUMBER [OPTIONS] [FILE]

Turns dates as people write them, one a line, into ISO dates. With no FILE, or with -, it reads standard input.
A line that cannot be read leaves an empty line, and a message on standard error.

Tables
  --column NAME|NUMBER write the same table with this column normalised; repeat it for more (numbers start at 1)
  --delimiter CHAR     what separates cells, such as ';' or tab (comma, semicolon, tab and bar need no flag)
  --no-header          the table has no header row
  --no-quotes          a quotation mark is text, as in many tab-separated files
  A cell that cannot be read stays as it was. Empty cells and NA, N/A, null, NaN, - and \\N stay and are no failure.
  An unclosed quote is refused once its cell and row reach ${MAX_ROW_LENGTH.toLocaleString('en')} characters.

Reading
  --locales LIST       languages of the names, such as de,en-GB; the first also gives the order
  --order ORDER        DMY, MDY or YMD, for all-number dates
  --base-year YEAR     first of the hundred years that two-digit years fall in (1969)
  --year YEAR          the year of a date that has none, as in syslog
  --month-year         two digits after a month are its year, so Apr-05 is April 2005
  --month-day          two digits after a month are its day, so Apr-05 is 5 April
  --numbers UNIT       what a bare number counts: seconds, millis, micros, nanos or excel
  --offsets            -05:00 after a time is an offset, and not the end of a range of times
  --pattern PATTERN    read by a DateTimeFormatter pattern, such as 'uuuu.dd.MM', with the first locale's names
  --zone ZONE          where an epoch count's date is taken (UTC)
  --no-infer           do not infer the order and other options from the first 10,000 lines or rows
  --encoding NAME      code page, such as windows-1250 (UTF-8, UTF-16 and Windows-1252 need no flag)

Writing
  --keep-precision     print all that the line says, such as 2012-05 or 2013-05-31T22:00:00Z
  --format PATTERN     print by a DateTimeFormatter pattern, such as 'd MMM uuuu'
  --format-locale TAG  language of that pattern's names (en-US)
  --keep-encoding      write the input's encoding and byte-order mark, and not UTF-8
  --print-pattern      print only the pattern that reads every date, on a line for each column
  --json               print an object a line, with input, value and type, or input and error

  -h, --help           print this
  -v, --version        print the version

Exit status: 0, 1 if any line or cell failed, 2 for wrong usage or a file that cannot be read or written.
`;

/** The flags do not fit the file. */
export class UsageError extends Error {}

export interface TableOptions {
  readonly columns: readonly string[];
  readonly delimiter: string | undefined;
  readonly hasHeader: boolean;
  readonly hasQuotes: boolean;
}

export interface Job {
  readonly action: 'help' | 'version' | 'convert' | 'print-pattern';
  readonly files: string[];
  /** Undefined for a file of one date a line. */
  readonly table: TableOptions | undefined;
  readonly options: ReadOptions;
  /** Undefined unless `--zone` is given. */
  readonly zone: ZoneId | undefined;
  /** It takes the date reader's place. */
  readonly patternReader: PatternReader | undefined;
  readonly infers: boolean;
  readonly encoding: string | undefined;
  readonly keepsEncoding: boolean;
  readonly keepsPrecision: boolean;
  readonly formatter: DateTimeFormatter | undefined;
  readonly isJson: boolean;
}

const FLAGS = {
  column: { type: 'string', multiple: true },
  delimiter: { type: 'string' },
  'no-header': { type: 'boolean' },
  'no-quotes': { type: 'boolean' },
  locales: { type: 'string', multiple: true },
  locale: { type: 'string', multiple: true },
  order: { type: 'string' },
  'base-year': { type: 'string' },
  year: { type: 'string' },
  'month-year': { type: 'boolean' },
  'month-day': { type: 'boolean' },
  numbers: { type: 'string' },
  offsets: { type: 'boolean' },
  pattern: { type: 'string' },
  zone: { type: 'string' },
  'no-infer': { type: 'boolean' },
  encoding: { type: 'string' },
  'keep-precision': { type: 'boolean' },
  format: { type: 'string' },
  'format-locale': { type: 'string' },
  'keep-encoding': { type: 'boolean' },
  'print-pattern': { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const DELIMITER_NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['comma', ','],
  ['semicolon', ';'],
  ['bar', '|'],
]);

type Values = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

function yearOf(values: Values, flag: 'year' | 'base-year'): number | undefined {
  const text = values[flag];
  if (text !== undefined && !/^-?\d+$/.test(text)) throw new Error(`--${flag} needs a year, got '${text}'`);
  return text === undefined ? undefined : Number(text);
}

function monthYearOf({ 'month-year': isYear, 'month-day': isDay }: Values): boolean | undefined {
  if (isYear && isDay) throw new Error('--month-year and --month-day contradict each other');
  return isDay ? false : isYear;
}

function tableOf(
  {
    column: columns,
    delimiter: written,
    'no-header': noHeader,
    'no-quotes': noQuotes,
    json,
    'print-pattern': printsPattern,
  }: Values,
  files: string[],
): TableOptions | undefined {
  if (!columns) {
    if (written !== undefined || noHeader || noQuotes)
      throw new Error('--delimiter, --no-header and --no-quotes need --column');
    return undefined;
  }
  if (json && !printsPattern) throw new Error('--column writes a table, so it cannot go with --json');
  if (files.length > 1) throw new Error('--column writes one table, so it takes one file');
  if (noHeader && !columns.every((column) => /^\d+$/.test(column)))
    throw new Error('with --no-header, --column needs a number');
  const delimiter = written === undefined ? undefined : (DELIMITER_NAMES.get(written) ?? written);
  if (delimiter !== undefined && !/^[^"\r\n]$/.test(delimiter))
    throw new Error(`--delimiter needs one character other than a quote or a line end, got '${written}'`);
  return { columns, delimiter, hasHeader: !noHeader, hasQuotes: !noQuotes };
}

/** Flags that another would leave without effect. */
function refuseClashes(values: Values, files: string[]): void {
  const clashes = {
    pattern: ['print-pattern', 'order', 'month-year', 'month-day', 'numbers', 'offsets'],
    'print-pattern': ['format', 'no-infer', 'keep-encoding'],
  };
  for (const [flag, others] of Object.entries(clashes)) {
    const other = others.find((each) => each in values);
    if (flag in values && other) throw new Error(`--${flag} cannot go with --${other}`);
  }
  if (values['keep-encoding'] && files.length > 1)
    throw new Error('--keep-encoding writes one encoding, so it takes one file');
}

/** Throws for any wrong usage, before a line is read. */
export function parseArguments(args: string[]): Job {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const locales = [...(values.locales ?? []), ...(values.locale ?? [])]
    .flatMap((list) => list.split(','))
    .map((tag) => tag.trim());
  const options = {
    locales: locales.length ? locales : undefined,
    order: values.order?.toUpperCase(),
    monthYear: monthYearOf(values),
    year: yearOf(values, 'year'),
    baseYear: yearOf(values, 'base-year'),
    numbers: values.numbers,
    offsets: values.offsets,
  } as ReadOptions;
  refuseClashes(values, positionals);
  // Each of these throws if what it is given is wrong.
  tryReadDate('', options);
  new TextDecoder(values.encoding);
  if (values['format-locale'] !== undefined)
    DateTimeFormatter.ofPattern('[MMM]', values['format-locale']).format(LocalDate.EPOCH);
  return {
    action: values.help ? 'help' : values.version ? 'version' : values['print-pattern'] ? 'print-pattern' : 'convert',
    files: positionals.length ? positionals : ['-'],
    table: tableOf(values, positionals),
    options,
    zone: values.zone === undefined ? undefined : ZoneId.of(values.zone),
    patternReader: values.pattern === undefined ? undefined : patternReader(values.pattern, options),
    infers: !values['no-infer'] && values.pattern === undefined,
    keepsEncoding: !!values['keep-encoding'],
    encoding: values.encoding,
    keepsPrecision: !!values['keep-precision'],
    formatter:
      values.format === undefined
        ? undefined
        : DateTimeFormatter.ofPattern(values.format, values['format-locale'] ?? 'en-US'),
    isJson: !!values.json,
  };
}
