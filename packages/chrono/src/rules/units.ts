// The built-in units of a date, in any calendar.
import { divide, unsupported, type UnitRule } from '@t/core/internal';
import { addMonthsIn, monthsBetweenIn, withEraIn, type CalendarRules } from './days.js';

/** By the unit's label. */
const MONTHS: Partial<Record<string, number>> = {
  Months: 1,
  QuarterYears: 3,
  Years: 12,
  Decades: 120,
  Centuries: 1200,
  Millennia: 12_000,
};

/** The years of ISO's weeks mean nothing in another calendar. */
const isOnlyIso = ({ label }: UnitRule): boolean => label === 'WeekBasedYears';

const eraAt = (calendar: CalendarRules, date: number): number => calendar._eraAt(date).getValue();

export function addUnitsIn(calendar: CalendarRules, date: number, amount: number, rule: UnitRule): number {
  const { label } = rule;
  if (isOnlyIso(rule)) unsupported('unit', label);
  if (label === 'Eras') return withEraIn(calendar, date, eraAt(calendar, date) + amount);
  // Years first, as for an ISO date.
  if (label === 'QuarterYears')
    return addMonthsIn(calendar, addMonthsIn(calendar, date, divide(amount, 4) * 12), (amount % 4) * 3);
  return MONTHS[label] ? addMonthsIn(calendar, date, amount * MONTHS[label]) : rule.add!(date, amount);
}

export function unitsBetweenIn(calendar: CalendarRules, start: number, end: number, rule: UnitRule): number {
  const { label } = rule;
  if (isOnlyIso(rule)) unsupported('unit', label);
  if (label === 'Eras') return eraAt(calendar, end) - eraAt(calendar, start);
  return MONTHS[label] ? divide(monthsBetweenIn(calendar, start, end), MONTHS[label]) : rule.between!(start, end);
}
