// Where the months of Umm al-Qura start. They follow the moon over Mecca, so no formula gives them.
import type { CivilDate } from '@t/core/internal';
import { LONG_MONTHS } from './hijrah-months.generated.js';

export const FIRST_YEAR = 1300;
export const LAST_YEAR = 1600;
/** 1882-11-12 */
const FIRST_DAY = -31_826;
const DAYS_PER_LUNATION = 29.530_59;
const MONTH_COUNT = (LAST_YEAR - FIRST_YEAR + 1) * 12;

let starts: number[] | undefined;

/** The first day of each month, and the day after the last. */
function monthStarts(): number[] {
  const days = [FIRST_DAY];
  for (const year of LONG_MONTHS.match(/.../g)!)
    for (const isLong of parseInt(year, 16).toString(2).padStart(12, '0'))
      days.push(days.at(-1)! + 29 + Number(isLong));
  return days;
}

export const startOfMonth = (year: number, month: number): number =>
  (starts ??= monthStarts())[(year - FIRST_YEAR) * 12 + month - 1];

/** For a day within the table. */
export function hijrahOf(date: number): CivilDate {
  // The table strays from the average month by a few days at most, so the estimate is out by no more than one month.
  let months = Math.min(Math.floor((date - FIRST_DAY) / DAYS_PER_LUNATION) + 1, MONTH_COUNT - 1);
  while (startOfMonth(FIRST_YEAR, months + 1) > date) months--;
  return {
    year: FIRST_YEAR + Math.floor(months / 12),
    month: (months % 12) + 1,
    day: date - startOfMonth(FIRST_YEAR, months + 1) + 1,
  };
}
