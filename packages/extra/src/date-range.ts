import { Period, type AmountParts, type Locale, type PlainLocalDate } from '@t/core';
import { checkType, compare, KEY, tryParsing } from '@t/core/internal';
import { LocalDate } from '@t/local';
import { SpanValue } from './base/span-value.js';
import * as fns from './fns/date-range.js';
import { listOf } from './rules/arguments.js';
import { mapLazily } from './rules/map-lazily.js';

const plainOf = (value: DateRange): fns.DateRange => checkType(value, 'DateRange').toPlain();

/**
 * A half-open span of dates: it holds its start and not its end.
 *
 * @example
 * DateRange.parse('2024-02-01/P1M').length(); // 29
 */
export class DateRange extends SpanValue<PlainLocalDate, LocalDate> {
  /**
   * From a start, which it holds, to an end, which it does not. The two may be equal, which makes it empty.
   *
   * @throws IllegalArgumentException if the end is before the start.
   */
  static of(start: LocalDate, end: LocalDate): DateRange {
    return new DateRange(KEY, fns.of(checkType(start, 'LocalDate').toPlain(), checkType(end, 'LocalDate').toPlain()));
  }

  /**
   * From `first` to `last`, with both held. So its end is the day after `last`.
   *
   * @example
   * DateRange.ofInclusive(LocalDate.of(2024, 7, 1), LocalDate.of(2024, 7, 7)).toString(); // '2024-07-01/2024-07-08'
   */
  static ofInclusive(first: LocalDate, last: LocalDate): DateRange {
    return new DateRange(
      KEY,
      fns.ofInclusive(checkType(first, 'LocalDate').toPlain(), checkType(last, 'LocalDate').toPlain()),
    );
  }

  /**
   * From the plain value of the functions, `{ start, end }`. It is checked, so it may come from JSON or
   * `structuredClone`.
   */
  static fromPlain(plain: fns.DateRange): DateRange {
    // The span of one with itself is a checked copy.
    return new DateRange(KEY, fns.span(plain, plain));
  }

  /** Reads `start/end`, `start/period` or `period/end`. */
  static parse(text: string): DateRange {
    return new DateRange(KEY, fns.parse(text));
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined): DateRange | undefined {
    return tryParsing(DateRange.parse, text!);
  }

  /** The fewest that hold the same dates, in order. Those that overlap or abut are joined, and empty ones dropped. */
  static merge(values: Iterable<DateRange>): DateRange[] {
    return fns.merge(listOf(values).map(plainOf)).map(DateRange.fromPlain);
  }

  /** What none of them holds, in order: between the first and the last, or over the whole of `within`. */
  static gaps(values: Iterable<DateRange>, within?: DateRange): DateRange[] {
    return fns
      .gaps(listOf(values).map(plainOf), within === undefined ? within : plainOf(within))
      .map(DateRange.fromPlain);
  }

  /** @hidden */
  get _typeName(): 'DateRange' {
    return 'DateRange';
  }

  get _order(): typeof compare {
    return compare;
  }

  _spanTo(plain: fns.DateRange): this {
    return new DateRange(KEY, plain) as this;
  }

  _pointOf(plain: PlainLocalDate): LocalDate {
    return LocalDate.fromPlain(plain);
  }

  /** The number of dates that it holds, which leaves out the end. */
  length(): number {
    return fns.length(this.plain);
  }

  /** Whether a date is at or after the start, and strictly before the end. */
  contains(date: LocalDate): boolean {
    return fns.contains(this.plain, checkType(date, 'LocalDate').toPlain());
  }

  /** The start, and each date a step further that is still before the end, made one at a time. */
  steps(step?: Period | AmountParts): Iterable<LocalDate> {
    return mapLazily(
      fns.steps(this.plain, step === undefined ? step : Period.from(step).toPlain()),
      LocalDate.fromPlain,
    );
  }

  /** ISO 8601 text as `start/end`, which `parse` reads back. It does not hold that end. */
  toString(): string {
    return fns.toString(this.plain);
  }

  /**
   * Text for people, from the first date to the last one that the range holds. The options are those of
   * `Intl.DateTimeFormat` for a date.
   *
   * @throws DateTimeException if the range is empty.
   * @example
   * DateRange.parse('2024-12-03/2024-12-06').toLocaleString('de', { dateStyle: 'long' }); // '3.–5. Dezember 2024'
   */
  override toLocaleString(locale?: Locale | Locale[], options?: Intl.DateTimeFormatOptions): string {
    return fns.toLocaleString(this.plain, locale, options);
  }
}
