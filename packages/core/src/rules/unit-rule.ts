import { remainder } from '../arithmetic/long.js';
import type { PlainDuration, PlainLocalDate, PlainLocalTime } from '../arithmetic/plain-values.js';
import { asTime, NANOS_PER_DAY } from '../arithmetic/time-of-day.js';
import { unsupported, wrongType, type Long } from '../checks/arguments.js';
import { UnsupportedTemporalTypeException } from '../checks/exception-classes.js';

/** How a built-in unit counts. It needs no class, so it is cheap to import. */
export interface UnitRule {
  /** The unit's `toString`. */
  readonly label: string;
  /** A value must have one of these bits of `parts.ts`. */
  readonly needs: number;
  /** The exact length, for a day or less. */
  readonly nanos?: number;
  /** For a day or more. */
  add?(date: number, amount: number): PlainLocalDate;
  between?(start: number, end: number): number;
  /** Whether a span is counted on the dates alone, even when the last day is incomplete. */
  readonly ignoresTime?: boolean;
}

/** A `TemporalUnit`, as far as the functions need one. */
export interface UnitLike {
  /** The length of one unit: exact for units of time, and for the others an average over 400 years. */
  getDuration(): PlainDuration;
  /** Whether the length varies. It does from `DAYS` up, since a day in a zone may have 23 or 25 hours. */
  isDurationEstimated(): boolean;
  /**
   * Complete units from `start` to `end`, negative if `end` is earlier. `end` is first converted to the type of
   * `start`.
   *
   * @throws UnsupportedTemporalTypeException if that type does not support the unit.
   */
  between(start: never, end: never): number;
  /** @hidden Only a built-in unit has one. */
  readonly _rule?: UnitRule;
}

/** One step of arithmetic on some type. `sign` is -1 to subtract, since the least `Long` cannot be negated. */
export type Adder<T> = (value: T, amount: Long, rule: UnitRule, sign: number) => T;

export const checkUnit = <U extends UnitLike>(unit: U | undefined): U =>
  unit && typeof unit.between === 'function' ? unit : wrongType('TemporalUnit', unit, ': use a unit such as DAYS');

/** Undefined for a user's own unit. */
export const findRule = (unit: UnitLike): UnitRule | undefined => checkUnit(unit)._rule;

export const checkSupported = (rule: UnitRule, parts: number): UnitRule =>
  rule.needs & parts ? rule : unsupported('unit', rule.label);

/** The rule of a built-in unit that a value with these parts supports. */
export const ruleOf = (unit: UnitLike, parts: number): UnitRule =>
  checkSupported(findRule(unit) ?? unsupported('unit', unit), parts);

const nanosIn = ({ days, nanoOfDay }: PlainDuration): number => days * NANOS_PER_DAY + nanoOfDay;

/** Rounds nanoseconds towards zero, to any unit that divides a day. */
export const truncateNanos = (nanos: number, unit: UnitLike): PlainLocalTime => {
  const unitNanos = findRule(unit)?.nanos ?? nanosIn(unit.getDuration());
  if (remainder(NANOS_PER_DAY, unitNanos) === 0) return asTime(nanos - remainder(nanos, unitNanos));
  throw new UnsupportedTemporalTypeException(`Cannot truncate to ${unit}: it must divide a day`);
};
