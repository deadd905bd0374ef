import { unsupported, wrongType, type Long } from '../checks/arguments.js';
import type { PlainLocalDate } from '../arithmetic/plain-values.js';
import type { TemporalUnit } from '../protocols.js';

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

/** One step of arithmetic on some type. `sign` is -1 to subtract, since the least `Long` cannot be negated. */
export type Adder<T> = (value: T, amount: Long, rule: UnitRule, sign: number) => T;

/** Undefined for a user's own unit. */
export const findRule = (unit: TemporalUnit): UnitRule | undefined =>
  typeof unit?.between === 'function' ? (unit as { _rule?: UnitRule })._rule : wrongType('TemporalUnit', unit);

export const checkUnit = (rule: UnitRule, parts: number): UnitRule =>
  rule.needs & parts ? rule : unsupported('unit', rule.label);

/** The rule of a built-in unit that a value with these parts supports. */
export const ruleOf = (unit: TemporalUnit, parts: number): UnitRule =>
  checkUnit(findRule(unit) ?? unsupported('unit', unit), parts);
