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
  ['PT36H0.5S', 'en', 'long', '1 day, 12 hours, 500 milliseconds'],
  ['PT-1H-30M', 'en', undefined, '-1 hr, 30 min'],
  ['PT0S', 'en', 'long', '0 seconds'],
  ['PT2H1M', 'de', 'long', '2 Stunden, 1 Minute'],
])('%s reads the same with and without Intl.DurationFormat', (text, locale, style, expected) => {
  expect(fns.toLocaleString(Duration.parse(text), locale, { style })).toBe(expected);
  vi.stubGlobal('Intl', { ListFormat: Intl.ListFormat, NumberFormat: Intl.NumberFormat });
  expect(fns.toLocaleString(fns.parse(text), locale, { style })).toBe(expected);
});
