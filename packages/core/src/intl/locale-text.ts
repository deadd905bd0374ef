import { MILLIS_PER_DAY, NANOS_PER_MILLI } from '../arithmetic/time-of-day.js';
import { unsupported } from '../checks/arguments.js';
import type { PlainInstant } from '../arithmetic/plain-values.js';
import type { Locale } from '../protocols.js';
import type { Holder } from '../rules/field-rule.js';
import { DATE, DAY, FRACTION, INSTANT_PARTS, MONTH, TIME, YEAR } from '../rules/parts.js';
import { dateTimeFormat } from './implementation.js';

/** Each option that shows a field, with the parts that a value needs for it. The first six are shown by default. */
const SHOWN = {
  year: YEAR,
  month: MONTH,
  day: DAY,
  hour: FRACTION,
  minute: FRACTION,
  second: FRACTION,
  weekday: DATE,
  dateStyle: DATE,
  timeStyle: FRACTION,
};

/** An instant and a value in a region are shown in a zone. The rest are shown as they stand, by way of UTC, so that zone must not be named. */
export function toLocaleText(
  value: Holder & { readonly _regionId?: string },
  locale?: Locale | Locale[],
  options: Intl.DateTimeFormatOptions = {},
): string {
  const isInstant = value._parts === INSTANT_PARTS;
  const zone = isInstant ? (options.timeZone ?? 'UTC') : value._regionId;
  const lacking = ~(isInstant ? DATE | TIME : value._parts);
  const { epochDay = value._date ?? 0, nanoOfDay = value._time ?? 0 } = (zone ? value._instant : {}) as PlainInstant;
  const fields = Object.entries(SHOWN);
  const asked = fields.filter(
    ([name, needs]) => options[name as 'year'] && (!(lacking & needs) || unsupported('field', name)),
  );
  if (!zone && (options.timeZoneName || /full|long/.test(options.timeStyle!))) unsupported('field', 'timeZoneName');
  // Part of a date means nothing in another calendar.
  const all: Record<string, unknown> = {
    calendar: lacking & DATE ? 'gregory' : undefined,
    ...options,
    timeZone: zone ?? 'UTC',
  };
  for (const [name, needs] of fields.slice(0, asked.length ? 0 : 6)) if (!(lacking & needs)) all[name] = 'numeric';
  return new (dateTimeFormat())(locale as string, all).format(
    epochDay * MILLIS_PER_DAY + Math.floor(nanoOfDay / NANOS_PER_MILLI),
  );
}
