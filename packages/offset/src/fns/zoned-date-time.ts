/**
 * Functions on a date and time in a zone, which is given by its ID. Days and longer units move the local time;
 * hours and shorter ones move the instant. A local time in a gap moves later by the gap's length,
 * and in an overlap keeps its offset if it can, or else takes the earlier one.
 *
 * @example
 * toString(plusDays(parse('2024-03-30T12:00+01:00[Europe/Paris]'), 1)); // '2024-03-31T12:00+02:00[Europe/Paris]'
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
} from '@t/core';
import {
  accept,
  checkDateTime,
  checkInstant,
  checkOffset,
  DATE_TIME,
  daysRule,
  epochSecondOf,
  expect,
  hoursRule,
  instantAt,
  millisRule,
  minutesRule,
  monthsRule,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  parseWith,
  position,
  printOffset,
  reject,
  ruleOf,
  scanDateTime,
  scanOffset,
  secondsRule,
  skip,
  systemInstant,
  toBigInt,
  toLocaleText,
  toNumber,
  tryScanning,
  weeksRule,
  yearsRule,
  type UnitRule,
} from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth } from '@t/local';
import * as LocalDate from '@t/local/fns/local-date';
import * as LocalDateTime from '@t/local/fns/local-date-time';
import {
  addOnTimeLine,
  atOverlap,
  printZoned,
  resolveLocal,
  resolveStrict,
  zonedAt,
  zonedBetween,
  type Zone,
} from '../rules/any-zone.js';
import { compareMoments, instantOf, timeLineOrder as order, printRfc3339 } from '../rules/moment.js';
import {
  checkZoned as check,
  type PlainOffsetDateTime,
  type PlainZonedDateTime as ZonedDateTime,
} from '../rules/plain-values.js';
import { startOfDay } from '../rules/transitions.js';
import { zoneOf } from '../rules/zone-lookup.js';
import { compareIds, hashZoned, moveZoned } from '../rules/zoned-arithmetic.js';
import { systemDefault } from './zone-id.js';

export type { PlainZonedDateTime as ZonedDateTime } from '../rules/plain-values.js';

const rulesOf = (value: ZonedDateTime): Zone => zoneOf(check(value).zone);

const withDateTime = (value: ZonedDateTime, dateTime: PlainLocalDateTime): ZonedDateTime =>
  resolveLocal(zoneOf(value.zone), dateTime, value.offset);

/**
 * The present date and time in the host's zone, unless given another zone's ID. It reads `Date.now`, so it obeys fake
 * timers.
 */
export const now = (zone: string = systemDefault()): ZonedDateTime => ofInstant(systemInstant(), zone);

/**
 * The moment at which a zone's clocks show a date and time. A time that the zone skips moves later by the length of the
 * gap, and one that it repeats is the earlier of the two.
 */
export function of(dateTime: PlainLocalDateTime, zone: string): ZonedDateTime;
/**
 * The moment at which a zone's clocks show a date and time. A time that the zone skips moves later by the length of the
 * gap, and one that it repeats is the earlier of the two.
 */
export function of(date: PlainLocalDate, time: PlainLocalTime, zone: string): ZonedDateTime;
/**
 * From its parts. The month is 1 to 12, and the day must exist in it. The hour is 0 to 23, and there are no leap
 * seconds. A time that the zone skips moves later by the length of the gap, and one that it repeats is the earlier of
 * the two.
 *
 * @throws DateTimeException if a part is out of range, such as 30 February.
 * @example
 * toString(of(2024, 3, 31, 2, 30, 0, 0, 'Europe/Paris')); // '2024-03-31T03:30+02:00[Europe/Paris]'
 */
export function of(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  nano: number,
  zone: string,
): ZonedDateTime;
export function of(...parts: unknown[]): ZonedDateTime {
  const zone = parts.pop() as string;
  return ofLocal(
    parts.length === 1
      ? (parts[0] as PlainLocalDateTime)
      : LocalDateTime.of(...(parts as [PlainLocalDate, PlainLocalTime])),
    zone,
  );
}

/**
 * As `of`, but for a time that happens twice it takes the preferred offset if that is one of the two. A time that the
 * zone skips moves later.
 */
