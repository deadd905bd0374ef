/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- As in Java, an interface with static methods. */
import type { FormatterOrIndex, Instant, TemporalAccessor } from '@t/core';
import { parseBy, tryParsing } from '@t/core/internal';
import type { LocalTime } from '@t/local';
import { ZonedDateTime, type ZoneId, type ZoneOffset } from '@t/offset';
import { chronologyOf, isKind, timeLineOrder } from './base/any-calendar.js';
import { parseAny } from './base/parse-any.js';
import type { ChronoLocalDateTime } from './chrono-local-date-time.js';
import type { ChronoLocalDate } from './chrono-local-date.js';
import type { ChronoTemporal } from './protocols.js';

export interface ChronoZonedDateTime<D extends ChronoLocalDate = ChronoLocalDate> extends ChronoTemporal {
  /** The date alone, in this calendar. For the ISO date, use `LocalDate.from`. */
  toLocalDate(): D;
  /** The time on the clock alone. */
  toLocalTime(): LocalTime;
  /** The date and the time on the clock, in this calendar. */
  toLocalDateTime(): ChronoLocalDateTime<D>;
  /** How far the local time is ahead of UTC at this moment. */
  getOffset(): ZoneOffset;
  /** The zone, which may be a region or a fixed offset. */
  getZone(): ZoneId;
  /** The first pass of a time that happens twice. Any other time stays as it is. */
  withEarlierOffsetAtOverlap(): this;
  /** The second pass of a time that happens twice. Any other time stays as it is. */
  withLaterOffsetAtOverlap(): this;
  /** Keeps the date and the time on the clock and replaces the zone. A time that the zone skips moves later. */
  withZoneSameLocal(zone: ZoneId): this;
  /**
   * The same moment as the clocks of another zone show it.
   *
   * @throws DateTimeException if the calendar does not reach the date there.
   */
  withZoneSameInstant(zone: ZoneId): this;
  /** The same moment, without its local time. */
  toInstant(): Instant;
  /**
   * The Unix timestamp: seconds since 1970-01-01T00:00Z, without the fraction.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
   */
  toEpochSecond(): number;
  /** As {@link toEpochSecond}, but exact at any size. */
  toEpochSecondBigInt(): bigint;
  /** -1, 0 or 1 by the moment, then as the local date-times compare, then by the zone's ID. */
  compareTo(other: ChronoZonedDateTime): number;
  /** Whether this is an earlier moment, whatever the calendars and the zones. */
  isBefore(other: ChronoZonedDateTime): boolean;
  /** Whether this is a later moment, whatever the calendars and the zones. */
  isAfter(other: ChronoZonedDateTime): boolean;
  /** Whether both are the same moment, whatever the calendars and the zones. */
  isEqual(other: ChronoZonedDateTime): boolean;
}

/**
 * A date in any calendar with a time, in a zone. A `ZonedDateTime` is one too. As in the JDK, those of the other
 * calendars add hours and shorter units to the time on the clock. For elapsed time, add to `toInstant()`.
 *
 * @example
 * const noon = JapaneseChronology.INSTANCE.zonedDateTime(Instant.parse('2024-03-01T03:00:00Z'), ZoneId.of('Asia/Tokyo'));
 * noon.toString(); // 'Japanese Reiwa 6-03-01T12:00+09:00[Asia/Tokyo]'
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- It must have the interface's parameters.
export abstract class ChronoZonedDateTime<D> {
  /**
   * Takes a date, a time and a zone or an offset from any value that has them, in that value's calendar. It also serves
   * as a query.
   *
   * @throws DateTimeException if the value lacks one.
   */
  static from(temporal: TemporalAccessor): ChronoZonedDateTime {
    return chronologyOf(temporal).zonedDateTime(ZonedDateTime.from(temporal));
  }

  /**
   * Reads the text of a zoned date-time in any of the five calendars. A formatter reads other forms.
   *
   * @throws DateTimeParseException for any other text, or a value that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): ChronoZonedDateTime {
    if (formatter !== undefined) return parseBy(formatter, text, ChronoZonedDateTime.from, ChronoZonedDateTime.parse);
    return parseAny(text, ZonedDateTime.parse, (chronology, zoned) => chronology.zonedDateTime(zoned));
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): ChronoZonedDateTime | undefined {
    return tryParsing(ChronoZonedDateTime.parse, text!, formatter);
  }

  /** A function for `sort` that goes by the moment alone, whatever the calendars and the zones. */
  static timeLineOrder(): (a: ChronoZonedDateTime, b: ChronoZonedDateTime) => number {
    return timeLineOrder;
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return isKind(value, 'ZonedDateTime');
  }
}
