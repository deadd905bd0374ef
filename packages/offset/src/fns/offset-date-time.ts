/**
 * Functions on a date and time with an offset. Arithmetic keeps the offset.
 *
 * @example
 * toString(plusHours(parse('2007-12-03T10:15:30+01:00'), 36)); // '2007-12-04T22:15:30+01:00'
 * @module
 */
import type {
  AmountParts,
  Locale,
  Long,
  PlainAmount,
  PlainInstant,
  PlainLocalDate,
  PlainLocalDateTime,
  PlainLocalTime,
  PlainZoneOffset,
  TemporalUnit,
  TimeSource,
} from '@t/core';
import {
  addToDateTime,
  checkDateTime,
  checkOffset,
  DATE_TIME,
  daysRule,
  epochSecondOf,
  hoursRule,
  instantAt,
  localNow,
  millisRule,
  minutesRule,
  monthsRule,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  parseWith,
  ruleOf,
  scanDateTime,
  scanOffset,
  secondsRule,
  toBigInt,
  toNumber,
  tryScanning,
  weeksRule,
  yearsRule,
  type UnitRule,
} from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth } from '@t/local';
import * as LocalDate from '@t/local/fns/local-date';
import * as LocalDateTime from '@t/local/fns/local-date-time';
import * as LocalTime from '@t/local/fns/local-time';
import { checkResolver, offsetAtInstant, resolveWith, zonedAt, type ResolverName } from '../rules/any-zone.js';
import {
  compareMoments,
  instantOf,
  momentsBetween,
  timeLineOrder as order,
  printMoment,
  printRfc3339,
} from '../rules/moment.js';
import {
  checkOffsetDateTime as check,
  type PlainOffsetDateTime as OffsetDateTime,
  type PlainOffsetDate,
  type PlainOffsetTime,
  type PlainZonedDateTime,
} from '../rules/plain-values.js';
import { zoneOf } from '../rules/zone-lookup.js';
import * as OffsetTime from './offset-time.js';
import * as ZoneOffset from './zone-offset.js';

export type { PlainOffsetDateTime as OffsetDateTime } from '../rules/plain-values.js';

export const MIN: OffsetDateTime = { dateTime: LocalDateTime.MIN, offset: ZoneOffset.MAX };
export const MAX: OffsetDateTime = { dateTime: LocalDateTime.MAX, offset: ZoneOffset.MIN };

const withDateTime = (value: OffsetDateTime, dateTime: PlainLocalDateTime): OffsetDateTime => ({
  dateTime,
  offset: value.offset,
});

const addTime = (value: OffsetDateTime, amount: Long, unitNanos: number): OffsetDateTime => {
  const moment = check(value);
  // V8 allocates a literal slowly once it has seen many of its objects live long, but not a copy.
  return { ...moment, dateTime: addToDateTime(moment.dateTime, amount, unitNanos) };
};

/**
 * The present date and time in the host's zone, unless given a `ZoneId` or a `Clock`. Without a clock it reads
 * `Date.now`, so it obeys fake timers.
 */
export const now = (source?: TimeSource): OffsetDateTime => localNow(source);

/** Joins a local date-time and the offset at which it holds. Nothing is converted. */
export function of(dateTime: PlainLocalDateTime, offset: PlainZoneOffset): OffsetDateTime;
/** Joins a date and a time that has an offset. Nothing is converted. */
export function of(date: PlainLocalDate, time: PlainOffsetTime): OffsetDateTime;
/** Joins a date, a time and the offset at which it holds. Nothing is converted. */
export function of(date: PlainLocalDate, time: PlainLocalTime, offset: PlainZoneOffset): OffsetDateTime;
/**
 * From its parts. The month is 1 to 12, and the day must exist in it. The hour is 0 to 23, and there are no leap
 * seconds.
 *
 * @throws DateTimeException if a part is out of range, such as 30 February.
 */
export function of(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  offset: PlainZoneOffset,
): OffsetDateTime;
/**
 * From its parts. The month is 1 to 12, and the day must exist in it. The hour is 0 to 23, and there are no leap
 * seconds.
 *
 * @throws DateTimeException if a part is out of range, such as 30 February.
 */
