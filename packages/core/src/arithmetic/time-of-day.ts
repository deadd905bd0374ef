import { checkLong, checkProtocol, checkRange, type Long } from '../checks.js';
import { UnsupportedTemporalTypeException } from '../errors.js';
import { floorMod, remainder } from '../long.js';
import type { PlainLocalTime, PlainZoneOffset } from '../plain.js';
import type { TemporalUnit } from '../protocols.js';

export const NANOS_PER_MICRO = 1e3;
export const NANOS_PER_MILLI = 1e6;
export const NANOS_PER_SECOND = 1e9;
export const NANOS_PER_MINUTE = 60e9;
export const NANOS_PER_HOUR = 3600e9;
export const NANOS_PER_DAY = 86400e9;
export const SECONDS_PER_DAY = 86400;
export const MAX_OFFSET_SECONDS = 64800;

export function checkTime(nanoOfDay: Long): PlainLocalTime {
  return checkRange(nanoOfDay, 'NanoOfDay', 0, NANOS_PER_DAY - 1);
}

export function checkOffset(seconds: Long): PlainZoneOffset {
  return checkRange(seconds, 'OffsetSeconds', -MAX_OFFSET_SECONDS, MAX_OFFSET_SECONDS);
}

export function checkNano(nano: Long): number {
  return checkRange(nano, 'NanoOfSecond', 0, NANOS_PER_SECOND - 1);
}

export function timeOf(hour: number, minute: number, second: number, nano: number): PlainLocalTime {
  return (checkRange(hour, 'HourOfDay', 0, 23) * NANOS_PER_HOUR +
    checkRange(minute, 'MinuteOfHour', 0, 59) * NANOS_PER_MINUTE +
    checkRange(second, 'SecondOfMinute', 0, 59) * NANOS_PER_SECOND +
    checkNano(nano)) as PlainLocalTime;
}

/** One place of a time of day, such as the minutes, of which `count` make the next place. */
export function placeOf(time: number, unitNanos: number, count: number): number {
  return floorMod(Math.floor(time / unitNanos), count);
}

export function withPlace(time: number, unitNanos: number, count: number, value: number): PlainLocalTime {
  return (time + (value - placeOf(time, unitNanos, count)) * unitNanos) as PlainLocalTime;
}

export function nanoOfSecond(time: number): number {
  return floorMod(time, NANOS_PER_SECOND);
}

/** What an amount of a unit leaves over whole days. The unit divides a day; a negative one subtracts. */
export function nanosOverDays(amount: Long, unitNanos: number): number {
  return remainder(checkLong(amount), NANOS_PER_DAY / unitNanos) * unitNanos;
}

/** Adds round the clock. */
export function addToTime(time: number, amount: Long, unitNanos: number): PlainLocalTime {
  return floorMod(time + nanosOverDays(amount, unitNanos), NANOS_PER_DAY) as PlainLocalTime;
}

/** Rounds nanoseconds towards zero, to any unit that divides a day. */
export function truncateNanos(nanos: number, unit: TemporalUnit): PlainLocalTime {
  const length = checkProtocol(unit, 'between', 'TemporalUnit').getDuration();
  const unitNanos = length.days * NANOS_PER_DAY + length.nanoOfDay;
  if (NANOS_PER_DAY % unitNanos === 0) return (nanos - (nanos % unitNanos)) as PlainLocalTime;
  throw new UnsupportedTemporalTypeException(`Cannot truncate to ${unit}: the unit must divide a day`);
}
