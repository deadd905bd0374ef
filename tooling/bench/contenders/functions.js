import { DAYS } from '@t/core';
import * as Duration from '@t/core/fns/duration';
import * as Instant from '@t/core/fns/instant';
import {
  compile,
  formatLocalDate,
  formatLocalDateTime,
  parseLocalDate,
  parseLocalDateTime,
} from '@t/format/fns/pattern';
import * as LocalDate from '@t/local/fns/local-date';
import * as LocalDateTime from '@t/local/fns/local-date-time';
import * as LocalTime from '@t/local/fns/local-time';
import * as Offset from '@t/offset/fns/offset-date-time';
import * as Zoned from '@t/offset/fns/zoned-date-time';
import { same } from './workload.js';

/** @param {Offset.OffsetDateTime} value */
const millisOf = (value) => Instant.toEpochMilli(Offset.toInstant(value));
const pattern = compile('d MMM uuuu', 'en-US');
const timestamp = compile('yyyy-MM-dd HH:mm:ss', 'en-US');

/** @type {import('./workload.js').Contender} */
export default {
  parseDate: [same, (text) => LocalDate.parse(text), LocalDate.toString],
  parseTime: [same, (text) => LocalTime.parse(text), (time) => time / 1e6],
  parseOffset: [same, (text) => Offset.parse(text), millisOf],
  parseDuration: [same, (text) => Duration.parse(text), Duration.toMillis],
  printOffset: [(text) => [Offset.parse(text)], (value) => Offset.toString(value), Date.parse],
  addMonths: [(text, n) => [LocalDate.parse(text), n], (date, n) => LocalDate.plusMonths(date, n), LocalDate.toString],
  daysBetween: [(a, b) => [LocalDate.parse(a), LocalDate.parse(b)], (a, b) => LocalDate.until(a, b, DAYS), Number],
  addHours: [(text, n) => [Offset.parse(text), n], (value, n) => Offset.plusHours(value, n), millisOf],
  toParis: [
    (millis) => [Instant.ofEpochMilli(millis)],
    (instant) => Zoned.getHour(Zoned.ofInstant(instant, 'Europe/Paris')),
    Number,
  ],
  formatPattern: [(text) => [LocalDate.parse(text)], (date) => formatLocalDate(pattern, date), String],
  parsePattern: [same, (text) => parseLocalDate(pattern, text), LocalDate.toString],
  addDays: [(text, n) => [LocalDate.parse(text), n], (date, n) => LocalDate.plusDays(date, n), LocalDate.toString],
  parseInstant: [same, (text) => Instant.parse(text), Instant.toEpochMilli],
  formatDateTime: [(text) => [LocalDateTime.parse(text)], (value) => formatLocalDateTime(timestamp, value), String],
  parseDateTime: [
    same,
    (text) => parseLocalDateTime(timestamp, text),
    (value) => Date.parse(`${LocalDateTime.toString(value)}Z`),
  ],
  localeText: [LocalDate.parse, LocalDate.toLocaleString],
  sort: [LocalDate.parse, (a, b) => a - b, LocalDate.toString],
};
