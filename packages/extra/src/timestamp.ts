import { Duration, Instant, Period } from '@t/core';
import { checkType, tryParsing } from '@t/core/internal';
import { LocalDate, LocalDateTime, LocalTime, type YearMonth } from '@t/local';
import { OffsetDateTime, OffsetTime, ZonedDateTime } from '@t/offset';
import * as fns from './fns/timestamp.js';

export type PeriodAndDuration = fns.PeriodAndDuration<Period, Duration>;

function parseInterval(text: string): PeriodAndDuration {
  const { period, duration } = fns.parseInterval(text);
  return { period: Period.fromPlain(period), duration: Duration.fromPlain(duration) };
}

/**
 * The timestamps of RFC 3339, RFC 9557, PostgreSQL, MySQL, SQLite, HTML inputs and HTTP. The digits of a fraction
 * after the ninth are cut. Each `tryParse` gives undefined for a text that does not parse.
 *
 * @example
 * Timestamp.parseInstant('2024-03-01 10:15:00.123456+01').toString(); // '2024-03-01T09:15:00.123456Z'
 */
export const Timestamp = {
  /**
   * Reads a timestamp with an offset, such as `2024-03-01 10:15:00+01`. A zone in brackets is passed over, unless it is
   * marked as critical.
   *
   * @throws DateTimeParseException without an offset, which is never guessed.
   */
  parseInstant: (text: string): Instant => Instant.fromPlain(fns.parseInstant(text)),
  /**
   * Reads a timestamp and keeps its offset. A zone in brackets is passed over, unless it is marked as critical.
   *
   * @throws DateTimeParseException without an offset, which is never guessed.
   */
  parseOffsetDateTime: (text: string): OffsetDateTime => OffsetDateTime.fromPlain(fns.parseOffsetDateTime(text)),
  /** Reads RFC 9557's text. The offset must be the zone's, exactly or to the minute, unless it is `Z` or `-00:00`. */
  parseZonedDateTime: (text: string): ZonedDateTime => ZonedDateTime.fromPlain(fns.parseZonedDateTime(text)),
  /**
   * Reads a timestamp such as `2024-03-01 10:15`, or the value of `<input type="datetime-local">`.
   *
   * @throws DateTimeParseException if it has an offset, which is never dropped.
   */
  parseLocalDateTime: (text: string): LocalDateTime => LocalDateTime.fromPlain(fns.parseLocalDateTime(text)),
  /**
   * Reads a date of SQL, or the value of `<input type="date">`.
   *
   * @throws DateTimeParseException if it has a time, which is never dropped.
   */
  parseLocalDate: (text: string): LocalDate => LocalDate.fromPlain(fns.parseLocalDate(text)),
  /**
   * Reads a time of SQL, or the value of `<input type="time">`.
   *
   * @throws DateTimeParseException if it has an offset, which is never dropped.
   */
  parseLocalTime: (text: string): LocalTime => LocalTime.fromPlain(fns.parseLocalTime(text)),
  /**
   * Reads a time with an offset, such as PostgreSQL's `timetz`: `10:15:00+01`.
   *
   * @throws DateTimeParseException without an offset, which is never guessed.
   */
  parseOffsetTime: (text: string): OffsetTime => OffsetTime.fromPlain(fns.parseOffsetTime(text)),
  /** The Monday of the ISO week that an `<input type="week">` holds, such as `2024-W10`. */
  parseWeekInput: (text: string): LocalDate => LocalDate.fromPlain(fns.parseWeekInput(text)),
  /** Reads an interval in any of PostgreSQL's four styles, of which one is ISO 8601. */
  parseInterval,
  /**
   * Reads HTTP's date and its two obsolete forms. A year of two digits is the latest that is no more than 50 years from
   * now.
   *
   * @throws DateTimeParseException for any other text, or a weekday that is not the date's.
   */
  parseHttpDate: (text: string): Instant => Instant.fromPlain(fns.parseHttpDate(text)),
  /** As `parseInstant`, but undefined for a text that does not parse. */
  tryParseInstant: (text: string): Instant | undefined => tryParsing(Timestamp.parseInstant, text),
  /** As `parseOffsetDateTime`, but undefined for a text that does not parse. */
  tryParseOffsetDateTime: (text: string): OffsetDateTime | undefined => tryParsing(Timestamp.parseOffsetDateTime, text),
  /** As `parseZonedDateTime`, but undefined for a text that does not parse. */
  tryParseZonedDateTime: (text: string): ZonedDateTime | undefined => tryParsing(Timestamp.parseZonedDateTime, text),
  /** As `parseLocalDateTime`, but undefined for a text that does not parse. */
  tryParseLocalDateTime: (text: string): LocalDateTime | undefined => tryParsing(Timestamp.parseLocalDateTime, text),
  /** As `parseLocalDate`, but undefined for a text that does not parse. */
  tryParseLocalDate: (text: string): LocalDate | undefined => tryParsing(Timestamp.parseLocalDate, text),
  /** As `parseLocalTime`, but undefined for a text that does not parse. */
  tryParseLocalTime: (text: string): LocalTime | undefined => tryParsing(Timestamp.parseLocalTime, text),
  /** As `parseOffsetTime`, but undefined for a text that does not parse. */
  tryParseOffsetTime: (text: string): OffsetTime | undefined => tryParsing(Timestamp.parseOffsetTime, text),
  /** As `parseWeekInput`, but undefined for a text that does not parse. */
  tryParseWeekInput: (text: string): LocalDate | undefined => tryParsing(Timestamp.parseWeekInput, text),
  /** As `parseInterval`, but undefined for a text that does not parse. */
  tryParseInterval: (text: string): PeriodAndDuration | undefined => tryParsing(Timestamp.parseInterval, text),
  /** As `parseHttpDate`, but undefined for a header that is missing or does not parse. */
  tryParseHttpDate: (text: string | null | undefined): Instant | undefined =>
    tryParsing(Timestamp.parseHttpDate, text!),
  /**
   * For a header such as `Last-Modified`: `Sun, 06 Nov 1994 08:49:37 GMT`. A fraction of a second is cut off.
   *
   * @throws DateTimeException unless the year has four digits.
   */
  toHttpDate: (instant: Instant): string => fns.toHttpDate(checkType(instant, 'Instant')),
  /** ISO 8601 text with a sign on each part, which PostgreSQL takes as an interval. */
  toIntervalText: (amount: PeriodAndDuration): string =>
    fns.toIntervalText({
      period: checkType(amount?.period, 'Period').toPlain(),
      duration: checkType(amount.duration, 'Duration').toPlain(),
    }),
  /** For `<input type="date">`, which has no year before 1. */
  toDateInput: (date: LocalDate): string => fns.toDateInput(checkType(date, 'LocalDate').toPlain()),
  /** For `<input type="time">`. A time finer than milliseconds is a `DateTimeException`. */
  toTimeInput: (time: LocalTime): string => fns.toTimeInput(checkType(time, 'LocalTime').toPlain()),
  /** For `<input type="datetime-local">`. */
  toDateTimeInput: (dateTime: LocalDateTime): string =>
    fns.toDateTimeInput(checkType(dateTime, 'LocalDateTime').toPlain()),
  /** For `<input type="month">`. */
  toMonthInput: (month: YearMonth): string => fns.toMonthInput(checkType(month, 'YearMonth').toPlain()),
  /** For `<input type="week">`: the ISO week that holds a date. */
  toWeekInput: (date: LocalDate): string => fns.toWeekInput(checkType(date, 'LocalDate').toPlain()),
};
