// The names of a calendar's eras and months, from Intl.
import {
  DateTimeException,
  gregorianFormat,
  intlCache,
  MAX_FORMATS,
  MILLIS_PER_DAY,
  partOf,
  wordsOf,
} from '@t/core/internal';

/** A `TextStyle`'s ordinal is twice the place of its width here, plus one if it stands alone. */
const WIDTHS = ['long', 'short', 'narrow'] as const;

export const TEXT_STYLES: readonly number[] = [0, 1, 2, 3, 4, 5];

const formats = /* @__PURE__ */ intlCache<Intl.DateTimeFormat>(MAX_FORMATS);

/** In UTC and with ASCII digits. Intl would fall back in silence to another calendar. */
export const formatIn = (calendar: string, locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  formats(JSON.stringify([calendar, locale, options]), () => {
    const format = gregorianFormat(locale, { ...options, calendar });
    if (format.resolvedOptions().calendar === calendar) return format;
    throw new DateTimeException(`This host's Intl lacks the calendar ${calendar}`);
  });

/** The name of the era or the month that a day is in. */
export function nameAt(calendar: string, part: 'era' | 'month', date: number, style: number, locale: string): string {
  const width = { [part]: WIDTHS[style >> 1] };
  const millis = date * MILLIS_PER_DAY;
  const beside = part === 'era' ? 'year' : 'day';
  const inDate = (): string =>
    partOf(formatIn(calendar, wordsOf(locale), { [beside]: 'numeric', ...width }), millis, part);
  // Where a date has the month as a bare number, as in Japanese, the name that stands alone serves.
  const isAlone = part === 'month' && (style % 2 === 1 || /^\d+$/.test(inDate()));
  return isAlone ? formatIn(calendar, wordsOf(locale), width).format(millis) : inDate();
}
