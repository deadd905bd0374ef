// How a unit moves and measures each kind of plain value. The functions and the classes both call these.
import { addUnits, countSpan, makeDateTime } from '../arithmetic/day-time.js';
import { makeInstant } from '../arithmetic/instant.js';
import { addToTime } from '../arithmetic/time-of-day.js';
import { checkAmount, type Long } from '../checks.js';
import { divide } from '../long.js';
import type { PlainInstant, PlainLocalDate, PlainLocalDateTime, PlainLocalTime } from '../plain.js';
import type { UnitRule } from './unit-rule.js';

export function stepTime(time: number, amount: Long, rule: UnitRule, sign: number): PlainLocalTime {
  return addToTime(time, amount, sign * rule.nanos!);
}

export function timesBetween(start: number, end: number, rule: UnitRule): number {
  return divide(end - start, rule.nanos!);
}

export function stepDate(date: number, amount: Long, rule: UnitRule, sign: number): PlainLocalDate {
  return rule.add!(date, sign * checkAmount(amount));
}

export function addToDateTime({ date, time }: PlainLocalDateTime, amount: Long, unitNanos: number): PlainLocalDateTime {
  return addUnits(makeDateTime, date, time, amount, unitNanos);
}

export function stepDateTime(
  dateTime: PlainLocalDateTime,
  amount: Long,
  rule: UnitRule,
  sign: number,
): PlainLocalDateTime {
  return rule.add
    ? { date: stepDate(dateTime.date, amount, rule, sign), time: dateTime.time }
    : addToDateTime(dateTime, amount, sign * rule.nanos!);
}

export function dateTimesBetween(start: PlainLocalDateTime, end: PlainLocalDateTime, rule: UnitRule): Long {
  const days = end.date - start.date;
  const nanos = end.time - start.time;
  if (rule.nanos) return countSpan(days, nanos, rule.nanos);
  const incompleteDay = days * nanos < 0 && !rule.ignoresTime ? Math.sign(days) : 0;
  return rule.between!(start.date, end.date - incompleteDay);
}

export function addToInstant({ epochDay, nanoOfDay }: PlainInstant, amount: Long, unitNanos: number): PlainInstant {
  return addUnits(makeInstant, epochDay, nanoOfDay, amount, unitNanos);
}

export function stepInstant(instant: PlainInstant, amount: Long, rule: UnitRule, sign: number): PlainInstant {
  return addToInstant(instant, amount, sign * rule.nanos!);
}

export function instantsBetween(start: PlainInstant, end: PlainInstant, rule: UnitRule): Long {
  return countSpan(end.epochDay - start.epochDay, end.nanoOfDay - start.nanoOfDay, rule.nanos!);
}
