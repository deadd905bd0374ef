// The parts of ISO 8601 text, as the JDK's ISO formatters read them.
import { checkYear, dateIn } from '../arithmetic/calendar.js';
import type {
  PlainLocalDate,
  PlainLocalDateTime,
  PlainLocalTime,
  PlainZoneOffset,
} from '../arithmetic/plain-values.js';
import { asOffset, checkOffset, NANOS_PER_SECOND, timeOf } from '../arithmetic/time-of-day.js';
import { accept, digits, expect, reject, scanFraction } from './cursor.js';

/** Four digits, or more after a sign. */
export const scanYear = (): number => {
  if (accept('+')) return digits(5, 10);
  if (!accept('-')) return digits(4);
  return -digits(4, 10) || reject('a year below 0');
};

/** Two digits after a separator. */
export const scanPair = (separator: string): number => {
  expect(separator);
  return digits(2);
};

export const scanDate = (): PlainLocalDate => dateIn(checkYear(scanYear()), scanPair('-'), scanPair('-'));

export const scanTime = (): PlainLocalTime => {
  const hour = digits(2);
  const minute = scanPair(':');
  return accept(':') ? timeOf(hour, minute, digits(2), scanFraction()) : timeOf(hour, minute, 0, 0);
};

export const scanDateTime = (): PlainLocalDateTime => {
  const date = scanDate();
  if (!accept('t')) expect('T');
  return { date, time: scanTime() };
};

/** The JDK lets only date-times leave out the minutes, as in `+01`. */
export const scanOffset = (needsMinutes?: boolean): PlainZoneOffset => {
  if (accept('Z') || accept('z')) return asOffset(0);
  const sign = accept('+') ? 1 : accept('-') ? -1 : reject('an offset');
  const optionalPair = (): number => (accept(':') ? digits(2) : 0);
  return checkOffset(
    (sign * timeOf(digits(2), needsMinutes ? scanPair(':') : optionalPair(), optionalPair(), 0)) / NANOS_PER_SECOND,
  );
};