export const ofLocal = (
  dateTime: PlainLocalDateTime,
  zone: string,
  preferredOffset?: PlainZoneOffset | null,
): ZonedDateTime =>
  resolveLocal(
    zoneOf(zone),
    checkDateTime(dateTime),
    preferredOffset == null ? undefined : checkOffset(preferredOffset),
  );

/**
 * An instant with the date and time that a zone's clocks show then. No gap or overlap can arise.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function ofInstant(instant: PlainInstant, zone: string): ZonedDateTime;
/**
 * The moment that a local date-time and an offset fix, as the clocks of a zone show it. The zone may have another
 * offset.
 */
export function ofInstant(dateTime: PlainLocalDateTime, offset: PlainZoneOffset, zone: string): ZonedDateTime;
export function ofInstant(
  first: PlainInstant | PlainLocalDateTime,
  second: string | PlainZoneOffset,
  zone?: string,
): ZonedDateTime {
  if (zone === undefined) return zonedAt(zoneOf(second as string), checkInstant(first as PlainInstant));
  return zonedAt(zoneOf(zone), LocalDateTime.toInstant(first as PlainLocalDateTime, second as PlainZoneOffset));
}

/**
 * Takes the three as they are, and adjusts nothing.
 *
 * @throws DateTimeException unless the zone has that offset at that local time.
 */
export const ofStrict = (dateTime: PlainLocalDateTime, offset: PlainZoneOffset, zone: string): ZonedDateTime =>
  resolveStrict(zoneOf(zone), checkDateTime(dateTime), checkOffset(offset));

/** The first moment of a date: what the classes call `date.atStartOfDay(zone)`. */
export const ofStartOfDay = (date: PlainLocalDate, zone: string): ZonedDateTime =>
  startOfDay(zoneOf(zone), LocalDate.atStartOfDay(date));

/**
 * Reads ISO 8601 text such as `2007-12-03T10:15:30+01:00[Europe/Paris]`. The zone is optional. The offset fixes the
 * moment, even where the zone has another.
 *
 * @throws DateTimeParseException for any other text, or a value that does not exist.
 */
export const parse = (text: string): ZonedDateTime =>
  parseWith(text, () => {
    const dateTime = scanDateTime();
    const offset = scanOffset();
    if (!accept('[')) return { dateTime, offset, zone: printOffset(offset) };
    const [id] = /^[^\]]{0,64}/.exec(text.slice(position()))!;
    if (/^(UTC?|GMT)?[+-](?!\d\d:)/.test(id)) reject('an offset such as +01:00');
    skip(id.length);
    expect(']');
    return zonedAt(zoneOf(id), instantAt(dateTime, offset));
  });

/** As `parse`, but undefined for a text that is missing or does not parse. */
export const tryParse = (text: string | null | undefined): ZonedDateTime | undefined => tryScanning(parse, text);

/** The zone whose rules the arithmetic follows. It may be a region or a fixed offset. */
export const getZone = (value: ZonedDateTime): string => check(value).zone;

/** How far the local time is ahead of UTC at this moment. In an overlap it tells the two passes apart. */
export const getOffset = (value: ZonedDateTime): PlainZoneOffset => check(value).offset;

/** The date and the time on the clock, without the offset. It is not converted to UTC. */
export const toLocalDateTime = (value: ZonedDateTime): PlainLocalDateTime => check(value).dateTime;

/** The date alone, as the value's own clock has it. It is not converted to UTC. */
export const toLocalDate = (value: ZonedDateTime): PlainLocalDate => toLocalDateTime(value).date;

/** The time on the clock alone, without the offset. It is not converted to UTC. */
export const toLocalTime = (value: ZonedDateTime): PlainLocalTime => toLocalDateTime(value).time;

/** The same moment, without its local time. */
export const toInstant = (value: ZonedDateTime): PlainInstant => instantOf(check(value));

/**
 * The Unix timestamp: seconds since 1970-01-01T00:00Z, without the fraction.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
 */
export const toEpochSecond = (value: ZonedDateTime): number =>
  toNumber(epochSecondOf(toInstant(value)), 'toEpochSecond');

