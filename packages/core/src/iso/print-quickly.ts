// Date-times made in one call from their character codes, four times as fast as joining their parts.
// Only the classes spend bytes on this.
import { civilOf } from '../arithmetic/calendar.js';
import { NANOS_PER_MICRO, NANOS_PER_MILLI, NANOS_PER_SECOND } from '../arithmetic/time-of-day.js';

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

/** The text of `printDateTime` and `printOffset`. Undefined for a year with a sign or an offset with seconds. */
export function printQuickly(date: number, time: number, offset?: number): string | undefined {
  const { year, month, day } = civilOf(date);
  if (year < 0 || year > 9999 || offset! % 60) return;
  const seconds = (time / NANOS_PER_SECOND) | 0;
  let nano = (time - seconds * NANOS_PER_SECOND) | 0;
  const end = nano % NANOS_PER_MICRO ? 29 : nano % NANOS_PER_MILLI ? 26 : nano ? 23 : seconds % 60 ? 19 : 16;
  const length = end + (offset ? 6 : offset === 0 ? 1 : 0);
  const codes = (lists[length] ??= Array(length).fill(0));
  codes[0] = ZERO + ((year / 1000) | 0);
  put(codes, 1, ZERO + (((year / 100) | 0) % 10), year % 100);
  put(codes, 4, DASH, month);
  put(codes, 7, DASH, day);
  put(codes, 10, T, (seconds / 3600) | 0);
  put(codes, 13, COLON, ((seconds / 60) | 0) % 60);
  if (end > 16) put(codes, 16, COLON, seconds % 60);
  if (nano) codes[19] = DOT;
  for (let at = 20; nano; at += 3, nano = (nano % NANOS_PER_MILLI) * 1000)
    put(codes, at, ZERO + ((nano / 1e8) | 0), ((nano / NANOS_PER_MILLI) | 0) % 100);
  if (offset) {
    const minutes = (Math.abs(offset) / 60) | 0;
    put(codes, end, offset < 0 ? DASH : PLUS, (minutes / 60) | 0);
    put(codes, end + 3, COLON, minutes % 60);
  } else if (offset === 0) codes[end] = Z;
  return String.fromCharCode(...codes);
}
