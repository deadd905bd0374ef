export { setDateTimeFormat, type DateTimeFormatConstructor } from '@t/core/internal';
export { DateTimeFormatterBuilder } from './formatter/builder.js';
export { DateTimeFormatter } from './formatter/date-time-formatter.js';
export { DecimalStyle } from './formatter/decimal-style.js';
export { ParsePosition } from './formatter/parse-position.js';
export type {
  DateTimeParseContext,
  DateTimePrintContext,
  DateTimePrinterParser,
  TextBuffer,
} from './formatter/printer-parser.js';
export { FormatStyle, ResolverStyle, SignStyle, TextStyle } from './formatter/styles.js';
export { WeekFields } from './formatter/week-fields.js';
export { caseFold } from './names/case-fold.js';
export { createMonthNames, type MonthCandidate, type MonthNames } from './names/month-names.js';
export type { ReadOptions } from './reader/options.js';
export { createDateReader, type DateReader } from './reader/reader.js';
export type { Value as ReadValue } from './reader/reading.js';
