import {
  Instant,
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
    readonly zoneId: ZoneId,
  ) {
    super();
    checkKey(key, this);
  }

  /** @hidden */
  get _typeName(): 'ZonedDateTime' {
    return 'ZonedDateTime';
  }

  /** @hidden */
  get _regionId(): string | undefined {
    return this.zoneId._regionId;
  }

  /** @hidden */
  _dateTimeTo(date: PlainLocalDate, time: PlainLocalTime, offset: PlainZoneOffset = this._offset): this {
    return this.zoneId._atDateTime({ date, time }, offset) as this;
  }

  /** @hidden As in the JDK, only an overlap leaves a choice, and any other offset is ignored. */
  _offsetTo(offset: PlainZoneOffset): this {
    return this.zoneId._validOffsets(this._dateTime).includes(offset)
      ? this._dateTimeTo(this._date, this._time, offset)
      : this;
  }

  /** @hidden `index` is 0 for the earlier offset and -1 for the later. */
  _atOverlap(index: number): this {
    return this._offsetTo(this.zoneId._validOffsets(this._dateTime).at(index)!);
  }

  /** @hidden */
  _instantTo(instant: PlainInstant): this {
    return zonedValueAt(instant, this.zoneId) as this;
  }

  /** @hidden */
  override _addTime(amount: Long, unitNanos: number): this {
    return this._instantTo(addToInstant(this._instant, amount, unitNanos));
  }

  /** @hidden */
  _between(end: ZonedValue, rule: UnitRule): Long {
    return momentsBetween(
      this._moment,
      end._moment,
      rule,
      rule.add ? this.zoneId._offsetAt(end._instant) : this._offset,
    );
  }

  /** @hidden */
  override _align(end: TemporalAccessor): this {
    return zonedFrom(end, zoneFrom(end)) as this;
  }

  /** @hidden */
  override _alongside(end: this): this {
    return this._instantTo(end._instant);
  }

  /** @hidden A period is resolved once, not after each of its parts. */
  override _move(amount: TemporalAmount | Long, unit: TemporalUnit | undefined, sign: number): this {
    return typeNameOf(amount) === 'Period'
      ? this._dateTo(this.toLocalDate()._move(amount, unit, sign)._date)
      : super._move(amount, unit, sign);
  }

  override with(adjuster: TemporalAdjuster<this>): this;
  override with(field: TemporalField, value: Long): this;
  override with(how: TemporalAdjuster<this> | TemporalField, value?: Long): this {
    // A whole date-time is resolved once, not after its date and again after its time.
    return value === undefined && isWholeDateTime(how)
      ? this._dateTimeTo(how._date, how._time, how._offset)
      : super.with(how as TemporalField, value!);
  }

  toPlain(): PlainZonedDateTime {
    return { ...this._moment, zone: this.zoneId.getId() };
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  chronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this._offset);
  }

  offset(): ZoneOffset {
    return this.getOffset();
  }

  getZone(): ZoneId {
    return this.zoneId;
  }

  zone(): ZoneId {
    return this.zoneId;
  }

  withEarlierOffsetAtOverlap(): this {
    return this._atOverlap(0);
  }

  withLaterOffsetAtOverlap(): this {
    return this._atOverlap(-1);
  }

  withZoneSameLocal(zone: ZoneId): this {
    return this.toOffsetDateTime().atZoneSimilarLocal(zone) as this;
  }

  withZoneSameInstant(zone: ZoneId): this {
    return checkZone(zone)._atInstant(this._instant) as this;
  }

  withFixedOffsetZone(): this {
    return this.toOffsetDateTime().toZonedDateTime() as this;
  }

  toOffsetDateTime(): OffsetDateTime {
    return new OffsetDateTime(KEY, this._date, this._time, this._offset);
  }

  /** By instant, then by local date-time, then by zone ID. */
  override compareTo(other: ZonedDateTime): number {
    return super.compareTo(other as this) || compareIds(this.zoneId.getId(), other.zoneId.getId());
  }

  hashCode(): number {
    return this.toOffsetDateTime().hashCode() ^ rotateLeft(this.zoneId.hashCode(), 3);
  }

  /** @hidden */
  _text(): string {
    return `${this.toOffsetDateTime()}${this.zoneId.equals(this.getOffset()) ? '' : `[${this.zoneId}]`}`;
  }
}
