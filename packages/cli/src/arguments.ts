import { DateTimeFormatter } from '@t/format';
import { tryReadDate, type ReadOptions } from '@t/format/all-locales';
import { LocalDate } from '@t/local';
import { parseArgs } from 'node:util';

export const HELP = `Usage: t-dates [OPTIONS] [FILE...]

Turns dates as people write them, one a line, into ISO dates. With no FILE, or with -, it reads standard input.
A line that cannot be read leaves an empty line, and a message on standard error.

Reading
  --locales LIST       languages of the names, such as de,en-GB; the first also gives the order
  --order ORDER        DMY, MDY or YMD, for all-number dates
  --base-year YEAR     first of the hundred years that two-digit years fall in (1969)
  --numbers UNIT       what a bare number counts: seconds, millis, micros, nanos or excel
  --zone ZONE          where an epoch count's date is taken (UTC)
  --no-infer           do not infer the order and languages from each file's first 10,000 lines
  --encoding NAME      code page, such as windows-1250 (UTF-8, UTF-16 and Windows-1252 need no flag)

Writing
  --keep-precision     print all that the line says, such as 2012-05 or 2013-05-31T22:00:00Z
  --format PATTERN     print by a DateTimeFormatter pattern, such as 'd MMM uuuu'
  --format-locale TAG  language of that pattern's names (en-US)
  --json               print an object a line, with input, value and type, or input and error

  -h, --help           print this
  -v, --version        print the version

Exit status: 0, 1 if any line failed, 2 for wrong usage or an unreadable file.
`;

export interface Job {
  readonly action: 'help' | 'version' | 'convert';
  readonly files: string[];
  readonly options: ReadOptions;
  readonly infers: boolean;
  readonly encoding: string | undefined;
  readonly keepsPrecision: boolean;
  readonly formatter: DateTimeFormatter | undefined;
  readonly isJson: boolean;
}

const FLAGS = {
  locales: { type: 'string', multiple: true },
  locale: { type: 'string', multiple: true },
  order: { type: 'string' },
  'base-year': { type: 'string' },
  numbers: { type: 'string' },
  zone: { type: 'string' },
  'no-infer': { type: 'boolean' },
  encoding: { type: 'string' },
  'keep-precision': { type: 'boolean' },
  format: { type: 'string' },
  'format-locale': { type: 'string', default: 'en-US' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** Throws for any wrong usage, before a line is read. */
export function parseArguments(args: string[]): Job {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const locales = [...(values.locales ?? []), ...(values.locale ?? [])]
    .flatMap((list) => list.split(','))
    .map((tag) => tag.trim());
  const baseYear = values['base-year'];
  if (baseYear !== undefined && !/^-?\d+$/.test(baseYear))
    throw new Error(`--base-year needs a year, got '${baseYear}'`);
  const options = {
    locales: locales.length ? locales : undefined,
    order: values.order?.toUpperCase(),
    baseYear: baseYear === undefined ? undefined : Number(baseYear),
    numbers: values.numbers,
    zone: values.zone,
  } as ReadOptions;
  // Each of these throws if what it is given is wrong.
  tryReadDate('', options);
  new TextDecoder(values.encoding);
  DateTimeFormatter.ofPattern('[MMM]', values['format-locale']).format(LocalDate.EPOCH);
  return {
    action: values.help ? 'help' : values.version ? 'version' : 'convert',
    files: positionals.length ? positionals : ['-'],
    options,
    infers: !values['no-infer'],
    encoding: values.encoding,
    keepsPrecision: !!values['keep-precision'],
    formatter:
      values.format === undefined ? undefined : DateTimeFormatter.ofPattern(values.format, values['format-locale']),
    isJson: !!values.json,
  };
}