export function of(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  offset: PlainZoneOffset,
): OffsetDateTime;
/**
 * From its parts. The month is 1 to 12, and the day must exist in it. The hour is 0 to 23, and there are no leap
 * seconds.
 *
 * @throws DateTimeException if a part is out of range, such as 30 February.
 */
export function of(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  nano: number,
  offset: PlainZoneOffset,
): OffsetDateTime;
export function of(...parts: unknown[]): OffsetDateTime {
  const last = parts.pop();
  if (parts.length === 1 && typeof last === 'object')
    return OffsetTime.atDate(last as PlainOffsetTime, parts[0] as PlainLocalDate);
  const dateTime =
    parts.length === 1
      ? checkDateTime(parts[0] as PlainLocalDateTime)
      : LocalDateTime.of(...(parts as [PlainLocalDate, PlainLocalTime]));
  return { dateTime, offset: checkOffset(last) };
}

/**
 * The date-time that clocks at an offset show at an instant. It takes no region, so that no zone rules are bundled. For
 * one, start from `fns/zoned-date-time`.
 */
export const ofInstant = (instant: PlainInstant, offset: PlainZoneOffset): OffsetDateTime => ({
  dateTime: LocalDateTime.ofInstant(instant, offset),
  offset: checkOffset(offset),
});

/**
 * An instant at the offset `Z`, so with the date and time of UTC.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const ofInstantUTC = (instant: PlainInstant): OffsetDateTime => ofInstant(instant, ZoneOffset.UTC);

/**
 * A Unix timestamp in seconds, as clocks at an offset show it.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const ofEpochSecond = (seconds: Long, offset: PlainZoneOffset): OffsetDateTime => ({
  dateTime: LocalDateTime.ofEpochSecond(seconds, 0, offset),
  offset: checkOffset(offset),
});

/**
 * Reads ISO 8601 text such as `2007-12-03T10:15:30+01:00`. The seconds are optional, and the offset is needed.
 *
 * @throws DateTimeParseException for any other text, or a value that does not exist.
 */
export const parse = (text: string): OffsetDateTime =>
  parseWith(text, () => ({ dateTime: scanDateTime(), offset: scanOffset() }));

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): OffsetDateTime | undefined => tryScanning(parse, text);

/** How far the local time is ahead of UTC, within ±18:00. */
export const getOffset = (value: OffsetDateTime): PlainZoneOffset => check(value).offset;

/** The date and the time on the clock, without the offset. It is not converted to UTC. */
export const toLocalDateTime = (value: OffsetDateTime): PlainLocalDateTime => check(value).dateTime;

/** The date alone, as the value's own clock has it. It is not converted to UTC. */
export const toLocalDate = (value: OffsetDateTime): PlainLocalDate => toLocalDateTime(value).date;

/** The time on the clock alone, without the offset. It is not converted to UTC. */
export const toLocalTime = (value: OffsetDateTime): PlainLocalTime => toLocalDateTime(value).time;

/** The same moment, without its local time. */
export const toInstant = (value: OffsetDateTime): PlainInstant => instantOf(check(value));

/**
 * The Unix timestamp: seconds since 1970-01-01T00:00Z, without the fraction.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
 */
export const toEpochSecond = (value: OffsetDateTime): number =>
  toNumber(epochSecondOf(toInstant(value)), 'toEpochSecond');

/** As {@link toEpochSecond}, but exact at any size. */
export const toEpochSecondBigInt = (value: OffsetDateTime): bigint => BigInt(epochSecondOf(toInstant(value)));

/** The year, within ±999,999,999. Year 0 is 1 BC, and -1 is 2 BC. */
export const getYear = (value: OffsetDateTime): number => LocalDateTime.getYear(toLocalDateTime(value));

/** The month as a number, from 1 for January to 12. `Date` counts from 0 instead. */
export const getMonthValue = (value: OffsetDateTime): number => LocalDateTime.getMonthValue(toLocalDateTime(value));

