// What the values of every calendar have in common. Those of ISO, such as `LocalDate` and `IsoEra`, have it too.
import type {
  AmountParts,
  Formatter,
  Locale,
  Long,
  NameStyle,
  Temporal,
  TemporalAccessor,
  TemporalAmount,
  TemporalUnit,
} from '@t/core';
import type { Chronology } from './chronology.js';

/** A stretch of a calendar within which its years are counted. */
export interface Era extends TemporalAccessor {
  /** The number of the field `ERA`. The era of 1970-01-01 is 1, and earlier ones have lower numbers. */
  getValue(): number;
  /** The name in a language. `style` is a `TextStyle` of `@t/format`. */
  getDisplayName(style: NameStyle, locale: Locale): string;
  /** Sets a value's era and keeps its year of the era, for `temporal.with(era)`. */
  adjustInto<T extends Temporal>(temporal: T): T;
  /** Whether both are the same era. Unlike `===`, it also holds across two copies of the package. */
  equals(other: unknown): boolean;
  /** The name that the text of a date shows. */
  toString(): string;
}

/** A date, a date-time or a zoned date-time in any calendar. */
export interface ChronoTemporal extends Temporal {
  /** The calendar that the fields and the units of a date follow. */
  getChronology(): Chronology;
  /**
   * Later by a period of this calendar, or by parts such as `{ months: 1 }`. A day that the month lacks becomes its last.
   *
   * @throws DateTimeException for a period of another calendar, or a result beyond this calendar's range.
   */
  plus(amount: TemporalAmount | AmountParts): this;
  /**
   * Later by a count of a unit. Months and years are those of this calendar.
   *
   * @throws DateTimeException if the value cannot count in the unit, or the result is beyond the calendar's range.
   */
  plus(amount: Long, unit: TemporalUnit): this;
  /**
   * Earlier by a period of this calendar, or by parts such as `{ months: 1 }`. A day that the month lacks becomes its last.
   *
   * @throws DateTimeException for a period of another calendar, or a result beyond this calendar's range.
   */
  minus(amount: TemporalAmount | AmountParts): this;
  /**
   * Earlier by a count of a unit. Months and years are those of this calendar.
   *
   * @throws DateTimeException if the value cannot count in the unit, or the result is beyond the calendar's range.
   */
  minus(amount: Long, unit: TemporalUnit): this;
  /** As `until`, but exact at any size. */
  untilBigInt(end: Temporal, unit: TemporalUnit): bigint;
  /** The text that a `DateTimeFormatter` makes of this value, in the value's calendar unless the formatter has one. */
  format(formatter: Formatter): string;
  /** Text for people in the value's calendar, with the options of `Intl.DateTimeFormat`. */
  toLocaleString(locale?: Locale | Locale[], options?: Intl.DateTimeFormatOptions): string;
  /** Whether `other` has the same type, the same calendar and the same parts. Across calendars, use `isEqual`. */
  equals(other: unknown): boolean;
  /** A 32-bit number that is the same for equal values. */
  hashCode(): number;
  /** The text that `parse` reads back. Except for ISO, it starts with the calendar and the era: `Japanese Reiwa 6-03-01`. */
  toString(): string;
  /** The same text as `toString`, which `JSON.stringify` writes. */
  toJSON(): string;
}
