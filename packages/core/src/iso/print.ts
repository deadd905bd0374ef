import { civilOf } from '../arithmetic/calendar.js';
import { NANOS_PER_SECOND } from '../arithmetic/time-of-day.js';
import type { PlainLocalDateTime } from '../plain.js';

export function pair(value: number): string {
  return (value < 10 ? '0' : '') + value;
}

export function printYear(year: number): string {
  return (year < 0 ? '-' : year > 9999 ? '+' : '') + `${Math.abs(year)}`.padStart(4, '0');
}

export function printDate(date: number): string {
  const { year, month, day } = civilOf(date);
  return `${printYear(year)}-${pair(month)}-${pair(day)}`;
}

/** Leaves out zero seconds unless asked, and prints the fraction in groups of three digits. */
export function printTime(time: number, withSeconds?: boolean): string {
  const seconds = Math.floor(time / NANOS_PER_SECOND);
  // A leading 1 keeps the fraction's zeros.
  let fraction = (time - (seconds - 1) * NANOS_PER_SECOND) | 0;
  while (fraction % 1000 === 0) fraction /= 1000;
  const text = `${pair(Math.floor(seconds / 3600))}:${pair(Math.floor(seconds / 60) % 60)}`;
  if (fraction > 1) return `${text}:${pair(seconds % 60)}.${`${fraction}`.slice(1)}`;
  return withSeconds || seconds % 60 ? `${text}:${pair(seconds % 60)}` : text;
}

export function printDateTime({ date, time }: PlainLocalDateTime, withSeconds?: boolean): string {
  return `${printDate(date)}T${printTime(time, withSeconds)}`;
}

export function printOffset(offset: number): string {
  return offset ? (offset < 0 ? '-' : '+') + printTime(Math.abs(offset) * NANOS_PER_SECOND) : 'Z';
}
