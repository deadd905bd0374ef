import type { PlainLocalDate, PlainPeriod } from '@t/core';
import {
  addMonths,
  asDate,
  compare,
  IllegalArgumentException,
  printDate,
  printPeriod,
  prolepticMonthOf,
} from '@t/core/internal';

/** The dates from `start` up to but not including `end`. The three are known to be valid. */
export const stepDates = <T>(
  make: (date: PlainLocalDate) => T,
  start: PlainLocalDate,
  end: PlainLocalDate,
  step: PlainPeriod = { years: 0, months: 0, days: 1 },
): Iterable<T> => {
  const months = step.years * 12 + step.months;
  const sign = Math.sign(months || step.days);
  if (!sign || months * step.days < 0)
    throw new IllegalArgumentException(`The step ${printPeriod(step)} must go one way`);
  if (compare(end, start) === -sign)
    throw new IllegalArgumentException(
      `${printDate(end)} is not reached from ${printDate(start)} in steps of ${printPeriod(step)}`,
    );
  const monthsToEnd = Math.abs(prolepticMonthOf(end) - prolepticMonthOf(start));
  return {
    *[Symbol.iterator]() {
      // Stopping at the end's month keeps the last step within the range of years.
      for (let n = 0; Math.abs(n * months) <= monthsToEnd; n++) {
        const date = addMonths(start, n * months) + n * step.days;
        if (compare(end, date) !== sign) return;
        yield make(asDate(date));
      }
    },
  };
};
