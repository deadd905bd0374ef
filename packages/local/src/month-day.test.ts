// The expected values are those of JDK 17.
import { ChronoField } from '@t/core';
import { MonthDay } from '@t/local';
import { expect, test } from 'vitest';

test.each([
  ['allows 29 February', () => MonthDay.parse('--02-29'), '--02-29'],
  ['falls back to the 28th in a common year', () => MonthDay.of(2, 29).atYear(2023), '2023-02-28'],
  ['knows the years that lack it', () => MonthDay.of(2, 29).isValidYear(1900), 'false'],
  ['falls back to the last day of a new month', () => MonthDay.of(3, 31).withMonth(2), '--02-29'],
  ['has a February of either length', () => MonthDay.of(2, 1).range(ChronoField.DAY_OF_MONTH), '1 - 28/29'],
  ['orders by month first', () => MonthDay.of(1, 31).isBefore(MonthDay.of(2, 1)), 'true'],
])('MonthDay %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['has no 31 April', () => MonthDay.of(4, 31), 'DateTimeException'],
  ['does not fall back for a new day', () => MonthDay.of(2, 1).withDayOfMonth(30), 'DateTimeException'],
  ['needs its two dashes', () => MonthDay.parse('12-03'), 'DateTimeParseException'],
])('MonthDay %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
