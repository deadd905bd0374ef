import { constantOf } from './base/enum.js';
import { Field } from './base/built-in-field.js';
import * as fields from './field-constants.js';

/**
 * The standard fields. Each is also exported by itself, which costs fewer bytes than this table.
 *
 * @example
 * ChronoField.DAY_OF_MONTH.range().toString(); // '1 - 28/31'
 */
export class ChronoField extends Field {
  /** The fraction of the second in nanoseconds, from 0 to 999,999,999. */
  static readonly NANO_OF_SECOND: ChronoField = fields.NANO_OF_SECOND;
  /** Nanoseconds since midnight. Read it with `getLong`. */
  static readonly NANO_OF_DAY: ChronoField = fields.NANO_OF_DAY;
  /** From 0 to 999,999. Setting it clears what is finer. */
  static readonly MICRO_OF_SECOND: ChronoField = fields.MICRO_OF_SECOND;
  /** Microseconds since midnight. Read it with `getLong`. */
  static readonly MICRO_OF_DAY: ChronoField = fields.MICRO_OF_DAY;
  /** From 0 to 999. Setting it clears what is finer. */
  static readonly MILLI_OF_SECOND: ChronoField = fields.MILLI_OF_SECOND;
  /** Milliseconds since midnight. Setting it clears what is finer. */
  static readonly MILLI_OF_DAY: ChronoField = fields.MILLI_OF_DAY;
  /** From 0 to 59. */
  static readonly SECOND_OF_MINUTE: ChronoField = fields.SECOND_OF_MINUTE;
  /** Seconds since midnight, from 0 to 86,399. */
  static readonly SECOND_OF_DAY: ChronoField = fields.SECOND_OF_DAY;
  /** From 0 to 59. */
  static readonly MINUTE_OF_HOUR: ChronoField = fields.MINUTE_OF_HOUR;
  /** Minutes since midnight, from 0 to 1,439. */
  static readonly MINUTE_OF_DAY: ChronoField = fields.MINUTE_OF_DAY;
  /** From 0 to 11, so noon is 0. */
  static readonly HOUR_OF_AMPM: ChronoField = fields.HOUR_OF_AMPM;
  /** From 1 to 12, so noon is 12. */
  static readonly CLOCK_HOUR_OF_AMPM: ChronoField = fields.CLOCK_HOUR_OF_AMPM;
  /** From 0 to 23. */
  static readonly HOUR_OF_DAY: ChronoField = fields.HOUR_OF_DAY;
  /** From 1 to 24, so midnight is 24. */
  static readonly CLOCK_HOUR_OF_DAY: ChronoField = fields.CLOCK_HOUR_OF_DAY;
  /** 0 before noon, and 1 from noon on. */
  static readonly AMPM_OF_DAY: ChronoField = fields.AMPM_OF_DAY;
  /** From 1 for Monday to 7 for Sunday. */
  static readonly DAY_OF_WEEK: ChronoField = fields.DAY_OF_WEEK;
  /** From 1 to 7, in weeks that start on the 1st of the month. */
  static readonly ALIGNED_DAY_OF_WEEK_IN_MONTH: ChronoField = fields.ALIGNED_DAY_OF_WEEK_IN_MONTH;
  /** From 1 to 7, in weeks that start on 1 January. */
  static readonly ALIGNED_DAY_OF_WEEK_IN_YEAR: ChronoField = fields.ALIGNED_DAY_OF_WEEK_IN_YEAR;
  /** From 1 to at most 31. */
  static readonly DAY_OF_MONTH: ChronoField = fields.DAY_OF_MONTH;
  /** From 1 to 365, or to 366 in a leap year. */
  static readonly DAY_OF_YEAR: ChronoField = fields.DAY_OF_YEAR;
  /** Days since 1970-01-01. Read it with `getLong`. */
  static readonly EPOCH_DAY: ChronoField = fields.EPOCH_DAY;
  /** 1 for the days 1 to 7, 2 for 8 to 14, and so on. */
  static readonly ALIGNED_WEEK_OF_MONTH: ChronoField = fields.ALIGNED_WEEK_OF_MONTH;
  /** 1 for 1 to 7 January, and so on. The usual week number is `WEEK_OF_WEEK_BASED_YEAR`. */
  static readonly ALIGNED_WEEK_OF_YEAR: ChronoField = fields.ALIGNED_WEEK_OF_YEAR;
  /** From 1 for January to 12. */
  static readonly MONTH_OF_YEAR: ChronoField = fields.MONTH_OF_YEAR;
  /** Months since January of year 0. Read it with `getLong`. */
  static readonly PROLEPTIC_MONTH: ChronoField = fields.PROLEPTIC_MONTH;
  /** The year as it is written with BC or AD, so never below 1. */
  static readonly YEAR_OF_ERA: ChronoField = fields.YEAR_OF_ERA;
  /** The year with a sign, in which 0 is 1 BC. */
  static readonly YEAR: ChronoField = fields.YEAR;
  /** 1 from year 1 on, and 0 before it. */
  static readonly ERA: ChronoField = fields.ERA;
  /** The Unix timestamp in seconds. Read it with `getLong`. */
  static readonly INSTANT_SECONDS: ChronoField = fields.INSTANT_SECONDS;
  /** Seconds ahead of UTC, within ±64,800. */
  static readonly OFFSET_SECONDS: ChronoField = fields.OFFSET_SECONDS;

  /** A new array of the 30 fields, from `NANO_OF_SECOND` to `OFFSET_SECONDS`. */
  static values(): ChronoField[] {
    return Object.values(ChronoField);
  }

  /**
   * By the constant's name, such as `DAY_OF_MONTH`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): ChronoField {
    return constantOf(ChronoField, name);
  }
}
