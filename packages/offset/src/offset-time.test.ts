// The expected values are those of JDK 17.
import { ChronoUnit, Duration, Instant } from '@t/core';
import { OffsetTime, ZoneOffset } from '@t/offset';
import { expect, test } from 'vitest';

test.each([
  [
    'goes round the clock for a new offset',
    () => OffsetTime.parse('23:30-02:00').withOffsetSameInstant(ZoneOffset.ofHours(1)),
    '02:30+01:00',
  ],
  [
    'is over a day from another where their offsets are far apart',
    () => Duration.between(OffsetTime.parse('01:00+11:00'), OffsetTime.parse('20:00-10:00')),
    'PT40H',
  ],
  ['can keep its local time', () => OffsetTime.parse('23:30-02:00').withOffsetSameLocal(ZoneOffset.UTC), '23:30Z'],
  [
    'is the same moment at another offset',
    () => OffsetTime.parse('11:00+01:00').isEqual(OffsetTime.parse('10:00Z')),
    'true',
  ],
  ['does not equal that moment', () => OffsetTime.parse('11:00+01:00').equals(OffsetTime.parse('10:00Z')), 'false'],
  ['compares as if on one date', () => OffsetTime.parse('23:00-02:00').isAfter(OffsetTime.parse('02:00Z')), 'true'],
  ['can be more than a day apart', () => OffsetTime.MIN.until(OffsetTime.MAX, ChronoUnit.HOURS), '59'],
  [
    'has a time at the last instant',
    () => OffsetTime.ofInstant(Instant.MAX, ZoneOffset.ofHours(2)),
    '01:59:59.999999999+02:00',
  ],
])('OffsetTime %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['needs the minutes of its offset', () => OffsetTime.parse('10:15+01'), 'DateTimeParseException'],
  ['is not part of an instant', () => OffsetTime.from(Instant.EPOCH), 'DateTimeException'],
])('OffsetTime %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
