import { hashLong, narrow, toNumber } from './arithmetic/long.js';
import { checkKey, KEY, type ConstructorKey } from './base/constructor-key.js';
import { Value } from './base/value.js';
import { checkLong, checkRange, typeNameOf, type Long } from './checks/arguments.js';
import { DateTimeException, IllegalArgumentException } from './checks/exception-classes.js';
import type { TemporalField } from './protocols.js';

const INT_LIMIT = 0x8000_0000;

/** The values that a field can have. Either bound may vary, as the last day of a month does. */
export class ValueRange extends Value {
  private constructor(
    key: ConstructorKey,
    readonly bounds: readonly [min: Long, largestMin: Long, smallestMax: Long, max: Long],
  ) {
    super();
    checkKey(key, this);
  }

  /** @throws IllegalArgumentException if the bounds are out of order. */
  static of(min: Long, max: Long): ValueRange;
  static of(min: Long, smallestMax: Long, max: Long): ValueRange;
  static of(min: Long, largestMin: Long, smallestMax: Long, max: Long): ValueRange;
  static of(...given: Long[]): ValueRange {
    const [first, second, third = second, fourth] = given;
    const bounds = fourth === undefined ? [first, first, second, third] : [first, second, third, fourth];
    const [min, largestMin, smallestMax, max] = bounds.map((bound) => narrow(checkLong(bound)));
    if (min > largestMin || smallestMax > max || largestMin > max || min > smallestMax)
      throw new IllegalArgumentException(`Bounds out of order: ${given.join(', ')}`);
    return new ValueRange(KEY, [min, largestMin, smallestMax, max]);
  }

  /** @hidden */
  get _typeName(): 'ValueRange' {
    return 'ValueRange';
  }

  getMinimum(): number {
    return toNumber(this.bounds[0], 'getMinimum');
  }

  minimum(): number {
    return this.getMinimum();
  }

  getLargestMinimum(): number {
    return toNumber(this.bounds[1], 'getLargestMinimum');
  }

  largestMinimum(): number {
    return this.getLargestMinimum();
  }

  getSmallestMaximum(): number {
    return toNumber(this.bounds[2], 'getSmallestMaximum');
  }

  smallestMaximum(): number {
    return this.getSmallestMaximum();
  }

  getMaximum(): number {
    return toNumber(this.bounds[3], 'getMaximum');
  }

  maximum(): number {
    return this.getMaximum();
  }

  getMinimumBigInt(): bigint {
    return BigInt(this.bounds[0]);
  }

  minimumBigInt(): bigint {
    return this.getMinimumBigInt();
  }

  getLargestMinimumBigInt(): bigint {
    return BigInt(this.bounds[1]);
  }

  largestMinimumBigInt(): bigint {
    return this.getLargestMinimumBigInt();
  }

  getSmallestMaximumBigInt(): bigint {
    return BigInt(this.bounds[2]);
  }

  smallestMaximumBigInt(): bigint {
    return this.getSmallestMaximumBigInt();
  }

  getMaximumBigInt(): bigint {
    return BigInt(this.bounds[3]);
  }

  maximumBigInt(): bigint {
    return this.getMaximumBigInt();
  }

  isFixed(): boolean {
    return this.bounds[0] === this.bounds[1] && this.bounds[2] === this.bounds[3];
  }

  isIntValue(): boolean {
    return this.bounds[0] >= -INT_LIMIT && this.bounds[3] < INT_LIMIT;
  }

  isValidValue(value: Long): boolean {
    return checkLong(value) >= this.bounds[0] && value <= this.bounds[3];
  }

  isValidIntValue(value: Long): boolean {
    return this.isValidValue(value) && this.isIntValue();
  }

  checkValidValue(value: Long, field?: TemporalField | null): number {
    return toNumber(this._check(value, field), 'checkValidValue');
  }

  checkValidValueBigInt(value: Long, field?: TemporalField | null): bigint {
    return BigInt(this._check(value, field));
  }

  private _check(value: Long, field?: TemporalField | null): Long {
    checkRange(checkLong(value), field ?? 'the field', this.bounds[0], this.bounds[3], this);
    return narrow(value);
  }

  checkValidIntValue(value: Long, field?: TemporalField | null): number {
    if (!this.isIntValue())
      throw new DateTimeException(`The values of ${field ?? 'the field'} (${this}) do not fit 32 bits`);
    return this.checkValidValue(value, field);
  }

  equals(other: unknown): boolean {
    return typeNameOf(other) === this._typeName && `${other}` === `${this}`;
  }

  hashCode(): number {
    const [min, largestMin, smallestMax, max] = this.bounds.map(BigInt);
    return hashLong(
      min +
        (largestMin << 16n) +
        (largestMin >> 48n) +
        (smallestMax << 32n) +
        (smallestMax >> 32n) +
        (max << 48n) +
        (max >> 16n),
    );
  }

  toString(): string {
    const [min, largestMin, smallestMax, max] = this.bounds;
    const bound = (least: Long, most: Long): string => (least === most ? `${least}` : `${least}/${most}`);
    return `${bound(min, largestMin)} - ${bound(smallestMax, max)}`;
  }
}
