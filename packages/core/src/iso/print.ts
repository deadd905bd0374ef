import { civilOf } from '../arithmetic/calendar.js';
import type { PlainLocalDateTime } from '../arithmetic/plain-values.js';
import { NANOS_PER_HOUR, NANOS_PER_MINUTE, NANOS_PER_SECOND } from '../arithmetic/time-of-day.js';

export const pad = (value: number, width = 2): string => `${value}`.padStart(width, '0');

export const printYear = (year: number): string => {
  if (year < 0) return `-${pad(-year, 4)}`;
  return year > 9999 ? `+${year}` : pad(year, 4);
};

export const printDate = (date: number): string => {
  const { year, month, day } = civilOf(date);
  return `${printYear(year)}-${pad(month)}-${pad(day)}`;
};

/** Leaves out zero seconds, and gives a fraction in groups of three digits. */
export const printTime = (time: number): string => {
  const hour = pad((time / NANOS_PER_HOUR) | 0);
  const minute = pad(((time / NANOS_PER_MINUTE) | 0) % 60);
  if (time % NANOS_PER_MINUTE === 0) return `${hour}:${minute}`;
  const second = pad(((time / NANOS_PER_SECOND) | 0) % 60);
  const fraction = `.${pad(time % NANOS_PER_SECOND, 9)}`.replace(/\.?(000)+$/, '');
  return `${hour}:${minute}:${second}${fraction}`;
};

export const printDateTime = ({ date, time }: PlainLocalDateTime): string => `${printDate(date)}T${printTime(time)}`;

export const printOffset = (offset: number): string => {
  if (!offset) return 'Z';
  return (offset < 0 ? '-' : '+') + printTime(Math.abs(offset) * NANOS_PER_SECOND);
};

export const printTimeWithSeconds = (time: number): string => printTime(time).padEnd(8, ':00');