/** The month, from 1 for January to 12. It is the same as `getMonthValue`. */
export const getMonth = (value: OffsetDateTime): PlainMonth => LocalDateTime.getMonth(toLocalDateTime(value));

/** The day of the month, from 1 to 31. */
export const getDayOfMonth = (value: OffsetDateTime): number => LocalDateTime.getDayOfMonth(toLocalDateTime(value));

/** The day of the year, from 1 to 365, or to 366 in a leap year. */
export const getDayOfYear = (value: OffsetDateTime): number => LocalDateTime.getDayOfYear(toLocalDateTime(value));

/** The weekday, from 1 for Monday to 7 for Sunday. `Date` has 0 for Sunday instead. */
export const getDayOfWeek = (value: OffsetDateTime): PlainDayOfWeek =>
  LocalDateTime.getDayOfWeek(toLocalDateTime(value));

/** The hour on the clock, from 0 to 23. */
export const getHour = (value: OffsetDateTime): number => LocalDateTime.getHour(toLocalDateTime(value));

/** The minute within the hour, from 0 to 59. */
export const getMinute = (value: OffsetDateTime): number => LocalDateTime.getMinute(toLocalDateTime(value));

/** The second within the minute, from 0 to 59. There are no leap seconds. */
export const getSecond = (value: OffsetDateTime): number => LocalDateTime.getSecond(toLocalDateTime(value));

/** The whole fraction of the second in nanoseconds, from 0 to 999,999,999. Divide by a million for milliseconds. */
export const getNano = (value: OffsetDateTime): number => LocalDateTime.getNano(toLocalDateTime(value));

/** The local date and the offset, without the time. */
export const toOffsetDate = (value: OffsetDateTime): PlainOffsetDate => ({
  date: toLocalDate(value),
  offset: getOffset(value),
});

/** The local time and the offset, without the date. */
export const toOffsetTime = (value: OffsetDateTime): PlainOffsetTime => ({
  time: toLocalTime(value),
  offset: getOffset(value),
});

/**
 * The same moment with its offset as a fixed zone, which has no daylight saving. For a region, use `atZoneSameInstant`.
 */
export const toZonedDateTime = (value: OffsetDateTime): PlainZonedDateTime => ({
  ...check(value),
  zone: ZoneOffset.getId(value.offset),
});

/** Keeps the local date-time and replaces the offset, so the result is another moment. */
export const withOffsetSameLocal = (value: OffsetDateTime, offset: PlainZoneOffset): OffsetDateTime => ({
  dateTime: check(value).dateTime,
  offset: checkOffset(offset),
});

/**
 * The same moment as clocks at another offset show it. The date may change too.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const withOffsetSameInstant = (value: OffsetDateTime, offset: PlainZoneOffset): OffsetDateTime => ({
  dateTime: addToDateTime(check(value).dateTime, checkOffset(offset) - value.offset, NANOS_PER_SECOND),
  offset: checkOffset(offset),
});

/** The same instant, at the offset that the zone has then. */
export const resolveOffset = (value: OffsetDateTime, zone: string): OffsetDateTime =>
  withOffsetSameInstant(value, offsetAtInstant(zoneOf(zone), toInstant(value)));

/** The same moment as the clocks of a zone show it. The local time and the offset become the zone's. */
export const atZoneSameInstant = (value: OffsetDateTime, zone: string): PlainZonedDateTime =>
  zonedAt(zoneOf(zone), toInstant(value));

/**
 * The same local time in a zone. Without a resolver, an overlap keeps the offset if it can and a gap moves later.
 * A function is called only in a gap or an overlap, and returns the offset at which to read the local time.
 */
export function atZoneSimilarLocal(
  value: OffsetDateTime,
  zone: string,
  resolver?:
    ResolverName | ((dateTime: PlainLocalDateTime, before: PlainZoneOffset, after: PlainZoneOffset) => PlainZoneOffset),
): PlainZonedDateTime {
  const moment = check(value);
  return resolveWith(
    zoneOf(zone),
    moment,
    typeof resolver === 'function'
      ? (before, after) => instantAt(moment.dateTime, checkOffset(resolver(moment.dateTime, before, after)))
      : checkResolver(resolver),
  );
}

