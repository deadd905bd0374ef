// Dates that are one number: a year, a count since the epoch, or a spreadsheet's serial.
import { Instant } from '@t/core';
import { dateExists, MILLIS_PER_DAY } from '@t/core/internal';
import { LocalDate, LocalDateTime, Year } from '@t/local';
import { ZoneOffset } from '@t/offset';
import type { Numbers } from '../options.js';
import type { Value } from '../result.js';
import { refuse } from '../refusal.js';

const BARE_NUMBER = /^([+-]?)(\d+)(?:\.(\d+))?$/;
/** Seconds as GNU `date` marks them. */
const MARKED_SECONDS = /^@(-?)(\d+)(?:\.(\d+))?$/;
/** Milliseconds as .NET writes them in JSON, with the offset of the place if it has one. */
const DOT_NET = /^\\?\/Date\((-?)(\d+)([+-]\d{4})?\)\\?\/$/;
const MONTH_OF_YEAR = /^(\d\d?\.\d{4}|\d{4}\.(0\d|1[0-2]))$/;

/** Digits of a nanosecond count that lie below each unit. */
const DECIMALS = { seconds: 9, millis: 6, micros: 3, nanos: 0 };
const UNIT_BY_DIGITS: Partial<Record<number, Numbers>> = {
  9: 'seconds',
  10: 'seconds',
  12: 'millis',
  13: 'millis',
  16: 'micros',
  19: 'nanos',
};
/** The serial of 1970-01-01 in the 1900 date system, which counts a 29 February 1900 that never was, as serial 60. */
const EXCEL_EPOCH = 25_569;
const EXCEL_FALSE_DAY = 60;
const EXCEL_LAST_DAY = 2_958_465;

function fromExcel(sign: string, whole: string, fraction: string | undefined): LocalDate | LocalDateTime {
  const serial = Number(sign + whole);
  if (serial < 1 || serial > EXCEL_LAST_DAY || serial === EXCEL_FALSE_DAY)
    refuse('invalid-date', 'is no day of the 1900 date system of spreadsheets');
  const date = LocalDate.ofEpochDay(serial - EXCEL_EPOCH + (serial < EXCEL_FALSE_DAY ? 1 : 0));
  // Spreadsheets keep milliseconds, and the digits beyond them are floating-point noise.
  return fraction === undefined
    ? date
    : date.atStartOfDay().plusNanos(Math.round(Number(`0.${fraction}`) * MILLIS_PER_DAY) * 1e6);
}

function fromEpoch(sign: string, whole: string, fraction: string, decimals: number): Instant {
  if (/[1-9]/.test(fraction.slice(decimals))) refuse('invalid-date', 'is finer than a nanosecond');
  const nanos = (whole + fraction.slice(0, decimals).padEnd(decimals, '0')).padStart(10, '0');
  const seconds = nanos.slice(0, -9).replace(/^0+(?=\d)/, '');
  if (seconds.length > 17) refuse('invalid-date', 'is beyond the range of an Instant');
  return Instant.ofEpochSecond(
    seconds.length > 15 ? BigInt(sign + seconds) : Number(sign + seconds),
    Number(sign + nanos.slice(-9)),
  );
}

function isCompactMinute(digits: string): boolean {
  const [year, month, day, hour, minute] = /(.{4})(..)(..)(..)(..)/.exec(digits)!.slice(1).map(Number);
  return dateExists(year, month, day) && hour < 24 && minute < 60;
}

/** Undefined for the lengths that are compact ISO text. */
function readBareNumber([, sign, whole, fraction]: string[], numbers: Numbers | undefined): Value | undefined {
  const isPlain = !sign && fraction === undefined;
  if (!numbers && isPlain && whole.length === 4) return Year.of(Number(whole));
  if (!numbers && !sign && whole.length === 14) return undefined;
  if (!numbers && isPlain && whole.length === 12 && isCompactMinute(whole))
    refuse(
      'ambiguous-number',
      "is milliseconds or a date and time without seconds: set numbers to 'millis', or set order",
    );
  if (!numbers && isPlain && whole.length === 6)
    refuse('ambiguous-number', 'is six digits that may be a date or a count: set order, or set numbers');
  const unit =
    numbers ??
    UNIT_BY_DIGITS[whole.length] ??
    refuse(
      'ambiguous-number',
      "is a number whose length does not tell what it counts: set numbers to 'seconds', 'millis', 'micros', 'nanos' or 'excel'",
    );
  return unit === 'excel' ? fromExcel(sign, whole, fraction) : fromEpoch(sign, whole, fraction ?? '', DECIMALS[unit]);
}

/** Undefined for any other form. */
export function readCount(text: string, numbers: Numbers | undefined): Value | undefined {
  const bare = BARE_NUMBER.exec(text);
  // `03.2020` is a month of a year, unless the caller says that numbers are counts.
  if (bare) return numbers || !MONTH_OF_YEAR.test(text) ? readBareNumber(bare, numbers) : undefined;
  const marked = MARKED_SECONDS.exec(text);
  if (marked) return readBareNumber(marked, 'seconds');
  const [, sign, millis, offset] = DOT_NET.exec(text) ?? [];
  if (!millis) return undefined;
  const instant = fromEpoch(sign, millis, '', DECIMALS.millis);
  return offset ? instant.atOffset(ZoneOffset.of(offset)) : instant;
}
