// The ten jobs with date-fns: the size to beat.
import * as f from 'date-fns';

const iso = (date) => f.formatISO(date, { representation: 'date' });

export function calendar(month, locale) {
  const tag = new Intl.Locale(locale);
  const first = f.parseISO(month);
  const start = f.startOfWeek(first, { weekStartsOn: (tag.getWeekInfo?.() ?? tag.weekInfo).firstDay % 7 });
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

export const ago = (then, now) => f.intlFormatDistance(f.parseISO(then), f.parseISO(now), { locale: 'en' });

export function slot(wish, busyFrom, busyTo) {
  const start = f.roundToNearestMinutes(f.parseISO(wish), { nearestTo: 15 });
  const busy = { start: f.parseISO(busyFrom), end: f.parseISO(busyTo) };
  return [+start, f.areIntervalsOverlapping({ start, end: f.addMinutes(start, 30) }, busy)];
}

export function stamp(text) {
  const date = f.parseISO(text);
  return [f.format(date, 'yyyy-MM-dd HH:mm'), f.format(date, 'd MMM yyyy')];
}

export function birthday(bornText, todayText) {
  const [born, today] = [f.parseISO(bornText), f.parseISO(todayText)];
  const years = today.getFullYear() - born.getFullYear();
  const next = f.addYears(born, years) < today ? f.addYears(born, years + 1) : f.addYears(born, years);
  return [f.differenceInYears(today, born), f.differenceInCalendarDays(next, today)];
}

export function byWeek(...texts) {
  const counts = {};
  for (const date of texts.map((text) => f.parseISO(text)).sort(f.compareAsc)) {
    const week = iso(f.startOfISOWeek(date));
    counts[week] = (counts[week] ?? 0) + 1;
  }
  return counts;
}

export const due = (from, days) => iso(f.addBusinessDays(f.parseISO(from), days));

export function form(json, field) {
  const { due, at } = JSON.parse(json);
  return [JSON.stringify({ due: iso(f.parseISO(due)), at: f.parseISO(at) }), f.isValid(f.parseISO(field))];
}

export function database(timestamp, input) {
  return [f.lightFormat(f.parseISO(timestamp), "yyyy-MM-dd'T'HH:mm"), +f.parseISO(input)];
}

export const billing = (start) => [0, 1, 2, 3].map((n) => iso(f.addMonths(f.parseISO(start), n)));
