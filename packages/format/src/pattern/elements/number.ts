import type { Long } from '@t/core';
import { DateTimeException, narrow } from '@t/core/internal';
import { printField, store, type Element, type Rule, type Symbols } from '../element.js';

// The ordinals of SignStyle.
export const NORMAL = 0;
const ALWAYS = 1;
const NEVER = 2;
export const NOT_NEGATIVE = 3;
export const EXCEEDS_PAD = 4;

/** The digits of a `Long`. */
export const MAX_WIDTH = 19;
const MAX_LENIENT_WIDTH = 9;
const MAX_SAFE_DIGITS = 15;
const BILLION = 1_000_000_000n;

/** Marks a number in a run such as `yyyyMMdd` that takes just its own width. */
export const FIXED_IN_RUN = -1;

export interface NumberSpec {
  readonly rule: Rule;
  readonly min: number;
  readonly max: number;
  readonly sign: number;
  /** For a reduced value: the least that `min` digits can mean. */
  readonly base?: number;
  /** Digits to leave for the fixed-width values that follow without a separator, or `FIXED_IN_RUN`. */
  readonly reserved?: number;
}

function localDigits(digits: string, { zero }: Symbols): string {
  return zero === '0' ? digits : digits.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + +digit));
}

const digitAt = (text: string, position: number, { zero }: Symbols): number =>
  text.charCodeAt(position) - zero.charCodeAt(0);

/** How many digits stand at a position, up to `max`. */
function countDigits(text: string, position: number, max: number, symbols: Symbols): number {
  let count = 0;
  for (; count < max && position + count < text.length; count++) {
    const digit = digitAt(text, position + count, symbols);
    if (digit < 0 || digit > 9) break;
  }
  return count;
}

/** The value of up to 15 digits. */
function valueAt(text: string, start: number, end: number, symbols: Symbols): number {
  let value = 0;
  while (start < end) value = value * 10 + digitAt(text, start++, symbols);
  return value;
}

function signText(sign: number, isNegative: boolean, exceedsPad: boolean, { plus, minus }: Symbols): string {
  if (isNegative) return sign === NEVER ? '' : minus;
  return sign === ALWAYS || (sign === EXCEEDS_PAD && exceedsPad) ? plus : '';
}

export function number({ rule, min, max, sign, base, reserved = 0 }: NumberSpec): Element {
  const span = 10 ** min;
  const isFixed = reserved === FIXED_IN_RUN || (reserved > 0 && min === max && sign === NOT_NEGATIVE);

  function allowsSign(isNegative: boolean, isStrict: boolean): boolean {
    if (sign === NORMAL) return isNegative || !isStrict;
    return sign === ALWAYS || sign === EXCEEDS_PAD || (!isStrict && min !== max);
  }

  return {
    format: printField(rule, (value, { symbols }) => {
      let digits = `${value < 0 ? -value : value}`;
      if (base !== undefined) digits = `${+digits.slice(value >= base && value < base + span ? -min : -max)}`;
      const isNegative = value < 0 && base === undefined;
      if (digits.length > max || (isNegative && sign === NOT_NEGATIVE))
        throw new DateTimeException(
          `${rule.label} ${value} does not fit ${max} digits${isNegative ? ' and their sign style' : ''}`,
        );
      const prefix = signText(sign, isNegative, digits.length > min, symbols);
      while (digits.length < min) digits = `0${digits}`;
      return prefix + localDigits(digits, symbols);
    }),

    parse(context, text, signAt) {
      const { isStrict, symbols } = context;
      const isPositive = text[signAt] === symbols.plus;
      const isNegative = text[signAt] === symbols.minus;
      const hasSign = isPositive || isNegative;
      if (hasSign ? !allowsSign(isNegative, isStrict) : isStrict && sign === ALWAYS) return ~signAt;

      const start = hasSign ? signAt + 1 : signAt;
      const isExact = isStrict || (isFixed && base === undefined);
      const least = isExact ? min : 1;
      const kept = Math.max(reserved, 0);
      const available = countDigits(text, start, (isExact ? max : MAX_LENIENT_WIDTH) + kept, symbols);
      if (available < least) return ~start;
      const count = Math.max(least, available - kept);
      let end = start + count;
      const size = valueAt(text, start, end, symbols);
      const exceedsPad = count > min;
      const isWrongSign = isNegative ? size === 0 : sign === EXCEEDS_PAD && isPositive !== exceedsPad;
      if (isStrict && isWrongSign) return ~signAt;

      let value: Long = isNegative ? 0 - size : size;
      if (count > MAX_SAFE_DIGITS) {
        value =
          (BigInt(valueAt(text, start, end - 9, symbols)) * BILLION + BigInt(valueAt(text, end - 9, end, symbols))) *
          (isNegative ? -1n : 1n);
        // As in the JDK, a digit that overflows 64 bits is left unread.
        if (BigInt.asIntN(64, value) !== value) [value, end] = [value / 10n, end - 1];
        value = narrow(value);
      } else if (base !== undefined && count === min && value >= 0) {
        value = base - (base % span) + (base > 0 ? value : -value);
        if (value < base) value += span;
      }
      return store(context, rule, value, start, end);
    },
  };
}

/** A field as a fraction of its range, rounded down. */
export function fraction(rule: Rule, min: number, max: number, hasPoint: boolean): Element {
  const least = BigInt(rule.min);
  const range = BigInt(rule.max) - least + 1n;
  return {
    format: printField(rule, (value, { symbols }) => {
      const billionths = `${((BigInt(value) - least) * BILLION) / range}`.padStart(9, '0');
      const digits = billionths.replace(/0+$/, '').padEnd(min, '0').slice(0, max);
      return (hasPoint && digits ? symbols.point : '') + localDigits(digits, symbols);
    }),

    parse(context, text, position) {
      const { isStrict, symbols } = context;
      const needed = isStrict ? min : 0;
      if (position === text.length || (hasPoint && text[position] !== symbols.point))
        return needed ? ~position : position;
      const start = hasPoint ? position + 1 : position;
      const count = countDigits(text, start, isStrict ? max : 9, symbols);
      if (count < needed) return ~start;
      const billionths = valueAt(text, start, start + count, symbols) * 10 ** (9 - count);
      return store(context, rule, narrow((BigInt(billionths) * range) / BILLION + least), start, start + count);
    },
  };
}
