import { addDays, addMonths, eraOf, monthsBetween, withEraOf } from '../arithmetic/calendar.js';
import { divide } from '../arithmetic/long.js';
import {
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
} from '../arithmetic/time-of-day.js';
import { ISO_WEEKS, weekYearOf, withWeekYear } from '../arithmetic/weeks.js';
import { DAY, FRACTION, INSTANT, MONTH, YEAR_PART } from './parts.js';
import type { UnitRule } from './unit-rule.js';

export const exactUnitRule = (label: string, nanos: number): UnitRule => ({ label, needs: FRACTION, nanos });

const dayUnitRule = (label: string, days: number, nanos?: number): UnitRule => ({
  label,
  needs: nanos ? DAY | INSTANT : DAY,
  nanos,
  add: (date, amount) => addDays(date, amount * days),
  between: (start, end) => divide(end - start, days),
});

export const monthUnitRule = (label: string, months: number): UnitRule => ({
  label,
  needs: months < 12 ? MONTH : YEAR_PART,
  add: (date, amount) => addMonths(date, amount * months),
  between: (start, end) => divide(monthsBetween(start, end), months),
});

export const nanosRule: UnitRule = /* @__PURE__ */ exactUnitRule('Nanos', 1);
export const microsRule: UnitRule = /* @__PURE__ */ exactUnitRule('Micros', NANOS_PER_MICRO);
export const millisRule: UnitRule = /* @__PURE__ */ exactUnitRule('Millis', NANOS_PER_MILLI);
export const secondsRule: UnitRule = /* @__PURE__ */ exactUnitRule('Seconds', NANOS_PER_SECOND);
export const minutesRule: UnitRule = /* @__PURE__ */ exactUnitRule('Minutes', NANOS_PER_MINUTE);
export const hoursRule: UnitRule = /* @__PURE__ */ exactUnitRule('Hours', NANOS_PER_HOUR);
export const daysRule: UnitRule = /* @__PURE__ */ dayUnitRule('Days', 1, NANOS_PER_DAY);
export const weeksRule: UnitRule = /* @__PURE__ */ dayUnitRule('Weeks', 7);
export const monthsRule: UnitRule = /* @__PURE__ */ monthUnitRule('Months', 1);
export const yearsRule: UnitRule = /* @__PURE__ */ monthUnitRule('Years', 12);

export const erasRule: UnitRule = {
  label: 'Eras',
  needs: YEAR_PART,
  add: (date, amount) => withEraOf(date, eraOf(date) + amount),
  between: (start, end) => eraOf(end) - eraOf(start),
};

export const quarterYearsRule: UnitRule = {
  label: 'QuarterYears',
  needs: MONTH,
  // Years first, as in the JDK: 29 February plus five quarters is 28 May.
  add: (date, amount) => addMonths(addMonths(date, divide(amount, 4) * 12), (amount % 4) * 3),
  between: (start, end) => divide(monthsBetween(start, end), 3),
};

export const weekYearsRule: UnitRule = {
  label: 'WeekBasedYears',
  needs: DAY,
  ignoresTime: true,
  add: (date, amount) => withWeekYear(ISO_WEEKS, date, weekYearOf(ISO_WEEKS, date) + amount),
  between: (start, end) => weekYearOf(ISO_WEEKS, end) - weekYearOf(ISO_WEEKS, start),
};
