// The expected values are those of JDK 17.
import { Duration, Instant } from '@t/core';
import { LocalDate, LocalDateTime } from '@t/local';
import { ZonedDateTime, ZoneId, ZoneOffset } from '@t/offset';
import { expect, test } from 'vitest';

test.each([
  [
    'moves forward by the length of a gap',
    () => ZonedDateTime.of(2024, 3, 31, 2, 30, 0, 0, ZoneId.of('Europe/Paris')),
    '2024-03-31T03:30+02:00[Europe/Paris]',
  ],
  [
    'takes the earlier time of an overlap',
    () => ZonedDateTime.of(2024, 10, 27, 2, 30, 0, 0, ZoneId.of('Europe/Paris')),
    '2024-10-27T02:30+02:00[Europe/Paris]',
  ],
  [
    'keeps the clock time for a day',
    () => ZonedDateTime.parse('2024-03-30T12:00+01:00[Europe/Paris]').plusDays(1),
    '2024-03-31T12:00+02:00[Europe/Paris]',
  ],
  [
    'keeps to the time line for hours',
    () => ZonedDateTime.parse('2024-03-30T12:00+01:00[Europe/Paris]').plusHours(24),
    '2024-03-31T13:00+02:00[Europe/Paris]',
  ],
  [
    'keeps its offset within an overlap',
    () => ZonedDateTime.parse('2024-10-27T02:30+01:00[Europe/Paris]').withMinute(0),
    '2024-10-27T02:00+01:00[Europe/Paris]',
  ],
  [
    'believes the offset where the zone disagrees',
    () => ZonedDateTime.parse('2024-07-01T12:00Z[Europe/Paris]'),
    '2024-07-01T14:00+02:00[Europe/Paris]',
  ],
  [
    'steps over a day that a zone skipped',
    () => ZonedDateTime.parse('2011-12-29T12:00-10:00[Pacific/Apia]').plusDays(1),
    '2011-12-31T12:00+14:00[Pacific/Apia]',
  ],
  [
    'starts a day late where midnight is skipped',
    () => LocalDate.parse('2018-11-04').atStartOfDay(ZoneId.of('America/Sao_Paulo')),
    '2018-11-04T01:00-02:00[America/Sao_Paulo]',
  ],
])('ZonedDateTime %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  [
    'can refuse a time in a gap',
    () =>
      ZonedDateTime.ofStrict(LocalDateTime.parse('2024-03-31T02:30'), ZoneOffset.ofHours(1), ZoneId.of('Europe/Paris')),
    'DateTimeException',
  ],
  [
    'needs an offset in its text',
    () => ZonedDateTime.parse('2024-07-01T12:00[Europe/Paris]'),
    'DateTimeParseException',
  ],
])('ZonedDateTime %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});

test('a duration runs from an instant to a zoned value, but not the other way, as the end has no zone', () => {
  const zoned = ZonedDateTime.parse('1970-01-01T03:00+01:00[Europe/Paris]');
  expect(`${Duration.between(Instant.EPOCH, zoned)}`).toBe('PT2H');
  expect(() => Duration.between(zoned, Instant.EPOCH)).toThrow('Cannot obtain');
});
