import { hashBigInt, narrow, toNumber } from './arithmetic/long.js';
import { checkKey, KEY, type ConstructorKey } from './base/constructor-key.js';
import { Value } from './base/value.js';
import { checkLong, type Long } from './checks/arguments.js';
import { DateTimeException, IllegalArgumentException } from './checks/exception-classes.js';
import type { TemporalField } from './protocols.js';

const INT_LIMIT = 0x8000_0000;

const checkBound = (bound: Long): Long => narrow(checkLong(bound));

/** The values that a field can have. Either bound may vary, as the last day of a month does. */
export class ValueRange extends Value {
  /** @hidden */
  constructor(
    key: ConstructorKey,
    /** @internal Use `getMinimum()` and `getMaximum()`. */
    readonly bounds: readonly [min: Long, largestMin: Long, smallestMax: Long, max: Long],
  ) {
    super();
    checkKey(key, this);
  }

  /**
   * A fixed range that holds both bounds.
   *
   * @throws IllegalArgumentException if they are out of order.
   */
  static of(min: Long, max: Long): ValueRange;
  /**
   * A range whose maximum varies, as that of the day of the month does from 28 to 31.
   *
   * @throws IllegalArgumentException if the bounds are out of order.
   */
  static of(min: Long, smallestMax: Long, max: Long): ValueRange;
  /**
   * A range whose minimum and maximum both vary.
   *
   * @throws IllegalArgumentException if the bounds are out of order.
   */
  static of(min: Long, largestMin: Long, smallestMax: Long, max: Long): ValueRange;
  static of(first: Long, second: Long, third: Long = second, fourth?: Long): ValueRange {
    const hasFour = fourth !== undefined;
    const min = checkBound(first);
    const largestMin = hasFour ? checkBound(second) : min;
    const smallestMax = checkBound(hasFour ? third : second);
    const max = checkBound(hasFour ? fourth : third);
    const range = new ValueRange(KEY, [min, largestMin, smallestMax, max]);
    if (min > largestMin || smallestMax > max || largestMin > max || min > smallestMax)
      throw new IllegalArgumentException(`Bounds out of order: ${range}`);
    return range;
  }

  /** @hidden */
  get _typeName(): 'ValueRange' {
    return 'ValueRange';
  }

  /**
   * The least number that is ever valid.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link getMinimumBigInt}.
   */
  getMinimum(): number {
    return toNumber(this.bounds[0], 'getMinimum');
  }

  /** js-joda's spelling of {@link getMinimum}. */
  minimum(): number {
    return this.getMinimum();
  }

  /**
   * The least number that is always valid. It differs from `getMinimum` only where the minimum varies.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link getLargestMinimumBigInt}.
   */
  getLargestMinimum(): number {
    return toNumber(this.bounds[1], 'getLargestMinimum');
  }

  /** js-joda's spelling of {@link getLargestMinimum}. */
  largestMinimum(): number {
    return this.getLargestMinimum();
  }

  /**
   * The greatest number that is always valid: 28 for the day of the month.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link getSmallestMaximumBigInt}.
   */
  getSmallestMaximum(): number {
    return toNumber(this.bounds[2], 'getSmallestMaximum');
  }

  /** js-joda's spelling of {@link getSmallestMaximum}. */
  smallestMaximum(): number {
    return this.getSmallestMaximum();
  }

  /**
   * The greatest number that is ever valid: 31 for the day of the month.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link getMaximumBigInt}.
   */
  getMaximum(): number {
    return toNumber(this.bounds[3], 'getMaximum');
  }

  /** js-joda's spelling of {@link getMaximum}. */
  maximum(): number {
    return this.getMaximum();
  }

  /** As {@link getMinimum}, but exact at any size. */
  getMinimumBigInt(): bigint {
    return BigInt(this.bounds[0]);
  }

