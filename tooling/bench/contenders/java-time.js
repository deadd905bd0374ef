// The workloads in the API that the classes and js-joda share.
import { same } from './workload.js';

/** @param {import('@t/offset').OffsetDateTime} value */
const millisOf = (value) => value.toInstant().toEpochMilli();

/**
 * @param {typeof import('@t/core') & typeof import('@t/local') & typeof import('@t/offset')} classes
 * @param {(pattern: string) => import('@t/format').DateTimeFormatter} formatterOf
 * @returns {import('./workload.js').Contender}
 */
export function javaTime(
  { LocalDate, LocalTime, LocalDateTime, OffsetDateTime, Duration, Instant, ZoneId, ChronoUnit },
  formatterOf,
) {
  const formatter = formatterOf('d MMM uuuu');
  const timestamp = formatterOf('yyyy-MM-dd HH:mm:ss');
  const paris = ZoneId.of('Europe/Paris');
  return {
    parseDate: [same, (text) => LocalDate.parse(text), String],
    parseTime: [same, (text) => LocalTime.parse(text), (time) => time.toNanoOfDay() / 1e6],
    parseOffset: [same, (text) => OffsetDateTime.parse(text), millisOf],
    parseDuration: [same, (text) => Duration.parse(text), (duration) => duration.toMillis()],
    printOffset: [(text) => [OffsetDateTime.parse(text)], (value) => value.toString(), Date.parse],
    addMonths: [(text, n) => [LocalDate.parse(text), n], (date, n) => date.plusMonths(n), String],
    daysBetween: [(a, b) => [LocalDate.parse(a), LocalDate.parse(b)], (a, b) => a.until(b, ChronoUnit.DAYS), Number],
    addHours: [(text, n) => [OffsetDateTime.parse(text), n], (value, n) => value.plusHours(n), millisOf],
    toParis: [(millis) => [Instant.ofEpochMilli(millis)], (instant) => instant.atZone(paris).hour(), Number],
    formatPattern: [(text) => [LocalDate.parse(text)], (date) => date.format(formatter), String],
    parsePattern: [same, (text) => LocalDate.parse(text, formatter), String],
    addDays: [(text, n) => [LocalDate.parse(text), n], (date, n) => date.plusDays(n), String],
    parseInstant: [same, (text) => Instant.parse(text), (instant) => instant.toEpochMilli()],
    formatDateTime: [(text) => [LocalDateTime.parse(text)], (value) => value.format(timestamp), String],
    parseDateTime: [same, (text) => LocalDateTime.parse(text, timestamp), (value) => Date.parse(`${value}Z`)],
    localeText: [(text) => LocalDate.parse(text), (date, locale, options) => date.toLocaleString(locale, options)],
    sort: [(text) => LocalDate.parse(text), (a, b) => a.compareTo(b), String],
  };
}
