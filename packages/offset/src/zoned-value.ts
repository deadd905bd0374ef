import { Instant, type Period } from '@t/core';
import {
  checkZone,
  hasField,
  instantSecondsRule,
  isHolder,
  typeNameOf,
  type Long,
  type PlainInstant,
  type PlainLocalDateTime,
  type PlainZoneOffset,
  type TemporalAccessor,
  type TemporalAdjuster,
  type TemporalAmount,
  type TemporalField,
  type TemporalUnit,
  type UnitRule,
} from '@t/core/internal';
import { IsoChronology, LocalDateTime } from '@t/local';
import { MomentBased } from './moment-based.js';
import { compareMoments } from './moment.js';
import { OffsetDateTime } from './offset-date-time.js';
import { type Moment, type PlainZonedDateTime } from './plain.js';
import type { ZoneId } from './zone-id.js';
import { ZoneOffset } from './zone-offset.js';
import {
  addOnTimeLine,
  atOverlap,
  printZoned,
  resolveLocal,
  validOffsets,
  zonedAt,
  zonedBetween,
} from './zones/zone.js';
import { compareIds, hashZoned } from './zones/zoned-arithmetic.js';

export function zoneFrom(temporal: TemporalAccessor): ZoneId {
  isHolder(temporal);
  return (temporal as { getZone?(): ZoneId | null }).getZone?.() ?? ZoneOffset.from(temporal);
}

export function zonedFrom(temporal: TemporalAccessor, zone: ZoneId): ZonedValue {
  return hasField(temporal, instantSecondsRule)
    ? Instant.from(temporal).atZone(zone)
    : LocalDateTime.from(temporal).atZone(zone);
}

/**
 * The instance methods of `ZonedDateTime`. They stand apart from its static ones, which look up regions,
 * so that `OffsetDateTime` can return a zoned value without shipping that code.
 */
export class ZonedValue extends MomentBased {
  /** @hidden */
  constructor(
    moment: Moment,
    readonly zoneId: ZoneId,
  ) {
    super(moment);
  }

  /** @hidden */
  get _typeName(): 'ZonedDateTime' {
    return 'ZonedDateTime';
  }

  /** @hidden */
  get _regionId(): string | undefined {
    return this.zoneId._zone.isFixed ? undefined : this.zoneId.getId();
  }

  /** @hidden */
  _with(moment: Moment): this {
    return new ZonedValue(moment, this.zoneId) as this;
  }

  /** @hidden */
  _withDateTime(dateTime: PlainLocalDateTime, offset: PlainZoneOffset = this._offset): this {
    return this._with(resolveLocal(this.zoneId._zone, dateTime, offset));
  }

  /** @hidden As in the JDK, only an overlap leaves a choice, and any other offset is ignored. */
  _withOffset(offset: PlainZoneOffset): this {
    return validOffsets(this.zoneId._zone, this._dateTime).includes(offset)
      ? this._withDateTime(this._dateTime, offset)
      : this;
  }

  /** @hidden */
  _withInstant(instant: PlainInstant): this {
    return this._with(zonedAt(this.zoneId._zone, instant));
  }

  /** @hidden */
  override _addTime(amount: Long, unitNanos: number): this {
    return this._with(addOnTimeLine(this.zoneId._zone, this._moment, amount, unitNanos));
  }

  /** @hidden */
  _between(end: ZonedValue, rule: UnitRule): Long {
    return zonedBetween(this.zoneId._zone, this._moment, end._moment, rule);
  }

  /** @hidden */
  override _align(end: TemporalAccessor): this {
    return zonedFrom(end, zoneFrom(end)) as this;
  }

  /** @hidden */
  override _alongside(end: this): this {
    return this._withInstant(end._instant);
  }

  /** @hidden A period is resolved once, not after each of its parts. */
  override _move(amount: TemporalAmount | Long, unit: TemporalUnit | undefined, sign: number): this {
    return typeNameOf(amount) === 'Period'
      ? this._withDateTime(this.toLocalDateTime()._move(amount as Period, unit, sign)._dateTime)
      : super._move(amount, unit, sign);
  }

  override with(adjuster: TemporalAdjuster<this>): this;
  override with(field: TemporalField, value: Long): this;
  override with(how: TemporalAdjuster<this> | TemporalField, value?: Long): this {
    // A whole date-time is resolved once, not after its date and again after its time.
    if (value === undefined && /^(Local|Offset)DateTime$/.test(`${typeNameOf(how)}`))
      return this._withDateTime((how as OffsetDateTime)._dateTime, (how as OffsetDateTime)._offset);
    return super.with(how as TemporalField, value!);
  }

  toPlain(): PlainZonedDateTime {
    return { ...this._moment, zone: this.zoneId.getId() };
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  chronology(): IsoChronology {
    return this.getChronology();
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
    return this.getZone();
  }

  withEarlierOffsetAtOverlap(): this {
    return this._with(atOverlap(this.zoneId._zone, this._moment, 0));
  }

  withLaterOffsetAtOverlap(): this {
    return this._with(atOverlap(this.zoneId._zone, this._moment, -1));
  }

  withZoneSameLocal(zone: ZoneId): this {
    return this.toOffsetDateTime().atZoneSimilarLocal(zone) as this;
  }

  withZoneSameInstant(zone: ZoneId): this {
    return checkZone(zone)._atInstant(this._instant) as this;
  }

  withFixedOffsetZone(): this {
    return new ZonedValue(this._moment, this.getOffset()) as this;
  }

  toOffsetDateTime(): OffsetDateTime {
    return new OffsetDateTime(this._moment);
  }

  /** By instant, then by local date-time, then by zone ID. */
  compareTo(other: ZonedValue): number {
    return (
      compareMoments(this._moment, this._same(other)._moment) || compareIds(this.zoneId.getId(), other.zoneId.getId())
    );
  }

  hashCode(): number {
    return hashZoned(this._moment, this.zoneId.getId());
  }

  toString(): string {
    return printZoned(this._moment, this.zoneId.getId());
  }
}
