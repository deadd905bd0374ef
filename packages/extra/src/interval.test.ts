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
  ['an instant needs its offset', () => Interval.parse('2024-06-03T14:00Z/2024-06-03T15:00'), 'at index 18'],
  ['two durations are no interval', () => Interval.parse('PT1H/PT1H'), 'at index 5'],
  ['a step cannot be zero', () => hour.steps(Duration.ZERO), 'longer than zero'],
  ['the constructor is not public', () => new Interval(Instant.MIN, Instant.MAX), 'use of or parse'],
])('%s', (_, work, message) => {
  expect(work).toThrow(message);
});
