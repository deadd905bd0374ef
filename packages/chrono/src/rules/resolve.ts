// Turns parsed `ChronoField`s into a date, in the JDK's order. Each function gives undefined where the fields are too few.
import {
  ALIGNED_DAY_OF_WEEK_IN_MONTH,
  ALIGNED_DAY_OF_WEEK_IN_YEAR,
  ALIGNED_WEEK_OF_MONTH,
  ALIGNED_WEEK_OF_YEAR,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  ERA,
  MONTH_OF_YEAR,
  PROLEPTIC_MONTH,
  YEAR,
  YEAR_OF_ERA,
  type TemporalField,
} from '@t/core';
import { DateTimeException, dayOfWeekOf, floorMod, unsupported } from '@t/core/internal';
import { checkYearIn, dateIn, dayOfYearFrom, monthAround, nearestDateIn } from './days.js';
import { fieldIn } from './fields.js';
import type { ParsedValues } from './parsed-values.js';

export function splitProlepticMonth(values: ParsedValues): void {
  if (!values.holds(PROLEPTIC_MONTH)) return;
  const months = values.take(PROLEPTIC_MONTH);
  values.add(MONTH_OF_YEAR, floorMod(months, 12) + 1);
  values.add(YEAR, checkYearIn(values.calendar, Math.floor(months / 12)));
}

/** Replaces the era and its year with the proleptic year. Without an era, the strict style leaves it for the cross-check. */
export function joinEraAndYear(values: ParsedValues): void {
  const { calendar } = values;
  if (values.holds(ERA)) values.peek(ERA);
  if (!values.holds(YEAR_OF_ERA)) return;
  if (values.isStrict && !values.holds(ERA) && !values.holds(YEAR)) return void values.peek(YEAR_OF_ERA);
  const implied = values.holds(YEAR)
    ? calendar._eraAt(calendar._startOf(values.peek(YEAR), 1))
    : calendar.eras().at(-1)!;
  const era = values.holds(ERA) ? calendar.eraOf(values.take(ERA)) : implied;
  values.add(YEAR, calendar.prolepticYear(era, values.take(YEAR_OF_ERA)));
}

/** The first day of a month of `year`, or of the year itself if `month` is left out. */
const takeStart = (values: ParsedValues, year: number, month?: TemporalField): number =>
  nearestDateIn(values.calendar, year, month ? values.take(month) : 1, 1);

export function takeMonthAndDay(values: ParsedValues, year: number): number {
  if (values.isLenient) return takeStart(values, year, MONTH_OF_YEAR) + values.take(DAY_OF_MONTH) - 1;
  const makeDate = values.isStrict ? dateIn : nearestDateIn;
  return makeDate(values.calendar, year, values.take(MONTH_OF_YEAR), values.take(DAY_OF_MONTH));
}

function takeDayOfYear(values: ParsedValues): number {
  const start = takeStart(values, values.take(YEAR, false));
  const day = values.take(DAY_OF_YEAR);
  return values.isLenient ? start + day - 1 : dayOfYearFrom(values.calendar, start, day);
}

/** Refuses, in the strict style, a date that a week has carried out of its month or year. */
export function keepWithin(
  values: ParsedValues,
  date: number,
  [start, end]: [number, number],
  week: TemporalField,
): number {
  if (!values.isStrict || (date >= start && date < end)) return date;
  throw new DateTimeException(`${week} leads to a day outside its month or year`);
}

/** The days of the month, or without `month` of the year, that the fields give. */
export function takeSpan(values: ParsedValues, month?: TemporalField): [start: number, end: number] {
  const year = values.take(YEAR, false);
  const start = takeStart(values, year, month);
  return month ? monthAround(values.calendar, start) : [start, values.calendar._startOf(year, 13)];
}

/** A week counted from the first of a month or year, and a day counted within that week or named. */
function takeAligned(
  values: ParsedValues,
  week: TemporalField,
  alignedDay: TemporalField,
  month?: TemporalField,
): number | undefined {
  const day = values.holds(alignedDay) ? alignedDay : DAY_OF_WEEK;
  if (!values.holds(week, day, month ?? YEAR)) return undefined;
  if (!values.isLenient && fieldIn(values.calendar, week) === null) unsupported('field', week);
  const span = takeSpan(values, month);
  const weekStart = span[0] + (values.take(week) - 1) * 7;
  const days = values.take(day) - 1;
  const toWeekday = Math.floor(days / 7) * 7 + floorMod(days + 1 - dayOfWeekOf(weekStart), 7);
  return keepWithin(values, weekStart + (day === alignedDay ? days : toWeekday), span, week);
}

export function resolveInYear(values: ParsedValues): number | undefined {
  if (!values.holds(YEAR)) return undefined;
  if (values.holds(MONTH_OF_YEAR, DAY_OF_MONTH)) return takeMonthAndDay(values, values.take(YEAR, false));
  const inMonth = takeAligned(values, ALIGNED_WEEK_OF_MONTH, ALIGNED_DAY_OF_WEEK_IN_MONTH, MONTH_OF_YEAR);
  if (inMonth !== undefined) return inMonth;
  if (values.holds(DAY_OF_YEAR)) return takeDayOfYear(values);
  return takeAligned(values, ALIGNED_WEEK_OF_YEAR, ALIGNED_DAY_OF_WEEK_IN_YEAR);
}