/** As {@link toEpochSecond}, but exact at any size. */
export const toEpochSecondBigInt = (value: ZonedDateTime): bigint => BigInt(epochSecondOf(toInstant(value)));

/** The year, within ±999,999,999. Year 0 is 1 BC, and -1 is 2 BC. */
export const getYear = (value: ZonedDateTime): number => LocalDateTime.getYear(toLocalDateTime(value));

/** The month as a number, from 1 for January to 12. `Date` counts from 0 instead. */
export const getMonthValue = (value: ZonedDateTime): number => LocalDateTime.getMonthValue(toLocalDateTime(value));

/** The month, from 1 for January to 12. It is the same as `getMonthValue`. */
export const getMonth = (value: ZonedDateTime): PlainMonth => LocalDateTime.getMonth(toLocalDateTime(value));

/** The day of the month, from 1 to 31. */
export const getDayOfMonth = (value: ZonedDateTime): number => LocalDateTime.getDayOfMonth(toLocalDateTime(value));

/** The day of the year, from 1 to 365, or to 366 in a leap year. */
export const getDayOfYear = (value: ZonedDateTime): number => LocalDateTime.getDayOfYear(toLocalDateTime(value));

/** The weekday, from 1 for Monday to 7 for Sunday. `Date` has 0 for Sunday instead. */
export const getDayOfWeek = (value: ZonedDateTime): PlainDayOfWeek =>
  LocalDateTime.getDayOfWeek(toLocalDateTime(value));

/** The hour on the clock, from 0 to 23. */
export const getHour = (value: ZonedDateTime): number => LocalDateTime.getHour(toLocalDateTime(value));

/** The minute within the hour, from 0 to 59. */
export const getMinute = (value: ZonedDateTime): number => LocalDateTime.getMinute(toLocalDateTime(value));

/** The second within the minute, from 0 to 59. There are no leap seconds. */
export const getSecond = (value: ZonedDateTime): number => LocalDateTime.getSecond(toLocalDateTime(value));

/** The whole fraction of the second in nanoseconds, from 0 to 999,999,999. Divide by a million for milliseconds. */
export const getNano = (value: ZonedDateTime): number => LocalDateTime.getNano(toLocalDateTime(value));

/** The same moment and offset without the zone. Its text has no `[Europe/Paris]`, which many other systems refuse. */
export const toOffsetDateTime = (value: ZonedDateTime): PlainOffsetDateTime => ({
  dateTime: toLocalDateTime(value),
  offset: getOffset(value),
});

/** The first pass of a time that happens twice, as when the clocks go back. Any other time stays as it is. */
export const withEarlierOffsetAtOverlap = (value: ZonedDateTime): ZonedDateTime =>
  atOverlap(rulesOf(value), check(value), 0);

/**
 * The second pass of a time that happens twice, as when the clocks go back. Any other time stays as it is.
 *
 * @example
 * const first = parse('2024-10-27T02:30+02:00[Europe/Paris]');
 * toString(withLaterOffsetAtOverlap(first)); // '2024-10-27T02:30+01:00[Europe/Paris]'
 */
export const withLaterOffsetAtOverlap = (value: ZonedDateTime): ZonedDateTime =>
  atOverlap(rulesOf(value), check(value), -1);

/**
 * Keeps the date and the time on the clock and replaces the zone, so the result is usually another moment. A time that
 * the zone skips moves later by the length of the gap, and one that it repeats keeps its offset if it can.
 *
 * @example
 * const noon = parse('2024-03-30T12:00+01:00[Europe/Paris]');
 * toString(withZoneSameLocal(noon, 'Asia/Tokyo')); // '2024-03-30T12:00+09:00[Asia/Tokyo]'
 */
export const withZoneSameLocal = (value: ZonedDateTime, zone: string): ZonedDateTime =>
  ofLocal(toLocalDateTime(value), zone, value.offset);

/**
 * The same moment as the clocks of another zone show it. This is the way to convert between zones.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 * @example
 * const noon = parse('2024-03-30T12:00+01:00[Europe/Paris]');
 * toString(withZoneSameInstant(noon, 'Asia/Tokyo')); // '2024-03-30T20:00+09:00[Asia/Tokyo]'
 */
