// Durations and periods print as a real `Intl.DurationFormat` prints them. The release checks run this on a Node.js that has one.
import { Duration, Period } from '@t/core';
import * as Durations from '@t/core/fns/duration';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEEDED } from './values.js';

const LOCALES = `ar ar-EG bn cs da de de-CH el en en-GB en-IN es fa fi fr fr-CA he hi hu id it ja ko mr nl pl pt ru sv
th tr uk vi zh zh-Hant en-u-nu-deva`.split(/\s/);
const UNITS = ['days', 'hours', 'minutes', 'seconds', 'milliseconds', 'microseconds', 'nanoseconds'];
const LIMITS = [400, 23, 59, 59, 999, 999, 999];
const WIDTHS = ['long', 'short', 'narrow', undefined];
const RUNS = { ...SEEDED, numRuns: 100 };

const signs = fc.constantFrom(1, -1);
const upTo = (max) => fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 2 }), fc.integer({ min: 0, max }));
const partsOf = (units, counts, sign) => Object.fromEntries(units.map((unit, i) => [unit, counts[i] * sign + 0]));

/** Counts of the units from one place to another. The first is not held to its limit, as nothing carries from it. */
const amounts = (first, last) =>
  fc
    .tuple(fc.tuple(upTo(2000), ...LIMITS.slice(first + 1, last + 1).map(upTo)), signs)
    .map(([counts, sign]) => partsOf(UNITS.slice(first, last + 1), counts, sign));

/** Intl prints nothing for zero, unless it is told to show a unit. */
function intlText(locale, options, parts, unitOfZero) {
  const shown = Object.values(parts).some(Boolean) ? {} : { [`${unitOfZero}Display`]: 'always' };
  return new Intl.DurationFormat(locale, { ...options, ...shown }).format(parts);
}

describe.runIf(Intl.DurationFormat).each(LOCALES)('in %s', (locale) => {
  test.each([...WIDTHS, 'digital'])('a duration in the style %s', (style) => {
    const holds = (parts) =>
      expect(Duration.from(parts).toLocaleString(locale, { style })).toBe(
        intlText(locale, { style }, parts, 'seconds'),
      );
    holds({ seconds: 0 });
    fc.assert(
      fc.property(amounts(0, 6), (parts) => void holds(parts)),
      RUNS,
    );
  });

  test.each([
    ['long', 'hours', 'minutes', 'minutes'],
    ['narrow', 'minutes', 'milliseconds', 'seconds'],
    ['short', 'milliseconds', 'nanoseconds', 'milliseconds'],
    ['digital', 'hours', 'seconds', 'seconds'],
    ['digital', 'minutes', 'milliseconds', 'seconds', { hoursDisplay: 'auto' }],
    ['digital', 'days', 'minutes', 'minutes', { secondsDisplay: 'auto' }],
  ])('a duration in the style %s, from %s to %s', (style, largestUnit, smallestUnit, unitOfZero, hidden) => {
    const property = fc.property(amounts(UNITS.indexOf(largestUnit), UNITS.indexOf(smallestUnit)), (parts) => {
      const text = Duration.from(parts).toLocaleString(locale, { style, largestUnit, smallestUnit });
      expect(text).toBe(intlText(locale, { style, ...hidden }, parts, unitOfZero));
    });
    fc.assert(property, RUNS);
  });

  test.each(WIDTHS)('a period in the style %s', (style) => {
    const property = fc.property(fc.tuple(upTo(3000), upTo(30), upTo(400)), signs, (counts, sign) => {
      const parts = partsOf(['years', 'months', 'days'], counts, sign);
      expect(Period.from(parts).toLocaleString(locale, { style })).toBe(intlText(locale, { style }, parts, 'days'));
    });
    fc.assert(property, RUNS);
  });
});

test("the function takes Intl.DurationFormat's other options where the host has it", () => {
  const text = Durations.toLocaleString(Durations.parse('PT-5M-3.25S'), 'en', {
    style: 'digital',
    fractionalDigits: 1,
  });
  expect(text).toBe(Intl.DurationFormat ? '-0:05:03.2' : '-0:05:03.25');
});
