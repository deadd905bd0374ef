import { Duration, Instant } from '@t/core';
import { Interval } from '@t/extra';
import { expect, test } from 'vitest';

const hour = Interval.parse('2024-06-03T14:00Z/PT1H');

test.each([
  [
    'a duration may come first',
    () => Interval.parse('P1D/2024-03-01T00:00:00+01:00'),
    '2024-02-28T23:00:00Z/2024-02-29T23:00:00Z',
  ],
  ['JSON has the ISO text', () => JSON.parse(JSON.stringify(hour)), '2024-06-03T14:00:00Z/2024-06-03T15:00:00Z'],
  ['the length is a duration', () => hour.length(), 'PT1H'],
  ['the end is no step', () => [...hour.steps(Duration.ofMinutes(30))], '2024-06-03T14:00:00Z,2024-06-03T14:30:00Z'],
  [
    'a step past the last instant is no error',
    () => [...Interval.of(Instant.EPOCH, Instant.MAX).steps(Duration.ofDays(1e12))].length,
    '1',
  ],
  ['a plain value crosses back', () => Interval.fromPlain(structuredClone(hour.toPlain())).equals(hour), 'true'],
])('%s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['the end cannot come first', () => Interval.of(hour.getEnd(), hour.getStart()), 'must not be before the start'],
  ['the start needs its offset', () => Interval.parse('2024-06-03T14:00/2024-06-03T15:00Z'), 'expected an offset'],
  ['so does an end after an amount', () => Interval.parse('PT1H/2024-06-03T15:00'), 'at index 5'],
  [
    'and one that the zone repeats',
    () => Interval.parse('2024-10-27T01:00+02:00[Europe/Paris]/02:30'),
    'needs its offset',
  ],
  [
    'an offset must be that of a critical zone',
    () => Interval.parse('2024-06-03T14:00+01:00[!Europe/Paris]/PT1H'),
    'does not exist',
  ],
  ['two durations are no interval', () => Interval.parse('PT1H/PT1H'), 'at index 5'],
  ['a step cannot be zero', () => hour.steps(Duration.ZERO), 'longer than zero'],
  ['the constructor is not public', () => new Interval(Instant.MIN, Instant.MAX), 'use of or parse'],
])('%s', (_, work, message) => {
  expect(work).toThrow(message);
});

test.each([
  ['2024-01-31T09:00Z/P1W', '2024-01-31T09:00:00Z/2024-02-07T09:00:00Z'],
  ['2024-01-31T09:00Z/P1M1DT2H', '2024-01-31T09:00:00Z/2024-03-01T11:00:00Z'],
  ['2024-03-01T00:00+01:00/P1M', '2024-02-29T23:00:00Z/2024-03-31T23:00:00Z'],
  ['2024-06-03T14:00+01:00[CET]/PT1H', '2024-06-03T13:00:00Z/2024-06-03T14:00:00Z'],
  ['1970-01-01T00:00Z/P3000000000D', '1970-01-01T00:00:00Z/+8215691-01-08T00:00:00Z'],
  ['P1Y/2024-02-29T00:00Z', '2023-02-28T00:00:00Z/2024-02-29T00:00:00Z'],
  ['2024-06-03T14:00+02:00/2024-06-03T15:00', '2024-06-03T12:00:00Z/2024-06-03T13:00:00Z'],
  ['2007-12-14T13:30-05:00/15:30', '2007-12-14T18:30:00Z/2007-12-14T20:30:00Z'],
  ['2007-11-13T09:00Z/15T17:00', '2007-11-13T09:00:00Z/2007-11-15T17:00:00Z'],
  ['2008-02-15T09:00Z/03-14T17:00+01:00', '2008-02-15T09:00:00Z/2008-03-14T16:00:00Z'],
  ['2024-03-30T12:00+01:00[Europe/Paris]/P1D', '2024-03-30T11:00:00Z/2024-03-31T10:00:00Z'],
  ['2024-03-30T12:00+01:00[Europe/Paris]/PT24H', '2024-03-30T11:00:00Z/2024-03-31T11:00:00Z'],
  ['2024-03-30T12:00+01:00[Europe/Paris]/2024-03-31T12:00', '2024-03-30T11:00:00Z/2024-03-31T10:00:00Z'],
  ['P1D/2024-03-31T12:00+02:00[Europe/Paris]', '2024-03-30T11:00:00Z/2024-03-31T10:00:00Z'],
  [
    '2024-06-03T14:00+02:00[Europe/Paris]/2024-06-03T23:00-03:00[America/Argentina/Buenos_Aires]',
    '2024-06-03T12:00:00Z/2024-06-04T02:00:00Z',
  ],
])('%s is %s', (text, expected) => {
  expect(`${Interval.parse(text)}`).toBe(expected);
});

test.each([
  ['2024-06-03T14:00Z/PT90M', { timeStyle: 'short' }, '2:00 – 3:30 PM'],
  ['2024-06-03T14:00Z/PT90M', { timeStyle: 'short', timeZone: 'America/New_York' }, '10:00 – 11:30 AM'],
  ['2024-06-03T14:00Z/PT90M', { dateStyle: 'medium', timeZone: 'Asia/Tokyo' }, 'Jun 3 – 4, 2024'],
  ['2024-06-03T14:00Z/PT0S', { timeStyle: 'short' }, '2:00 PM'],
])('the text of %s with %j goes from its start to its end', (text, options, expected) => {
  expect(Interval.parse(text).toLocaleString('en', options).replace(/\s/g, ' ')).toBe(expected);
});
