import { Duration, Instant, type AmountParts, type Locale, type PlainInstant } from '@t/core';
import { checkType, compareInstants, KEY, tryParsing } from '@t/core/internal';
import { SpanValue } from './base/span-value.js';
import * as fns from './fns/interval.js';
import { listOf } from './rules/arguments.js';
import { mapLazily } from './rules/map-lazily.js';

const plainOf = (value: Interval): fns.Interval => checkType(value, 'Interval').toPlain();

/**
 * A half-open span of instants: it holds its start and not its end.
 *
 * @example
 * Interval.parse('2024-06-03T14:00+02:00/PT90M').toString(); // '2024-06-03T12:00:00Z/2024-06-03T13:30:00Z'
 */
export class Interval extends SpanValue<PlainInstant, Instant> {
  /**
   * From a start, which it holds, to an end, which it does not. The two may be equal, which makes it empty.
   *
   * @throws IllegalArgumentException if the end is before the start.
   */
  static of(start: Instant, end: Instant): Interval {
    return new Interval(KEY, fns.of(checkType(start, 'Instant').toPlain(), checkType(end, 'Instant').toPlain()));
  }

  /**
   * From the plain value of the functions, `{ start, end }`. It is checked, so it may come from JSON or
   * `structuredClone`.
   */
  static fromPlain(plain: fns.Interval): Interval {
    // The span of one with itself is a checked copy.
    return new Interval(KEY, fns.span(plain, plain));
  }

  /**
   * Reads `start/end`, `start/amount` or `amount/end`. The first instant needs an offset, and may have a zone in
   * brackets. An end may leave out that offset, and the date or its first parts. Years to days go by the calendar at that
   * offset or zone.
   */
  static parse(text: string): Interval {
    return new Interval(KEY, fns.parse(text));
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined): Interval | undefined {
    return tryParsing(Interval.parse, text!);
  }

  /** The fewest that hold the same instants, in order. Those that overlap or abut are joined, and empty ones dropped. */
  static merge(values: Iterable<Interval>): Interval[] {
    return fns.merge(listOf(values).map(plainOf)).map(Interval.fromPlain);
  }

  /** What none of them holds, in order: between the first and the last, or over the whole of `within`. */
  static gaps(values: Iterable<Interval>, within?: Interval): Interval[] {
    return fns
      .gaps(listOf(values).map(plainOf), within === undefined ? within : plainOf(within))
      .map(Interval.fromPlain);
  }

  /** @hidden */
  get _typeName(): 'Interval' {
    return 'Interval';
  }

  get _order(): typeof compareInstants {
    return compareInstants;
  }

  _spanTo(plain: fns.Interval): this {
    return new Interval(KEY, plain) as this;
  }

  _pointOf(plain: PlainInstant): Instant {
    return Instant.fromPlain(plain);
  }

  /** The exact time from the start to the end, which is never negative. */
  length(): Duration {
    return Duration.fromPlain(fns.length(this.plain));
  }

  /** Whether an instant is at or after the start, and strictly before the end. */
  contains(instant: Instant): boolean {
    return fns.contains(this.plain, checkType(instant, 'Instant').toPlain());
  }

  /** The start, and each instant a step further that is still before the end, made one at a time. */
  steps(step: Duration | AmountParts): Iterable<Instant> {
    return mapLazily(fns.steps(this.plain, Duration.from(step).toPlain()), Instant.fromPlain);
  }

  /** ISO 8601 text as `start/end`, which `parse` reads back. It does not hold that end. */
  toString(): string {
    return fns.toString(this.plain);
  }

  /**
   * Text for people, from the start to the end, in UTC unless the options have a `timeZone`. They are those of
   * `Intl.DateTimeFormat`. An empty interval shows as its start.
   *
   * @example
   * Interval.parse('2024-06-03T12:00Z/PT90M').toLocaleString('de', { timeStyle: 'short' }); // '12:00–13:30 Uhr'
   */
  override toLocaleString(locale?: Locale | Locale[], options?: Intl.DateTimeFormatOptions): string {
    return fns.toLocaleString(this.plain, locale, options);
  }
}
