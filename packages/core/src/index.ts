export type { Long } from './checks/arguments.js';
export { Duration } from './duration.js';
export type { ParseErrorCode } from './checks/exception-classes.js';
export * from './cross-copy-exceptions.js';
export { ChronoField } from './chrono-field.js';
export * from './field-constants.js';
export * from './iso-fields.js';
export { Instant } from './instant.js';
export type { DurationTextOptions } from './intl/duration-text.js';
export { Period } from './period.js';
export type * from './arithmetic/plain-values.js';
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
export { ChronoUnit } from './chrono-unit.js';
export { NANOS, SECONDS } from './base/built-in-unit.js';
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
} from './unit-constants.js';
export { ValueRange } from './value-range.js';
