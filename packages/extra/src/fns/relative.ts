/**
 * Texts such as "3 days ago" and "tomorrow", from `Intl.RelativeTimeFormat`. They show the largest complete unit. The
 * locale is the host's unless given.
 *
 * @module
 */
import type { Locale, PlainInstant, PlainLocalDate } from '@t/core';
import {
  checkDate,
  checkInstant,
  countSpan,
  intlCache,
  intlPart,
  MAX_FORMATS,
  monthsBetween,
  NANOS_PER_SECOND,
  noDataFor,
  SECONDS_PER_DAY,
  tagOf,
} from '@t/core/internal';
import { checkOptions } from '../rules/arguments.js';

export interface RelativeOptions {
  readonly style?: 'long' | 'short' | 'narrow';
  /**
   * `auto` gives words such as "yesterday", and `always` gives "1 day ago". The default is `auto` up to days, and `always`
   * from weeks on, since 13 days ago may not be "last week".
   */
  readonly numeric?: 'auto' | 'always';
}

const formats = /* @__PURE__ */ intlCache<Intl.RelativeTimeFormat>(MAX_FORMATS);

type Count = [count: number, unit: Intl.RelativeTimeFormatUnit];

/** `long` has the counts of weeks and more, and `short` the rest, both from the largest unit. */
const describe = (long: Count[], short: Count[], locale: Locale | undefined, options: RelativeOptions = {}): string => {
  const isWhole = ([count]: Count): boolean => Math.abs(count) >= 1;
  const inLongUnit = long.find(isWhole);
  const [count, unit] = inLongUnit ?? short.find(isWhole) ?? short.at(-1)!;
  const { style, numeric = inLongUnit ? 'always' : 'auto' } = checkOptions(options);
  const tag = locale === undefined ? locale : tagOf(locale);
  return formats(`${tag} ${style} ${numeric}`, () => {
    const Format = intlPart('RelativeTimeFormat');
    // Intl would fall back to the host's language in silence.
    if (tag && !Format.supportedLocalesOf(tag).length) noDataFor(tag);
    return new Format(tag, { style, numeric });
  }).format(Math.trunc(count), unit);
};

/** By the time that has passed, so a day is 24 hours, a year 365 days and a month a twelfth of that. */
export const relativeInstant = (
  instant: PlainInstant,
  now: PlainInstant,
  locale?: Locale,
  options?: RelativeOptions,
): string => {
  const [to, from] = [checkInstant(instant), checkInstant(now)];
  const seconds = Number(countSpan(to.epochDay - from.epochDay, to.nanoOfDay - from.nanoOfDay, NANOS_PER_SECOND));
  const days = seconds / SECONDS_PER_DAY;
  return describe(
    [
      [days / 365, 'year'],
      [(days * 12) / 365, 'month'],
      [days / 7, 'week'],
    ],
    [
      [days, 'day'],
      [seconds / 3600, 'hour'],
      [seconds / 60, 'minute'],
      [seconds, 'second'],
    ],
    locale,
    options,
  );
};

/** By the calendar: the next date is "tomorrow", however few hours away it is. */
export const relativeDate = (
  date: PlainLocalDate,
  today: PlainLocalDate,
  locale?: Locale,
  options?: RelativeOptions,
): string => {
  const days = checkDate(date) - checkDate(today);
  const months = monthsBetween(checkDate(today), checkDate(date));
  return describe(
    [
      [months / 12, 'year'],
      [months, 'month'],
      [days / 7, 'week'],
    ],
    [[days, 'day']],
    locale,
    options,
  );
};
