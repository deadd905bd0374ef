// The times that zones' names stand for, such as Moscow Standard Time, and the offset that each has had.
import type { PlainLocalDateTime } from '@t/core';
import { NANOS_PER_SECOND, SECONDS_PER_DAY } from '@t/core/internal';
import { rowsOf } from './packed.js';
import { ZONE_TABLE } from './zones.generated.js';

/** The standard or the daylight time of a group of zones. */
export interface ZoneTime {
  /** The group's main zone. */
  readonly zone: string;
  readonly isDaylight: boolean;
  readonly abbreviations: readonly string[];
  /** A moment at which that zone kept this time, to ask Intl for its name. */
  readonly sampleMillis: number;
  /** In seconds, from the earliest to the present. */
  readonly offsets: readonly number[];
  /** The epoch second at which each offset gave way to the next. */
  readonly changes: readonly number[];
}

function timeOf(zone: string, cell: string): ZoneTime {
  const [month, history, abbreviations] = cell.replace('*', '').split(';');
  const numbers = history.split(' ').map((digits) => parseInt(digits, 36));
  return {
    zone,
    isDaylight: cell[0] === '*',
    abbreviations: abbreviations ? abbreviations.split(' ') : [],
    sampleMillis: Date.UTC(1970, Number(month), 15),
    offsets: numbers.filter((_, i) => i % 2 === 0).map((minutes) => minutes * 60),
    changes: numbers.filter((_, i) => i % 2 === 1).map((hours) => hours * 3600),
  };
}

let times: ZoneTime[] | undefined;

export const zoneTimes = (): readonly ZoneTime[] =>
  (times ??= rowsOf(ZONE_TABLE).flatMap(([zone, ...cells]) => cells.map((cell) => timeOf(zone, cell))));

/** The offset that a time's name gives a local date-time. There are two, or none, in the hour of a change. */
export function offsetsAt({ offsets, changes }: ZoneTime, { date, time }: PlainLocalDateTime): number[] {
  const localSecond = date * SECONDS_PER_DAY + time / NANOS_PER_SECOND;
  return offsets.filter((offset, i) => {
    const second = localSecond - offset;
    return second >= (changes[i - 1] ?? -Infinity) && second < (changes[i] ?? Infinity);
  });
}
