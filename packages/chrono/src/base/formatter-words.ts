// A calendar's names and localized formats, for `DateTimeFormatter`.
import { DateTimeException, dayOfWeekOf, intlCache, MAX_TAGS, MILLIS_PER_DAY, partOf } from '@t/core/internal';
import { formatIn, nameAt, TEXT_STYLES } from '../rules/names.js';
import type { AbstractChronology } from './abstract-chronology.js';

type Names = Record<number, string>;
type Choice = [name: string, value: number];

/** 2022-01-08. In no calendar are the next years' numbers those of a last or a first day or month. */
const SAMPLE_DAY = 19_000;
const WEDNESDAY = 3;
// The ordinals of `TextStyle`.
const FULL = 0;
const SHORT = 2;
const NARROW = 4;
/** By the type of Intl's part: its field, and the letters for a short, a full and a narrow name. */
const NAMED_PARTS: Partial<Record<string, { label: string; runs: string[] }>> = {
  era: { label: 'Era', runs: ['G', 'GGGG', 'GGGGG'] },
  month: { label: 'MonthOfYear', runs: ['MMM', 'MMMM', 'MMMMM'] },
};

const cached = /* @__PURE__ */ intlCache<Names>(MAX_TAGS);

/** A day of each month. The middle of a month is in the same month on a host whose data differs by a day. */
function daysOfMonths(calendar: AbstractChronology): number[] {
  const { year } = calendar._civilOf(SAMPLE_DAY);
  return Array.from({ length: 12 }, (_, before) => calendar._startOf(year, before + 1) + 14);
}

const monthNames = (calendar: AbstractChronology, style: number, locale: string): Names =>
  Object.fromEntries(
    daysOfMonths(calendar).map((day, before) => [
      before + 1,
      nameAt(calendar.getCalendarType(), 'month', day, style, locale),
    ]),
  );

export function namesIn(calendar: AbstractChronology, label: string, style: number, locale: string): Names | undefined {
  if (label !== 'Era' && !(label === 'MonthOfYear' && calendar._hasOwnMonths)) return undefined;
  return cached(`${calendar} ${label} ${style} ${locale}`, () =>
    label === 'Era'
      ? Object.fromEntries(calendar.eras().map((era) => [era.getValue(), era._nameIn(style, locale)]))
      : monthNames(calendar, style, locale),
  );
}

/** Lenient parsing takes the names of every style. */
export function choicesIn(
  calendar: AbstractChronology,
  label: string,
  style: number,
  locale: string,
  isStrict: boolean,
): Choice[] | undefined {
  if (!namesIn(calendar, label, style, locale)) return undefined;
  return (isStrict ? [style] : TEXT_STYLES)
    .flatMap((one) => Object.entries(namesIn(calendar, label, one, locale)!))
    .map(([value, name]): Choice => [name, Number(value)])
    .sort(([a], [b]) => b.length - a.length);
}

/** Whether a format tells the last day of a year from the first of the next by their years, though they share a week. */
function showsCalendarYear(calendar: AbstractChronology, format: Intl.DateTimeFormat): boolean {
  let { year } = calendar._civilOf(SAMPLE_DAY);
  // No locale starts its weeks on a Wednesday.
  while (dayOfWeekOf(calendar._startOf(year, 1)) !== WEDNESDAY) year++;
  const first = calendar._startOf(year, 1);
  return [first - 1, first].every((day) =>
    RegExp(`${calendar._yearOfEraAt(day) % 100}(?!\\d)`).test(format.format(day * MILLIS_PER_DAY)),
  );
}

/** In a few locales, CLDR has the week's year in the place of the year. Asking V8 for the parts of that aborts it. */
export function localizedFormat(
  calendar: AbstractChronology,
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  const format = formatIn(calendar.getCalendarType(), locale, options);
  if (!(options.dateStyle ?? options.year) || showsCalendarYear(calendar, format)) return format;
  throw new DateTimeException(`There is no such format for ${calendar} in ${locale}: Intl's has the year of the week`);
}

/** The run whose names are those that a format prints, or else the one for short names. */
export function lettersFor(
  calendar: AbstractChronology,
  partType: string,
  format: Intl.DateTimeFormat,
  locale: string,
): [string] | undefined {
  const { label, runs } = NAMED_PARTS[partType] ?? {};
  if (!label || !namesIn(calendar, label, SHORT, locale)) return undefined;
  const printed = daysOfMonths(calendar).map((day) => partOf(format, day * MILLIS_PER_DAY, partType));
  const place = [SHORT, FULL, NARROW].findIndex((style) => {
    const names = Object.values(namesIn(calendar, label, style, locale)!);
    return printed.every((name) => names.includes(name));
  });
  return [runs![Math.max(place, 0)]];
}
