import { Duration, Instant } from '@t/core';
import { Relative } from '@t/extra';
import { LocalDate } from '@t/local';
import { ZoneId } from '@t/offset';
import { expect, test } from 'vitest';

const after = (duration, locale, options) =>
  Relative.instant(Instant.EPOCH.plus(Duration.parse(duration)), Instant.EPOCH, locale, { zone: 'UTC', ...options });
const between = (then, now, zone = 'UTC') =>
  Relative.instant(Instant.parse(then), Instant.parse(now), 'en', { zone: ZoneId.of(zone) });
const on = (date, ...rest) => Relative.date(LocalDate.parse(date), LocalDate.of(2024, 1, 31), ...rest);

test.each([
  ['less than a second is now', () => after('-PT0.9S', 'en'), 'now'],
  ['only complete units count', () => after('-PT1H59M', 'en'), '1 hour ago'],
  ['under 24 hours are hours', () => after('PT23H59M', 'en'), 'in 23 hours'],
  ['a day has its word', () => after('-P1D', 'en'), 'yesterday'],
  ['numbers can be asked for', () => after('-P1D', 'en', { numeric: 'always' }), '1 day ago'],
  ['weeks have no word, which could name the wrong one', () => after('-P13D', 'en'), '1 week ago'],
  ['364 days are no year', () => after('P364D', 'en'), 'in 11 months'],
  ['a style can be asked for', () => after('PT5M', 'en', { style: 'short' }), 'in 5 min.'],
  ['a part of a second ago is past', () => after('-PT0.5S', 'en', { numeric: 'always' }), '0 seconds ago'],
  ['Saturday is not yesterday on Monday', () => between('2024-03-02T01:00:00Z', '2024-03-04T00:30:00Z'), '2 days ago'],
  ['nor Monday tomorrow on Saturday', () => between('2024-03-04T00:30:00Z', '2024-03-02T01:00:00Z'), 'in 2 days'],
  ['the zone decides', () => between('2024-03-02T01:00:00Z', '2024-03-04T00:30:00Z', '-00:45'), 'yesterday'],
  [
    'a day of 25 hours is no yesterday',
    () => between('2024-10-26T22:10:00Z', '2024-10-27T22:50:00Z', 'Europe/Paris'),
    '24 hours ago',
  ],
  ['months go by the calendar', () => between('2023-02-01T00:00:00Z', '2024-01-01T00:00:00Z'), '11 months ago'],
  ['February is a month', () => between('2023-03-01T00:00:00Z', '2023-02-01T00:00:00Z'), 'in 1 month'],
  [
    '365 days of a leap year are no year',
    () => between('2024-01-01T00:00:00Z', '2024-12-31T00:00:00Z'),
    '11 months ago',
  ],
  [
    'the ends of time have a zone too',
    () => between(`${Instant.MIN}`, '0000-06-01T00:00:00Z', 'America/Lima'),
    '1,000,000,000 years ago',
  ],
  ['the same date is today', () => on('2024-01-31', 'fr'), 'aujourd’hui'],
  ['a language has its own words', () => on('2024-01-29', 'de'), 'vorgestern'],
  ['a month is complete on the same day', () => on('2023-12-31', 'en'), '1 month ago'],
  ['a day short of a year is months', () => on('2025-01-30', 'en'), 'in 11 months'],
])('%s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['a locale without data does not fall back', () => on('2024-01-01', 'xx'), "no data for the locale 'xx'"],
  [
    'an unknown zone is an error at any distance',
    () => after('PT1S', 'en', { zone: 'Mars/Olympus' }),
    'Unknown time zone',
  ],
  ['an instant is no date', () => Relative.date(Instant.EPOCH, LocalDate.EPOCH), 'Expected LocalDate'],
])('%s', (_, work, message) => {
  expect(work).toThrow(message);
});
