import { checkYear } from '@t/core/internal';
import type { PlainYearMonth } from './plain-values.js';

export const addToYearMonth = (yearMonth: PlainYearMonth, months: number): PlainYearMonth => {
  checkYear(Math.floor((yearMonth + months) / 12));
  return (yearMonth + months) as PlainYearMonth;
};
