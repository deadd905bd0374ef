// Reads by the pattern of `--pattern`.
import { DateTimeException, ERA, IsoFields, YEAR } from '@t/core';
import { DateTimeFormatterBuilder, ResolverStyle, WeekFields, type DateTimeFormatter, type ReadValue } from '@t/format';
import type { ReadOptions } from '@t/format/all-locales';
import { exactValueOf } from '@t/format/internal';
import { ZonedDateTime } from '@t/offset';

export type PatternReader = (text: string) => ReadValue;

/** Quoted text, a run of a letter, or anything else. */
const RUNS = /'[^']*'|([a-zA-Z])\1*|[^]/g;
const SAMPLE = '2021-10-13T15:16:17.123456789+02:00[Europe/Paris]';

function formatterOf(pattern: string, { locales, year, baseYear }: ReadOptions): DateTimeFormatter {
  const locale = locales?.[0] ?? 'en-US';
  const builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
  const runs = pattern.match(RUNS) ?? [];
  const has = (letters: string): boolean => runs.some((run) => letters.includes(run[0]));
  let rest = '';
  for (const run of runs) {
    const isReduced = baseYear !== undefined && (run === 'uu' || run === 'yy');
    if (isReduced) builder.appendPattern(rest).appendValueReduced(YEAR, 2, 2, baseYear);
    rest = isReduced ? '' : rest + run;
  }
  builder.appendPattern(rest);
  if (has('y')) builder.parseDefaulting(ERA, 1);
  if (year !== undefined && has('MLDQqd')) builder.parseDefaulting(YEAR, year);
  // A quarter or a week stands for its first day.
  if (has('Qq') && !has('MLD')) builder.parseDefaulting(IsoFields.DAY_OF_QUARTER, 1);
  if (has('w') && !has('EecdD')) builder.parseDefaulting(WeekFields.of(locale).dayOfWeek(), 1);
  // The default style would take 31 February for the month's last day.
  return builder.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
}

/** Throws for a pattern that would drop what it reads, as `hh:mm` does without `a`. */
export function patternReader(pattern: string, options: ReadOptions): PatternReader {
  const formatter = formatterOf(pattern, options);
  const read = (text: string): ReadValue => formatter.parse(text, exactValueOf);
  // A space keeps the letters of two sections apart.
  const required = pattern.replace(RUNS, (run) => (run === '[' || run === ']' ? ' ' : run));
  const sample = ZonedDateTime.parse(SAMPLE);
  let value: ReadValue | undefined;
  try {
    value = read(formatter.format(sample.withYear(options.year ?? sample.getYear())));
    if (value._typeName !== 'MonthDay') formatterOf(required, options).format(value);
  } catch (error) {
    if (!(error instanceof DateTimeException)) throw error;
    // Optional sections may print what cannot be read together, as `[SSSSSS][SSS]` does.
    if (value || required === pattern)
      throw new Error(`--pattern '${pattern}' gives no whole date or time: ${error.message}`, { cause: error });
  }
  return read;
}
