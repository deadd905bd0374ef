// A locale's words and patterns, from Intl. As in all patterns, the calendar is ISO's and the digits are ASCII.
import { dateTimeFormat, intlCache, MAX_FORMATS } from '@t/core/internal';
import { fieldOf } from './runs.js';

type Options = Intl.DateTimeFormatOptions;

/** The parts of a time in the year 2001, which starts on a Monday. */
const partsOf = (locale: string, options: Options, monthIndex = 0, day = 1, hour = 0): Intl.DateTimeFormatPart[] =>
  new (dateTimeFormat())(locale, {
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
    ...options,
  }).formatToParts(Date.UTC(2001, monthIndex, day, hour));

const valueIn = (parts: Intl.DateTimeFormatPart[], type: string): string =>
  parts.find((part) => part.type === type)!.value;

const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

function askNames(locale: string, run: string): string[] {
  if (run === 'a')
    return [0, 12].map((hour) => valueIn(partsOf(locale, { hour: 'numeric', hour12: true }, 0, 1, hour), 'dayPeriod'));
  const isMonth = fieldOf(run) === 'month';
  const type = isMonth ? 'month' : 'weekday';
  const alone = { [type]: run.length < 4 ? 'short' : run.length > 4 ? 'narrow' : 'long' };
  return Array.from({ length: isMonth ? 12 : 7 }, (_, index) => {
    const date = isMonth ? [index] : [0, index + 1];
    const inDate = valueIn(
      partsOf(locale, { year: 'numeric', month: 'long', day: 'numeric', ...alone }, ...date),
      type,
    );
    // A Japanese date has only the month's number.
    if (/[ME]/.test(run) && hasLetter(inDate)) return inDate;
    return partsOf(locale, alone, ...date)
      .map((part) => part.value)
      .join('');
  });
}

const cached = /* @__PURE__ */ intlCache<string[]>(MAX_FORMATS);

/** The names for a run, from January, Monday or the morning on. */
export const namesOf = (locale: string, run: string): string[] =>
  cached(`${locale} ${run}`, () => askNames(locale, run));

/** The pattern of a whole date in a locale. */
export const datePatternOf = (locale: string, month: 'numeric' | 'short'): string =>
  partsOf(locale, { year: 'numeric', month, day: 'numeric' })
    .map(({ type, value }) => {
      if (type === 'year') return 'yyyy';
      if (type === 'day') return 'd'.repeat(value.length);
      if (type === 'month') return hasLetter(value) ? 'MMM' : 'M'.repeat(value.length);
      return hasLetter(value) ? `'${value}'` : value;
    })
    .join('');
