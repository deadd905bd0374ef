// A printer for each type. The locale is the host's unless given, and matters only to names.
import type {
  Locale,
  PlainInstant,
  PlainLocalDate,
  PlainLocalDateTime,
  PlainLocalTime,
  PlainZoneOffset,
} from '@t/core';
import {
  asOffset,
  checkDate,
  checkDateTime,
  checkInstant,
  checkMonth,
  checkOffset,
  checkTime,
  checkYear,
  dateTimeAt,
  tagOf,
} from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth, PlainMonthDay, PlainYear, PlainYearMonth } from '@t/local';
import * as DayOfWeek from '@t/local/fns/day-of-week';
import * as MonthDay from '@t/local/fns/month-day';
import * as YearMonth from '@t/local/fns/year-month';
import type { PlainOffsetDate, PlainOffsetDateTime, PlainOffsetTime, PlainZonedDateTime } from '@t/offset';
import { checkOffsetDate, checkOffsetDateTime, checkOffsetTime, checkZoned, type Moment } from '@t/offset/internal';
import {
  dateFields,
  printFields,
  timeFields,
  withFields,
  type DateSlot,
  type Fields,
  type Layout,
  type TimeSlot,
} from './layout.js';

const dateTimeFields = ({ date, time }: PlainLocalDateTime): Fields => timeFields(time, dateFields(date));

const momentFields = ({ dateTime, offset }: Moment, zone?: string): Fields =>
  withFields(dateTimeFields(dateTime), { offset, zone });

/**
 * Prints a date, with names in the host's locale unless given another. A layout with a part that it lacks does not
 * compile, and in JavaScript throws.
 */
export const formatLocalDate = (layout: Layout<DateSlot>, date: PlainLocalDate, locale?: Locale): string =>
  printFields(layout, dateFields(checkDate(date)), locale);

/**
 * Prints a time of day, with names in the host's locale unless given another. A layout with a part that it lacks does
 * not compile, and in JavaScript throws.
 */
export const formatLocalTime = (layout: Layout<TimeSlot>, time: PlainLocalTime, locale?: Locale): string =>
  printFields(layout, timeFields(checkTime(time)), locale);

/**
 * Prints a date and time, with names in the host's locale unless given another. A layout with a part that it lacks does
 * not compile, and in JavaScript throws.
 */
export const formatLocalDateTime = (
  layout: Layout<DateSlot | TimeSlot>,
  dateTime: PlainLocalDateTime,
  locale?: Locale,
): string => printFields(layout, dateTimeFields(checkDateTime(dateTime)), locale);

/**
 * Prints a year, with names in the host's locale unless given another. A layout with a part that it lacks does not
 * compile, and in JavaScript throws.
 */
export const formatYear = (layout: Layout<'year'>, year: PlainYear, locale?: Locale): string =>
  printFields(layout, withFields([], { year: checkYear<number>(year) }), locale);

/**
 * Prints a month of a year, with names in the host's locale unless given another. A layout with a part that it lacks
 * does not compile, and in JavaScript throws.
 */
export const formatYearMonth = (layout: Layout<'year' | 'month'>, value: PlainYearMonth, locale?: Locale): string =>
  printFields(layout, withFields([], { year: YearMonth.getYear(value), month: YearMonth.getMonth(value) }), locale);

/**
 * Prints a month and day, with names in the host's locale unless given another. A layout with a part that it lacks does
 * not compile, and in JavaScript throws.
 */
export const formatMonthDay = (layout: Layout<'month' | 'day'>, value: PlainMonthDay, locale?: Locale): string =>
  printFields(layout, withFields([], { month: MonthDay.getMonth(value), day: MonthDay.getDayOfMonth(value) }), locale);

/**
 * Prints a month, with names in the host's locale unless given another. A layout with a part that it lacks does not
 * compile, and in JavaScript throws.
 */
export const formatMonth = (layout: Layout<'month'>, month: PlainMonth, locale?: Locale): string =>
  printFields(layout, withFields([], { month: checkMonth<number>(month) }), locale);

/**
 * Prints a weekday, with names in the host's locale unless given another. A layout with a part that it lacks does not
 * compile, and in JavaScript throws.
 */
export const formatDayOfWeek = (layout: Layout<'weekday'>, day: PlainDayOfWeek, locale?: Locale): string =>
  printFields(layout, withFields([], { weekday: DayOfWeek.of(day) }), locale);

/**
 * Prints an offset, with names in the host's locale unless given another. A layout with a part that it lacks does not
 * compile, and in JavaScript throws.
 */
export const formatZoneOffset = (layout: Layout<'offset'>, offset: PlainZoneOffset, locale?: Locale): string =>
  printFields(layout, withFields([], { offset: checkOffset(offset) }), locale);

/**
 * Prints a time with its offset, with names in the host's locale unless given another. A layout with a part that it
 * lacks does not compile, and in JavaScript throws.
 */
export const formatOffsetTime = (
  layout: Layout<TimeSlot | 'offset'>,
  value: PlainOffsetTime,
  locale?: Locale,
): string => {
  const { time, offset } = checkOffsetTime(value);
  return printFields(layout, withFields(timeFields(time), { offset }), locale);
};

/**
 * Prints a date with its offset, with names in the host's locale unless given another. A layout with a part that it
 * lacks does not compile, and in JavaScript throws.
 */
export const formatOffsetDate = (
  layout: Layout<DateSlot | 'offset'>,
  value: PlainOffsetDate,
  locale?: Locale,
): string => {
  const { date, offset } = checkOffsetDate(value);
  return printFields(layout, withFields(dateFields(date), { offset }), locale);
};

/**
 * Prints a date and time with its offset, with names in the host's locale unless given another. A layout with a part
 * that it lacks does not compile, and in JavaScript throws.
 */
export const formatOffsetDateTime = (
  layout: Layout<DateSlot | TimeSlot | 'offset'>,
  value: PlainOffsetDateTime,
  locale?: Locale,
): string => printFields(layout, momentFields(checkOffsetDateTime(value)), locale);

/**
 * Prints a date and time in its zone, with names in the host's locale unless given another. It has every part, so any
 * layout will do.
 */
export const formatZonedDateTime = (layout: Layout, value: PlainZonedDateTime, locale?: Locale): string =>
  printFields(layout, momentFields(checkZoned(value), value.zone), locale);

/** Shows the instant in UTC. For another zone, format a zoned date-time. */
export const formatInstant = (layout: Layout, instant: PlainInstant, locale?: Locale): string => {
  const moment = { dateTime: dateTimeAt(checkInstant(instant), 0), offset: asOffset(0) };
  // `fns/pattern` takes a zone in this place, and one given here must not pass unnoticed.
  return printFields(layout, momentFields(moment, 'Z'), locale === undefined ? locale : tagOf(locale));
};
