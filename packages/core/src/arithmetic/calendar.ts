// The proleptic Gregorian calendar over epoch days. Counting years from 1 March puts the leap day last.
import { checkRange, type Long } from '../checks/arguments.js';
import { floorMod } from './long.js';
import type { PlainLocalDate } from './plain-values.js';

export const MAX_YEAR = 999_999_999;
/** Months from January of year 0. */
export const MIN_PROLEPTIC_MONTH = -MAX_YEAR * 12;
export const MAX_PROLEPTIC_MONTH = MAX_YEAR * 12 + 11;
export const MIN_EPOCH_DAY = -365_243_219_162;
export const MAX_EPOCH_DAY = 365_241_780_471;
/** After 400 years, dates and weekdays repeat. */
export const DAYS_PER_CYCLE = 146_097;
const DAYS_PER_4_YEARS = 1461;
/** From 0000-03-01 to 1970-01-01. */
const DAYS_BEFORE_EPOCH = 719_468;
/** From March on, months run 31, 30, 31, 30, 31. */
const DAYS_PER_5_MONTHS = 153;

/** Makes a value from a date that exists. */
export type DateMaker<T> = (year: number, month: number, day: number) => T;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** For a day that is known to be in range, or that a later step checks. The build removes the call. */
export const asDate = (epochDay: number): PlainLocalDate => epochDay as PlainLocalDate;

export const checkDate = (epochDay: unknown): PlainLocalDate =>
  checkRange(epochDay, 'EpochDay', MIN_EPOCH_DAY, MAX_EPOCH_DAY);

export const checkYear = <T extends number = number>(year: Long): T => checkRange(year, 'Year', -MAX_YEAR, MAX_YEAR);

export const checkMonth = <T extends number = number>(month: Long): T => checkRange(month, 'MonthOfYear', 1, 12);

export const isLeap = (year: number): boolean => year % (year % 100 ? 4 : 400) === 0;

export const yearLength = (year: number): number => (isLeap(year) ? 366 : 365);

/** Unchecked: a day past the month's end runs into the next, and month 13 is the next January. */
export const epochDayOf = (year: number, month: number, day: number): PlainLocalDate => {
  // Here and below, `| 0` keeps the arithmetic in integers and a division stands in for a branch, both for speed.
  const years = year - 1 + (((month + 9) / 12) | 0);
  const centuries = Math.floor(years / 100);
  return asDate(
    years * 365 +
      (years >> 2) -
      centuries +
      (centuries >> 2) +
      (((DAYS_PER_5_MONTHS * ((month + 9) % 12) + 2) / 5) | 0) +
      day -
      (DAYS_BEFORE_EPOCH + 1),
  );
};

export const daysIn = (year: number, month: number): number =>
  epochDayOf(year, month + 1, 0) - epochDayOf(year, month, 0);

export const civilOf = (epochDay: number): CivilDate => {
  // In quarters of a day, the average century and the average year of a century are whole numbers.
  const quarters = (epochDay + DAYS_BEFORE_EPOCH) * 4 + 3;
  const century = Math.floor(quarters / DAYS_PER_CYCLE);
  const ofCentury = (quarters - century * DAYS_PER_CYCLE) | 3;
  // So is the average month from March on, in fifths of a day. Two such months are added, to count from January.
  const fifths = 5 * ((ofCentury % DAYS_PER_4_YEARS) >> 2) + (2 * DAYS_PER_5_MONTHS + 2);
  const months = (fifths / DAYS_PER_5_MONTHS) | 0;
  return {
    year: (century * 100 + ((ofCentury / DAYS_PER_4_YEARS) | 0) + ((months / 12) | 0)) | 0,
    month: (months % 12) + 1,
    day: (((fifths % DAYS_PER_5_MONTHS) / 5) | 0) + 1,
  };
};

/** For callers that must not throw. */
export const dateExists = (year: number, month: number, day: number): boolean =>
  month >= 1 && month <= 12 && day >= 1 && (day < 29 || day <= daysIn(year, month));

/** The date of a year that has been checked, or that needs a range of its own. */
export const dateIn = (year: number, month: number, day: number): PlainLocalDate => {
  month = checkMonth(month);
  return epochDayOf(year, month, checkRange(day, 'DayOfMonth', 1, daysIn(year, month)));
};

export const dateOf = (year: number, month: number, day: number): PlainLocalDate => dateIn(checkYear(year), month, day);

/** A month past either end of the year runs on, and a day that does not exist falls back to the month's last. */
export const makeNearest = <T>(make: DateMaker<T>, year: number, month: number, day: number): T => {
  const years = Math.floor((month - 1) / 12);
  year = checkYear(year + years);
  month = (month - years * 12) | 0;
  return make(year, month, day < 29 ? day : Math.min(day, daysIn(year, month)));
};

export const nearestDate = (year: number, month: number, day: number): PlainLocalDate =>
  makeNearest(epochDayOf, year, month, day);

export const dateOfYearDay = (year: number, dayOfYear: number): PlainLocalDate => {
  year = checkYear(year);
  return epochDayOf(year, 1, checkRange(dayOfYear, 'DayOfYear', 1, yearLength(year)));
};

export const yearOf = (date: number): number => civilOf(date).year;

export const monthOf = (date: number): number => civilOf(date).month;

export const dayOfMonthOf = (date: number): number => civilOf(date).day;

export const dayOfYearOf = (date: number): number => date - epochDayOf(yearOf(date), 1, 0);

/** 1970-01-01 was a Thursday. */
export const dayOfWeekOf = (date: number): number => floorMod(date + 3, 7) + 1;

export const eraOf = (date: number): number => (yearOf(date) > 0 ? 1 : 0);

export const prolepticMonthOf = (date: number): number => {
  const { year, month } = civilOf(date);
  return year * 12 + month - 1;
};

export const lengthOfMonthAt = (date: number): number => {
  const { year, month } = civilOf(date);
  return daysIn(year, month);
};

export const addDays = (date: number, days: number): PlainLocalDate => checkDate(date + days);

export const addMonths = (date: number, months: number): PlainLocalDate => {
  const { year, month, day } = civilOf(date);
  return nearestDate(year, month + months, day);
};

export const withYearOf = (date: number, year: number): PlainLocalDate => {
  const { month, day } = civilOf(date);
  return nearestDate(checkYear(year), month, day);
};

export const withMonthOf = (date: number, month: number): PlainLocalDate => {
  const { year, day } = civilOf(date);
  return nearestDate(year, checkMonth(month), day);
};

export const withDayOfMonthOf = (date: number, day: number): PlainLocalDate => {
  const civil = civilOf(date);
  return asDate(date - civil.day + checkRange(day, 'DayOfMonth', 1, daysIn(civil.year, civil.month)));
};

export const withDayOfYearOf = (date: number, day: number): PlainLocalDate => dateOfYearDay(yearOf(date), day);

/** 1 - year is the same year of the other era. */
export const withEraOf = (date: number, era: number): PlainLocalDate =>
  checkRange(era, 'Era', 0, 1) === eraOf(date) ? asDate(date) : withYearOf(date, 1 - yearOf(date));

/** With 32 days to each month, the days only decide whether the last month between two dates is complete. */
export const monthPosition = (year: number, month: number, day: number): number => year * 12 + month + day / 32;

export const monthsBetween = (start: number, end: number): number => {
  const from = civilOf(start);
  const to = civilOf(end);
  return Math.trunc(monthPosition(to.year, to.month, to.day) - monthPosition(from.year, from.month, from.day)) || 0;
};
