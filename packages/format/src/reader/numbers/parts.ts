// The year, month and day that the numbers of a text are, when taken in one shape such as `DMY`.
import { dayOfWeekOf, daysIn, epochDayOf } from '@t/core/internal';
import * as DayOfWeek from '@t/local/fns/day-of-week';
import * as Month from '@t/local/fns/month';
import { titleCase } from '../../names/month-names.js';
import type { Settings } from '../options.js';
import { Refusal } from '../refusal.js';
import type { Evidence } from '../result.js';
import type { Labelling, Slot } from '../words/labelling.js';
import { isInEra, yearOf } from './years.js';

/** What bears on the numbers of a text, besides its words. */
export interface Context {
  readonly settings: Settings;
  readonly isThai: boolean;
  readonly hasTime: boolean;
  readonly endsInDot: boolean;
  readonly wantsEvidence: boolean;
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

export function partsOf(shape: string, { slots, era, weekday }: Labelling, context: Context): DateParts | Refusal {
  const { settings, isThai } = context;
  const slotOf = (role: string): Slot | undefined => slots.find((_, i) => shape[i] === role);
  const yearSlot = slotOf('Y');
  const monthSlot = slotOf('M');
  const givenYear = monthSlot && settings.year;
  const year = yearSlot ? yearOf(yearSlot, era, settings.baseYear, isThai) : givenYear;
  if (year instanceof Refusal) return year;
  const month = monthSlot?.value;
  const day = slotOf('D')?.value;
  if (month !== undefined && (month < 1 || month > 12))
    return new Refusal('invalid-date', `has month ${month}, which does not exist`);
  if (day !== undefined && (day < 1 || day > daysIn(year ?? 0, month!)))
    return new Refusal('invalid-date', `has day ${day}, which ${describeDate({ year, month })} does not have`);
  if (year !== undefined && !isInEra(era, year, month, day)) return new Refusal('invalid-date', 'lies outside its era');

  if (!weekday) return { shape, year, month, day };
  if (day === undefined) return new Refusal('incomplete', 'has a weekday but no day of the month');
  if (year === undefined) return { shape, month, day, isUnchecked: true };
  const actual = dayOfWeekOf(epochDayOf(year, month!, day));
  return actual === weekday
    ? { shape, year, month, day }
    : new Refusal('conflict', `names ${weekdayName(weekday)}, but that date is a ${weekdayName(actual)}`);
}
