// The names of a field's values in a locale, from Intl.
import { dateTimeFormat, gregorianFormat, intlCache, intlPart, MILLIS_PER_DAY, partOf, ROOT } from '@t/core/internal';
import { nameBesideYear } from './host-months.js';
import { hasLetter, languageOf } from './locales.js';

// TextStyle's ordinals are twice the width, plus one if stand-alone.
export const FULL = 0;
export const SHORT = 2;
export const NARROW = 4;
export const STANDALONE = 1;
export const WIDTHS = ['long', 'short', 'narrow'] as const;

const cached = /* @__PURE__ */ intlCache<unknown>(2000);

/** Makes something once for each locale. Asking again for the last locale costs two comparisons. */
export function perLocale<T>(key: string, make: (locale: string) => T): (locale: string) => T {
  let last: [locale: string, source: unknown, value: T] | undefined;
  return (locale) => {
    if (last?.[0] !== locale || last[1] !== dateTimeFormat())
      last = [locale, dateTimeFormat(), cached(`${key} ${locale}`, () => make(locale)) as T];
    return last[2];
  };
}

type Width = (typeof WIDTHS)[number];
/** Gives a field's names, indexed by value. */
export type Namer = (locale: string, width: Width) => string[];
/** Asks for a name at a moment with each value of a field. The list is indexed by value. */
type Probe = (nameAt: (millis: number) => string) => string[];

export const byValue = (first: number, last: number, name: (value: number) => string): string[] => {
  const names = [];
  for (let value = first; value <= last; value++) names[value] = name(value);
  return names;
};

const eachMonth: Probe = (nameAt) => byValue(1, 12, (month) => nameAt(Date.UTC(2001, month - 1, 15)));
const eachWeekday: Probe = (nameAt) => byValue(1, 7, (day) => nameAt((day + 3) * MILLIS_PER_DAY));
const eachEra: Probe = (nameAt) => byValue(0, 1, (era) => nameAt((era - 1) * 1e14));
const eachHalfDay: Probe = (nameAt) => byValue(0, 1, (half) => nameAt((9 + half * 6) * 3_600_000));

/** By the label of each field that Intl names. */
export const PROBES: Record<string, Probe> = {
  MonthOfYear: eachMonth,
  DayOfWeek: eachWeekday,
  Era: eachEra,
  AmPmOfDay: eachHalfDay,
};

const inDate = (each: Probe, part: string, width: Width, locale: string): string[] => {
  const format = gregorianFormat(locale, { year: 'numeric', month: 'long', day: 'numeric', [part]: width });
  return each((millis) => partOf(format, millis, part));
};

const alone = (each: Probe, part: string, width: Width, locale: string): string[] => {
  const format = gregorianFormat(locale, { [part]: width });
  return each((millis) => format.format(millis));
};

/** Where a date has the month as a bare number (ja, bg), the stand-alone name serves. */
export const monthsInDate = (locale: string, width: Width): string[] => {
  const names = inDate(eachMonth, 'month', width, locale);
  return hasLetter(names[1]) ? names : monthsAlone(locale, width);
};

/** Where the short name is a bare number, the full one serves. */
const monthsAlone = (locale: string, width: Width): string[] => {
  const names = alone(eachMonth, 'month', width, locale);
  return width !== 'short' || hasLetter(names[1]) ? names : monthsInDate(locale, 'long');
};

/** Intl gives the Greek stand-alone names only beside a year. */
export const standaloneMonths = (locale: string, width: Width): string[] => {
  const names = monthsAlone(locale, width);
  if (languageOf(locale) !== 'el' || width === 'narrow') return names;
  const withYear = gregorianFormat(locale, { year: 'numeric', month: width });
  return names.map((name, month) => nameBesideYear(withYear, month) || name);
};

export const weekdaysInDate = (locale: string, width: Width): string[] => inDate(eachWeekday, 'weekday', width, locale);

export const standaloneWeekdays: Namer = (locale, width) => alone(eachWeekday, 'weekday', width, locale);

export const eras: Namer = (locale, width) => inDate(eachEra, 'era', width, locale);

export const halfDays = (locale: string): string[] => {
  const namesWith = (dayPeriod?: Width): string[] => {
    const format = gregorianFormat(locale, { hour: 'numeric', hour12: true, dayPeriod });
    return eachHalfDay((millis) => partOf(format, millis, 'dayPeriod'));
  };
  // Some releases of CLDR have `PM` for the Korean half-day, and nothing for Cameroon's French. Their periods of the day serve.
  const names = namesWith();
  return names[0] && languageOf(locale) !== 'ko' ? names : namesWith('short');
};

/** Intl has no names for quarters, only the word for one. `quarter-names.ts` has a table of them. */
export function plainQuarters(locale: string, width: Width): string[] {
  if (width !== 'long') return byValue(1, 4, (quarter) => (width === 'short' ? `Q${quarter}` : `${quarter}`));
  if (languageOf(locale) === 'en') return ['', '1st quarter', '2nd quarter', '3rd quarter', '4th quarter'];
  const names = new (intlPart('DisplayNames'))(gregorianFormat(locale).resolvedOptions().locale, {
    type: 'dateTimeField',
  });
  return byValue(1, 4, (quarter) => `${names.of('quarter')} ${quarter}`);
}

/** A field without names gets an empty list. A pattern letter names its own, so that a bundle has only those in use. */
export function namerOf(label: string, style: number): Namer {
  const isAlone = style & STANDALONE;
  if (label === 'MonthOfYear') return isAlone ? standaloneMonths : monthsInDate;
  if (label === 'DayOfWeek') return isAlone ? standaloneWeekdays : weekdaysInDate;
  if (label === 'Era') return eras;
  if (label === 'AmPmOfDay') return halfDays;
  return label === 'QuarterOfYear' ? plainQuarters : () => [];
}

/** The root locale has English short names for full ones too, but for its eras and narrow months. */
function namesBy(namer: Namer, label: string, style: number, locale: string): string[] {
  const width = WIDTHS[style >> 1];
  if (locale !== ROOT) return namer(locale, width);
  if (label === 'Era' && width !== 'short') return ['BCE', 'CE'];
  if (label === 'MonthOfYear' && width === 'narrow') return byValue(1, 12, String);
  return namer('en', width === 'long' ? 'short' : width);
}

export const namesOf = (label: string, style: number, locale: string): string[] =>
  namesBy(namerOf(label, style), label, style, locale);

/** The names, asked of Intl once for each locale. */
export const cachedNames = (label: string, style: number, namer: Namer): ((locale: string) => string[]) =>
  perLocale(label + style, (locale) => namesBy(namer, label, style, locale));
