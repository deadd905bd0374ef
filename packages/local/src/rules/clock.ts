// Sets one part of a time of day that is known to be valid.
import type { PlainLocalTime } from '@t/core';
import {
  asTime,
  checkNano,
  checkRange,
  hourOf,
  minuteOf,
  nanoOfSecond,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  secondOf,
} from '@t/core/internal';

export const withHourOf = (time: number, hour: number): PlainLocalTime =>
  asTime(time + (checkRange(hour, 'HourOfDay', 0, 23) - hourOf(time)) * NANOS_PER_HOUR);

export const withMinuteOf = (time: number, minute: number): PlainLocalTime =>
  asTime(time + (checkRange(minute, 'MinuteOfHour', 0, 59) - minuteOf(time)) * NANOS_PER_MINUTE);

export const withSecondOf = (time: number, second: number): PlainLocalTime =>
  asTime(time + (checkRange(second, 'SecondOfMinute', 0, 59) - secondOf(time)) * NANOS_PER_SECOND);

export const withNanoOf = (time: number, nano: number): PlainLocalTime =>
  asTime(time - nanoOfSecond(time) + checkNano(nano));
