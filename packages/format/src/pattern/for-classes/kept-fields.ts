import type { TemporalField } from '@t/core';
import type { Resolution } from '../resolve/state.js';
import { ruleOf } from './field-links.js';

/** What `withResolverFields` sets. It brings its own code, so that other formatters ship none. */
export interface KeptFields {
  readonly fields: readonly TemporalField[];
  /** Takes every other field out of what was read. */
  narrow(found: Resolution): void;
}

export const keepOnly = (fields: readonly TemporalField[]): KeptFields => ({
  fields,
  narrow({ values }) {
    const kept = fields.map(ruleOf);
    for (const [rule] of values.entries()) if (!kept.includes(rule)) values.take(rule);
  },
});
