import { tz, tzName } from '@date-fns/tz';
import { differenceInCalendarDays, format, formatDuration, intervalToDuration, parseISO } from 'date-fns';

/** @typedef {import('./jobs.js').Jobs<Date>} Jobs */

/** @param {number} millis */
export const instant = (millis) => new Date(millis);

/** @type {Jobs['countdown']} */
export function countdown(now, end) {
  return formatDuration(intervalToDuration({ start: now, end }), { delimiter: ', ' });
}

/** @type {Jobs['timesheet']} */
export function timesheet(minutes) {
  const total = minutes.reduce((a, b) => a + b);
  return `${Math.floor(total / 60)}:${String(total % 60).padStart(2, '0')}:00`;
}

/** @type {Jobs['range']} */
export function range(first, last) {
  return new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium' }).formatRange(parseISO(first), parseISO(last));
}

/** @type {Jobs['zones']} */
export function zones(now) {
  const ids = Intl.supportedValuesOf('timeZone');
  return ids.map((zone) => `${zone} (UTC${format(now, 'xxx', { in: tz(zone) })}) ${tzName(zone, now)}`);
}

/** @type {Jobs['chat']} */
export function chat(sent, now) {
  const days = differenceInCalendarDays(now, sent);
  const recent = ["'Today' HH:mm", "'Yesterday'", ...Array(5).fill('EEEE')];
  return format(sent, recent[days] ?? 'd MMM yyyy');
}

/** @type {Jobs['retryAfter']} */
export function retryAfter(header, now) {
  return /^\d+$/.test(header) ? +header * 1000 : Date.parse(header) - +now;
}
