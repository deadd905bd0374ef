// The text of ticks and tooltips.
import { civilOf, nanoOfSecond, pad } from '@t/core/internal';
import type { PlainZonedDateTime } from '@t/offset';
import { toLocaleString } from '@t/offset/fns/zoned-date-time';
import type { TimeUnit } from 'chart.js';
import { printRun } from '../pattern/print.js';
import { replacePieces } from '../pattern/runs.js';

/** A pattern, or the options of `Intl.DateTimeFormat`. */
type Format = string | Intl.DateTimeFormatOptions;

export const FORMATS: Record<TimeUnit | 'datetime', Format> = {
  datetime: { dateStyle: 'medium', timeStyle: 'medium' },
  millisecond: { hour: 'numeric', minute: 'numeric', second: 'numeric', fractionalSecondDigits: 3 },
  second: { timeStyle: 'medium' },
  minute: { timeStyle: 'short' },
  hour: { hour: 'numeric' },
  day: { month: 'short', day: 'numeric' },
  week: { dateStyle: 'medium' },
  month: { year: 'numeric', month: 'short' },
  quarter: "'Q'Q yyyy",
  year: { year: 'numeric' },
};

export function labelOf(value: PlainZonedDateTime, format: Format, locale: string): string {
  if (typeof format !== 'string') return toLocaleString(value, locale, { ...format });
  const { dateTime } = value;
  return replacePieces(format, (run) => {
    if (run === 'Q') return `${Math.ceil(civilOf(dateTime.date).month / 3)}`;
    if (run[0] === 'S') return pad(nanoOfSecond(dateTime.time), 9).slice(0, run.length);
    return printRun(dateTime, run, locale);
  });
}
