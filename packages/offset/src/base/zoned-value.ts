import {
  Instant,
  type InAnyCalendar,
  type Long,
  type PlainInstant,
  type PlainLocalDate,
  type PlainLocalTime,
  type PlainZoneOffset,
  type TemporalAccessor,
  type TemporalAdjuster,
  type TemporalAmount,
  type TemporalField,
  type TemporalUnit,
} from '@t/core';
import {
  addToInstant,
  carry,
  checkAccessor,
  checkDate,
  checkKey,
  checkZone,
  hasField,
  instantSecondsRule,
  KEY,
  NANOS_PER_SECOND,
  rotateLeft,
  typeNameOf,
  type ConstructorKey,
  type MaybeInCalendar,
  type UnitRule,
} from '@t/core/internal';
import { IsoChronology, LocalDateTime } from '@t/local';
import { OffsetDateTime } from '../offset-date-time.js';
import { momentsBetween } from '../rules/moment.js';
import type { Moment, PlainZonedDateTime } from '../rules/plain-values.js';
import { compareIds } from '../rules/zoned-arithmetic.js';
import type { ZoneId } from '../zone-id.js';
import { ZoneOffset } from '../zone-offset.js';
import type { ZonedDateTime } from '../zoned-date-time.js';
import { MomentBased } from './moment-based.js';

export function zoneFrom(temporal: TemporalAccessor): ZoneId {
  const zoned: TemporalAccessor & { getZone?(): ZoneId | null } = checkAccessor(temporal);
  return zoned.getZone?.() ?? ZoneOffset.from(temporal);
}

const isWholeDateTime = (value: unknown): value is LocalDateTime & { _offset?: PlainZoneOffset } =>
  typeNameOf(value) === 'LocalDateTime' || typeNameOf(value) === 'OffsetDateTime';

export const zonedValueOf = ({ dateTime, offset }: Moment, zone: ZoneId): ZonedValue =>
  new ZonedValue(KEY, dateTime.date, dateTime.time, offset, zone);

export const zonedValueAt = (instant: PlainInstant, zone: ZoneId): ZonedValue => {
  const offset = zone._offsetAt(instant);
  return carry(
    (days, time) => new ZonedValue(KEY, checkDate(days), time, offset, zone),
    instant.epochDay,
    instant.nanoOfDay + offset * NANOS_PER_SECOND,
  );
};

export const zonedFrom = (temporal: TemporalAccessor, zone: ZoneId): ZonedValue =>
  hasField(temporal, instantSecondsRule)
    ? Instant.from(temporal).atZone(zone)
    : LocalDateTime.from(temporal).atZone(zone);

/**
 * The instance methods of `ZonedDateTime`. They stand apart from its static ones, which look up regions,
 * so that `OffsetDateTime` can return a zoned value without shipping that code.
 */
