// Arithmetic on whole days plus nanoseconds, which holds every duration, instant and date-time in two numbers.
import { wrongType, type Long } from '../checks/arguments.js';
import { asDate, checkDate } from './calendar.js';
import { divide, narrow, remainder } from './long.js';
import type { PlainInstant, PlainLocalDateTime, PlainLocalTime } from './plain-values.js';
import { asTime, checkTime, NANOS_PER_DAY, NANOS_PER_SECOND } from './time-of-day.js';

/** Makes a value from days and a time within the day, and checks its range. */
export type Maker<T> = (days: number, nanoOfDay: PlainLocalTime) => T;

export const carry = <T>(make: Maker<T>, days: number, nanos: number): T => {
  const extraDays = Math.floor(nanos / NANOS_PER_DAY);
  return make(days + extraDays, asTime(nanos - extraDays * NANOS_PER_DAY));
};

export const addUnits = <T>(make: Maker<T>, days: number, nanos: number, amount: Long, unitNanos: number): T => {
  const perDay = NANOS_PER_DAY / unitNanos;
  const rest = remainder(amount, perDay);
  // A count of days in any range has at most 47 bits, so rounding removes the error of a bigint that became a number.
  return carry(make, days + Math.round((Number(amount) - rest) / perDay), nanos + rest * unitNanos);
};

/** Whole units in `days` and `nanos`, where the nanoseconds round towards zero on their own. */
export const countUnits = (days: number, nanos: number, unitNanos: number): Long => {
  const perDay = NANOS_PER_DAY / unitNanos;
  const rest = divide(nanos, unitNanos);
  const count = days * perDay + rest;
  return Number.isSafeInteger(count) && Number.isSafeInteger(count - rest)
    ? count
    : narrow(BigInt(days) * BigInt(perDay) + BigInt(rest));
};

/** Whole units in a span, rounded towards zero. The nanoseconds are less than a day, of either sign. */
export const countSpan = (days: number, nanos: number, unitNanos: number): Long => {
  const borrowed = days * nanos < 0 ? Math.sign(days) : 0;
  return countUnits(days - borrowed, nanos + borrowed * NANOS_PER_DAY, unitNanos);
};

export const makeDateTime = (days: number, time: PlainLocalTime): PlainLocalDateTime => ({
  date: checkDate(days),
  time,
});

export const checkDateTime = (dateTime: PlainLocalDateTime): PlainLocalDateTime =>
  dateTime?.date === undefined || dateTime.time === undefined
    ? wrongType('a plain LocalDateTime', dateTime)
    : makeDateTime(dateTime.date, checkTime(dateTime.time));

/** For steps in between, which may leave the range of years. */
export const uncheckedDateTime = (days: number, time: PlainLocalTime): PlainLocalDateTime => ({
  date: asDate(days),
  time,
});

export const uncheckedInstant = (epochDay: number, nanoOfDay: number): PlainInstant => ({ epochDay, nanoOfDay });

/** Instants reach a year further than dates, so every date-time has one. */
export const instantAt = ({ date, time }: PlainLocalDateTime, offset: number): PlainInstant =>
  carry(uncheckedInstant, date, time - offset * NANOS_PER_SECOND);

export const dateTimeAt = (
  { epochDay, nanoOfDay }: PlainInstant,
  offset: number,
  make: Maker<PlainLocalDateTime> = makeDateTime,
): PlainLocalDateTime => carry(make, epochDay, nanoOfDay + offset * NANOS_PER_SECOND);

export const epochSecondOf = ({ epochDay, nanoOfDay }: PlainInstant): Long =>
  countUnits(epochDay, nanoOfDay, NANOS_PER_SECOND);

export const compareInstants = (a: PlainInstant, b: PlainInstant): number =>
  Math.sign(a.epochDay - b.epochDay || a.nanoOfDay - b.nanoOfDay);

export const compareDateTimes = (a: PlainLocalDateTime, b: PlainLocalDateTime): number =>
  Math.sign(a.date - b.date || a.time - b.time);
