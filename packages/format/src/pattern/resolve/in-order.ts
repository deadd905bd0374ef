// Turns parsed fields into a date and a time, in the JDK's order, and cross-checks what is left.
import {
  addDays,
  checkOffset,
  instantSecondsRule,
  nanoOfSecondRule,
  offsetSecondsRule,
  secondOfMinuteRule,
} from '@t/core/internal';
import type { Rule } from '../element.js';
import { conflict, derivedValue, type Resolution } from './state.js';
import { resolveDate } from './date.js';
import { isClockRule } from './time.js';

/** More rounds than any honest chain of fields needs. */
const MAX_ROUNDS = 50;

/** Whether a field may still turn into another, as the clock's fields and the offset do not. */
const isOtherRule = (rule: Rule): boolean => !isClockRule(rule) && rule !== offsetSecondsRule;

function crossCheck(resolution: Resolution): void {
  for (const [rule, value] of resolution.values.entries()) {
    const derived = derivedValue(resolution, rule);
    if (derived === undefined) continue;
    if (derived !== value) conflict(rule.label, value, derived);
    resolution.values.take(rule);
  }
}

/** `resolveMore` handles the fields that no pattern letter gives. */
export function resolve(resolution: Resolution, resolveMore?: (resolution: Resolution) => void): Resolution {
  const { values, times } = resolution;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    resolveDate(resolution);
    // Most texts need no more than this.
    if (values.isEmpty() && !resolution.dayPeriod && resolution.time === undefined) return resolution;
    if (values.some(isOtherRule)) times?.resolveFields?.(resolution);
    if (!values.some(isOtherRule)) break;
    const before = values.entries();
    for (const [rule] of before) if (values.has(rule)) rule.resolve?.(resolution);
    resolveMore?.(resolution);
    // As in the JDK, only a field that has been replaced calls for another round.
    if (before.every(([rule]) => values.has(rule))) break;
  }
  times?.resolve(resolution);
  if (!values.isEmpty()) crossCheck(resolution);

  const { date, time } = resolution;
  if (date !== undefined && time !== undefined) {
    resolution.date = addDays(date, resolution.excessDays);
    resolution.excessDays = 0;
    checkOffset(values.get(offsetSecondsRule) ?? 0);
  } else if (
    time === undefined &&
    (values.has(instantSecondsRule) || values.has(secondOfMinuteRule)) &&
    !values.has(nanoOfSecondRule)
  ) {
    values.set(nanoOfSecondRule, 0);
  }
  return resolution;
}
