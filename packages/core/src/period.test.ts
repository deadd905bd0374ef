// The expected values are those of JDK 17, and the texts CLDR's.
import { ChronoUnit, Period } from '@t/core';
import { toLocaleString } from '@t/core/fns/period';
import { expect, test } from 'vitest';

test.each([
  ['keeps its units apart', () => Period.ofMonths(15).plusDays(45), 'P15M45D'],
  ['normalizes months into years, but never days', () => Period.of(1, 15, 45).normalized(), 'P2Y3M45D'],
  ['gives years and months one sign when normalized', () => Period.of(1, -25, 0).normalized(), 'P-1Y-1M'],
  ['reads weeks as days', () => Period.parse('P1Y2W3D'), 'P1Y17D'],
  ['applies a leading sign to every part', () => Period.parse('-P1Y-2M'), 'P-1Y2M'],
  ['is negative if any part is', () => Period.of(5, 0, -1).isNegative(), 'true'],
  ['does not equal the same length in other units', () => Period.ofYears(1).equals(Period.ofMonths(12)), 'false'],
  ['prints zero in days', () => Period.ZERO, 'P0D'],
  ['multiplies each part', () => Period.of(1, -2, 3).multipliedBy(-3), 'P-3Y6M-9D'],
])('Period %s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['has no time part', () => Period.parse('P1DT1H'), 'DateTimeParseException'],
  ['has parts of 32 bits', () => Period.ofDays(2147483647).plusDays(1), 'ArithmeticException'],
  ['has no weeks to get', () => Period.ofWeeks(1).get(ChronoUnit.WEEKS), 'UnsupportedTemporalTypeException'],
])('Period %s', (_, work, name) => {
  expect(work).toThrow(expect.objectContaining({ name }));
});

test.each([
  ['P1Y2M', 'en', '1 year, 2 months'],
  ['P14M21D', 'de', '14 Monate, 21 Tage'],
  ['P0D', 'en', '0 days'],
  ['P-1Y-2D', 'en', '-1 year, 2 days'],
  ['P-1Y2D', 'en', '-1 year, +2 days'],
  ['P1Y-2D', 'en', '+1 year, -2 days'],
])('%s in %s is %s, so that no sign is lost', (text, locale, expected) => {
  expect(Period.parse(text).toLocaleString(locale, { style: 'long' })).toBe(expected);
  expect(toLocaleString(Period.parse(text).toPlain(), locale, { style: 'long' })).toBe(expected);
});
