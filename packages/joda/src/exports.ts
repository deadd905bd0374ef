// Everything but `use`, which hands all this to a plug-in.
import './values/loose-numbers.js';
import './values/own-rules.js';

export {
  DateTimeException,
  IllegalStateException,
  IsoFields,
  TemporalQueries,
  UnsupportedTemporalTypeException,
  ValueRange,
} from '@t/core';
export { DecimalStyle, ParsePosition, ResolverStyle, SignStyle, TextStyle } from '@t/format';
export { Month, TemporalAdjusters } from '@t/local';
export { ZoneOffsetTransition } from '@t/offset';
export { convert, nativeJs } from './conversions.js';
export {
  ArithmeticException,
  DateTimeParseException,
  IllegalArgumentException,
  NullPointerException,
} from './errors.js';
export { DateTimeFormatterBuilder } from './format/builder.js';
export { DateTimeFormatter, type JodaLocale } from './format/formatter.js';
export { _ } from './plug-ins/internals.js';
export {
  Temporal,
  TemporalAccessor,
  TemporalAdjuster,
  TemporalAmount,
  TemporalField,
  TemporalQuery,
  TemporalUnit,
} from './protocols.js';
export { Duration, Instant, Period } from './values/core.js';
export { ChronoField, ChronoUnit } from './values/fields.js';
export { LocalDate, LocalDateTime, LocalTime } from './values/local.js';
export { OffsetDateTime, OffsetTime, ZonedDateTime, ZoneOffset } from './values/offset.js';
export { ZoneRegion } from './values/own-zones.js';
export {
  DayOfWeek,
  IsoChronology,
  MonthDay,
  Year,
  YearConstants,
  YearMonth,
  type Chronology,
} from './values/parts-of-dates.js';
export { Clock } from './zones/clock.js';
export { ZoneId, ZoneRulesProvider } from './zones/zone-id.js';
export { ZoneRules, type ZoneOffsetTransitionRule } from './zones/zone-rules.js';

// ISO is the only calendar, so each of these has one implementation.
export { LocalDate as ChronoLocalDate, LocalDateTime as ChronoLocalDateTime } from './values/local.js';
export { ZonedDateTime as ChronoZonedDateTime } from './values/offset.js';
