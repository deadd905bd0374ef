import { between, toLocaleString as durationText, ofMinutes, toMillis } from '@t/core/fns/duration';
import { ofEpochMilli } from '@t/core/fns/instant';
import { ofInclusive, toLocaleString as rangeText } from '@t/extra/fns/date-range';
import { toLocalDate, toLocalDateTime } from '@t/extra/fns/host-zone';
import { parseHttpDate } from '@t/extra/fns/timestamp';
import * as L from '@t/format/fns/layout';
import { daysUntil, parse } from '@t/local/fns/local-date';
import { getAvailableZoneIds } from '@t/offset/fns/zone-id';
import { ofInstant } from '@t/offset/fns/zoned-date-time';

/** @typedef {import('./jobs.js').Jobs<import('@t/core').PlainInstant>} Jobs */

export const instant = ofEpochMilli;

/** @type {Jobs['countdown']} */
export function countdown(now, end) {
  return durationText(between(now, end), 'en', { style: 'long', smallestUnit: 'seconds' });
}

/** @type {Jobs['timesheet']} */
export function timesheet(minutes) {
  return durationText(ofMinutes(minutes.reduce((a, b) => a + b)), 'en', { style: 'digital', largestUnit: 'hours' });
}

/** @type {Jobs['range']} */
export function range(first, last) {
  return rangeText(ofInclusive(parse(first), parse(last)), 'en-GB', { dateStyle: 'medium' });
}

/** @type {Jobs['zones']} */
export function zones(now) {
  const label = L.layout`${L.zoneId} (UTC${L.numericOffset}) ${L.zoneName}`;
  return [...getAvailableZoneIds()].map((zone) => L.formatZonedDateTime(label, ofInstant(now, zone), 'en'));
}

/** @type {Jobs['chat']} */
export function chat(sent, now) {
  const [at, days] = [toLocalDateTime(sent), daysUntil(toLocalDate(sent), toLocalDate(now))];
  const recent = [L.layout`Today ${L.paddedHour}:${L.minute}`, L.layout`Yesterday`, ...Array(5).fill(L.longWeekday)];
  return L.formatLocalDateTime(recent[days] ?? L.layout`${L.day} ${L.shortMonth} ${L.year}`, at, 'en');
}

/** @type {Jobs['retryAfter']} */
export function retryAfter(header, now) {
  return /^\d+$/.test(header) ? +header * 1000 : toMillis(between(now, parseHttpDate(header)));
}
