import type { FormatterOrIndex, TemporalAccessor, TimeSource } from '@t/core';
import { checkAmount, checkType, tryParsing } from '@t/core/internal';
import { CalendarDate, parseDate } from './base/calendar-date.js';
import { HijrahChronology } from './hijrah-chronology.js';
import type { HijrahEra } from './hijrah-era.js';

/**
 * A date in the Umm al-Qura calendar of Saudi Arabia, in the years 1300 to 1600. Those are 1882-11-12 to 2174-11-25.
 *
 * @example
 * HijrahDate.from(LocalDate.of(2024, 3, 1)).toString(); // 'Hijrah-umalqura AH 1445-08-20'
 */
export class HijrahDate extends CalendarDate<HijrahChronology, HijrahEra> {
  /** Today in the host's zone, unless given a `ZoneId` or a `Clock`. */
  static now(source?: TimeSource): HijrahDate {
    return HijrahChronology.INSTANCE.dateNow(source);
  }

  /**
   * From its parts. The month is 1 for Muharram to 12, and has 29 or 30 days.
   *
   * @throws DateTimeException if the date does not exist.
   */
  static of(year: number, month: number, day: number): HijrahDate {
    return HijrahChronology.INSTANCE.date(year, checkAmount(month), day);
  }

  /**
   * The same day as any value that has a whole date, whatever its calendar. It also serves as a query.
   *
   * @throws DateTimeException if the value has no date, or this calendar does not reach it.
   */
  static from(temporal: TemporalAccessor): HijrahDate {
    return HijrahChronology.INSTANCE.date(temporal);
  }

  /**
   * Reads the text of `toString`, such as `Hijrah-umalqura AH 1445-08-20`. A formatter reads other forms, in this
   * calendar unless it has one of its own.
   *
   * @throws DateTimeParseException for any other text, or a date that does not exist.
   */
  static parse(text: string, formatter?: FormatterOrIndex): HijrahDate {
    return parseDate(HijrahChronology.INSTANCE, text, formatter);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined, formatter?: FormatterOrIndex): HijrahDate | undefined {
    return tryParsing(HijrahDate.parse, text!, formatter);
  }

  /** @hidden */
  get _typeName(): 'HijrahDate' {
    return 'HijrahDate';
  }

  /** The same date, as Umm al-Qura is the only variant of the calendar here. */
  withVariant(chronology: HijrahChronology): HijrahDate {
    checkType(chronology, 'HijrahChronology');
    return this;
  }

  /** A 32-bit number that is the same for equal values. */
  override hashCode(): number {
    const { year, month, day } = this._tCalendar._civilOf(this._day);
    return this._tCalendar.hashCode() ^ ((year << 11) + (month << 6) + day);
  }
}
