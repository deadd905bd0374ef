// The commonest ISO texts read at fixed places, three times as fast as the scanner. Only the classes spend bytes on this.
// Anything else gives undefined and is left to the scanner, which also words every error.
import { dateExists, type DateMaker } from '../arithmetic/calendar.js';
import { MAX_OFFSET_SECONDS, NANOS_PER_HOUR, NANOS_PER_MINUTE, NANOS_PER_SECOND } from '../arithmetic/time-of-day.js';
import type { PlainLocalTime, PlainZoneOffset } from '../arithmetic/plain-values.js';

/** Stands for a wrong character, and puts any field that it is part of out of range. */
const TOO_LARGE = 1e4;

/** The length of `2007-12-03`. */
export const DATE_LENGTH = 10;

/** The length of `+01:00`. */
export const OFFSET_LENGTH = 6;

const MAX_DURATION_LENGTH = 32;

/** Over 9 for any other character, as the codes of the digits are 48 to 57. */
const digitAt = (text: string, at: number): number => text.charCodeAt(at) ^ 48;

export function pairAt(text: string, at: number): number {
  const tens = digitAt(text, at);
  const ones = digitAt(text, at + 1);
  return tens < 10 && ones < 10 ? tens * 10 + ones : TOO_LARGE;
}

/** The date at the start of a text, with a year of four digits. */
export function quickDate<T>(text: string, make: DateMaker<T>): T | undefined {
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  if (text[4] === '-' && text[7] === '-' && year <= 9999 && dateExists(year, month, day)) return make(year, month, day);
}

/** The time from `start` to `end`, where the text ends or its offset starts. */
export function quickTime(text: string, start: number, end: number): PlainLocalTime | undefined {
  const hour = pairAt(text, start);
  const minute = text[start + 2] === ':' ? pairAt(text, start + 3) : TOO_LARGE;
  const second = end === start + 5 ? 0 : text[start + 5] === ':' ? pairAt(text, start + 6) : TOO_LARGE;
  let nano = 0;
  if (end > start + 8) {
    for (let at = start + 9; at < start + 18; at++) {
      const digit = at < end ? digitAt(text, at) : 0;
      if (digit > 9) return;
      nano = nano * 10 + digit;
    }
    if (text[start + 8] !== '.' || end > start + 18) return;
  }
  if (hour < 24 && minute < 60 && second < 60)
    return ((hour * 3600 + minute * 60 + second) * NANOS_PER_SECOND + nano) as PlainLocalTime;
}

/** The time that follows a date and a `T`. */
export const quickTimeAfterDate = (text: string, end: number): PlainLocalTime | undefined =>
  text[DATE_LENGTH] === 'T' ? quickTime(text, DATE_LENGTH + 1, end) : undefined;

/** An offset such as `+01:00`. */
export function quickOffset(text: string, start: number): PlainZoneOffset | undefined {
  const minute = pairAt(text, start + 4);
  const seconds = pairAt(text, start + 1) * 3600 + minute * 60;
  if (text[start + 3] === ':' && minute < 60 && seconds <= MAX_OFFSET_SECONDS)
    return (text[start] === '+' ? seconds : text[start] === '-' ? 0 - seconds : undefined) as PlainZoneOffset;
}

/** The nanoseconds of hours, minutes and seconds without a sign, such as `PT1H0.5S`, where a number holds them exactly. */
export function quickDuration(text: string): number | undefined {
  // NaN stands for a count without digits, and for a sum that a misplaced character has spoilt.
  let nanos = 0;
  let count = NaN;
  /** What the last digit of a fraction counts. */
  let place = 0;
  let lastUnit = Infinity;
  if (text[0] !== 'P' || text[1] !== 'T' || text.length > MAX_DURATION_LENGTH) return;
  for (let at = 2; at < text.length; at++) {
    const digit = digitAt(text, at);
    if (digit < 10) {
      count = (count || 0) * 10 + digit;
      place /= 10;
    } else if (text[at] === '.' && !place && count >= 0) place = NANOS_PER_SECOND;
    else {
      const unit =
        text[at] === 'S'
          ? NANOS_PER_SECOND
          : place
            ? NaN
            : text[at] === 'M'
              ? NANOS_PER_MINUTE
              : text[at] === 'H'
                ? NANOS_PER_HOUR
                : NaN;
      nanos += unit < lastUnit ? count * (place || unit) : NaN;
      if (at === text.length - 1 && Number.isSafeInteger(nanos) && Number.isInteger(place)) return nanos;
      lastUnit = unit;
      count = NaN;
    }
  }
}
