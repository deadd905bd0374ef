// JDK 17 has no such class. Each value is that of its OffsetDateTime at the start of the same day.
import { ChronoUnit } from '@t/core';
import { OffsetDate, ZoneOffset } from '@t/offset';
import { expect, test } from 'vitest';

const date = OffsetDate.parse;

test.each([
  ['falls back to the last day of a month', () => date('2024-01-31+01:00').plusMonths(1), '2024-02-29+01:00'],
  ['starts earlier further east', () => date('2024-01-01+09:00').isBefore(date('2024-01-01Z')), 'true'],
  ['can start with another date', () => date('2024-01-02+12:00').isEqual(date('2024-01-01-12:00')), 'true'],
  ['counts whole days between starts', () => date('2024-01-01Z').until(date('2024-01-03+01:00'), ChronoUnit.DAYS), '1'],
  [
    'keeps its date for a new offset',
    () => date('2024-01-01+09:00').withOffsetSameLocal(ZoneOffset.UTC),
    '2024-01-01Z',
  ],
  ['takes a time at its offset', () => date('2024-01-01-05:00').atTime(9, 30), '2024-01-01T09:30-05:00'],
])('OffsetDate %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['needs its offset', () => date('2024-01-01'), 'DateTimeParseException'],
  ['cannot add hours', () => date('2024-01-01Z').plus(24, ChronoUnit.HOURS), 'UnsupportedTemporalTypeException'],
])('OffsetDate %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
