// The adapter as Chart.js makes it for a scale. Charts are drawn in the release checks.
import { adapter } from '@t/adapters/chartjs';
import { Duration, Instant } from '@t/core';
import { LocalDate, LocalDateTime, LocalTime, Month, MonthDay, Year, YearMonth } from '@t/local';
import { OffsetDate, OffsetDateTime, ZonedDateTime, ZoneId, ZoneOffset } from '@t/offset';
import { _adapters } from 'chart.js';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { SEEDED } from '../laws/values.js';

_adapters._date.override(adapter);
const scaleIn = (zone, locale = 'en-US') => new _adapters._date({ zone, locale });
const paris = scaleIn('Europe/Paris');
const at = Date.parse;

test.each([
  [Instant.parse('2024-01-01T00:00:00.000999Z'), '2024-01-01T00:00Z'],
  [LocalDate.of(2024, 7, 1), '2024-06-30T22:00Z'],
  [LocalDateTime.parse('2024-01-01T10:00'), '2024-01-01T09:00Z'],
  [OffsetDate.parse('2024-01-01+05:00'), '2023-12-31T19:00Z'],
  [OffsetDateTime.parse('2024-01-01T10:00-03:00'), '2024-01-01T13:00Z'],
  [ZonedDateTime.parse('2024-10-27T02:30+01:00[Europe/Paris]'), '2024-10-27T01:30Z'],
  [YearMonth.of(2024, 2), '2024-01-31T23:00Z'],
  [Year.of(2024), '2023-12-31T23:00Z'],
])('%s is one point as a class, as text, and as a plain record', (value, moment) => {
  const records = [value.toPlain()].filter((plain) => typeof plain === 'object');
  for (const form of [value, `${value}`, ...records]) expect(paris.parse(form)).toBe(at(moment));
});

test('a Date, milliseconds, a timestamp of SQL, a text by a pattern, and a gap', () => {
  expect(
    [new Date(5), 5, '1970-01-01 01:00:00.005+01', null, undefined, NaN].map((value) => paris.parse(value)),
  ).toEqual([5, 5, 5, null, null, null]);
  expect(paris.parse('01.07.2024', 'dd.MM.yyyy')).toBe(at('2024-06-30T22:00Z'));
});

test.each([
  LocalTime.NOON,
  Month.MAY,
  MonthDay.of(5, 1),
  Duration.ZERO,
  {},
  true,
  new Date(NaN),
  'soon',
  '2024-02-30',
  '03/04/2024',
  '',
])('%s is an error, and no lost point', (value) =>
  expect(() => paris.parse(value)).toThrow(/^(Expected|Cannot parse|Invalid)/),
);

const UNITS = Object.keys(paris.formats()).filter((unit) => unit !== 'datetime');
const samples = fc.sample(
  fc.tuple(fc.noBias(fc.integer({ min: 6e11, max: 2e12 })), fc.integer({ min: -40, max: 40 })),
  { ...SEEDED, numRuns: 60 },
);

test.each(UNITS)("the arithmetic of a %s is Luxon's", (unit) => {
  for (const zone of ['America/New_York', 'Asia/Kathmandu'])
    for (const [millis, count] of samples) {
      // Chart.js starts a week on Sunday, and this locale makes Luxon do so.
      const [scale, value, weeks] = [
        scaleIn(zone),
        DateTime.fromMillis(millis, { zone, locale: 'en-US' }),
        { useLocaleWeeks: true },
      ];
      const later = value.plus({ [unit]: count });
      expect([scale.startOf(millis, unit), scale.endOf(millis, unit), scale.add(millis, count, unit)]).toEqual(
        [value.startOf(unit, weeks), value.endOf(unit, weeks), later].map(Number),
      );
      const start = scale.startOf(millis, unit);
      expect(scale.diff(scale.add(start, count, unit), start, unit) + 0).toBe(count);
    }
});

test.each([
  [true, '2024-03-25'],
  [0, '2024-03-24'],
  [6, '2024-03-23'],
])('a week from the weekday %s starts on %s', (weekday, date) => {
  expect(paris.startOf(at('2024-03-27T12:00Z'), 'isoWeek', weekday)).toBe(paris.parse(date));
});

test('days return to midnight after one that starts at 01:00', () => {
  const scale = scaleIn('America/Sao_Paulo');
  const gap = scale.add(scale.parse('2018-11-03'), 1, 'day');
  expect([gap, scale.add(gap, 1, 'day')].map((millis) => scale.format(millis, 'd HH:mm'))).toEqual([
    '4 01:00',
    '5 00:00',
  ]);
});

test('labels are in the zone and the locale', () => {
  const millis = at('2024-03-31T22:30:00.12Z') + 0.5;
  const german = scaleIn(ZoneId.of('Europe/Paris'), 'de');
  expect(['datetime', 'day', 'quarter'].map((unit) => german.format(millis, german.formats()[unit]))).toEqual([
    '01.04.2024, 00:30:00',
    '1. Apr.',
    'Q2 2024',
  ]);
  expect(scaleIn(ZoneOffset.ofHours(-3)).format(millis, 'EEE HH:mm:ss.SSS')).toBe('Sun 19:30:00.120');
  expect(() => paris.format(millis, 'YYYY')).toThrow("got 'YYYY'");
  expect(() => scaleIn(1).format(millis, 'd')).toThrow('a ZoneId or its ID');
});
