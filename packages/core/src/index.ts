export type { InAnyCalendar } from './calendar-protocol.js';
export type { Long } from './checks/arguments.js';
export type { Locale } from './intl/locale.js';
export { ChronoField } from './chrono-field.js';
export { ChronoUnit } from './chrono-unit.js';
export { Duration } from './duration.js';
export type { ParseErrorCode } from './checks/exception-classes.js';
export * from './cross-copy-exceptions.js';
export * from './field-constants.js';
export { Period } from './period.js';
export * from './iso-fields.js';
export { JulianFields } from './julian-fields.js';
export { Instant } from './instant.js';
export type { DurationTextOptions, PeriodTextOptions } from './intl/duration-text.js';
export type { AmountParts } from './arithmetic/amount-parts.js';
export type * from './arithmetic/plain-values.js';
export type {
  Formatter,
  FormatterOrIndex,
  Known,
  KnownTypes,
  NameStyle,
  OffsetLike,
  Temporal,
  TemporalAccessor,
  TemporalAdjuster,
  TemporalAmount,
  TemporalField,
  TemporalQuery,
  TemporalUnit,
  ZoneLike,
} from './protocols.js';
export { TemporalQueries, type StandardQuery } from './temporal-queries.js';
export { NANOS, SECONDS, type Unit } from './base/built-in-unit.js';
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
export type { TimeSource } from './rules/now.js';
export type { UnitLike } from './rules/unit-rule.js';
export type { Field } from './base/built-in-field.js';
export type { IsoCalendar } from './base/iso-calendar.js';
export type { DerivedField } from './base/derived-field.js';
export { ValueRange } from './value-range.js';
