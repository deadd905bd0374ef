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

const ISO = /^([+-]?P)(?!$)([^T]*)(T.+)?$/i;
/** Such as `1 year 2 mons -3 days +04:05:06.7`, with a space added at its end. */
const POSTGRES =
  /^(?:([+-]?\d+) years? )?(?:([+-]?\d+) mons? )?(?:([+-]?\d+) days? )?(?:([+-]?)(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?) )?$/;

/** The ISO texts of the period and the duration. */
function isoHalves(text: string): [period: string, duration: string] | undefined {
  const iso = ISO.exec(text);
  if (iso) return [iso[1] + (iso[2] || '0D'), iso[1] + (iso[3] ?? '0D')];
  const match = POSTGRES.exec(`${text} `);
  if (!match) return undefined;
  const [, years = 0, months = 0, days = 0, sign = '', hours = 0, minutes = 0, seconds = 0] = match;
  return [`P${years}Y${months}M${days}D`, `${sign}PT${hours}H${minutes}M${seconds}S`];
}

/** Reads ISO 8601 text, or PostgreSQL's in its default style: `P1Y2M3DT4H5M6S`, `1 year 2 mons 3 days 04:05:06`. */
export function parseInterval(text: string): PeriodAndDuration {
  const halves = isoHalves(checkString(text));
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
