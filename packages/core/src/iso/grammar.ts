// The parts of ISO 8601 text, as the JDK's ISO formatters read them.
import { checkYear, dateIn } from '../arithmetic/calendar.js';
import { checkOffset, NANOS_PER_SECOND, timeOf } from '../arithmetic/time-of-day.js';
import type {
  PlainLocalDate,
  PlainLocalDateTime,
  PlainLocalTime,
  PlainZoneOffset,
} from '../arithmetic/plain-values.js';
import { accept, digits, expect, reject, scanFraction } from './cursor.js';

/** Four digits, or more after a sign. */
export const scanYear = (): number =>
  accept('+') ? digits(5, 10) : accept('-') ? -digits(4, 10) || reject('a year below 0') : digits(4);

/** Two digits after a separator. */
export const scanPair = (separator: string): number => expect(separator) && digits(2);

export const scanDate = (): PlainLocalDate => dateIn(checkYear(scanYear()), scanPair('-'), scanPair('-'));

export function scanTime(): PlainLocalTime {
  const hour = digits(2);
  const minute = scanPair(':');
  return accept(':') ? timeOf(hour, minute, digits(2), scanFraction()) : timeOf(hour, minute, 0, 0);
}

export function scanDateTime(): PlainLocalDateTime {
  const date = scanDate();
  if (!accept('t')) expect('T');
  return { date, time: scanTime() };
}

/** The JDK lets only date-times leave out the minutes, as in `+01`. */
export const scanOffset = (needsMinutes?: boolean): PlainZoneOffset =>
  accept('Z') || accept('z')
    ? (0 as PlainZoneOffset)
    : checkOffset(
        ((accept('+') ? 1 : accept('-') ? -1 : reject('an offset')) *
          timeOf(digits(2), (needsMinutes ? expect : accept)(':') ? digits(2) : 0, accept(':') ? digits(2) : 0, 0)) /
          NANOS_PER_SECOND,
      );
