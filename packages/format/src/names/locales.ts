import type { Locale } from '@t/core';
import { dateTimeFormat, noDataFor, tagOf, wrongType } from '@t/core/internal';

export const tagsOf = (locales: readonly Locale[]): string[] =>
  Array.isArray(locales) && locales.length ? locales.map(tagOf) : wrongType('an array of one or more locales', locales);

export const languageOf = (tag: string): string => tag.split('-')[0];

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

/** As `formatToParts`, with neighbours of one type joined. */
export function partsOf(format: Intl.DateTimeFormat, millis: number): Intl.DateTimeFormatPart[] {
  const parts: Intl.DateTimeFormatPart[] = [];
  for (const { type, value } of format.formatToParts(millis)) {
    if (parts.at(-1)?.type === type) parts.at(-1)!.value += value;
    else parts.push({ type, value });
  }
  return parts;
}

export const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

let hostTag: string | undefined;

export const hostLocale = (): string => (hostTag ??= new Intl.DateTimeFormat().resolvedOptions().locale);

/** A format without names works on a host without Intl. */
export const defaultLocale = (): string => (globalThis.Intl ? hostLocale() : ROOT);

/** A cache key for a list of locales, which are checked only when the key is new. */
export const keyOf = (locales: readonly Locale[]): string =>
  Array.isArray(locales) ? locales.join('\n') : `${tagsOf(locales)}`;
