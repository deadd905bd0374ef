// The expected values are those of JDK 17.
import { LocalDate, LocalTime, Month } from '@t/local';
import { expect, test } from 'vitest';

test.each([
  ['goes round the year', () => Month.NOVEMBER.plus(3), 'FEBRUARY'],
  ['goes back by more than a year', () => Month.JANUARY.minus(25), 'DECEMBER'],
  ['has a longer February in a leap year', () => Month.FEBRUARY.length(true), '29'],
  ['has two long months in a row', () => Month.JULY.length(false) + Month.AUGUST.length(false), '62'],
  ['starts March later in a leap year', () => Month.MARCH.firstDayOfYear(true), '61'],
  ['starts February on the same day in any year', () => Month.FEBRUARY.firstDayOfYear(true), '32'],
  ['knows its quarter', () => Month.DECEMBER.firstMonthOfQuarter(), 'OCTOBER'],
  ['counts its ordinal from 0 and its value from 1', () => Month.MAY.getValue() - Month.MAY.ordinal(), '1'],
  ['moves a date to its last day where needed', () => LocalDate.parse('2023-03-31').with(Month.FEBRUARY), '2023-02-28'],
])('Month %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['has no month 0', () => Month.of(0), 'DateTimeException'],
  ['is not part of a time', () => Month.from(LocalTime.NOON), 'DateTimeException'],
  ['is found by its exact name only', () => Month.valueOf('March'), 'IllegalArgumentException'],
])('Month %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
