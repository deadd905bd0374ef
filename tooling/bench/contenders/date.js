import { same } from './workload.js';

/** @param {Date} date */
const iso = (date) => date.toISOString().slice(0, 10);

/** @type {import('./workload.js').Contender} */
export default {
  parseDate: [same, (text) => new Date(text), iso],
  parseOffset: [same, (text) => new Date(text), Number],
  printOffset: [(text) => [new Date(text)], (date) => date.toISOString(), Date.parse],
  daysBetween: [(a, b) => [new Date(a), new Date(b)], (a, b) => (b - a) / 86_400_000, Number],
  addHours: [(text, n) => [new Date(text), n], (date, n) => new Date(date.getTime() + n * 3_600_000), Number],
  parseInstant: [same, (text) => new Date(text), Number],
  sort: [(text) => new Date(text), (a, b) => a - b, iso],
};
