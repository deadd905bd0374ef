// The ten jobs with Luxon.
import { DateTime, Interval } from 'luxon';

/** @import { Jobs } from './jobs.js' */

/** @param {string} text */
const iso = (text) => /** @type {DateTime<true>} */ (DateTime.fromISO(text));

/** @type {Jobs['calendar']} */
export function calendar(month, locale) {
  const first = DateTime.fromISO(month, { locale });
  const start = first.startOf('week', { useLocaleWeeks: true });
  const days = Array.from({ length: 42 }, (_, i) => start.plus({ days: i }));
  return [
    first.toLocaleString({ month: 'long', year: 'numeric' }),
    days
      .slice(0, 7)
      .map((day) => day.weekdayLong)
      .join(),
    days.map((day) => day.day).join(),
  ];
}

/** @type {Jobs['ago']} */
export const ago = (then, now) => iso(then).toRelative({ base: iso(now), locale: 'en' });

/** @type {Jobs['slot']} */
export function slot(wish, busyFrom, busyTo) {
  const start = DateTime.fromMillis(Math.round(iso(wish).toMillis() / 900_000) * 900_000);
  const busy = Interval.fromDateTimes(iso(busyFrom), iso(busyTo));
  return [start.toMillis(), Interval.after(start, { minutes: 30 }).overlaps(busy)];
}

/** @type {Jobs['stamp']} */
export const stamp = (text) => [
  iso(text).toFormat('yyyy-MM-dd HH:mm'),
  iso(text).toFormat('d MMM yyyy', { locale: 'en' }),
];

/** @type {Jobs['birthday']} */
export function birthday(bornText, todayText) {
  const [born, today] = [iso(bornText), iso(todayText)];
  const thisYear = born.set({ year: today.year });
  const next = thisYear < today ? born.set({ year: today.year + 1 }) : thisYear;
  return [Math.floor(today.diff(born, 'years').years), next.diff(today, 'days').days];
}

/** @type {Jobs['byWeek']} */
export function byWeek(...texts) {
  /** @type {Record<string, number>} */
  const counts = {};
  for (const date of texts.map(iso).sort((/** @type {any} */ a, /** @type {any} */ b) => a - b)) {
    const week = date.startOf('week').toISODate();
    counts[week] = (counts[week] ?? 0) + 1;
  }
  return counts;
}

/** @type {Jobs['due']} */
export function due(from, days) {
  let date = iso(from);
  while (days > 0) if ((date = date.plus({ days: 1 })).weekday < 6) days--;
  return date.toISODate();
}

/** @type {Jobs['form']} */
export function form(json, field) {
  const { due, at } = JSON.parse(json);
  return [JSON.stringify({ due: iso(due).toISODate(), at: iso(at).toUTC() }), iso(field).isValid];
}

/** @type {Jobs['database']} */
export const database = (timestamp, input) => [
  DateTime.fromSQL(timestamp).toFormat("yyyy-MM-dd'T'HH:mm"),
  iso(input).toMillis(),
];

/** @type {Jobs['billing']} */
export const billing = (start) => [0, 1, 2, 3].map((months) => iso(start).plus({ months }).toISODate());