export const withZoneSameInstant = (value: ZonedDateTime, zone: string): ZonedDateTime =>
  zonedAt(zoneOf(zone), toInstant(value));

/** The same moment with its present offset as its zone, so that arithmetic no longer follows daylight saving. */
export const withFixedOffsetZone = (value: ZonedDateTime): ZonedDateTime => ({
  ...check(value),
  zone: printOffset(value.offset),
});

/**
 * The same day in another year. 29 February becomes the 28th in a year that has none. A time that the zone skips moves
 * later by the length of the gap, and one that it repeats keeps its offset if it can.
 *
 * @throws DateTimeException beyond the years ±999,999,999.
 */
export const withYear = (value: ZonedDateTime, year: number): ZonedDateTime =>
  withDateTime(value, LocalDateTime.withYear(toLocalDateTime(value), year));

/**
 * The same day in another month. A day that the new month lacks becomes its last. A time that the zone skips moves
 * later by the length of the gap, and one that it repeats keeps its offset if it can.
 *
 * @throws DateTimeException unless the month is 1 to 12.
 */
export const withMonth = (value: ZonedDateTime, month: number): ZonedDateTime =>
  withDateTime(value, LocalDateTime.withMonth(toLocalDateTime(value), month));

/**
 * Another day of the same month. A time that the zone skips moves later by the length of the gap, and one that it
 * repeats keeps its offset if it can.
 *
 * @throws DateTimeException if the month has no such day. It is never moved to the nearest.
 */
export const withDayOfMonth = (value: ZonedDateTime, dayOfMonth: number): ZonedDateTime =>
  withDateTime(value, LocalDateTime.withDayOfMonth(toLocalDateTime(value), dayOfMonth));

/**
 * Another day of the same year, counted from 1. A time that the zone skips moves later by the length of the gap, and
 * one that it repeats keeps its offset if it can.
 *
 * @throws DateTimeException if the year has no such day, as for 366 outside a leap year.
 */
export const withDayOfYear = (value: ZonedDateTime, dayOfYear: number): ZonedDateTime =>
  withDateTime(value, LocalDateTime.withDayOfYear(toLocalDateTime(value), dayOfYear));

/**
 * Sets the hour, and keeps the minutes and all else. A time that the zone skips moves later by the length of the gap,
 * and one that it repeats keeps its offset if it can.
 *
 * @throws DateTimeException unless it is 0 to 23.
 * @example
 * const noon = parse('2024-03-31T12:00+02:00[Europe/Paris]');
 * toString(withHour(noon, 2)); // '2024-03-31T03:00+02:00[Europe/Paris]'
 */
export const withHour = (value: ZonedDateTime, hour: number): ZonedDateTime =>
  withDateTime(value, LocalDateTime.withHour(toLocalDateTime(value), hour));

/**
 * Sets the minute, and keeps the seconds and all else. A time that the zone skips moves later by the length of the gap,
 * and one that it repeats keeps its offset if it can.
 *
 * @throws DateTimeException unless it is 0 to 59.
 */
export const withMinute = (value: ZonedDateTime, minute: number): ZonedDateTime =>
  withDateTime(value, LocalDateTime.withMinute(toLocalDateTime(value), minute));

/**
 * Sets the second, and keeps its fraction and all else. A time that the zone skips moves later by the length of the
 * gap, and one that it repeats keeps its offset if it can.
 *
 * @throws DateTimeException unless it is 0 to 59.
 */
export const withSecond = (value: ZonedDateTime, second: number): ZonedDateTime =>
  withDateTime(value, LocalDateTime.withSecond(toLocalDateTime(value), second));

/**
 * Sets the whole fraction of the second, in nanoseconds.
 *
 * @throws DateTimeException unless it is 0 to 999,999,999.
 */
export const withNano = (value: ZonedDateTime, nano: number): ZonedDateTime =>
  withDateTime(value, LocalDateTime.withNano(toLocalDateTime(value), nano));

