// The time of day within a text.
import { NANOS_PER_DAY, timeOf } from '@t/core/internal';
import { LocalTime, type LocalDate } from '@t/local';
import type { Value } from './reading.js';
import { refuse } from './refusal.js';
import { place, takeZone, type Placing } from './zone.js';

export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly nano: number;
  readonly placing: Placing;
}

/** Stands where the time was. `plainText` leaves no such character in a text. */
export const TIME_MARK = '\u200b';

const FRACTION = '(?:[.,](\\d+))?';
/** Each has groups for hour, minute, second and fraction. */
const TIMES = [
  RegExp(`(?:(?<=\\d)[T:_]|^T|(?<![\\d:]))(\\d\\d?):(\\d\\d)(?::(\\d\\d)${FRACTION})?(?![\\d:])`, 'i'),
  /(?<![\d./-])(\d\d?)(?:\.(\d\d)(?:\.(\d\d))?)?(?= ?[ap]\.? ?m\b(?! \d\d?\.))/i,
  /(?<!\d)(\d\d?) ?(?:h ?(?=\d\d\b)|[時时点點시] ?)(?:(\d\d?)(?:[分분] ?(?:(\d\d?)[秒초])?)?)?(?!\d)/i,
  // With dots, as in the Nordic countries, a time is told from a date only by following one.
  RegExp(
    `(?<=\\d\\D.*\\d{4}\\D* |\\d{4}\\D\\d\\d?\\D\\d\\d? )(\\d\\d?)\\.(\\d\\d)(?:\\.(\\d\\d)${FRACTION})?(?![\\d.])`,
  ),
];

export function clockOf(
  [hour, minute = '0', second = '0', fraction = '']: (string | undefined)[],
  placing: Placing,
): Clock {
  if (/[1-9]/.test(fraction.slice(9))) refuse('invalid-date', 'is finer than a nanosecond');
  return {
    hour: Number(hour),
    minute: +minute,
    second: +second,
    nano: fraction ? +fraction.slice(0, 9).padEnd(9, '0') : 0,
    placing,
  };
}

/** Returns the time with its zone, if there is one, and the text with a mark in its place. */
export function takeClock(text: string): [Clock | undefined, rest: string] {
  // One test spares most dates the four searches.
  if (!/:|\d ?(?:[ap]\.? ?m\b|h ?\d|[時时点點시])| \d\d?\.\d\d/i.test(text)) return [undefined, text];
  for (const pattern of TIMES) {
    const match = pattern.exec(text);
    if (!match) continue;
    const after = text.slice(match.index + match[0].length);
    if (after[0] === '-' && match[3] === undefined && !/^\d{4}-/.test(text))
      refuse('unrecognized', 'has a range of times, or an offset that needs a space before it');
    const [placing, rest] = takeZone(after);
    return [clockOf(match.slice(1), placing), `${text.slice(0, match.index)}${TIME_MARK}${rest}`];
  }
  return [undefined, text];
}

/** Joins a date and a time, either of which may be missing. `halfDay` is 0 for AM and 1 for PM. */
export function atClock(
  date: LocalDate | undefined,
  { hour, minute, second, nano, placing }: Clock,
  halfDay?: number,
): Value {
  if (halfDay !== undefined && hour > 12 && (!halfDay || hour > 23))
    refuse('invalid-date', 'has an hour that does not go with its AM or PM');
  const hours = halfDay === undefined ? hour : (hour % 12) + halfDay * 12;
  const time =
    date && hours === 24 && !(minute || second || nano) ? NANOS_PER_DAY : timeOf(hours, minute, second, nano);
  if (date) return place(date.atStartOfDay().plusNanos(time), placing);
  return placing.offset === undefined && placing.region === undefined
    ? LocalTime.ofNanoOfDay(time)
    : refuse('incomplete', 'has a time and a zone but no date');
}
