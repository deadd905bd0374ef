/**
 * The timestamps of databases and the web. The parsers read what RFC 3339, RFC 9557, PostgreSQL (in its ISO date style),
 * MySQL, SQLite and HTML inputs write: a space may stand for the `T`, and the seconds and the offset's colon or minutes
 * may be left out. The digits of a fraction after the ninth are cut.
 *
 * Text without an offset is never an instant, and text with one is never a local value.
 *
 * @example
 * toDateTimeInput(parseLocalDateTime('2024-03-01 10:15:00')); // '2024-03-01T10:15'
 * toHttpDate(parseInstant('2024-03-01 10:15:00+01')); // 'Fri, 01 Mar 2024 09:15:00 GMT'
 * parseInstant('2024-03-01 10:15:00'); // throws: expected an offset
 * @module
 */
import type { PlainInstant, PlainLocalDate, PlainLocalDateTime, PlainLocalTime } from '@t/core';
import { parseWith, position, printOffset, reject, tryParsing, tryScanning } from '@t/core/internal';
import type { PlainOffsetDateTime, PlainOffsetTime, PlainZonedDateTime } from '@t/offset';
import { instantOf, resolveStrict, validOffsets, ZONE_LINKS, zonedAt, zoneOf } from '@t/offset/internal';
import { parseWeekInput } from '../rules/html-inputs.js';
import { parseHttpDate } from '../rules/http-date.js';
import { parseInterval, type PeriodAndDuration } from '../rules/interval-text.js';
import { scanClock, scanDay, scanStamp, scanTags, skipEra } from '../rules/timestamp-grammar.js';

export * from '../rules/html-inputs.js';
export * from '../rules/http-date.js';
export { parseInterval, toIntervalText, type PeriodAndDuration } from '../rules/interval-text.js';

const scanMoment = (text: string): PlainOffsetDateTime => {
  const { dateTime, offset } = scanStamp(text);
  if (offset !== undefined) return { dateTime, offset };
  return reject(position() < text.length ? 'an offset' : 'an offset: without one, use parseLocalDateTime');
};

/**
 * Reads a timestamp and keeps its offset. A zone in brackets is passed over, unless it is marked as critical.
 *
 * @throws DateTimeParseException without an offset, which is never guessed.
 */
export const parseOffsetDateTime = (text: string): PlainOffsetDateTime =>
  parseWith(text, () => {
    const moment = scanMoment(text);
    scanTags(text, false);
    return moment;
  });

/**
 * Reads a timestamp with an offset, such as `2024-03-01 10:15:00+01`. A zone in brackets is passed over, unless it is
 * marked as critical.
 *
 * @throws DateTimeParseException without an offset, which is never guessed.
 */
export const parseInstant = (text: string): PlainInstant => instantOf(parseOffsetDateTime(text));

/** Temporal writes an offset to the nearest minute, with a half going away from zero. */
const toMinute = (offset: number): number => Math.sign(offset) * Math.round(Math.abs(offset) / 60) * 60;

/**
 * Reads RFC 9557's `2024-03-01T10:15:00+01:00[Europe/Paris]`. The offset must be the zone's, exactly or rounded to a
 * minute as Temporal writes it. `Z` and `-00:00` say only what the time is in UTC. Without a zone, the offset stands for
 * one.
 */
export const parseZonedDateTime = (text: string): PlainZonedDateTime =>
  parseWith(text, () => {
    const { dateTime, offset } = scanMoment(text);
    const moment = text.slice(0, position());
    const id = scanTags(text, true) ?? printOffset(offset);
    const zone = zoneOf(ZONE_LINKS.get(id) ?? id);
    if (/(z|UTC|GMT|-00:?00)$/i.test(moment)) return zonedAt(zone, instantOf({ dateTime, offset }));
    const isExact = zone.isFixed || /[+-]\d\d:?\d\d:?\d\d( BC)?$/.test(moment);
    const valid = validOffsets(zone, dateTime);
    const unrounded = isExact || valid.includes(offset) ? offset : valid.find((exact) => toMinute(exact) === offset);
    return resolveStrict(zone, dateTime, unrounded ?? offset);
  });

