import {
  addDays,
  addMonths,
  checkDate,
  dateIn,
  dateOfYearDay,
  dayOfMonthRule,
  dayOfYearRule,
  epochDayOf,
  epochDayRule,
  eraRule,
  monthOfYearRule,
  nearestDate,
  yearOfEraRule,
  yearRule,
} from '@t/core/internal';
import { check, LENIENT, put, setDate, SMART, STRICT, take, type Resolution } from './resolution.js';

function resolveYearOfEra(resolution: Resolution): void {
  const { values, style } = resolution;
  const year = values.get(yearRule);
  if (values.has(eraRule)) check(eraRule, values.get(eraRule)!);
  if (!values.has(yearOfEraRule)) return;
  // The strict style assumes no era, and leaves the field for the cross-check.
  if (style === STRICT && year === undefined && !values.has(eraRule))
    return void check(yearOfEraRule, values.get(yearOfEraRule)!);
  const isCommonEra = values.has(eraRule) ? take(resolution, eraRule) : (year ?? 1) > 0;
  const yearOfEra = take(resolution, yearOfEraRule);
  put(resolution, yearRule, isCommonEra ? yearOfEra : 1 - yearOfEra);
}

/** A year with a month and day, or with a day of the year. */
export function resolveDate(resolution: Resolution): void {
  const { values, style } = resolution;
  // An epoch day is the date, and leaves every other field to the cross-check.
  if (values.has(epochDayRule)) return setDate(resolution, checkDate(values.get(epochDayRule)!));
  resolveYearOfEra(resolution);
  if (!values.has(yearRule)) return;
  if (values.has(monthOfYearRule) && values.has(dayOfMonthRule)) {
    const year = take(resolution, yearRule, STRICT);
    const month = take(resolution, monthOfYearRule);
    const day = take(resolution, dayOfMonthRule);
    setDate(
      resolution,
      style === LENIENT
        ? addDays(addMonths(epochDayOf(year, 1, 1), month - 1), day - 1)
        : (style === SMART ? nearestDate : dateIn)(year, month, day),
    );
  } else if (values.has(dayOfYearRule)) {
    const year = take(resolution, yearRule, STRICT);
    const day = take(resolution, dayOfYearRule);
    setDate(resolution, style === LENIENT ? addDays(epochDayOf(year, 1, 0), day) : dateOfYearDay(year, day));
  }
}
