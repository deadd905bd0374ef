import { nanoOfSecondRule, narrow } from '@t/core/internal';
import type { Rule } from '../element.js';
import { BILLION, type Scale } from '../elements/number.js';

/** For a fraction of any field with a fixed range. The products need more bits than a number has. */
export function scaleOf(rule: Rule): Scale | undefined {
  if (rule === nanoOfSecondRule) return undefined;
  const least = BigInt(rule.min);
  const range = BigInt(rule.max) - least + 1n;
  return {
    toBillionths: (value) => ((BigInt(value) - least) * BILLION) / range,
    toValue: (billionths) => narrow((BigInt(billionths) * range) / BILLION + least),
  };
}
