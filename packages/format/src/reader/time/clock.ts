// The time of day within a text.
import { NANOS_PER_DAY, timeOf } from '@t/core/internal';
import { LocalTime, type LocalDate } from '@t/local';
import { hourOfDay, type DayPart } from './day-part.js';
import { place, type Homes } from './placing.js';
import type { Value } from '../result.js';
import { refuse } from '../refusal.js';
import { TIME_MARK } from '../words/tokens.js';
import { hasZone, takeZone, takeZoneBefore, type ZoneText } from './zone-text.js';

export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nano: number;
  readonly zone: ZoneText;
  /** Whether it is a time only beside a date, as `14.05` and `7:5` are. */
  readonly needsDate: boolean;
}

/** A time that has been found: its hour, minute, second and fraction as written, and where it stands. */
export interface ClockText {
  readonly parts: readonly (string | undefined)[];
  readonly start: number;
  readonly end: number;
  readonly needsDate?: boolean;
}

/** Each has groups for what stands before, then hour, minute, second and fraction. SQL Server has a colon before its milliseconds. */
const WITH_COLONS = /(^T?|\d[T:_]|[^\d:+])(\d\d?):(\d\d?)(?::(\d\d?)(?:(?:[.,]|:(?=\d{3}(?!\d)))(\d+))?)?(?!:?\d)/i;
const WITH_HALF_DAY = /(^|[^\d.:/-])(\d\d?)(?:\.(\d\d)(?:\.(\d\d)(?:\.(\d+))?)?)?(?= ?[ap]\.? ?m\b(?! \d\d?\.))/i;
/** `GMT-05:00` and ` -05:00` are offsets. */
const OFFSET_SIGN = /(?:GMT|UTC?| )-$/i;

const MINUTES_OF_REAL_OFFSETS = [0, 30];
const FURTHEST_HOUR_WEST = 12;

export function clockOf(
  [hour, minute = '0', second = '0', fraction = '']: ClockText['parts'],
  zone: ZoneText,
  needsDate = false,
): Clock {
  if (/[1-9]/.test(fraction.slice(9))) refuse('invalid-date', 'is finer than a nanosecond');
  return {
    hour: Number(hour),
    minute: +minute,
    second: +second,
    nano: fraction ? +fraction.slice(0, 9).padEnd(9, '0') : 0,
    zone,
    needsDate,
  };
}

function matchOf(pattern: RegExp, text: string): ClockText | undefined {
  const match = pattern.exec(text);
  if (!match) return undefined;
  const [all, lead, ...parts] = match;
  const afterLead = match.index + lead.length;
  if (OFFSET_SIGN.test(text.slice(0, afterLead))) return undefined;
  return {
    parts,
    start: /^(\d[T:_]|T)$/i.test(lead) ? afterLead - 1 : afterLead,
    end: match.index + all.length,
    needsDate: parts[1]?.length === 1 && parts[2] === undefined,
  };
}

/** Finds a time that is one in any language: it has colons, or AM or PM. */
export function findClock(text: string): ClockText | undefined {
  // One test spares most dates the searches.
  if (!/:|\d ?[ap]\.? ?m\b/i.test(text)) return undefined;
  return matchOf(WITH_COLONS, text) ?? matchOf(WITH_HALF_DAY, text);
}

/**
 * Outside ISO 8601's own form, `-16:00` after a time may end a range. It is an offset only where it could not, being no
 * later than the start, and where some place has that offset. After seconds, only the second condition counts.
 */
export function refuseRange([hour, minute, second]: ClockText['parts'], after: string): void {
  const [, space, endHour, endMinute = '0', endSecond] = /^( ?)-(\d\d?)(?::?(\d\d)(?::(\d\d))?)?/.exec(after) ?? [];
  // An offset with odd seconds is a local mean time, as PostgreSQL writes for old dates.
  if (endHour === undefined || Number(endSecond ?? 0)) return;
  const end = +endHour * 60 + +endMinute;
  const isAsPrecise = !space && (second === undefined || endSecond !== undefined);
  const isLater = end > Number(hour) * 60 + Number(minute ?? 0);
  if (end > FURTHEST_HOUR_WEST * 60 || (isAsPrecise && (isLater || !MINUTES_OF_REAL_OFFSETS.includes(+endMinute))))
    refuse('unrecognized', 'has a range of times, or an offset that needs a T before the time');
}

/** Returns the time with its zone, and the text with a mark in their place. */
export function takeClock(text: string, { parts, start, end, needsDate }: ClockText): [Clock, rest: string] {
  const after = text.slice(end);
  if (/^-\d/.test(after) && parts[2] === undefined && !/^\d{4}-/.test(text))
    refuse('unrecognized', 'has a range of times, or an offset that needs a space before it');
  if (text[start]?.toUpperCase() !== 'T') refuseRange(parts, after);
  const [zoneAfter, tail] = takeZone(after);
  // `@` and `|` join a date and a time, and mean something else anywhere else.
  const before = text.slice(0, start).replace(/[@|] ?$/, '');
  const [zone, head] = hasZone(zoneAfter) ? [zoneAfter, before] : takeZoneBefore(before);
  if (/\d:\d\d/.test(tail)) refuse('unrecognized', 'has more than one time');
  return [clockOf(parts, zone, needsDate), head + TIME_MARK + tail.replace(/^\|/, '')];
}

/** Joins a time and a date, which may be missing. */
export function atClock(date: LocalDate | undefined, clock: Clock, homes: Homes, dayPart?: DayPart): Value {
  const { minute, second, nano, zone } = clock;
  const hour = dayPart ? hourOfDay(clock.hour, dayPart, !!date) : clock.hour;
  const isEndOfDay = date && hour === 24 && !(minute || second || nano);
  const time = isEndOfDay ? NANOS_PER_DAY : timeOf(hour, minute, second, nano);
  if (date) return place(date.atStartOfDay().plusNanos(time), zone, homes);
  return hasZone(zone) ? refuse('incomplete', 'has a time and a zone but no date') : LocalTime.ofNanoOfDay(time);
}
