// The expected values are those of JDK 17.
import { ChronoUnit } from '@t/core';
import { LocalDateTime, LocalTime } from '@t/local';
import { expect, test } from 'vitest';

test.each([
  ['carries time into the date', () => LocalDateTime.parse('2023-12-31T23:30').plusHours(1), '2024-01-01T00:30'],
  [
    'falls back to the last day of a month',
    () => LocalDateTime.parse('2024-01-31T10:00').plusMonths(1),
    '2024-02-29T10:00',
  ],
  [
    'counts a month only once its time is reached',
    () => LocalDateTime.parse('2024-01-15T10:00').until(LocalDateTime.parse('2024-02-15T09:59'), ChronoUnit.MONTHS),
    '0',
  ],
  ['reads a lower-case t', () => LocalDateTime.parse('2024-01-15t10:00'), '2024-01-15T10:00'],
  [
    'takes its time from an adjuster',
    () => LocalDateTime.parse('2024-01-15T10:00').with(LocalTime.MAX),
    '2024-01-15T23:59:59.999999999',
  ],
  [
    'truncates to the day',
    () => LocalDateTime.parse('2024-01-15T10:00').truncatedTo(ChronoUnit.DAYS),
    '2024-01-15T00:00',
  ],
])('LocalDateTime %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['does not read a space for the T', () => LocalDateTime.parse('2024-01-15 10:00'), 'DateTimeParseException'],
  [
    'cannot truncate to a month',
    () => LocalDateTime.MIN.truncatedTo(ChronoUnit.MONTHS),
    'UnsupportedTemporalTypeException',
  ],
  ['ends with the last year', () => LocalDateTime.MAX.plusNanos(1), 'DateTimeException'],
])('LocalDateTime %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
