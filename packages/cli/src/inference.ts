// Finds the options that a column proves, and says so.
import { inferOptions, type ReadOptions } from '@t/format/all-locales';

export const INFERENCE_ROWS = 10_000;

/** A date that does not start with a full year. */
const HAS_OPEN_ORDER = /^\D*\d\d?\D+\d\d?\D/;

export interface Inference {
  /** Options to try in turn. */
  readonly choices: ReadOptions[];
  readonly notes: string[];
}

/** Two texts that can only be read in different orders. */
function contradiction(texts: readonly string[], options: ReadOptions): string[] {
  const examples = new Map<string, string>();
  for (const text of new Set(texts.filter((each) => HAS_OPEN_ORDER.test(each)))) {
    const { order } = inferOptions([text], options);
    if (order && !examples.has(order)) examples.set(order, `'${text}' is ${order}`);
    if (examples.size > 1) return [`rows disagree: ${[...examples.values()].join(' and ')} (--order holds all to one)`];
  }
  return [];
}

export function inferFrom(texts: readonly string[], options: ReadOptions): Inference {
  const { locales, ...proven } = inferOptions(texts, options);
  const { order, monthYear } = proven;
  const flags = [order && `--order ${order}`, monthYear && '--month-year', locales && `--locales ${locales}`].filter(
    Boolean,
  );
  const anyLanguage = { ...options, ...proven, order: order ?? options.order };
  return {
    choices: locales ? [{ ...anyLanguage, locales, order: anyLanguage.order ?? null }, anyLanguage] : [anyLanguage],
    notes: [
      ...(flags.length ? [`inferred ${flags.join(' ')} (--no-infer turns this off)`] : []),
      ...(anyLanguage.order ? [] : contradiction(texts, options)),
    ],
  };
}
