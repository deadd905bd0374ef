import type { Locale } from '@t/core';
import { checkType } from '@t/core/internal';
import { DayOfWeek, type LocalDate } from '@t/local';
import * as fns from './fns/weeks.js';

/**
 * A locale's weeks, from CLDR's data. A locale without a region counts as its likeliest one.
 *
 * @example
 * Weeks.weekNumber(LocalDate.of(2021, 1, 3)); // 53
 * Weeks.weekNumber(LocalDate.of(2021, 1, 3), 'en-US'); // 2
 */
export const Weeks = {
  /** The weekday on which a calendar starts in a locale's region, such as Sunday for `en-US` and Monday for `de-DE`. */
  firstDayOfWeek: (locale: Locale): DayOfWeek => DayOfWeek.of(fns.firstDayOfWeek(locale)),
  /** How many days of a year its week 1 needs. */
  minimalDaysInFirstWeek: fns.minimalDaysInFirstWeek,
  /** The days of rest in a locale's region: one or two, such as Friday and Saturday in Israel. */
  weekend: (locale: Locale): DayOfWeek[] => fns.weekend(locale).map(DayOfWeek.of),
  /**
   * From 1 to 53, within `weekBasedYear`. Without a locale it is ISO 8601's.
   *
   * @example
   * Weeks.weekNumber(LocalDate.of(2021, 1, 1)); // 53
   * Weeks.weekNumber(LocalDate.of(2021, 1, 1), 'en-US'); // 1
   */
  weekNumber: (date: LocalDate, locale?: Locale): number =>
    fns.weekNumber(checkType(date, 'LocalDate').toPlain(), locale),
  /** The year that a date's week belongs to, which around New Year may be the one before or after its own. */
  weekBasedYear: (date: LocalDate, locale?: Locale): number =>
    fns.weekBasedYear(checkType(date, 'LocalDate').toPlain(), locale),
};
