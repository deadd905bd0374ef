/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- As in Java, an interface with static methods. */
import type { FormatterOrIndex, Temporal, TemporalAccessor, TemporalUnit } from '@t/core';
import { parseBy, tryParsing } from '@t/core/internal';
import { LocalDate, type LocalTime } from '@t/local';
import { chronologyOf, isKind, timeLineOrder } from './base/any-calendar.js';
import { parseAny } from './base/parse-any.js';
import type { ChronoLocalDateTime } from './chrono-local-date-time.js';
import type { ChronoPeriod } from './chrono-period.js';
import type { ChronoTemporal, Era } from './protocols.js';

export interface ChronoLocalDate extends ChronoTemporal {
  /** The era, within which `YEAR_OF_ERA` counts. */
  getEra(): Era;
  /** Whether the year has a day more than a common year. */
  isLeapYear(): boolean;
  /** The days of the month. */
  lengthOfMonth(): number;
  /** The days of the year. A Japanese year ends with its era. */
  lengthOfYear(): number;
  /** Sets a value's date to this day, whatever the value's calendar, for `temporal.with(date)`. */
  adjustInto<T extends Temporal>(temporal: T): T;
  /** The complete years and months of this calendar to `end`, then the days that are left. */
  until(end: ChronoLocalDate): ChronoPeriod;
  /**
   * Complete units to `end`, negative if that is earlier. `end` is first converted to this calendar.
   *
   * @throws UnsupportedTemporalTypeException for a unit of time, such as `HOURS`.
   */
  until(end: Temporal, unit: TemporalUnit): number;
  /** This date at a time of day, still in no zone. */
  atTime(time: LocalTime): ChronoLocalDateTime<ChronoLocalDate>;
  /** The days since 1970-01-01 of ISO, which is the same in every calendar. */
  toEpochDay(): number;
  /** -1, 0 or 1 by the day, then by the calendar's ID. So it is 0 only where `equals` is true. */
  compareTo(other: ChronoLocalDate): number;
  /** Whether this is an earlier day, whatever the calendars. */
  isBefore(other: ChronoLocalDate): boolean;
  /** Whether this is a later day, whatever the calendars. */
  isAfter(other: ChronoLocalDate): boolean;
  /** Whether both are the same day, whatever the calendars. */
  isEqual(other: ChronoLocalDate): boolean;
}

/**
 * A date in any calendar. A `LocalDate` is one too.
 *
 * @example
 * ChronoLocalDate.parse('Minguo ROC 113-03-01').isEqual(LocalDate.of(2024, 3, 1)); // true
 */
export abstract class ChronoLocalDate {
  /**
   * Takes a whole date from any value that has one, in that value's calendar. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks it.
   */
  static from(temporal: TemporalAccessor): ChronoLocalDate {
    return chronologyOf(temporal).date(temporal);
  }

  /**
   * Reads the text of a date in any of the five calendars. A formatter reads other forms.
   *
   * @throws DateTimeParseException for any other text, or a date that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): ChronoLocalDate {
    if (formatter !== undefined) return parseBy(formatter, text, ChronoLocalDate.from, ChronoLocalDate.parse);
    return parseAny(text, LocalDate.parse, (chronology, date) => chronology.date(date));
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): ChronoLocalDate | undefined {
    return tryParsing(ChronoLocalDate.parse, text!, formatter);
  }

  /** A function for `sort` that goes by the day alone, whatever the calendars. */
  static timeLineOrder(): (a: ChronoLocalDate, b: ChronoLocalDate) => number {
    return timeLineOrder;
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return isKind(value, 'LocalDate');
  }
}
