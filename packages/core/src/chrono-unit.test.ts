// The expected values are those of JDK 17.
import { ChronoUnit, Instant } from '@t/core';
import { expect, test } from 'vitest';

test.each([
  ['takes a year as the average one', () => ChronoUnit.YEARS.getDuration(), 'PT8765H49M12S'],
  ['takes a month as a twelfth of that', () => ChronoUnit.MONTHS.getDuration(), 'PT730H29M6S'],
  ['counts a day as estimated, since clocks change', () => ChronoUnit.DAYS.isDurationEstimated(), 'true'],
  ['counts half a day as time', () => ChronoUnit.HALF_DAYS.isTimeBased(), 'true'],
  ['counts forever as no date unit', () => ChronoUnit.FOREVER.isDateBased(), 'false'],
  [
    'counts whole units, towards zero',
    () => ChronoUnit.HOURS.between(Instant.EPOCH, Instant.ofEpochSecond(-7199)),
    '-1',
  ],
])('ChronoUnit %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  [
    'cannot add months to an instant',
    () => ChronoUnit.MONTHS.addTo(Instant.EPOCH, 1),
    'UnsupportedTemporalTypeException',
  ],
  ['is found by its exact name only', () => ChronoUnit.valueOf('Days'), 'IllegalArgumentException'],
])('ChronoUnit %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
