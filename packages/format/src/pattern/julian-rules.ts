// The counts of days of `JulianFields`, each of which gives a date once it is parsed.
import { checkDate, modifiedJulianDayRule, type FieldRule } from '@t/core/internal';
import type { Rule } from './element.js';
import { setDate, take } from './resolve/state.js';

export function resolvingDays(count: FieldRule): Rule {
  const rule: Rule = {
    ...count,
    resolve: (resolution) => setDate(resolution, checkDate(take(resolution, rule) - count.get(0))),
  };
  return rule;
}

export const modifiedJulianDay: Rule = /* @__PURE__ */ resolvingDays(modifiedJulianDayRule);
