// The text of `Intl.DurationFormat`, made from the formats that it builds on. So it is the same on a host without that,
// and shows what that refuses: a period with mixed signs, and a count beyond 2^53.
import { totalNanos } from '../arithmetic/amounts.js';
import type { PlainDuration, PlainPeriod } from '../arithmetic/plain-values.js';
import {
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MICRO,
  NANOS_PER_MILLI,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
} from '../arithmetic/time-of-day.js';
import { ordinalOf } from '../checks/names.js';
import { intlCache, MAX_FORMATS } from './implementation.js';
import type { Locale } from './locale.js';
import { intlPart } from './optional-parts.js';

type Width = 'long' | 'short' | 'narrow';
type Unit = 'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds';

export interface PeriodTextOptions {
  /** `short` by default. */
  style?: Width;
}

export interface DurationTextOptions {
  /** `short` by default. `digital` shows hours to seconds as a clock does, and what is smaller as a fraction. */
  style?: Width | 'digital';
  /** `days` by default. With `hours`, a day and five hours are 29 hours. */
  largestUnit?: Unit;
  /** `nanoseconds` by default. Smaller parts are cut off, towards zero. */
  smallestUnit?: Unit;
}

const UNITS: Unit[] = ['days', 'hours', 'minutes', 'seconds', 'milliseconds', 'microseconds', 'nanoseconds'];
const UNIT_NANOS = [
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  NANOS_PER_MILLI,
  NANOS_PER_MICRO,
  1,
];
// Places in those lists.
const HOURS = 1;
const SECONDS = 3;

type Locales = Locale | Locale[] | undefined;
type Kind = 'NumberFormat' | 'ListFormat' | 'DateTimeFormat' | 'DurationFormat';
type Format = { format(value: unknown): string };
type FormatClass = new (locale: unknown, options: object) => Format;

const formats = /* @__PURE__ */ intlCache<Format>(MAX_FORMATS);

/** The options tell the kinds of format apart. */
const intlText = (kind: Kind, value: unknown, locale: Locales, options: object): string => {
  // Within a list, options in the place of the locale are an error. Alone, Intl would pass over them.
  const make = (): Format => new (intlPart(kind) as FormatClass)(locale && [locale].flat(), options);
  return formats(JSON.stringify([`${locale}`, options]), make).format(value);
};

/** A number goes to Intl as a text, which it reads exactly, and which keeps the sign of `-0`. */
const unitText = (count: string, plural: string, locale: Locales, style: Width, signDisplay?: string): string =>
  intlText('NumberFormat', count, locale, {
    style: 'unit',
    unit: plural.slice(0, -1),
    unitDisplay: style,
    signDisplay,
  });

const clockText = (count: string, locale: Locales, minimumIntegerDigits: number): string =>
  intlText('NumberFormat', count, locale, { minimumIntegerDigits, maximumFractionDigits: 9, useGrouping: false });

/** A few languages, such as Finnish, write a time with dots. */
const clockSeparator = (locale: Locales): string =>
  /\d\.\d/.test(intlText('DateTimeFormat', 0, locale, { timeStyle: 'short' })) ? '.' : ':';

export const durationText = (
  duration: PlainDuration,
  locale?: Locale | Locale[],
  { style = 'short', largestUnit = 'days', smallestUnit = 'nanoseconds' }: DurationTextOptions = {},
): string => {
  const largest = ordinalOf(UNITS, largestUnit);
  const smallest = largest + ordinalOf(UNITS.slice(largest), smallestUnit);
  const width = style === 'digital' ? 'short' : style;
  const items: string[] = [];
  const clock: string[] = [];
  let rest = totalNanos(duration);
  rest -= rest % BigInt(UNIT_NANOS[smallest]);
  // Only the first number has the sign.
  let sign = rest < 0 ? '-' : '';
  if (sign) rest = -rest;
  // Zero is shown in seconds, or in the nearest unit that is allowed.
  const zeroAt = rest ? -1 : Math.min(Math.max(largest, SECONDS), smallest);
  for (let at = largest; at <= smallest; at++) {
    const count = rest / BigInt(UNIT_NANOS[at]);
    if (style === 'digital' && at >= HOURS && at <= SECONDS) {
      clock.push(clockText(sign + (at === SECONDS ? `${rest}e-9` : count), locale, at === HOURS ? 1 : 2));
      sign = '';
      if (at === SECONDS) break;
    } else if (count || at === zeroAt) {
      items.push(unitText(sign + count, UNITS[at], locale, width));
      sign = '';
    }
    rest %= BigInt(UNIT_NANOS[at]);
  }
  if (clock.length) items.push(clock.join(clockSeparator(locale)));
  return intlText('ListFormat', items, locale, { type: 'unit', style: width });
};

/**
 * For programs that give the function other options of `Intl.DurationFormat`, such as `fractionalDigits`. Those count
 * only where the host has it, and not beside `largestUnit` or `smallestUnit`. Otherwise this gives undefined.
 */
export const hostDurationText = (
  duration: PlainDuration,
  locale: Locales,
  options: DurationTextOptions,
): string | undefined => {
  const hasOthers = Object.keys(options).some((option) => option !== 'style');
  if (!hasOthers || options.largestUnit || options.smallestUnit || !globalThis.Intl?.DurationFormat) return undefined;
  let rest = totalNanos(duration);
  const all = { secondsDisplay: rest ? undefined : 'always', ...options };
  const counts: Record<string, number> = {};
  UNITS.forEach((unit, at) => {
    counts[unit] = Number(rest / BigInt(UNIT_NANOS[at]));
    rest %= BigInt(UNIT_NANOS[at]);
  });
  return intlText('DurationFormat', counts, locale, all);
};

export const periodText = (
  period: PlainPeriod,
  locale?: Locale | Locale[],
  { style = 'short' }: PeriodTextOptions = {},
): string => {
  const shown = Object.entries(period).filter(([, count]) => count);
  if (!shown.length) shown.push(['days', 0]);
  const isMixed = shown.some(([, count]) => count * shown[0][1] < 0);
  const items = shown.map(([unit, count], i) =>
    unitText(`${count}`, unit, locale, style, isMixed ? 'always' : i ? 'never' : 'auto'),
  );
  return intlText('ListFormat', items, locale, { type: 'unit', style });
};