export class ZonedValue extends MomentBased {
  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _date: PlainLocalDate,
    readonly _time: PlainLocalTime,
    readonly _offset: PlainZoneOffset,
    /** @internal Use `getZone()`. */
    readonly zoneId: ZoneId,
  ) {
    super();
    checkKey(key, this);
  }

  /** @hidden */
  get _typeName(): 'ZonedDateTime' {
    return 'ZonedDateTime';
  }

  get _regionId(): string | undefined {
    return this.zoneId._regionId;
  }

  _dateTimeTo(date: PlainLocalDate, time: PlainLocalTime, offset: PlainZoneOffset = this._offset): this {
    return this.zoneId._atDateTime({ date, time }, offset) as this;
  }

  /** As in the JDK, only an overlap leaves a choice, and any other offset is ignored. */
  _offsetTo(offset: PlainZoneOffset): this {
    return this.zoneId._validOffsets(this._dateTime).includes(offset)
      ? (zonedValueOf({ dateTime: this._dateTime, offset }, this.zoneId) as this)
      : this;
  }

  /** `index` is 0 for the earlier offset and -1 for the later. */
  _atOverlap(index: number): this {
    const offset = this.zoneId._validOffsets(this._dateTime).at(index) ?? this._offset;
    return zonedValueOf({ dateTime: this._dateTime, offset }, this.zoneId) as this;
  }

  _instantTo(instant: PlainInstant): this {
    return zonedValueAt(instant, this.zoneId) as this;
  }

  override _addTime(amount: Long, unitNanos: number): this {
    return this._instantTo(addToInstant(this._instant, amount, unitNanos));
  }

  _between(end: ZonedValue, rule: UnitRule): Long {
    return momentsBetween(
      this._moment,
      end._moment,
      rule,
      rule.add ? this.zoneId._offsetAt(end._instant) : this._offset,
    );
  }

  override _align(end: TemporalAccessor): this {
    return zonedFrom(end, zoneFrom(end)) as this;
  }

  override _alongside(end: this): this {
    return this._instantTo(end._instant);
  }

  /** A period is resolved once, not after each of its parts. */
  override _move(amount: TemporalAmount | Long, unit: TemporalUnit | undefined, sign: number): this {
    return unit === undefined && typeNameOf(amount) === 'Period'
      ? this._dateTo(this.toLocalDate()._move(amount, unit, sign)._date)
      : super._move(amount, unit, sign);
  }

  /**
   * A copy that an adjuster has changed, in the same zone. A time that the zone skips moves later, and one that it
   * repeats keeps its offset if it can.
   */
  override with(adjuster: TemporalAdjuster<this>): this;
  /**
   * A copy with one field set, in the same zone. A time that the zone skips moves later.
   *
   * @throws DateTimeException if the number is out of range.
   */
  override with(field: TemporalField, value: Long): this;
  override with(how: TemporalAdjuster<this> | TemporalField, value?: Long): this {
    // A whole date-time is resolved once, not after its date and again after its time.
    return value === undefined && isWholeDateTime(how)
      ? this._dateTimeTo(how._date, how._time, how._offset)
      : super.with(how as TemporalField, value!);
  }

  /**
   * The plain value for the functions, which is `{ dateTime, offset, zone }`. It survives JSON and `structuredClone`,
   * and `fromPlain` brings it back.
   */
  toPlain(): PlainZonedDateTime {
    return { ...this._moment, zone: this.zoneId.getId() };
  }

  /** The calendar, which is always `IsoChronology.INSTANCE`. */
  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  /** js-joda's spelling of {@link getChronology}. */
  chronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  /** How far the local time is ahead of UTC at this moment. In an overlap it tells the two passes apart. */
  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this._offset);
  }

  /** js-joda's spelling of {@link getOffset}. */
  offset(): ZoneOffset {
    return this.getOffset();
  }

  /** The zone whose rules the arithmetic follows. It may be a region or a fixed offset. */
  getZone(): ZoneId {
    return this.zoneId;
  }

  /** js-joda's spelling of {@link getZone}. */
  zone(): ZoneId {
    return this.zoneId;
  }

  /** The first pass of a time that happens twice, as when the clocks go back. Any other time stays as it is. */
  withEarlierOffsetAtOverlap(): this {
    return this._atOverlap(0);
  }

  /**
   * The second pass of a time that happens twice, as when the clocks go back. Any other time stays as it is.
   *
   * @example
   * const first = ZonedDateTime.parse('2024-10-27T02:30+02:00[Europe/Paris]');
   * first.withLaterOffsetAtOverlap().toString(); // '2024-10-27T02:30+01:00[Europe/Paris]'
   */
  withLaterOffsetAtOverlap(): this {
    return this._atOverlap(-1);
  }

  /**
   * Keeps the date and the time on the clock and replaces the zone, so the result is usually another moment. A time
   * that the zone skips moves later by the length of the gap, and one that it repeats keeps its offset if it can.
   *
   * @example
   * const noon = ZonedDateTime.parse('2024-03-30T12:00+01:00[Europe/Paris]');
   * noon.withZoneSameLocal(ZoneId.of('Asia/Tokyo')).toString(); // '2024-03-30T12:00+09:00[Asia/Tokyo]'
   */
  withZoneSameLocal(zone: ZoneId): this {
    return this.toOffsetDateTime().atZoneSimilarLocal(zone) as this;
  }

  /**
   * The same moment as the clocks of another zone show it. This is the way to convert between zones.
   *
   * @throws DateTimeException if the result lies beyond the years ±999,999,999.
   * @example
   * const noon = ZonedDateTime.parse('2024-03-30T12:00+01:00[Europe/Paris]');
   * noon.withZoneSameInstant(ZoneId.of('Asia/Tokyo')).toString(); // '2024-03-30T20:00+09:00[Asia/Tokyo]'
   */
  withZoneSameInstant(zone: ZoneId): this {
    return checkZone(zone)._atInstant(this._instant) as this;
  }

  /** The same moment with its present offset as its zone, so that arithmetic no longer follows daylight saving. */
  withFixedOffsetZone(): this {
    return this.toOffsetDateTime().toZonedDateTime() as this;
  }

  /** The same moment and offset without the zone. Its text has no `[Europe/Paris]`, which many other systems refuse. */
  toOffsetDateTime(): OffsetDateTime {
    return new OffsetDateTime(KEY, this._date, this._time, this._offset);
  }

  /**
   * -1, 0 or 1 by the moment, then by the local date and time, then by the zone's ID. So it is 0 only where `equals` is
   * true.
   */
  override compareTo(other: ZonedDateTime | InAnyCalendar<'ZonedDateTime'>): number {
    if ((other as MaybeInCalendar)?._tCalendar) return -other.compareTo(this);
    return super.compareTo(other as this) || compareIds(this.zoneId.getId(), other.zoneId.getId());
  }

  override equals(other: unknown): boolean {
    return super.equals(other) && this.zoneId.equals((other as this).zoneId);
  }

  override hashCode(): number {
    return super.hashCode() ^ rotateLeft(this.zoneId.hashCode(), 3);
  }

  override _text(): string {
    const { zoneId } = this;
    return super._text() + (zoneId.toPlain() === this._offset ? '' : `[${zoneId.getId()}]`);
  }
}
