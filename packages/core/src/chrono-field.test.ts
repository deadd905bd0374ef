// The expected values are those of JDK 17.
import { ChronoField, Instant } from '@t/core';
import { expect, test } from 'vitest';

test.each([
  ['shows both ends of a varying range', () => ChronoField.DAY_OF_MONTH.range(), '1 - 28/31'],
  ["counts a clock's hours from 1", () => ChronoField.CLOCK_HOUR_OF_DAY.range(), '1 - 24'],
  ['runs over a larger unit', () => ChronoField.ALIGNED_WEEK_OF_YEAR.getRangeUnit(), 'Years'],
  ['counts the offset as no time field', () => ChronoField.OFFSET_SECONDS.isTimeBased(), 'false'],
  [
    'reads a fraction before 1970 as positive',
    () => ChronoField.MILLI_OF_SECOND.getFrom(Instant.ofEpochMilli(-1)),
    '999',
  ],
])('ChronoField %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['checks a value', () => ChronoField.MONTH_OF_YEAR.checkValidValue(0), 'DateTimeException'],
  ['finds no year in an instant', () => ChronoField.YEAR.getFrom(Instant.EPOCH), 'UnsupportedTemporalTypeException'],
])('ChronoField %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
