// The timestamps of RFC 3339, RFC 9557 and SQL databases, which differ from ISO text in small ways.
import type { PlainLocalDate, PlainLocalDateTime, PlainLocalTime, PlainZoneOffset } from '@t/core';
import {
  accept,
  checkOffset,
  checkRange,
  dateOf,
  digits,
  expect,
  floorMod,
  MAX_YEAR,
  NANOS_PER_SECOND,
  position,
  reject,
  scanPair,
  scanYear,
  skip,
  timeOf,
} from '@t/core/internal';

/** PostgreSQL ends a timestamp before year 1 with this. */
const BEFORE_COMMON_ERA = ' BC';
export const MAX_YEAR_DIGITS = 9;
const NANO_DIGITS = 9;
const LEAP_SECOND = 60;
const LAST_MINUTE = 23 * 60 + 59;

export interface Stamp {
  readonly dateTime: PlainLocalDateTime;
  readonly offset: PlainZoneOffset | undefined;
}

/** PostgreSQL and HTML write a long year without a sign. */
export const scanDay = (text: string): PlainLocalDate => {
  const isBefore = text.endsWith(BEFORE_COMMON_ERA);
  const year = /^[+-]/.test(text) ? scanYear() : digits(4, MAX_YEAR_DIGITS);
  return dateOf(isBefore ? 1 - checkRange(year, 'YearOfEra', 1, MAX_YEAR) : year, scanPair('-'), scanPair('-'));
};

export const skipEra = (text: string): void => {
  if (text.slice(position()) === BEFORE_COMMON_ERA) skip(BEFORE_COMMON_ERA.length);
};

/** What is finer than a nanosecond is cut. */
function scanLongFraction(text: string): number {
  const [whole = '', fraction = ''] = /^(?:\.|,(?=\d))(\d*)/.exec(text.slice(position())) ?? [];
  skip(whole.length);
  return Number(fraction.slice(0, NANO_DIGITS).padEnd(NANO_DIGITS, '0'));
}

/** `+05`, `+0530` or `+05:30`, maybe with seconds or after a space, or else `Z` or a word for it. */
const OFFSET = /^ ?(?:([+-])(\d\d)(?:(:?)(\d\d)(?:\3(\d\d))?)?|[Zz]|UTC|GMT)/;

function scanAnyOffset(text: string): PlainZoneOffset | undefined {
  const [whole, sign, hours = 0, , minutes = 0, seconds = 0] = OFFSET.exec(text.slice(position())) ?? [];
  if (!whole) return undefined;
  skip(whole.length);
  const size = timeOf(+hours, +minutes, +seconds, 0) / NANOS_PER_SECOND;
  return checkOffset(sign === '-' ? -size : size);
}

/** A leap second, which can only end a day in UTC, counts as the second before it. */
export const scanClock = (text: string): [time: PlainLocalTime, offset: PlainZoneOffset | undefined] => {
  const [hour, minute] = [digits(2), scanPair(':')];
  const [second, nano] = accept(':') ? [digits(2), scanLongFraction(text)] : [0, 0];
  const offset = scanAnyOffset(text);
  const isLeap = second === LEAP_SECOND && floorMod(hour * 60 + minute - (offset ?? 0) / 60, 24 * 60) === LAST_MINUTE;
  return [timeOf(hour, minute, isLeap ? 59 : second, nano), offset];
};

export const scanStamp = (text: string): Stamp => {
  const date = scanDay(text);
  if (!accept(' ') && !accept('t')) expect('T');
  const [time, offset] = scanClock(text);
  skipEra(text);
  return { dateTime: { date, time }, offset };
};

const ZONE_TAG = /^\[(!?)([\w/+:.-]{1,64})\]/;
const KEY_TAG = /^\[(!?)(([a-z_][a-z\d_-]*)=[A-Za-z\d-]+)\]/;
const KNOWN_TAGS = ['u-ca=iso8601', 'u-ca=gregory'];

/** RFC 9557's tags, of which the zone is returned. One marked with `!` must not be passed over or contradicted. */
export const scanTags = (text: string, takesZone: boolean): string | undefined => {
  const [zoneTag = '', isZoneCritical, zone] = ZONE_TAG.exec(text.slice(position())) ?? [];
  if (isZoneCritical && !takesZone) reject('no critical zone: use parseZonedDateTime');
  skip(zoneTag.length);
  const calendars = new Set<string>();
  let isCalendarCritical = false;
  for (let match; (match = KEY_TAG.exec(text.slice(position()))); skip(match[0].length)) {
    const [, isCritical, tag, key] = match;
    if (isCritical && !KNOWN_TAGS.includes(tag)) reject('no critical tag but the ISO calendar');
    if (isCritical) isCalendarCritical = true;
    if (key === 'u-ca') calendars.add(tag);
    if (isCalendarCritical && calendars.size > 1) reject('no other calendar beside a critical one');
  }
  return zone;
};
