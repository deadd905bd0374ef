import { quote, wrongType } from '../checks/arguments.js';
import { IllegalArgumentException } from '../checks/exception-classes.js';
/** A BCP 47 tag or an `Intl.Locale`. */
export type Locale = string | Intl.Locale;

export const tagOf = (locale: Locale): string => {
  if (typeof locale !== 'string' && !locale?.baseName) wrongType('a BCP 47 tag or an Intl.Locale', locale);
  try {
    return Intl.getCanonicalLocales(`${locale}`)[0];
  } catch {
    throw new IllegalArgumentException(`Expected a locale such as 'en-US', got ${quote(`${locale}`)}`);
  }
};

export const noDataFor = (tag: string): never => {
  throw new IllegalArgumentException(`There is no data for the locale '${tag}'`);
};
