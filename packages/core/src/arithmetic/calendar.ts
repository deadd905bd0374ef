// The proleptic Gregorian calendar over epoch days. Counting years from 1 March puts the leap day last.
import { checkRange, type Long } from '../checks.js';
import { divide, floorMod } from '../long.js';
import type { PlainLocalDate } from '../plain.js';

export const MAX_YEAR = 999_999_999;
export const MIN_EPOCH_DAY = -365_243_219_162;
export const MAX_EPOCH_DAY = 365_241_780_471;
/** After 400 years, dates and weekdays repeat. */
export const DAYS_PER_CYCLE = 146_097;
/** From 0000-03-01 to 1970-01-01. */
const DAYS_BEFORE_EPOCH = 719_468;
/** From March on, months run 31, 30, 31, 30, 31. */
const DAYS_PER_5_MONTHS = 153;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export function checkDate(epochDay: Long): PlainLocalDate {
  return checkRange(epochDay, 'EpochDay', MIN_EPOCH_DAY, MAX_EPOCH_DAY);
}

export function checkYear<T extends number = number>(year: Long): T {
  return checkRange(year, 'Year', -MAX_YEAR, MAX_YEAR);
}

export function checkMonth<T extends number = number>(month: Long): T {
  return checkRange(month, 'MonthOfYear', 1, 12);
}

export function isLeap(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function yearLength(year: number): number {
  return isLeap(year) ? 366 : 365;
}

export function monthLength(month: number, leap: boolean): number {
  // Odd months are long until July, even ones from August.
  return month === 2 ? (leap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
}

function daysBeforeMarch(year: number): number {
  return year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

/** Unchecked: a day past the month's end runs into the next. */
export function epochDayOf(year: number, month: number, day: number): PlainLocalDate {
  const daysFromMarch = Math.floor((DAYS_PER_5_MONTHS * ((month + 9) % 12) + 2) / 5);
  return (daysBeforeMarch(month > 2 ? year : year - 1) + daysFromMarch + day - 1 - DAYS_BEFORE_EPOCH) as PlainLocalDate;
}

export function civilOf(epochDay: number): CivilDate {
  const days = epochDay + DAYS_BEFORE_EPOCH;
  // The estimate is right or one too high.
  let year = Math.floor(((days + 2) * 400) / DAYS_PER_CYCLE);
  let dayOfYear = days - daysBeforeMarch(year);
  if (dayOfYear < 0) dayOfYear = days - daysBeforeMarch(--year);
  const months = Math.floor((5 * dayOfYear + 2) / DAYS_PER_5_MONTHS);
  return {
    year: months < 10 ? year : year + 1,
    month: ((months + 2) % 12) + 1,
    day: dayOfYear - Math.floor((DAYS_PER_5_MONTHS * months + 2) / 5) + 1,
  };
}

/** The date of a year that has been checked, or that needs a range of its own. */
export function dateIn(year: number, month: number, day: number): PlainLocalDate {
  month = checkMonth(month);
  return epochDayOf(year, month, checkRange(day, 'DayOfMonth', 1, monthLength(month, isLeap(year))));
}

export function dateOf(year: number, month: number, day: number): PlainLocalDate {
  return dateIn(checkYear(year), month, day);
}

/** Falls back to the month's last day where the day does not exist. */
export function nearestDate(year: number, month: number, day: number): PlainLocalDate {
  return epochDayOf(checkYear(year), month, Math.min(day, monthLength(month, isLeap(year))));
}

export function dateOfYearDay(year: number, dayOfYear: number): PlainLocalDate {
  year = checkYear(year);
  return epochDayOf(year, 1, checkRange(dayOfYear, 'DayOfYear', 1, yearLength(year)));
}

export function yearOf(date: number): number {
  return civilOf(date).year;
}

export function monthOf(date: number): number {
  return civilOf(date).month;
}

export function dayOfMonthOf(date: number): number {
  return civilOf(date).day;
}

export function dayOfYearOf(date: number): number {
  return date - epochDayOf(yearOf(date), 1, 0);
}

/** 1970-01-01 was a Thursday. */
export function dayOfWeekOf(date: number): number {
  return floorMod(date + 3, 7) + 1;
}

export function eraOf(date: number): number {
  return yearOf(date) > 0 ? 1 : 0;
}

export function prolepticMonthOf(date: number): number {
  const { year, month } = civilOf(date);
  return year * 12 + month - 1;
}

export function lengthOfMonthAt(date: number): number {
  const { year, month } = civilOf(date);
  return monthLength(month, isLeap(year));
}

export function addDays(date: number, days: number): PlainLocalDate {
  return checkDate(date + days);
}

export function addMonths(date: number, months: number): PlainLocalDate {
  const { year, month, day } = civilOf(date);
  const years = Math.floor((month - 1 + months) / 12);
  return nearestDate(year + years, month + months - years * 12, day);
}

export function withYearOf(date: number, year: number): PlainLocalDate {
  const { month, day } = civilOf(date);
  return nearestDate(checkYear(year), month, day);
}

export function withMonthOf(date: number, month: number): PlainLocalDate {
  return addMonths(date, checkMonth(month) - monthOf(date));
}

export function withDayOfMonthOf(date: number, day: number): PlainLocalDate {
  const { year, month } = civilOf(date);
  return dateIn(year, month, day);
}

export function withDayOfYearOf(date: number, day: number): PlainLocalDate {
  return dateOfYearDay(yearOf(date), day);
}

/** 1 - year is the same year of the other era. */
export function withEraOf(date: number, era: number): PlainLocalDate {
  return checkRange(era, 'Era', 0, 1) === eraOf(date) ? (date as PlainLocalDate) : withYearOf(date, 1 - yearOf(date));
}

export function monthsBetween(start: number, end: number): number {
  const a = civilOf(start);
  const b = civilOf(end);
  // With 32 days to each month, the days only decide whether the last month is complete.
  return divide(((b.year - a.year) * 12 + b.month - a.month) * 32 + b.day - a.day, 32);
}
