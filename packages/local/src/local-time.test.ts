// The expected values are those of JDK 17.
import { ChronoField, ChronoUnit, Duration } from '@t/core';
import { LocalTime } from '@t/local';
import { expect, test } from 'vitest';

test.each([
  ['leaves out zero seconds', () => LocalTime.of(9, 5, 0), '09:05'],
  ['prints a fraction in groups of three', () => LocalTime.parse('09:05:00.1234'), '09:05:00.123400'],
  ['goes round the clock', () => LocalTime.parse('23:30').plusMinutes(45), '00:15'],
  ['goes back through midnight', () => LocalTime.MIDNIGHT.minusNanos(1), '23:59:59.999999999'],
  ['ignores the days of a duration', () => LocalTime.NOON.plus(Duration.ofHours(49)), '13:00'],
  [
    'counts backwards to an earlier time',
    () => LocalTime.parse('23:00').until(LocalTime.parse('01:30'), ChronoUnit.HOURS),
    '-21',
  ],
  ['truncates to half a day', () => LocalTime.parse('23:59').truncatedTo(ChronoUnit.HALF_DAYS), '12:00'],
  ['has midnight as hour 24 of the clock', () => LocalTime.MIDNIGHT.get(ChronoField.CLOCK_HOUR_OF_DAY), '24'],
])('LocalTime %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['has no 24:00', () => LocalTime.parse('24:00'), 'DateTimeParseException'],
  ['has no leap second', () => LocalTime.of(23, 59, 60), 'DateTimeException'],
  ['cannot add days as a unit', () => LocalTime.NOON.plus(1, ChronoUnit.DAYS), 'UnsupportedTemporalTypeException'],
  [
    'is too fine to get as an int',
    () => LocalTime.NOON.get(ChronoField.NANO_OF_DAY),
    'UnsupportedTemporalTypeException',
  ],
])('LocalTime %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
