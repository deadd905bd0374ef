// The timestamps of RFC 3339, RFC 9557 and SQL databases, which differ from ISO text in small ways.
import type { PlainLocalDate, PlainLocalDateTime, PlainLocalTime, PlainZoneOffset } from '@t/core';
import {
  accept,
  checkRange,
  dateOf,
  digits,
  expect,
  floorMod,
  MAX_YEAR,
  position,
  reject,
  scanFraction,
  scanOffset,
  scanPair,
  scanYear,
  skip,
  timeOf,
} from '@t/core/internal';

/** PostgreSQL ends a timestamp before year 1 with this. */
const BEFORE_COMMON_ERA = ' BC';
const MAX_YEAR_DIGITS = 9;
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

/** A leap second, which can only end a day in UTC, counts as the second before it. */
export const scanClock = (text: string): [time: PlainLocalTime, offset: PlainZoneOffset | undefined] => {
  const [hour, minute] = [digits(2), scanPair(':')];
  const [second, nano] = accept(':') ? [digits(2), scanFraction()] : [0, 0];
  if (/\d/.test(text.charAt(position()))) reject('no more digits, as a time ends with its nanoseconds');
  const offset = /[Zz+-]/.test(text.charAt(position())) ? scanOffset() : undefined;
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
const KEY_TAG = /^\[(!?)([a-z_][a-z\d_-]*=[A-Za-z\d-]+)\]/;
const KNOWN_TAGS = ['u-ca=iso8601', 'u-ca=gregory'];

/** RFC 9557's tags, of which the zone is returned. One marked with `!` must not be passed over. */
export const scanTags = (text: string, takesZone: boolean): string | undefined => {
  const [zoneTag = '', isZoneCritical, zone] = ZONE_TAG.exec(text.slice(position())) ?? [];
  if (isZoneCritical && !takesZone) reject('no critical zone: use parseZonedDateTime');
  skip(zoneTag.length);
  for (let tag; (tag = KEY_TAG.exec(text.slice(position()))); skip(tag[0].length))
    if (tag[1] && !KNOWN_TAGS.includes(tag[2])) reject('no critical tag but the ISO calendar');
  return zone;
};
