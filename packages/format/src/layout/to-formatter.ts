// A layout for the classes' `format` and `parse`, without `DateTimeFormatter`.
import type { Formatter, Locale, Long, TemporalAccessor, TemporalField, TemporalQuery, ValueRange } from '@t/core';
import {
  dayOfMonthRule,
  dayOfWeekRule,
  epochSecondOf,
  findField,
  monthOfYearRule,
  nanoOfDayRule,
  NANOS_PER_HOUR,
  offsetSecondsRule,
  runQuery,
  unsupported,
  yearRule,
  type AnyFieldRule,
} from '@t/core/internal';
import { instantOf } from '@t/offset/internal';
import { ParsedFields } from '../base/parsed-fields.js';
import { printFields, timeFields, withFields, type Fields, type Layout } from './layout.js';
import { has, withTime } from './needs.js';
import { timeIn } from './read-time.js';
import { offsetIn, trimZone, zonedIn } from './read-zone.js';
import { readBy, type Reading } from './read.js';

function fieldsOf(temporal: TemporalAccessor & { getZone?(): { getId(): string } | null }): Fields {
  const time = findField(temporal, nanoOfDayRule);
  return withFields(time === undefined ? [] : timeFields(time), {
    year: findField(temporal, yearRule),
    month: findField(temporal, monthOfYearRule),
    day: findField(temporal, dayOfMonthRule),
    weekday: findField(temporal, dayOfWeekRule),
    offset: findField(temporal, offsetSecondsRule),
    zone: temporal.getZone?.()?.getId(),
  });
}

/** What a layout has read, for a type's `from` or another query. */
class LayoutReading extends ParsedFields {
  readonly _zoneId?: string;
  /** By the label of each field. */
  private readonly values: Partial<Record<string, Long>>;

  constructor(reading: Reading) {
    super();
    const { date, zone } = reading;
    const time = (reading.hour ?? reading.hour12) === undefined ? undefined : timeIn(reading);
    const offset = reading.offset === undefined ? undefined : offsetIn(reading);
    const isMoment = date !== undefined && time !== undefined && (offset ?? zone) !== undefined;
    const unsaid = time === undefined ? undefined : 0;
    this._zoneId = zone;
    this.values = {
      Year: reading.year,
      MonthOfYear: reading.month,
      DayOfMonth: reading.day,
      DayOfWeek: reading.weekday,
      EpochDay: date,
      HourOfDay: time === undefined ? time : Math.floor(time / NANOS_PER_HOUR),
      MinuteOfHour: reading.minute ?? unsaid,
      SecondOfMinute: reading.second ?? unsaid,
      NanoOfSecond: reading.nano ?? unsaid,
      NanoOfDay: time,
      OffsetSeconds: offset,
      InstantSeconds: isMoment ? epochSecondOf(instantOf(zonedIn(reading))) : undefined,
    };
  }

  override isSupported(field: unknown): boolean {
    return this.values[`${field}`] !== undefined;
  }

  _valueOf(rule: AnyFieldRule): Long | undefined {
    const date = this.values.EpochDay;
    return this.values[rule.label] ?? (rule.part === '_date' && date !== undefined ? rule.get(date) : undefined);
  }

  _long(field: TemporalField): Long {
    return this.values[`${field}`] ?? unsupported('field', field);
  }

  override range(field: TemporalField): ValueRange {
    return this.isSupported(field) ? field.range() : unsupported('field', field);
  }

  _text(): string {
    const known = Object.entries(this.values).filter(([, value]) => value !== undefined);
    return `{${known.map(([label, value]) => `${label}=${value}`).join(', ')}}`;
  }
}

/** For the classes' `format`, `parse` and `tryParse`. An `Instant` needs `atZone` before it is formatted. */
export function toFormatter(layout: Layout, locale?: Locale): Formatter {
  const hasTime = has(layout, 'hour') || has(layout, 'hour12');
  return {
    format: (temporal) => printFields(layout, fieldsOf(temporal), locale),
    parse: <R>(text: string, query: TemporalQuery<R>): R =>
      readBy(
        hasTime ? withTime(layout) : layout,
        text,
        locale,
        (reading) => runQuery(new LayoutReading(reading), query),
        trimZone,
      ),
  };
}