/**
 * Rounds the time on the clock down to a whole unit. `DAYS` gives midnight. A time that the zone skips moves later by
 * the length of the gap, and one that it repeats keeps its offset if it can.
 *
 * @throws UnsupportedTemporalTypeException unless the unit divides a day.
 */
export const truncatedTo = (value: ZonedDateTime, unit: TemporalUnit): ZonedDateTime =>
  withDateTime(value, LocalDateTime.truncatedTo(toLocalDateTime(value), unit));

/**
 * Later by a period, which goes by the calendar, or by a duration, which is elapsed time. A day that the month lacks
 * becomes its last.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function plus(value: ZonedDateTime, amount: PlainAmount | AmountParts): ZonedDateTime;
/**
 * Later by a count of a unit. From `DAYS` up it goes by the calendar, and below that by elapsed time.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function plus(value: ZonedDateTime, amount: Long, unit: TemporalUnit): ZonedDateTime;
export function plus(
  value: ZonedDateTime,
  amount: PlainAmount | AmountParts | Long,
  unit?: TemporalUnit,
): ZonedDateTime {
  return moveZoned(rulesOf(value), check(value), amount, unit, 1);
}

/**
 * That many years later. 29 February becomes the 28th in a year that has none. A time that the zone skips moves later
 * by the length of the gap, and one that it repeats keeps its offset if it can.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusYears = (value: ZonedDateTime, years: Long): ZonedDateTime =>
  withDateTime(value, LocalDateTime.plusYears(toLocalDateTime(value), years));

/**
 * That many months later. A day that the new month lacks becomes its last. A time that the zone skips moves later by
 * the length of the gap, and one that it repeats keeps its offset if it can.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusMonths = (value: ZonedDateTime, months: Long): ZonedDateTime =>
  withDateTime(value, LocalDateTime.plusMonths(toLocalDateTime(value), months));

/**
 * That many weeks later on the calendar, on the same weekday. The time on the clock stays, so a day may be 23 or 25
 * hours. A time that the zone skips moves later by the length of the gap, and one that it repeats keeps its offset if
 * it can.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusWeeks = (value: ZonedDateTime, weeks: Long): ZonedDateTime =>
  withDateTime(value, LocalDateTime.plusWeeks(toLocalDateTime(value), weeks));

/**
 * That many days later on the calendar. The time on the clock stays, so a day may be 23 or 25 hours. A time that the
 * zone skips moves later by the length of the gap, and one that it repeats keeps its offset if it can.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 * @example
 * const noon = parse('2024-03-30T12:00+01:00[Europe/Paris]');
 * toString(plusDays(noon, 1)); // '2024-03-31T12:00+02:00[Europe/Paris]'
 */
export const plusDays = (value: ZonedDateTime, days: Long): ZonedDateTime =>
  withDateTime(value, LocalDateTime.plusDays(toLocalDateTime(value), days));

/**
 * That many hours later in elapsed time. Across a change of the zone's offset, the clock moves by more or less than
 * that.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 * @example
 * const noon = parse('2024-03-30T12:00+01:00[Europe/Paris]');
 * toString(plusHours(noon, 24)); // '2024-03-31T13:00+02:00[Europe/Paris]'
 */
export const plusHours = (value: ZonedDateTime, hours: Long): ZonedDateTime =>
  addOnTimeLine(rulesOf(value), value, hours, NANOS_PER_HOUR);

