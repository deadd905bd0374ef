// The ten jobs with date-fns: the size to beat.
import * as f from 'date-fns';

/** @import { Jobs } from './jobs.js' */

/** @param {Date} date */
const iso = (date) => f.formatISO(date, { representation: 'date' });

/** @type {Jobs['calendar']} */
export function calendar(month, locale) {
  const tag = new Intl.Locale(locale);
  const first = f.parseISO(month);
  const start = f.startOfWeek(first, {
    weekStartsOn: /** @type {f.Day} */ ((tag.getWeekInfo?.() ?? tag.weekInfo).firstDay % 7),
  });
  const days = f.eachDayOfInterval({ start, end: f.addDays(start, 41) });
  return [
    f.intlFormat(first, { month: 'long', year: 'numeric' }, { locale }),
    days
      .slice(0, 7)
      .map((day) => f.intlFormat(day, { weekday: 'long' }, { locale }))
      .join(),
    days.map((day) => day.getDate()).join(),
  ];
}

/** @type {Jobs['ago']} */
export const ago = (then, now) => f.intlFormatDistance(f.parseISO(then), f.parseISO(now), { locale: 'en' });

/** @type {Jobs['slot']} */
export function slot(wish, busyFrom, busyTo) {
  const start = f.roundToNearestMinutes(f.parseISO(wish), { nearestTo: 15 });
  const busy = { start: f.parseISO(busyFrom), end: f.parseISO(busyTo) };
  return [+start, f.areIntervalsOverlapping({ start, end: f.addMinutes(start, 30) }, busy)];
}

/** @type {Jobs['stamp']} */
export function stamp(text) {
  const date = f.parseISO(text);
  return [f.format(date, 'yyyy-MM-dd HH:mm'), f.format(date, 'd MMM yyyy')];
}

/** @type {Jobs['birthday']} */
export function birthday(bornText, todayText) {
  const [born, today] = [f.parseISO(bornText), f.parseISO(todayText)];
  const years = today.getFullYear() - born.getFullYear();
  const next = f.addYears(born, years) < today ? f.addYears(born, years + 1) : f.addYears(born, years);
  return [f.differenceInYears(today, born), f.differenceInCalendarDays(next, today)];
}

/** @type {Jobs['byWeek']} */
export function byWeek(...texts) {
  /** @type {Record<string, number>} */
  const counts = {};
  for (const date of texts.map((text) => f.parseISO(text)).sort(f.compareAsc)) {
    const week = iso(f.startOfISOWeek(date));
    counts[week] = (counts[week] ?? 0) + 1;
  }
  return counts;
}

/** @type {Jobs['due']} */
export const due = (from, days) => iso(f.addBusinessDays(f.parseISO(from), days));

/** @type {Jobs['form']} */
export function form(json, field) {
  const { due, at } = JSON.parse(json);
  return [JSON.stringify({ due: iso(f.parseISO(due)), at: f.parseISO(at) }), f.isValid(f.parseISO(field))];
}

/** @type {Jobs['database']} */
export function database(timestamp, input) {
  return [f.lightFormat(f.parseISO(timestamp), "yyyy-MM-dd'T'HH:mm"), +f.parseISO(input)];
}

/** @type {Jobs['billing']} */
export const billing = (start) => [0, 1, 2, 3].map((n) => iso(f.addMonths(f.parseISO(start), n)));
