// An amount as an object of counts, such as `{ weeks: 2 }` or a duration of Temporal or Luxon.
import { checkLong, wrongType, type Long } from '../checks/arguments.js';
import type { PlainDuration } from './plain-values.js';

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

const isPart = (key: string): boolean => (PARTS as readonly string[]).includes(key);

/** `{ ...duration, hours: 1 }` is not, as its hours would be lost. */
export const isPlainDuration = (amount: unknown): amount is PlainDuration =>
  (amount as PlainDuration | undefined)?.nanoOfDay !== undefined &&
  Object.keys(amount!).every((key) => key === 'days' || !isPart(key));

/** The count of each part from years to nanoseconds, with 0 for those left out. */
export function countsOf(amount: unknown): Long[] {
  const given: Foreign = Object(amount);
  const counts = PARTS.map((part) => given[part]);
  if (!counts.some(isCount)) wrongType('an amount such as { days: 1 }', amount, '');
  // An object with all three may hold other things, as Luxon's do, but nothing like `hour` or `millis`.
  const isWhole = [given.years, given.months, given.days].every(isCount);
  const isStray = (key: string): boolean => !isPart(key) && (!isWhole || PARTS.some((part) => part.startsWith(key)));
  const stray = given.quarters ? 'quarters' : Object.keys(given).find(isStray);
  if (stray !== undefined) wrongType('a part such as days', stray, stray === 'nanoOfDay' ? ': use fromPlain' : '');
  return counts.map((count = 0) => checkLong(count));
}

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
