// The expected values are those of JDK 17.
import { DayOfWeek, LocalDate, LocalDateTime, LocalTime, TemporalAdjusters } from '@t/local';
import { expect, test } from 'vitest';

test.each([
  [
    'finds the last day of a leap February',
    () => LocalDate.parse('2024-02-10').with(TemporalAdjusters.lastDayOfMonth()),
    '2024-02-29',
  ],
  [
    'moves a whole week for the same weekday',
    () => LocalDate.parse('2024-01-01').with(TemporalAdjusters.next(DayOfWeek.MONDAY)),
    '2024-01-08',
  ],
  [
    'stays where the same weekday will do',
    () => LocalDate.parse('2024-01-01').with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY)),
    '2024-01-01',
  ],
  [
    'runs into the next month for a fifth weekday',
    () => LocalDate.parse('2023-02-10').with(TemporalAdjusters.dayOfWeekInMonth(5, DayOfWeek.FRIDAY)),
    '2023-03-03',
  ],
  [
    'counts from the end for a negative number',
    () => LocalDate.parse('2023-02-10').with(TemporalAdjusters.dayOfWeekInMonth(-2, DayOfWeek.FRIDAY)),
    '2023-02-17',
  ],
  [
    'keeps the time',
    () => LocalDateTime.parse('2023-12-10T08:00').with(TemporalAdjusters.firstDayOfNextYear()),
    '2024-01-01T08:00',
  ],
])('TemporalAdjusters %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['needs a date', () => LocalTime.NOON.with(TemporalAdjusters.firstDayOfMonth()), 'UnsupportedTemporalTypeException'],
])('TemporalAdjusters %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
