// The parts of a layout. A comment ends with the pattern letters that print the same, if there are any.
import type { Locale } from '@t/core';
import {
  checkRange,
  floorMod,
  IllegalArgumentException,
  intlCache,
  MAX_YEAR,
  pad,
  printOffset,
  printYear,
  tagOf,
} from '@t/core/internal';
import { zoneNameAt } from '@t/offset/internal';
import { halfDays, monthsInDate, standaloneMonths, weekdaysInDate } from '../names/field-names.js';
import { hostLocale } from '../names/locales.js';
import { ordinalDays } from '../names/ordinal-days.js';
import { asLayout, epochMilliIn, piecesOf, SLOTS, type Layout, type Part, type Slot } from './layout.js';

const FRACTION_DIGITS = 9;
const MAX_LOCALES = 1000;

type Width = 'long' | 'short';

/** Joins parts, other layouts and literal text, in which no character is special. */
export const layout = <S extends Slot = never>(texts: readonly string[], ...parts: Layout<S>[]): Layout<S> =>
  asLayout(
    // The texts are checked as the parts are, which refuses a pattern in place of the template.
    [piecesOf(asLayout(texts))[0], ...parts.flatMap((part, i) => [...piecesOf(part), texts[i + 1]])].filter(Boolean),
  );

const part = <S extends Slot>(slot: S, rest: Omit<Part, 'slot' | 'at'>): Layout<S> =>
  asLayout([{ slot, at: SLOTS.indexOf(slot), ...rest }]);

const number = <S extends Slot>(slot: S, min: number, max: number): Layout<S> =>
  part(slot, { print: String, width: 1, min, max });

const twoDigits = <S extends Slot>(slot: S, min: number, max: number): Layout<S> =>
  part(slot, { print: (value: number) => (value < 10 ? `0${value}` : `${value}`), width: 2, isFixed: true, min, max });

const named = <S extends Slot>(slot: S, ask: (tag: string, width: Width) => string[], width: Width): Layout<S> => {
  const cached = intlCache<string[]>(MAX_LOCALES);
  const names = (locale: Locale = hostLocale()): string[] => cached(`${locale}`, () => ask(tagOf(locale), width));
  return part(slot, { print: (value: number, locale) => names(locale)[value], names });
};

/** At least four digits, with a sign before year 0 and after 9999: `uuuu`. */
export const year: Layout<'year'> = /* @__PURE__ */ part('year', { print: printYear, width: 4 });

/** The last two digits, which are read as the first year from `baseYear` on that ends in them: `uu`, for a base of 2000. */
export const twoDigitYear = (baseYear: number): Layout<'year'> => {
  const base = checkRange(baseYear, 'a base year', 0, MAX_YEAR);
  return part('year', {
    print: (value: number) => pad(Math.abs(value) % 100),
    width: 2,
    isFixed: true,
    expand: (shown) => base + floorMod(shown - base, 100),
  });
};

/** `M` */
export const month: Layout<'month'> = /* @__PURE__ */ number('month', 1, 12);
/** `MM` */
export const paddedMonth: Layout<'month'> = /* @__PURE__ */ twoDigits('month', 1, 12);
/** The short name as it stands in a date: `MMM`. */
export const shortMonth: Layout<'month'> = /* @__PURE__ */ named('month', monthsInDate, 'short');
/** The full name as it stands in a date: `MMMM`. */
export const longMonth: Layout<'month'> = /* @__PURE__ */ named('month', monthsInDate, 'long');
/** The short name without a day, which differs in languages such as Russian: `LLL`. */
export const standaloneShortMonth: Layout<'month'> = /* @__PURE__ */ named('month', standaloneMonths, 'short');
/** The full name without a day: `LLLL`. */
export const standaloneLongMonth: Layout<'month'> = /* @__PURE__ */ named('month', standaloneMonths, 'long');
/** `d` */
export const day: Layout<'day'> = /* @__PURE__ */ number('day', 1, 31);
/** `dd` */
export const paddedDay: Layout<'day'> = /* @__PURE__ */ twoDigits('day', 1, 31);
/**
 * The day as the language writes it in a date: `3rd` in English, `3.` in German, and `1er` but `2` in French. A language
 * that CLDR has too little data for is an `IllegalArgumentException`.
 */
