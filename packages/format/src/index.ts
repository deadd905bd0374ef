export { setDateTimeFormat, type DateTimeFormatConstructor } from '@t/core/internal';
// The order of these lines is that of a bundle, which compresses best with the styles first.
export { FormatStyle, ResolverStyle, SignStyle, TextStyle } from './styles.js';
export { DateTimeFormatterBuilder } from './date-time-formatter-builder.js';
export { DateTimeFormatter } from './date-time-formatter.js';
export { DecimalStyle } from './decimal-style.js';
export { ParsePosition } from './parse-position.js';
export type {
  DateTimeParseContext,
  DateTimePrintContext,
  DateTimePrinterParser,
  TextBuffer,
} from './pattern/for-classes/user-step.js';
export type { Symbols as DecimalSymbols } from './pattern/element.js';
export type * from './pattern/slip-types.js';
export { WeekFields } from './week-fields.js';
export { caseFold } from './names/case-fold.js';
export { createMonthNames, type MonthCandidate, type MonthNames } from './names/month-names.js';
export type { ReadOptions } from './reader/options.js';
export type { DateReader } from './reader/date-reader.js';
export { createDateReader } from './reader/host-reader.js';
export type { Value as ReadValue } from './reader/result.js';
