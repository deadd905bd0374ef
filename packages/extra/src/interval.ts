import { Duration, Instant, type AmountParts, type Locale } from '@t/core';
import { checkKey, checkType, isLike, KEY, rotateLeft, tryParsing, Value, type ConstructorKey } from '@t/core/internal';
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
export class Interval extends Value {
  /** @hidden */
  constructor(
    key: ConstructorKey,
    private readonly plain: fns.Interval,
  ) {
    super();
    checkKey(key, this);
  }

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

  /**
   * The plain value for the functions, `{ start, end }`. It survives JSON and `structuredClone`, and `fromPlain` brings
   * it back.
   */
  toPlain(): fns.Interval {
    return { ...this.plain };
  }

  /** The first instant that it holds, unless it is empty. */
  getStart(): Instant {
    return Instant.fromPlain(this.plain.start);
  }

  /** js-joda's spelling of {@link getStart}. */
  start(): Instant {
    return this.getStart();
  }

  /** The first instant that it does not hold. */
  getEnd(): Instant {
    return Instant.fromPlain(this.plain.end);
  }

  /** js-joda's spelling of {@link getEnd}. */
  end(): Instant {
    return this.getEnd();
  }

  /** The exact time from the start to the end, which is never negative. */
  length(): Duration {
    return Duration.fromPlain(fns.length(this.plain));
  }

  /** Whether the start is the end, so that it holds no instant. */
  isEmpty(): boolean {
    return fns.isEmpty(this.plain);
  }

  /** Whether an instant is at or after the start, and strictly before the end. */
  contains(instant: Instant): boolean {
    return fns.contains(this.plain, checkType(instant, 'Instant').toPlain());
  }

  /** Whether `other` starts no earlier and ends no later. */
  encloses(other: Interval): boolean {
    return fns.encloses(this.plain, plainOf(other));
  }

  /** Whether both hold some instant. Two that only abut do not overlap, and an empty one overlaps nothing. */
  overlaps(other: Interval): boolean {
    return fns.overlaps(this.plain, plainOf(other));
  }

  /** Whether one ends just where the other starts. */
  abuts(other: Interval): boolean {
    return fns.abuts(this.plain, plainOf(other));
  }

  /** What both hold, or undefined if that is nothing. */
  intersection(other: Interval): Interval | undefined {
    const plain = fns.intersection(this.plain, plainOf(other));
    return plain && new Interval(KEY, plain);
  }

  /** From the earlier start to the later end, with any gap between the two. */
  span(other: Interval): Interval {
    return new Interval(KEY, fns.span(this.plain, plainOf(other)));
  }

  /** The start, and each instant a step further that is still before the end, made one at a time. */
  steps(step: Duration | AmountParts): Iterable<Instant> {
    return mapLazily(fns.steps(this.plain, Duration.from(step).toPlain()), Instant.fromPlain);
  }

  /** Whether both have the same start and the same end. Empty ones at different places differ. */
  equals(other: unknown): boolean {
    return isLike(other, this) && fns.equals(this.plain, other.toPlain());
  }

  /**
   * A 32-bit number that is the same for equal values, for collections such as Immutable.js. A `Map` does not use it.
   */
  hashCode(): number {
    return this.getStart().hashCode() ^ rotateLeft(this.getEnd().hashCode(), 16);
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
