import { Field } from './base/built-in-field.js';
import { NANOS, SECONDS, type Unit } from './base/built-in-unit.js';
import { KEY } from './base/constructor-key.js';
import * as date from './rules/date-fields.js';
import type { AnyFieldRule } from './rules/field-rule.js';
import * as time from './rules/time-fields.js';
import {
  DAYS,
  ERAS,
  FOREVER,
  HALF_DAYS,
  HOURS,
  MICROS,
  MILLIS,
  MINUTES,
  MONTHS,
  WEEKS,
  YEARS,
} from './unit-constants.js';

function field(ordinal: number, rule: AnyFieldRule, base: Unit, range: Unit): Field {
  return new Field(KEY, ordinal, rule, [base, range]);
}

/** The fraction of the second in nanoseconds, from 0 to 999,999,999. */
export const NANO_OF_SECOND: Field = /* @__PURE__ */ field(0, time.nanoOfSecondRule, NANOS, SECONDS);
/** Nanoseconds since midnight. Read it with `getLong`. */
export const NANO_OF_DAY: Field = /* @__PURE__ */ field(1, time.nanoOfDayRule, NANOS, DAYS);
/** From 0 to 999,999. Setting it clears what is finer. */
export const MICRO_OF_SECOND: Field = /* @__PURE__ */ field(2, time.microOfSecondRule, MICROS, SECONDS);
/** Microseconds since midnight. Read it with `getLong`. */
export const MICRO_OF_DAY: Field = /* @__PURE__ */ field(3, time.microOfDayRule, MICROS, DAYS);
/** From 0 to 999. Setting it clears what is finer. */
export const MILLI_OF_SECOND: Field = /* @__PURE__ */ field(4, time.milliOfSecondRule, MILLIS, SECONDS);
/** Milliseconds since midnight. Setting it clears what is finer. */
export const MILLI_OF_DAY: Field = /* @__PURE__ */ field(5, time.milliOfDayRule, MILLIS, DAYS);
/** From 0 to 59. */
export const SECOND_OF_MINUTE: Field = /* @__PURE__ */ field(6, time.secondOfMinuteRule, SECONDS, MINUTES);
/** Seconds since midnight, from 0 to 86,399. */
export const SECOND_OF_DAY: Field = /* @__PURE__ */ field(7, time.secondOfDayRule, SECONDS, DAYS);
/** From 0 to 59. */
export const MINUTE_OF_HOUR: Field = /* @__PURE__ */ field(8, time.minuteOfHourRule, MINUTES, HOURS);
/** Minutes since midnight, from 0 to 1,439. */
export const MINUTE_OF_DAY: Field = /* @__PURE__ */ field(9, time.minuteOfDayRule, MINUTES, DAYS);
/** From 0 to 11, so noon is 0. */
export const HOUR_OF_AMPM: Field = /* @__PURE__ */ field(10, time.hourOfAmPmRule, HOURS, HALF_DAYS);
/** From 1 to 12, so noon is 12. */
export const CLOCK_HOUR_OF_AMPM: Field = /* @__PURE__ */ field(11, time.clockHourOfAmPmRule, HOURS, HALF_DAYS);
/** From 0 to 23. */
export const HOUR_OF_DAY: Field = /* @__PURE__ */ field(12, time.hourOfDayRule, HOURS, DAYS);
/** From 1 to 24, so midnight is 24. */
export const CLOCK_HOUR_OF_DAY: Field = /* @__PURE__ */ field(13, time.clockHourOfDayRule, HOURS, DAYS);
/** 0 before noon, and 1 from noon on. */
export const AMPM_OF_DAY: Field = /* @__PURE__ */ field(14, time.amPmOfDayRule, HALF_DAYS, DAYS);
/** From 1 for Monday to 7 for Sunday. */
export const DAY_OF_WEEK: Field = /* @__PURE__ */ field(15, date.dayOfWeekRule, DAYS, WEEKS);
/** From 1 to 7, in weeks that start on the 1st of the month. */
export const ALIGNED_DAY_OF_WEEK_IN_MONTH: Field = /* @__PURE__ */ field(
  16,
  date.alignedDayOfWeekInMonthRule,
  DAYS,
  WEEKS,
);
/** From 1 to 7, in weeks that start on 1 January. */
export const ALIGNED_DAY_OF_WEEK_IN_YEAR: Field = /* @__PURE__ */ field(
  17,
  date.alignedDayOfWeekInYearRule,
  DAYS,
  WEEKS,
);
/** From 1 to at most 31. */
export const DAY_OF_MONTH: Field = /* @__PURE__ */ field(18, date.dayOfMonthRule, DAYS, MONTHS);
/** From 1 to 365, or to 366 in a leap year. */
export const DAY_OF_YEAR: Field = /* @__PURE__ */ field(19, date.dayOfYearRule, DAYS, YEARS);
/** Days since 1970-01-01. Read it with `getLong`. */
export const EPOCH_DAY: Field = /* @__PURE__ */ field(20, date.epochDayRule, DAYS, FOREVER);
/** 1 for the days 1 to 7, 2 for 8 to 14, and so on. */
export const ALIGNED_WEEK_OF_MONTH: Field = /* @__PURE__ */ field(21, date.alignedWeekOfMonthRule, WEEKS, MONTHS);
/** 1 for 1 to 7 January, and so on. The usual week number is `WEEK_OF_WEEK_BASED_YEAR`. */
export const ALIGNED_WEEK_OF_YEAR: Field = /* @__PURE__ */ field(22, date.alignedWeekOfYearRule, WEEKS, YEARS);
/** From 1 for January to 12. */
export const MONTH_OF_YEAR: Field = /* @__PURE__ */ field(23, date.monthOfYearRule, MONTHS, YEARS);
/** Months since January of year 0. Read it with `getLong`. */
export const PROLEPTIC_MONTH: Field = /* @__PURE__ */ field(24, date.prolepticMonthRule, MONTHS, FOREVER);
/** The year as it is written with BC or AD, so never below 1. */
export const YEAR_OF_ERA: Field = /* @__PURE__ */ field(25, date.yearOfEraRule, YEARS, FOREVER);
/** The year with a sign, in which 0 is 1 BC. */
export const YEAR: Field = /* @__PURE__ */ field(26, date.yearRule, YEARS, FOREVER);
/** 1 from year 1 on, and 0 before it. */
export const ERA: Field = /* @__PURE__ */ field(27, date.eraRule, ERAS, FOREVER);
/** The Unix timestamp in seconds. Read it with `getLong`. */
export const INSTANT_SECONDS: Field = /* @__PURE__ */ field(28, time.instantSecondsRule, SECONDS, FOREVER);
/** Seconds ahead of UTC, within ±64,800. */
export const OFFSET_SECONDS: Field = /* @__PURE__ */ field(29, time.offsetSecondsRule, SECONDS, FOREVER);
