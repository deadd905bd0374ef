// The plain values that a date gives.
import { dayOfWeekOf, monthOf, prolepticMonthOf, yearOf } from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth, PlainYear, PlainYearMonth } from './plain-values.js';

export const yearAt = yearOf as (epochDay: number) => PlainYear;

export const yearMonthAt = prolepticMonthOf as (epochDay: number) => PlainYearMonth;

export const monthAt = monthOf as (epochDay: number) => PlainMonth;

export const dayOfWeekAt = dayOfWeekOf as (epochDay: number) => PlainDayOfWeek;
