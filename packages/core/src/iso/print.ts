import { civilOf } from '../arithmetic/calendar.js';
import { NANOS_PER_SECOND } from '../arithmetic/time-of-day.js';
import type { PlainLocalDateTime } from '../plain.js';

export const pair = (value: number): string => (value < 10 ? '0' : '') + value;

export const printYear = (year: number): string =>
  (year < 0 ? '-' : year > 9999 ? '+' : '') + `${Math.abs(year)}`.padStart(4, '0');

export function printDate(date: number): string {
  const { year, month, day } = civilOf(date);
  return `${printYear(year)}-${pair(month)}-${pair(day)}`;
}

/** In groups of three digits, or nothing for zero. A leading 1 keeps the zeros. */
export const printFraction = (nano: number): string =>
  `.${NANOS_PER_SECOND + nano}`.replace('1', '').replace(/\.?(000)+$/, '');

/** Leaves out zero seconds unless asked. */
export function printTime(time: number, withSeconds?: boolean): string {
  const seconds = (time / NANOS_PER_SECOND) | 0;
  const nano = time - seconds * NANOS_PER_SECOND;
  return `${pair((seconds / 3600) | 0)}:${pair(((seconds / 60) | 0) % 60)}${withSeconds || nano || seconds % 60 ? `:${pair(seconds % 60)}${printFraction(nano)}` : ''}`;
}

export const printDateTime = ({ date, time }: PlainLocalDateTime, withSeconds?: boolean): string =>
  `${printDate(date)}T${printTime(time, withSeconds)}`;

export const printOffset = (offset: number): string =>
  offset ? (offset < 0 ? '-' : '+') + printTime(Math.abs(offset) * NANOS_PER_SECOND) : 'Z';
