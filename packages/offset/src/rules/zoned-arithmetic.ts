import {
  DATE_TIME,
  hashString,
  isPeriod,
  move,
  rotateLeft,
  stepDateTime,
  type Adder,
  type Long,
  type PlainAmount,
  type TemporalUnit,
} from '@t/core/internal';
import { hashCode } from '@t/local/fns/local-date-time';
import type { Moment } from './plain-values.js';
import { addOnTimeLine, resolveLocal, type Zone } from './any-zone.js';

/** Days and longer move the local time, and a whole period is resolved once. The shorter units move the instant. */
export function moveZoned(
  zone: Zone,
  moment: Moment,
  amount: PlainAmount | Long,
  unit: TemporalUnit | undefined,
  sign: number,
): Moment {
  if (isPeriod(amount))
    return resolveLocal(zone, move(stepDateTime, DATE_TIME, moment.dateTime, amount, unit, sign), moment.offset);
  const step: Adder<Moment> = (value, count, rule) =>
    rule.add
      ? resolveLocal(zone, stepDateTime(value.dateTime, count, rule, sign), value.offset)
      : addOnTimeLine(zone, value, count, sign * rule.nanos!);
  return move(step, DATE_TIME, moment, amount, unit, sign);
}

export const hashZoned = ({ dateTime, offset }: Moment, id: string): number =>
  hashCode(dateTime) ^ offset ^ rotateLeft(isOffsetId(id) ? offset : hashString(id), 3);

export const isOffsetId = (id: string): boolean => /^(Z$|[+-])/.test(id);

export const compareIds = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
