// The ten jobs with temporal-polyfill's classes.
import { Temporal } from 'temporal-polyfill';

/** @import { Jobs } from './jobs.js' */

/** @param {string} text */
const date = (text) => Temporal.PlainDate.from(text);
/** @param {string} text */
const instant = (text) => Temporal.Instant.from(text);
/** @param {string} text */
const local = (text) => instant(text).toZonedDateTimeISO(Temporal.Now.timeZoneId()).toPlainDateTime();
/** @param {Temporal.PlainDateTime} time */
const minutes = (time) => time.toString({ smallestUnit: 'minute' });

/** @type {Jobs['calendar']} */
export function calendar(month, locale) {
  const tag = new Intl.Locale(locale);
  const first = date(`${month}-01`);
  const start = first.subtract({ days: (first.dayOfWeek - (tag.getWeekInfo?.() ?? tag.weekInfo).firstDay + 7) % 7 });
  const days = Array.from({ length: 42 }, (_, i) => start.add({ days: i }));
  return [
    first.toLocaleString(locale, { month: 'long', year: 'numeric' }),
    days
      .slice(0, 7)
      .map((day) => day.toLocaleString(locale, { weekday: 'long' }))
      .join(),
    days.map((day) => day.day).join(),
  ];
}

/** @type {Jobs['ago']} */
export function ago(then, now) {
  const span = instant(then).since(instant(now)).round({ largestUnit: 'day' });
  const unit = /** @type {const} */ (['days', 'hours', 'minutes']).find((name) => span[name]) ?? 'seconds';
  return new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(span[unit], unit);
}

/** @type {Jobs['slot']} */
export function slot(wish, busyFrom, busyTo) {
  const start = instant(wish).round({ smallestUnit: 'minute', roundingIncrement: 15 });
  const { compare } = Temporal.Instant;
  return [start.epochMilliseconds, compare(start, busyTo) < 0 && compare(busyFrom, start.add({ minutes: 30 })) < 0];
}

/** @type {Jobs['stamp']} */
export function stamp(text) {
  const time = local(text);
  return [minutes(time).replace('T', ' '), `${time.day} ${time.toLocaleString('en', { month: 'short' })} ${time.year}`];
}

/** @type {Jobs['birthday']} */
export function birthday(bornText, todayText) {
  const [born, today] = [date(bornText), date(todayText)];
  const thisYear = born.with({ year: today.year });
  const next = Temporal.PlainDate.compare(thisYear, today) < 0 ? born.with({ year: today.year + 1 }) : thisYear;
  return [born.until(today, { largestUnit: 'year' }).years, today.until(next).days];
}

/** @type {Jobs['byWeek']} */
export function byWeek(...texts) {
  /** @type {Record<string, number>} */
  const counts = {};
  for (const day of texts.map(date).sort(Temporal.PlainDate.compare)) {
    const week = day.subtract({ days: day.dayOfWeek - 1 }).toString();
    counts[week] = (counts[week] ?? 0) + 1;
  }
  return counts;
}

/** @type {Jobs['due']} */
export function due(from, days) {
  let day = date(from);
  while (days > 0) if ((day = day.add({ days: 1 })).dayOfWeek < 6) days--;
  return day.toString();
}

/** @type {Jobs['form']} */
export function form(json, field) {
  const { due, at } = JSON.parse(json);
  const text = JSON.stringify({ due: date(due), at: instant(at) });
  try {
    return [text, !!date(field)];
  } catch {
    return [text, false];
  }
}

/** @type {Jobs['database']} */
export const database = (timestamp, input) => [
  minutes(local(timestamp)),
  Temporal.PlainDateTime.from(input).toZonedDateTime(Temporal.Now.timeZoneId()).epochMilliseconds,
];

/** @type {Jobs['billing']} */
export const billing = (start) => [0, 1, 2, 3].map((months) => date(start).add({ months }).toString());
