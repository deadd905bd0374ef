// An amount as an object of counts, such as `{ weeks: 2 }` or a duration of Temporal or Luxon.
import { checkLong, typeNameOf, wrongType, type Long } from '../checks/arguments.js';
import type { PlainDuration, PlainPeriod } from './plain-values.js';

/**
 * An amount by its parts, each a whole number: `{ weeks: 2 }`, or a duration of Temporal or Luxon. Years to days act as a
 * `Period` and go first, and the rest acts as a `Duration`. Any other key is a `TypeError`, and so is an object with no
 * part.
 */
export interface AmountParts {
  readonly years?: Long | undefined;
  readonly months?: Long | undefined;
  readonly weeks?: Long | undefined;
  readonly days?: Long | undefined;
  readonly hours?: Long | undefined;
  readonly minutes?: Long | undefined;
  readonly seconds?: Long | undefined;
  readonly milliseconds?: Long | undefined;
  readonly microseconds?: Long | undefined;
  readonly nanoseconds?: Long | undefined;
  /** A plain `Duration` has `days` too, but those are always 24 hours. */
  readonly nanoOfDay?: never;
}

const PARTS = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
] as const;

/** Luxon's durations have this part too. */
type Foreign = AmountParts & { readonly quarters?: number };

const isCount = (count: unknown): boolean => typeof count === 'number' || typeof count === 'bigint';

/** The count of each part from years to nanoseconds, with 0 for those left out. */
export const countsOf = (amount: unknown): Long[] => {
  const given: Foreign = Object(amount);
  const counts = PARTS.map((part) => given[part]);
  if (!counts.some(isCount)) wrongType('an amount such as { days: 1 }', amount, '');
  // An object with all three may hold other things, as Luxon's do, but nothing like `hour` or `millis`.
  const isWhole = [given.years, given.months, given.days].every(isCount);
  const isStray = (key: string): boolean =>
    isWhole ? PARTS.some((part) => part !== key && part.startsWith(key)) : !(PARTS as readonly string[]).includes(key);
  const stray = given.quarters ? 'quarters' : Object.keys(given).find(isStray);
  if (stray) wrongType('a unit such as days', stray, stray === 'nanoOfDay' ? ': use fromPlain' : '');
  return counts.map((count = 0) => checkLong(count));
};

/** Whether an object has a part that a plain `Period` has no place for. */
export const exceedsPeriod = (amount: Foreign): boolean =>
  Boolean(
    amount.quarters ||
    amount.weeks ||
    amount.hours ||
    amount.minutes ||
    amount.seconds ||
    amount.milliseconds ||
    amount.microseconds ||
    amount.nanoseconds,
  );

/** The class passes too. `{ ...duration, hours: 1 }` does not, as its hours would be lost. */
export const isPlainDuration = (amount: unknown): amount is PlainDuration => {
  if ((amount as PlainDuration | undefined)?.nanoOfDay === undefined) return false;
  const given = amount as Foreign;
  return typeNameOf(given) !== undefined || !(given.years || given.months || exceedsPeriod(given));
};

/** Whether an object is a plain period and nothing more. */
export const isPeriod = (amount: unknown): amount is PlainPeriod => {
  const given: Foreign = Object(amount);
  const hasAll = typeof given.years === 'number' && typeof given.months === 'number' && typeof given.days === 'number';
  return hasAll && Object.keys(given).length === 3 && !exceedsPeriod(given);
};
