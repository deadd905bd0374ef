// Tells an offset after a time from the end of a range of times.
import type { Request } from '../options.js';
import { Refusal, refuse } from '../refusal.js';
import type { ClockText } from './clock.js';

/** What may follow a time, with groups for a space, and for the hour, minute and second of an offset or a range's end. */
const MINUS = /^(?: ?[ap]\.? ?m\.?)?( ?)-(\d\d?)(?::?(\d\d)(?::(\d\d))?)?/i;
const FURTHEST_HOUR_WEST = 12;

export const RANGE: Refusal = /* @__PURE__ */ new Refusal(
  'unrecognized',
  'has a range of times or an offset: set offsets if it is an offset',
);

/** Whether some place is this far behind UTC. */
export const isRealOffset = (hours: number, minutes: number): boolean =>
  minutes % 30 === 0 && hours * 60 + minutes <= FURTHEST_HOUR_WEST * 60;

/**
 * Outside ISO 8601's own form, `-16:00` after a time may end a range. It is an offset only where it could not, being no
 * later than the start and having two digits for its hour, and where some place has that offset. After seconds or a
 * space, it need only be near enough to UTC.
 */
export function refuseRange([hour, minute = '0', second]: ClockText['parts'], after: string, request: Request): void {
  const [, space, endHour, endMinute = '0', endSecond] = MINUS.exec(after) ?? [];
  // An offset with odd seconds is a local mean time, as PostgreSQL writes for old dates.
  if (endHour === undefined || Number(endSecond ?? 0)) return;
  const end = +endHour * 60 + +endMinute;
  if (end > FURTHEST_HOUR_WEST * 60)
    refuse('unrecognized', 'has a range of times, or an offset that needs a T before the time');
  if (request.settings.offsets || space || (second !== undefined && endSecond === undefined)) return;
  request.pinned += +endMinute ? 'hm' : 'h';
  if (endHour.length < 2 || end > Number(hour) * 60 + +minute || !isRealOffset(+endHour, +endMinute)) throw RANGE;
}
