import { same } from './workload.js';

/**
 * @param {typeof import('temporal-polyfill').Temporal} Temporal
 * @returns {import('./workload.js').Contender}
 */
export function temporal({ PlainDate, PlainTime, ZonedDateTime, Instant, Duration }) {
  // Temporal has no offset date-time, so the offset stands in as the zone.
  /** @param {string} text */
  const zoned = (text) => ZonedDateTime.from(`${text}[${text.slice(-6)}]`);
  return {
    parseDate: [same, (text) => PlainDate.from(text), String],
    parseTime: [same, (text) => PlainTime.from(text), (time) => time.since('00:00').total('milliseconds')],
    parseOffset: [
      (text) => [`${text}[${text.slice(-6)}]`],
      (text) => ZonedDateTime.from(text),
      (value) => value.epochMilliseconds,
    ],
    parseDuration: [same, (text) => Duration.from(text), (duration) => duration.total('milliseconds')],
    printOffset: [(text) => [zoned(text)], (value) => value.toString({ timeZoneName: 'never' }), Date.parse],
    addMonths: [(text, months) => [PlainDate.from(text), { months }], (date, amount) => date.add(amount), String],
    daysBetween: [(a, b) => [PlainDate.from(a), PlainDate.from(b)], (a, b) => a.until(b).days, Number],
    addHours: [
      (text, hours) => [zoned(text), { hours }],
      (value, amount) => value.add(amount),
      (value) => value.epochMilliseconds,
    ],
    toParis: [
      (millis) => [Instant.fromEpochMilliseconds(millis)],
      (instant) => instant.toZonedDateTimeISO('Europe/Paris').hour,
      Number,
    ],
    addDays: [(text, days) => [PlainDate.from(text), { days }], (date, amount) => date.add(amount), String],
    parseInstant: [same, (text) => Instant.from(text), (instant) => instant.epochMilliseconds],
    sort: [(text) => PlainDate.from(text), PlainDate.compare, String],
  };
}
