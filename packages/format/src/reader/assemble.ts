// Makes the value of a date's parts and a time.
import { checkYear, epochDayOf, KEY } from '@t/core/internal';
import { LocalDate, MonthDay, Year, YearMonth } from '@t/local';
import { checkParts, type DateParts } from './numbers/parts.js';
import { yearOf } from './numbers/years.js';
import type { Request } from './options.js';
import type { Plan } from './plan.js';
import { NOT_A_DATE, Refusal, refuse } from './refusal.js';
import type { Value } from './result.js';
import { atClock, clockOf, FRACTION_DIGITS, type Clock } from './time/clock.js';
import { settled, type Homes } from './time/placing.js';
import { NO_ZONE } from './time/zone-text.js';
import { Kind } from './words/kinds.js';
import type { Labelling } from './words/labelling.js';

/** What the words of a text say, besides its month. */
export type Words = Partial<Pick<Labelling, 'weekday' | 'era' | 'dayPart'>>;

/** The parts have been checked. */
export function assemble(
  { year, month, day }: DateParts,
  written: Clock | undefined,
  { dayPart }: Words,
  homes: Homes,
): Value {
  const date = year !== undefined && day !== undefined ? epochDayOf(checkYear(year), month!, day) : undefined;
  // Without a clock, the part of the day is noon or midnight.
  const clock = written ?? (dayPart && clockOf([`${dayPart.value}`], NO_ZONE));
  if (clock) {
    if (year === undefined && day) refuse('incomplete', 'has a time but no year: set year');
    if (!day && (year ?? month) !== undefined) refuse('incomplete', 'has a time but only part of a date');
    return atClock(date, clock, homes, dayPart);
  }
  if (date !== undefined) return new LocalDate(KEY, date);
  if (year !== undefined) return month ? YearMonth.of(year, month) : Year.of(year);
  if (day) return MonthDay.of(month!, day);
  throw month ? new Refusal('incomplete', 'has a month but no year or day') : NOT_A_DATE;
}

/** Does as `assemble` did, with other numbers for those that are written in digits. */
export function planOf(
  found: string,
  parts: DateParts,
  clock: Clock | undefined,
  words: Words,
  homes: Homes,
  request: Request,
): Plan {
  const roles = request.compactRoles ? found.replace(/^Y+M+D*/, request.compactRoles) : found;
  const digitsOf = (role: string): number => roles.split(role).length - 1;
  const yearDigits = digitsOf('Y');
  const fractionDigits = digitsOf('f');
  const isTooFine = fractionDigits > FRACTION_DIGITS;
  const nanosPerUnit = 10 ** (FRACTION_DIGITS - fractionDigits);
  const zone = clock ? settled(clock.zone, homes) : NO_ZONE;
  if (isTooFine) request.pinned += 'f';
  const hadRival = request.nearMisses.some(
    ([{ shape, month }, { era, dayPart }]) =>
      shape !== parts.shape || month !== parts.month || era !== words.era || dayPart !== words.dayPart,
  );
  if (hadRival) request.pinned += 'YMD';
  // Before `noon`, only a 12 is the hour.
  if (words.dayPart?.kind === Kind.Moment) request.pinned += clock ? 'h' : 'YMD';
  return {
    roles,
    // The places are those of `ROLES`. An array pattern would be slower, since it iterates.
    make({ 0: writtenYear, 1: month = parts.month, 2: day = parts.day, 3: hour, 4: minute, 5: second, 6: fraction }) {
      const year = writtenYear === undefined ? parts.year : yearOf(writtenYear, yearDigits, words.era, request);
      const date = year instanceof Refusal ? year : checkParts({ shape: parts.shape, year, month, day }, words);
      if (date instanceof Refusal) return date;
      const time = clock && {
        hour: hour!,
        minute: minute ?? clock.minute,
        second: second ?? 0,
        nano: fraction === undefined || isTooFine ? clock.nano : fraction * nanosPerUnit,
        zone,
      };
      return assemble(date, time, words, homes);
    },
  };
}
