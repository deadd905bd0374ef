// Makes a time from the fields of a 24-hour clock.
import {
  asTime,
  DateTimeException,
  floorMod,
  hourOfDayRule,
  minuteOfHourRule,
  nanoOfSecondRule,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  placeOf,
  printTime,
  secondOfMinuteRule,
  SECONDS_PER_DAY,
  timeOf,
} from '@t/core/internal';
import type { Rule } from '../element.js';
import { check, conflict, LENIENT, setTime, SMART, type Resolution, type TimeResolvers } from './state.js';

const CLOCK_RULES: Rule[] = [hourOfDayRule, minuteOfHourRule, secondOfMinuteRule, nanoOfSecondRule];

/** Whether a field is one of the four that the other time fields are turned into. */
export const isClockRule = (rule: Rule): boolean => CLOCK_RULES.includes(rule);
export const MINUTES_PER_DAY = 1440;
/** The JDK counts a lenient time in 64 bits of nanoseconds. */
const MAX_EXCESS_DAYS = 106_751;

/** Makes the time from an hour and whichever smaller fields follow it without a hole. */
export function resolveClock(resolution: Resolution): void {
  const { values, style, dayPeriod } = resolution;
  if (values.has(nanoOfSecondRule) && style !== LENIENT) check(nanoOfSecondRule, values.get(nanoOfSecondRule)!);

  if (!values.has(hourOfDayRule)) {
    if (style !== LENIENT) for (const [rule, value] of values.entries()) if (rule.part === '_time') check(rule, value);
    return;
  }
  const hasHole = values.has(secondOfMinuteRule) ? !values.has(minuteOfHourRule) : values.has(nanoOfSecondRule);
  if (hasHole) return;
  const [hour, minute, second, nano] = CLOCK_RULES.map((rule) => Number(values.take(rule) ?? 0));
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

export const CLOCK_RESOLVERS: TimeResolvers = { resolve: resolveClock };
