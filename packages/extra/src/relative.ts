import type { Instant, Locale } from '@t/core';
import { checkType, checkZone } from '@t/core/internal';
import type { LocalDate } from '@t/local';
import type { ZoneId } from '@t/offset';
import { relativeDate, relativeInstant, type RelativeOptions } from './fns/relative.js';
import { checkOptions } from './rules/arguments.js';

export interface RelativeInstantOptions extends RelativeOptions {
  /** The zone whose dates count, or its ID. It is the host's unless given. */
  readonly zone?: ZoneId | string;
}

/**
 * Texts such as "3 days ago", in the largest complete unit. The locale is the host's unless given.
 *
 * @example
 * Relative.date(LocalDate.of(2024, 3, 2), LocalDate.of(2024, 3, 1), 'de'); // 'morgen'
 */
export const Relative = {
  /**
   * Under 24 hours it goes by the time that has passed, and from there by the two dates in the zone. So "yesterday" is
   * always the date before.
   */
  instant(instant: Instant, now: Instant, locale?: Locale, options: RelativeInstantOptions = {}): string {
    const { zone } = checkOptions(options);
    const id = zone === undefined || typeof zone === 'string' ? zone : checkZone(zone).getId();
    return relativeInstant(checkType(instant, 'Instant'), checkType(now, 'Instant'), locale, { ...options, zone: id });
  },
  /** By the calendar: the next date is "tomorrow", however few hours away it is. */
  date: (date: LocalDate, today: LocalDate, locale?: Locale, options?: RelativeOptions): string =>
    relativeDate(checkType(date, 'LocalDate').toPlain(), checkType(today, 'LocalDate').toPlain(), locale, options),
};
