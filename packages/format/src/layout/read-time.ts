// The time of a layout's text. It stands apart, so that reading a date ships none of it.
import type { PlainLocalTime } from '@t/core';
import { asTime, NANOS_PER_SECOND } from '@t/core/internal';
import { agree, type Reading } from './read.js';

/** For a layout that has an hour. */
export const timeIn = ({ hour: given, hour12, amPm, minute = 0, second = 0, nano = 0 }: Reading): PlainLocalTime => {
  const hour = given ?? (hour12! % 12) + amPm! * 12;
  agree('hour12', hour12, hour % 12 || 12);
  agree('amPm', amPm, hour < 12 ? 0 : 1);
  return asTime((hour * 3600 + minute * 60 + second) * NANOS_PER_SECOND + nano);
};
