import { fromAbsolute, parseAbsolute, parseDate, parseDuration, parseTime } from '@internationalized/date';
import { same } from './workload.js';

/** @param {string} text */
const absolute = (text) => parseAbsolute(text, 'UTC');
/** @param {import('@internationalized/date').ZonedDateTime} value */
const millisOf = (value) => value.toDate().getTime();

/** @type {import('./workload.js').Contender} */
export default {
  parseDate: [same, (text) => parseDate(text), String],
  parseTime: [
    same,
    (text) => parseTime(text),
    (time) => Math.round(((time.hour * 60 + time.minute) * 60 + time.second) * 1000 + time.millisecond),
  ],
  parseOffset: [same, absolute, millisOf],
  parseDuration: [
    same,
    (text) => parseDuration(text),
    ({ hours, minutes, seconds }) => Math.round(((hours * 60 + minutes) * 60 + seconds) * 1000),
  ],
  printOffset: [(text) => [absolute(text)], (value) => value.toAbsoluteString(), Date.parse],
  addMonths: [(text, months) => [parseDate(text), { months }], (date, amount) => date.add(amount), String],
  daysBetween: [(a, b) => [parseDate(a), parseDate(b)], (a, b) => b.compare(a), Number],
  addHours: [(text, hours) => [absolute(text), { hours }], (value, amount) => value.add(amount), millisOf],
  toParis: [same, (millis) => fromAbsolute(millis, 'Europe/Paris').hour, Number],
  addDays: [(text, days) => [parseDate(text), { days }], (date, amount) => date.add(amount), String],
  parseInstant: [same, absolute, millisOf],
  sort: [parseDate, (a, b) => a.compare(b), String],
};
