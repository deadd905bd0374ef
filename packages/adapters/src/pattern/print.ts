import type { PlainLocalDateTime } from '@t/core';
import {
  civilOf,
  dayOfWeekOf,
  floorMod,
  NANOS_PER_HALF_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  pad,
  placeOf,
  printYear,
} from '@t/core/internal';
import { namesOf } from './names.js';
import { fieldOf, isName, type Field } from './runs.js';

/** A field with names counts from 1. */
export const fieldsOf = ({ date, time }: PlainLocalDateTime): Record<Field, number> => ({
  ...civilOf(date),
  weekDay: dayOfWeekOf(date),
  meridiem: time < NANOS_PER_HALF_DAY ? 1 : 2,
  hours: placeOf(time, NANOS_PER_HOUR, 24),
  minutes: placeOf(time, NANOS_PER_MINUTE, 60),
  seconds: placeOf(time, NANOS_PER_SECOND, 60),
});

export function printRun(dateTime: PlainLocalDateTime, run: string, locale: string): string {
  const field = fieldOf(run);
  const value = fieldsOf(dateTime)[field];
  if (isName(run)) return namesOf(locale, run)[value - 1];
  if (field === 'year' && run.length > 1) return run.length > 2 ? printYear(value) : pad(floorMod(value, 100));
  return pad(run[0] === 'h' ? value % 12 || 12 : value, run.length);
}
