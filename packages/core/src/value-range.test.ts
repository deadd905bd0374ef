import { ChronoField, ChronoUnit, IllegalArgumentException, IsoFields, ValueRange } from '@t/core';
import { expect, test } from 'vitest';

test('prints and checks its bounds', () => {
  const range = ValueRange.of(1, 28, 31);
  expect([`${range}`, range.isFixed(), range.isValidValue(31), range.isValidValue(32n)]).toEqual([
    '1 - 28/31',
    false,
    true,
    false,
  ]);
  expect(() => ChronoField.DAY_OF_MONTH.checkValidValue(32)).toThrow(
    'Invalid value for DayOfMonth (valid values 1 - 28/31): 32',
  );
  expect(() => ValueRange.of(2, 1)).toThrow(IllegalArgumentException);
});

test('bounds of 64 bits have exact twins', () => {
  expect(() => ChronoField.INSTANT_SECONDS.range().getMaximum()).toThrow('getMaximumBigInt()');
  expect(ChronoField.INSTANT_SECONDS.range().getMaximumBigInt()).toBe(2n ** 63n - 1n);
});

test.each([
  [ChronoField, 30],
  [ChronoUnit, 16],
])('each constant is found by its name and ordinal', (type, count) => {
  expect(type.values()).toHaveLength(count);
  type
    .values()
    .forEach((constant, ordinal) =>
      expect([type.valueOf(constant.name()), constant.ordinal()]).toEqual([constant, ordinal]),
    );
  expect(() => type.valueOf('values')).toThrow(IllegalArgumentException);
});

test('ISO fields and units describe themselves', () => {
  expect(
    [
      IsoFields.DAY_OF_QUARTER.range(),
      IsoFields.QUARTER_YEARS.getDuration(),
      IsoFields.WEEK_BASED_YEAR.getBaseUnit(),
    ].join(),
  ).toBe('1 - 90/92,PT2191H27M18S,WeekBasedYears');
  expect(ChronoField.MONTH_OF_YEAR.getDisplayName('de')).toBe('Monat');
});
