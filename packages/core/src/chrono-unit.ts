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
  static readonly HALF_DAYS: ChronoUnit = units.HALF_DAYS;
  static readonly DAYS: ChronoUnit = units.DAYS;
  static readonly WEEKS: ChronoUnit = units.WEEKS;
  static readonly MONTHS: ChronoUnit = units.MONTHS;
  static readonly YEARS: ChronoUnit = units.YEARS;
  static readonly DECADES: ChronoUnit = units.DECADES;
  static readonly CENTURIES: ChronoUnit = units.CENTURIES;
  static readonly MILLENNIA: ChronoUnit = units.MILLENNIA;
  static readonly ERAS: ChronoUnit = units.ERAS;
  static readonly FOREVER: ChronoUnit = units.FOREVER;

  static values(): ChronoUnit[] {
    return Object.values(ChronoUnit);
  }

  static override valueOf(name: string): ChronoUnit {
    return constantOf(ChronoUnit, name);
  }
}
