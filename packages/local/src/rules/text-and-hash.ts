// The text and the hash of the parts of a date, which are known to be valid.
import { pad, printYear, type CivilDate } from '@t/core/internal';

export const printYearMonth = (year: number, month: number): string => `${printYear(year)}-${pad(month)}`;

export const printMonthDay = (month: number, day: number): string => `--${pad(month)}-${pad(day)}`;

export const hashYearMonth = (year: number, month: number): number => year ^ (month << 27);

export const hashMonthDay = (month: number, day: number): number => (month << 6) + day;

export const hashDate = ({ year, month, day }: CivilDate): number =>
  (year & -2048) ^ ((year << 11) + (month << 6) + day);
