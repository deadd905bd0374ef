import type { Long } from '@t/core';
import { DateTimeException, narrow, pad, remainder } from '@t/core/internal';
import {
  printField,
  store,
  valueIn,
  write,
  type Element,
  type Parsing,
  type Printing,
  type Rule,
  type Symbols,
} from '../element.js';
import type { Resolution } from '../resolve/state.js';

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
const FRACTION_DIGITS = 9;

/** Marks a number in a run such as `yyyyMMdd` that takes just its own width. */
export const FIXED_IN_RUN = -1;

function localDigits(digits: string, { zero }: Symbols): string {
  return zero === '0' ? digits : digits.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + +digit));
}

/** How many digits stand at a position, up to `max`. `zero` is the code of the first digit. */
function countDigits(text: string, position: number, max: number, zero: number): number {
  let count = 0;
  for (; count < max && position + count < text.length; count++) {
    const digit = text.charCodeAt(position + count) - zero;
    if (digit < 0 || digit > 9) break;
  }
  return count;
}

/** The value of up to 15 digits. */
function valueAt(text: string, start: number, end: number, zero: number): number {
  let value = 0;
  while (start < end) value = value * 10 + text.charCodeAt(start++) - zero;
  return value;
}

/** For a reduced value: the least that its fewest digits can mean, which may depend on the calendar in effect. */
export type Base = (state: Printing | Resolution) => number;

/** The first value from `base` on that ends in `min` digits. */
export function expanded(digits: number, base: number, min: number): number {
  const value = base - (base % 10 ** min) + (base > 0 ? digits : -digits);
  return value < base ? value + 10 ** min : value;
}

/** The last digits of a value: `min` of them where those can be read back, and otherwise `max`. */
function reduced(value: Long, base: number, min: number, max: number): number {
  return Math.abs(remainder(value, 10 ** (value >= base && value < base + 10 ** min ? min : max)));
}

function allowsSign({ sign, min, max }: NumberElement, isNegative: boolean, isStrict: boolean): boolean {
  if (sign === NORMAL) return isNegative || !isStrict;
  return sign === ALWAYS || sign === EXCEEDS_PAD || (!isStrict && min !== max);
}

export const isFixedWidth = ({ min, max, sign }: NumberElement): boolean => min === max && sign === NOT_NEGATIVE;

export const reserving = ({ rule, min, max, sign, base }: NumberElement, reserved: number): NumberElement =>
  new NumberElement(rule, min, max, sign, base, reserved);

/** A field in decimal digits. */
export class NumberElement implements Element {
  declare readonly rule: Rule;
  declare readonly min: number;
  declare readonly max: number;
  declare readonly sign: number;
  declare readonly base: Base | undefined;
  /** Digits to leave for the fixed-width values that follow without a separator, or `FIXED_IN_RUN`. */
  declare readonly reserved: number;

  constructor(rule: Rule, min: number, max: number, sign: number, base?: Base, reserved = 0) {
    this.rule = rule;
    this.min = min;
    this.max = max;
    this.sign = sign;
    this.base = base;
    this.reserved = reserved;
  }

  format(context: Printing): boolean {
    const { rule, min, max, sign, base } = this;
    const value = valueIn(context, rule);
    if (value === undefined) return false;
    const shown = base ? reduced(value, base(context), min, max) : value;
    const isNegative = shown < 0;
    const digits = pad(isNegative ? -shown : shown, min);
    if (digits.length > max || (isNegative && sign === NOT_NEGATIVE))
      throw new DateTimeException(
        `${rule.label} ${value} does not fit ${max} digits${isNegative ? ' and their sign style' : ''}`,
      );
    const { symbols } = context;
    if (isNegative && sign !== NEVER) write(context, symbols.minus);
    else if (sign === ALWAYS || (sign === EXCEEDS_PAD && digits.length > min)) write(context, symbols.plus);
    return write(context, localDigits(digits, symbols));
  }

  parse(context: Parsing, text: string, signAt: number): number {
    const { min, max, sign, base, reserved } = this;
    const { isStrict, symbols } = context;
    const zero = symbols.zero.charCodeAt(0);
    const first = text[signAt];
    const isPositive = first === symbols.plus;
    const isNegative = first === symbols.minus;
    const hasSign = isPositive || isNegative;
    if (hasSign ? !allowsSign(this, isNegative, isStrict) : isStrict && sign === ALWAYS) return ~signAt;

    const start = hasSign ? signAt + 1 : signAt;
    const isFixed = reserved === FIXED_IN_RUN || (reserved > 0 && isFixedWidth(this));
    const isExact = isStrict || (isFixed && !base);
    const least = isExact ? min : 1;
    const kept = Math.max(reserved, 0);
    const available = countDigits(text, start, (isExact ? max : MAX_LENIENT_WIDTH) + kept, zero);
    if (available < least) return ~start;
    const count = Math.max(least, available - kept);
    let end = start + count;
    const size = valueAt(text, start, end, zero);
    const exceedsPad = count > min;
    const isWrongSign = isNegative ? size === 0 : sign === EXCEEDS_PAD && isPositive !== exceedsPad;
    if (isStrict && isWrongSign) return ~signAt;

    let value: Long = isNegative ? 0 - size : size;
    if (count > MAX_SAFE_DIGITS) {
      value =
        (BigInt(valueAt(text, start, end - 9, zero)) * 10n ** 9n + BigInt(valueAt(text, end - 9, end, zero))) *
        (isNegative ? -1n : 1n);
      // As in the JDK, a digit that overflows 64 bits is left unread.
      if (BigInt.asIntN(64, value) !== value) {
        value /= 10n;
        end--;
      }
      value = narrow(value);
    } else if (base && count === min && value >= 0) {
      context.found.reduced = [this, value, context.found.reduced];
      value = expanded(value, base(context.found), min);
    }
    return store(context, this.rule, value, start, end);
  }
}

/** A field that counts billionths as a fraction, rounded down. */
export function fraction(rule: Rule, min: number, max: number, hasPoint: boolean): Element {
  return {
    format: printField(rule, (value, { symbols }) => {
      const digits = pad(value, FRACTION_DIGITS);
      let count = FRACTION_DIGITS;
      while (count > min && digits[count - 1] === '0') count--;
      return (hasPoint && count ? symbols.point : '') + localDigits(digits.slice(0, Math.min(count, max)), symbols);
    }),

    parse(context, text, position) {
      const { isStrict, symbols } = context;
      const zero = symbols.zero.charCodeAt(0);
      const needed = isStrict ? min : 0;
      if (position === text.length || (hasPoint && text[position] !== symbols.point))
        return needed ? ~position : position;
      const start = hasPoint ? position + 1 : position;
      const count = countDigits(text, start, isStrict ? max : FRACTION_DIGITS, zero);
      if (count < needed) return ~start;
      const billionths = valueAt(text, start, start + count, zero) * 10 ** (FRACTION_DIGITS - count);
      return store(context, rule, billionths, start, start + count);
    },
  };
}
