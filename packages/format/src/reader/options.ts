import {
  checkString,
  checkYear,
  IllegalArgumentException,
  quote,
  typeNameOf,
  wrongType,
  type Locale,
} from '@t/core/internal';
import { ZoneId, ZoneOffset } from '@t/offset';
import type { Languages } from './vocabulary.js';

export type Order = 'DMY' | 'MDY' | 'YMD';
export type Numbers = 'seconds' | 'millis' | 'micros' | 'nanos' | 'excel';

export interface ReadOptions {
  /** The languages of the names, best first. The first also gives `order`. */
  locales?: readonly Locale[];
  /** For all-number dates. By default the first locale's, or else taken from the text, which `null` asks for in any case. */
  order?: Order | null;
  /** The first of the hundred years that a two-digit year can mean. 1969 by default. */
  baseYear?: number;
  /** What a bare number counts. By default its digits decide. */
  numbers?: Numbers;
  /** Where the date of an epoch count is taken. UTC by default. */
  zone?: ZoneId | string;
}

export interface Settings {
  readonly languages: Languages;
  readonly order: Order | undefined;
  /** Whether the caller gave the order, and not a locale. */
  readonly isOrderGiven: boolean;
  readonly baseYear: number | undefined;
  readonly numbers: Numbers | undefined;
  readonly zone: ZoneId;
}

const NAMES = ['locales', 'order', 'baseYear', 'numbers', 'zone'];

function oneOf<T extends string>(name: string, value: T | undefined, allowed: readonly string[]): T | undefined {
  if (value === undefined || allowed.includes(value)) return value;
  throw new IllegalArgumentException(
    `Expected ${name} to be one of ${allowed.join(', ')}, got ${quote(checkString(value))}`,
  );
}

export function checkOptions<T extends ReadOptions>(options: T): T {
  if (typeof options !== 'object' || options === null || Array.isArray(options) || typeNameOf(options))
    wrongType('an object of options', options);
  for (const name in options) oneOf('each option', name, NAMES);
  return options;
}

export function settle(
  { locales, order, baseYear, numbers, zone }: ReadOptions,
  languagesFor: (locales?: readonly Locale[]) => Languages,
): Settings {
  const languages = languagesFor(locales);
  return {
    languages,
    order: order === null ? undefined : (oneOf('order', order, ['DMY', 'MDY', 'YMD']) ?? languages.order),
    isOrderGiven: !!order,
    baseYear: baseYear === undefined ? baseYear : checkYear(baseYear),
    numbers: oneOf('numbers', numbers, ['seconds', 'millis', 'micros', 'nanos', 'excel']),
    zone:
      zone === undefined
        ? ZoneOffset.UTC
        : typeof zone === 'string'
          ? ZoneId.of(zone)
          : zone instanceof ZoneId
            ? zone
            : wrongType('a ZoneId or its ID', zone),
  };
}
