import { wrongType } from '../checks/arguments.js';

/** What the zone and name code needs of `Intl.DateTimeFormat`. */
export type DateTimeFormatConstructor = new (
  locale?: string,
  options?: never,
) => {
  format(millis: number): string;
  formatToParts(millis: number): { type: string; value: string }[];
  resolvedOptions(): object;
};

let replacement: DateTimeFormatConstructor | undefined;

/**
 * Takes zone rules and names from another implementation of `Intl.DateTimeFormat`, or with no argument from the host's.
 * It holds for the whole program, because a plain zone is a bare ID with nowhere to carry it.
 */
export const setDateTimeFormat = (implementation?: DateTimeFormatConstructor): void => {
  if (implementation !== undefined && typeof implementation !== 'function')
    wrongType('a DateTimeFormat constructor', implementation);
  replacement = implementation;
};

export const dateTimeFormat = (): typeof Intl.DateTimeFormat =>
  (replacement ?? Intl.DateTimeFormat) as typeof Intl.DateTimeFormat;

/** For a cache of Intl's objects, each of which holds tens of kilobytes outside the heap. */
export const MAX_FORMATS = 100;

/** Remembers what Intl answered, up to `limit` keys and for as long as the implementation stays the same. */
export const intlCache = <V>(limit: number): ((key: string, make: (key: string) => V) => V) => {
  let values = new Map<string, V>();
  let source: unknown;
  return (key, make) => {
    if (source !== replacement || values.size > limit) values = new Map();
    source = replacement;
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = make(key)));
    return value;
  };
};
