import { NANOS_PER_MILLI } from '../arithmetic/time-of-day.js';
import { DateTimeException } from '../errors.js';
import type { PlainInstant } from '../plain.js';
import type { Locale } from '../protocols.js';
import type { Holder } from '../rules/field-rule.js';
import { CLOCK, DATE, DAY, FRACTION, MONTH, TIME, YEAR } from '../rules/parts.js';
import { dateTimeFormat } from './implementation.js';

const MILLIS_PER_DAY = 86_400_000;
/** The range of `Date`, and so of Intl. */
const MAX_DAYS = 1e8;

/** Each option that shows a field, with the parts that a value needs for it. The first six are shown by default. */
const SHOWN = {
  year: YEAR,
  month: MONTH,
  day: DAY,
  hour: FRACTION,
  minute: FRACTION,
  second: FRACTION,
  weekday: DATE,
  dayPeriod: FRACTION,
  fractionalSecondDigits: FRACTION,
  dateStyle: DATE,
  timeStyle: FRACTION,
};

export function toLocaleText(
  value: Holder & { readonly _regionId?: string },
  locale?: Locale | Locale[],
  options: Intl.DateTimeFormatOptions = {},
): string {
  // Only an instant has a fraction but no clock. It and a value in a region are shown in a zone; the rest as they stand.
  const isInstant = (value._parts & TIME) === FRACTION;
  const timeZone = isInstant ? (options.timeZone ?? 'UTC') : value._regionId;
  const parts = isInstant ? DATE | FRACTION | CLOCK : value._parts;
  const { epochDay, nanoOfDay } = timeZone
    ? (value._instant as PlainInstant)
    : { epochDay: value._date ?? 0, nanoOfDay: value._time ?? 0 };
  const fields = Object.entries(SHOWN);
  const asked = fields.filter(([name]) => options[name as 'year']);
  const lacking =
    asked.find(([, needs]) => ~parts & needs)?.[0] ??
    (!timeZone && (options.timeZoneName || /full|long/.test(`${options.timeStyle}`)) && 'a zone name');
  if (lacking || Math.abs(epochDay) >= MAX_DAYS)
    throw new DateTimeException(`Intl cannot show ${lacking || 'the year'} for this value`);
  const defaults = asked.length
    ? []
    : fields
        .slice(0, 6)
        .filter(([, needs]) => parts & needs)
        .map(([name]) => [name, 'numeric']);
  return new (dateTimeFormat())(locale as string, {
    // Part of a date means nothing in another calendar.
    calendar: ~parts & DATE ? 'gregory' : undefined,
    ...options,
    ...Object.fromEntries(defaults),
    timeZone: timeZone ?? 'UTC',
  }).format(epochDay * MILLIS_PER_DAY + Math.floor(nanoOfDay / NANOS_PER_MILLI));
}