/**
 * Replaces the date, and keeps the time and the offset. The month is 1 to 12, and the day must exist in it.
 *
 * @throws DateTimeException if a part is out of range, such as 30 February.
 */
export const withDate = (value: OffsetDateTime, year: number, month: number, day: number): OffsetDateTime =>
  of(LocalDate.of(year, month, day), toLocalTime(value), value.offset);

/**
 * Replaces the time, and keeps the date and the offset. A part that is left out becomes zero.
 *
 * @throws DateTimeException if a part is out of range, such as hour 24.
 */
export const withTime = (
  value: OffsetDateTime,
  hour: number,
  minute: number,
  second?: number,
  nano?: number,
): OffsetDateTime => of(toLocalDate(value), LocalTime.of(hour, minute, second, nano), value.offset);

/**
 * The same day in another year. 29 February becomes the 28th in a year that has none.
 *
 * @throws DateTimeException beyond the years ±999,999,999.
 */
export const withYear = (value: OffsetDateTime, year: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withYear(toLocalDateTime(value), year));

/**
 * The same day in another month. A day that the new month lacks becomes its last.
 *
 * @throws DateTimeException unless the month is 1 to 12.
 */
export const withMonth = (value: OffsetDateTime, month: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withMonth(toLocalDateTime(value), month));

/**
 * Another day of the same month.
 *
 * @throws DateTimeException if the month has no such day. It is never moved to the nearest.
 */
export const withDayOfMonth = (value: OffsetDateTime, dayOfMonth: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withDayOfMonth(toLocalDateTime(value), dayOfMonth));

/**
 * Another day of the same year, counted from 1.
 *
 * @throws DateTimeException if the year has no such day, as for 366 outside a leap year.
 */
export const withDayOfYear = (value: OffsetDateTime, dayOfYear: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withDayOfYear(toLocalDateTime(value), dayOfYear));

/**
 * Sets the hour, and keeps the minutes and all else.
 *
 * @throws DateTimeException unless it is 0 to 23.
 */
export const withHour = (value: OffsetDateTime, hour: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withHour(toLocalDateTime(value), hour));

/**
 * Sets the minute, and keeps the seconds and all else.
 *
 * @throws DateTimeException unless it is 0 to 59.
 */
export const withMinute = (value: OffsetDateTime, minute: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withMinute(toLocalDateTime(value), minute));

/**
 * Sets the second, and keeps its fraction and all else.
 *
 * @throws DateTimeException unless it is 0 to 59.
 */
export const withSecond = (value: OffsetDateTime, second: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withSecond(toLocalDateTime(value), second));

/**
 * Sets the whole fraction of the second, in nanoseconds.
 *
 * @throws DateTimeException unless it is 0 to 999,999,999.
 */
export const withNano = (value: OffsetDateTime, nano: number): OffsetDateTime =>
  withDateTime(value, LocalDateTime.withNano(toLocalDateTime(value), nano));

/**
 * Rounds the time on the clock down to a whole unit. `DAYS` gives midnight.
 *
 * @throws UnsupportedTemporalTypeException unless the unit divides a day.
 */
export const truncatedTo = (value: OffsetDateTime, unit: TemporalUnit): OffsetDateTime =>
  withDateTime(value, LocalDateTime.truncatedTo(toLocalDateTime(value), unit));

/**
 * Later by a period, which goes by the calendar, or by a duration, which is elapsed time. A day that the month lacks
 * becomes its last.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function plus(value: OffsetDateTime, amount: PlainAmount | AmountParts): OffsetDateTime;
/**
 * Later by a count of a unit. From `DAYS` up it goes by the calendar, and below that by elapsed time.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function plus(value: OffsetDateTime, amount: Long, unit: TemporalUnit): OffsetDateTime;
export function plus(
  value: OffsetDateTime,
  amount: PlainAmount | AmountParts | Long,
  unit?: TemporalUnit,
): OffsetDateTime {
  return withDateTime(value, LocalDateTime.plus(toLocalDateTime(value), amount as Long, unit!));
}

/**
 * That many years later. 29 February becomes the 28th in a year that has none. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusYears = (value: OffsetDateTime, years: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.plusYears(toLocalDateTime(value), years));

/**
 * That many months later. A day that the new month lacks becomes its last. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 * @example
 * toString(plusMonths(parse('2024-01-31T10:15+01:00'), 1)); // '2024-02-29T10:15+01:00'
 */
