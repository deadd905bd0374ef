// For the @t packages above this one, not for applications. They upgrade separately, so a name that a release has
// taken from here stays as it is. Once only releases use it, it comes from `retired.ts`.
export { gregorianFormat } from '@t/core/internal';
export { halfDays, monthsInDate, standaloneMonths, standaloneWeekdays, weekdaysInDate } from './names/field-names.js';
export { hasLetter, hostLocale, partsOf } from './names/locales.js';
export { exactValueOf } from './reader/patterns/parsed-value.js';
export { dateOfValue } from './reader/date-of-value.js';
