import { DateTimeException, Instant } from '@t/core';
import * as fns from '@t/core/fns/instant';
import { expect, test } from 'vitest';

test.each([
  ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59Z'],
  ['2018-07-31T24:00:00Z', '2018-08-01T00:00:00Z'],
  ['2024-01-01T00:30:00+01:00', '2023-12-31T23:30:00Z'],
])('parses %s', (text, expected) => {
  expect(`${Instant.parse(text)}`).toBe(expected);
});

test('the whole time line is one duration', () => {
  expect(`${Instant.MIN.until(Instant.MAX)}`).toBe('PT17531640008783H59M59.999999999S');
});

test('converts to and from Date, rounding down to milliseconds', () => {
  expect(fns.toString(fns.fromDate(new Date(-1)))).toBe('1969-12-31T23:59:59.999Z');
  expect(fns.toDate(fns.parse('1969-12-31T23:59:59.9995Z')).getTime()).toBe(-1);
  expect(() => fns.fromDate(new Date(NaN))).toThrow('a valid Date');
  expect(() => fns.toDate(fns.ofEpochSecond(1e13))).toThrow(DateTimeException);
});

test('shows in UTC unless given a zone', () => {
  expect(Instant.EPOCH.toLocaleString('de')).toBe('1.1.1970, 00:00:00');
  expect(Instant.EPOCH.toLocaleString('de', { timeStyle: 'short', timeZone: 'Asia/Tokyo' })).toBe('09:00');
});
