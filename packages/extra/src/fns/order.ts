import { checkAmount, IllegalArgumentException, wrongType } from '@t/core/internal';
import { listOf } from '../rules/arguments.js';
/**
 * The least, the greatest and clamping, for any type. Plain numbers and the classes' values bring their own order. Other
 * plain values need their module's `compareTo`, and so does an offset, since the east comes first.
 *
 * @module
 */

export type Comparator<T> = (a: T, b: T) => number;
/** A value that needs no comparator. */
export type Ordered = number | { compareTo(other: never): number };

function ownOrder(a: unknown, b: unknown): number {
  if (typeof a === 'number') return checkAmount(a) - checkAmount(b);
  const value = a as { compareTo?: (other: unknown) => number } | undefined;
  return (
    value?.compareTo?.(b) ?? wrongType('a number or a value with compareTo', a, ': pass the compareTo of its type')
  );
}

const checkOrder = <T>(order: Comparator<T> = ownOrder): Comparator<T> =>
  typeof order === 'function' ? order : wrongType('a function that compares', order, '');

function extreme<T>(values: Iterable<T>, given: Comparator<T> | undefined, sign: number): T {
  const [list, order] = [listOf(values), checkOrder(given)];
  if (!list.length) throw new IllegalArgumentException('There must be at least one value');
  // Starting with the first against itself has even a single value checked.
  return list.reduce((best, value) => (order(value, best) * sign > 0 ? value : best), list[0]);
}

/**
 * The first of the least values.
 *
 * @throws IllegalArgumentException if there are none.
 */
export function least<T extends Ordered>(values: Iterable<T>): T;
/**
 * The first of the least values, by a comparison such as their module's `compareTo`.
 *
 * @throws IllegalArgumentException if there are none.
 */
export function least<T>(values: Iterable<T>, compareTo: Comparator<T>): T;
export function least<T>(values: Iterable<T>, compareTo?: Comparator<T>): T {
  return extreme(values, compareTo, -1);
}

/**
 * The first of the greatest values.
 *
 * @throws IllegalArgumentException if there are none.
 */
export function greatest<T extends Ordered>(values: Iterable<T>): T;
/**
 * The first of the greatest values, by a comparison such as their module's `compareTo`.
 *
 * @throws IllegalArgumentException if there are none.
 */
export function greatest<T>(values: Iterable<T>, compareTo: Comparator<T>): T;
export function greatest<T>(values: Iterable<T>, compareTo?: Comparator<T>): T {
  return extreme(values, compareTo, 1);
}

/**
 * The value, or the bound that it lies beyond.
 *
 * @throws IllegalArgumentException if `min` is greater than `max`.
 */
export function clamp<T extends Ordered>(value: T, min: T, max: T): T;
/**
 * The value, or the bound that it lies beyond, by a comparison such as its module's `compareTo`.
 *
 * @throws IllegalArgumentException if `min` is greater than `max`.
 */
export function clamp<T>(value: T, min: T, max: T, compareTo: Comparator<T>): T;
export function clamp<T>(value: T, min: T, max: T, compareTo?: Comparator<T>): T {
  const order = checkOrder(compareTo);
  if (order(min, max) > 0) throw new IllegalArgumentException('The lower bound must not be above the upper one');
  if (order(value, min) < 0) return min;
  return order(value, max) > 0 ? max : value;
}
