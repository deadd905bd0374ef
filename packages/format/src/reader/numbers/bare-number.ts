// Dates that are one number: a count since the epoch or a spreadsheet's serial.
import { Instant } from '@t/core';
import { dateExists, MILLIS_PER_DAY } from '@t/core/internal';
import { LocalDate, type LocalDateTime } from '@t/local';
import { ZoneOffset } from '@t/offset';
import type { Numbers, Request } from '../options.js';
import { COUNT, FRACTION, rolesOfParts } from '../plan.js';
import type { Reading } from '../result.js';
import { FRACTION_DIGITS } from '../time/clock.js';
import { refuse } from '../refusal.js';

const BARE_NUMBER = /^([+-]?)(\d+)(?:\.(\d+))?$/;
/** A decimal comma, unless it could set thousands apart. */
const WITH_COMMA = /^(?!\d{1,3},\d{3}$)(\d+),(?=\d+$)/;
/** A serial of our centuries with a decimal comma, whose refusal should name `numbers`. */
const SERIAL_WITH_COMMA = /^\d{5},\d+$/;
/** Seconds as GNU `date` marks them. */
const MARKED_SECONDS = /^@(-?)(\d+)(?:\.(\d+))?$/;
/** Milliseconds as .NET writes them in JSON, with the offset of the place if it has one. */
const DOT_NET = /^\\?\/Date\((-?)(\d+)([+-]\d{4})?\)\\?\/$/;
const MONTH_OF_YEAR = /^(\d\d?\.\d{4}|\d{4}\.(0\d|1[0-2]))$/;
const TWO_PARTS = /^\d\d?\.\d\d$/;

/** Digits of a nanosecond count that lie below each unit. */
const DECIMALS = { seconds: 9, millis: 6, micros: 3, nanos: 0 };
export const UNIT_BY_DIGITS: Partial<Record<number, Numbers>> = {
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

/** A number holds this many digits exactly. */
const EXACT_DIGITS = 15;

function fromExcel(serial: number, dayFraction: number | undefined): LocalDate | LocalDateTime {
  if (serial < 1 || serial > EXCEL_LAST_DAY || serial === EXCEL_FALSE_DAY)
    refuse('invalid-date', 'is no day of the 1900 date system of spreadsheets');
  const date = LocalDate.ofEpochDay(serial - EXCEL_EPOCH + (serial < EXCEL_FALSE_DAY ? 1 : 0));
  // Spreadsheets keep milliseconds, and the digits beyond them are floating-point noise.
  return dayFraction === undefined
    ? date
    : date.atStartOfDay().plusNanos(Math.round(dayFraction * MILLIS_PER_DAY) * 1e6);
}

function readExcel(sign: string, whole: string, fraction = ''): Reading {
  const value = fromExcel(Number(sign + whole), fraction ? Number(`0.${fraction}`) : undefined);
  if (fraction.length > EXACT_DIGITS) return { value };
  const roles = rolesOfParts([whole, fraction], 'cf');
  return {
    value,
    plan: {
      roles,
      make: ({ [COUNT]: serial, [FRACTION]: part }) => fromExcel(serial!, part && part / 10 ** fraction.length),
    },
  };
}

function readEpoch(sign: string, whole: string, fraction: string, decimals: number): Reading & { value: Instant } {
  if (/[1-9]/.test(fraction.slice(decimals))) refuse('invalid-date', 'is finer than a nanosecond');
  const nanos = (whole + fraction.slice(0, decimals).padEnd(decimals, '0')).padStart(10, '0');
  const seconds = nanos.slice(0, -FRACTION_DIGITS);
  if (seconds.replace(/^0+/, '').length > 17) refuse('invalid-date', 'is beyond the range of an Instant');
  const isExact = seconds.length <= EXACT_DIGITS;
  const value = Instant.ofEpochSecond(
    (isExact ? Number : BigInt)(sign + seconds),
    Number(sign + nanos.slice(-FRACTION_DIGITS)),
  );
  const belowSecond = (whole + fraction).slice(seconds.length);
  if (sign === '-' || !isExact || whole.length + decimals <= FRACTION_DIGITS || belowSecond.length > FRACTION_DIGITS)
    return { value };
  const scale = 10 ** (FRACTION_DIGITS - belowSecond.length);
  const roles = rolesOfParts([seconds, belowSecond], 'cf');
  return {
    value,
    plan: { roles, make: ({ [COUNT]: count, [FRACTION]: part = 0 }) => Instant.ofEpochSecond(count!, part * scale) },
  };
}

function isCompactMinute(digits: string): boolean {
  const [year, month, day, hour, minute] = /(.{4})(..)(..)(..)(..)/.exec(digits)!.slice(1).map(Number);
  return dateExists(year, month, day) && hour < 24 && minute < 60;
}

/** Undefined for the lengths of a year and of compact ISO text. */
function readBareNumber([, sign, whole, fraction]: string[], numbers: Numbers | undefined): Reading | undefined {
  const isPlain = !sign && fraction === undefined;
  if (!numbers && ((isPlain && whole.length === 4) || (!sign && whole.length === 14))) return undefined;
  if (!numbers && isPlain && whole.length === 12 && isCompactMinute(whole))
    refuse(
      'ambiguous-number',
      "is milliseconds or a date and time without seconds: set numbers to 'millis', or set order",
    );
  if (!numbers && isPlain && whole.length === 6)
    refuse('ambiguous-number', 'is six digits that may be a date or a count: set order, set monthYear or set numbers');
  const unit =
    numbers ??
    UNIT_BY_DIGITS[whole.length] ??
    refuse(
      'ambiguous-number',
      "is a number whose length does not tell what it counts: set numbers to 'seconds', 'millis', 'micros', 'nanos' or 'excel'",
    );
  return unit === 'excel' ? readExcel(sign, whole, fraction) : readEpoch(sign, whole, fraction ?? '', DECIMALS[unit]);
}

/** Undefined for any other form. */
export function readCount(text: string, request: Request): Reading | undefined {
  const { numbers, year, monthYear, isOrderGiven, rivalOrders } = request.settings;
  // `03.2020` is a month of a year, unless the caller says that numbers are counts.
  if (!numbers && (MONTH_OF_YEAR.test(text) || (TWO_PARTS.test(text) && (year ?? monthYear) !== undefined)))
    return undefined;
  // Other digits in these places may be a date and a time.
  if (!numbers && /^(\d{12}|\d{10})$/.test(text) && (text.length > 10 || isOrderGiven || rivalOrders))
    request.pinned += 'cf';
  const bare = BARE_NUMBER.exec(numbers || SERIAL_WITH_COMMA.test(text) ? text.replace(WITH_COMMA, '$1.') : text);
  if (bare) return readBareNumber(bare, numbers);
  const marked = MARKED_SECONDS.exec(text);
  if (marked) return readBareNumber(marked, 'seconds');
  const [, sign, millis, offset] = DOT_NET.exec(text) ?? [];
  if (!millis) return undefined;
  const reading = readEpoch(sign, millis, '', DECIMALS.millis);
  return offset ? { value: reading.value.atOffset(ZoneOffset.of(offset)) } : reading;
}
