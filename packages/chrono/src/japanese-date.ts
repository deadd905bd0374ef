import type { FormatterOrIndex, TemporalAccessor, TimeSource } from '@t/core';
import { checkAmount, tryParsing } from '@t/core/internal';
import { CalendarDate, parseDate } from './base/calendar-date.js';
import { JapaneseChronology } from './japanese-chronology.js';
import type { JapaneseEra } from './japanese-era.js';

/**
 * A date in the imperial calendar of Japan, from 1873 on. It is ISO with the years counted from the start of each reign.
 *
 * @example
 * JapaneseDate.from(LocalDate.of(2024, 3, 1)).toString(); // 'Japanese Reiwa 6-03-01'
 */
export class JapaneseDate extends CalendarDate<JapaneseChronology, JapaneseEra> {
  /** Today in the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): JapaneseDate {
    return JapaneseChronology.INSTANCE.dateNow(source);
  }

  /**
   * From an era, a year of it, a month and a day.
   *
   * @throws DateTimeException if the date does not exist in that era, as 1 May of Heisei 31 does not.
   */
  static of(era: JapaneseEra, yearOfEra: number, month: number, day: number): JapaneseDate;
  /**
   * From the ISO year, a month and a day.
   *
   * @throws DateTimeException if the date does not exist, or is before 1873.
   */
  static of(year: number, month: number, day: number): JapaneseDate;
  static of(first: JapaneseEra | number, second: number, third: number, fourth?: number): JapaneseDate {
    return JapaneseChronology.INSTANCE.date(first as JapaneseEra, checkAmount(second), third, fourth!);
  }

  /**
   * The same day as any value that has a whole date, whatever its calendar. It also serves as a query.
   *
   * @throws DateTimeException if the value has no date, or this calendar does not reach it.
   */
  static from(temporal: TemporalAccessor): JapaneseDate {
    return JapaneseChronology.INSTANCE.date(temporal);
  }

  /**
   * Reads the text of `toString`, such as `Japanese Reiwa 6-03-01`. A formatter reads other forms, in this
   * calendar unless it has one of its own.
   *
   * @throws DateTimeParseException for any other text, or a date that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): JapaneseDate {
    return parseDate(JapaneseChronology.INSTANCE, text, formatter);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): JapaneseDate | undefined {
    return tryParsing(JapaneseDate.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'JapaneseDate' {
    return 'JapaneseDate';
  }
}
