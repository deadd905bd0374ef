import { checkRange, wrongType } from '../checks/arguments.js';
import type { PlainInstant, PlainLocalTime } from './plain-values.js';
import { asTime, checkTime, NANOS_PER_DAY, timeOf } from './time-of-day.js';

/** Instants reach one year, a leap year, past the dates at each end. */
export const MIN_INSTANT_DAY = -365_243_219_528;
export const MAX_INSTANT_DAY = 365_241_780_837;

export const makeInstant = (epochDay: number, nanoOfDay: number): PlainInstant => ({
  epochDay: checkRange(epochDay, 'EpochDay', MIN_INSTANT_DAY, MAX_INSTANT_DAY),
  nanoOfDay,
});

export const checkInstant = (instant: PlainInstant): PlainInstant =>
  instant?.epochDay === undefined
    ? wrongType('a plain Instant', instant)
    : makeInstant(instant.epochDay, checkTime(instant.nanoOfDay));

/** In the text of an instant, `24:00:00` is the next midnight and a leap second counts as `23:59:59`, as in the JDK. */
export const instantTimeOf = (hour: number, minute: number, second: number, nano: number): PlainLocalTime => {
  if (hour === 24 && minute + second + nano === 0) return asTime(NANOS_PER_DAY);
  return timeOf(hour, minute, hour === 23 && minute === 59 && second === 60 ? 59 : second, nano);
};
