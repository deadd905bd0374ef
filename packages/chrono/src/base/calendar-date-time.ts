import type { Instant, Long, OffsetLike, Temporal, TemporalAccessor, TemporalAdjuster, TemporalField } from '@t/core';
import { compare, dateTimesBetween, isLike, KEY, wrongType, type UnitRule } from '@t/core/internal';
import type { LocalDateTime, LocalTime } from '@t/local';
import type { ZoneId } from '@t/offset';
import type { ChronoLocalDateTime } from '../chrono-local-date-time.js';
import type { ChronoLocalDate } from '../chrono-local-date.js';
import type { ChronoZonedDateTime } from '../chrono-zoned-date-time.js';
import { unitsBetweenIn } from '../rules/units.js';
import { idOf, isKind } from './any-calendar.js';
import { CalendarValue } from './calendar-value.js';
import { CalendarZoned } from './calendar-zoned.js';

/** A `ChronoLocalDateTime` in a calendar other than ISO. */
export class CalendarDateTime<D extends ChronoLocalDate>
  extends CalendarValue<LocalDateTime, ChronoLocalDateTime>
  implements ChronoLocalDateTime<D>
{
  get _typeName(): 'ChronoLocalDateTime' {
    return 'ChronoLocalDateTime';
  }

  _of(iso: LocalDateTime): this {
    return new CalendarDateTime(KEY, this._tCalendar, iso) as this;
  }

  _align(end: TemporalAccessor): this {
    return this._tCalendar.localDateTime(end) as this;
  }

  _between(end: this, rule: UnitRule): Long {
    const between = (from: number, to: number): number => unitsBetweenIn(this._tCalendar, from, to, rule);
    return dateTimesBetween(this._tIso._dateTime, end._tIso._dateTime, { ...rule, between });
  }

  /** As in the JDK, a date or a `ChronoLocalDateTime` that takes the place of this one must be of the same calendar. */
  override with(how: TemporalAdjuster<this> | TemporalField, value?: Long): this {
    if ((isKind(how, 'LocalDate') || isLike(how, this)) && idOf(how) !== idOf(this))
      wrongType(`a value in ${this._tCalendar}`, how, ": use the chronology's date() or localDateTime()");
    return super.with(how as TemporalField, value!);
  }

  toLocalDate(): D {
    return this._tCalendar._make(this._tIso.toLocalDate()) as ChronoLocalDate as D;
  }

  toLocalTime(): LocalTime {
    return this._tIso.toLocalTime();
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return this._tIso.adjustInto(temporal);
  }

  atZone(zone: ZoneId): ChronoZonedDateTime<D> {
    return new CalendarZoned<D>(KEY, this._tCalendar, this._tIso.atZone(zone));
  }

  toInstant(offset: OffsetLike): Instant {
    return this._tIso.toInstant(offset);
  }

  toEpochSecond(offset: OffsetLike): number {
    return this._tIso.toEpochSecond(offset);
  }

  toEpochSecondBigInt(offset: OffsetLike): bigint {
    return this._tIso.toEpochSecondBigInt(offset);
  }

  compareTo(other: ChronoLocalDateTime): number {
    const { _time } = this._isoOf(other);
    return this.toLocalDate().compareTo(other.toLocalDate()) || compare(this._tIso._time, _time);
  }

  hashCode(): number {
    return this.toLocalDate().hashCode() ^ this.toLocalTime().hashCode();
  }
}
