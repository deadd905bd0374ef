// The ten jobs with the functions.
import * as Duration from '@t/core/fns/duration';
import * as Instant from '@t/core/fns/instant';
import { plusBusinessDays } from '@t/extra/fns/business-days';
import * as HostZone from '@t/extra/fns/host-zone';
import * as Interval from '@t/extra/fns/interval';
import { relativeInHostZone } from '@t/extra/fns/relative';
import { roundInstant } from '@t/extra/fns/rounding';
import * as Timestamp from '@t/extra/fns/timestamp';
import { firstDayOfWeek } from '@t/extra/fns/weeks';
import * as L from '@t/format/fns/layout';
import { MONDAY } from '@t/local/fns/day-of-week';
import * as Dates from '@t/local/fns/local-date';
import * as DateTimes from '@t/local/fns/local-date-time';
import { previousOrSame } from '@t/local/fns/temporal-adjusters';
import * as YearMonth from '@t/local/fns/year-month';

/** @import { Jobs } from './jobs.js' */

/** @type {Jobs['calendar']} */
export function calendar(month, locale) {
  const shown = YearMonth.parse(month);
  const start = previousOrSame(YearMonth.atDay(shown, 1), firstDayOfWeek(locale));
  const days = [...Dates.datesUntil(start, Dates.plusDays(start, 42))];
  return [
    YearMonth.toLocaleString(shown, locale, { month: 'long', year: 'numeric' }),
    days
      .slice(0, 7)
      .map((day) => Dates.toLocaleString(day, locale, { weekday: 'long' }))
      .join(),
    days.map(Dates.getDayOfMonth).join(),
  ];
}

/** @type {Jobs['ago']} */
export const ago = (then, now) => relativeInHostZone(Instant.parse(then), Instant.parse(now), 'en');

/** @type {Jobs['slot']} */
export function slot(wish, busyFrom, busyTo) {
  const start = roundInstant(Instant.parse(wish), Duration.ofMinutes(15));
  const busy = Interval.of(Instant.parse(busyFrom), Instant.parse(busyTo));
  return [Instant.toEpochMilli(start), Interval.overlaps(Interval.of(start, Instant.plusSeconds(start, 1800)), busy)];
}

/** @type {Jobs['stamp']} */
export function stamp(text) {
  const time = HostZone.toLocalDateTime(Instant.parse(text));
  return [
    L.formatLocalDateTime(L.layout`${L.year}-${L.paddedMonth}-${L.paddedDay} ${L.paddedHour}:${L.minute}`, time),
    L.formatLocalDateTime(L.layout`${L.day} ${L.shortMonth} ${L.year}`, time, 'en'),
  ];
}

/** @type {Jobs['birthday']} */
export function birthday(bornText, todayText) {
  const [born, today] = [Dates.parse(bornText), Dates.parse(todayText)];
  const thisYear = Dates.withYear(born, Dates.getYear(today));
  const next = thisYear < today ? Dates.withYear(born, Dates.getYear(today) + 1) : thisYear;
  return [Dates.yearsUntil(born, today), Dates.daysUntil(today, next)];
}

/** @type {Jobs['byWeek']} */
export function byWeek(...texts) {
  /** @type {Record<string, number>} */
  const counts = {};
  for (const date of texts.map(Dates.parse).sort(Dates.compareTo)) {
    const week = Dates.toString(previousOrSame(date, MONDAY));
    counts[week] = (counts[week] ?? 0) + 1;
  }
  return counts;
}

/** @type {Jobs['due']} */
export const due = (from, days) => Dates.toString(plusBusinessDays(Dates.parse(from), days));

/** @type {Jobs['form']} */
export function form(json, field) {
  const { due, at } = JSON.parse(json);
  const text = JSON.stringify({ due: Dates.toString(Dates.parse(due)), at: Instant.toString(Instant.parse(at)) });
  return [text, Dates.tryParse(field) !== undefined];
}

/** @type {Jobs['database']} */
export function database(timestamp, input) {
  const time = HostZone.toLocalDateTime(Timestamp.parseInstant(timestamp));
  return [
    L.formatLocalDateTime(L.layout`${L.year}-${L.paddedMonth}-${L.paddedDay}T${L.paddedHour}:${L.minute}`, time),
    Instant.toEpochMilli(HostZone.toInstant(DateTimes.parse(input))),
  ];
}

/** @type {Jobs['billing']} */
export const billing = (start) => [0, 1, 2, 3].map((n) => Dates.toString(Dates.plusMonths(Dates.parse(start), n)));
