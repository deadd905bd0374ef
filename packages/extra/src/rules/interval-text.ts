// The text of an SQL interval, which holds both a period and a duration.
import type { PlainDuration, PlainPeriod } from '@t/core';
import * as Duration from '@t/core/fns/duration';
import * as Period from '@t/core/fns/period';
import { checkString, parseWith, reject, wrongType } from '@t/core/internal';

/** The two parts of an amount such as `P1M2DT3H`. Add the period first. */
export interface PeriodAndDuration<P = PlainPeriod, D = PlainDuration> {
  readonly period: P;
  readonly duration: D;
}

/** The ISO texts of the period and the duration. */
type Halves = [period: string, duration: string];

const ISO = /^([+-]?P)(?!$)([^T]*)(T.+)?$/i;
// A space is added to the end of a text for these three, so that every part ends with one.
/** Such as `1 year 2 mons -3 days +04:05:06.7`. */
const POSTGRES =
  /^(?:([+-]?\d+) years? )?(?:([+-]?\d+) mons? )?(?:([+-]?\d+) days? )?(?:([+-]?)(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?) )?$/;
/** Such as `@ 1 year 2 mons -3 days 4 hours 5 mins 6.7 secs ago`, or `@ 0`. */
const VERBOSE =
  /^@ (?=-?\d)(?:(-?\d+) years? )?(?:(-?\d+) mons? )?(?:(-?\d+) days? )?(?:(-?\d+) hours? )?(?:(-?\d+) mins? )?(?:(-?\d+(?:\.\d+)?) secs? )?(ago )?$/;
/** Such as `1-2`, `-3 4:05:06.7` or `+1-2 -3 +4:05:06`. */
const SQL_STANDARD =
  /^(?:([+-]?)(\d+)-(\d|1[01]) )?(?:(?:([+-]?)(\d+) )?([+-]?)(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?) )?$/;

function ofIso(text: string): Halves | undefined {
  const [isMatch, start, date, time = '0D'] = ISO.exec(text) ?? [];
  return isMatch ? [start + (date || '0D'), start + time] : undefined;
}

function ofPostgres(text: string): Halves | undefined {
  const [isMatch, years = 0, months = 0, days = 0, sign = '', hours = 0, minutes = 0, seconds = 0] =
    POSTGRES.exec(`${text} `) ?? [];
  return isMatch ? [`P${years}Y${months}M${days}D`, `${sign}PT${hours}H${minutes}M${seconds}S`] : undefined;
}

function ofVerbose(text: string): Halves | undefined {
  const [isMatch, years = 0, months = 0, days = 0, hours = 0, minutes = 0, seconds = 0, ago] =
    VERBOSE.exec(`${text} `) ?? [];
  const sign = ago ? '-' : '';
  return isMatch ? [`${sign}P${years}Y${months}M${days}D`, `${sign}PT${hours}H${minutes}M${seconds}S`] : undefined;
}

function ofSqlStandard(text: string): Halves | undefined {
  const match = SQL_STANDARD.exec(`${text} `);
  if (!match) return undefined;
  const [
    ,
    monthSign = '',
    years = 0,
    months = 0,
    daySign = '',
    days = 0,
    timeSign = '',
    hours = 0,
    minutes = 0,
    seconds = 0,
  ] = match;
  // A sign at the start is for all the parts, unless another has its own.
  const leadingSign = /^-[^ ]*( \d[^ ]*)*$/.test(text) ? '-' : '';
  return [
    `P${monthSign}${years}Y${monthSign}${months}M${leadingSign || daySign}${days}D`,
    `${leadingSign || timeSign}PT${hours}H${minutes}M${seconds}S`,
  ];
}

function halvesOf(text: string): Halves | undefined {
  if (text === '0' || text === '@ 0') return ['P0D', 'PT0S'];
  const cut = text.replace(/([.,]\d{9})\d+/, '$1');
  return ofIso(cut) ?? ofPostgres(cut) ?? ofVerbose(cut) ?? ofSqlStandard(cut);
}

/**
 * Reads an interval in any of PostgreSQL's four styles: `P1Y2M3DT4H5M6S`, `1 year 2 mons 3 days 04:05:06`,
 * `@ 1 year 2 mons 3 days 4 hours 5 mins 6 secs` or `+1-2 +3 +4:05:06`. What is finer than a nanosecond is cut.
 */
export function parseInterval(text: string): PeriodAndDuration {
  const halves = halvesOf(checkString(text));
  const period = halves && Period.tryParse(halves[0]);
  const duration = halves && Duration.tryParse(halves[1]);
  if (period && duration) return { period, duration };
  return parseWith(text, () => reject('an interval within range, such as P1Y2M3DT4H or 1 year 2 mons 3 days 04:00:00'));
}

/** ISO 8601 text with a sign on each part, which PostgreSQL takes as an interval. */
export function toIntervalText(amount: PeriodAndDuration): string {
  if (!amount?.period) wrongType('a period and a duration', amount);
  const [period, duration] = [Period.toString(amount.period), Duration.toString(amount.duration)];
  if (Period.isZero(amount.period)) return duration;
  return Duration.isZero(amount.duration) ? period : period + duration.slice(1);
}