export const plusMonths = (value: OffsetDateTime, months: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.plusMonths(toLocalDateTime(value), months));

/**
 * That many weeks later on the calendar, on the same weekday. The time on the clock stays. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusWeeks = (value: OffsetDateTime, weeks: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.plusWeeks(toLocalDateTime(value), weeks));

/**
 * That many days later on the calendar. The time on the clock stays. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusDays = (value: OffsetDateTime, days: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.plusDays(toLocalDateTime(value), days));

/**
 * Earlier by a period, which goes by the calendar, or by a duration, which is elapsed time. A day that the month lacks
 * becomes its last.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function minus(value: OffsetDateTime, amount: PlainAmount | AmountParts): OffsetDateTime;
/**
 * Earlier by a count of a unit. From `DAYS` up it goes by the calendar, and below that by elapsed time.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function minus(value: OffsetDateTime, amount: Long, unit: TemporalUnit): OffsetDateTime;
export function minus(
  value: OffsetDateTime,
  amount: PlainAmount | AmountParts | Long,
  unit?: TemporalUnit,
): OffsetDateTime {
  return withDateTime(value, LocalDateTime.minus(toLocalDateTime(value), amount as Long, unit!));
}

/**
 * That many years earlier. 29 February becomes the 28th in a year that has none. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusYears = (value: OffsetDateTime, years: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.minusYears(toLocalDateTime(value), years));

/**
 * That many months earlier. A day that the new month lacks becomes its last. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusMonths = (value: OffsetDateTime, months: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.minusMonths(toLocalDateTime(value), months));

/**
 * That many weeks earlier on the calendar, on the same weekday. The time on the clock stays. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusWeeks = (value: OffsetDateTime, weeks: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.minusWeeks(toLocalDateTime(value), weeks));

/**
 * That many days earlier on the calendar. The time on the clock stays. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusDays = (value: OffsetDateTime, days: Long): OffsetDateTime =>
  withDateTime(value, LocalDateTime.minusDays(toLocalDateTime(value), days));

/**
 * That many hours later, with the date following. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusHours = (value: OffsetDateTime, hours: Long): OffsetDateTime => addTime(value, hours, NANOS_PER_HOUR);

/**
 * That many minutes later, with the date following. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusMinutes = (value: OffsetDateTime, minutes: Long): OffsetDateTime =>
  addTime(value, minutes, NANOS_PER_MINUTE);

/**
 * That many seconds later, with the date following. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusSeconds = (value: OffsetDateTime, seconds: Long): OffsetDateTime =>
  addTime(value, seconds, NANOS_PER_SECOND);

/**
 * That many nanoseconds later, with the date following. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusNanos = (value: OffsetDateTime, nanos: Long): OffsetDateTime => addTime(value, nanos, 1);

/**
 * That many hours earlier, with the date following. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusHours = (value: OffsetDateTime, hours: Long): OffsetDateTime =>
  addTime(value, hours, -NANOS_PER_HOUR);

/**
 * That many minutes earlier, with the date following. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusMinutes = (value: OffsetDateTime, minutes: Long): OffsetDateTime =>
  addTime(value, minutes, -NANOS_PER_MINUTE);

/**
 * That many seconds earlier, with the date following. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusSeconds = (value: OffsetDateTime, seconds: Long): OffsetDateTime =>
  addTime(value, seconds, -NANOS_PER_SECOND);

/**
 * That many nanoseconds earlier, with the date following. The offset stays.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusNanos = (value: OffsetDateTime, nanos: Long): OffsetDateTime => addTime(value, nanos, -1);

/**
 * Complete units to `end`, negative if that is earlier. `end` is first brought to the start's offset.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link untilBigInt}.
 */
