import { nanoOfSecondRule, narrow } from '@t/core/internal';
import { store, valueIn, write, type Element, type Rule } from '../element.js';
import { fraction } from '../elements/number.js';
import { parseApart } from '../elements/structure.js';

const BILLION = 1_000_000_000n;

/** A field as a fraction of its range, by way of billionths. */
export function fractionOfRange(rule: Rule, min: number, max: number, hasPoint: boolean): Element {
  const billionths = fraction(nanoOfSecondRule, min, max, hasPoint);
  if (rule === nanoOfSecondRule) return billionths;
  const least = BigInt(rule.min);
  const range = BigInt(rule.max) - least + 1n;
  return {
    format(context) {
      const value = valueIn(context, rule);
      if (value === undefined) return false;
      const scaled = { ...context, text: '', read: () => ((BigInt(value) - least) * BILLION) / range };
      return billionths.format(scaled) && write(context, scaled.text);
    },
    parse(context, text, position) {
      const [end, values] = parseApart(billionths, context, text, position);
      const read = values.get(nanoOfSecondRule);
      if (read === undefined) return end;
      return store(context, rule, narrow((BigInt(read) * range) / BILLION + least), position + Number(hasPoint), end);
    },
  };
}
