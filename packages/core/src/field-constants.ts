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

export const NANO_OF_SECOND: Field = /* @__PURE__ */ field(0, time.nanoOfSecondRule, NANOS, SECONDS);
export const NANO_OF_DAY: Field = /* @__PURE__ */ field(1, time.nanoOfDayRule, NANOS, DAYS);
export const MICRO_OF_SECOND: Field = /* @__PURE__ */ field(2, time.microOfSecondRule, MICROS, SECONDS);
export const MICRO_OF_DAY: Field = /* @__PURE__ */ field(3, time.microOfDayRule, MICROS, DAYS);
export const MILLI_OF_SECOND: Field = /* @__PURE__ */ field(4, time.milliOfSecondRule, MILLIS, SECONDS);
export const MILLI_OF_DAY: Field = /* @__PURE__ */ field(5, time.milliOfDayRule, MILLIS, DAYS);
export const SECOND_OF_MINUTE: Field = /* @__PURE__ */ field(6, time.secondOfMinuteRule, SECONDS, MINUTES);
export const SECOND_OF_DAY: Field = /* @__PURE__ */ field(7, time.secondOfDayRule, SECONDS, DAYS);
export const MINUTE_OF_HOUR: Field = /* @__PURE__ */ field(8, time.minuteOfHourRule, MINUTES, HOURS);
export const MINUTE_OF_DAY: Field = /* @__PURE__ */ field(9, time.minuteOfDayRule, MINUTES, DAYS);
export const HOUR_OF_AMPM: Field = /* @__PURE__ */ field(10, time.hourOfAmPmRule, HOURS, HALF_DAYS);
export const CLOCK_HOUR_OF_AMPM: Field = /* @__PURE__ */ field(11, time.clockHourOfAmPmRule, HOURS, HALF_DAYS);
export const HOUR_OF_DAY: Field = /* @__PURE__ */ field(12, time.hourOfDayRule, HOURS, DAYS);
export const CLOCK_HOUR_OF_DAY: Field = /* @__PURE__ */ field(13, time.clockHourOfDayRule, HOURS, DAYS);
export const AMPM_OF_DAY: Field = /* @__PURE__ */ field(14, time.amPmOfDayRule, HALF_DAYS, DAYS);
export const DAY_OF_WEEK: Field = /* @__PURE__ */ field(15, date.dayOfWeekRule, DAYS, WEEKS);
export const ALIGNED_DAY_OF_WEEK_IN_MONTH: Field = /* @__PURE__ */ field(
  16,
  date.alignedDayOfWeekInMonthRule,
  DAYS,
  WEEKS,
);
export const ALIGNED_DAY_OF_WEEK_IN_YEAR: Field = /* @__PURE__ */ field(
  17,
  date.alignedDayOfWeekInYearRule,
  DAYS,
  WEEKS,
);
export const DAY_OF_MONTH: Field = /* @__PURE__ */ field(18, date.dayOfMonthRule, DAYS, MONTHS);
export const DAY_OF_YEAR: Field = /* @__PURE__ */ field(19, date.dayOfYearRule, DAYS, YEARS);
export const EPOCH_DAY: Field = /* @__PURE__ */ field(20, date.epochDayRule, DAYS, FOREVER);
export const ALIGNED_WEEK_OF_MONTH: Field = /* @__PURE__ */ field(21, date.alignedWeekOfMonthRule, WEEKS, MONTHS);
export const ALIGNED_WEEK_OF_YEAR: Field = /* @__PURE__ */ field(22, date.alignedWeekOfYearRule, WEEKS, YEARS);
export const MONTH_OF_YEAR: Field = /* @__PURE__ */ field(23, date.monthOfYearRule, MONTHS, YEARS);
export const PROLEPTIC_MONTH: Field = /* @__PURE__ */ field(24, date.prolepticMonthRule, MONTHS, FOREVER);
export const YEAR_OF_ERA: Field = /* @__PURE__ */ field(25, date.yearOfEraRule, YEARS, FOREVER);
export const YEAR: Field = /* @__PURE__ */ field(26, date.yearRule, YEARS, FOREVER);
export const ERA: Field = /* @__PURE__ */ field(27, date.eraRule, ERAS, FOREVER);
export const INSTANT_SECONDS: Field = /* @__PURE__ */ field(28, time.instantSecondsRule, SECONDS, FOREVER);
export const OFFSET_SECONDS: Field = /* @__PURE__ */ field(29, time.offsetSecondsRule, SECONDS, FOREVER);
