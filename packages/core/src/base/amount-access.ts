// What `Duration` and `Period` share: reading any amount, and adding one to any temporal.
import type { Long } from '../checks/arguments.js';
import type { Temporal, TemporalAmount } from '../protocols.js';
import { takeSteps } from '../rules/add-amount.js';
import type { Unit } from './built-in-unit.js';
import { checkTemporal } from './field-access.js';

/** False for an object of parts. */
export const listsUnits = (amount: unknown): amount is TemporalAmount =>
  typeof (amount as TemporalAmount | undefined)?.getUnits === 'function';

export const moveBy = <T extends Temporal>(temporal: T, amounts: Long[], units: Unit[], sign: number): T =>
  takeSteps(checkTemporal(temporal), amounts, units, (value, amount, unit) =>
    sign > 0 ? value.plus(amount, unit) : value.minus(amount, unit),
  );
