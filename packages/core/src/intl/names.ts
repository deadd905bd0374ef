// Asks Intl for the name of one part of a date.
import { dateTimeFormat } from './implementation.js';
import { noDataFor } from './locale.js';

/** The tag of Java's `Locale.ROOT`. */
export const ROOT = 'und';

/** The locale to ask Intl for. It has no data for the root, most of whose words are English. */
export const wordsOf = (locale: string): string => (locale === ROOT ? 'en' : locale);

/** A format for the Gregorian calendar and Latin digits, whatever the locale's defaults: `fa` and `th` have others. */
export const gregorianFormat = (tag: string, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat => {
  // Intl would fall back in silence to the host's language, and the best fit of formatjs to a related one.
  if (!dateTimeFormat().supportedLocalesOf(tag, { localeMatcher: 'lookup' }).length) noDataFor(tag);
  return new (dateTimeFormat())(tag, { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC', ...options });
};

/**
 * Hermes on iOS splits a name such as `terça-feira` into several parts of one type.
 * Never ask for the parts of a year and a month without a day: in a few locales (gd, ksh, sc) that aborts V8.
 */
export const partOf = (format: Intl.DateTimeFormat, millis: number, type: string): string =>
  format.formatToParts(millis).reduce((text, part) => (part.type === type ? text + part.value : text), '');
