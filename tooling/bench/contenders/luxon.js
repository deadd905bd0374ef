import { DateTime, Duration } from 'luxon';
import { same } from './workload.js';

const UTC = { zone: 'utc', locale: 'en-US' };
const KEEP = { setZone: true };
/** @param {string} text */
const date = (text) => DateTime.fromISO(text, UTC);
/** @param {DateTime} value */
const iso = (value) => value.toISODate();
const parser = DateTime.buildFormatParser('d MMM yyyy', UTC);
const timestampParser = DateTime.buildFormatParser('yyyy-MM-dd HH:mm:ss', UTC);

/** @type {import('./workload.js').Contender} */
export default {
  parseDate: [same, date, iso],
  parseTime: [same, (text) => Duration.fromISOTime(text), Number],
  parseOffset: [same, (text) => DateTime.fromISO(text, KEEP), Number],
  parseDuration: [same, (text) => Duration.fromISO(text), Number],
  printOffset: [(text) => [DateTime.fromISO(text, KEEP)], (value) => value.toISO(), Date.parse],
  addMonths: [(text, months) => [date(text), { months }], (value, amount) => value.plus(amount), iso],
  daysBetween: [(a, b) => [date(a), date(b)], (a, b) => b.diff(a, 'days').days, Number],
  addHours: [(text, hours) => [DateTime.fromISO(text, KEEP), { hours }], (value, amount) => value.plus(amount), Number],
  toParis: [(millis) => [DateTime.fromMillis(millis, UTC)], (value) => value.setZone('Europe/Paris').hour, Number],
  formatPattern: [(text) => [date(text)], (value) => value.toFormat('d MMM yyyy'), String],
  parsePattern: [same, (text) => DateTime.fromFormatParser(text, parser, UTC), iso],
  addDays: [(text, days) => [date(text), { days }], (value, amount) => value.plus(amount), iso],
  parseInstant: [same, date, Number],
  formatDateTime: [(text) => [date(text)], (value) => value.toFormat('yyyy-MM-dd HH:mm:ss'), String],
  parseDateTime: [same, (text) => DateTime.fromFormatParser(text, timestampParser, UTC), Number],
  localeText: [date, (value, locale, options) => value.toLocaleString(options, { locale })],
  sort: [date, (a, b) => a - b, iso],
};
