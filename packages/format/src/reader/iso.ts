// ISO 8601 in extended, basic, week and ordinal form, and the SQL and Exif timestamps that look like it.
import { checkRange, dateOfWeek, epochDayOf, ISO_WEEKS, KEY, weeksIn } from '@t/core/internal';
import { LocalDate, MonthDay } from '@t/local';
import { OffsetDate } from '@t/offset';
import { planOf } from './assemble.js';
import type { Request } from './options.js';
import { NO_ROLE, rolesOfParts } from './plan.js';
import { refuse } from './refusal.js';
import type { Reading } from './result.js';
import { atClock, clockOf, type Clock } from './time/clock.js';
import { isRealOffset, refuseRange } from './time/ranges.js';
import { takeZone } from './time/zone-text.js';

const DATE = /^([+-]\d{4,9}(?=-)|\d{4})(?:([-:]?)(\d\d)\2(\d\d)|-?W(\d\d)(?:-?(\d))?|-?(\d{3})(?!\d))/i;
/** Logs may run the seconds straight into their milliseconds. */
const TIME = /^(?:T|[ _]?(?=\d\d:?\d))(\d\d)(?::?(\d\d)(?::?(\d\d)(?:(?:[.,]|(?=\d{3}))(\d+))?)?)?(?![\d:.])/i;
/** As in the names of files, which cannot hold a colon, and in Db2. */
const TIME_WITHOUT_COLONS = /^[T _-](\d\d)([.-]?)(\d\d)\2(\d\d)(?:\.(\d+))?(?=$|Z)/i;

const OFFSET_ALONE = /^( ?)(?:Z|(\+|-)(\d\d):(\d\d))$/;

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

function readingOf(date: string[], request: Request, time: string[] = [], clock?: Clock, zoneText = ''): Reading {
  const homes = (): readonly string[] => request.settings.languages.tags.slice(0, 1);
  const day = dateOf(date);
  const value = clock ? atClock(day._date, clock, homes) : day;
  // Weeks, days of the year and years with a sign are left to the search.
  if (!date[3] || date[1].length > 4) return { value };
  const roles = `YYYYMMDD${rolesOfParts([...time, zoneText.replace(/\D/g, '')], `hmsf${NO_ROLE}`)}`;
  return { value, plan: planOf(roles, { shape: 'YMD' }, clock, {}, homes, request) };
}

/** Undefined for any other form. */
export function readIso(text: string, request: Request): Reading | undefined {
  if (/^--\d\d-?\d\d$/.test(text)) {
    const { year } = request.settings;
    const [month, day] = [+text.slice(2, 4), +text.slice(-2)];
    return { value: year === undefined ? MonthDay.of(month, day) : LocalDate.of(year, month, day) };
  }
  const date = DATE.exec(text);
  if (!date) return undefined;
  const after = text.slice(date[0].length);
  if (!after) return readingOf(date, request);
  const [offset, space, sign, hours, minutes] = OFFSET_ALONE.exec(after) ?? [];
  // After a space or a hyphen, it may be meant as a time.
  if (space || (sign === '-' && !isRealOffset(+hours, +minutes))) refuse('incomplete', 'has an offset but no time');
  if (offset) return { value: OffsetDate.parse(dateOf(date) + offset) };
  // Only a date without separators runs straight into its time.
  const time = date[2] && /^\d/.test(after) ? undefined : timeIn(after);
  if (!time) return undefined;
  const [length, parts] = time;
  const zoneText = after.slice(length);
  if (after[0] === ' ') refuseRange(parts, zoneText, request);
  const [zone, rest] = takeZone(zoneText);
  return rest ? undefined : readingOf(date, request, parts, clockOf(parts, zone), zoneText);
}
