import { ChronoField, ChronoUnit, DateTimeException, Instant } from '@t/core';
import { LocalDate, LocalDateTime, LocalTime, Month } from '@t/local';
import { OffsetDate, OffsetDateTime, OffsetTime, ZonedDateTime, ZoneId, ZoneOffset } from '@t/offset';
import * as fns from '@t/offset/fns/offset-date-time';
import { fromDate, toDate, toRfc3339 } from '@t/offset/interop';
import { expect, test } from 'vitest';

const ONE = ZoneOffset.ofHours(1);
const PARIS = ZoneId.of('Europe/Paris');
const value = OffsetDateTime.parse('2007-12-03T10:15:30.5+01:00');
const plain = value.toPlain();

test.each([
  [
    '2007-12-03T10:15+01:00',
    OffsetDateTime.of(2007, Month.DECEMBER, 3, 10, 15, ONE),
    fns.of(2007, 12, 3, 10, 15, 3600),
  ],
  ['2007-12-03T10:15:30+01:00', OffsetDateTime.of(2007, 12, 3, 10, 15, 30, ONE), fns.of(2007, 12, 3, 10, 15, 30, 3600)],
  [
    '1970-01-01T12:00+01:00',
    OffsetDateTime.of(LocalDate.EPOCH, OffsetTime.of(LocalTime.NOON, ONE)),
    fns.of(0, { time: 432e11, offset: 3600 }),
  ],
  ['1970-01-01T01:01+01:00', OffsetDateTime.ofEpochSecond(60, ONE), fns.ofEpochSecond(60, 3600)],
  ['1970-01-01T00:00Z', OffsetDateTime.ofInstantUTC(Instant.EPOCH), fns.ofInstantUTC(Instant.EPOCH.toPlain())],
  ['2020-02-29T10:15:30.500+01:00', value.withDate(2020, 2, 29), fns.withDate(plain, 2020, 2, 29)],
  ['2007-12-03T08:05+01:00', value.withTime(8, 5), fns.withTime(plain, 8, 5)],
  [
    '2007-12-03T18:15:30.500+09:00',
    value.resolveOffset(ZoneId.of('Asia/Tokyo')),
    fns.resolveOffset(plain, 'Asia/Tokyo'),
  ],
])("the earlier design's calls give %s", (expected, object, record) => {
  expect([`${object}`, fns.toString(record)]).toEqual([expected, expected]);
});

test.each([
  ['2024-03-31T02:30+01:00', undefined, '03:30+02:00'],
  ['2024-03-31T02:30+01:00', 'earlier', '01:30+01:00'],
  ['2024-03-31T02:30+01:00', 'later', '03:30+02:00'],
  ['2024-10-27T02:30+01:00', undefined, '02:30+01:00'],
  ['2024-10-27T02:30+01:00', 'earlier', '02:30+02:00'],
  ['2024-10-27T02:30+02:00', 'later', '02:30+01:00'],
  ['2024-06-01T02:30+05:00', 'reject', '02:30+02:00'],
])('%s in Paris with the resolver %s is %s', (text, resolver, expected) => {
  const result = OffsetDateTime.parse(text).atZoneSimilarLocal(PARIS, resolver);
  expect(`${result.toOffsetDateTime().toOffsetTime()}`).toBe(expected);
  expect(fns.atZoneSimilarLocal(fns.parse(text), 'Europe/Paris', resolver)).toEqual(result.toPlain());
});

test('a resolver can refuse, or choose for itself', () => {
  const inGap = OffsetDateTime.parse('2024-03-31T02:30Z');
  expect(() => inGap.atZoneSimilarLocal(PARIS, 'reject')).toThrow('2024-03-31T02:30 is in a gap of Europe/Paris');
  expect(() => value.atZoneSimilarLocal(PARIS, 'first')).toThrow(TypeError);
  expect(`${inGap.atZoneSimilarLocal(PARIS, (_, transition) => transition.getInstant())}`).toBe(
    '2024-03-31T03:00+02:00[Europe/Paris]',
  );
  expect(`${inGap.atZoneSimilarLocal(PARIS, (_, transition) => transition.getOffsetAfter())}`).toBe(
    '2024-03-31T01:30+01:00[Europe/Paris]',
  );
  expect(fns.atZoneSimilarLocal(inGap.toPlain(), 'Europe/Paris', (_, before) => before).offset).toBe(7200);
});

test('half-days are twelve hours, however many', () => {
  expect(`${value.plus(256, ChronoUnit.HALF_DAYS).toLocalDate()}`).toBe('2008-04-09');
});

test('an OffsetDate has fields and arithmetic, and is ordered by the start of its day', () => {
  const date = value.toOffsetDate();
  expect(
    [
      date,
      date.plusMonths(2),
      date.get(ChronoField.OFFSET_SECONDS),
      date.getDayOfWeek(),
      date.atTime(LocalTime.NOON),
      date.with(ZoneOffset.UTC),
    ].join(' '),
  ).toBe('2007-12-03+01:00 2008-02-03+01:00 3600 MONDAY 2007-12-03T12:00+01:00 2007-12-03Z');
  const [east, west] = ['2007-12-04+12:00', '2007-12-03-12:00'].map((text) => OffsetDate.parse(text));
  expect([
    east.isEqual(west),
    east.equals(west),
    east.compareTo(west),
    date.isBefore(OffsetDate.parse('2007-12-03Z')),
  ]).toEqual([true, false, 1, true]);
  expect(() => date.plus(1, ChronoUnit.HOURS)).toThrow('Unsupported unit: Hours');
});

test('converts to and from Date', () => {
  expect(
    [
      toDate(value),
      toDate(LocalDate.of(2018, 11, 4), ZoneId.of('America/Sao_Paulo')),
      toDate(LocalDateTime.of(1970, 1, 1, 1, 0), ONE),
    ].map((date) => date.toISOString()),
  ).toEqual(['2007-12-03T09:15:30.500Z', '2018-11-04T03:00:00.000Z', '1970-01-01T00:00:00.000Z']);
  expect(fromDate(toDate(value))).toStrictEqual(value.toInstant());
  expect(() => toDate(LocalDate.EPOCH)).toThrow('Expected ZoneId');
});

test('RFC 3339 text always has seconds, and refuses what it cannot hold', () => {
  expect(
    [Instant.EPOCH, value.withTime(8, 5), ZonedDateTime.parse('2024-07-01T00:00+02:00[Europe/Paris]')].map((each) =>
      toRfc3339(each),
    ),
  ).toEqual(['1970-01-01T00:00:00Z', '2007-12-03T08:05:00+01:00', '2024-07-01T00:00:00+02:00']);
  expect(() => toRfc3339(value.withYear(10_000))).toThrow(DateTimeException);
  expect(() => toRfc3339(value.withOffsetSameLocal(ZoneOffset.ofTotalSeconds(561)))).toThrow('seconds');
});

test("toLocaleString shows the value's own offset or zone", () => {
  expect(value.toLocaleString('de')).toBe('3.12.2007, 10:15:30');
  expect(value.atZoneSameInstant(ZoneId.of('Asia/Tokyo')).toLocaleString('de', { timeStyle: 'full' })).toBe(
    '18:15:30 Japanische Normalzeit',
  );
});
