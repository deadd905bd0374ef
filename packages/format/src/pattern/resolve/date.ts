import {
  addDays,
  checkDate,
  dateIn,
  dayOfMonthRule,
  epochDayRule,
  monthOfYearRule,
  nearestDate,
  yearRule,
} from '@t/core/internal';
import { LENIENT, setDate, SMART, take, takeStart, type Resolution } from './state.js';

export const hasMonthAndDay = ({ values }: Resolution): boolean =>
  values.has(monthOfYearRule) && values.has(dayOfMonthRule);

/** A year with a month and day, or what the format's other fields of a date give. */
export function resolveDate(resolution: Resolution): void {
  const { values, style } = resolution;
  // An epoch day is the date, and leaves every other field to the cross-check.
  if (values.has(epochDayRule)) return setDate(resolution, checkDate(values.get(epochDayRule)!));
  resolution.dates?.resolve(resolution);
  if (!values.has(yearRule) || !hasMonthAndDay(resolution)) return;
  if (style === LENIENT)
    return setDate(resolution, addDays(takeStart(resolution, monthOfYearRule), take(resolution, dayOfMonthRule) - 1));
  const makeDate = style === SMART ? nearestDate : dateIn;
  setDate(
    resolution,
    makeDate(take(resolution, yearRule), take(resolution, monthOfYearRule), take(resolution, dayOfMonthRule)),
  );
}
