import type { Branded } from '@t/core';

/** 1 for January to 12 for December. */
export type PlainMonth = Branded<'Month'>;
/** 1 for Monday to 7 for Sunday. */
export type PlainDayOfWeek = Branded<'DayOfWeek'>;
/** The month times 100 plus the day: 1203 for 3 December. */
export type PlainMonthDay = Branded<'MonthDay'>;
/** The year itself. Year 0 is 1 BCE. */
export type PlainYear = Branded<'Year'>;
/** Months from January of year 0. */
export type PlainYearMonth = Branded<'YearMonth'>;
