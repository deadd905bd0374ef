import type { AmountParts, PlainDuration } from '@t/core';
import { durationOf, IllegalArgumentException, wrongType } from '@t/core/internal';

/** A copy, which the caller may sort. A string is iterable, but never what was meant. */
export const listOf = <T>(values: Iterable<T>): T[] =>
  typeof values === 'object' && values?.[Symbol.iterator]
    ? [...values]
    : wrongType('an array or another iterable', values, '');

/** For a list in an object that is used again, where an iterator would be empty the second time. */
export const lastingListOf = <T>(values: Iterable<T>): T[] =>
  'next' in Object(values)
    ? wrongType('an array or a Set', values, ': an iterator can be read only once')
    : listOf(values);

export const checkOptions = <T extends object>(options: T): T =>
  typeof options === 'object' && options && !(Symbol.iterator in options)
    ? options
    : wrongType('an object of options', options, '');

export const checkStep = (step: PlainDuration | AmountParts): PlainDuration => {
  const { days, nanoOfDay } = durationOf(step);
  if (days < 0 || days + nanoOfDay === 0) throw new IllegalArgumentException('A step must be longer than zero');
  return { days, nanoOfDay };
};
