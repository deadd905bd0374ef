import { TZDate } from '@date-fns/tz';
import {
  addDays,
  addHours,
  addMonths,
  compareAsc,
  differenceInCalendarDays,
  format,
  formatRFC3339,
  intlFormat,
  parse,
  parseISO,
} from 'date-fns';
import { same } from './workload.js';

/** @param {Date} date */
const iso = (date) => format(date, 'yyyy-MM-dd');
const REFERENCE = new Date(0);
/** @type {import('date-fns').FormatRFC3339Options} */
const MILLIS = { fractionDigits: 3 };

// Its values are Dates, which lose the offset.
/** @type {import('./workload.js').Contender} */
export default {
  parseDate: [same, (text) => parseISO(text), iso],
  parseTime: [
    (text) => [text, text.includes('.') ? 'HH:mm:ss.SSS' : 'HH:mm:ss'],
    (text, pattern) => parse(text, pattern, REFERENCE),
    Number,
  ],
  parseOffset: [same, (text) => parseISO(text), Number],
  printOffset: [(text) => [new Date(text)], (date) => formatRFC3339(date, MILLIS), Date.parse],
  addMonths: [(text, n) => [parseISO(text), n], (date, n) => addMonths(date, n), iso],
  daysBetween: [(a, b) => [parseISO(a), parseISO(b)], (a, b) => differenceInCalendarDays(b, a), Number],
  addHours: [(text, n) => [new Date(text), n], (date, n) => addHours(date, n), Number],
  toParis: [same, (millis) => new TZDate(millis, 'Europe/Paris').getHours(), Number],
  formatPattern: [(text) => [parseISO(text)], (date) => format(date, 'd MMM uuuu'), String],
  parsePattern: [same, (text) => parse(text, 'd MMM uuuu', REFERENCE), iso],
  addDays: [(text, n) => [parseISO(text), n], (date, n) => addDays(date, n), iso],
  parseInstant: [same, (text) => parseISO(text), Number],
  formatDateTime: [(text) => [parseISO(text)], (date) => format(date, 'yyyy-MM-dd HH:mm:ss'), String],
  parseDateTime: [same, (text) => parse(text, 'yyyy-MM-dd HH:mm:ss', REFERENCE), Number],
  localeText: [(text) => parseISO(text), (date, locale, options) => intlFormat(date, options, { locale })],
  sort: [(text) => parseISO(text), compareAsc, iso],
};
