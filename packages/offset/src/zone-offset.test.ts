// The expected values are those of JDK 17.
import { ZoneOffset } from '@t/offset';
import { expect, test } from 'vitest';

test.each([
  ['prints zero as Z', () => ZoneOffset.of('-00:00'), 'Z'],
  ['reads a single hour digit', () => ZoneOffset.of('+5'), '+05:00'],
  ['reads seconds without colons', () => ZoneOffset.of('-013015'), '-01:30:15'],
  ['orders the east first', () => ZoneOffset.ofHours(9).compareTo(ZoneOffset.UTC) < 0, 'true'],
  ['gives both parts the sign', () => ZoneOffset.ofHoursMinutes(-3, -30).getTotalSeconds(), '-12600'],
])('ZoneOffset %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['refuses parts of different signs', () => ZoneOffset.ofHoursMinutes(-3, 30), 'DateTimeException'],
  ['ends at 18 hours', () => ZoneOffset.of('+18:01'), 'DateTimeException'],
  ['needs a sign', () => ZoneOffset.of('01:00'), 'DateTimeException'],
])('ZoneOffset %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});
