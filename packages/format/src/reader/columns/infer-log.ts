// Tells a log of `17/06/09`, `17/06/10` and so on from dates that have the year last.
import type { LocalDate } from '@t/local';
import { tryReadLocalDate } from '../calls.js';
import type { Order, SettingsFor } from '../options.js';

/** Enough different dates to judge by. */
export const MAX_LOG_DATES = 1000;
/** Fewer may well be one day in several years. */
const MIN_ROWS = 10;
/** A step of a day is one of a year if the year is last. A step of a month is the same either way. */
const MIN_STEP_RATIO = 4;

const countOf = (dates: readonly LocalDate[], field: (date: LocalDate) => number): number =>
  new Set(dates.map(field)).size;

const stepsOf = (dates: readonly LocalDate[]): number[] =>
  dates.slice(1).map((date, i) => Math.abs(date.toEpochDay() - dates[i].toEpochDay()));

const boundsMonth = (date: LocalDate): boolean => [1, date.lengthOfMonth()].includes(date.getDayOfMonth());

/** Whether the last number runs through days while the first hardly moves. `texts` are the different dates, in their order. */
export function isYearFirstLog(texts: readonly string[], rows: number, settingsWith: SettingsFor): boolean {
  if (rows < MIN_ROWS) return false;
  const [yearFirst, dayFirst] = (['YMD', 'DMY'] as Order[]).map((order) => {
    const settings = settingsWith({ order, offsets: true });
    return texts.flatMap((text) => tryReadLocalDate(text, settings) ?? []);
  });
  // Accounts have a row for each year's end or start.
  if (yearFirst.length !== dayFirst.length || dayFirst.every(boundsMonth)) return false;
  const years = countOf(yearFirst, (date) => date.getYear());
  const days = countOf(yearFirst, (date) => date.getDayOfMonth());
  const dayFirstSteps = stepsOf(dayFirst);
  const shorter = stepsOf(yearFirst).filter((step, i) => step * MIN_STEP_RATIO < dayFirstSteps[i]);
  return years * 2 <= days && shorter.length * 2 > dayFirstSteps.length;
}
