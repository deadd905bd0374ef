/**
 * Days that are neither in the weekend nor holidays. A call takes time by the number of holidays, and not of days.
 *
 * @module
 */
import type { Long, PlainLocalDate } from '@t/core';
import { checkAmount, checkDate, compare, floorMod, IllegalArgumentException } from '@t/core/internal';
import type { PlainDayOfWeek } from '@t/local';
import * as DayOfWeek from '@t/local/fns/day-of-week';
import { checkOptions, lastingListOf } from '../rules/arguments.js';

export interface BusinessCalendar<Day = PlainDayOfWeek, Date = PlainLocalDate> {
  /** Saturday and Sunday unless given. */
  readonly weekend?: readonly Day[] | ReadonlySet<Day>;
  /** In any order. They may repeat, and fall in the weekend. */
  readonly holidays?: readonly Date[] | ReadonlySet<Date>;
}

/** 1970-01-01 was a Thursday, so weeks are counted from that day. */
const WEEK = [4, 5, 6, 7, 1, 2, 3];

/** Working days, which are those outside the weekend, are numbered in a row. Then adding and counting are sums. */
const numbering = (calendar: BusinessCalendar = {}) => {
  const { weekend = [6, 7], holidays = [] } = checkOptions(calendar);
  const free: number[] = lastingListOf<number>(weekend).map(DayOfWeek.of);
  // The place in the week of each working day.
  const places = WEEK.flatMap((day, place) => (free.includes(day) ? [] : place));
  if (!places.length) throw new IllegalArgumentException('The weekend must leave a day to work');

  /** A working day's number. A day of the weekend has that of the next working day. */
  const numberOf = (date: number): number =>
    Math.floor(date / 7) * places.length + places.filter((place) => place < floorMod(date, 7)).length;
  const dateOf = (number: number): number =>
    Math.floor(number / places.length) * 7 + places[floorMod(number, places.length)];
  const lost = [...new Set(lastingListOf(holidays).map(checkDate))].filter((date) => dateOf(numberOf(date)) === date);
  return { numberOf, dateOf, lost: lost.map(numberOf) };
};

/** The business days from `start` up to but not including `end`. If `end` is earlier, minus those from it up to `start`. */
export const businessDaysUntil = (start: PlainLocalDate, end: PlainLocalDate, calendar?: BusinessCalendar): number =>
  countBetween(checkDate(start), checkDate(end), calendar);

const countBetween = (start: number, end: number, calendar?: BusinessCalendar): number => {
  const { numberOf, lost } = numbering(calendar);
  const countTo = (number: number): number => number - lost.filter((holiday) => holiday < number).length;
  return countTo(numberOf(end)) - countTo(numberOf(start));
};

/** Whether a date is neither in the weekend nor a holiday. The weekend is Saturday and Sunday unless given. */
export const isBusinessDay = (date: PlainLocalDate, calendar?: BusinessCalendar): boolean =>
  countBetween(checkDate(date), checkDate(date) + 1, calendar) === 1;

/**
 * The nth business day after a date, or before it for a negative count. The date itself is never counted, so one day
 * after a Saturday is Monday, and zero days leave any date as it is.
 */
export const plusBusinessDays = (date: PlainLocalDate, days: Long, calendar?: BusinessCalendar): PlainLocalDate => {
  const { numberOf, dateOf, lost } = numbering(calendar);
  const [from, count] = [checkDate(date), checkAmount(days)];
  if (!count) return from;
  const sign = Math.sign(count);
  const origin = count > 0 ? numberOf(from + 1) - 1 : numberOf(from);
  let distance = count * sign;
  // Each holiday on the way, nearest first, moves the goal one working day further.
  for (const away of lost.map((holiday) => (holiday - origin) * sign).sort(compare))
    if (away > 0 && away <= distance) distance++;
  return checkDate(dateOf(origin + distance * sign));
};

/** The nth business day before a date. The date itself is never counted, so one day before a Sunday is Friday. */
export const minusBusinessDays = (date: PlainLocalDate, days: Long, calendar?: BusinessCalendar): PlainLocalDate =>
  plusBusinessDays(date, -checkAmount(days), calendar);
