import type { ChronoField, TemporalField } from '@t/core';
import type { AnyFieldRule } from '@t/core/internal';

/** The engine's rule for each field that it has met. */
export const RULE_OF_FIELD: WeakMap<TemporalField, AnyFieldRule> = /* @__PURE__ */ new WeakMap();

/** Notes a field that this copy of the package has made, with the rule by which the engine knows it. */
export function linked(field: ChronoField, rule: AnyFieldRule): ChronoField {
  RULE_OF_FIELD.set(field, rule);
  return field;
}
