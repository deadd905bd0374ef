import { ChronoUnit, DateTimeException, JulianFields } from '@t/core';
import { expect, test } from 'vitest';

const { JULIAN_DAY, MODIFIED_JULIAN_DAY, RATA_DIE } = JulianFields;

test.each([
  [JULIAN_DAY, 'JulianDay', '-365240778574 - 365244221059'],
  [MODIFIED_JULIAN_DAY, 'ModifiedJulianDay', '-365243178575 - 365241821058'],
  [RATA_DIE, 'RataDie', '-365242499999 - 365242499634'],
])("%s has the JDK's name, range and units", (field, name, range) => {
  expect([`${field}`, `${field.range()}`, field.isDateBased()]).toEqual([name, range, true]);
  expect([field.getBaseUnit(), field.getRangeUnit()]).toEqual([ChronoUnit.DAYS, ChronoUnit.FOREVER]);
  expect(() => field.checkValidValue(field.range().getMaximum() + 1)).toThrow(DateTimeException);
});
