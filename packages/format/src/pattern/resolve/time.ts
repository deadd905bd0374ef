import {
  amPmOfDayRule,
  asTime,
  clockHourOfAmPmRule,
  clockHourOfDayRule,
  DateTimeException,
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
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  placeOf,
  printTime,
  secondOfMinuteRule,
  SECONDS_PER_DAY,
  timeOf,
} from '@t/core/internal';
import type { Rule } from '../element.js';
import { check, conflict, LENIENT, put, setTime, SMART, STRICT, take, type Resolution } from './state.js';

const CLOCK_RULES: Rule[] = [hourOfDayRule, minuteOfHourRule, secondOfMinuteRule, nanoOfSecondRule];

/** Whether a field is one of the four that the other time fields are turned into. */
export const isClockRule = (rule: Rule): boolean => CLOCK_RULES.includes(rule);
const MINUTES_PER_DAY = 1440;
/** The JDK counts a lenient time in 64 bits of nanoseconds. */
const MAX_EXCESS_DAYS = 106_751;

/** Replaces a field that counts from midnight. */
export function splitField(resolution: Resolution, rule: Rule, perSecond: number, last?: Rule): void {
  if (resolution.values.has(rule)) splitTime(resolution, take(resolution, rule), perSecond, last);
}

/** Splits a count from midnight into hour, minute and second, and puts what is left in `last`. */
export function splitTime(resolution: Resolution, count: number, perSecond: number, last?: Rule): void {
  const seconds = divide(count, perSecond);
  put(resolution, hourOfDayRule, divide(seconds, 3600));
  put(resolution, minuteOfHourRule, divide(seconds % 3600, 60));
  if (perSecond >= 1) put(resolution, secondOfMinuteRule, seconds % 60 || 0);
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

/** Makes the time from an hour and whichever smaller fields follow it without a hole. */
function resolveTime(resolution: Resolution): void {
  const { values, style, dayPeriod } = resolution;
  mergeFraction(resolution, milliOfSecondRule, NANOS_PER_MILLI);
  if (values.has(nanoOfSecondRule) && style !== LENIENT) check(nanoOfSecondRule, values.get(nanoOfSecondRule)!);
  if (style !== STRICT && !values.some(isClockRule)) {
    const minutes = impliedMinute(resolution);
    if (minutes !== undefined) {
      values.set(hourOfDayRule, divide(minutes, 60));
      values.set(minuteOfHourRule, minutes % 60);
    }
  }

  if (!values.has(hourOfDayRule)) {
    if (style !== LENIENT) for (const [rule, value] of values.entries()) if (rule.part === '_time') check(rule, value);
    return;
  }
  const hasHole = values.has(secondOfMinuteRule) ? !values.has(minuteOfHourRule) : values.has(nanoOfSecondRule);
  if (hasHole) return;
  const hour = Number(values.take(hourOfDayRule));
  const minute = Number(values.take(minuteOfHourRule) ?? 0);
  const second = Number(values.take(secondOfMinuteRule) ?? 0);
  const nano = Number(values.take(nanoOfSecondRule) ?? 0);
  const seconds = hour * 3600 + minute * 60 + second + Math.floor(nano / NANOS_PER_SECOND);
  const isEndOfDay = style === SMART && hour === 24 && !(minute || second || nano);
  // This checks each part's range.
  if (style !== LENIENT && !isEndOfDay) timeOf(hour, minute, second, nano);
  const time = asTime(floorMod(seconds, SECONDS_PER_DAY) * NANOS_PER_SECOND + floorMod(nano, NANOS_PER_SECOND));
  resolution.excessDays = Math.floor(seconds / SECONDS_PER_DAY);
  if (Math.abs(resolution.excessDays) > MAX_EXCESS_DAYS)
    throw new DateTimeException(`A time cannot run ${resolution.excessDays} days over`);
  if (dayPeriod && style !== LENIENT && !dayPeriod(placeOf(time, NANOS_PER_MINUTE, MINUTES_PER_DAY)))
    conflict('the time', printTime(time), 'in another period of the day');
  setTime(resolution, time);
}

export const TIME_RESOLVERS: NonNullable<Resolution['times']> = {
  resolveFields: resolveTimeFields,
  resolve: resolveTime,
};
