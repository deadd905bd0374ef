import type { FormatterOrIndex, TemporalAccessor, TimeSource } from '@t/core';
import { checkAmount, tryParsing } from '@t/core/internal';
import { CalendarDate, parseDate } from './base/calendar-date.js';
import { MinguoChronology } from './minguo-chronology.js';
import type { MinguoEra } from './minguo-era.js';

/**
 * A date in the calendar of Taiwan, which is ISO with 1912 as its year 1.
 *
 * @example
 * MinguoDate.from(LocalDate.of(2024, 3, 1)).toString(); // 'Minguo ROC 113-03-01'
 */
export class MinguoDate extends CalendarDate<MinguoChronology, MinguoEra> {
  /** Today in the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): MinguoDate {
    return MinguoChronology.INSTANCE.dateNow(source);
  }

  /**
   * From its parts. The year is proleptic, so 1911 is year 0.
   *
   * @throws DateTimeException if the date does not exist.
   */
  static of(year: number, month: number, day: number): MinguoDate {
    return MinguoChronology.INSTANCE.date(year, checkAmount(month), day);
  }

  /**
   * The same day as any value that has a whole date, whatever its calendar. It also serves as a query.
   *
   * @throws DateTimeException if the value has no date, or this calendar does not reach it.
   */
  static from(temporal: TemporalAccessor): MinguoDate {
    return MinguoChronology.INSTANCE.date(temporal);
  }

  /**
   * Reads the text of `toString`, such as `Minguo ROC 113-03-01`. A formatter reads other forms, in this
   * calendar unless it has one of its own.
   *
   * @throws DateTimeParseException for any other text, or a date that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): MinguoDate {
    return parseDate(MinguoChronology.INSTANCE, text, formatter);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): MinguoDate | undefined {
    return tryParsing(MinguoDate.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'MinguoDate' {
    return 'MinguoDate';
  }
}
