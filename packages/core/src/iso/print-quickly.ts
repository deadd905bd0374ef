// An offset date-time made in one call from its character codes, twice as fast as joining its parts.
// Only the classes spend bytes on this.
import { civilOf } from '../arithmetic/calendar.js';
import { NANOS_PER_MICRO, NANOS_PER_MILLI, NANOS_PER_SECOND } from '../arithmetic/time-of-day.js';
import { OFFSET_LENGTH } from './parse-quickly.js';

const PLUS = 43;
const DASH = 45;
const DOT = 46;
const ZERO = 48;
const COLON = 58;
const T = 84;
const Z = 90;

/** One list of codes for each length of text, used again by every call. */
const lists: number[][] = [];

/** Writes a character and two digits. */
function put(codes: number[], at: number, code: number, pair: number): void {
  const tens = (pair / 10) | 0;
  codes[at] = code;
  codes[at + 1] = ZERO + tens;
  codes[at + 2] = ZERO + pair - tens * 10;
}

// Where the text of a date-time ends, by its last part.
const AFTER_MINUTE = 16;
const AFTER_SECOND = 19;
const AFTER_MILLIS = 23;
const AFTER_MICROS = 26;
const AFTER_NANOS = 29;

function endOfTime(seconds: number, nano: number): number {
  if (nano % NANOS_PER_MICRO) return AFTER_NANOS;
  if (nano % NANOS_PER_MILLI) return AFTER_MICROS;
  if (nano) return AFTER_MILLIS;
  return seconds % 60 ? AFTER_SECOND : AFTER_MINUTE;
}

/** Writes three digits at a time, until only zeros are left. */
function putFraction(codes: number[], nano: number): void {
  codes[AFTER_SECOND] = DOT;
  for (let at = AFTER_SECOND + 1, rest = nano; rest; at += 3, rest = (rest % NANOS_PER_MILLI) * 1000) {
    const group = (rest / NANOS_PER_MILLI) | 0;
    put(codes, at, ZERO + ((group / 100) | 0), group % 100);
  }
}

function putOffset(codes: number[], at: number, offset: number): void {
  const minutes = (Math.abs(offset) / 60) | 0;
  put(codes, at, offset < 0 ? DASH : PLUS, (minutes / 60) | 0);
  put(codes, at + 3, COLON, minutes % 60);
}

/** The text of `printDateTime` and `printOffset`. Undefined for a year with a sign or an offset with seconds. */
export function printQuickly(date: number, time: number, offset: number): string | undefined {
  const { year, month, day } = civilOf(date);
  const hasOffsetSeconds = offset % 60 !== 0;
  if (year < 0 || year > 9999 || hasOffsetSeconds) return undefined;
  const seconds = (time / NANOS_PER_SECOND) | 0;
  const nano = (time - seconds * NANOS_PER_SECOND) | 0;
  const end = endOfTime(seconds, nano);
  const length = end + (offset ? OFFSET_LENGTH : 1);
  const codes = (lists[length] ??= Array(length).fill(0));
  codes[0] = ZERO + ((year / 1000) | 0);
  put(codes, 1, ZERO + (((year / 100) | 0) % 10), year % 100);
  put(codes, 4, DASH, month);
  put(codes, 7, DASH, day);
  put(codes, 10, T, (seconds / 3600) | 0);
  put(codes, 13, COLON, ((seconds / 60) | 0) % 60);
  if (end > AFTER_MINUTE) put(codes, AFTER_MINUTE, COLON, seconds % 60);
  if (nano) putFraction(codes, nano);
  if (offset) putOffset(codes, end, offset);
  else codes[end] = Z;
  return String.fromCharCode(...codes);
}