export const until = (start: OffsetDateTime, end: OffsetDateTime, unit: TemporalUnit): number =>
  countUntil(start, end, ruleOf(unit, DATE_TIME));

/** As {@link until}, but exact at any size. */
export const untilBigInt = (start: OffsetDateTime, end: OffsetDateTime, unit: TemporalUnit): bigint =>
  toBigInt(momentsBetween(check(start), check(end), ruleOf(unit, DATE_TIME)));

const countUntil = (start: OffsetDateTime, end: OffsetDateTime, rule: UnitRule): number =>
  toNumber(momentsBetween(check(start), check(end), rule), 'until');

/** Complete years, negative if `end` is earlier. */
export const yearsUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, yearsRule);

/** Complete months, negative if `end` is earlier. */
export const monthsUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, monthsRule);

/** Complete weeks, negative if `end` is earlier. */
export const weeksUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, weeksRule);

/** Complete days, negative if `end` is earlier. */
export const daysUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, daysRule);

/** Complete hours, negative if `end` is earlier. */
export const hoursUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, hoursRule);

/** Complete minutes, negative if `end` is earlier. */
export const minutesUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, minutesRule);

/** Complete seconds, negative if `end` is earlier. */
export const secondsUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, secondsRule);

/** Complete milliseconds, negative if `end` is earlier. */
export const millisUntil = (start: OffsetDateTime, end: OffsetDateTime): number => countUntil(start, end, millisRule);

/** -1, 0 or 1 by the moment, then by the local date and time. So it is 0 only where `equals` is true. */
export const compareTo = (value: OffsetDateTime, other: OffsetDateTime): number =>
  compareMoments(check(value), check(other));

/** -1, 0 or 1 by the moment alone, as `sort` takes it. Unlike `compareTo`, it is 0 for one moment at two offsets. */
export const timeLineOrder = (value: OffsetDateTime, other: OffsetDateTime): number =>
  order(check(value), check(other));

/** Whether the first is strictly earlier by the moment, whatever the offsets. `<` does not work on these records. */
export const isBefore = (value: OffsetDateTime, other: OffsetDateTime): boolean => timeLineOrder(value, other) < 0;

/** Whether the first is strictly later by the moment, whatever the offsets. `>` does not work on these records. */
export const isAfter = (value: OffsetDateTime, other: OffsetDateTime): boolean => timeLineOrder(value, other) > 0;

/**
 * Whether both have the same moment, whatever their offsets. `equals` also compares those.
 *
 * @example
 * isEqual(parse('2024-03-01T12:00+01:00'), parse('2024-03-01T11:00Z')); // true
 */
export const isEqual = (value: OffsetDateTime, other: OffsetDateTime): boolean => timeLineOrder(value, other) === 0;

/** Whether the local date-time and the offset both match. To compare moments, use `isEqual`. */
export const equals = (value: OffsetDateTime, other: OffsetDateTime): boolean => compareTo(value, other) === 0;

/** Text that always has seconds. Throws for a year outside 0 to 9999, or an offset with seconds. */
export const toRfc3339 = (value: OffsetDateTime): string => printRfc3339(check(value));

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (value: OffsetDateTime): number =>
  LocalDateTime.hashCode(toLocalDateTime(value)) ^ value.offset;

/**
 * ISO 8601 text such as `2007-12-03T10:15:30+01:00`, which `parse` reads back. Seconds that are zero are left out, so
 * send `toRfc3339` to a server.
 *
 * @example
 * toString(parse('2024-03-01T10:15:00+01:00')); // '2024-03-01T10:15+01:00'
 */
export const toString = (value: OffsetDateTime): string => printMoment(check(value));

/**
 * Text for people, with the options of `Intl.DateTimeFormat`. It shows the value's own fields, whatever the host's
 * zone. The locale is the host's unless given.
 */
export const toLocaleString = (
  value: OffsetDateTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string => LocalDateTime.toLocaleString(toLocalDateTime(value), locale, options);
