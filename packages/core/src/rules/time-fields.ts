import { addUnits, epochSecondOf } from '../arithmetic/day-time.js';
import { makeInstant } from '../arithmetic/instant.js';
import { floorMod } from '../arithmetic/long.js';
import type { PlainInstant } from '../arithmetic/plain-values.js';
import {
  MAX_OFFSET_SECONDS,
  nanoOfSecond,
  NANOS_PER_DAY,
  NANOS_PER_HALF_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  placeOf,
} from '../arithmetic/time-of-day.js';
import type { Long } from '../checks/arguments.js';
import type { FieldRule } from './field-rule.js';
import { CLOCK, FRACTION, INSTANT, OFFSET } from './parts.js';

/** Counts units within a larger span. With `min` 1 it counts as a clock face does: the top value stands for zero. */
const timeRule = (label: string, unitNanos: number, spanNanos: number, min = 0): FieldRule => {
  const count = spanNanos / unitNanos;
  return {
    label,
    needs: spanNanos > NANOS_PER_SECOND ? CLOCK : FRACTION,
    part: '_time',
    min,
    max: count - 1 + min,
    get: (time) => placeOf(time, unitNanos, count) || min * count,
    // Setting the millis or micros also clears what is finer.
    with: (time, value) =>
      (unitNanos < NANOS_PER_SECOND ? time - floorMod(time, unitNanos) : time) +
      ((value === count ? 0 : value) - placeOf(time, unitNanos, count)) * unitNanos,
  };
};

export const nanoOfSecondRule: FieldRule = {
  label: 'NanoOfSecond',
  needs: FRACTION,
  part: '_time',
  min: 0,
  max: NANOS_PER_SECOND - 1,
  get: nanoOfSecond,
  with: (time, nano) => time - nanoOfSecond(time) + nano,
};
export const nanoOfDayRule: FieldRule = {
  label: 'NanoOfDay',
  needs: CLOCK,
  part: '_time',
  min: 0,
  max: NANOS_PER_DAY - 1,
  get: (time) => time,
  with: (_, time) => time,
};
export const microOfSecondRule: FieldRule = /* @__PURE__ */ timeRule(
  'MicroOfSecond',
  NANOS_PER_MICRO,
  NANOS_PER_SECOND,
);
export const microOfDayRule: FieldRule = /* @__PURE__ */ timeRule('MicroOfDay', NANOS_PER_MICRO, NANOS_PER_DAY);
export const milliOfSecondRule: FieldRule = /* @__PURE__ */ timeRule(
  'MilliOfSecond',
  NANOS_PER_MILLI,
  NANOS_PER_SECOND,
);
export const milliOfDayRule: FieldRule = /* @__PURE__ */ timeRule('MilliOfDay', NANOS_PER_MILLI, NANOS_PER_DAY);
export const secondOfMinuteRule: FieldRule = /* @__PURE__ */ timeRule(
  'SecondOfMinute',
  NANOS_PER_SECOND,
  NANOS_PER_MINUTE,
);
export const secondOfDayRule: FieldRule = /* @__PURE__ */ timeRule('SecondOfDay', NANOS_PER_SECOND, NANOS_PER_DAY);
export const minuteOfHourRule: FieldRule = /* @__PURE__ */ timeRule('MinuteOfHour', NANOS_PER_MINUTE, NANOS_PER_HOUR);
export const minuteOfDayRule: FieldRule = /* @__PURE__ */ timeRule('MinuteOfDay', NANOS_PER_MINUTE, NANOS_PER_DAY);
export const hourOfAmPmRule: FieldRule = /* @__PURE__ */ timeRule('HourOfAmPm', NANOS_PER_HOUR, NANOS_PER_HALF_DAY);
export const hourOfDayRule: FieldRule = /* @__PURE__ */ timeRule('HourOfDay', NANOS_PER_HOUR, NANOS_PER_DAY);
export const amPmOfDayRule: FieldRule = /* @__PURE__ */ timeRule('AmPmOfDay', NANOS_PER_HALF_DAY, NANOS_PER_DAY);
export const clockHourOfAmPmRule: FieldRule = /* @__PURE__ */ timeRule(
  'ClockHourOfAmPm',
  NANOS_PER_HOUR,
  NANOS_PER_HALF_DAY,
  1,
);
export const clockHourOfDayRule: FieldRule = /* @__PURE__ */ timeRule(
  'ClockHourOfDay',
  NANOS_PER_HOUR,
  NANOS_PER_DAY,
  1,
);

export const offsetSecondsRule: FieldRule = {
  label: 'OffsetSeconds',
  needs: OFFSET,
  part: '_offset',
  min: -MAX_OFFSET_SECONDS,
  max: MAX_OFFSET_SECONDS,
  get: (offset) => offset,
  with: (_, seconds) => seconds,
};

export const instantSecondsRule: FieldRule<PlainInstant, Long> = {
  label: 'InstantSeconds',
  needs: INSTANT,
  part: '_instant',
  min: -9223372036854775808n,
  max: 9223372036854775807n,
  get: epochSecondOf,
  with: (instant, seconds) => addUnits(makeInstant, 0, nanoOfSecond(instant.nanoOfDay), seconds, NANOS_PER_SECOND),
};
