import { quote, wrongType } from '../checks/arguments.js';
import { IllegalArgumentException } from '../checks/exception-classes.js';
import { intlCache } from './implementation.js';

/** A BCP 47 tag or an `Intl.Locale`. */
export type Locale = string | Intl.Locale;

export const MAX_TAGS = 1000;
const tags = /* @__PURE__ */ intlCache<string>(MAX_TAGS);

const canonical = (tag: string): string => {
  try {
    // Without Intl, a tag can still stand in a format that has no names.
    return globalThis.Intl?.getCanonicalLocales(tag)[0] ?? tag;
  } catch {
    throw new IllegalArgumentException(`Expected a locale such as 'en-US', got ${quote(tag)}`);
  }
};

export const tagOf = (locale: Locale): string =>
  typeof locale === 'string' || locale?.baseName
    ? tags(`${locale}`, canonical)
    : wrongType('a BCP 47 tag or an Intl.Locale', locale);

export const noDataFor = (tag: string): never => {
  throw new IllegalArgumentException(`There is no data for the locale ${quote(tag)}`);
};