/**
 * That many minutes later in elapsed time. Across a change of the zone's offset, the clock moves by more or less than
 * that.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusMinutes = (value: ZonedDateTime, minutes: Long): ZonedDateTime =>
  addOnTimeLine(rulesOf(value), value, minutes, NANOS_PER_MINUTE);

/**
 * That many seconds later in elapsed time. Across a change of the zone's offset, the clock moves by more or less than
 * that.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusSeconds = (value: ZonedDateTime, seconds: Long): ZonedDateTime =>
  addOnTimeLine(rulesOf(value), value, seconds, NANOS_PER_SECOND);

/**
 * That many nanoseconds later in elapsed time. Across a change of the zone's offset, the clock moves by more or less
 * than that.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const plusNanos = (value: ZonedDateTime, nanos: Long): ZonedDateTime =>
  addOnTimeLine(rulesOf(value), value, nanos, 1);

/**
 * Earlier by a period, which goes by the calendar, or by a duration, which is elapsed time. A day that the month lacks
 * becomes its last.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function minus(value: ZonedDateTime, amount: PlainAmount | AmountParts): ZonedDateTime;
/**
 * Earlier by a count of a unit. From `DAYS` up it goes by the calendar, and below that by elapsed time.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export function minus(value: ZonedDateTime, amount: Long, unit: TemporalUnit): ZonedDateTime;
export function minus(
  value: ZonedDateTime,
  amount: PlainAmount | AmountParts | Long,
  unit?: TemporalUnit,
): ZonedDateTime {
  return moveZoned(rulesOf(value), check(value), amount, unit, -1);
}

/**
 * That many years earlier. 29 February becomes the 28th in a year that has none. A time that the zone skips moves later
 * by the length of the gap, and one that it repeats keeps its offset if it can.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusYears = (value: ZonedDateTime, years: Long): ZonedDateTime =>
  withDateTime(value, LocalDateTime.minusYears(toLocalDateTime(value), years));

/**
 * That many months earlier. A day that the new month lacks becomes its last. A time that the zone skips moves later by
 * the length of the gap, and one that it repeats keeps its offset if it can.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusMonths = (value: ZonedDateTime, months: Long): ZonedDateTime =>
  withDateTime(value, LocalDateTime.minusMonths(toLocalDateTime(value), months));

/**
 * That many weeks earlier on the calendar, on the same weekday. The time on the clock stays, so a day may be 23 or 25
 * hours. A time that the zone skips moves later by the length of the gap, and one that it repeats keeps its offset if
 * it can.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusWeeks = (value: ZonedDateTime, weeks: Long): ZonedDateTime =>
  withDateTime(value, LocalDateTime.minusWeeks(toLocalDateTime(value), weeks));

/**
 * That many days earlier on the calendar. The time on the clock stays, so a day may be 23 or 25 hours. A time that the
 * zone skips moves later by the length of the gap, and one that it repeats keeps its offset if it can.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusDays = (value: ZonedDateTime, days: Long): ZonedDateTime =>
  withDateTime(value, LocalDateTime.minusDays(toLocalDateTime(value), days));

/**
 * That many hours earlier in elapsed time. Across a change of the zone's offset, the clock moves by more or less than
 * that.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusHours = (value: ZonedDateTime, hours: Long): ZonedDateTime =>
  addOnTimeLine(rulesOf(value), value, hours, -NANOS_PER_HOUR);

/**
 * That many minutes earlier in elapsed time. Across a change of the zone's offset, the clock moves by more or less than
 * that.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusMinutes = (value: ZonedDateTime, minutes: Long): ZonedDateTime =>
  addOnTimeLine(rulesOf(value), value, minutes, -NANOS_PER_MINUTE);

/**
 * That many seconds earlier in elapsed time. Across a change of the zone's offset, the clock moves by more or less than
 * that.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusSeconds = (value: ZonedDateTime, seconds: Long): ZonedDateTime =>
  addOnTimeLine(rulesOf(value), value, seconds, -NANOS_PER_SECOND);

/**
 * That many nanoseconds earlier in elapsed time. Across a change of the zone's offset, the clock moves by more or less
 * than that.
 *
 * @throws DateTimeException if the result lies beyond the years ±999,999,999.
 */
export const minusNanos = (value: ZonedDateTime, nanos: Long): ZonedDateTime =>
  addOnTimeLine(rulesOf(value), value, nanos, -1);

/**
 * Complete units to `end`, negative if that is earlier. From `DAYS` up they are counted on the calendar of the start's
 * zone, and below that in elapsed time.
 *
 * @throws ArithmeticException if the result is no safe integer: use {@link untilBigInt}.
 */
export const until = (start: ZonedDateTime, end: ZonedDateTime, unit: TemporalUnit): number =>
  countUntil(start, end, ruleOf(unit, DATE_TIME));

