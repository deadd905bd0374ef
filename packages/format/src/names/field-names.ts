// The names of a field's values in a locale, from Intl.
import { dateTimeFormat, intlCache, MILLIS_PER_DAY } from '@t/core/internal';
import { nameBesideYear } from './host-months.js';
import { gregorianFormat, hasLetter, languageOf, partOf } from './locales.js';

// TextStyle's ordinals are twice the width, plus one if stand-alone.
export const FULL = 0;
export const SHORT = 2;
export const NARROW = 4;
export const STANDALONE = 1;
export const WIDTHS = ['long', 'short', 'narrow'] as const;

const cached = /* @__PURE__ */ intlCache<unknown>(2000);

/** Makes something once for each locale. Asking again for the last locale costs two comparisons. */
export function perLocale<T>(key: string | undefined, make: (locale: string) => T): (locale: string) => T {
  let last: [locale: string, source: unknown, value: T] | undefined;
  return (locale) => {
    if (last?.[0] !== locale || last[1] !== dateTimeFormat())
      last = [locale, dateTimeFormat(), key ? (cached(`${key} ${locale}`, () => make(locale)) as T) : make(locale)];
    return last[2];
  };
}

/** For each field that Intl names: its part, its least value, how many it has, and a moment with each value. */
const PROBES: Partial<Record<string, [part: string, first: number, count: number, millis: (value: number) => number]>> =
  {
    MonthOfYear: ['month', 1, 12, (month) => Date.UTC(2001, month - 1, 15)],
    DayOfWeek: ['weekday', 1, 7, (day) => (day + 3) * MILLIS_PER_DAY],
    Era: ['era', 0, 2, (era) => (era - 1) * 1e14],
    AmPmOfDay: ['dayPeriod', 0, 2, (half) => (9 + half * 6) * 3_600_000],
  };

/** Asks for each value of a field. The list is indexed by value. */
export function probe(label: string, name: (millis: number, part: string) => string): string[] {
  const [part, first, count, millis] = PROBES[label]!;
  const names = [];
  for (let value = first; value < first + count; value++) names[value] = name(millis(value), part);
  return names;
}

/** Intl has no names for quarters. */
function quarterNames(style: number, locale: string): string[] {
  if (style >= NARROW) return ['', '1', '2', '3', '4'];
  const isSpeltOut = style < SHORT && languageOf(locale) === 'en';
  return isSpeltOut ? ['', '1st quarter', '2nd quarter', '3rd quarter', '4th quarter'] : ['', 'Q1', 'Q2', 'Q3', 'Q4'];
}

const WHOLE_DATE: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'long', day: 'numeric' };
const TWELVE_HOURS: Intl.DateTimeFormatOptions = { hour: 'numeric', hour12: true };

/** Empty for a field without names. */
export function namesOf(label: string, style: number, locale: string): string[] {
  const part = PROBES[label]?.[0];
  if (!part) return label === 'QuarterOfYear' ? quarterNames(style, locale) : [];
  const width = WIDTHS[style >> 1];
  const isAlone = style & STANDALONE && part !== 'era' && part !== 'dayPeriod';
  const beside = isAlone ? {} : WHOLE_DATE;
  const format = gregorianFormat(locale, part === 'dayPeriod' ? TWELVE_HOURS : { ...beside, [part]: width });
  const names = probe(label, (millis) => (isAlone ? format.format(millis) : partOf(format, millis, part)));
  if (isAlone && part === 'month' && languageOf(locale) === 'el' && style < NARROW) {
    const withYear = gregorianFormat(locale, { year: 'numeric', month: width });
    return names.map((name, month) => nameBesideYear(withYear, month) || name);
  }
  // Where a date has the month as a bare number (ja, bg), the stand-alone name serves, or failing that the full one.
  return part !== 'month' || style >= NARROW || style === FULL + STANDALONE || hasLetter(names[1])
    ? names
    : namesOf(label, isAlone ? FULL : style + STANDALONE, locale);
}

/** `namesOf`, asked of Intl once for each locale. */
export const cachedNames = (label: string, style: number): ((locale: string) => string[]) =>
  perLocale(label + style, (locale) => namesOf(label, style, locale));
