// The parts of js-joda's `_` that its plug-ins use.
import { ArithmeticException, IllegalArgumentException } from '@t/core';
import { abstractMethodFail, NullPointerException } from '../errors.js';

const assert = {
  abstractMethodFail: (name: string): never => abstractMethodFail(name),

  assert(isTrue: unknown, message: string, Type: new (message: string) => Error = Error): void {
    if (!isTrue) throw new Type(message);
  },

  requireNonNull<T>(value: T, name: string): NonNullable<T> {
    if (value === null || value === undefined) throw new NullPointerException(`Expected ${name}, got ${value}`);
    return value;
  },

  requireInstance<T>(value: T, type: abstract new (...args: never[]) => unknown, name: string): T {
    if (value instanceof type) return value;
    throw new IllegalArgumentException(`Expected ${name} to be a ${type.name}, got ${String(value)}`);
  },
};

/** Digits in a string count, as they do in js-joda. No result is `-0`. */
function exact(value: unknown): number {
  const number = value === null ? NaN : Number(value);
  if (Number.isSafeInteger(number)) return number + 0;
  throw new ArithmeticException(`${String(value)} is not a safe integer`);
}

const MathUtil = {
  MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER,
  MIN_SAFE_INTEGER: Number.MIN_SAFE_INTEGER,
  verifyInt: (value: unknown): void => void exact(value),
  safeToInt: exact,
  safeZero: (value: number): number => Number(value) + 0,
  safeAdd: (a: number, b: number): number => exact(exact(a) + exact(b)),
  safeSubtract: (a: number, b: number): number => exact(exact(a) - exact(b)),
  safeMultiply: (a: number, b: number): number => exact(exact(a) * exact(b)),
  parseInt: (text: string): number => exact(parseInt(text)),
  roundDown: (value: number): number => Math.trunc(value),
  intDiv: (a: number, b: number): number => Math.trunc(a / b) + 0,
  intMod: (a: number, b: number): number => Math.trunc(a % b) + 0,
  floorDiv: (a: number, b: number): number => Math.floor(a / b) + 0,
  floorMod: (a: number, b: number): number => a - Math.floor(a / b) * b + 0,
  compareNumbers: (a: number, b: number): number => Math.sign(a - b) + 0,
};

/** Not for applications. */
export const _ = { assert, MathUtil };
