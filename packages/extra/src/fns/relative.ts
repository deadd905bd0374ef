/**
 * Texts such as "3 days ago" and "tomorrow", from `Intl.RelativeTimeFormat`. They show the largest complete unit. The
 * locale is the host's unless given.
 *
 * @module
 */
import type { Locale, PlainInstant, PlainLocalDate } from '@t/core';
import { checkDate } from '@t/core/internal';
import { offsetAtInstant, zoneOf } from '@t/offset/internal';
import { checkOptions } from '../rules/arguments.js';
import { dateAtOffset, describeDates, describeInstants, type RelativeOptions } from '../rules/relative-text.js';

export type { RelativeOptions } from '../rules/relative-text.js';

export interface RelativeInstantOptions extends RelativeOptions {
  /** The ID of the zone whose dates count. It is the host's unless given. */
  readonly zone?: string;
}

/**
 * Under 24 hours it goes by the time that has passed, and from there by the two dates in the zone. So "yesterday" is
 * always the date before.
 *
 * @example
 * const [then, now] = [{ epochDay: 0, nanoOfDay: 3600e9 }, { epochDay: 2, nanoOfDay: 0 }];
 * relativeInstant(then, now, 'en', { zone: 'UTC' }); // '2 days ago'
 */
export function relativeInstant(
  instant: PlainInstant,
  now: PlainInstant,
  locale?: Locale,
  options: RelativeInstantOptions = {},
): string {
  const { zone } = checkOptions(options);
  if (zone === undefined) return describeInstants(instant, now, locale, options);
  const rules = zoneOf(zone);
  return describeInstants(instant, now, locale, options, (at) => dateAtOffset(at, offsetAtInstant(rules, at)));
}

/** `relativeInstant` without a zone, for a bundle that should not carry the look-up of zones. */
export const relativeInHostZone: (
  instant: PlainInstant,
  now: PlainInstant,
  locale?: Locale,
  options?: RelativeOptions,
) => string = describeInstants;

/** By the calendar: the next date is "tomorrow", however few hours away it is. */
export const relativeDate = (
  date: PlainLocalDate,
  today: PlainLocalDate,
  locale?: Locale,
  options?: RelativeOptions,
): string => describeDates(checkDate(date), checkDate(today), locale, options);
