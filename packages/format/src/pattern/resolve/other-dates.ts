// The fields of a date that many patterns lack: the era with its year, and the day of the year.
import { addDays, dateOfYearDay, dayOfYearRule, eraRule, yearOfEraRule, yearRule } from '@t/core/internal';
import { hasMonthAndDay } from './date.js';
import { check, LENIENT, put, setDate, STRICT, take, takeStart, type Resolution } from './state.js';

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

function resolveDayOfYear(resolution: Resolution): void {
  const { values, style } = resolution;
  if (!values.has(yearRule) || !values.has(dayOfYearRule) || hasMonthAndDay(resolution)) return;
  const date =
    style === LENIENT
      ? addDays(takeStart(resolution), take(resolution, dayOfYearRule) - 1)
      : dateOfYearDay(take(resolution, yearRule), take(resolution, dayOfYearRule));
  setDate(resolution, date);
}

export const DATE_RESOLVERS: Resolution['dates'] = {
  resolve(resolution) {
    resolveYearOfEra(resolution);
    resolveDayOfYear(resolution);
  },
};
