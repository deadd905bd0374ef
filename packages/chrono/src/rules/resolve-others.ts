// Resolves the parsed fields of a date that are no `ChronoField`s: weeks, counts of days and the user's own.
import { DAY_OF_WEEK, EPOCH_DAY, MONTH_OF_YEAR, YEAR, type TemporalAccessor, type TemporalField } from '@t/core';
import { dateOfWeek, floorMod, typeNameOf, type WeekRule } from '@t/core/internal';
import { LocalDate } from '@t/local';
import { fieldIn, isBuiltIn, type OfWeeks } from './fields.js';
import type { ParsedValues } from './parsed-values.js';
import { keepWithin, takeSpan } from './resolve.js';
import { dateOfWeekYear, weekYearSpan } from './week-fields.js';

const takeDay = (values: ParsedValues, weeks: WeekRule): number =>
  floorMod(values.take(DAY_OF_WEEK, false) - weeks.firstDay, 7) + 1;

function resolveWeekOfWeekYear(values: ParsedValues, week: TemporalField, weeks: WeekRule): number | undefined {
  const yearField = [...values.byField.keys()].find(
    (field: TemporalField & OfWeeks) => field.weeks === weeks && field.kind === 'weekBasedYear',
  );
  // The JDK does not go by the week's year once the calendar year is there.
  if (!yearField || values.holds(YEAR)) return undefined;
  const year = values.take(yearField, false);
  return values.isLenient
    ? dateOfWeek(weeks, weekYearSpan(values.calendar, weeks, year)[0], values.take(week), takeDay(values, weeks))
    : dateOfWeekYear(values.calendar, weeks, year, values.take(week), takeDay(values, weeks));
}

function resolveWeekField(
  values: ParsedValues,
  field: TemporalField,
  weeks: WeekRule,
  kind?: string,
): number | undefined {
  if (kind === 'dayOfWeek')
    return void values.add(DAY_OF_WEEK, floorMod(weeks.firstDay + values.take(field, false) - 2, 7) + 1);
  if (kind === 'weekBasedYear' || !values.holds(DAY_OF_WEEK)) return undefined;
  if (kind === 'weekOfWeekBasedYear') return resolveWeekOfWeekYear(values, field, weeks);
  const month = kind === 'weekOfMonth' ? MONTH_OF_YEAR : undefined;
  if (!values.holds(YEAR, month ?? YEAR)) return undefined;
  const span = takeSpan(values, month);
  return keepWithin(values, dateOfWeek(weeks, span[0], values.take(field), takeDay(values, weeks)), span, field);
}

/** Lets a field replace itself with simpler ones, or gives the date that it leads to. */
export function resolveOther(
  values: ParsedValues,
  field: TemporalField & OfWeeks,
  partial: TemporalAccessor,
  style: { name(): string },
): number | undefined {
  if (!isBuiltIn(field)) {
    const result = field.resolve?.(values.byField as Map<TemporalField, number>, partial, style);
    return result?.getLong(EPOCH_DAY);
  }
  if (field.weeks) return resolveWeekField(values, field, field.weeks, field.kind);
  const isDayCount = typeNameOf(field) === 'DerivedField' && fieldIn(values.calendar, field) === undefined;
  return isDayCount ? LocalDate.EPOCH.with(field, values.take(field)).toEpochDay() : undefined;
}
