// The values are those of CLDR's week data.
import { Weeks } from '@t/extra';
import { LocalDate } from '@t/local';
import { expect, test } from 'vitest';

const newYear = LocalDate.of(2021, 1, 1);

test.each([
  ['a language counts as its likeliest region', () => Weeks.firstDayOfWeek('en'), 'SUNDAY'],
  ['the region decides', () => Weeks.firstDayOfWeek(new Intl.Locale('en-GB')), 'MONDAY'],
  ['a week may start on Saturday', () => Weeks.firstDayOfWeek('ar-EG'), 'SATURDAY'],
  ['a tag may set the day', () => Weeks.firstDayOfWeek('de-u-fw-wed'), 'WEDNESDAY'],
  ['the ISO calendar starts on Monday', () => Weeks.firstDayOfWeek('en-US-u-ca-iso8601'), 'MONDAY'],
  [
    'and numbers its weeks as ISO does',
    () => Weeks.weekNumber(newYear, new Intl.Locale('en', { calendar: 'iso8601' })),
    '53',
  ],
  ['a day that is set comes first', () => Weeks.firstDayOfWeek('en-u-ca-iso8601-fw-sat'), 'SATURDAY'],
  ['and then a region that is set', () => Weeks.firstDayOfWeek('de-u-ca-iso8601-rg-uszzzz'), 'SUNDAY'],
  ['private subtags set nothing', () => Weeks.firstDayOfWeek('en-US-x-fw-mon'), 'SUNDAY'],
  ['most weekends are Saturday and Sunday', () => Weeks.weekend('de'), 'SATURDAY,SUNDAY'],
  ['a weekend may start on Friday', () => Weeks.weekend('ar-SA'), 'FRIDAY,SATURDAY'],
  ['a weekend may be one day', () => Weeks.weekend('hi'), 'SUNDAY'],
  ['New Year may be in the last ISO week', () => [Weeks.weekBasedYear(newYear), Weeks.weekNumber(newYear)], '2020,53'],
  [
    'in the US it is always in week 1',
    () => [Weeks.weekBasedYear(newYear, 'en-US'), Weeks.weekNumber(newYear, 'en-US')],
    '2021,1',
  ],
])('%s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['a tag has hyphens', () => Weeks.firstDayOfWeek('en_US'), 'Expected a locale such as'],
  ['the locale must be given', () => Weeks.weekend(), 'Expected a BCP 47 tag'],
])('%s', (_, work, message) => {
  expect(work).toThrow(message);
});
