import type { Locale } from '@t/core';
import {
  checkBoolean,
  checkString,
  checkYear,
  IllegalArgumentException,
  quote,
  typeNameOf,
  wrongType,
} from '@t/core/internal';
import { ZoneId, ZoneOffset } from '@t/offset';
import type { Context, DateParts } from './numbers/parts.js';
import type { Evidence } from './result.js';
import type { Labelling } from './words/labelling.js';
import type { Languages } from './words/vocabulary.js';

export type Order = 'DMY' | 'MDY' | 'YMD';
export type Numbers = 'seconds' | 'millis' | 'micros' | 'nanos' | 'excel';

/** What the date reader cannot tell from a text. Each option settles one kind of doubt. */
export interface ReadOptions {
  /** The languages of the names, best first. The first also gives `order`. */
  locales?: readonly Locale[];
  /** For all-number dates. By default the first locale's, or else taken from the text, which `null` asks for in any case. */
  order?: Order | null;
  /** Orders that a column may have against the usual one, as `inferOptions` finds. Without `order`, a date that one of them would change is refused. With one of them as `order`, a mistyped `1995013201` is no Unix time. */
  rivalOrders?: readonly Order[];
  /** Whether two digits after a month are its year, as in `Apr-05`, or with `false` its day. By default the text decides. */
  monthYear?: boolean;
  /** The year of a date that has none, as in syslog. */
  year?: number;
  /** The first of the hundred years that a two-digit year can mean. 1969 by default. */
  baseYear?: number;
  /** What a bare number counts. By default its digits decide. */
  numbers?: Numbers;
  /** Whether `-05:00` after a time is an offset. By default it is refused where it could end a range of times. */
  offsets?: boolean;
  /** Where the date of an epoch count is taken. UTC by default. */
  zone?: ZoneId | string;
}

export interface Settings {
  readonly languages: Languages;
  readonly order: Order | undefined;
  /** Whether the caller gave the order, and not a locale. */
  readonly isOrderGiven: boolean;
  readonly rivalOrders: readonly Order[] | undefined;
  readonly monthYear: boolean | undefined;
  readonly year: number | undefined;
  readonly baseYear: number | undefined;
  readonly numbers: Numbers | undefined;
  readonly offsets: boolean | undefined;
  readonly zone: ZoneId;
}

export type SettingsFor = (options?: ReadOptions) => Settings;

/** One reading of one text. */
export interface Request {
  readonly settings: Settings;
  readonly isThai: boolean;
  /** Only inference has this, so that reading alone does not ship it. */
  readonly evidenceOf?: (fitting: string[], labelling: Labelling, context: Context) => Evidence | undefined;
  /** The roles whose very numbers decided something, which a text of the same shape must then share. */
  pinned: string;
  /** The readings that failed only by their weekday or the length of their month. */
  readonly nearMisses: [DateParts, Labelling][];
  /** The roles of a date without separators, which is rewritten in ISO's order. */
  compactRoles?: string;
}

const NAMES = ['locales', 'order', 'rivalOrders', 'monthYear', 'year', 'baseYear', 'numbers', 'offsets', 'zone'];
const ORDERS = ['DMY', 'MDY', 'YMD'];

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

function checkOrders(orders: readonly Order[]): readonly Order[] {
  if (!Array.isArray(orders)) wrongType('an array of orders', orders);
  for (const order of orders) oneOf('each of rivalOrders', checkString(order), ORDERS);
  return [...orders];
}

function zoneOf(zone: ZoneId | string): ZoneId {
  if (typeof zone === 'string') return ZoneId.of(zone);
  return zone instanceof ZoneId ? zone : wrongType('a ZoneId or its ID', zone);
}

/** An option that a call leaves out, or gives as `undefined`, is taken from the defaults. */
export function settle(
  options: ReadOptions | undefined,
  defaults: ReadOptions,
  languagesFor: (locales?: readonly Locale[]) => Languages,
): Settings {
  const {
    locales = defaults.locales,
    order = defaults.order,
    rivalOrders = defaults.rivalOrders,
    monthYear = defaults.monthYear,
    year = defaults.year,
    baseYear = defaults.baseYear,
    numbers = defaults.numbers,
    offsets = defaults.offsets,
    zone = defaults.zone,
  } = options === undefined ? defaults : checkOptions(options);
  const languages = languagesFor(locales);
  return {
    languages,
    order: order === null ? undefined : (oneOf('order', order, ORDERS) ?? languages.order),
    isOrderGiven: !!order,
    rivalOrders: rivalOrders === undefined ? undefined : checkOrders(rivalOrders),
    monthYear: monthYear === undefined ? undefined : checkBoolean(monthYear),
    year: year === undefined ? undefined : checkYear(year),
    baseYear: baseYear === undefined ? undefined : checkYear(baseYear),
    numbers: oneOf('numbers', numbers, ['seconds', 'millis', 'micros', 'nanos', 'excel']),
    offsets: offsets === undefined ? undefined : checkBoolean(offsets),
    zone: zone === undefined ? ZoneOffset.UTC : zoneOf(zone),
  };
}

/** Whether they give every text the same value, on which the zone has no bearing. */
export const isSame = (a: Settings, b: Settings): boolean =>
  a === b ||
  (a.languages === b.languages &&
    a.order === b.order &&
    a.isOrderGiven === b.isOrderGiven &&
    a.rivalOrders?.join() === b.rivalOrders?.join() &&
    a.monthYear === b.monthYear &&
    a.year === b.year &&
    a.baseYear === b.baseYear &&
    a.numbers === b.numbers &&
    a.offsets === b.offsets);
