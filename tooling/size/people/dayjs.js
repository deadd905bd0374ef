import dayjs from 'dayjs';
import advancedFormat from 'dayjs/plugin/advancedFormat.js';
import calendar from 'dayjs/plugin/calendar.js';
import duration from 'dayjs/plugin/duration.js';
import timezone from 'dayjs/plugin/timezone.js';
import utc from 'dayjs/plugin/utc.js';

/** @typedef {import('./jobs.js').Jobs<dayjs.Dayjs>} Jobs */

/** @param {number} millis */
export const instant = (millis) => dayjs(millis);

/** @type {Jobs['countdown']} */
export function countdown(now, end) {
  dayjs.extend(duration);
  return dayjs.duration(end.diff(now)).format('D [days], H [hours], m [minutes], s [seconds]');
}

/** @type {Jobs['timesheet']} */
export function timesheet(minutes) {
  const total = minutes.reduce((a, b) => a + b);
  return `${Math.floor(total / 60)}:${String(total % 60).padStart(2, '0')}:00`;
}

/** @type {Jobs['range']} */
export function range(first, last) {
  return new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium' }).formatRange(+dayjs(first), +dayjs(last));
}

/** @type {Jobs['zones']} */
export function zones(now) {
  for (const plugIn of [utc, timezone, advancedFormat]) dayjs.extend(plugIn);
  return Intl.supportedValuesOf('timeZone').map((zone) => `${zone} ${now.tz(zone).format('([UTC]Z) zzz')}`);
}

/** @type {Jobs['chat']} */
export function chat(sent, now) {
  dayjs.extend(calendar);
  const formats = { sameDay: '[Today] HH:mm', lastDay: '[Yesterday]', lastWeek: 'dddd', sameElse: 'D MMM YYYY' };
  return sent.calendar(now, formats);
}

/** @type {Jobs['retryAfter']} */
export function retryAfter(header, now) {
  return /^\d+$/.test(header) ? +header * 1000 : dayjs(header).diff(now);
}
