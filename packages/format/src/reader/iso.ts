// ISO 8601 in extended, basic, week and ordinal form, and the SQL and Exif timestamps that look like it.
import { checkRange, dateOfWeek, epochDayOf, ISO_WEEKS, KEY, weeksIn } from '@t/core/internal';
import { LocalDate, MonthDay } from '@t/local';
import type { Settings } from './options.js';
import { refuse } from './refusal.js';
import type { Value } from './result.js';
import { atClock, clockOf, refuseRange } from './time/clock.js';
import { takeZone } from './time/zone-text.js';

const DATE = /^([+-]\d{4,9}(?=-)|\d{4})(?:([-:]?)(\d\d)\2(\d\d)|-?W(\d\d)(?:-?(\d))?|-?(\d{3})(?!\d))/i;
const TIME = /^(?:T|[ _]?(?=\d\d:?\d))(\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?(?![\d:.])/i;
/** As in the names of files, which cannot hold a colon, and in Db2. */
const TIME_WITHOUT_COLONS = /^[T _-](\d\d)([.-]?)(\d\d)\2(\d\d)(?:\.(\d+))?(?=$|Z)/i;

function dateOf([, year, , month, day, week, weekday, dayOfYear]: string[]): LocalDate {
  if (month) return LocalDate.of(+year, +month, +day);
  if (dayOfYear) return LocalDate.ofYearDay(+year, +dayOfYear);
  if (!weekday) refuse('incomplete', 'is a week without a day');
  return new LocalDate(
    KEY,
    dateOfWeek(
      ISO_WEEKS,
      epochDayOf(+year, 1, 1),
      checkRange(+week, 'the week', 1, weeksIn(ISO_WEEKS, +year)),
      checkRange(+weekday, 'DayOfWeek', 1, 7),
    ),
  );
}

function timeIn(after: string): [length: number, parts: string[]] | undefined {
  const plain = TIME_WITHOUT_COLONS.exec(after);
  if (plain) return [plain[0].length, [plain[1], ...plain.slice(3)]];
  const time = TIME.exec(after);
  return time ? [time[0].length, time.slice(1)] : undefined;
}

/** Undefined for any other form. */
export function readIso(text: string, { year, languages }: Settings): Value | undefined {
  if (/^--\d\d-?\d\d$/.test(text)) {
    const [month, day] = [+text.slice(2, 4), +text.slice(-2)];
    return year === undefined ? MonthDay.of(month, day) : LocalDate.of(year, month, day);
  }
  const date = DATE.exec(text);
  if (!date) return undefined;
  const after = text.slice(date[0].length);
  if (!after) return dateOf(date);
  if (/^ ?(Z|[+-]\d\d:\d\d)$/.test(after))
    refuse('incomplete', 'has an offset but no time: read it with OffsetDate.parse');
  // Only a date without separators runs straight into its time.
  const time = date[2] && /^\d/.test(after) ? undefined : timeIn(after);
  if (!time) return undefined;
  const [length, parts] = time;
  if (after[0] === ' ') refuseRange(parts, after.slice(length));
  const [zone, rest] = takeZone(after.slice(length));
  return rest ? undefined : atClock(dateOf(date), clockOf(parts, zone), () => languages.tags.slice(0, 1));
}
