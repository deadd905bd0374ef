/**
 * A locale's weeks, from CLDR's data and the same on every engine. A locale without a region counts as its likeliest one.
 *
 * @example
 * firstDayOfWeek('en-US'); // 7
 * weekend('he'); // [5, 6]
 * @module
 */
import type { Locale, PlainLocalDate } from '@t/core';
import {
  checkDate,
  firstDayIn,
  ISO_WEEKS,
  keyIn,
  regionOf,
  tagOf,
  weekOfWeekYear,
  weekYearOf,
  type WeekRule,
} from '@t/core/internal';
import type { PlainDayOfWeek } from '@t/local';
import * as DayOfWeek from '@t/local/fns/day-of-week';
import { FOUR_DAY_REGIONS, FRI_REGIONS, SAT_REGIONS, SUN_REGIONS, WEEKENDS } from '../rules/weeks.generated.js';

const asksForIso = (tag: string): boolean => keyIn(tag, 'ca') === 'iso8601';

/**
 * The weekday on which a calendar starts in a locale's region, such as Sunday for `en-US` and Monday for `de-DE`. The
 * keys `fw`, `rg` and `ca-iso8601` override the region, in that order.
 */
export function firstDayOfWeek(locale: Locale): PlainDayOfWeek {
  const tag = tagOf(locale);
  const isMondayEverywhere = asksForIso(tag) && !keyIn(tag, 'rg');
  return DayOfWeek.of(firstDayIn(tag, isMondayEverywhere ? [] : [FRI_REGIONS, SAT_REGIONS, SUN_REGIONS]));
}

/** How many days of a year its week 1 needs. */
export function minimalDaysInFirstWeek(locale: Locale): number {
  const tag = tagOf(locale);
  return asksForIso(tag) || FOUR_DAY_REGIONS.includes(regionOf(tag)) ? 4 : 1;
}

/** The days of rest in a locale's region: one or two, such as Friday and Saturday in Israel. */
export function weekend(locale: Locale): PlainDayOfWeek[] {
  const [, first = 6, last = 7] = RegExp(`${regionOf(tagOf(locale))}(\\d)(\\d)`).exec(WEEKENDS) ?? [];
  return [...new Set([+first, +last])].map(DayOfWeek.of);
}

const weeksOf = (locale: Locale | undefined): WeekRule =>
  locale === undefined ? ISO_WEEKS : { firstDay: firstDayOfWeek(locale), minimalDays: minimalDaysInFirstWeek(locale) };

/** From 1 to 53, within `weekBasedYear`. Without a locale it is ISO 8601's. */
export const weekNumber = (date: PlainLocalDate, locale?: Locale): number =>
  weekOfWeekYear(weeksOf(locale), checkDate(date));

/** The year that a date's week belongs to, which around New Year may be the one before or after its own. */
export const weekBasedYear = (date: PlainLocalDate, locale?: Locale): number =>
  weekYearOf(weeksOf(locale), checkDate(date));
