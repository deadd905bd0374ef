// The expected values are those of JDK 17.
import { DayOfWeek, LocalDate, MonthDay } from '@t/local';
import { expect, test } from 'vitest';

test.each([
  ['counts Sunday as 7', () => DayOfWeek.SUNDAY.getValue(), '7'],
  ['goes round the week', () => DayOfWeek.SATURDAY.plus(2), 'MONDAY'],
  ['goes back by more than a week', () => DayOfWeek.MONDAY.minus(15), 'SUNDAY'],
  [
    'moves a date within its week from Monday',
    () => LocalDate.parse('2024-01-07').with(DayOfWeek.MONDAY),
    '2024-01-01',
  ],
  ['is known for the earliest date', () => DayOfWeek.from(LocalDate.MIN), 'MONDAY'],
])('DayOfWeek %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['has no day 0', () => DayOfWeek.of(0), 'DateTimeException'],
  ['is not part of a month and day', () => DayOfWeek.from(MonthDay.of(1, 1)), 'DateTimeException'],
])('DayOfWeek %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
