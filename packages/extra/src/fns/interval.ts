/**
 * Functions on a half-open span of instants: it holds its start and not its end.
 *
 * @example
 * overlaps(parse('2024-06-03T14:00Z/PT1H'), parse('2024-06-03T15:00Z/PT1H')); // false
 * @module
 */
import type { AmountParts, Locale, PlainDuration, PlainInstant } from '@t/core';
import * as Duration from '@t/core/fns/duration';
import * as Instant from '@t/core/fns/instant';
import {
  carry,
  checkInstant,
  compareInstants,
  INSTANT_PARTS,
  tryParsing,
  uncheckedInstant,
  wrongType,
} from '@t/core/internal';
import { checkStep, listOf } from '../rules/arguments.js';
import { INTERVAL_ENDS } from '../rules/interval-ends.js';
import { millisOf, rangeText } from '../rules/range-text.js';
import { parseSpan } from '../rules/span-text.js';
import { cover, gapsIn, holdsPoint, holdsSpan, merged, shared, spanOf, touch, type Span } from '../rules/spans.js';

export type Interval = Span<PlainInstant>;

/**
 * From a start, which it holds, to an end, which it does not. The two may be equal, which makes it empty.
 *
 * @throws IllegalArgumentException if the end is before the start.
 */
export const of = (start: PlainInstant, end: PlainInstant): Interval =>
  spanOf(compareInstants, checkInstant(start), checkInstant(end));

const check = (value: Interval): Interval =>
  typeof value?.start !== 'object' ? wrongType('a plain Interval', value) : of(value.start, value.end);

/**
 * Reads `start/end`, `start/amount` or `amount/end`. The first instant needs an offset, and may have a zone in brackets.
 * An end may leave out that offset, and the date or its first parts. Years to days go by the calendar at that offset
 * or zone.
 *
 * @example
 * toString(parse('2024-01-31T09:00Z/P1M')); // '2024-01-31T09:00:00Z/2024-02-29T09:00:00Z'
 * toString(parse('2024-06-03T14:00+02:00[Europe/Paris]/15:30')); // '2024-06-03T12:00:00Z/2024-06-03T13:30:00Z'
 */
export const parse = (text: string): Interval => parseSpan(text, of, INTERVAL_ENDS);

/** The exact time from the start to the end, which is never negative. */
export const length = (value: Interval): PlainDuration => Duration.between(check(value).start, value.end);

/**
 * The start, and each instant a step later that is still before the end, made one at a time.
 *
 * @throws IllegalArgumentException unless the step is positive.
 */
export function steps(value: Interval, step: PlainDuration | AmountParts): Iterable<PlainInstant> {
  const { start, end } = check(value);
  const { days, nanoOfDay } = checkStep(step);
  return {
    *[Symbol.iterator]() {
      for (
        let at = start;
        compareInstants(at, end) < 0;
        at = carry(uncheckedInstant, at.epochDay + days, at.nanoOfDay + nanoOfDay)
      )
        yield at;
    },
  };
}

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): Interval | undefined => tryParsing(parse, text!);

/** Whether the start is the end, so that it holds no instant. */
export const isEmpty = (value: Interval): boolean => compareInstants(check(value).start, value.end) === 0;

/** Whether an instant is at or after the start, and strictly before the end. */
export const contains = (value: Interval, instant: PlainInstant): boolean =>
  holdsPoint(compareInstants, check(value), checkInstant(instant));

/** Whether `other` starts no earlier and ends no later. */
export const encloses = (value: Interval, other: Interval): boolean =>
  holdsSpan(compareInstants, check(value), check(other));

/** What both hold, or undefined if that is nothing. */
export const intersection = (value: Interval, other: Interval): Interval | undefined =>
  shared(compareInstants, check(value), check(other));

/** Whether both hold some instant. Two that only abut do not overlap, and an empty one overlaps nothing. */
export const overlaps = (value: Interval, other: Interval): boolean => intersection(value, other) !== undefined;

/** Whether one ends just where the other starts. */
export const abuts = (value: Interval, other: Interval): boolean => touch(compareInstants, check(value), check(other));

/** From the earlier start to the later end, with any gap between the two. */
export const span = (value: Interval, other: Interval): Interval => cover(compareInstants, check(value), check(other));

/** The fewest that hold the same instants, in order. Those that overlap or abut are joined, and empty ones dropped. */
export const merge = (values: Iterable<Interval>): Interval[] => merged(compareInstants, listOf(values).map(check));

/** What none of them holds, in order: between the first and the last, or over the whole of `within`. */
export const gaps = (values: Iterable<Interval>, within?: Interval): Interval[] =>
  gapsIn(compareInstants, listOf(values).map(check), within === undefined ? within : check(within));

/** Whether both have the same start and the same end. Empty ones at different places differ. */
export const equals = (value: Interval, other: Interval): boolean => encloses(value, other) && encloses(other, value);

/** ISO 8601 text as `start/end`, which `parse` reads back. It does not hold that end. */
export const toString = (value: Interval): string =>
  `${Instant.toString(check(value).start)}/${Instant.toString(value.end)}`;

/**
 * Text for people, from the start to the end, in UTC unless the options have a `timeZone`. They are those of
 * `Intl.DateTimeFormat`. An empty interval shows as its start.
 *
 * @example
 * toLocaleString(parse('2024-06-03T12:00Z/PT90M'), 'de', { timeStyle: 'short', timeZone: 'Europe/Berlin' }); // '14:00–15:30 Uhr'
 */
export function toLocaleString(
  value: Interval,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string {
  const { start, end } = check(value);
  return rangeText(INSTANT_PARTS, millisOf(start), millisOf(end), locale, options);
}
