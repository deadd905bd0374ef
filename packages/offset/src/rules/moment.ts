// Rules that the types with an offset share.
import type { Long, PlainInstant } from '@t/core';
import {
  checkRange,
  compareDateTimes,
  dateTimeAt,
  DateTimeException,
  dateTimesBetween,
  instantAt,
  NANOS_PER_DAY,
  NANOS_PER_SECOND,
  printDate,
  printDateTime,
  printOffset,
  printTimeWithSeconds,
  uncheckedDateTime,
  yearOf,
  type UnitRule,
} from '@t/core/internal';
import type { Moment, PlainOffsetTime } from './plain-values.js';

/** Places offset times on one shared day. It may be negative, or more than a day. */
export const nanosFromUtcMidnight = ({ time, offset }: PlainOffsetTime): number => time - offset * NANOS_PER_SECOND;

export const instantOf = ({ dateTime, offset }: Moment): PlainInstant => instantAt(dateTime, offset);

/** A difference that is too large to be exact still has the right sign. */
export const timeLineOrder = ({ dateTime: a, offset }: Moment, { dateTime: b, offset: other }: Moment): number =>
  Math.sign((a.date - b.date) * NANOS_PER_DAY + (a.time - b.time - (offset - other) * NANOS_PER_SECOND));

export const compareMoments = (a: Moment, b: Moment): number =>
  timeLineOrder(a, b) || compareDateTimes(a.dateTime, b.dateTime);

/** Counts on local time, with `end` seen at `offset`. */
export const momentsBetween = (start: Moment, end: Moment, rule: UnitRule, offset: number = start.offset): Long =>
  dateTimesBetween(start.dateTime, dateTimeAt(instantOf(end), offset, uncheckedDateTime), rule);

export const printMoment = ({ dateTime, offset }: Moment): string => printDateTime(dateTime) + printOffset(offset);

export const printRfc3339 = (moment: Moment): string => {
  checkRange(yearOf(moment.dateTime.date), 'an RFC 3339 year', 0, 9999);
  if (moment.offset % 60)
    throw new DateTimeException(
      `RFC 3339 has no offsets with seconds: change ${printOffset(moment.offset)} to UTC first`,
    );
  return `${printDate(moment.dateTime.date)}T${printTimeWithSeconds(moment.dateTime.time)}${printOffset(moment.offset)}`;
};
