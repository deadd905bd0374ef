// `plus` and `minus` of a duration, a period, an object of parts or a count of a unit, for any type.
import { isPeriod, isPlainDuration, type AmountParts } from '../arithmetic/amount-parts.js';
import { checkDuration, checkPeriod } from '../arithmetic/amounts.js';
import { countSpan } from '../arithmetic/day-time.js';
import type { PlainAmount, PlainDuration, PlainPeriod } from '../arithmetic/plain-values.js';
import { nanoOfSecond, NANOS_PER_SECOND } from '../arithmetic/time-of-day.js';
import type { Long } from '../checks/arguments.js';
import { addParts, calendarSteps, split } from './add-parts.js';
import { nanosRule, secondsRule } from './standard-units.js';
import { checkSupported, ruleOf, type Adder, type UnitLike } from './unit-rule.js';

/** Seconds and nanoseconds of one sign, so that no step passes the result and leaves a range that the result is in. */
export function durationSteps({ days, nanoOfDay }: PlainDuration): Long[] {
  const nano = nanoOfSecond(nanoOfDay);
  return [countSpan(days, nanoOfDay, NANOS_PER_SECOND), days < 0 && nano ? nano - NANOS_PER_SECOND : nano];
}

/** Years, months and days. Years and months are one step, so that the day of the month is cut once at most. */
export const periodSteps = ({ years, months, days }: PlainPeriod): number[] =>
  months ? [0, years * 12 + months, days] : [years, 0, days];

/** A step of zero is left out, since the value may not support its unit. */
export const takeSteps = <T, U>(
  value: T,
  amounts: Long[],
  units: U[],
  step: (value: T, amount: Long, unit: U) => T,
): T => amounts.reduce((result: T, amount, i) => (amount ? step(result, amount, units[i]) : result), value);

export function move<T>(
  add: Adder<T>,
  parts: number,
  value: T,
  amount: Long | PlainAmount,
  unit: UnitLike | undefined,
  sign: number,
): T;
export function move<T>(
  add: Adder<T>,
  parts: number,
  value: T,
  amount: Long | PlainAmount | AmountParts,
  unit: UnitLike | undefined,
  sign: number,
): T;
export function move<T>(
  add: Adder<T>,
  parts: number,
  value: T,
  amount: unknown,
  unit: UnitLike | undefined,
  sign: number,
): T {
  if (unit !== undefined) return add(value, amount as Long, ruleOf(unit, parts), sign);
  if (!isPlainDuration(amount))
    return addParts(
      add,
      parts,
      value,
      isPeriod(amount) ? [checkPeriod(amount), []] : split(amount),
      sign,
      calendarSteps,
    );
  return takeSteps(value, durationSteps(checkDuration(amount)), [secondsRule, nanosRule], (result, count, rule) =>
    add(result, count, checkSupported(rule, parts), sign),
  );
}
