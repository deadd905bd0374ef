import { DateTime, Duration, Interval } from 'luxon';

/** @typedef {import('./jobs.js').Jobs<DateTime>} Jobs */

/** @param {number} millis */
export const instant = (millis) => DateTime.fromMillis(millis, { locale: 'en' });

/** @type {Jobs['countdown']} */
export function countdown(now, end) {
  return end.diff(now, ['days', 'hours', 'minutes', 'seconds']).mapUnits(Math.floor).toHuman();
}

/** @type {Jobs['timesheet']} */
export function timesheet(minutes) {
  return Duration.fromObject({ minutes: minutes.reduce((a, b) => a + b) }).toFormat('h:mm:ss');
}

/** @type {Jobs['range']} */
export function range(first, last) {
  return Interval.fromISO(`${first}/${last}`).toLocaleString({ dateStyle: 'medium' }, { locale: 'en-GB' });
}

/** @type {Jobs['zones']} */
export function zones(now) {
  return Intl.supportedValuesOf('timeZone').map((zone) => now.setZone(zone).toFormat("z ('UTC'ZZ) ZZZZZ"));
}

/** @type {Jobs['chat']} */
export function chat(sent, now) {
  const { days } = now.startOf('day').diff(sent.startOf('day'), 'days');
  const recent = ["'Today' HH:mm", "'Yesterday'", ...Array(5).fill('EEEE')];
  return sent.toFormat(recent[days] ?? 'd MMM yyyy');
}

/** @type {Jobs['retryAfter']} */
export function retryAfter(header, now) {
  return /^\d+$/.test(header) ? +header * 1000 : DateTime.fromHTTP(header).diff(now).toMillis();
}
