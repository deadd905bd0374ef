import type { Locale, PlainInstant } from '@t/core';
import {
  DateTimeException,
  INSTANT_PARTS,
  localeFormat,
  MILLIS_PER_DAY,
  NANOS_PER_MILLI,
  tagOf,
} from '@t/core/internal';
import { checkOptions } from './arguments.js';

/** Far from 1970 this is not exact, but Intl refuses those anyway. */
export const millisOf = ({ epochDay, nanoOfDay }: PlainInstant): number =>
  epochDay * MILLIS_PER_DAY + Math.floor(nanoOfDay / NANOS_PER_MILLI);

/** Intl's text from one epoch millisecond to another, which says only once what the two share. `parts` are those of the ends. */
export function rangeText(
  parts: number,
  first: number,
  last: number,
  locale: Locale | Locale[] | undefined,
  options: Intl.DateTimeFormatOptions = {},
): string {
  const { timeZone = 'UTC' } = checkOptions(options);
  const tags = locale === undefined ? locale : [locale].flat().map(tagOf);
  const format = localeFormat(parts, parts === INSTANT_PARTS ? timeZone : undefined, tags, options);
  // V8 spaces a range of one value otherwise than the value itself.
  if (first === last) return format.format(first);
  if (!format.formatRange) throw new DateTimeException('This needs Intl.DateTimeFormat.prototype.formatRange');
  return format.formatRange(first, last);
}
