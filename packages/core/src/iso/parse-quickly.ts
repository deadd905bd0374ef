// The commonest ISO texts read at fixed places, three times as fast as the scanner. Only the classes spend bytes on this.
// Anything else gives undefined and is left to the scanner, which also words every error.
import { dateExists, type DateMaker } from '../arithmetic/calendar.js';
import type { PlainLocalTime, PlainZoneOffset } from '../arithmetic/plain-values.js';
import { asOffset, asTime, MAX_OFFSET_SECONDS, NANOS_PER_SECOND } from '../arithmetic/time-of-day.js';
import { digitAt } from './cursor.js';

/** Stands for a wrong character, and puts any field that it is part of out of range. */
const TOO_LARGE = 1e4;

/** The length of `2007-12-03`. */
export const DATE_LENGTH = 10;

/** The length of `+01:00`. */
export const OFFSET_LENGTH = 6;

const FRACTION_DIGITS = 9;

export const pairAt = (text: string, at: number): number => {
  const tens = digitAt(text, at);
  const ones = digitAt(text, at + 1);
  return tens < 10 && ones < 10 ? tens * 10 + ones : TOO_LARGE;
};

/** The date at the start of a text, with a year of four digits. */
export const quickDate = <T>(text: string, make: DateMaker<T>): T | undefined => {
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  const isDate = text[4] === '-' && text[7] === '-' && year <= 9999 && dateExists(year, month, day);
  return isDate ? make(year, month, day) : undefined;
};

/** The nanoseconds of up to nine digits. */
const fractionAt = (text: string, start: number, end: number): number | undefined => {
  if (end - start > FRACTION_DIGITS) return undefined;
  let nano = 0;
  for (let at = start; at < start + FRACTION_DIGITS; at++) {
    const digit = at < end ? digitAt(text, at) : 0;
    if (digit > 9) return undefined;
    nano = nano * 10 + digit;
  }
  return nano;
};

const pairAfterColon = (text: string, at: number): number => (text[at] === ':' ? pairAt(text, at + 1) : TOO_LARGE);

/** The time from `start` to `end`, where the text ends or its offset starts. */
export const quickTime = (text: string, start: number, end: number): PlainLocalTime | undefined => {
  const afterMinute = start + 5;
  const afterSecond = start + 8;
  const hour = pairAt(text, start);
  const minute = pairAfterColon(text, start + 2);
  const second = end === afterMinute ? 0 : pairAfterColon(text, afterMinute);
  const hasFraction = end > afterSecond;
  if (hour > 23 || minute > 59 || second > 59 || (hasFraction && text[afterSecond] !== '.')) return undefined;
  const nano = hasFraction ? fractionAt(text, afterSecond + 1, end) : 0;
  return nano === undefined ? undefined : asTime((hour * 3600 + minute * 60 + second) * NANOS_PER_SECOND + nano);
};

/** The time that follows a date and a `T`. */
export const quickTimeAfterDate = (text: string, end: number): PlainLocalTime | undefined =>
  text[DATE_LENGTH] === 'T' ? quickTime(text, DATE_LENGTH + 1, end) : undefined;

/** An offset such as `+01:00`. */
export const quickOffset = (text: string, start: number): PlainZoneOffset | undefined => {
  const sign = text[start];
  const minute = pairAfterColon(text, start + 3);
  const seconds = pairAt(text, start + 1) * 3600 + minute * 60;
  if ((sign !== '+' && sign !== '-') || minute > 59 || seconds > MAX_OFFSET_SECONDS) return undefined;
  return asOffset(sign === '+' ? seconds : 0 - seconds);
};
