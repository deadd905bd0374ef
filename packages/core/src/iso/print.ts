import { civilOf } from '../arithmetic/calendar.js';
import type { Long } from '../checks/arguments.js';
import type { PlainDuration, PlainLocalDateTime, PlainPeriod } from '../arithmetic/plain-values.js';
import {
  hourOf,
  minuteOf,
  nanoOfSecond,
  NANOS_PER_DAY,
  NANOS_PER_MILLI,
  NANOS_PER_SECOND,
  secondOf,
} from '../arithmetic/time-of-day.js';

export const pad = (value: Long, width = 2): string => {
  let text = `${value}`;
  while (text.length < width) text = `0${text}`;
  return text;
};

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
  const seconds = (time / NANOS_PER_SECOND) | 0;
  let nano = (time - seconds * NANOS_PER_SECOND) | 0;
  let text = `${pad((seconds / 3600) | 0)}:${pad(((seconds / 60) | 0) % 60)}`;
  if (nano || seconds % 60) text += `:${pad(seconds % 60)}`;
  if (nano) text += '.';
  for (; nano; nano = (nano % NANOS_PER_MILLI) * 1000) text += pad((nano / NANOS_PER_MILLI) | 0, 3);
  return text;
};

export const printDateTime = ({ date, time }: PlainLocalDateTime): string => `${printDate(date)}T${printTime(time)}`;

export const printOffset = (offset: number): string => {
  if (!offset) return 'Z';
  return offset < 0 ? `-${printTime(-offset * NANOS_PER_SECOND)}` : `+${printTime(offset * NANOS_PER_SECOND)}`;
};

export const printTimeWithSeconds = (time: number): string => printTime(time).padEnd(8, ':00');

export const printDuration = (duration: PlainDuration): string => {
  const sign = duration.days < 0 ? '-' : '';
  // Unlike `abs`, this holds for the least duration too.
  const days = sign ? -duration.days - 1 : duration.days;
  const nanos = sign ? NANOS_PER_DAY - duration.nanoOfDay : duration.nanoOfDay;
  const hours = days * 24 + hourOf(nanos);
  const minutes = minuteOf(nanos);
  const seconds = secondOf(nanos);
  const nano = nanoOfSecond(nanos);
  const fraction = nano ? `.${pad(nano, 9)}`.replace(/0+$/, '') : '';
  const head = (hours ? `${sign}${hours}H` : '') + (minutes ? `${sign}${minutes}M` : '');
  const showsSeconds = seconds || nano || !head;
  return `PT${head}${showsSeconds ? `${sign}${seconds}${fraction}S` : ''}`;
};

export const printPeriod = ({ years, months, days }: PlainPeriod): string => {
  const head = (years ? `${years}Y` : '') + (months ? `${months}M` : '');
  return `P${head}${days || !head ? `${days}D` : ''}`;
};
