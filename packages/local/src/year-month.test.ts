// The expected values are those of JDK 17.
import { ChronoUnit, Period } from '@t/core';
import { LocalDate, YearMonth } from '@t/local';
import { expect, test } from 'vitest';

test.each([
  ['knows its last day', () => YearMonth.parse('2024-02').atEndOfMonth(), '2024-02-29'],
  ['goes back through year 0', () => YearMonth.of(0, 1).minusMonths(1), '-0001-12'],
  ['reads a long year after a sign', () => YearMonth.parse('+12345-06').getYear(), '12345'],
  ['counts whole years', () => YearMonth.of(2020, 6).until(YearMonth.of(2022, 5), ChronoUnit.YEARS), '1'],
  ['knows which days it has', () => YearMonth.of(2023, 2).isValidDay(29), 'false'],
  [
    'moves a date to its last day where needed',
    () => LocalDate.parse('2020-01-31').with(YearMonth.of(2023, 4)),
    '2023-04-30',
  ],
])('YearMonth %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['does not fall back for a given day', () => YearMonth.of(2023, 2).atDay(29), 'DateTimeException'],
  ['cannot add days', () => YearMonth.of(2023, 2).plus(Period.ofDays(1)), 'UnsupportedTemporalTypeException'],
  ['needs two digits for the month', () => YearMonth.parse('2023-2'), 'DateTimeParseException'],
])('YearMonth %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
