import type { Locale } from './locale.js';

export interface DurationTextOptions {
  /** `short` by default. */
  style?: 'long' | 'short' | 'narrow';
}

const UNITS = ['day', 'hour', 'minute', 'second', 'millisecond', 'microsecond', 'nanosecond'];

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
  const { DurationFormat } = Intl as {
    DurationFormat?: new (locale: unknown, options: object) => { format(parts: object): string };
  };
  if (DurationFormat) {
    return new DurationFormat(locale, { secondsDisplay: sign ? undefined : 'always', ...options }).format(
      Object.fromEntries(shown.map(([unit, count]) => [`${unit}s`, count * sign])),
    );
  }
  const style = options?.style ?? 'short';
  const items = shown.map(([unit, count], i) =>
    (i ? count : count * sign).toLocaleString(locale, { style: 'unit', unit, unitDisplay: style }),
  );
  return new Intl.ListFormat(locale, { type: 'unit', style }).format(items);
}
