import {
  addDays,
  checkDate,
  dateIn,
  dateOfYearDay,
  dayOfMonthRule,
  dayOfYearRule,
  epochDayRule,
  eraRule,
  monthOfYearRule,
  nearestDate,
  yearOfEraRule,
  yearRule,
} from '@t/core/internal';
import { check, LENIENT, put, setDate, SMART, STRICT, take, takeStart, type Resolution } from './state.js';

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
  const inMonth = values.has(monthOfYearRule) && values.has(dayOfMonthRule);
  if (!values.has(yearRule) || !(inMonth || values.has(dayOfYearRule))) return;
  if (style === LENIENT) {
    const start = takeStart(resolution, inMonth ? monthOfYearRule : undefined);
    return setDate(resolution, addDays(start, take(resolution, inMonth ? dayOfMonthRule : dayOfYearRule) - 1));
  }
  const year = take(resolution, yearRule);
  if (!inMonth) return setDate(resolution, dateOfYearDay(year, take(resolution, dayOfYearRule)));
  const makeDate = style === SMART ? nearestDate : dateIn;
  setDate(resolution, makeDate(year, take(resolution, monthOfYearRule), take(resolution, dayOfMonthRule)));
}
