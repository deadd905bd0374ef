import { Duration } from '@t/core';
import * as Durations from '@t/core/fns/duration';
import { clamp, greatest, least } from '@t/extra';
import { LocalDate, Month } from '@t/local';
import * as Dates from '@t/local/fns/local-date';
import { expect, test } from 'vitest';

const plain = ['PT2H', 'PT-1H'].map(Durations.parse);

test.each([
  ['a class brings its order', () => greatest(new Set([Month.MAY, Month.JUNE, Month.APRIL])), 'JUNE'],
  ['so does a plain number', () => Dates.toString(least(['2024-01-02', '1969-01-01'].map(Dates.parse))), '1969-01-01'],
  ['a record takes its compareTo', () => Durations.toString(least(plain, Durations.compareTo)), 'PT-1H'],
  ['a value beyond a bound becomes it', () => clamp(Duration.ofHours(3), Duration.ZERO, Duration.ofHours(1)), 'PT1H'],
  ['a value within the bounds stays', () => clamp(Month.MAY, Month.APRIL, Month.JUNE), 'MAY'],
])('%s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  ['nothing has no least', () => least([]), 'at least one value'],
  ['a record has no order of its own', () => least(plain), 'pass the compareTo of its type'],
  ['types do not mix', () => least([LocalDate.EPOCH, Month.MAY]), 'Expected Month'],
  ['the bounds must be in order', () => clamp(Month.MAY, Month.JUNE, Month.APRIL), 'must not be above'],
])('%s', (_, work, message) => {
  expect(work).toThrow(message);
});
