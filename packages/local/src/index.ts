import type { IsoChronology } from './iso-chronology.js';
import type { LocalDate } from './local-date.js';
import type { LocalTime } from './local-time.js';

export type { PlainLocalDate, PlainLocalDateTime, PlainLocalTime } from '@t/core';
// The order of these lines is that of a bundle of them all, which compresses best with Year first.
export { Year } from './year.js';
export { DayOfWeek } from './day-of-week.js';
export { IsoChronology } from './iso-chronology.js';
export { IsoEra } from './iso-era.js';
export { LocalDate } from './local-date.js';
export { LocalDateTime } from './local-date-time.js';
export { LocalTime } from './local-time.js';
export { Month } from './month.js';
export { MonthDay } from './month-day.js';
export { YearMonth } from './year-month.js';
export type * from './rules/plain-values.js';
export { TemporalAdjusters, type DateAdjuster } from './temporal-adjusters.js';

declare module '@t/core' {
  interface KnownTypes {
    IsoChronology: IsoChronology;
    LocalDate: LocalDate;
    LocalTime: LocalTime;
  }
}
