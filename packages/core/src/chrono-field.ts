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
  static readonly NANO_OF_SECOND: ChronoField = fields.NANO_OF_SECOND;
  static readonly NANO_OF_DAY: ChronoField = fields.NANO_OF_DAY;
  static readonly MICRO_OF_SECOND: ChronoField = fields.MICRO_OF_SECOND;
  static readonly MICRO_OF_DAY: ChronoField = fields.MICRO_OF_DAY;
  static readonly MILLI_OF_SECOND: ChronoField = fields.MILLI_OF_SECOND;
  static readonly MILLI_OF_DAY: ChronoField = fields.MILLI_OF_DAY;
  static readonly SECOND_OF_MINUTE: ChronoField = fields.SECOND_OF_MINUTE;
  static readonly SECOND_OF_DAY: ChronoField = fields.SECOND_OF_DAY;
  static readonly MINUTE_OF_HOUR: ChronoField = fields.MINUTE_OF_HOUR;
  static readonly MINUTE_OF_DAY: ChronoField = fields.MINUTE_OF_DAY;
  static readonly HOUR_OF_AMPM: ChronoField = fields.HOUR_OF_AMPM;
  static readonly CLOCK_HOUR_OF_AMPM: ChronoField = fields.CLOCK_HOUR_OF_AMPM;
  static readonly HOUR_OF_DAY: ChronoField = fields.HOUR_OF_DAY;
  static readonly CLOCK_HOUR_OF_DAY: ChronoField = fields.CLOCK_HOUR_OF_DAY;
  static readonly AMPM_OF_DAY: ChronoField = fields.AMPM_OF_DAY;
  static readonly DAY_OF_WEEK: ChronoField = fields.DAY_OF_WEEK;
  static readonly ALIGNED_DAY_OF_WEEK_IN_MONTH: ChronoField = fields.ALIGNED_DAY_OF_WEEK_IN_MONTH;
  static readonly ALIGNED_DAY_OF_WEEK_IN_YEAR: ChronoField = fields.ALIGNED_DAY_OF_WEEK_IN_YEAR;
  static readonly DAY_OF_MONTH: ChronoField = fields.DAY_OF_MONTH;
  static readonly DAY_OF_YEAR: ChronoField = fields.DAY_OF_YEAR;
  static readonly EPOCH_DAY: ChronoField = fields.EPOCH_DAY;
  static readonly ALIGNED_WEEK_OF_MONTH: ChronoField = fields.ALIGNED_WEEK_OF_MONTH;
  static readonly ALIGNED_WEEK_OF_YEAR: ChronoField = fields.ALIGNED_WEEK_OF_YEAR;
  static readonly MONTH_OF_YEAR: ChronoField = fields.MONTH_OF_YEAR;
  static readonly PROLEPTIC_MONTH: ChronoField = fields.PROLEPTIC_MONTH;
  static readonly YEAR_OF_ERA: ChronoField = fields.YEAR_OF_ERA;
  static readonly YEAR: ChronoField = fields.YEAR;
  static readonly ERA: ChronoField = fields.ERA;
  static readonly INSTANT_SECONDS: ChronoField = fields.INSTANT_SECONDS;
  static readonly OFFSET_SECONDS: ChronoField = fields.OFFSET_SECONDS;

  static values(): ChronoField[] {
    return Object.values(ChronoField);
  }

  static override valueOf(name: string): ChronoField {
    return constantOf(ChronoField, name);
  }
}
