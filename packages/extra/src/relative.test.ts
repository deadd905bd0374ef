import { Duration, Instant } from '@t/core';
import { Relative } from '@t/extra';
import { LocalDate } from '@t/local';
import { expect, test } from 'vitest';

const after = (duration, ...rest) =>
  Relative.instant(Instant.EPOCH.plus(Duration.parse(duration)), Instant.EPOCH, ...rest);
const on = (date, ...rest) => Relative.date(LocalDate.parse(date), LocalDate.of(2024, 1, 31), ...rest);

test.each([
  ['less than a second is now', () => after('-PT0.9S', 'en'), 'now'],
  ['only complete units count', () => after('-PT1H59M', 'en'), '1 hour ago'],
  ['a day is 24 hours', () => after('PT23H59M', 'en'), 'in 23 hours'],
  ['a day has its word', () => after('-P1DT1H', 'en'), 'yesterday'],
  ['numbers can be asked for', () => after('-P1D', 'en', { numeric: 'always' }), '1 day ago'],
  ['weeks have no word, which could name the wrong one', () => after('-P13D', 'en'), '1 week ago'],
  ['364 days are no year', () => after('P364D', 'en'), 'in 11 months'],
  ['a style can be asked for', () => after('PT5M', 'en', { style: 'short' }), 'in 5 min.'],
  ['the same date is today', () => on('2024-01-31', 'fr'), 'aujourd’hui'],
  ['a language has its own words', () => on('2024-01-29', 'de'), 'vorgestern'],
  ['a month is complete on the same day', () => on('2023-12-31', 'en'), '1 month ago'],
  ['a day short of a year is months', () => on('2025-01-30', 'en'), 'in 11 months'],
])('%s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['a locale without data does not fall back', () => on('2024-01-01', 'xx'), "no data for the locale 'xx'"],
  ['an instant is no date', () => Relative.date(Instant.EPOCH, LocalDate.EPOCH), 'Expected LocalDate'],
])('%s', (_, work, message) => {
  expect(work).toThrow(message);
});
