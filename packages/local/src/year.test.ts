// The expected values are those of JDK 17.
import { ChronoField, ChronoUnit } from '@t/core';
import { MonthDay, Year } from '@t/local';
import { expect, test } from 'vitest';

test.each([
  ['skips the leap day in most centuries', () => Year.isLeap(2100), 'false'],
  ['counts year 0 as a leap year', () => Year.of(0).length(), '366'],
  ['counts year 0 as the year 1 of the era before', () => Year.of(0).get(ChronoField.YEAR_OF_ERA), '1'],
  ['prints without padding', () => Year.of(-5), '-5'],
  ['falls back to 28 February', () => Year.of(2023).atMonthDay(MonthDay.of(2, 29)), '2023-02-28'],
  ['counts whole decades', () => Year.of(2000).until(Year.of(1981), ChronoUnit.DECADES), '-1'],
])('Year %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['has no day 366 in a common year', () => Year.of(2023).atDay(366), 'DateTimeException'],
  ['ends at 999,999,999', () => Year.of(999999999).plusYears(1), 'DateTimeException'],
  ['cannot add months', () => Year.of(2000).plus(12, ChronoUnit.MONTHS), 'UnsupportedTemporalTypeException'],
])('Year %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
