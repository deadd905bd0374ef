// What an object of parts, such as `{ weeks: 2 }`, does to each kind of value.
import { countsOf, isPeriod, isPlainDuration, type AmountParts } from '../arithmetic/amount-parts.js';
import { addToDuration, checkDuration, checkPeriod, makePeriod } from '../arithmetic/amounts.js';
import { addDays, addMonths } from '../arithmetic/calendar.js';
import { checkInt } from '../arithmetic/long.js';
import type { PlainDuration, PlainPeriod } from '../arithmetic/plain-values.js';
import { NANOS_PER_DAY } from '../arithmetic/time-of-day.js';
import { unsupported, type Long } from '../checks/arguments.js';
import { DAY, INSTANT } from './parts.js';
import {
  daysRule,
  hoursRule,
  microsRule,
  millisRule,
  minutesRule,
  monthsRule,
  nanosRule,
  secondsRule,
  yearsRule,
} from './standard-units.js';
import { checkSupported, type Adder, type UnitRule } from './unit-rule.js';

type Step = [count: Long, rule: UnitRule];

/** Only a type with a date brings these, so that the others ship no calendar. */
export type CalendarSteps = (period: PlainPeriod, parts: number) => Step[];

/** A whole period is one step, so that a zone resolves the time once, and not in a gap on the way. */
export const calendarSteps: CalendarSteps = ({ years, months, days }, parts) => {
  const total = years * 12 + months;
  const add: UnitRule['add'] = (date, sign) => addDays(addMonths(date, sign * total), sign * days);
  if (total && days && parts & DAY) return [[1, { label: 'Days', needs: DAY, add }]];
  return [months ? [total, monthsRule] : [years, yearsRule], [days, daysRule]];
};

const TIME_RULES = [hoursRule, minutesRule, secondsRule, millisRule, microsRule, nanosRule];

export type Split = [period: PlainPeriod, times: Step[]];

export const split = (amount: unknown): Split => {
  const [years, months, weeks, days, ...times] = countsOf(amount);
  return [
    makePeriod(years, months, checkInt(weeks) * 7 + Number(days)),
    times.map((count, i) => [count, TIME_RULES[i]]),
  ];
};

const refuseMonths = (period: PlainPeriod): never => unsupported('unit', period.months ? 'Months' : 'Years');

/** Without a date, only an instant takes days, and they have 24 hours. */
const noCalendar: CalendarSteps = (period) =>
  period.years * 12 + period.months
    ? refuseMonths(period)
    : [[period.days, { label: 'Days', needs: INSTANT, nanos: NANOS_PER_DAY }]];

export const addParts = <T>(
  add: Adder<T>,
  parts: number,
  value: T,
  [period, times]: Split,
  sign: number,
  byCalendar: CalendarSteps = noCalendar,
): T => {
  // A step of zero is left out, since the value may not support its unit.
  for (const [count, rule] of [...byCalendar(period, parts), ...times])
    if (count) value = add(value, count, checkSupported(rule, parts), sign);
  return value;
};

/** A day is 24 hours. */
export const durationOfParts = (amount: AmountParts): PlainDuration => {
  const [period, times] = split(amount);
  if (period.years || period.months) refuseMonths(period);
  let sum = { days: period.days, nanoOfDay: 0 };
  for (const [count, rule] of times) sum = addToDuration(sum, count, rule.nanos!);
  return sum;
};

export const durationOf = (amount: PlainDuration | AmountParts): PlainDuration =>
  isPlainDuration(amount) ? checkDuration(amount) : durationOfParts(amount);

export const periodOfParts = (amount: AmountParts): PlainPeriod => {
  const [period, times] = split(amount);
  for (const [count, rule] of times) if (count) unsupported('unit', rule.label);
  return period;
};

export const periodOf = (amount: AmountParts): PlainPeriod =>
  isPeriod(amount) ? checkPeriod(amount) : periodOfParts(amount);
