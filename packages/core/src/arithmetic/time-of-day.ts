import { checkProtocol, checkRange, type Long } from '../checks/arguments.js';
import { UnsupportedTemporalTypeException } from '../checks/exception-classes.js';
import { floorMod, remainder } from './long.js';
import type { PlainLocalTime, PlainZoneOffset } from './plain-values.js';
import type { TemporalUnit } from '../protocols.js';

export const NANOS_PER_MICRO = 1e3;
export const NANOS_PER_MILLI = 1e6;
export const NANOS_PER_SECOND = 1e9;
export const NANOS_PER_MINUTE = 60e9;
export const NANOS_PER_HOUR = 3600e9;
export const NANOS_PER_DAY = 86400e9;
export const SECONDS_PER_DAY = 86400;
export const MILLIS_PER_DAY = 86400e3;
/** The range of `Date`, and so of Intl. */
export const MAX_DATE_MILLIS = 8.64e15;
export const MAX_OFFSET_SECONDS = 64800;

export const checkTime = (nanoOfDay: Long): PlainLocalTime => checkRange(nanoOfDay, 'NanoOfDay', 0, NANOS_PER_DAY - 1);

export const checkOffset = (seconds: Long): PlainZoneOffset =>
  checkRange(seconds, 'OffsetSeconds', -MAX_OFFSET_SECONDS, MAX_OFFSET_SECONDS);

export const checkNano = (nano: Long): number => checkRange(nano, 'NanoOfSecond', 0, NANOS_PER_SECOND - 1);

export const timeOf = (hour: number, minute: number, second: number, nano: number): PlainLocalTime =>
  (checkRange(hour, 'HourOfDay', 0, 23) * NANOS_PER_HOUR +
    checkRange(minute, 'MinuteOfHour', 0, 59) * NANOS_PER_MINUTE +
    checkRange(second, 'SecondOfMinute', 0, 59) * NANOS_PER_SECOND +
    checkNano(nano)) as PlainLocalTime;

/** One place of a time of day, such as the minutes, of which `count` make the next place. */
export const placeOf = (time: number, unitNanos: number, count: number): number =>
  floorMod(Math.floor(time / unitNanos), count);

export const withPlace = (
  time: number,
  unitNanos: number,
  count: number,
  value: number,
  label: string,
): PlainLocalTime =>
  (time + (checkRange(value, label, 0, count - 1) - placeOf(time, unitNanos, count)) * unitNanos) as PlainLocalTime;

export const nanoOfSecond = (time: number): number => floorMod(time, NANOS_PER_SECOND);

/** Adds round the clock, from a time that may lie up to a day outside it. The unit divides a day; a negative one subtracts. */
export const addToTime = (time: number, amount: Long, unitNanos: number): PlainLocalTime =>
  remainder(
    2 * NANOS_PER_DAY + time + remainder(amount, NANOS_PER_DAY / unitNanos) * unitNanos,
    NANOS_PER_DAY,
  ) as PlainLocalTime;

/** Rounds nanoseconds towards zero, to any unit that divides a day. */
export function truncateNanos(nanos: number, unit: TemporalUnit): PlainLocalTime {
  const length = checkProtocol(unit, 'between', 'TemporalUnit').getDuration();
  const unitNanos = length.days * NANOS_PER_DAY + length.nanoOfDay;
  if (NANOS_PER_DAY % unitNanos === 0) return (nanos - (nanos % unitNanos)) as PlainLocalTime;
  throw new UnsupportedTemporalTypeException(`Cannot truncate to ${unit}: the unit must divide a day`);
}
