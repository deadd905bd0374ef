// The ends of an ISO 8601 interval, which may have a zone, and of which the second may leave out what the first has.
import type { PlainInstant } from '@t/core';
import * as Duration from '@t/core/fns/duration';
import * as Instant from '@t/core/fns/instant';
import * as Period from '@t/core/fns/period';
import { DateTimeException, printDateTime, printOffset } from '@t/core/internal';
import type { PlainZonedDateTime } from '@t/offset';
import * as Zoned from '@t/offset/fns/zoned-date-time';
import { instantOf, resolveLocal, validOffsets, zoneOf } from '@t/offset/internal';
import {
  parseOffsetDateTime,
  parseZonedDateTime,
  tryParseLocalDateTime,
  tryParseZonedDateTime,
} from '../fns/timestamp.js';
import { parseInterval } from './interval-text.js';
import type { SpanGrammar } from './span-text.js';

/** A zone that is unknown or has another offset is passed over, as in `parseInstant`, unless it is critical. */
function parseWholeEnd(text: string): PlainZonedDateTime {
  const zoned = text.includes('[!') ? parseZonedDateTime(text) : tryParseZonedDateTime(text);
  if (zoned) return zoned;
  const moment = parseOffsetDateTime(text);
  return { ...moment, zone: printOffset(moment.offset) };
}

/** The years to days go by the calendar of the end's own offset or zone. */
function moveEnd(end: PlainZonedDateTime, length: string, sign: number): PlainInstant {
  // At an offset every day has 24 hours, and a duration holds more of them than a period.
  const exact = zoneOf(end.zone).isFixed && Duration.tryParse(length);
  const { period, duration } = exact ? { period: Period.ZERO, duration: exact } : parseInterval(length);
  const moved = sign > 0 ? Zoned.plus(end, period) : Zoned.minus(end, period);
  return Instant.plus(instantOf(moved), Duration.multipliedBy(duration, sign));
}

/** The time alone, or with the day, or with the month and the day. */
const SHORT_END = /^(?:((?:\d\d-)?\d\d)[Tt ])?(\d\d:.*)$/;

function completed(text: string, start: PlainZonedDateTime): string {
  const [isShort, day = '', time] = SHORT_END.exec(text) ?? [];
  if (!isShort) return text;
  const [date] = printDateTime(start.dateTime).split('T');
  return `${date.slice(0, date.length - day.length)}${day}T${time}`;
}

/** Without an offset, it is in the start's offset or zone. */
function parseSecondEnd(text: string, start: PlainZonedDateTime): PlainInstant {
  const whole = completed(text, start);
  const local = tryParseLocalDateTime(whole);
  if (!local) return instantOf(parseWholeEnd(whole));
  const zone = zoneOf(start.zone);
  if (validOffsets(zone, local).length === 1) return instantOf(resolveLocal(zone, local));
  throw new DateTimeException(`${start.zone} skips or repeats ${printDateTime(local)}, so the end needs its offset`);
}

export const INTERVAL_ENDS: SpanGrammar<PlainZonedDateTime, PlainInstant> = {
  parse: parseWholeEnd,
  pointOf: instantOf,
  parseEnd: parseSecondEnd,
  move: moveEnd,
};
