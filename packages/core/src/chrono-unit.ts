import { constantOf } from './base/enum.js';
import { NANOS, SECONDS, Unit } from './base/built-in-unit.js';
import * as units from './unit-constants.js';

/**
 * The standard units. Each is also exported by itself, which costs fewer bytes than this table.
 *
 * @example
 * ChronoUnit.HOURS.getDuration().toString(); // 'PT1H'
 */
export class ChronoUnit extends Unit {
  static readonly NANOS: ChronoUnit = NANOS;
  static readonly MICROS: ChronoUnit = units.MICROS;
  static readonly MILLIS: ChronoUnit = units.MILLIS;
  static readonly SECONDS: ChronoUnit = SECONDS;
  static readonly MINUTES: ChronoUnit = units.MINUTES;
  static readonly HOURS: ChronoUnit = units.HOURS;
  /** Twelve hours. */
  static readonly HALF_DAYS: ChronoUnit = units.HALF_DAYS;
  /** A day of the calendar, which in a zone may have 23 or 25 hours. On an `Instant` it has 24. */
  static readonly DAYS: ChronoUnit = units.DAYS;
  /** Seven days of the calendar. */
  static readonly WEEKS: ChronoUnit = units.WEEKS;
  /** A month of the calendar. Adding it turns a day that the month lacks into its last. */
  static readonly MONTHS: ChronoUnit = units.MONTHS;
  /** Twelve months of the calendar. */
  static readonly YEARS: ChronoUnit = units.YEARS;
  static readonly DECADES: ChronoUnit = units.DECADES;
  static readonly CENTURIES: ChronoUnit = units.CENTURIES;
  static readonly MILLENNIA: ChronoUnit = units.MILLENNIA;
  /** The step from BCE to CE. Its estimated length is a billion years. */
  static readonly ERAS: ChronoUnit = units.ERAS;
  /** The range of fields that have no bound, such as the year. It cannot be added. */
  static readonly FOREVER: ChronoUnit = units.FOREVER;

  /** A new array of the 16 units, from `NANOS` to `FOREVER`. */
  static values(): ChronoUnit[] {
    return Object.values(ChronoUnit);
  }

  /**
   * By the constant's name, such as `DAYS`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): ChronoUnit {
    return constantOf(ChronoUnit, name);
  }
}
