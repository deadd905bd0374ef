// For the @t packages above this one, not for applications. They upgrade separately, so a name that a release has
// taken from here stays as it is. Once only releases use it, it comes from `retired.ts`.

// Checks on arguments, and the exceptions without their cross-copy `instanceof`.
export {
  checkAmount,
  checkBoolean,
  checkLong,
  checkRange,
  checkString,
  quote,
  typeNameOf,
  unsupported,
  wrongType,
} from './checks/arguments.js';
export { checkProtocol, checkType, isLike, isType, wrongClass } from './checks/classes.js';
export {
  DateTimeException,
  DateTimeParseException,
  IllegalArgumentException,
  IllegalStateException,
  ZoneRulesException,
} from './checks/exception-classes.js';
export { ordinalOf } from './checks/names.js';
export { tryParsing, tryScanning } from './checks/try-parsing.js';

// Arithmetic on plain values.
export { checkDuration, makeDuration } from './arithmetic/amounts.js';
export {
  addDays,
  addMonths,
  asDate,
  checkDate,
  checkMonth,
  checkYear,
  civilOf,
  dateExists,
  dateIn,
  dateOf,
  dateOfYearDay,
  dayOfMonthOf,
  dayOfWeekOf,
  dayOfYearOf,
  DAYS_PER_CYCLE,
  daysIn,
  epochDayOf,
  eraOf,
  isLeap,
  lengthOfMonthAt,
  makeNearest,
  MAX_EPOCH_DAY,
  MAX_PROLEPTIC_MONTH,
  MAX_YEAR,
  MIN_EPOCH_DAY,
  MIN_PROLEPTIC_MONTH,
  monthOf,
  monthPosition,
  monthsBetween,
  nearestDate,
  prolepticMonthOf,
  withDayOfMonthOf,
  withDayOfYearOf,
  withMonthOf,
  withYearOf,
  yearLength,
  yearOf,
  type CivilDate,
} from './arithmetic/calendar.js';
export {
  addUnits,
  carry,
  checkDateTime,
  compareDateTimes,
  compareInstants,
  dateTimeAt,
  epochSecondOf,
  instantAt,
  makeDateTime,
  uncheckedDateTime,
  uncheckedInstant,
  type Maker,
} from './arithmetic/day-time.js';
export { checkInstant, instantTimeOf, makeInstant } from './arithmetic/instant.js';
export {
  checkInt,
  compare,
  cycle,
  divide,
  floorMod,
  hashLong,
  hashString,
  narrow,
  remainder,
  rotateLeft,
  toBigInt,
  toNumber,
} from './arithmetic/long.js';
export {
  addToTime,
  asOffset,
  asTime,
  checkNano,
  checkOffset,
  checkTime,
  hourOf,
  MAX_DATE_MILLIS,
  MAX_OFFSET_SECONDS,
  MILLIS_PER_DAY,
  minuteOf,
  nanoOfSecond,
  NANOS_PER_DAY,
  NANOS_PER_HALF_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  placeOf,
  secondOf,
  SECONDS_PER_DAY,
  timeOf,
} from './arithmetic/time-of-day.js';
export {
  dateOfWeek,
  dayInWeek,
  firstWeekStart,
  ISO_WEEKS,
  weekFrom,
  weekOfWeekYear,
  weeksIn,
  weekYearOf,
  withWeekYear,
  type WeekRule,
} from './arithmetic/weeks.js';

// ISO text.
export { parseOrAdvise } from './iso/advice.js';
export { accept, digits, expect, parseWith, position, reject, skip } from './iso/cursor.js';
export { scanDate, scanDateTime, scanOffset, scanPair, scanTime, scanYear } from './iso/grammar.js';
export { DATE_LENGTH, OFFSET_LENGTH, quickDate, quickOffset, quickTimeAfterDate } from './iso/parse-quickly.js';
export {
  pad,
  printDate,
  printDateTime,
  printOffset,
  printPeriod,
  printTime,
  printTimeWithSeconds,
  printYear,
} from './iso/print.js';

