// The proleptic Gregorian calendar over epoch days. Counting years from 1 March puts the leap day last.
import { checkRange, type Long } from '../checks.js';
import { divide, floorMod } from '../long.js';
import type { PlainLocalDate } from '../plain.js';

export const MAX_YEAR = 999_999_999;
export const MIN_EPOCH_DAY = -365_243_219_162;
export const MAX_EPOCH_DAY = 365_241_780_471;
/** After 400 years, dates and weekdays repeat. */
export const DAYS_PER_CYCLE = 146_097;
const DAYS_PER_4_YEARS = 1461;
/** From 0000-03-01 to 1970-01-01. */
const DAYS_BEFORE_EPOCH = 719_468;
/** From March on, months run 31, 30, 31, 30, 31. */
const DAYS_PER_5_MONTHS = 153;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export const checkDate = (epochDay: Long): PlainLocalDate =>
  checkRange(epochDay, 'EpochDay', MIN_EPOCH_DAY, MAX_EPOCH_DAY);

export const checkYear = <T extends number = number>(year: Long): T => checkRange(year, 'Year', -MAX_YEAR, MAX_YEAR);

export const checkMonth = <T extends number = number>(month: Long): T => checkRange(month, 'MonthOfYear', 1, 12);

export const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export const yearLength = (year: number): number => (isLeap(year) ? 366 : 365);

export function monthLength(month: number, leap: boolean): number {
  // Odd months are long until July, even ones from August.
  return month === 2 ? (leap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
}

function daysBeforeMarch(year: number): number {
  const centuries = Math.floor(year / 100);
  return year * 365 + (year >> 2) - centuries + (centuries >> 2);
}

// Here and below, `| 0` keeps the arithmetic in integers and a division stands in for a branch, both for speed.
const daysOfMonths = (monthsFromMarch: number): number => ((DAYS_PER_5_MONTHS * monthsFromMarch + 2) / 5) | 0;

/** Unchecked: a day past the month's end runs into the next. */
export const epochDayOf = (year: number, month: number, day: number): PlainLocalDate =>
  (daysBeforeMarch(year - 1 + (((month + 9) / 12) | 0)) +
    daysOfMonths((month + 9) % 12) +
    day -
    1 -
    DAYS_BEFORE_EPOCH) as PlainLocalDate;

export function civilOf(epochDay: number): CivilDate {
  // In quarters of a day, the average century and the average year of a century are whole numbers.
  const quarters = (epochDay + DAYS_BEFORE_EPOCH) * 4 + 3;
  const century = Math.floor(quarters / DAYS_PER_CYCLE);
  const ofCentury = (quarters - century * DAYS_PER_CYCLE) | 3;
  const year = (century * 100 + ((ofCentury / DAYS_PER_4_YEARS) | 0)) | 0;
  const dayOfYear = (ofCentury % DAYS_PER_4_YEARS) >> 2;
  const months = ((5 * dayOfYear + 2) / DAYS_PER_5_MONTHS) | 0;
  return {
    year: year + (((months + 2) / 12) | 0),
    month: ((months + 2) % 12) + 1,
    day: dayOfYear - daysOfMonths(months) + 1,
  };
}

/** For callers that must not throw. */
export const dateExists = (year: number, month: number, day: number): boolean =>
  month >= 1 && month <= 12 && day >= 1 && day <= monthLength(month, isLeap(year));

/** The date of a year that has been checked, or that needs a range of its own. */
export function dateIn(year: number, month: number, day: number): PlainLocalDate {
  month = checkMonth(month);
  return epochDayOf(year, month, checkRange(day, 'DayOfMonth', 1, monthLength(month, isLeap(year))));
}

export const dateOf = (year: number, month: number, day: number): PlainLocalDate => dateIn(checkYear(year), month, day);

/** Falls back to the month's last day where the day does not exist. */
export const nearestDate = (year: number, month: number, day: number): PlainLocalDate =>
  epochDayOf(checkYear(year), month, day < 29 ? day : Math.min(day, monthLength(month, isLeap(year))));

export function dateOfYearDay(year: number, dayOfYear: number): PlainLocalDate {
  year = checkYear(year);
  return epochDayOf(year, 1, checkRange(dayOfYear, 'DayOfYear', 1, yearLength(year)));
}

export const yearOf = (date: number): number => civilOf(date).year;

export const monthOf = (date: number): number => civilOf(date).month;

export const dayOfMonthOf = (date: number): number => civilOf(date).day;

export const dayOfYearOf = (date: number): number => date - epochDayOf(yearOf(date), 1, 0);

/** 1970-01-01 was a Thursday. */
export const dayOfWeekOf = (date: number): number => floorMod(date + 3, 7) + 1;

export const eraOf = (date: number): number => (yearOf(date) > 0 ? 1 : 0);

export function prolepticMonthOf(date: number): number {
  const { year, month } = civilOf(date);
  return year * 12 + month - 1;
}

export function lengthOfMonthAt(date: number): number {
  const { year, month } = civilOf(date);
  return monthLength(month, isLeap(year));
}

export const addDays = (date: number, days: number): PlainLocalDate => checkDate(date + days);

export function addMonths(date: number, months: number): PlainLocalDate {
  const { year, month, day } = civilOf(date);
  const years = Math.floor((month - 1 + months) / 12);
  return nearestDate(year + years, (month + months - years * 12) | 0, day);
}

export function withYearOf(date: number, year: number): PlainLocalDate {
  const { month, day } = civilOf(date);
  return nearestDate(checkYear(year), month, day);
}

export const withMonthOf = (date: number, month: number): PlainLocalDate =>
  addMonths(date, checkMonth(month) - monthOf(date));

export function withDayOfMonthOf(date: number, day: number): PlainLocalDate {
  const { year, month } = civilOf(date);
  return dateIn(year, month, day);
}

export const withDayOfYearOf = (date: number, day: number): PlainLocalDate => dateOfYearDay(yearOf(date), day);

/** 1 - year is the same year of the other era. */
export const withEraOf = (date: number, era: number): PlainLocalDate =>
  checkRange(era, 'Era', 0, 1) === eraOf(date) ? (date as PlainLocalDate) : withYearOf(date, 1 - yearOf(date));

export function monthsBetween(start: number, end: number): number {
  const a = civilOf(start);
  const b = civilOf(end);
  // With 32 days to each month, the days only decide whether the last month is complete.
  return divide(((b.year - a.year) * 12 + b.month - a.month) * 32 + b.day - a.day, 32);
}
