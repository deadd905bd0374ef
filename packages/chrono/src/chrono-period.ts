/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- As in Java, an interface with static methods. */
import type { AmountParts, Period, TemporalAmount } from '@t/core';
import { tryParsing } from '@t/core/internal';
import { checkKind, isKind } from './base/any-calendar.js';
import { parseAnyPeriod } from './base/parse-any.js';
import type { ChronoLocalDate } from './chrono-local-date.js';
import type { Chronology } from './chronology.js';

export interface ChronoPeriod extends TemporalAmount {
  /** The calendar whose years and months it counts. */
  getChronology(): Chronology;
  /** Whether all three parts are zero. */
  isZero(): boolean;
  /** Whether any part is below zero. */
  isNegative(): boolean;
  /**
   * Adds part to part, so nothing carries. A period of another calendar is an error.
   */
  plus(amount: TemporalAmount | AmountParts): ChronoPeriod;
  /**
   * Takes part from part, so nothing carries. A period of another calendar is an error.
   */
  minus(amount: TemporalAmount | AmountParts): ChronoPeriod;
  /**
   * Multiplies each part.
   *
   * @throws ArithmeticException if a part no longer fits 32 bits.
   */
  multipliedBy(factor: number): ChronoPeriod;
  /** Changes the sign of each part. */
  negated(): ChronoPeriod;
  /** Carries each 12 months into a year. The days stay. */
  normalized(): ChronoPeriod;
  /** Whether the calendar and each part are the same, so 12 months do not equal a year. */
  equals(other: unknown): boolean;
  /** A 32-bit number that is the same for equal values. */
  hashCode(): number;
  /** The text that `parse` reads back. Except for ISO, it starts with the calendar: `Japanese P1Y2M`. */
  toString(): string;
  /** The same text as `toString`, which `JSON.stringify` writes. */
  toJSON(): string;
  /** Text for people, as a `Period` gives it. It does not name the calendar. */
  toLocaleString(...localeAndOptions: Parameters<Period['toLocaleString']>): string;
}

/**
 * Years, months and days of one calendar, which a chronology's `period` makes. A `Period` is one too.
 *
 * @example
 * ChronoPeriod.between(HijrahDate.of(1445, 1, 1), LocalDate.of(2024, 3, 1)).toString(); // 'Hijrah-umalqura P7M19D'
 */
export abstract class ChronoPeriod {
  /** The same as `start.until(end)`, so it counts in the calendar of `start`. */
  static between(start: ChronoLocalDate, end: ChronoLocalDate): ChronoPeriod {
    checkKind(start, 'LocalDate');
    return start.until(end);
  }

  /**
   * Reads the text of a period in any of the five calendars.
   *
   * @throws DateTimeParseException for any other text.
   */
  static parse(text: string): ChronoPeriod {
    return parseAnyPeriod(text);
  }

  /** As `parse`, but undefined for a text that is missing or does not parse. */
  static tryParse(text: string | null | undefined): ChronoPeriod | undefined {
    return tryParsing(ChronoPeriod.parse, text!);
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return isKind(value, 'Period');
  }
}
