// How a unit moves and measures each kind of plain value. The functions and the classes both call these.
import { addUnits, countSpan, makeDateTime } from '../arithmetic/day-time.js';
import { makeInstant } from '../arithmetic/instant.js';
import { addToTime } from '../arithmetic/time-of-day.js';
import { checkAmount, type Long } from '../checks/arguments.js';
import { divide } from '../arithmetic/long.js';
import type { PlainInstant, PlainLocalDate, PlainLocalDateTime, PlainLocalTime } from '../arithmetic/plain-values.js';
import type { UnitRule } from './unit-rule.js';

export const stepTime = (time: number, amount: Long, rule: UnitRule, sign: number): PlainLocalTime =>
  addToTime(time, amount, sign * rule.nanos!);

export const timesBetween = (start: number, end: number, rule: UnitRule): number => divide(end - start, rule.nanos!);

export const stepDate = (date: number, amount: Long, rule: UnitRule, sign: number): PlainLocalDate =>
  rule.add!(date, sign * checkAmount(amount));

export const addToDateTime = (
  { date, time }: PlainLocalDateTime,
  amount: Long,
  unitNanos: number,
): PlainLocalDateTime => addUnits(makeDateTime, date, time, amount, unitNanos);

export const stepDateTime = (
  dateTime: PlainLocalDateTime,
  amount: Long,
  rule: UnitRule,
  sign: number,
): PlainLocalDateTime =>
  rule.add
    ? { date: stepDate(dateTime.date, amount, rule, sign), time: dateTime.time }
    : addToDateTime(dateTime, amount, sign * rule.nanos!);

export const dateTimesBetween = (start: PlainLocalDateTime, end: PlainLocalDateTime, rule: UnitRule): Long => {
  const days = end.date - start.date;
  const nanos = end.time - start.time;
  if (rule.nanos) return countSpan(days, nanos, rule.nanos);
  const incompleteDay = days * nanos < 0 && !rule.ignoresTime ? Math.sign(days) : 0;
  return rule.between!(start.date, end.date - incompleteDay);
};

export const addToInstant = ({ epochDay, nanoOfDay }: PlainInstant, amount: Long, unitNanos: number): PlainInstant =>
  addUnits(makeInstant, epochDay, nanoOfDay, amount, unitNanos);

export const stepInstant = (instant: PlainInstant, amount: Long, rule: UnitRule, sign: number): PlainInstant =>
  addToInstant(instant, amount, sign * rule.nanos!);

export const instantsBetween = (start: PlainInstant, end: PlainInstant, rule: UnitRule): Long =>
  countSpan(end.epochDay - start.epochDay, end.nanoOfDay - start.nanoOfDay, rule.nanos!);
