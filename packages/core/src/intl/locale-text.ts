import type { PlainInstant } from '../arithmetic/plain-values.js';
import { MILLIS_PER_DAY, NANOS_PER_MILLI } from '../arithmetic/time-of-day.js';
import { unsupported } from '../checks/arguments.js';
import type { Holder } from '../rules/field-rule.js';
import { DATE, DAY, FRACTION, INSTANT_PARTS, MONTH, YEAR_PART } from '../rules/parts.js';
import { dateTimeFormat, intlCache, MAX_FORMATS } from './implementation.js';
import type { Locale } from './locale.js';

type Options = Intl.DateTimeFormatOptions;

/** The options that show a field, each with the parts that a value needs for it. */
const SHOWN_BY_DEFAULT = {
  year: YEAR_PART,
  month: MONTH,
  day: DAY,
  hour: FRACTION,
  minute: FRACTION,
  second: FRACTION,
};
const SHOWN_IF_ASKED = { weekday: DATE, dateStyle: DATE, timeStyle: FRACTION };

interface Showable extends Holder {
  readonly _instant?: PlainInstant;
  readonly _regionId?: string;
}

const formats = /* @__PURE__ */ intlCache<Intl.DateTimeFormat>(MAX_FORMATS);

/** For values with these parts. Those without a zone are shown as they stand, by way of UTC, so that zone must not be named. */
export const localeFormat = (
  parts: number,
  zone: string | undefined,
  locale: Locale | Locale[] | undefined,
  options: Options,
): Intl.DateTimeFormat =>
  formats(JSON.stringify([parts, zone, `${locale}`, options]), () => {
    const has = (needs: number): boolean => parts === INSTANT_PARTS || (parts & needs) === needs;
    const asked = Object.entries({ ...SHOWN_BY_DEFAULT, ...SHOWN_IF_ASKED }).filter(
      ([option]) => options[option as keyof Options],
    );
    for (const [option, needs] of asked) if (!has(needs)) unsupported('field', option);
    const namesZone = options.timeZoneName || /full|long/.test(options.timeStyle!);
    if (namesZone && !zone) unsupported('field', 'timeZoneName');

    // Part of a date means nothing in another calendar.
    const all: Record<string, unknown> = {
      calendar: has(DATE) ? undefined : 'gregory',
      ...options,
      timeZone: zone ?? 'UTC',
    };
    if (!asked.length)
      for (const [option, needs] of Object.entries(SHOWN_BY_DEFAULT)) if (has(needs)) all[option] = 'numeric';
    // Within a list, options in the place of the locale are an error. Alone, Intl would pass over them.
    return new (dateTimeFormat())(locale && [locale].flat(), all);
  });

/** An instant and a value in a region are shown in a zone. */
export const toLocaleText = (value: Showable, locale?: Locale | Locale[], options: Options = {}): string => {
  const zone = value._parts === INSTANT_PARTS ? (options.timeZone ?? 'UTC') : value._regionId;
  const { epochDay = 0, nanoOfDay = 0 } = zone ? value._instant! : { epochDay: value._date, nanoOfDay: value._time };
  return localeFormat(value._parts, zone, locale, options).format(
    epochDay * MILLIS_PER_DAY + Math.floor(nanoOfDay / NANOS_PER_MILLI),
  );
};
