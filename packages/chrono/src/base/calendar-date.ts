import {
  EPOCH_DAY,
  type Formatter,
  type FormatterOrIndex,
  type Long,
  type Temporal,
  type TemporalAccessor,
  type TemporalUnit,
} from '@t/core';
import { checkFormatter, checkTemporal, checkType, divide, KEY, parseWith, type UnitRule } from '@t/core/internal';
import type { LocalDate, LocalTime } from '@t/local';
import { compareIds } from '@t/offset/internal';
import type { ChronoLocalDateTime } from '../chrono-local-date-time.js';
import type { ChronoLocalDate } from '../chrono-local-date.js';
import type { ChronoPeriod } from '../chrono-period.js';
import type { Chronology } from '../chronology.js';
import type { Era } from '../protocols.js';
import { lengthOf, monthAround, periodBetweenIn } from '../rules/days.js';
import { scanDateIn } from '../rules/text.js';
import { unitsBetweenIn } from '../rules/units.js';
import type { AbstractChronology } from './abstract-chronology.js';
import { idOf } from './any-calendar.js';
import { CalendarDateTime } from './calendar-date-time.js';
import { CalendarValue } from './calendar-value.js';

interface WithCalendar extends Formatter {
  getChronology?(): unknown;
  withChronology(calendar: AbstractChronology): Formatter;
}

/** A formatter without a calendar prints a date in the date's own, so that is the one in which it reads one. */
export function parseDate<D extends CalendarDate>(
  calendar: AbstractChronology<D>,
  text: string,
  formatter: FormatterOrIndex | undefined,
): D {
  if (formatter === undefined || typeof formatter === 'number')
    return parseWith(text, () => calendar.dateEpochDay(scanDateIn(calendar)));
  const given = checkFormatter(formatter) as WithCalendar;
  const reader = given.getChronology?.() === null ? given.withChronology(calendar) : given;
  return reader.parse(text, (parsed) => calendar.date(parsed));
}

/** What the dates of the four calendars share. */
export abstract class CalendarDate<C extends Chronology = Chronology, E extends Era = Era>
  extends CalendarValue<LocalDate, ChronoLocalDate>
  implements ChronoLocalDate
{
  _of(iso: LocalDate): this {
    return this._tCalendar._make(iso) as this;
  }

  _align(end: TemporalAccessor): this {
    return this._tCalendar.date(end) as this;
  }

  _between(end: this, rule: UnitRule): Long {
    return unitsBetweenIn(this._tCalendar, this._day, end._day, rule);
  }

  /** The calendar of this date. */
  override getChronology(): C {
    return this._tCalendar as Chronology as C;
  }

  getEra(): E {
    return this._tCalendar._eraAt(this._day) as Era as E;
  }

  /** js-joda's way to spell {@link getEra}. */
  era(): E {
    return this.getEra();
  }

  isLeapYear(): boolean {
    return this._tCalendar.isLeapYear(this._tCalendar._civilOf(this._day).year);
  }

  lengthOfMonth(): number {
    return lengthOf(monthAround(this._tCalendar, this._day));
  }

  lengthOfYear(): number {
    return lengthOf(this._tCalendar._yearAround(this._day));
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return checkTemporal(temporal).with(EPOCH_DAY, this._day);
  }

  /**
   * The complete years and months of this calendar to `end`, then the days that are left.
   *
   * @example
   * HijrahDate.of(1445, 1, 1).until(HijrahDate.of(1446, 2, 3)).toString(); // 'Hijrah-umalqura P1Y1M2D'
   */
  override until(end: ChronoLocalDate): ChronoPeriod;
  /**
   * Complete units to `end`, negative if that is earlier. `end` is first converted to this calendar.
   *
   * @throws UnsupportedTemporalTypeException for a unit of time, such as `HOURS`.
   */
  override until(end: Temporal, unit: TemporalUnit): number;
  override until(end: Temporal, unit?: TemporalUnit): ChronoPeriod | number {
    if (unit !== undefined) return super.until(end, unit);
    const [months, days] = periodBetweenIn(this._tCalendar, this._day, this._isoOf(end)._date);
    return this._tCalendar.period(divide(months, 12), months % 12 || 0, days);
  }

  atTime(time: LocalTime): ChronoLocalDateTime<this> {
    return new CalendarDateTime<this>(KEY, this._tCalendar, this._tIso.atTime(checkType(time, 'LocalTime')));
  }

  toEpochDay(): number {
    return this._day;
  }

  compareTo(other: ChronoLocalDate): number {
    return this._tIso.compareTo(this._isoOf(other)) || compareIds(idOf(this), idOf(other));
  }

  hashCode(): number {
    return this._tCalendar.hashCode() ^ this._tIso.hashCode();
  }
}
