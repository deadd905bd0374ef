// The text and the hash of a year and a month that are known to be valid.
import { pad, printYear } from '@t/core/internal';

export const printYearMonth = (year: number, month: number): string => `${printYear(year)}-${pad(month)}`;

export const hashYearMonth = (year: number, month: number): number => year ^ (month << 27);
