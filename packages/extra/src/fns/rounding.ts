/**
 * Rounding to a step, and the start of a period of the calendar. Except for a duration, the step must divide 24 hours,
 * and is counted from midnight. The mode is `nearest` unless given.
 *
 * @module
 */
import type {
  AmountParts,
  PlainDuration,
  PlainInstant,
  PlainLocalDate,
  PlainLocalDateTime,
  PlainLocalTime,
  PlainZoneOffset,
} from '@t/core';
import * as Duration from '@t/core/fns/duration';
import {
  asTime,
  carry,
  checkDate,
  checkDateTime,
  checkDuration,
  checkInstant,
  checkTime,
  civilOf,
  compareDateTimes,
  epochDayOf,
  makeDateTime,
  makeDuration,
  makeInstant,
  NANOS_PER_DAY,
  wrongType,
} from '@t/core/internal';
import type { PlainDayOfWeek } from '@t/local';
import { MONDAY } from '@t/local/fns/day-of-week';
import { previousOrSame } from '@t/local/fns/temporal-adjusters';
import type { PlainZonedDateTime } from '@t/offset';
import { checkZoned, instantOf, resolveLocal, startOfDay, zoneOf, type Zone } from '@t/offset/internal';
import { checkStep } from '../rules/arguments.js';
import { goesUp, roundNanos, type RoundingMode } from '../rules/round.js';

export type { RoundingMode } from '../rules/round.js';

export type CalendarPeriod = 'day' | 'week' | 'month' | 'quarter' | 'year';

/**
 * Rounds to a step that divides 24 hours, counted from midnight in UTC. The mode is `nearest` unless given, with a half
 * going up.
 */
export const roundInstant = (
  instant: PlainInstant,
  step: PlainDuration | AmountParts,
  mode?: RoundingMode,
): PlainInstant => {
  const { epochDay, nanoOfDay } = checkInstant(instant);
  return carry(makeInstant, epochDay, roundNanos(nanoOfDay, step, mode));
};

/**
 * Rounds to a step that divides 24 hours. The mode is `nearest` unless given, and a time that goes up to midnight
 * becomes 00:00.
 */
export const roundLocalTime = (
  time: PlainLocalTime,
  step: PlainDuration | AmountParts,
  mode?: RoundingMode,
): PlainLocalTime => asTime(roundNanos(checkTime(time), step, mode) % NANOS_PER_DAY);

/**
 * Rounds to a step that divides 24 hours, counted from midnight. The mode is `nearest` unless given, and going up may
 * reach the next date.
 */
export const roundLocalDateTime = (
  dateTime: PlainLocalDateTime,
  step: PlainDuration | AmountParts,
  mode?: RoundingMode,
): PlainLocalDateTime => {
  const { date, time } = checkDateTime(dateTime);
  return carry(makeDateTime, date, roundNanos(time, step, mode));
};

const midnightOf = (date: number): PlainLocalDateTime => makeDateTime(date, asTime(0));

const nanosBetween = (start: PlainZonedDateTime, end: PlainZonedDateTime): number =>
  Duration.toNanos(Duration.between(instantOf(start), instantOf(end)));

/** Where the clocks skip a time, this is the moment at which they jump over it. */
const whenReached = (zone: Zone, dateTime: PlainLocalDateTime, preferred: PlainZoneOffset): PlainZonedDateTime =>
  resolveLocal(zone, startOfDay(zone, dateTime).dateTime, preferred);

/**
 * Rounds the time on the clock, and keeps the offset where it still holds. Going down into a gap stops at the gap's end,
 * and going up into one moves on by its length. A step of one day goes by the real length of the day, so half of a
 * 23-hour day is 11 hours and a half.
 */
export function roundZonedDateTime(
  value: PlainZonedDateTime,
  step: PlainDuration | AmountParts,
  mode?: RoundingMode,
): PlainZonedDateTime {
  const { dateTime, offset } = checkZoned(value);
  const zone = zoneOf(value.zone);
  const size = checkStep(step);
  if (Duration.equals(size, Duration.ofDays(1))) {
    const start = startOfDay(zone, midnightOf(dateTime.date));
    const end = whenReached(zone, midnightOf(dateTime.date + 1), offset);
    return goesUp(nanosBetween(start, value), nanosBetween(value, end), mode) ? end : start;
  }
  const rounded = roundLocalDateTime(dateTime, size, mode);
  return (compareDateTimes(rounded, dateTime) > 0 ? resolveLocal : whenReached)(zone, rounded, offset);
}

const nanosOf = ({ days, nanoOfDay }: PlainDuration): bigint =>
  BigInt(days) * BigInt(NANOS_PER_DAY) + BigInt(nanoOfDay);

/** Takes any positive step. Down is towards the negative, so minus 90 seconds go down to minus 2 minutes. */
export function roundDuration(
  duration: PlainDuration,
  step: PlainDuration | AmountParts,
  mode?: RoundingMode,
): PlainDuration {
  const [nanos, size, day] = [nanosOf(checkDuration(duration)), nanosOf(checkStep(step)), BigInt(NANOS_PER_DAY)];
  const past = ((nanos % size) + size) % size;
  const rounded = nanos - past + (goesUp(past, size - past, mode) ? size : 0n);
  return carry(makeDuration, Number(rounded / day), Number(rounded % day));
}

const MONTHS_IN: Record<string, number> = { month: 1, quarter: 3, year: 12 };

/** The first date of the period that holds a date. A week starts on Monday unless `firstDay` is given. */
export function startOfLocalDate(
  date: PlainLocalDate,
  period: CalendarPeriod,
  firstDay: PlainDayOfWeek = MONDAY,
): PlainLocalDate {
  if (period === 'day') return checkDate(date);
  if (period === 'week') return previousOrSame(date, firstDay);
  if (typeof MONTHS_IN[period] !== 'number') wrongType('day, week, month, quarter or year', period);
  const { year, month } = civilOf(checkDate(date));
  return epochDayOf(year, month - ((month - 1) % MONTHS_IN[period]), 1);
}

/**
 * Midnight on the first date of the period that holds the value. A week starts on Monday unless `firstDay` is given.
 */
export const startOfLocalDateTime = (
  dateTime: PlainLocalDateTime,
  period: CalendarPeriod,
  firstDay?: PlainDayOfWeek,
): PlainLocalDateTime => midnightOf(startOfLocalDate(checkDateTime(dateTime).date, period, firstDay));

/** The first moment of that date in the zone, which is after midnight where the clocks skip it. */
export function startOfZonedDateTime(
  value: PlainZonedDateTime,
  period: CalendarPeriod,
  firstDay?: PlainDayOfWeek,
): PlainZonedDateTime {
  const { dateTime, zone } = checkZoned(value);
  return startOfDay(zoneOf(zone), startOfLocalDateTime(dateTime, period, firstDay));
}
