/**
 * Functions on a half-open span of dates: it holds its start and not its end.
 *
 * @example
 * merge(['2024-01-01/P7D', '2024-01-08/2024-01-10'].map(parse)).map(toString); // ['2024-01-01/2024-01-10']
 * @module
 */
import type { AmountParts, Locale, PlainLocalDate, PlainPeriod } from '@t/core';
import * as Period from '@t/core/fns/period';
import { checkDate, compare, DATE, DateTimeException, MILLIS_PER_DAY, tryParsing, wrongType } from '@t/core/internal';
import * as LocalDate from '@t/local/fns/local-date';
import { listOf } from '../rules/arguments.js';
import { rangeText } from '../rules/range-text.js';
import { parseSpan, type SpanGrammar } from '../rules/span-text.js';
import { cover, gapsIn, holdsPoint, holdsSpan, merged, shared, spanOf, touch, type Span } from '../rules/spans.js';

export type DateRange = Span<PlainLocalDate>;

/**
 * From a start, which it holds, to an end, which it does not. The two may be equal, which makes it empty.
 *
 * @throws IllegalArgumentException if the end is before the start.
 */
export const of = (start: PlainLocalDate, end: PlainLocalDate): DateRange =>
  spanOf(compare, checkDate(start), checkDate(end));

const check = (value: DateRange): DateRange =>
  typeof value?.start !== 'number' ? wrongType('a plain DateRange', value) : of(value.start, value.end);

/** From `first` to `last`, with both held. So its end is the day after `last`. */
export const ofInclusive = (first: PlainLocalDate, last: PlainLocalDate): DateRange =>
  of(first, LocalDate.plusDays(of(first, last).end, 1));

const ENDS: SpanGrammar<PlainLocalDate, PlainLocalDate> = {
  parse: LocalDate.parse,
  pointOf: (date) => date,
  parseEnd: LocalDate.parse,
  move: (date, length, sign) => LocalDate.plus(date, Period.multipliedBy(Period.parse(length), sign)),
};

/** Reads `start/end`, `start/period` or `period/end`. The end is the first date that the range does not hold. */
export const parse = (text: string): DateRange => parseSpan(text, of, ENDS);

/** The number of dates that it holds, which leaves out the end. */
export const length = (value: DateRange): number => check(value).end - value.start;

/**
 * Its dates, made one at a time. With a step, the nth is the start plus n times that.
 *
 * @throws IllegalArgumentException unless the step goes forward.
 */
export const steps = (value: DateRange, step?: PlainPeriod | AmountParts): Iterable<PlainLocalDate> =>
  LocalDate.datesUntil(check(value).start, value.end, step);

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): DateRange | undefined => tryParsing(parse, text!);

/** Whether the start is the end, so that it holds no date. */
export const isEmpty = (value: DateRange): boolean => compare(check(value).start, value.end) === 0;

/** Whether a date is at or after the start, and strictly before the end. */
export const contains = (value: DateRange, date: PlainLocalDate): boolean =>
  holdsPoint(compare, check(value), checkDate(date));

/** Whether `other` starts no earlier and ends no later. */
export const encloses = (value: DateRange, other: DateRange): boolean => holdsSpan(compare, check(value), check(other));

/** What both hold, or undefined if that is nothing. */
export const intersection = (value: DateRange, other: DateRange): DateRange | undefined =>
  shared(compare, check(value), check(other));

/** Whether both hold some date. Two that only abut do not overlap, and an empty one overlaps nothing. */
export const overlaps = (value: DateRange, other: DateRange): boolean => intersection(value, other) !== undefined;

/** Whether one ends just where the other starts. */
export const abuts = (value: DateRange, other: DateRange): boolean => touch(compare, check(value), check(other));

/** From the earlier start to the later end, with any gap between the two. */
export const span = (value: DateRange, other: DateRange): DateRange => cover(compare, check(value), check(other));

/** The fewest that hold the same dates, in order. Those that overlap or abut are joined, and empty ones dropped. */
export const merge = (values: Iterable<DateRange>): DateRange[] => merged(compare, listOf(values).map(check));

/** What none of them holds, in order: between the first and the last, or over the whole of `within`. */
export const gaps = (values: Iterable<DateRange>, within?: DateRange): DateRange[] =>
  gapsIn(compare, listOf(values).map(check), within === undefined ? within : check(within));

/** Whether both have the same start and the same end. Empty ones at different places differ. */
export const equals = (value: DateRange, other: DateRange): boolean => encloses(value, other) && encloses(other, value);

/** ISO 8601 text as `start/end`, which `parse` reads back. It does not hold that end. */
export const toString = (value: DateRange): string =>
  `${LocalDate.toString(check(value).start)}/${LocalDate.toString(value.end)}`;

/**
 * Text for people, from the first date to the last one that the range holds. The options are those of
 * `Intl.DateTimeFormat` for a date.
 *
 * @throws DateTimeException if the range is empty.
 * @example
 * toLocaleString(parse('2024-12-03/2024-12-06'), 'de', { dateStyle: 'long' }); // '3.–5. Dezember 2024'
 */
export function toLocaleString(
  value: DateRange,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string {
  if (isEmpty(value)) throw new DateTimeException(`The range ${toString(value)} is empty, so it has no dates to show`);
  return rangeText(DATE, value.start * MILLIS_PER_DAY, (value.end - 1) * MILLIS_PER_DAY, locale, options);
}
