import type { AmountParts, Long, PlainAmount, TemporalUnit } from '@t/core';
import { DATE_TIME, hashString, move, rotateLeft, stepDateTime, type Adder } from '@t/core/internal';
import { hashCode } from '@t/local/fns/local-date-time';
import { addOnTimeLine, resolveLocal, type Zone } from './any-zone.js';
import type { Moment, PlainZonedDateTime } from './plain-values.js';

/** Days and longer move the local time. The shorter units move the instant. */
export const moveZoned = (
  zone: Zone,
  moment: PlainZonedDateTime,
  amount: PlainAmount | AmountParts | Long,
  unit: TemporalUnit | undefined,
  sign: number,
): PlainZonedDateTime => {
  const step: Adder<PlainZonedDateTime> = (value, count, rule) =>
    rule.add
      ? resolveLocal(zone, stepDateTime(value.dateTime, count, rule, sign), value.offset)
      : addOnTimeLine(zone, value, count, sign * rule.nanos!);
  return move(step, DATE_TIME, moment, amount, unit, sign);
};

export const hashZoned = ({ dateTime, offset }: Moment, id: string): number =>
  hashCode(dateTime) ^ offset ^ rotateLeft(isOffsetId(id) ? offset : hashString(id), 3);

export const isOffsetId = (id: string): boolean => /^(Z$|[+-])/.test(id);

export const compareIds = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
