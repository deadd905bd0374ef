import { OFFSET_SECONDS, type Instant, type Long, type TemporalAccessor, type TemporalField } from '@t/core';
import { dateTimeAt, instantAt, KEY, rotateLeft, type UnitRule } from '@t/core/internal';
import { LocalDateTime, type LocalTime } from '@t/local';
import type { ZonedDateTime, ZoneId, ZoneOffset } from '@t/offset';
import type { ChronoLocalDateTime } from '../chrono-local-date-time.js';
import type { ChronoLocalDate } from '../chrono-local-date.js';
import type { ChronoZonedDateTime } from '../chrono-zoned-date-time.js';
import type { CalendarDateTime } from './calendar-date-time.js';
import { CalendarValue } from './calendar-value.js';

/** A `ChronoZonedDateTime` in a calendar other than ISO. Where it differs from `ZonedDateTime`, so does the JDK's. */
export class CalendarZoned<D extends ChronoLocalDate>
  extends CalendarValue<ZonedDateTime, ChronoZonedDateTime>
  implements ChronoZonedDateTime<D>
{
  get _typeName(): 'ChronoZonedDateTime' {
    return 'ChronoZonedDateTime';
  }

  _of(iso: ZonedDateTime): this {
    return new CalendarZoned(KEY, this._tCalendar, iso) as this;
  }

  _align(end: TemporalAccessor): this {
    return this._tCalendar.zonedDateTime(end) as this;
  }

  /** Every unit is counted with the end at this value's offset. */
  _between(end: this, rule: UnitRule): Long {
    const start = this.toLocalDateTime() as CalendarDateTime<D>;
    return start._between(start._of(LocalDateTime.fromPlain(dateTimeAt(end._tIso._instant, this._tIso._offset))), rule);
  }

  /** A unit of time moves the time on the clock. */
  override _add(amount: Long, rule: UnitRule, sign: number): this {
    const moved = (this.toLocalDateTime() as CalendarDateTime<D>)._add(amount, rule, sign);
    return moved.adjustInto(this);
  }

  /** A new offset gives the moment that the local time is at that offset. */
  override _withField(field: TemporalField, value: Long): this {
    if (!OFFSET_SECONDS.equals(field)) return super._withField(field, value);
    return this._of(this._tIso._instantTo(instantAt(this._tIso._dateTime, OFFSET_SECONDS.checkValidValue(value))));
  }

  toLocalDate(): D {
    return this.toLocalDateTime().toLocalDate();
  }

  toLocalTime(): LocalTime {
    return this._tIso.toLocalTime();
  }

  toLocalDateTime(): ChronoLocalDateTime<D> {
    return this._tCalendar.localDateTime(this._tIso) as ChronoLocalDateTime as ChronoLocalDateTime<D>;
  }

  /** For `IsoChronology.zonedDateTime`. */
  toZonedDateTime(): ZonedDateTime {
    return this._tIso;
  }

  getOffset(): ZoneOffset {
    return this._tIso.getOffset();
  }

  offset(): ZoneOffset {
    return this.getOffset();
  }

  getZone(): ZoneId {
    return this._tIso.getZone();
  }

  zone(): ZoneId {
    return this.getZone();
  }

  withEarlierOffsetAtOverlap(): this {
    return this._of(this._tIso.withEarlierOffsetAtOverlap());
  }

  withLaterOffsetAtOverlap(): this {
    return this._of(this._tIso.withLaterOffsetAtOverlap());
  }

  withZoneSameLocal(zone: ZoneId): this {
    return this._of(this._tIso.withZoneSameLocal(zone));
  }

  withZoneSameInstant(zone: ZoneId): this {
    return this._of(this._tIso.withZoneSameInstant(zone));
  }

  toInstant(): Instant {
    return this._tIso.toInstant();
  }

  toEpochSecond(): number {
    return this._tIso.toEpochSecond();
  }

  toEpochSecondBigInt(): bigint {
    return this._tIso.toEpochSecondBigInt();
  }

  compareTo(other: ChronoZonedDateTime): number {
    const iso = this._isoOf(other);
    return (
      this._tIso._order(iso) || this.toLocalDateTime().compareTo(other.toLocalDateTime()) || this._tIso.compareTo(iso)
    );
  }

  hashCode(): number {
    return this.toLocalDateTime().hashCode() ^ this._tIso._offset ^ rotateLeft(this.getZone().hashCode(), 3);
  }
}
