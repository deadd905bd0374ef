/**
 * The time axes of Chart.js.
 *
 * @module
 */
import type { Locale } from '@t/core';
import * as Instants from '@t/core/fns/instant';
import { tagOf } from '@t/core/internal';
import { roundZonedDateTime, startOfZonedDateTime } from '@t/extra/fns/rounding';
import { hostLocale } from '@t/format/internal';
import * as DayOfWeek from '@t/local/fns/day-of-week';
import type { PlainZonedDateTime, ZoneId } from '@t/offset';
import { systemDefault } from '@t/offset/fns/zone-id';
import * as Zoned from '@t/offset/fns/zoned-date-time';
import type { DateAdapter, TimeUnit } from 'chart.js';
import { FORMATS, labelOf } from './chartjs/labels.js';
import { millisOf, zoneIdOf } from './chartjs/points.js';

/** What a scale's `adapters.date` may hold. */
export type AdapterOptions = {
  /** The zone of the ticks and labels, and of data that has no offset. It is the host's unless given. */
  zone?: ZoneId | string;
  /** It is the chart's `locale` unless given, or else the host's. */
  locale?: Locale;
};

/** Chart.js makes one for each scale. */
type Scaled = DateAdapter<AdapterOptions> & { _locale?: string };

/** These units are elapsed time. */
const MILLIS_IN = { millisecond: 1, second: 1000, minute: 60_000, hour: 3_600_000 };
/** These go by the zone's calendar. */
const STEPS: Record<string, { days?: number; months?: number }> = {
  day: { days: 1 },
  week: { days: 7 },
  month: { months: 1 },
  quarter: { months: 3 },
  year: { months: 12 },
};

const isElapsed = (unit: string): unit is keyof typeof MILLIS_IN => unit in MILLIS_IN;

const zoneOf = ({ options }: Scaled): string => (options.zone === undefined ? systemDefault() : zoneIdOf(options.zone));
const localeOf = ({ options, _locale }: Scaled): string => tagOf(options.locale ?? _locale ?? hostLocale());

/** The time at a pixel has a fraction. */
const zonedAt = (scale: Scaled, millis: number): PlainZonedDateTime =>
  Zoned.ofInstant(Instants.ofEpochMilli(Math.floor(millis)), zoneOf(scale));
const millisAt = (value: PlainZonedDateTime): number => Instants.toEpochMilli(Zoned.toInstant(value));

/**
 * For `_adapters._date.override(adapter)`. The data may be classes with a date, plain records, ISO text, `Date`s or
 * milliseconds, and anything else is an error.
 */
export const adapter: Omit<DateAdapter<AdapterOptions>, 'options'> = {
  init(this: Scaled, chartOptions) {
    this._locale = chartOptions.locale;
  },

  formats: () => FORMATS as Record<TimeUnit | 'datetime', string>,

  parse(value, pattern) {
    return millisOf(value, pattern, zoneOf(this), localeOf(this));
  },

  format(millis, format) {
    return labelOf(zonedAt(this, millis), format, localeOf(this));
  },

  add(millis, amount, unit) {
    if (isElapsed(unit)) return millis + amount * MILLIS_IN[unit];
    const { days = 0, months = 0 } = STEPS[unit];
    const later = millisAt(Zoned.plus(zonedAt(this, millis), { days: days * amount, months: months * amount }));
    // Where a day starts at 01:00, the ticks after it return to midnight.
    return millis === this.startOf(millis, 'day') ? this.startOf(later, 'day') : later;
  },

  diff(end, start, unit) {
    if (isElapsed(unit)) return Math.trunc((end - start) / MILLIS_IN[unit]);
    const [from, to] = [zonedAt(this, start), zonedAt(this, end)];
    const { days, months } = STEPS[unit];
    return Math.trunc(days ? Zoned.daysUntil(from, to) / days : Zoned.monthsUntil(from, to) / months!);
  },

  /** Chart.js counts weekdays from 0 for Sunday, on which a week starts unless `isoWeekday` is set. */
  startOf(millis, unit, weekday = 0) {
    const value = zonedAt(this, millis);
    if (isElapsed(unit)) return millisAt(roundZonedDateTime(value, { milliseconds: MILLIS_IN[unit] }, 'down'));
    return millisAt(
      startOfZonedDateTime(value, unit === 'isoWeek' ? 'week' : unit, DayOfWeek.of(Number(weekday) || 7)),
    );
  },

  endOf(millis, unit) {
    return this.add(this.startOf(millis, unit), 1, unit) - 1;
  },
};
