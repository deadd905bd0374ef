// Dates without separators, in any order: `25122021`, `251221 1030`, `1998031506`.
import type { Request } from '../options.js';
import { Refusal, refuse } from '../refusal.js';
import { yearOf } from './years.js';

/** Digits alone, or a date's digits and then a time. After a hyphen only a time with seconds is no offset. */
const COMPACT = /^(?:\d{17}|\d{14}|\d{12}|\d{10}|\d{8}|\d{6})(?=$|[ T_]\d|-\d+:\d+:\d)/i;
/** Where an order has the year last, digits that start with a year are ISO's, and others must end in one. */
const STARTS_WITH_YEAR = /^(1[5-9]|2[01])\d\d(0\d|1[0-2])/;
const ENDS_IN_YEAR = /^\d{4}(1[5-9]|2[0-5])/;
/** Ten digits that start with an earlier year are the Unix times of our day. */
const RECENT_YEAR = /^(19|20)/;
/** An hour, as weather data has it, or an hour and a minute. */
const TIME_OF_DAY = /^(24|([01]\d|2[0-3])([0-5]\d)?)$/;

function expandMonth(digits: string, request: Request): string | undefined {
  const isYearFirst = STARTS_WITH_YEAR.test(digits);
  if (!isYearFirst && !ENDS_IN_YEAR.test(`01${digits}`)) return undefined;
  request.compactRoles = isYearFirst ? 'YYYYMM' : 'MMYYYY';
  return isYearFirst ? digits.replace(/..$/, '-$&') : digits.replace(/(..)(.+)/, '$2-$1');
}

/** Writes such a date at the start of a text in ISO's extended form. Any other text stays as it is. */
export function expandCompact(text: string, request: Request): string {
  const { settings } = request;
  const { isOrderGiven, rivalOrders } = settings;
  const [digits] = COMPACT.exec(text) ?? [];
  if (!digits || (settings.numbers && digits === text)) return text;
  const isShort = digits.length === 6;
  const mayBeCount = digits.length === 10 || digits.length === 12;
  // Six digits may be a month of a year, so for these too a locale's order is not enough.
  if (isShort && !isOrderGiven) return (settings.monthYear && digits === text && expandMonth(digits, request)) || text;
  if (mayBeCount && !isOrderGiven && !rivalOrders?.length) return text;

  const isYearFirst = !isShort && STARTS_WITH_YEAR.test(digits);
  if (digits.length === 17 && !isYearFirst) return text;
  const order = isYearFirst ? 'YMD' : ((mayBeCount && !isOrderGiven ? rivalOrders![0] : settings.order) ?? 'YMD');
  const parts: Record<string, string> = {};
  let time = digits;
  for (const role of order) {
    parts[role] = time.slice(0, role === 'Y' && !isShort ? 4 : 2);
    time = time.slice(parts[role].length);
  }
  const hasYear = isShort || order === 'YMD' || ENDS_IN_YEAR.test(digits);
  const isDate = hasYear && +parts.M <= 12 && +parts.D <= 31 && TIME_OF_DAY.test(time);
  const isRecent = RECENT_YEAR.test(parts.Y);
  // In a column of such dates, one that does not exist is a slip.
  const isSlip = !isDate && isRecent && isOrderGiven && rivalOrders?.includes(order);
  if (mayBeCount && !isSlip && !(isDate && (digits.length === 12 || isRecent))) return text;
  if (mayBeCount && !isOrderGiven)
    refuse('ambiguous-number', `is a Unix time or a date and a time: set numbers, or set order to '${order}'`);
  if (!hasYear || (mayBeCount && isSlip)) refuse('invalid-date', `is no date in the order ${order}`);
  if (!settings.order && +parts.M > 12 && ENDS_IN_YEAR.test(digits))
    refuse('invalid-date', "is no date with the year first: set order to 'DMY' or 'MDY'");

  const year = yearOf(+parts.Y, parts.Y.length, undefined, request);
  if (year instanceof Refusal) throw year;
  request.compactRoles = order.replace(/./g, (role) => role.repeat(parts[role].length));
  const rest = text.slice(digits.length).replace(/^-/, ' ');
  return `${`${year}`.padStart(4, '0')}-${parts.M}-${parts.D}${time && `T${time}`}${rest}`;
}
