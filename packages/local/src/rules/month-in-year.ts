// A month's place in any year, without the calendar's arithmetic, which `Month` would otherwise have to ship.
import { checkBoolean, checkMonth } from '@t/core/internal';

/** Month 13 starts after the year's last day. */
export const firstDayOf = (month: number, leapYear: boolean): number => {
  // Were February 30 days long, twelve months would share 367 days evenly.
  const februaryLacks = checkBoolean(leapYear) ? 1 : 2;
  return Math.floor((367 * month - 350) / 12) - (month > 2 ? februaryLacks : 0);
};

export const monthLength = (month: number, leapYear: boolean): number =>
  firstDayOf(month + 1, leapYear) - firstDayOf(month, leapYear);

/** A day that the month has in no year becomes its last. */
export const nearestDayIn = (month: number, day: number): number => Math.min(day, monthLength(checkMonth(month), true));
