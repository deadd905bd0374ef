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
  type ConstructorKey,
} from '@t/core/internal';
import { defaultLocale } from './names/locales.js';
import { STANDARD_SYMBOLS, type Symbols } from './pattern/element.js';

export function checkCharacter(character: string): string {
  if (checkString(character).length === 1) return character;
  throw new IllegalArgumentException(`Expected one UTF-16 character, got ${quote(character)}`);
}

/** The digits, signs and decimal point of numbers in a format. */
export class DecimalStyle extends Value {
  static readonly STANDARD: DecimalStyle = new DecimalStyle(KEY, STANDARD_SYMBOLS);

  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly symbols: Symbols,
  ) {
    super();
    checkKey(key, this);
  }

  /** @throws IllegalArgumentException if the locale's digits lie outside the Basic Multilingual Plane. */
  static of(locale: Locale): DecimalStyle {
    const parts = new Intl.NumberFormat(tagOf(locale)).formatToParts(-0.5);
    const [zero, minus, point] = ['integer', 'minusSign', 'decimal'].map(
      (type) => parts.find((part) => part.type === type)!.value,
    );
    return DecimalStyle.STANDARD.withZeroDigit(zero).withNegativeSign(minus).withDecimalSeparator(point);
  }

  static ofDefaultLocale(): DecimalStyle {
    return DecimalStyle.of(defaultLocale());
  }

  /** @hidden */
  get _typeName(): 'DecimalStyle' {
    return 'DecimalStyle';
  }

  getZeroDigit(): string {
    return this.symbols.zero;
  }

  zeroDigit(): string {
    return this.getZeroDigit();
  }

  getPositiveSign(): string {
    return this.symbols.plus;
  }

  positiveSign(): string {
    return this.getPositiveSign();
  }

  getNegativeSign(): string {
    return this.symbols.minus;
  }

  negativeSign(): string {
    return this.getNegativeSign();
  }

  getDecimalSeparator(): string {
    return this.symbols.point;
  }

  decimalSeparator(): string {
    return this.getDecimalSeparator();
  }

  withZeroDigit(character: string): DecimalStyle {
    return new DecimalStyle(KEY, { ...this.symbols, zero: checkCharacter(character) });
  }

  withPositiveSign(character: string): DecimalStyle {
    return new DecimalStyle(KEY, { ...this.symbols, plus: checkCharacter(character) });
  }

  withNegativeSign(character: string): DecimalStyle {
    return new DecimalStyle(KEY, { ...this.symbols, minus: checkCharacter(character) });
  }

  withDecimalSeparator(character: string): DecimalStyle {
    return new DecimalStyle(KEY, { ...this.symbols, point: checkCharacter(character) });
  }

  equals(other: unknown): boolean {
    return typeNameOf(other) === this._typeName && `${other}` === `${this}`;
  }

  hashCode(): number {
    return Object.values(this.symbols).reduce((sum, character) => sum + character.charCodeAt(0), 0);
  }

  toString(): string {
    return `DecimalStyle[${Object.values(this.symbols).join('')}]`;
  }
}
