export {
  ArithmeticException,
  ChronoField,
  ChronoUnit,
  DateTimeException,
  Duration,
  IllegalArgumentException,
  IllegalStateException,
  IsoFields,
  Period,
  TemporalQueries,
  UnsupportedTemporalTypeException,
  ValueRange,
} from '@t/core';
export { DateTimeFormatter, DecimalStyle, ParsePosition, ResolverStyle, SignStyle, TextStyle } from '@t/format';
export { Month, TemporalAdjusters } from '@t/local';
export { Clock, ZoneOffsetTransition, ZoneRules } from '@t/offset';
export { DateTimeFormatterBuilder } from './builder.js';
export { convert, nativeJs } from './conversions.js';
export { Instant } from './instant.js';
export {
  DayOfWeek,
  IsoChronology,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  Year,
  YearConstants,
  YearMonth,
  type Chronology,
} from './local.js';
export * from './offset.js';
export * from './protocols.js';
export * from './errors.js';
