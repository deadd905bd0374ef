// `plus` and `minus` of a duration, a period, an object of parts or a count of a unit, for any type.
import { isPeriod, isPlainDuration, type AmountParts } from '../arithmetic/amount-parts.js';
import { checkDuration, checkPeriod, makePeriod } from '../arithmetic/amounts.js';
import { countSpan } from '../arithmetic/day-time.js';
import type { PlainAmount, PlainDuration } from '../arithmetic/plain-values.js';
import { nanoOfSecond, NANOS_PER_SECOND } from '../arithmetic/time-of-day.js';
import type { Long } from '../checks/arguments.js';
import { addParts, calendarSteps, split, type Split } from './add-parts.js';
import { nanosRule, secondsRule } from './standard-units.js';
import { ruleOf, type Adder, type UnitLike } from './unit-rule.js';

/** Seconds and nanoseconds of one sign, so that no step passes the result and leaves a range that the result is in. */
export const durationSteps = ({ days, nanoOfDay }: PlainDuration): { seconds: Long; nanos: number } => {
  const nano = nanoOfSecond(nanoOfDay);
  return {
    seconds: countSpan(days, nanoOfDay, NANOS_PER_SECOND),
    nanos: days < 0 && nano ? nano - NANOS_PER_SECOND : nano,
  };
};

function stepsOf(amount: unknown): Split {
  if (!isPlainDuration(amount)) return isPeriod(amount) ? [checkPeriod(amount), []] : split(amount);
  const { seconds, nanos } = durationSteps(checkDuration(amount));
  return [
    makePeriod(0, 0, 0),
    [
      [seconds, secondsRule],
      [nanos, nanosRule],
    ],
  ];
}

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
  return addParts(add, parts, value, stepsOf(amount), sign, calendarSteps);
}