export const ordinalDay: Layout<'day'> = /* @__PURE__ */ named('day', ordinalDays, 'long');
/** `EEE` */
export const shortWeekday: Layout<'weekday'> = /* @__PURE__ */ named('weekday', weekdaysInDate, 'short');
/** `EEEE` */
export const longWeekday: Layout<'weekday'> = /* @__PURE__ */ named('weekday', weekdaysInDate, 'long');
/** From 0 to 23: `H`. */
export const hour: Layout<'hour'> = /* @__PURE__ */ number('hour', 0, 23);
/** `HH` */
export const paddedHour: Layout<'hour'> = /* @__PURE__ */ twoDigits('hour', 0, 23);
/** From 1 to 12, which parses only with `amPm`: `h`. */
export const hour12: Layout<'hour12'> = /* @__PURE__ */ number('hour12', 1, 12);
/** `hh` */
export const paddedHour12: Layout<'hour12'> = /* @__PURE__ */ twoDigits('hour12', 1, 12);
/** `a` */
export const amPm: Layout<'amPm'> = /* @__PURE__ */ named('amPm', halfDays, 'short');
/** `mm` */
export const minute: Layout<'minute'> = /* @__PURE__ */ twoDigits('minute', 0, 59);
/** `ss` */
export const second: Layout<'second'> = /* @__PURE__ */ twoDigits('second', 0, 59);

/** The first 1 to 9 digits of the second's fraction, without the point and not rounded: `SSS` for three. */
export const fraction = (digits: number): Layout<'nano'> => {
  const width = checkRange(digits, "a fraction's digits", 1, FRACTION_DIGITS);
  const unit = 10 ** (FRACTION_DIGITS - width);
  return part('nano', {
    print: (value: number) => pad(Math.floor(value / unit), width),
    width,
    isFixed: true,
    expand: (shown) => shown * unit,
  });
};

/** `Z` or such as `+01:00`, with seconds if it has them: `XXXXX`. */
export const offset: Layout<'offset'> = /* @__PURE__ */ part('offset', {
  print: printOffset,
  shape: /^(Z|[+-]((0\d|1[0-7]):[0-5]\d(:[0-5]\d)?|18:00(:00)?))/,
});
/** As `offset`, but `+00:00` in the place of `Z`: `xxxxx`. */
export const numericOffset: Layout<'offset'> = /* @__PURE__ */ part('offset', {
  print: (seconds: number) => (seconds ? printOffset(seconds) : '+00:00'),
  shape: /^[+-]((0\d|1[0-7]):[0-5]\d(:[0-5]\d)?|18:00(:00)?)/,
});
/** Such as `Europe/Paris`: `VV`. */
export const zoneId: Layout<'zone'> = /* @__PURE__ */ part('zone', {
  print: String,
  shape: /^((UTC?|GMT)?[+-]\d\d:\d\d(:\d\d)?|(UTC?|GMT)(?=[+-])|[A-Za-z][\w/+-]*)/,
});

const nameOfZone = (width: Width): Layout<'zone'> =>
  part('zone', {
    print: (zone: string, locale = hostLocale(), fields) =>
      zoneNameAt(width, tagOf(locale), zone, epochMilliIn(fields)),
    names() {
      throw new IllegalArgumentException('A name of a zone only prints: to parse, use zoneId, offset or a pattern');
    },
  });

/** Intl's name at that instant, such as `Pacific Daylight Time`. It only prints: `zzzz`. */
export const zoneName: Layout<'zone'> = /* @__PURE__ */ nameOfZone('long');
/** Such as `PDT`, or `GMT+2` for a zone that the locale does not abbreviate. It only prints: `z`. */
export const shortZoneName: Layout<'zone'> = /* @__PURE__ */ nameOfZone('short');
