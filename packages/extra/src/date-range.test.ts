import { Period } from '@t/core';
import { DateRange } from '@t/extra';
import { LocalDate } from '@t/local';
import { expect, test } from 'vitest';

const date = LocalDate.parse;

test.each([
  [
    'a last date can be included',
    () => DateRange.ofInclusive(date('2024-02-01'), date('2024-02-29')),
    '2024-02-01/2024-03-01',
  ],
  ['a period may come first', () => DateRange.parse('P1M/2024-03-31'), '2024-02-29/2024-03-31'],
  [
    'it steps by days unless told otherwise',
    () => [...DateRange.parse('2024-02-28/P2D').steps()],
    '2024-02-28,2024-02-29',
  ],
  [
    'steps of months keep the day',
    () => [...DateRange.parse('2024-01-31/P3M').steps(Period.ofMonths(1))],
    '2024-01-31,2024-02-29,2024-03-31',
  ],
])('%s', (_, work, expected) => {
  expect(`${work()}`).toBe(expected);
});

test.each([
  [
    'the last date cannot come first',
    () => DateRange.ofInclusive(date('2024-02-02'), date('2024-02-01')),
    'must not be before the start',
  ],
  ['a text needs both halves', () => DateRange.parse('2024-02-01'), 'one slash'],
  ['a step cannot go back', () => DateRange.parse('2024-02-01/P2D').steps(Period.ofDays(-1)), 'is not reached'],
])('%s', (_, work, message) => {
  expect(work).toThrow(message);
});
