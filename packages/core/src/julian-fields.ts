import type { Field } from './base/built-in-field.js';
import { KEY } from './base/constructor-key.js';
import { DerivedField } from './base/derived-field.js';
import { julianDayRule, modifiedJulianDayRule, rataDieRule } from './rules/date-fields.js';
import { DAYS, FOREVER } from './unit-constants.js';

/**
 * Counts of whole local days, each from its own origin. They exceed 32 bits, so read them with `getLong`.
 *
 * @example
 * LocalDate.EPOCH.getLong(JulianFields.JULIAN_DAY); // 2440588
 */
export const JulianFields: Readonly<Record<'JULIAN_DAY' | 'MODIFIED_JULIAN_DAY' | 'RATA_DIE', Field>> = {
  JULIAN_DAY: /* @__PURE__ */ new DerivedField(KEY, 0, julianDayRule, [DAYS, FOREVER]),
  MODIFIED_JULIAN_DAY: /* @__PURE__ */ new DerivedField(KEY, 1, modifiedJulianDayRule, [DAYS, FOREVER]),
  RATA_DIE: /* @__PURE__ */ new DerivedField(KEY, 2, rataDieRule, [DAYS, FOREVER]),
};
