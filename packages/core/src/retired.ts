// Internal names that only released packages use. They stay, so that core can be upgraded alone.
import { asDate } from './arithmetic/calendar.js';
import type { PlainLocalTime } from './arithmetic/plain-values.js';
import { asTime, placeOf } from './arithmetic/time-of-day.js';
import { checkRange } from './checks/arguments.js';
import { printDateTime, printOffset } from './iso/print.js';

export { isPeriod } from './arithmetic/amount-parts.js';
export { checkPeriod } from './arithmetic/amounts.js';
export { countSpan } from './arithmetic/day-time.js';
export { digitAt, scanFraction } from './iso/cursor.js';
export { pairAt, quickTime } from './iso/parse-quickly.js';

export function printQuickly(date: number, time: number, offset: number): string | undefined {
  return printDateTime({ date: asDate(date), time: asTime(time) }) + printOffset(offset);
}

export const withPlace = (
  time: number,
  unitNanos: number,
  count: number,
  value: number,
  label: string,
): PlainLocalTime =>
  asTime(time + (checkRange(value, label, 0, count - 1) - placeOf(time, unitNanos, count)) * unitNanos);
