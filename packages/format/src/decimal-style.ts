import type { Locale } from '@t/core';
import {
  checkKey,
  checkString,
  IllegalArgumentException,
  KEY,
  quote,
  tagOf,
  typeNameOf,
  Value,
  wordsOf,
  type ConstructorKey,
} from '@t/core/internal';
import { perLocale } from './names/field-names.js';
import { defaultLocale } from './names/locales.js';
import { STANDARD_SYMBOLS, type Symbols } from './pattern/element.js';

export function checkCharacter(character: string): string {
  if (checkString(character).length === 1) return character;
  throw new IllegalArgumentException(`Expected one UTF-16 character, got ${quote(character)}`);
}

const sampleParts = /* @__PURE__ */ perLocale('Decimals', (locale) =>
  new Intl.NumberFormat(wordsOf(locale)).formatToParts(-0.5),
);

/** The digits, signs and decimal point of numbers in a format. */
export class DecimalStyle extends Value {
  /** ASCII digits and signs, with a dot for the decimal point. */
  static readonly STANDARD: DecimalStyle = new DecimalStyle(KEY, STANDARD_SYMBOLS);

  /** @hidden */
  constructor(
    key: ConstructorKey,
    /** @internal Use `getZeroDigit()` and the like. */
    readonly symbols: Symbols,
  ) {
    super();
    checkKey(key, this);
  }

  /**
   * The digits and signs that a locale writes, from the host's Intl.
   *
   * @throws IllegalArgumentException if the locale's digits lie outside the Basic Multilingual Plane.
   */
  static of(locale: Locale): DecimalStyle {
    const parts = sampleParts(tagOf(locale));
    const [zero, minus, point] = ['integer', 'minusSign', 'decimal'].map(
      (type) => parts.find((part) => part.type === type)!.value,
    );
    return DecimalStyle.STANDARD.withZeroDigit(zero).withNegativeSign(minus).withDecimalSeparator(point);
  }

  /** As {@link of}, for the host's locale. */
  static ofDefaultLocale(): DecimalStyle {
    return DecimalStyle.of(defaultLocale());
  }

  /** @hidden */
  get _typeName(): 'DecimalStyle' {
    return 'DecimalStyle';
  }

  /** The character for 0. The nine that follow it in Unicode are the other digits. */
  getZeroDigit(): string {
    return this.symbols.zero;
  }

  /** js-joda's spelling of {@link getZeroDigit}. */
  zeroDigit(): string {
    return this.getZeroDigit();
  }

  /** The character before a number that shows a plus, which is `+` in the standard style. */
  getPositiveSign(): string {
    return this.symbols.plus;
  }

  /** js-joda's spelling of {@link getPositiveSign}. */
  positiveSign(): string {
    return this.getPositiveSign();
  }

  /** The character before a negative number, which is `-` in the standard style. */
  getNegativeSign(): string {
    return this.symbols.minus;
  }

  /** js-joda's spelling of {@link getNegativeSign}. */
  negativeSign(): string {
    return this.getNegativeSign();
  }

  /** The character before a fraction of `appendFraction`. A dot in a pattern is literal, and stays. */
  getDecimalSeparator(): string {
    return this.symbols.point;
  }

  /** js-joda's spelling of {@link getDecimalSeparator}. */
  decimalSeparator(): string {
    return this.getDecimalSeparator();
  }

  /**
   * A copy with another character for 0, and so other digits.
   *
   * @throws IllegalArgumentException unless it is one UTF-16 unit.
   */
  withZeroDigit(character: string): DecimalStyle {
    return new DecimalStyle(KEY, { ...this.symbols, zero: checkCharacter(character) });
  }

  /**
   * A copy with another character for a plus.
   *
   * @throws IllegalArgumentException unless it is one UTF-16 unit.
   */
  withPositiveSign(character: string): DecimalStyle {
    return new DecimalStyle(KEY, { ...this.symbols, plus: checkCharacter(character) });
  }

  /**
   * A copy with another character for a minus.
   *
   * @throws IllegalArgumentException unless it is one UTF-16 unit.
   */
  withNegativeSign(character: string): DecimalStyle {
    return new DecimalStyle(KEY, { ...this.symbols, minus: checkCharacter(character) });
  }

  /**
   * A copy with another character for the decimal point.
   *
   * @throws IllegalArgumentException unless it is one UTF-16 unit.
   */
  withDecimalSeparator(character: string): DecimalStyle {
    return new DecimalStyle(KEY, { ...this.symbols, point: checkCharacter(character) });
  }

  /** Whether all four characters are the same. */
  equals(other: unknown): boolean {
    return typeNameOf(other) === this._typeName && `${other}` === `${this}`;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return Object.values(this.symbols).reduce((sum, character) => sum + character.charCodeAt(0), 0);
  }

  /** The four characters, for debugging: `DecimalStyle[0+-.]`. */
  toString(): string {
    return `DecimalStyle[${Object.values(this.symbols).join('')}]`;
  }
}
