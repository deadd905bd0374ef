import type { Instant, Locale } from '@t/core';
import { checkType } from '@t/core/internal';
import type { LocalDate } from '@t/local';
import * as fns from './fns/relative.js';

/**
 * Texts such as "3 days ago", in the largest complete unit. The locale is the host's unless given.
 *
 * @example
 * Relative.date(LocalDate.of(2024, 3, 2), LocalDate.of(2024, 3, 1), 'de'); // 'morgen'
 */
export const Relative = {
  /** By the time that has passed, so a day is 24 hours, a year 365 days and a month a twelfth of that. */
  instant: (instant: Instant, now: Instant, locale?: Locale, options?: fns.RelativeOptions): string =>
    fns.relativeInstant(checkType(instant, 'Instant').toPlain(), checkType(now, 'Instant').toPlain(), locale, options),
  /** By the calendar: the next date is "tomorrow", however few hours away it is. */
  date: (date: LocalDate, today: LocalDate, locale?: Locale, options?: fns.RelativeOptions): string =>
    fns.relativeDate(checkType(date, 'LocalDate').toPlain(), checkType(today, 'LocalDate').toPlain(), locale, options),
};
