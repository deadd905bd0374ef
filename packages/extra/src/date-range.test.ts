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

test.each([
  ['2024-12-03/2024-12-06', 'de', { dateStyle: 'long' }, '3.–5. Dezember 2024'],
  ['2024-12-01/P1M', 'en', { dateStyle: 'medium' }, 'Dec 1 – 31, 2024'],
  ['2024-12-01/P1M', 'en', { year: 'numeric', month: 'long' }, 'December 2024'],
  ['2024-12-31/P2D', 'en', undefined, '12/31/2024 – 1/1/2025'],
  ['2024-12-03/P3D', 'en', { dateStyle: 'medium', timeZone: 'Pacific/Honolulu' }, 'Dec 3 – 5, 2024'],
  ['1582-10-10/P11D', 'en', { dateStyle: 'medium' }, 'Oct 10 – 20, 1582'],
])('the text of %s in %s with %j ends on the last date that it holds', (text, locale, options, expected) => {
  expect(DateRange.parse(text).toLocaleString(locale, options).replace(/\s/g, ' ')).toBe(expected);
});

test.each(['en', 'ru', 'ja'])('a range of one day shows as that day in %s', (locale) => {
  const range = DateRange.parse('2024-12-03/P1D');
  const options = { dateStyle: 'long' };
  expect(range.toLocaleString(locale, options)).toBe(range.getStart().toLocaleString(locale, options));
});

test('an empty range has no text, and no range has a time', () => {
  expect(() => DateRange.parse('2024-12-03/P0D').toLocaleString('en')).toThrow('2024-12-03/2024-12-03 is empty');
  expect(() => DateRange.parse('2024-12-03/P2D').toLocaleString('en', { timeStyle: 'short' })).toThrow(
    'Unsupported field: timeStyle',
  );
});