  /** js-joda's spelling of {@link getMinimumBigInt}. */
  minimumBigInt(): bigint {
    return this.getMinimumBigInt();
  }

  /** As {@link getLargestMinimum}, but exact at any size. */
  getLargestMinimumBigInt(): bigint {
    return BigInt(this.bounds[1]);
  }

  /** js-joda's spelling of {@link getLargestMinimumBigInt}. */
  largestMinimumBigInt(): bigint {
    return this.getLargestMinimumBigInt();
  }

  /** As {@link getSmallestMaximum}, but exact at any size. */
  getSmallestMaximumBigInt(): bigint {
    return BigInt(this.bounds[2]);
  }

  /** js-joda's spelling of {@link getSmallestMaximumBigInt}. */
  smallestMaximumBigInt(): bigint {
    return this.getSmallestMaximumBigInt();
  }

  /** As {@link getMaximum}, but exact at any size. */
  getMaximumBigInt(): bigint {
    return BigInt(this.bounds[3]);
  }

  /** js-joda's spelling of {@link getMaximumBigInt}. */
  maximumBigInt(): bigint {
    return this.getMaximumBigInt();
  }

  /** Whether neither bound varies. */
  isFixed(): boolean {
    return this.bounds[0] === this.bounds[1] && this.bounds[2] === this.bounds[3];
  }

  /** Whether every valid number fits 32 bits, which `get` needs of a field. */
  isIntValue(): boolean {
    return this.bounds[0] >= -INT_LIMIT && this.bounds[3] < INT_LIMIT;
  }

  /** Whether a number lies within the outer bounds, both included. */
  isValidValue(value: Long): boolean {
    return checkLong(value) >= this.bounds[0] && value <= this.bounds[3];
  }

  /** Whether a number is valid and the whole range fits 32 bits. */
  isValidIntValue(value: Long): boolean {
    return this.isValidValue(value) && this.isIntValue();
  }

  /**
   * Returns a number that lies within the outer bounds.
   *
   * @throws DateTimeException for any other, with the name of `field` in the message.
   */
  checkValidValue(value: Long, field?: TemporalField | null): number {
    return toNumber(this._check(value, field), 'checkValidValue');
  }

  /** As {@link checkValidValue}, but exact at any size. */
  checkValidValueBigInt(value: Long, field?: TemporalField | null): bigint {
    return BigInt(this._check(value, field));
  }

  _check(value: Long, field?: TemporalField | null): Long {
    if (this.isValidValue(value)) return narrow(value);
    throw new DateTimeException(`Invalid value for ${field ?? 'the field'} (valid values ${this}): ${value}`);
  }

  /**
   * As `checkValidValue`, for a range that fits 32 bits.
   *
   * @throws DateTimeException for a number out of range, or a larger range.
   */
  checkValidIntValue(value: Long, field?: TemporalField | null): number {
    if (!this.isIntValue())
      throw new DateTimeException(`The values of ${field ?? 'the field'} (${this}) do not fit 32 bits`);
    return this.checkValidValue(value, field);
  }

  /** Whether all four bounds are the same. */
  equals(other: unknown): boolean {
    const that = other as this | undefined;
    return that?._typeName === this._typeName && this.bounds.every((bound, i) => bound === that.bounds[i]);
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    const [min, largestMin, smallestMax, max] = this.bounds.map(BigInt);
    return hashBigInt(
      min +
        (largestMin << 16n) +
        (largestMin >> 48n) +
        (smallestMax << 32n) +
        (smallestMax >> 32n) +
        (max << 48n) +
        (max >> 16n),
    );
  }

  /** The bounds, with both values of one that varies: `1 - 28/31`. */
  toString(): string {
    const [min, largestMin, smallestMax, max] = this.bounds;
    const bound = (least: Long, most: Long): string => (least === most ? `${least}` : `${least}/${most}`);
    return `${bound(min, largestMin)} - ${bound(smallestMax, max)}`;
  }
}
