// The year, month and day that the numbers of a text are, when taken in one shape such as `DMY`.
import { dateExists, dayOfWeekOf, epochDayOf } from '@t/core/internal';
import * as DayOfWeek from '@t/local/fns/day-of-week';
import * as Month from '@t/local/fns/month';
import { titleCase } from '../../names/month-names.js';
import type { Request } from '../options.js';
import { Refusal } from '../refusal.js';
import type { Evidence } from '../result.js';
import type { Labelling, Slot } from '../words/labelling.js';
import { isInEra, yearOf } from './years.js';

/** What bears on the numbers of a text, besides its words. */
export interface Context {
  readonly request: Request;
  readonly hasTime: boolean;
  readonly endsInDot: boolean;
  /** Whether two numbers with a dot or a hyphen between are all of it, or lead to the time. */
  readonly isPair: boolean;
}

export interface DateParts {
  readonly shape: string;
  readonly year?: number;
  readonly month?: number;
  readonly day?: number;
  /** Whether it has a weekday, but no year to check that against. */
  readonly isUnchecked?: boolean;
  evidence?: Evidence;
}

const monthName = (month: number): string => titleCase(Month.name(Month.of(month)));
const weekdayName = (day: number): string => titleCase(DayOfWeek.name(DayOfWeek.of(day)));

export const describeDate = ({ year, month, day }: Partial<DateParts>): string =>
  [day, monthName(month!), year].filter((part) => part !== undefined).join(' ');

/** The parts, if they make a date that agrees with its words. */
export function checkParts(
  parts: DateParts,
  { era, weekday }: Partial<Pick<Labelling, 'era' | 'weekday'>>,
): DateParts | Refusal {
  const { year, month, day } = parts;
  if (month !== undefined && (month < 1 || month > 12))
    return new Refusal('invalid-date', `has month ${month}, which does not exist`);
  if (day !== undefined && !dateExists(year ?? 0, month!, day))
    return new Refusal('invalid-date', `has day ${day}, which ${describeDate({ year, month })} does not have`);
  if (year !== undefined && !isInEra(era, year, month, day)) return new Refusal('invalid-date', 'lies outside its era');

  if (!weekday) return parts;
  if (day === undefined) return new Refusal('incomplete', 'has a weekday but no day of the month');
  if (year === undefined) return { ...parts, isUnchecked: true };
  const actual = dayOfWeekOf(epochDayOf(year, month!, day));
  return actual === weekday
    ? parts
    : new Refusal('conflict', `names ${weekdayName(weekday)}, but that date is a ${weekdayName(actual)}`);
}

export function partsOf(shape: string, labelling: Labelling, request: Request): DateParts | Refusal {
  const slotOf = (role: string): Slot | undefined => labelling.slots[shape.indexOf(role)];
  const yearSlot = slotOf('Y');
  const month = slotOf('M')?.value;
  const day = slotOf('D')?.value;
  const givenYear = month === undefined ? undefined : request.settings.year;
  const year = yearSlot ? yearOf(yearSlot.value, yearSlot.digits, labelling.era, request) : givenYear;
  if (year instanceof Refusal) return year;
  const parts = { shape, year, month, day };
  const result = checkParts(parts, labelling);
  if (result instanceof Refusal && day && day <= 31 && month! <= 12) request.nearMisses.push([parts, labelling]);
  return result;
}
