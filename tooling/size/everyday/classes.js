// The ten jobs with the classes of core, local, offset and format alone.
import { DAYS, Duration, HOURS, Instant, MINUTES } from '@t/core';
import { DateTimeFormatter, WeekFields } from '@t/format';
import { DayOfWeek, LocalDate, LocalDateTime, MonthDay, TemporalAdjusters, YearMonth } from '@t/local';
import { OffsetDateTime, ZoneId } from '@t/offset';

/** @import { Jobs } from './jobs.js' */

/** @type {Jobs['calendar']} */
export function calendar(month, locale) {
  const shown = YearMonth.parse(month);
  const start = shown.atDay(1).with(TemporalAdjusters.previousOrSame(WeekFields.of(locale).getFirstDayOfWeek()));
  const days = [...start.datesUntil(start.plusDays(42))];
  return [
    shown.toLocaleString(locale, { month: 'long', year: 'numeric' }),
    days
      .slice(0, 7)
      .map((day) => day.toLocaleString(locale, { weekday: 'long' }))
      .join(),
    days.map((day) => day.getDayOfMonth()).join(),
  ];
}

/** @type {Jobs['ago']} */
export function ago(then, now) {
  const seconds = Duration.between(Instant.parse(now), Instant.parse(then)).toSeconds();
  /** @type {[seconds: number, unit: Intl.RelativeTimeFormatUnit][]} */
  const units = [
    [86400, 'day'],
    [3600, 'hour'],
    [60, 'minute'],
  ];
  const [size, unit] = units.find(([size]) => Math.abs(seconds) >= size) ?? [1, 'second'];
  return new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(Math.trunc(seconds / size), unit);
}

/** @type {Jobs['slot']} */
export function slot(wish, busyFrom, busyTo) {
  const time = Instant.parse(wish).atZone(ZoneId.systemDefault());
  const start = time
    .truncatedTo(HOURS)
    .plusMinutes(Math.round(time.getMinute() / 15) * 15)
    .toInstant();
  const end = start.plusSeconds(1800);
  return [start.toEpochMilli(), start.isBefore(Instant.parse(busyTo)) && Instant.parse(busyFrom).isBefore(end)];
}

/** @type {Jobs['stamp']} */
export function stamp(text) {
  const time = Instant.parse(text).atZone(ZoneId.systemDefault());
  return [
    time.format(DateTimeFormatter.ofPattern('yyyy-MM-dd HH:mm')),
    time.format(DateTimeFormatter.ofPattern('d MMM yyyy', 'en')),
  ];
}

/** @type {Jobs['birthday']} */
export function birthday(bornText, todayText) {
  const [born, today] = [LocalDate.parse(bornText), LocalDate.parse(todayText)];
  const thisYear = MonthDay.from(born).atYear(today.getYear());
  const next = thisYear.isBefore(today) ? MonthDay.from(born).atYear(today.getYear() + 1) : thisYear;
  return [born.until(today).getYears(), today.until(next, DAYS)];
}

/** @type {Jobs['byWeek']} */
export function byWeek(...texts) {
  /** @type {Record<string, number>} */
  const counts = {};
  for (const date of texts.map((text) => LocalDate.parse(text)).sort((a, b) => a.compareTo(b))) {
    const week = date.with(DayOfWeek.MONDAY).toString();
    counts[week] = (counts[week] ?? 0) + 1;
  }
  return counts;
}

/** @type {Jobs['due']} */
export function due(from, days) {
  let date = LocalDate.parse(from);
  while (days > 0) if ((date = date.plusDays(1)).getDayOfWeek().getValue() < 6) days--;
  return date.toString();
}

/** @type {Jobs['form']} */
export function form(json, field) {
  const { due, at } = JSON.parse(json);
  const text = JSON.stringify({ due: LocalDate.parse(due), at: Instant.parse(at) });
  try {
    return [text, !!LocalDate.parse(field)];
  } catch {
    return [text, false];
  }
}

/** @type {Jobs['database']} */
export function database(timestamp, input) {
  const zone = ZoneId.systemDefault();
  const time = OffsetDateTime.parse(timestamp.replace(' ', 'T')).atZoneSameInstant(zone);
  return [
    time.toLocalDateTime().truncatedTo(MINUTES).toString(),
    LocalDateTime.parse(input).atZone(zone).toInstant().toEpochMilli(),
  ];
}

/** @type {Jobs['billing']} */
export const billing = (start) => [0, 1, 2, 3].map((n) => LocalDate.parse(start).plusMonths(n).toString());
