import { checkRange, type Long } from '../checks/arguments.js';
import { floorMod, remainder } from './long.js';
import type { PlainLocalTime, PlainZoneOffset } from './plain-values.js';

export const NANOS_PER_MICRO = 1e3;
export const NANOS_PER_MILLI = 1e6;
export const NANOS_PER_SECOND = 1e9;
export const NANOS_PER_MINUTE = 60 * NANOS_PER_SECOND;
export const NANOS_PER_HOUR = 60 * NANOS_PER_MINUTE;
export const NANOS_PER_HALF_DAY = 12 * NANOS_PER_HOUR;
export const NANOS_PER_DAY = 24 * NANOS_PER_HOUR;
export const SECONDS_PER_DAY = 86400;
export const MILLIS_PER_DAY = SECONDS_PER_DAY * 1000;
/** The range of `Date`, and so of Intl. */
export const MAX_DATE_MILLIS = 8.64e15;
export const MAX_OFFSET_SECONDS = 18 * 3600;

/** For a number that arithmetic has kept within the day. The build removes the call. */
export const asTime = (nanoOfDay: number): PlainLocalTime => nanoOfDay as PlainLocalTime;

/** For a number that is known to be within ±18 hours. */
export const asOffset = (seconds: number): PlainZoneOffset => seconds as PlainZoneOffset;

export const checkTime = (nanoOfDay: unknown): PlainLocalTime =>
  checkRange(nanoOfDay, 'NanoOfDay', 0, NANOS_PER_DAY - 1);

export const checkOffset = (seconds: unknown): PlainZoneOffset =>
  checkRange(seconds, 'OffsetSeconds', -MAX_OFFSET_SECONDS, MAX_OFFSET_SECONDS);

export const checkNano = (nano: Long): number => checkRange(nano, 'NanoOfSecond', 0, NANOS_PER_SECOND - 1);

export const timeOf = (hour: number, minute: number, second: number, nano: number): PlainLocalTime =>
  asTime(
    checkRange(hour, 'HourOfDay', 0, 23) * NANOS_PER_HOUR +
      checkRange(minute, 'MinuteOfHour', 0, 59) * NANOS_PER_MINUTE +
      checkRange(second, 'SecondOfMinute', 0, 59) * NANOS_PER_SECOND +
      checkNano(nano),
  );

/** One place of a time of day, such as the minutes, of which `count` make the next place. */
export const placeOf = (time: number, unitNanos: number, count: number): number =>
  floorMod(Math.floor(time / unitNanos), count);

// `| 0` keeps the arithmetic in integers, which makes these faster than `placeOf`.
export const hourOf = (time: number): number => (time / NANOS_PER_HOUR) | 0;

export const minuteOf = (time: number): number => ((time / NANOS_PER_MINUTE) | 0) % 60;

export const secondOf = (time: number): number => ((time / NANOS_PER_SECOND) | 0) % 60;

export const nanoOfSecond = (time: number): number => floorMod(time, NANOS_PER_SECOND);

/** Adds round the clock, from a time that may lie up to a day outside it. The unit divides a day; a negative one subtracts. */
export const addToTime = (time: number, amount: Long, unitNanos: number): PlainLocalTime =>
  asTime(remainder(2 * NANOS_PER_DAY + time + remainder(amount, NANOS_PER_DAY / unitNanos) * unitNanos, NANOS_PER_DAY));