/**
 * Reads a timestamp such as `2024-03-01 10:15`, or the value of `<input type="datetime-local">`.
 *
 * @throws DateTimeParseException if it has an offset, which is never dropped.
 */
export const parseLocalDateTime = (text: string): PlainLocalDateTime =>
  parseWith(text, () => {
    const { dateTime, offset } = scanStamp(text);
    return offset === undefined ? dateTime : reject('no offset: with one, use parseInstant');
  });

/**
 * Reads a date of SQL, or the value of `<input type="date">`.
 *
 * @throws DateTimeParseException if it has a time, which is never dropped.
 */
export const parseLocalDate = (text: string): PlainLocalDate =>
  parseWith(text, () => {
    if (/^\d+-W/.test(text)) reject('a date: for a week, use parseWeekInput');
    const date = scanDay(text);
    skipEra(text);
    return date;
  });

/**
 * Reads a time of SQL, or the value of `<input type="time">`.
 *
 * @throws DateTimeParseException if it has an offset, which is never dropped.
 */
export const parseLocalTime = (text: string): PlainLocalTime =>
  parseWith(text, () => {
    const [time, offset] = scanClock(text);
    return offset === undefined ? time : reject('no offset: with one, use parseOffsetTime');
  });

/**
 * Reads a time with an offset, such as PostgreSQL's `timetz`: `10:15:00+01`.
 *
 * @throws DateTimeParseException without an offset, which is never guessed.
 */
export const parseOffsetTime = (text: string): PlainOffsetTime =>
  parseWith(text, () => {
    const [time, offset] = scanClock(text);
    return offset === undefined ? reject('an offset: without one, use parseLocalTime') : { time, offset };
  });

/** As `parseInstant`, but undefined for a text that is missing or does not parse. */
export const tryParseInstant = (text: string | null | undefined): PlainInstant | undefined =>
  tryParsing(parseInstant, text!);

/** As `parseOffsetDateTime`, but undefined for a text that is missing or does not parse. */
export const tryParseOffsetDateTime = (text: string | null | undefined): PlainOffsetDateTime | undefined =>
  tryScanning(parseOffsetDateTime, text);

/** As `parseZonedDateTime`, but undefined for a text that is missing or does not parse. */
export const tryParseZonedDateTime = (text: string | null | undefined): PlainZonedDateTime | undefined =>
  tryScanning(parseZonedDateTime, text);

/** As `parseLocalDateTime`, but undefined for a text that is missing or does not parse. */
export const tryParseLocalDateTime = (text: string | null | undefined): PlainLocalDateTime | undefined =>
  tryScanning(parseLocalDateTime, text);

/** As `parseLocalDate`, but undefined for a text that is missing or does not parse. */
export const tryParseLocalDate = (text: string | null | undefined): PlainLocalDate | undefined =>
  tryScanning(parseLocalDate, text);

/** As `parseLocalTime`, but undefined for a text that is missing or does not parse. */
export const tryParseLocalTime = (text: string | null | undefined): PlainLocalTime | undefined =>
  tryScanning(parseLocalTime, text);

/** As `parseOffsetTime`, but undefined for a text that is missing or does not parse. */
export const tryParseOffsetTime = (text: string | null | undefined): PlainOffsetTime | undefined =>
  tryScanning(parseOffsetTime, text);

/** As `parseWeekInput`, but undefined for a text that is missing or does not parse. */
export const tryParseWeekInput = (text: string | null | undefined): PlainLocalDate | undefined =>
  tryScanning(parseWeekInput, text);

/** As `parseInterval`, but undefined for a text that is missing or does not parse. */
export const tryParseInterval = (text: string | null | undefined): PeriodAndDuration | undefined =>
  tryParsing(parseInterval, text!);

/** As `parseHttpDate`, but undefined for a text that is missing or does not parse. */
export const tryParseHttpDate = (text: string | null | undefined): PlainInstant | undefined =>
  tryScanning(parseHttpDate, text);
