import {
  ArithmeticException,
  DateTimeException,
  DateTimeParseException,
  Instant,
  UnsupportedTemporalTypeException,
  ZoneRulesException,
} from '@t/core';
import { expect, test } from 'vitest';

test("exceptions keep Java's hierarchy", () => {
  for (const type of [DateTimeParseException, UnsupportedTemporalTypeException, ZoneRulesException])
    expect(new type('x')).toBeInstanceOf(DateTimeException);
  expect(new ArithmeticException('x')).not.toBeInstanceOf(DateTimeException);
});

test("a user's subclass matches only its own errors", () => {
  class Mine extends DateTimeException {}
  expect([
    new Mine() instanceof Mine,
    new Mine() instanceof DateTimeException,
    new DateTimeException() instanceof Mine,
  ]).toEqual([true, true, false]);
});

test('a parse error gives the text, the index and what was expected', () => {
  expect(() => Instant.parse('2024-1-01')).toThrow(
    expect.objectContaining({
      text: '2024-1-01',
      index: 5,
      message: "Cannot parse '2024-1-01' at index 5: expected 2 digits",
    }),
  );
});
