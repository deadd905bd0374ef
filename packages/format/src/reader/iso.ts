// ISO 8601 in extended, basic, week and ordinal form, and the SQL and Exif timestamps that look like it.
import { checkRange, civilOf, dateOfWeek, epochDayOf, ISO_WEEKS, KEY, weeksIn } from '@t/core/internal';
import { LocalDate, MonthDay } from '@t/local';
import { OffsetDate } from '@t/offset';
import { planOf } from './assemble.js';
import type { Request } from './options.js';
import { COUNT, NO_ROLE, rolesOfParts, type Plan } from './plan.js';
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

/** `count` is the week if there is a weekday, and else the day of the year. */
function countedDate(year: number, count: number, weekday?: number): LocalDate {
  if (weekday === undefined) return LocalDate.ofYearDay(year, count);
  const week = checkRange(count, 'the week', 1, weeksIn(ISO_WEEKS, year));
  return new LocalDate(
    KEY,
    dateOfWeek(ISO_WEEKS, epochDayOf(year, 1, 1), week, checkRange(weekday, 'DayOfWeek', 1, 7)),
  );
}

function dateOf([, year, , month, day, week, weekday, dayOfYear]: string[]): LocalDate {
  if (month) return LocalDate.of(+year, +month, +day);
  if (dayOfYear) return countedDate(+year, +dayOfYear);
  return weekday ? countedDate(+year, +week, +weekday) : refuse('incomplete', 'is a week without a day');
}

/** Gives a plan the month and the day of a counted date, whose weekday has the day's place. */
const withCountedDate = ({ roles, make }: Plan): Plan => ({
  roles,
  make(numbers) {
    const { year, month, day } = civilOf(countedDate(numbers[0]!, numbers[COUNT]!, numbers[2])._date);
    return make([year, month, day, ...numbers.slice(3)]);
  },
});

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
  const [, year, , month, , week] = date;
  // A week may run into a year that a plan takes for a Buddhist one.
  if (year.length > 4 || (week && request.isThai)) return { value };
  const ofDate = month ? 'YYYYMMDD' : week ? 'YYYYccD' : 'YYYYccc';
  const ofTime = rolesOfParts([...time, zoneText.replace(/\D/g, '')], `hmsf${NO_ROLE}`);
  const plan = planOf(ofDate + ofTime, { shape: 'YMD' }, clock, {}, homes, request);
  return { value, plan: month ? plan : withCountedDate(plan) };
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
