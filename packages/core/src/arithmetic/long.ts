import { checkLong, type Long } from '../checks/arguments.js';
import { ArithmeticException } from '../checks/exception-classes.js';

/** Holds an integer as a number where that is exact. */
export const narrow = (value: Long): Long => (Number.isSafeInteger(Number(value)) ? Number(value) + 0 : value);

/** The result of `method`, which has a twin that returns a bigint. Takes a narrowed value. */
export const toNumber = (value: Long, method: string): number => {
  if (typeof value === 'number') return value;
  throw new ArithmeticException(`${value} is not a safe integer: use ${method}BigInt()`);
};

export const toBigInt = (value: Long): bigint => {
  const exact = BigInt(value);
  if (BigInt.asIntN(64, exact) === exact) return exact;
  throw new ArithmeticException(`${value} does not fit 64 bits`);
};

export const toInt = (value: Long): number => {
  const number = Number(value);
  if (number === (number | 0)) return number | 0;
  throw new ArithmeticException(`${value} does not fit 32 bits`);
};

export const checkInt = (value: Long): number => toInt(checkLong(value));

/** The remainder with the dividend's sign, exact for every `Long`. On numbers past 32 bits, `%` is slower. */
export const remainder = (value: Long, divisor: number): number => {
  checkLong(value);
  return typeof value === 'bigint' ? Number(value % BigInt(divisor)) : value - Math.trunc(value / divisor) * divisor;
};

/** Moves a value that counts from 1 round a cycle, such as a month round the year. */
export const cycle = (value: number, amount: Long, length: number): number =>
  ((value - 1 + length + remainder(amount, length)) % length) + 1;

/** Faster than `%` on large numbers, and never negative. */
export const floorMod = (value: number, divisor: number): number => value - Math.floor(value / divisor) * divisor;

/** Division as in Java: towards zero, and never `-0`. */
export const divide = (value: number, divisor: number): number => Math.trunc(value / divisor) || 0;

export const compare = (a: number, b: number): number => Math.sign(a - b);

const TWO_TO_32 = 4_294_967_296;

/** Java's hash of a `long`, for a safe integer. */
export const hashLong = (value: number): number => value ^ Math.floor(value / TWO_TO_32);

export const hashBigInt = (value: bigint): number => Number(BigInt.asIntN(32, value ^ (value >> 32n)));

export const hashString = (text: string): number => {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (hash * 31 + text.charCodeAt(at)) | 0;
  return hash;
};

export const rotateLeft = (bits: number, distance: number): number => (bits << distance) | (bits >>> -distance);