/** As {@link until}, but exact at any size. */
export const untilBigInt = (start: ZonedDateTime, end: ZonedDateTime, unit: TemporalUnit): bigint =>
  toBigInt(zonedBetween(rulesOf(start), start, check(end), ruleOf(unit, DATE_TIME)));

const countUntil = (start: ZonedDateTime, end: ZonedDateTime, rule: UnitRule): number =>
  toNumber(zonedBetween(rulesOf(start), start, check(end), rule), 'until');

/** Complete years, negative if `end` is earlier. */
export const yearsUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, yearsRule);

/** Complete months, negative if `end` is earlier. */
export const monthsUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, monthsRule);

/** Complete weeks, negative if `end` is earlier. */
export const weeksUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, weeksRule);

/** Complete days on the calendar of the start's zone, negative if `end` is earlier. */
export const daysUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, daysRule);

/**
 * Complete hours, negative if `end` is earlier.
 *
 * @example
 * const noon = parse('2024-03-30T12:00+01:00[Europe/Paris]');
 * hoursUntil(noon, plusDays(noon, 1)); // 23
 */
export const hoursUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, hoursRule);

/** Complete minutes, negative if `end` is earlier. */
export const minutesUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, minutesRule);

/** Complete seconds, negative if `end` is earlier. */
export const secondsUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, secondsRule);

/** Complete milliseconds, negative if `end` is earlier. */
export const millisUntil = (start: ZonedDateTime, end: ZonedDateTime): number => countUntil(start, end, millisRule);

/**
 * -1, 0 or 1 by the moment, then by the local date and time, then by the zone's ID. So it is 0 only where `equals` is
 * true.
 */
export const compareTo = (value: ZonedDateTime, other: ZonedDateTime): number =>
  compareMoments(check(value), check(other)) || compareIds(value.zone, other.zone);

/** -1, 0 or 1 by the moment alone, as `sort` takes it. Unlike `compareTo`, it is 0 for one moment at two offsets. */
export const timeLineOrder = (value: ZonedDateTime, other: ZonedDateTime): number => order(check(value), check(other));

/** Whether the first is strictly earlier by the moment, whatever the offsets. `<` does not work on these records. */
export const isBefore = (value: ZonedDateTime, other: ZonedDateTime): boolean => timeLineOrder(value, other) < 0;

/** Whether the first is strictly later by the moment, whatever the offsets. `>` does not work on these records. */
export const isAfter = (value: ZonedDateTime, other: ZonedDateTime): boolean => timeLineOrder(value, other) > 0;

/** Whether both have the same moment, whatever their offsets. `equals` also compares those. */
export const isEqual = (value: ZonedDateTime, other: ZonedDateTime): boolean => timeLineOrder(value, other) === 0;

/** Whether the local date-time, the offset and the zone all match. To compare moments, use `isEqual`. */
export const equals = (value: ZonedDateTime, other: ZonedDateTime): boolean => compareTo(value, other) === 0;

/** Text that always has seconds. Throws for a year outside 0 to 9999, or an offset with seconds. */
export const toRfc3339 = (value: ZonedDateTime): string => printRfc3339(check(value));

/** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
export const hashCode = (value: ZonedDateTime): number => hashZoned(check(value), value.zone);

/**
 * ISO 8601 text such as `2007-12-03T10:15:30+01:00[Europe/Paris]`, which `parse` reads back. Seconds that are zero are
 * left out, so send `toRfc3339` to a server.
 */
export const toString = (value: ZonedDateTime): string => printZoned(check(value), value.zone);

/**
 * Text for people, with the options of `Intl.DateTimeFormat`. It shows the value's own fields, whatever the host's
 * zone. The locale is the host's unless given.
 */
export function toLocaleString(
  value: ZonedDateTime,
  locale?: Locale | Locale[],
  options?: Intl.DateTimeFormatOptions,
): string {
  const { isFixed, id } = rulesOf(value);
  return toLocaleText(
    {
      _parts: DATE_TIME,
      _date: value.dateTime.date,
      _time: value.dateTime.time,
      _offset: value.offset,
      _instant: instantOf(value),
      _regionId: isFixed ? undefined : id,
    },
    locale,
    options,
  );
}
