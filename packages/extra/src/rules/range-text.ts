import type { PlainInstant } from '@t/core';
import { DateTimeException, MILLIS_PER_DAY, NANOS_PER_MILLI } from '@t/core/internal';

/** Far from 1970 this is not exact, but Intl refuses those anyway. */
export const millisOf = ({ epochDay, nanoOfDay }: PlainInstant): number =>
  epochDay * MILLIS_PER_DAY + Math.floor(nanoOfDay / NANOS_PER_MILLI);

/** Intl's text from one epoch millisecond to another, which says only once what the two share. */
export function rangeText(format: Intl.DateTimeFormat, first: number, last: number): string {
  // V8 spaces a range of one value otherwise than the value itself.
  if (first === last) return format.format(first);
  if (!format.formatRange) throw new DateTimeException('This needs Intl.DateTimeFormat.prototype.formatRange');
  return format.formatRange(first, last);
}