// Fields, units and the present as data, for both the functions and the classes.
export { move } from './rules/add-amount.js';
export { calendarSteps, durationOf, periodOf, split, type CalendarSteps } from './rules/add-parts.js';
export {
  addToDateTime,
  addToInstant,
  dateTimesBetween,
  stepDate,
  stepDateTime,
  stepTime,
  timesBetween,
} from './rules/add-and-count-units.js';
export {
  alignedDayOfWeekInMonthRule,
  alignedDayOfWeekInYearRule,
  alignedWeekOfMonthRule,
  alignedWeekOfYearRule,
  dateRule,
  dayOfMonthRule,
  dayOfQuarterRule,
  dayOfWeekRule,
  dayOfYearRule,
  epochDayRule,
  eraRule,
  isoWeekRule,
  isoWeekYearRule,
  modifiedJulianDayRule,
  monthOfYearRule,
  prolepticMonthRule,
  quarterOfYearRule,
  yearOfEraRule,
  yearRule,
} from './rules/date-fields.js';
export { holds, partIn, type AnyFieldRule, type FieldRule, type Holder } from './rules/field-rule.js';
export { checkSource, localNow, readingAt, systemInstant, timeNow, type LocalReading } from './rules/now.js';
export {
  DATE,
  DATE_TIME,
  DAY,
  ERA,
  INSTANT,
  INSTANT_PARTS,
  MONTH,
  OFFSET,
  TIME,
  WEEKDAY,
  YEAR_MONTH_PARTS,
  YEAR_PARTS,
} from './rules/parts.js';
export {
  daysRule,
  hoursRule,
  millisRule,
  minutesRule,
  monthsRule,
  secondsRule,
  weeksRule,
  yearsRule,
} from './rules/standard-units.js';
export {
  amPmOfDayRule,
  clockHourOfAmPmRule,
  clockHourOfDayRule,
  hourOfAmPmRule,
  hourOfDayRule,
  instantSecondsRule,
  microOfDayRule,
  microOfSecondRule,
  milliOfDayRule,
  milliOfSecondRule,
  minuteOfDayRule,
  minuteOfHourRule,
  nanoOfDayRule,
  nanoOfSecondRule,
  offsetSecondsRule,
  secondOfDayRule,
  secondOfMinuteRule,
} from './rules/time-fields.js';
export { checkSupported, findRule, ruleOf, truncateNanos, type Adder, type UnitRule } from './rules/unit-rule.js';

// The host's Intl.
export {
  dateTimeFormat,
  intlCache,
  MAX_FORMATS,
  setDateTimeFormat,
  type DateTimeFormatConstructor,
} from './intl/implementation.js';
export { MAX_TAGS, noDataFor, tagOf } from './intl/locale.js';
export { gregorianFormat, partOf, ROOT, wordsOf } from './intl/names.js';
export { localeFormat, toLocaleText } from './intl/locale-text.js';
export { firstDayIn, keyIn, regionOf } from './intl/locale-weeks.js';

// What classes are built from.
export { Accessor, checkField, checkFormatter, runQuery } from './base/accessor.js';
export type { Calendar, EdgeSteps, MaybeInCalendar } from './calendar-protocol.js';
export { include, included } from './base/constants-by-name.js';
export { checkKey, KEY, type ConstructorKey } from './base/constructor-key.js';
export { DerivedField } from './base/derived-field.js';
export { constantOf, Enum } from './base/enum.js';
export {
  cannotObtain,
  checkAccessor,
  checkTemporal,
  findField,
  getField,
  hasField,
  isHolder,
  readField,
  writeField,
} from './base/field-access.js';
export { IsoCalendar } from './base/iso-calendar.js';
export { checkZone, OrderedValue, parseBy, TemporalValue } from './base/temporal-value.js';
export { Value } from './base/value.js';
export { moveByPeriod } from './period.js';
export { intlPart } from './intl/optional-parts.js';
export {
  checkPeriod,
  countSpan,
  digitAt,
  isPeriod,
  pairAt,
  printQuickly,
  quickTime,
  scanFraction,
  withPlace,
} from './retired.js';
