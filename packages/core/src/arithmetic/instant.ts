import { checkRange, wrongType } from '../checks.js';
import type { PlainInstant } from '../plain.js';
import { MAX_EPOCH_DAY, MIN_EPOCH_DAY } from './calendar.js';
import { checkTime } from './time-of-day.js';

/** Instants reach one year, a leap year, past the dates at each end. */
const EXTRA_DAYS = 366;

export function makeInstant(epochDay: number, nanoOfDay: number): PlainInstant {
  return {
    epochDay: checkRange(epochDay, "an Instant's EpochDay", MIN_EPOCH_DAY - EXTRA_DAYS, MAX_EPOCH_DAY + EXTRA_DAYS),
    nanoOfDay,
  };
}

export function checkInstant(instant: PlainInstant): PlainInstant {
  if (instant?.epochDay === undefined) wrongType('a plain Instant', instant);
  return makeInstant(instant.epochDay, checkTime(instant.nanoOfDay));
}
