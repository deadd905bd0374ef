import type { FormatterOrIndex, TemporalAccessor, TimeSource } from '@t/core';
import { checkAmount, tryParsing } from '@t/core/internal';
import { CalendarDate, parseDate } from './base/calendar-date.js';
import { ThaiBuddhistChronology } from './thai-buddhist-chronology.js';
import type { ThaiBuddhistEra } from './thai-buddhist-era.js';

/**
 * A date in the calendar of Thailand, which is ISO with 543 added to the year.
 *
 * @example
 * ThaiBuddhistDate.from(LocalDate.of(2024, 3, 1)).toString(); // 'ThaiBuddhist BE 2567-03-01'
 */
export class ThaiBuddhistDate extends CalendarDate<ThaiBuddhistChronology, ThaiBuddhistEra> {
  /** Today in the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): ThaiBuddhistDate {
    return ThaiBuddhistChronology.INSTANCE.dateNow(source);
  }

  /**
   * From its parts. The year is proleptic, so ISO's -543 is year 0.
   *
   * @throws DateTimeException if the date does not exist.
   */
  static of(year: number, month: number, day: number): ThaiBuddhistDate {
    return ThaiBuddhistChronology.INSTANCE.date(year, checkAmount(month), day);
  }

  /**
   * The same day as any value that has a whole date, whatever its calendar. It also serves as a query.
   *
   * @throws DateTimeException if the value has no date, or this calendar does not reach it.
   */
  static from(temporal: TemporalAccessor): ThaiBuddhistDate {
    return ThaiBuddhistChronology.INSTANCE.date(temporal);
  }

  /**
   * Reads the text of `toString`, such as `ThaiBuddhist BE 2567-03-01`. A formatter reads other forms, in this
   * calendar unless it has one of its own.
   *
   * @throws DateTimeParseException for any other text, or a date that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): ThaiBuddhistDate {
    return parseDate(ThaiBuddhistChronology.INSTANCE, text, formatter);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): ThaiBuddhistDate | undefined {
    return tryParsing(ThaiBuddhistDate.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'ThaiBuddhistDate' {
    return 'ThaiBuddhistDate';
  }
}
