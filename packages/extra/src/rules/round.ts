import type { AmountParts, Long, PlainDuration } from '@t/core';
import { IllegalArgumentException, NANOS_PER_DAY, wrongType } from '@t/core/internal';
import { checkStep } from './arguments.js';

/** `down` is towards the past or the negative. `nearest` takes a half up. */
export type RoundingMode = 'nearest' | 'down' | 'up';

/** Whether a value that lies `past` beyond one step and `short` of the next goes up. */
export const goesUp = (past: Long, short: Long, mode: RoundingMode = 'nearest'): boolean => {
  if (mode === 'nearest') return past >= short;
  if (mode !== 'up' && mode !== 'down') wrongType('nearest, down or up', mode);
  return mode === 'up' && past > 0;
};

/** The result is a whole day where it goes up to midnight. */
export const roundNanos = (nanoOfDay: number, step: PlainDuration | AmountParts, mode?: RoundingMode): number => {
  const { days, nanoOfDay: rest } = checkStep(step);
  const size = days * NANOS_PER_DAY + rest;
  if (NANOS_PER_DAY % size) throw new IllegalArgumentException('A step must divide 24 hours');
  const past = nanoOfDay % size;
  return nanoOfDay - past + (goesUp(past, size - past, mode) ? size : 0);
};
