import type { Locale } from '@t/core';
import { dateTimeFormat, noDataFor, tagOf, wrongType } from '@t/core/internal';

export const tagsOf = (locales: readonly Locale[]): string[] =>
  Array.isArray(locales) && locales.length ? locales.map(tagOf) : wrongType('an array of one or more locales', locales);

export const languageOf = (tag: string): string => tag.split('-')[0];

/** A format for the Gregorian calendar and Latin digits, whatever the locale's defaults: `fa` and `th` have others. */
export const gregorianFormat = (tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat => {
  const Format = dateTimeFormat();
  // Intl would fall back to the host's language in silence.
  if (!Format.supportedLocalesOf(tag).length) noDataFor(tag);
  return new Format(tag, { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC', ...options });
};

/** Never ask for the parts of a year and a month without a day: in a few locales (gd, ksh, sc) that aborts V8. */
export const partOf = (format: Intl.DateTimeFormat, millis: number, type: string): string =>
  format.formatToParts(millis).find((part) => part.type === type)?.value ?? '';

export const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

let hostLocale: string | undefined;

export const defaultLocale = (): string => (hostLocale ??= new Intl.DateTimeFormat().resolvedOptions().locale);

/** A cache key for a list of locales, which are checked only when the key is new. */
export const keyOf = (locales: readonly Locale[]): string =>
  Array.isArray(locales) ? locales.join('\n') : `${tagsOf(locales)}`;
