import type { PlainLocalDateTime } from '@t/core';
import {
  civilOf,
  dayOfWeekOf,
  floorMod,
  hourOf,
  minuteOf,
  NANOS_PER_HALF_DAY,
  pad,
  printYear,
  secondOf,
} from '@t/core/internal';
import { namesOf } from './names.js';
import { fieldOf, isName, type Field } from './runs.js';

/** A field with names counts from 1. */
export const fieldsOf = ({ date, time }: PlainLocalDateTime): Record<Field, number> => ({
  ...civilOf(date),
  weekDay: dayOfWeekOf(date),
  meridiem: time < NANOS_PER_HALF_DAY ? 1 : 2,
  hours: hourOf(time),
  minutes: minuteOf(time),
  seconds: secondOf(time),
});

export function printRun(dateTime: PlainLocalDateTime, run: string, locale: string): string {
  const field = fieldOf(run);
  const value = fieldsOf(dateTime)[field];
  if (isName(run)) return namesOf(locale, run)[value - 1];
  if (field === 'year' && run.length > 1) return run.length > 2 ? printYear(value) : pad(floorMod(value, 100));
  return pad(run[0] === 'h' ? value % 12 || 12 : value, run.length);
}
