// Turns the other ways to tell a time, such as 3 PM or a count from midnight, into the fields of a 24-hour clock.
import {
  amPmOfDayRule,
  clockHourOfAmPmRule,
  clockHourOfDayRule,
  divide,
  floorMod,
  hourOfAmPmRule,
  hourOfDayRule,
  milliOfDayRule,
  milliOfSecondRule,
  minuteOfHourRule,
  nanoOfDayRule,
  nanoOfSecondRule,
  NANOS_PER_MILLI,
  NANOS_PER_SECOND,
  secondOfMinuteRule,
} from '@t/core/internal';
import type { Rule } from '../element.js';
import { conflict, LENIENT, put, SMART, STRICT, take, type Resolution, type TimeResolvers } from './state.js';
import { isClockRule, MINUTES_PER_DAY, resolveClock } from './time.js';

/** Replaces a field that counts from midnight. */
export function splitField(resolution: Resolution, rule: Rule, perSecond: number, last?: Rule): void {
  if (resolution.values.has(rule)) splitTime(resolution, take(resolution, rule), perSecond, last);
}

/** Splits a count from midnight into hour, minute and second, and puts what is left in `last`. */
export function splitTime(resolution: Resolution, count: number, perSecond: number, last?: Rule): void {
  const seconds = divide(count, perSecond);
  put(resolution, hourOfDayRule, divide(seconds, 3600));
  put(resolution, minuteOfHourRule, divide(seconds % 3600, 60));
  put(resolution, secondOfMinuteRule, seconds % 60 || 0);
  if (last) put(resolution, last, count % perSecond || 0);
}

/** Replaces an hour as a clock face counts it, where the top value stands for zero. */
function resolveClockHour(resolution: Resolution, clock: Rule, plain: Rule): void {
  const { values, style } = resolution;
  if (!values.has(clock)) return;
  const hour = take(resolution, clock, style === SMART && !values.get(clock) ? LENIENT : style);
  put(resolution, plain, hour === clock.max ? 0 : hour);
}

function resolveTimeFields(resolution: Resolution): void {
  const { values } = resolution;
  resolveClockHour(resolution, clockHourOfDayRule, hourOfDayRule);
  resolveClockHour(resolution, clockHourOfAmPmRule, hourOfAmPmRule);
  if (values.has(hourOfAmPmRule) && values.has(amPmOfDayRule))
    put(resolution, hourOfDayRule, take(resolution, amPmOfDayRule) * 12 + take(resolution, hourOfAmPmRule));
  splitField(resolution, nanoOfDayRule, NANOS_PER_SECOND, nanoOfSecondRule);
  splitField(resolution, milliOfDayRule, 1000, milliOfSecondRule);
  if (values.has(hourOfAmPmRule) && resolution.dayPeriod) {
    const hour = take(resolution, hourOfAmPmRule);
    const isAfternoon = resolution.dayPeriod(
      floorMod((floorMod(hour, 12) + 12) * 60 + Number(values.get(minuteOfHourRule) ?? 0), MINUTES_PER_DAY),
    );
    put(resolution, hourOfDayRule, hour + (isAfternoon ? 12 : 0));
  }
}

/** Millis and micros fill in the nanos, or must agree with them. */
export function mergeFraction(resolution: Resolution, rule: Rule, unit: number): void {
  const { values } = resolution;
  if (!values.has(rule)) return;
  const given = values.has(nanoOfSecondRule) ? take(resolution, nanoOfSecondRule) : undefined;
  const count = take(resolution, rule);
  const nano = given ?? count * unit;
  if (divide(nano, unit) !== count) conflict(rule.label, count, divide(nano, unit));
  values.set(nanoOfSecondRule, nano);
}

/** The middle of a day period, which may run through midnight. */
function middleOf(covers: (minute: number) => boolean): number {
  const minutes = Array.from({ length: MINUTES_PER_DAY }, (_, minute) => minute).filter(covers);
  const start = minutes.find((minute) => !covers(floorMod(minute - 1, MINUTES_PER_DAY))) ?? 0;
  // Noon takes a minute from the period around it, which still starts and ends on the hour.
  return floorMod(start - (start % 60) + Math.round(minutes.length / 60) * 30, MINUTES_PER_DAY);
}

/** A day period or AM or PM without a time stands for its middle. */
function impliedMinute(resolution: Resolution): number | undefined {
  if (resolution.dayPeriod) return middleOf(resolution.dayPeriod);
  if (resolution.values.has(amPmOfDayRule)) return (take(resolution, amPmOfDayRule) * 12 + 6) * 60;
}

function resolveTime(resolution: Resolution): void {
  const { values, style } = resolution;
  mergeFraction(resolution, milliOfSecondRule, NANOS_PER_MILLI);
  if (style !== STRICT && !values.some(isClockRule)) {
    const minutes = impliedMinute(resolution);
    if (minutes !== undefined) {
      values.set(hourOfDayRule, divide(minutes, 60));
      values.set(minuteOfHourRule, minutes % 60);
    }
  }
  resolveClock(resolution);
}

export const TIME_RESOLVERS: Required<TimeResolvers> = {
  resolveFields: resolveTimeFields,
  resolve: resolveTime,
};
