// The time of day within a text.
import type { PlainLocalDate } from '@t/core';
import { addDays, KEY, timeOf } from '@t/core/internal';
import { LocalDateTime, LocalTime } from '@t/local';
import { hourOfDay, type DayPart } from './day-part.js';
import { place, type Homes } from './placing.js';
import type { Request } from '../options.js';
import type { Value } from '../result.js';
import { refuse } from '../refusal.js';
import { RANGE, refuseRange } from './ranges.js';
import { TIME_MARK } from '../words/tokens.js';
import { hasZone, takeZone, takeZoneBefore, type ZoneText } from './zone-text.js';

export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nano: number;
  readonly zone: ZoneText;
}

/** A time that has been found: its hour, minute, second and fraction as written, and where it stands. */
export interface ClockText {
  readonly parts: readonly (string | undefined)[];
  readonly start: number;
  readonly end: number;
  /** Whether it is a time only beside a date, as `14.05` and `7:5` are. */
  readonly needsDate?: boolean;
}

/** Each has groups for what stands before, then hour, minute, second and fraction. SQL Server has a colon before its milliseconds. */
const WITH_COLONS = /(^T?|\d[T:_]|[^\d:+])(\d\d?):(\d\d?)(?::(\d\d?)(?:(?:[.,]|:(?=\d{3}(?!\d)))(\d+))?)?(?!:?\d)/i;
const WITH_HALF_DAY = /(^|[^\d.:/-])(\d\d?)(?:\.(\d\d)(?:\.(\d\d)(?:\.(\d+))?)?)?(?= ?[ap]\.? ?m\b(?! \d\d?\.))/i;
/** `GMT-05:00` and ` -05:00` are offsets. */
const OFFSET_SIGN = /(?:GMT|UTC?| )-$/i;

export const FRACTION_DIGITS = 9;

export function clockOf([hour, minute = '0', second = '0', fraction = '']: ClockText['parts'], zone: ZoneText): Clock {
  if (/[1-9]/.test(fraction.slice(FRACTION_DIGITS))) refuse('invalid-date', 'is finer than a nanosecond');
  return {
    hour: Number(hour),
    minute: +minute,
    second: +second,
    nano: fraction ? +fraction.slice(0, FRACTION_DIGITS).padEnd(FRACTION_DIGITS, '0') : 0,
    zone,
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

/** Returns the time with its zone, and the text with a mark in their place. */
export function takeClock(text: string, { parts, start, end }: ClockText, request: Request): [Clock, rest: string] {
  const after = text.slice(end);
  if (text[start]?.toUpperCase() !== 'T') refuseRange(parts, after, request);
  if (/^-\d/.test(after) && parts[2] === undefined && !/^\d{4}-/.test(text) && !request.settings.offsets) throw RANGE;
  const [zoneAfter, tail] = takeZone(after);
  // `@` and `|` join a date and a time, and mean something else anywhere else.
  const before = text.slice(0, start).replace(/[@|] ?$/, '');
  const [zone, head] = hasZone(zoneAfter) ? [zoneAfter, before] : takeZoneBefore(before);
  if (/\d:\d\d/.test(tail)) refuse('unrecognized', 'has more than one time');
  return [clockOf(parts, zone), head + TIME_MARK + tail.replace(/^\|/, '')];
}

/** Joins a time and a date, which may be missing. */
export function atClock(date: PlainLocalDate | undefined, clock: Clock, homes: Homes, dayPart?: DayPart): Value {
  const { minute, second, nano, zone } = clock;
  const hasDate = date !== undefined;
  const hour = dayPart ? hourOfDay(clock.hour, dayPart, hasDate) : clock.hour;
  const isEndOfDay = hasDate && hour === 24 && !(minute || second || nano);
  const time = timeOf(isEndOfDay ? 0 : hour, minute, second, nano);
  if (hasDate) return place(new LocalDateTime(KEY, isEndOfDay ? addDays(date, 1) : date, time), zone, homes);
  return hasZone(zone) ? refuse('incomplete', 'has a time and a zone but no date') : LocalTime.ofNanoOfDay(time);
}
