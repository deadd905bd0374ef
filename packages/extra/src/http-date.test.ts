// The three texts of 1994 are the examples of RFC 9110.
import { Instant } from '@t/core';
import { Timestamp } from '@t/extra';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';

const { parseHttpDate, toHttpDate, tryParseHttpDate } = Timestamp;

afterEach(() => void vi.useRealTimers());

test.each([
  ['Sun, 06 Nov 1994 08:49:37 GMT', '1994-11-06T08:49:37Z'],
  ['Sun Nov  6 08:49:37 1994', '1994-11-06T08:49:37Z'],
  ['Sun Nov 06 08:49:37 1994', '1994-11-06T08:49:37Z'],
  ['Sat, 31 Dec 2016 23:59:60 GMT', '2016-12-31T23:59:59Z'],
])('reads %s', (text, expected) => {
  expect(`${parseHttpDate(text)}`).toBe(expected);
});

test.each([
  ['2026-06-15T12:00:00Z', 'Sunday, 06-Nov-94 08:49:37 GMT', '1994-11-06T08:49:37Z'],
  ['2026-06-15T12:00:00Z', 'Monday, 15-Jun-76 12:00:00 GMT', '2076-06-15T12:00:00Z'],
  ['2026-06-15T12:00:00Z', 'Tuesday, 15-Jun-76 12:00:01 GMT', '1976-06-15T12:00:01Z'],
  ['2026-06-15T12:00:00Z', 'Tuesday, 29-Feb-00 00:00:00 GMT', '2000-02-29T00:00:00Z'],
  ['2024-02-29T12:00:00Z', 'Friday, 01-Mar-74 00:00:00 GMT', '1974-03-01T00:00:00Z'],
  ['2099-12-31T12:00:00Z', 'Friday, 01-Jan-00 00:00:00 GMT', '2100-01-01T00:00:00Z'],
])('at %s, %s is no more than 50 years ahead', (now, text, expected) => {
  vi.useFakeTimers({ now: new Date(now), toFake: ['Date'] });
  expect(`${parseHttpDate(text)}`).toBe(expected);
});

test.each([
  ['Sun, 6 Nov 1994 08:49:37 GMT', 'an HTTP date such as'],
  ['Sun, 06 NOV 1994 08:49:37 GMT', 'an HTTP date such as'],
  ['Sun, 06 Nov 1994 08:49:37 +0000', 'an HTTP date such as'],
  ['Sun, 06 Nov 1994 08:49:37 GMT\n', 'an HTTP date such as'],
  ['Sunday, 06 Nov 1994 08:49:37 GMT', 'an HTTP date such as'],
  ['Sun, 06-Nov-94 08:49:37 GMT', 'an HTTP date such as'],
  ['0', 'an HTTP date such as'],
  ['Mon, 06 Nov 1994 08:49:37 GMT', 'Sunday, the weekday of that date'],
  ['Thu, 31 Nov 1994 08:49:37 GMT', 'DayOfMonth'],
  ['Sun, 06 Nov 1994 24:00:00 GMT', 'HourOfDay'],
  ['Sun, 06 Nov 1994 08:49:60 GMT', 'SecondOfMinute'],
])('refuses %j', (text, reason) => {
  expect(() => parseHttpDate(text)).toThrow(reason);
  expect(tryParseHttpDate(text)).toBeUndefined();
});

test('a missing header gives undefined', () => {
  expect(tryParseHttpDate(new Headers().get('Expires'))).toBeUndefined();
});

test("writes what Date's toUTCString writes, and reads it back to the second", () => {
  const dates = fc.date({
    min: new Date('0000-01-01'),
    max: new Date('9999-12-31T23:59:59.999Z'),
    noInvalidDate: true,
  });
  const property = fc.property(dates, (date) => {
    const instant = Instant.ofEpochMilli(+date);
    expect(toHttpDate(instant)).toBe(date.toUTCString());
    expect(parseHttpDate(date.toUTCString())).toEqual(Instant.ofEpochSecond(instant.getEpochSecond()));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each(['-0001-12-31T23:59:59Z', '+10000-01-01T00:00:00Z'])('%s has no HTTP date', (text) => {
  expect(() => toHttpDate(Instant.parse(text))).toThrow("an HTTP date's year (valid values 0 - 9999)");
});
