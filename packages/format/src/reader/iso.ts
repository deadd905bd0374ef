// ISO 8601 in extended, basic, week and ordinal form, and the SQL and Exif timestamps that look like it.
import { checkRange, dateOfWeek, epochDayOf, ISO_WEEKS, weeksIn } from '@t/core/internal';
import { LocalDate, MonthDay } from '@t/local';
import { atClock, clockOf } from './clock.js';
import type { Value } from './reading.js';
import { refuse } from './refusal.js';
import { takeZone } from './zone.js';

const DATE = /^([+-]\d{4,9}(?=-)|\d{4})(?:([-:]?)(\d\d)\2(\d\d)|-?W(\d\d)(?:-?(\d))?|-?(\d{3})(?!\d))/i;
const TIME = /^(?:T|[ _]?(?=\d\d:?\d))(\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?(?![\d:.])/i;

function dateOf([, year, , month, day, week, weekday, dayOfYear]: string[]): LocalDate {
  if (month) return LocalDate.of(+year, +month, +day);
  if (dayOfYear) return LocalDate.ofYearDay(+year, +dayOfYear);
  if (!weekday) refuse('incomplete', 'is a week without a day');
  return new LocalDate(
    dateOfWeek(
      ISO_WEEKS,
      epochDayOf(+year, 1, 1),
      checkRange(+week, 'the week', 1, weeksIn(ISO_WEEKS, +year)),
      checkRange(+weekday, 'DayOfWeek', 1, 7),
    ),
  );
}

/** Undefined for any other form. */
export function readIso(text: string): Value | undefined {
  const date = DATE.exec(text);
  if (!date) return /^--\d\d-?\d\d$/.test(text) ? MonthDay.of(+text.slice(2, 4), +text.slice(-2)) : undefined;
  const after = text.slice(date[0].length);
  if (!after) return dateOf(date);
  if (/^(Z|[+-]\d\d:\d\d)$/.test(after))
    refuse('incomplete', 'has an offset but no time: read it with OffsetDate.parse');
  // Only a date without separators runs straight into its time.
  const time = date[2] && /^\d/.test(after) ? null : TIME.exec(after);
  if (!time) return undefined;
  const [placing, rest] = takeZone(after.slice(time[0].length));
  return rest ? undefined : atClock(dateOf(date), clockOf(time.slice(1), placing));
}
