import { civilOf } from '../arithmetic/calendar.js';
import { NANOS_PER_HOUR, NANOS_PER_MINUTE, NANOS_PER_SECOND } from '../arithmetic/time-of-day.js';
import type { PlainLocalDateTime } from '../arithmetic/plain-values.js';

export const pad = (value: number, width = 2): string => `${value}`.padStart(width, '0');

export const printYear = (year: number): string => (year < 0 ? '-' : year > 9999 ? '+' : '') + pad(Math.abs(year), 4);

export function printDate(date: number): string {
  const { year, month, day } = civilOf(date);
  return `${printYear(year)}-${pad(month)}-${pad(day)}`;
}

/** Leaves out zero seconds, and gives a fraction in groups of three digits. */
export const printTime = (time: number): string =>
  `${pad((time / NANOS_PER_HOUR) | 0)}:${pad(((time / NANOS_PER_MINUTE) | 0) % 60)}${time % NANOS_PER_MINUTE ? `:${pad(((time / NANOS_PER_SECOND) | 0) % 60)}.${pad(time % NANOS_PER_SECOND, 9)}`.replace(/\.?(000)+$/, '') : ''}`;

export const printDateTime = ({ date, time }: PlainLocalDateTime): string => `${printDate(date)}T${printTime(time)}`;

export const printOffset = (offset: number): string =>
  offset ? (offset < 0 ? '-' : '+') + printTime(Math.abs(offset) * NANOS_PER_SECOND) : 'Z';

export const printTimeWithSeconds = (time: number): string => printTime(time).padEnd(8, ':00');
