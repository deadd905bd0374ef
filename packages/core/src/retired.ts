// Internal names that only released packages use. They stay, so that core can be upgraded alone.
import { asDate } from './arithmetic/calendar.js';
import type { PlainPeriod } from './arithmetic/plain-values.js';
import { asTime } from './arithmetic/time-of-day.js';
import { printDateTime, printOffset } from './iso/print.js';

export { checkPeriod } from './arithmetic/amounts.js';
export { countSpan } from './arithmetic/day-time.js';
export { scanFraction } from './iso/cursor.js';

export function printQuickly(date: number, time: number, offset: number): string | undefined {
  return printDateTime({ date: asDate(date), time: asTime(time) }) + printOffset(offset);
}

/** A caller adds a period to the local time, so an object that may have hours is not one. */
export const isPeriod = (amount: unknown): amount is PlainPeriod =>
  Object.keys(Object(amount)).join() === 'years,months,days';
