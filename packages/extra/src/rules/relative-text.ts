// Chooses the unit of a relative text, and has Intl word it.
import type { Locale, PlainInstant } from '@t/core';
import {
  checkInstant,
  civilOf,
  dateTimeAt,
  DAYS_PER_CYCLE,
  epochDayOf,
  intlCache,
  intlPart,
  MAX_FORMATS,
  MILLIS_PER_DAY,
  monthPosition,
  NANOS_PER_DAY,
  NANOS_PER_HOUR,
  NANOS_PER_MILLI,
  NANOS_PER_MINUTE,
  NANOS_PER_SECOND,
  noDataFor,
  tagOf,
  uncheckedDateTime,
} from '@t/core/internal';
import { checkOptions } from './arguments.js';

export interface RelativeOptions {
  readonly style?: 'long' | 'short' | 'narrow';
  /**
   * `auto` gives words such as "yesterday", and `always` gives "1 day ago". The default is `auto` up to days, and `always`
   * from weeks on, since 13 days ago may not be "last week".
   */
  readonly numeric?: 'auto' | 'always';
}

const formats = /* @__PURE__ */ intlCache<Intl.RelativeTimeFormat>(MAX_FORMATS);

type Civil = [year: number, month: number, day: number];
type Count = [count: number, unit: Intl.RelativeTimeFormatUnit, numeric?: 'always'];

/**
 * The counts go from the largest unit down, and the last is taken if none is complete. A part of a second ago is then cut
 * to -0, which Intl words as the past.
 */
const describe = (counts: Count[], locale: Locale | undefined, options: RelativeOptions = {}): string => {
  const [count, unit, usual = 'auto'] = counts.find(([count]) => Math.trunc(count)) ?? counts.pop()!;
  const { style, numeric = usual } = checkOptions(options);
  const tag = locale === undefined ? locale : tagOf(locale);
  return formats(`${tag} ${style} ${numeric}`, () => {
    const Format = intlPart('RelativeTimeFormat');
    // Intl would fall back to the host's language in silence.
    if (tag && !Format.supportedLocalesOf(tag).length) noDataFor(tag);
    return new Format(tag, { style, numeric });
  }).format(Math.trunc(count), unit);
};

const countDates = (to: Civil, from: Civil): Count[] => {
  const months = monthPosition(...to) - monthPosition(...from);
  const days = epochDayOf(...to) - epochDayOf(...from);
  return [
    [months / 12, 'year', 'always'],
    [months, 'month', 'always'],
    [days / 7, 'week', 'always'],
    [days, 'day'],
  ];
};

function civilAt(date: number): Civil {
  const { year, month, day } = civilOf(date);
  return [year, month, day];
}

export const describeDates = (to: number, from: number, locale?: Locale, options?: RelativeOptions): string =>
  describe(countDates(civilAt(to), civilAt(from)), locale, options);

export const dateAtOffset = (instant: PlainInstant, offset: number): Civil =>
  civilAt(dateTimeAt(instant, offset, uncheckedDateTime).date);

/** The calendar repeats every 400 years, and `Date` reaches further than this many. */
const YEARS_IN_REACH = 240_000;
const DAYS_IN_REACH = (YEARS_IN_REACH / 400) * DAYS_PER_CYCLE;

const dateOnHost = ({ epochDay, nanoOfDay }: PlainInstant): Civil => {
  const date = new Date((epochDay % DAYS_IN_REACH) * MILLIS_PER_DAY + ((nanoOfDay / NANOS_PER_MILLI) | 0));
  const year = date.getFullYear() + ((epochDay / DAYS_IN_REACH) | 0) * YEARS_IN_REACH;
  return [year, date.getMonth() + 1, date.getDate()];
};

export const describeInstants = (
  to: PlainInstant,
  from: PlainInstant,
  locale?: Locale,
  options?: RelativeOptions,
  dateAt: (instant: PlainInstant) => Civil = dateOnHost,
): string => {
  const days = checkInstant(to).epochDay - checkInstant(from).epochDay;
  // Exact where it counts, which is up to a day or two.
  const nanos = days * NANOS_PER_DAY + to.nanoOfDay - from.nanoOfDay;
  return describe(
    [
      ...(Math.trunc(nanos / NANOS_PER_DAY) ? countDates(dateAt(to), dateAt(from)) : []),
      [nanos / NANOS_PER_HOUR, 'hour'],
      [nanos / NANOS_PER_MINUTE, 'minute'],
      [nanos / NANOS_PER_SECOND, 'second'],
    ],
    locale,
    options,
  );
};
