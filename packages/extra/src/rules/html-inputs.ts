// The values of HTML's date and time inputs. A browser shows an empty field for any other text, so these throw instead.
import type { PlainLocalDate, PlainLocalDateTime, PlainLocalTime } from '@t/core';
import {
  checkDate,
  checkDateTime,
  checkRange,
  checkTime,
  civilOf,
  dateOfWeek,
  DateTimeException,
  digits,
  epochDayOf,
  expect,
  ISO_WEEKS,
  MAX_YEAR,
  NANOS_PER_MILLI,
  pad,
  parseWith,
  printTime,
  scanPair,
  weekOfWeekYear,
  weeksIn,
  weekYearOf,
} from '@t/core/internal';
import type { PlainYearMonth } from '@t/local';
import * as YearMonth from '@t/local/fns/year-month';
import { MAX_YEAR_DIGITS } from './timestamp-grammar.js';

const checkInputYear = (year: number): number => checkRange(year, "an HTML input's year", 1, MAX_YEAR);

const inputYear = (year: number): string => pad(checkInputYear(year), 4);

/** For `<input type="date">`, which has no year before 1. */
export function toDateInput(date: PlainLocalDate): string {
  const { year, month, day } = civilOf(checkDate(date));
  return `${inputYear(year)}-${pad(month)}-${pad(day)}`;
}

/**
 * For `<input type="time">`.
 *
 * @throws DateTimeException for a time finer than milliseconds.
 */
export function toTimeInput(time: PlainLocalTime): string {
  const nanos = checkTime(time);
  if (nanos % NANOS_PER_MILLI)
    throw new DateTimeException(`An HTML input holds milliseconds at most: round ${printTime(nanos)} first`);
  return printTime(nanos);
}

/** For `<input type="datetime-local">`. */
export const toDateTimeInput = (dateTime: PlainLocalDateTime): string =>
  `${toDateInput(checkDateTime(dateTime).date)}T${toTimeInput(dateTime.time)}`;

/** For `<input type="month">`. */
export const toMonthInput = (month: PlainYearMonth): string =>
  `${inputYear(YearMonth.getYear(month))}-${pad(YearMonth.getMonth(month))}`;

/** For `<input type="week">`: the ISO week that holds a date. */
export const toWeekInput = (date: PlainLocalDate): string =>
  `${inputYear(weekYearOf(ISO_WEEKS, checkDate(date)))}-W${pad(weekOfWeekYear(ISO_WEEKS, checkDate(date)))}`;

/**
 * The Monday of the ISO week that an `<input type="week">` holds, such as `2024-W10`.
 *
 * @throws DateTimeParseException for a week that the year lacks.
 */
export const parseWeekInput = (text: string): PlainLocalDate =>
  parseWith(text, () => {
    const year = checkInputYear(digits(4, MAX_YEAR_DIGITS));
    expect('-');
    const week = checkRange(scanPair('W'), 'WeekOfWeekBasedYear', 1, weeksIn(ISO_WEEKS, year));
    return dateOfWeek(ISO_WEEKS, epochDayOf(year, 1, 1), week, 1);
  });
