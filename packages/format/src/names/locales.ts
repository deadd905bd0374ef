import type { Locale } from '@t/core';
import { ROOT, tagOf, wrongType } from '@t/core/internal';

export const tagsOf = (locales: readonly Locale[]): string[] =>
  Array.isArray(locales) && locales.length ? locales.map(tagOf) : wrongType('an array of one or more locales', locales);

export const languageOf = (tag: string): string => tag.split('-')[0];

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
