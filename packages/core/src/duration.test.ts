import { ArithmeticException, ChronoUnit, Duration, Instant, UnsupportedTemporalTypeException } from '@t/core';
import * as fns from '@t/core/fns/duration';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

test('holds every 64-bit count of seconds, and no more', () => {
  expect(`${Duration.FOREVER}`).toBe('PT2562047788015215H30M7.999999999S');
  expect(`${Duration.ofSeconds(-(2n ** 63n))}`).toBe('PT-2562047788015215H-30M-8S');
  expect(() => Duration.FOREVER.plusNanos(1)).toThrow(ArithmeticException);
  expect(() => Duration.ofSeconds(-(2n ** 63n)).negated()).toThrow(ArithmeticException);
});

test('a result that a number cannot hold is refused, naming its exact twin', () => {
  expect(() => Duration.ofDays(365).toNanos()).toThrow('toNanosBigInt()');
  expect(Duration.ofDays(365).toNanosBigInt()).toBe(31_536_000_000_000_000n);
  expect(() => ChronoUnit.NANOS.between(Instant.EPOCH, Instant.ofEpochSecond(1e8))).toThrow('betweenBigInt()');
});

test.each([
  ['P2DT3H4M', 'PT51H4M'],
  ['-PT-6H+3M', 'PT5H57M'],
  ['pt0,5s', 'PT0.5S'],
  ['PT-0.5S', 'PT-0.5S'],
  ['-PT-0.5S', 'PT0.5S'],
])('parses %s', (text, expected) => {
  expect(`${Duration.parse(text)}`).toBe(expected);
});

test.each([
  ['PT1S', true],
  ['PT0S', false],
  ['PT-0.000000001S', false],
])('%s is positive: %s', (text, expected) => {
  expect(Duration.parse(text).isPositive()).toBe(expected);
});

test('truncates towards zero, also just short of a whole day', () => {
  expect(`${Duration.ofSeconds(-86_400, 5).truncatedTo(ChronoUnit.SECONDS)}`).toBe('PT-23H-59M-59S');
});

test('refuses units whose length varies', () => {
  expect(() => Duration.of(1, ChronoUnit.MONTHS)).toThrow(UnsupportedTemporalTypeException);
});

test('a zero of either kind is plain zero', () => {
  expect([Duration.ofSeconds(-0), Duration.ofSeconds(0n), Duration.ZERO.negated()]).toStrictEqual([
    Duration.ZERO,
    Duration.ZERO,
    Duration.ZERO,
  ]);
});

test.each([
  ['PT36H0.5S', 'en', { style: 'long' }, '1 day, 12 hours, 500 milliseconds'],
  ['PT-1H-30M', 'en', undefined, '-1 hr, 30 min'],
  ['PT0S', 'en', { style: 'long' }, '0 seconds'],
  ['PT2H1M', 'de', { style: 'long' }, '2 Stunden, 1 Minute'],
  ['PT29H45M', 'en', { style: 'long', largestUnit: 'hours' }, '29 hours, 45 minutes'],
  ['PT29H45M', 'en', { style: 'digital', largestUnit: 'hours' }, '29:45:00'],
  ['PT29H45M', 'en', { style: 'digital' }, '1 day, 5:45:00'],
  ['PT29H45M59S', 'fi', { style: 'digital', largestUnit: 'hours', smallestUnit: 'minutes' }, '29.45'],
  ['PT-5M-3.25S', 'de', { style: 'digital' }, '-0:05:03,25'],
  ['PT-5M-3.25S', 'en', { style: 'digital', largestUnit: 'minutes', smallestUnit: 'seconds' }, '-05:03'],
  ['PT-0.9S', 'en', { style: 'digital', smallestUnit: 'seconds' }, '0:00:00'],
  ['PT-59S', 'en', { style: 'long', smallestUnit: 'minutes' }, '0 minutes'],
  ['PT47H', 'en', { style: 'digital', smallestUnit: 'days' }, '1 day'],
  ['PT1.5S', 'en', { style: 'digital', largestUnit: 'milliseconds' }, '1,500 ms'],
  [
    'PT9223372036854775807.999999999S',
    'en',
    { largestUnit: 'seconds' },
    '9,223,372,036,854,775,807 sec, 999 ms, 999 μs, 999 ns',
  ],
  ['PT-9223372036854775807.5S', 'en', { style: 'digital', largestUnit: 'seconds' }, '-9223372036854775807.5'],
])('%s in %s with %j reads the same with and without Intl.DurationFormat', (text, locale, options, expected) => {
  expect(Duration.parse(text).toLocaleString(locale, options)).toBe(expected);
  expect(fns.toLocaleString(Duration.parse(text), locale, options)).toBe(expected);
  const { DateTimeFormat, ListFormat, NumberFormat } = Intl;
  vi.stubGlobal('Intl', { DateTimeFormat, ListFormat, NumberFormat });
  expect(fns.toLocaleString(fns.parse(text), locale, options)).toBe(expected);
});

test('the function takes null for no options', () => {
  expect(fns.toLocaleString(fns.ofHours(1), 'en', null)).toBe('1 hr');
});

test.each([
  [
    ['en', { largestUnit: 'weeks' }],
    "Expected one of days,hours,minutes,seconds,milliseconds,microseconds,nanoseconds, got 'weeks'",
  ],
  [
    ['en', { largestUnit: 'seconds', smallestUnit: 'hours' }],
    "Expected one of seconds,milliseconds,microseconds,nanoseconds, got 'hours'",
  ],
  [['en', { style: 'tiny' }], 'tiny'],
  [[{ style: 'long' }], /locale|language/],
])('toLocaleString refuses %j', (given, message) => {
  expect(() => Duration.ofHours(1).toLocaleString(...given)).toThrow(message);
});
