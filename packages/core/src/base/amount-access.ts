// What `Duration` and `Period` share: reading any amount, and adding one to any temporal.
import type { Long } from '../checks/arguments.js';
import type { Temporal, TemporalAmount } from '../protocols.js';
import type { Unit } from './built-in-unit.js';

/** False for an object of parts. */
export const listsUnits = (amount: unknown): amount is TemporalAmount =>
  typeof (amount as TemporalAmount | undefined)?.getUnits === 'function';

/** A step of zero is left out, since the value may not support its unit. */
export const moveBy = <T extends Temporal>(temporal: T, amount: Long, unit: Unit, sign: number): T => {
  if (!amount) return temporal;
  return sign > 0 ? temporal.plus(amount, unit) : temporal.minus(amount, unit);
};
