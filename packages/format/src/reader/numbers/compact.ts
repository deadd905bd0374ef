// Dates without separators in another order than ISO 8601's: `25122021`, `251221 1030`.
import type { Settings } from '../options.js';
import { Refusal, refuse } from '../refusal.js';
import { yearOf } from './years.js';

/** Digits alone, or a date's digits and then a time. */
const COMPACT = /^(\d{14}|\d{12}|\d{8}|\d{6})(?=$|[ T_]\d)/i;
/** Where an order has the year last, digits that start with a year are ISO's, and others must end in one. */
const STARTS_WITH_YEAR = /^(1[5-9]|2[01])\d\d(0\d|1[0-2])/;
const ENDS_IN_YEAR = /^\d{4}(1[5-9]|2[0-5])/;

const isTimeOfDay = (digits: string): boolean => /^([01]\d|2[0-3])[0-5]\d$/.test(digits);

/** Writes such a date at the start of a text in ISO's extended form. Any other text stays as it is. */
export function expandCompact(text: string, settings: Settings, isThai: boolean): string {
  const [digits] = COMPACT.exec(text) ?? [];
  if (!digits || (settings.numbers && digits === text)) return text;
  const { isOrderGiven, baseYear } = settings;
  const isShort = digits.length === 6;
  // Six digits may be a month of a year, and twelve a count of milliseconds, so a locale's order is not enough.
  if ((isShort || digits.length === 12) && !isOrderGiven) return text;

  const order = !isShort && STARTS_WITH_YEAR.test(digits) ? 'YMD' : (settings.order ?? 'YMD');
  const parts: Record<string, string> = {};
  let time = digits;
  for (const role of order) {
    parts[role] = time.slice(0, role === 'Y' && !isShort ? 4 : 2);
    time = time.slice(parts[role].length);
  }
  const hasYear = isShort || order === 'YMD' || ENDS_IN_YEAR.test(digits);
  if (digits.length === 12 && !(hasYear && +parts.M <= 12 && +parts.D <= 31 && isTimeOfDay(time))) return text;
  if (!hasYear) refuse('invalid-date', `is no date in the order ${order}`);
  if (!settings.order && +parts.M > 12 && ENDS_IN_YEAR.test(digits))
    refuse('invalid-date', "is no date with the year first: set order to 'DMY' or 'MDY'");

  const year = yearOf({ value: +parts.Y, digits: parts.Y.length }, undefined, baseYear, isThai);
  if (year instanceof Refusal) throw year;
  return `${`${year}`.padStart(4, '0')}-${parts.M}-${parts.D}${time && `T${time}`}${text.slice(digits.length)}`;
}
