// The parts of ISO 8601 text, as the JDK's ISO formatters read them.
import { dateOf } from '../arithmetic/calendar.js';
import { checkOffset, timeOf } from '../arithmetic/time-of-day.js';
import { checkRange } from '../checks.js';
import type { PlainLocalDate, PlainLocalDateTime, PlainLocalTime, PlainZoneOffset } from '../plain.js';
import { accept, digits, expect, reject, type Scanner } from './scanner.js';

/** Four digits, or more after a sign. */
export function scanYear(scanner: Scanner): number {
  const start = scanner.at;
  if (accept(scanner, '+')) return digits(scanner, 5, 10);
  const isNegative = accept(scanner, '-');
  const year = digits(scanner, 4, 10);
  if (isNegative ? year : scanner.at - start === 4) return isNegative ? -year : year;
  scanner.at = start;
  return reject(scanner, 'expected a year such as 2024, -0044 or +12345');
}

/** Two digits after a separator. */
export function scanPair(scanner: Scanner, separator: string): number {
  expect(scanner, separator);
  return digits(scanner, 2);
}

export function scanDate(scanner: Scanner): PlainLocalDate {
  return dateOf(scanYear(scanner), scanPair(scanner, '-'), scanPair(scanner, '-'));
}

export function scanFraction(scanner: Scanner): number {
  if (!accept(scanner, '.')) return 0;
  const end = scanner.at + 9;
  let nano = digits(scanner, 0, 9);
  for (let place = scanner.at; place < end; place++) nano *= 10;
  return nano;
}

export function scanTime(scanner: Scanner): PlainLocalTime {
  const hour = digits(scanner, 2);
  const minute = scanPair(scanner, ':');
  return accept(scanner, ':')
    ? timeOf(hour, minute, digits(scanner, 2), scanFraction(scanner))
    : timeOf(hour, minute, 0, 0);
}

export function scanTimeMark(scanner: Scanner): void {
  if (!accept(scanner, 't')) expect(scanner, 'T');
}

export function scanDateTime(scanner: Scanner): PlainLocalDateTime {
  const date = scanDate(scanner);
  scanTimeMark(scanner);
  return { date, time: scanTime(scanner) };
}

/** The JDK lets only date-times leave out the minutes, as in `+01`. */
export function scanOffset(scanner: Scanner, needsMinutes?: boolean): PlainZoneOffset {
  if (accept(scanner, 'Z') || accept(scanner, 'z')) return 0 as PlainZoneOffset;
  const sign = accept(scanner, '+') ? 1 : accept(scanner, '-') ? -1 : reject(scanner, 'expected an offset');
  const sixtieths = (): number => (accept(scanner, ':') ? checkRange(digits(scanner, 2), 'an offset part', 0, 59) : 0);
  const hours = digits(scanner, 2);
  if (needsMinutes && scanner.text[scanner.at] !== ':') expect(scanner, ':');
  return checkOffset(sign * (hours * 3600 + sixtieths() * 60 + sixtieths()));
}
