// What a chart's data and limits stand for on the time line.
import type { PlainInstant, PlainLocalDate, PlainLocalDateTime, PlainLocalTime, PlainZoneOffset } from '@t/core';
import * as Instants from '@t/core/fns/instant';
import { DATE_LENGTH, parseWith, printOffset, quote, reject, typeNameOf, wrongType } from '@t/core/internal';
import * as Timestamps from '@t/extra/fns/timestamp';
import * as OffsetDates from '@t/offset/fns/offset-date';
import * as Zoned from '@t/offset/fns/zoned-date-time';
import { readByPattern } from '../pattern/read.js';

/**
 * Chart.js copies the objects in a scale's options, such as `min` and `zone`, without their prototypes. So a value is
 * known by its state, and a plain record in the same way.
 */
interface State extends Partial<PlainInstant>, Partial<PlainLocalDateTime> {
  readonly _date?: PlainLocalDate;
  readonly _time?: PlainLocalTime;
  readonly _offset?: PlainZoneOffset;
  readonly dateTime?: PlainLocalDateTime;
  readonly offset?: PlainZoneOffset;
  readonly plain?: unknown;
}

export function zoneIdOf(zone: unknown): string {
  const { plain = zone, _offset } = Object(zone) as State;
  if (typeof plain === 'string') return plain;
  return _offset === undefined ? wrongType('a ZoneId or its ID', zone, '') : printOffset(_offset);
}

/** A date stands for its first moment. */
const instantIn = (zone: string, date: PlainLocalDate, time?: PlainLocalTime): PlainInstant =>
  Zoned.toInstant(time === undefined ? Zoned.ofStartOfDay(date, zone) : Zoned.of(date, time, zone));

const YEAR_OR_MONTH = /^\d{4}(-\d\d)?$/;
const DATE_AND_OFFSET = /(Z|:\d\d)$/;
const TIME = /\d[Tt ]\d\d:/;
const TIME_AND_OFFSET = /:\d\d([.,]\d+)? ?([+-]\d|Z|UTC|GMT)/i;

function ofText(text: string, zone: string): PlainInstant {
  if (YEAR_OR_MONTH.test(text)) return ofText(`${text}-01-01`.slice(0, DATE_LENGTH), zone);
  if (!TIME.test(text))
    return ofState(
      DATE_AND_OFFSET.test(text) ? OffsetDates.parse(text) : { date: Timestamps.parseLocalDate(text) },
      zone,
    );
  return TIME_AND_OFFSET.test(text)
    ? Timestamps.parseInstant(text)
    : ofState(Timestamps.parseLocalDateTime(text), zone);
}

function ofPattern(text: string, pattern: string, zone: string, locale: string): PlainInstant {
  const today = Zoned.toLocalDate(Zoned.now(zone));
  const { date, time } =
    readByPattern(text, pattern, locale, today) ?? parseWith(text, () => reject(`a date as in ${quote(pattern)}`));
  return instantIn(zone, date, time);
}

const EXPECTED = 'a date, a date-time, an instant, ISO text, a Date or milliseconds';
/** These have a date only so that their fields can be read. */
const WITHOUT_YEAR = ['Month', 'MonthDay', 'DayOfWeek'];

/** The same names may be a class's methods, or options that a limit inherits from its scale. */
const numberAmong = <T extends number>(...candidates: (T | undefined)[]): T | undefined =>
  candidates.find((candidate) => typeof candidate === 'number');

function ofState(value: State, zone: string): PlainInstant {
  if (typeof value.epochDay === 'number') return value as PlainInstant;
  const date = numberAmong(value._date, value.date, value.dateTime?.date);
  const time = numberAmong(value._time, value.time, value.dateTime?.time);
  const offset = numberAmong(value._offset, value.offset);
  if (date === undefined || WITHOUT_YEAR.includes(typeNameOf(value)!))
    throw new TypeError(`Expected ${EXPECTED}, got ${typeNameOf(value) ?? typeof value}`);
  return instantIn(offset === undefined ? zone : printOffset(offset), date, time);
}

/** Null for a gap in the data. A value that is no point in time is an error, so that no point is lost. */
export function millisOf(value: unknown, pattern: string | undefined, zone: string, locale: string): number | null {
  if (value === null || value === undefined || Number.isNaN(value)) return null;
  if (typeof value === 'number') return value;
  if (value instanceof Date) return Instants.toEpochMilli(Instants.fromDate(value));
  if (typeof value !== 'string') return Instants.toEpochMilli(ofState(value, zone));
  return Instants.toEpochMilli(pattern ? ofPattern(value, pattern, zone, locale) : ofText(value, zone));
}
