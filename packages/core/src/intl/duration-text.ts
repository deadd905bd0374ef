import { intlCache, MAX_FORMATS } from './implementation.js';
import type { Locale } from './locale.js';
import { intlPart } from './optional-parts.js';

export interface DurationTextOptions {
  /** `short` by default. */
  style?: 'long' | 'short' | 'narrow';
}

const UNITS = ['day', 'hour', 'minute', 'second', 'millisecond', 'microsecond', 'nanosecond'];

interface Format<T> {
  format(value: T): string;
}

type Locales = Locale | Locale[] | undefined;

const formats = /* @__PURE__ */ intlCache<unknown>(MAX_FORMATS);

/** The options tell the three kinds of format apart. */
const formatFor = <const O, F>(Format: new (locale: Locales, options: O) => F, locale: Locales, options: O): F =>
  formats(`${locale} ${JSON.stringify(options)}`, () => new Format(locale, options)) as F;

/** Takes one count for each of `UNITS`, none negative. */
export function durationText(
  counts: number[],
  sign: number,
  locale?: Locale | Locale[],
  options?: DurationTextOptions,
): string {
  const shown = UNITS.map((unit, i) => [unit, counts[i]] as const).filter(
    ([unit, count]) => count || (!sign && unit === 'second'),
  );
  const { DurationFormat } = Intl as { DurationFormat?: new (locale: unknown, options: object) => Format<object> };
  if (DurationFormat) {
    return formatFor(DurationFormat, locale, { secondsDisplay: sign ? undefined : 'always', ...options }).format(
      Object.fromEntries(shown.map(([unit, count]) => [`${unit}s`, count * sign])),
    );
  }
  const style = options?.style ?? 'short';
  const items = shown.map(([unit, count], i) =>
    formatFor(Intl.NumberFormat, locale, { style: 'unit', unit, unitDisplay: style }).format(i ? count : count * sign),
  );
  return formatFor(intlPart('ListFormat'), locale, { type: 'unit', style }).format(items);
}
