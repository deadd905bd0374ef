// The dates of HTTP's headers, by section 5.6.7 of RFC 9110. They are always in English and in UTC.
import type { PlainInstant } from '@t/core';
import {
  checkInstant,
  checkRange,
  civilOf,
  dateOf,
  dayOfWeekOf,
  floorMod,
  nanoOfSecond,
  pad,
  parseWith,
  printTimeWithSeconds,
  reject,
  skip,
  systemInstant,
  timeOf,
} from '@t/core/internal';

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** `Sun, 06 Nov 1994 08:49:37 GMT`, and the obsolete `Sunday, 06-Nov-94 08:49:37 GMT` and `Sun Nov  6 08:49:37 1994`. */
const FORMS = [
  /^(?<weekday>\w{3}), (?<day>\d\d) (?<month>\w{3}) (?<year>\d{4}) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^(?<weekday>\w{3,6}day), (?<day>\d\d)-(?<month>\w{3})-(?<year>\d\d) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^(?<weekday>\w{3}) (?<month>\w{3}) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
];

const MAX_YEARS_AHEAD = 50;

const weekdayOf = (date: number): string => WEEKDAYS[dayOfWeekOf(date) - 1];

/**
 * For a header such as `Last-Modified`: `Sun, 06 Nov 1994 08:49:37 GMT`. A fraction of a second is cut off.
 *
 * @throws DateTimeException unless the year has four digits.
 */
export function toHttpDate(instant: PlainInstant): string {
  const { epochDay, nanoOfDay } = checkInstant(instant);
  const { year, month, day } = civilOf(epochDay);
  const date = `${pad(day)} ${MONTHS[month - 1]} ${pad(checkRange(year, "an HTTP date's year", 0, 9999), 4)}`;
  return `${weekdayOf(epochDay).slice(0, 3)}, ${date} ${printTimeWithSeconds(nanoOfDay - nanoOfSecond(nanoOfDay))} GMT`;
}

/** The latest year that ends in these digits and puts the timestamp no more than 50 years ahead. */
function fullYear(lastDigits: number, month: number, day: number, time: number): number {
  const now = systemInstant();
  const today = civilOf(now.epochDay);
  const lastYear = today.year + MAX_YEARS_AHEAD;
  const isLaterInYear = (month - today.month || day - today.day || time - now.nanoOfDay) > 0;
  const latest = isLaterInYear ? lastYear - 1 : lastYear;
  return latest - floorMod(latest - lastDigits, 100);
}

/**
 * Reads HTTP's date and its two obsolete forms, in just the letter case and the spacing that RFC 9110 gives. A year of two
 * digits is the latest that is no more than 50 years from now. A leap second counts as the second before it.
 *
 * @throws DateTimeParseException for any other text, or a weekday that is not the date's.
 */
export const parseHttpDate = (text: string): PlainInstant =>
  parseWith(text, () => {
    const fields = FORMS.find((form) => form.test(text))?.exec(text)!.groups;
    const month = fields ? MONTHS.indexOf(fields.month) + 1 : 0;
    if (!fields || !month) return reject('an HTTP date such as Sun, 06 Nov 1994 08:49:37 GMT');
    const { weekday, day, year, time } = fields;
    const [hour, minute, second] = time.replace('23:59:60', '23:59:59').split(':').map(Number);
    const nanoOfDay = timeOf(hour, minute, second, 0);
    const epochDay = dateOf(year.length > 2 ? +year : fullYear(+year, month, +day, nanoOfDay), month, +day);
    const name = weekdayOf(epochDay);
    if (weekday !== name && weekday !== name.slice(0, 3)) reject(`${name}, the weekday of that date`);
    skip(text.length);
    return { epochDay, nanoOfDay };
  });
