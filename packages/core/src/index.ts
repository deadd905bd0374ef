export type { Long } from './checks.js';
export { Duration } from './duration.js';
export type { ParseErrorCode } from './errors.js';
export * from './exceptions.js';
export { ChronoField } from './fields/chrono-field.js';
export * from './fields/fields.js';
export * from './fields/iso-fields.js';
export { Instant } from './instant.js';
export type { DurationTextOptions } from './intl/duration-text.js';
export { Period } from './period.js';
export type * from './plain.js';
export type {
  KnownTypes,
  Locale,
  Temporal,
  TemporalAccessor,
  TemporalAdjuster,
  TemporalAmount,
  TemporalField,
  TemporalQuery,
  TemporalUnit,
} from './protocols.js';
export { TemporalQueries } from './temporal-queries.js';
export { ChronoUnit } from './units/chrono-unit.js';
export { NANOS, SECONDS } from './units/unit.js';
export {
  CENTURIES,
  DAYS,
  DECADES,
  ERAS,
  FOREVER,
  HALF_DAYS,
  HOURS,
  MICROS,
  MILLENNIA,
  MILLIS,
  MINUTES,
  MONTHS,
  WEEKS,
  YEARS,
} from './units/units.js';
export { ValueRange } from './value-range.js';
