/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- As in Java, an interface with static methods. */
import type { FormatterOrIndex, Instant, OffsetLike, Temporal, TemporalAccessor } from '@t/core';
import { parseBy, tryParsing } from '@t/core/internal';
import { LocalDateTime, type LocalTime } from '@t/local';
import type { ZoneId } from '@t/offset';
import { chronologyOf, isKind, timeLineOrder } from './base/any-calendar.js';
import { parseAny } from './base/parse-any.js';
import type { ChronoLocalDate } from './chrono-local-date.js';
import type { ChronoZonedDateTime } from './chrono-zoned-date-time.js';
import type { ChronoTemporal } from './protocols.js';

export interface ChronoLocalDateTime<D extends ChronoLocalDate = ChronoLocalDate> extends ChronoTemporal {
  /** The date alone, in this calendar. For the ISO date, use `LocalDate.from`. */
  toLocalDate(): D;
  /** The time on the clock alone. */
  toLocalTime(): LocalTime;
  /** Sets a value's date and time, whatever the value's calendar, for `temporal.with(dateTime)`. */
  adjustInto<T extends Temporal>(temporal: T): T;
  /**
   * The moment at which a zone's clocks show this date and time. A time that the zone skips moves later by the length of
   * the gap, and one that it repeats is the earlier of the two.
   */
  atZone(zone: ZoneId): ChronoZonedDateTime<D>;
  /** The moment at which clocks at an offset show this date and time. */
  toInstant(offset: OffsetLike): Instant;
  /**
   * The Unix timestamp of this date-time at an offset.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
   */
  toEpochSecond(offset: OffsetLike): number;
  /** As {@link toEpochSecond}, but exact at any size. */
  toEpochSecondBigInt(offset: OffsetLike): bigint;
  /** -1, 0 or 1 by the day, then by the calendar's ID, then by the time. To sort mixed calendars, use `timeLineOrder`. */
  compareTo(other: ChronoLocalDateTime): number;
  /** Whether this is earlier, whatever the calendars. */
  isBefore(other: ChronoLocalDateTime): boolean;
  /** Whether this is later, whatever the calendars. */
  isAfter(other: ChronoLocalDateTime): boolean;
  /** Whether both have the same day and time, whatever the calendars. */
  isEqual(other: ChronoLocalDateTime): boolean;
}

/**
 * A date in any calendar with a time of day, without a zone. A `LocalDateTime` is one too.
 *
 * @example
 * MinguoDate.of(113, 3, 1).atTime(LocalTime.NOON).plus({ hours: 12 }).toString(); // 'Minguo ROC 113-03-02T00:00'
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- It must have the interface's parameters.
export abstract class ChronoLocalDateTime<D> {
  /**
   * Takes a date and a time from any value that has them, in that value's calendar. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks one.
   */
  static from(temporal: TemporalAccessor): ChronoLocalDateTime {
    return chronologyOf(temporal).localDateTime(temporal);
  }

  /**
   * Reads the text of a date-time in any of the five calendars. A formatter reads other forms.
   *
   * @throws DateTimeParseException for any other text, or a value that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): ChronoLocalDateTime {
    if (formatter !== undefined) return parseBy(formatter, text, ChronoLocalDateTime.from, ChronoLocalDateTime.parse);
    return parseAny(text, LocalDateTime.parse, (chronology, dateTime) => chronology.localDateTime(dateTime));
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): ChronoLocalDateTime | undefined {
    return tryParsing(ChronoLocalDateTime.parse, text!, formatter);
  }

  /** A function for `sort` that goes by the day and the time alone, whatever the calendars. */
  static timeLineOrder(): (a: ChronoLocalDateTime, b: ChronoLocalDateTime) => number {
    return timeLineOrder;
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return isKind(value, 'LocalDateTime');
  }
}
