import { Instant } from '@t/core';
import {
  Accessor,
  checkProtocol,
  instantAt,
  OFFSET,
  offsetSecondsRule,
  readField,
  readingAt,
  systemInstant,
  writeField,
  type Locale,
  type LocalReading,
  type NameStyle,
  type PlainInstant,
  type PlainLocalDateTime,
  type PlainLocalTime,
  type PlainZoneOffset,
  type Temporal,
  type TemporalAccessor,
} from '@t/core/internal';
import * as fns from './fns/zone-offset.js';
import { OffsetDateTime } from './offset-date-time.js';
import { OffsetTime } from './offset-time.js';
import type { ZoneId } from './zone-id.js';
import { ZoneRules } from './zone-rules.js';
import type { ZonedDateTime } from './zoned-date-time.js';
import { ZonedValue } from './zoned-value.js';
import { fixedZone, zonedAt, type Zone } from './zones/zone.js';

const SECONDS_PER_QUARTER_HOUR = 900;
const quarterHours: Record<number, ZoneOffset> = {};

/**
 * A fixed offset from UTC, within ±18 hours. It is a `ZoneId`, also to `instanceof`, but does not extend that class,
 * so that a program with only fixed offsets ships no code for regions.
 *
 * @example
 * ZoneOffset.ofHoursMinutes(5, 30).toString(); // '+05:30'
 */
export class ZoneOffset extends Accessor implements ZoneId {
  static readonly UTC: ZoneOffset = ZoneOffset.ofTotalSeconds(fns.UTC);
  static readonly MIN: ZoneOffset = ZoneOffset.ofTotalSeconds(fns.MIN);
  static readonly MAX: ZoneOffset = ZoneOffset.ofTotalSeconds(fns.MAX);

  /** @hidden */
  constructor(readonly plain: PlainZoneOffset) {
    super();
  }

  static fromPlain(plain: PlainZoneOffset): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(plain);
  }

  /** Reads `Z`, `+h`, `+hh`, `+hh:mm`, `+hhmm`, `+hh:mm:ss` or `+hhmmss`. */
  static of(id: string): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(fns.of(id));
  }

  static ofHours(hours: number): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(fns.ofHours(hours));
  }

  static ofHoursMinutes(hours: number, minutes: number): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(fns.ofHoursMinutes(hours, minutes));
  }

  static ofHoursMinutesSeconds(hours: number, minutes: number, seconds: number): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(fns.ofHoursMinutesSeconds(hours, minutes, seconds));
  }

  static ofTotalSeconds(seconds: number): ZoneOffset {
    const plain = fns.ofTotalSeconds(seconds);
    return plain % SECONDS_PER_QUARTER_HOUR
      ? new ZoneOffset(plain)
      : (quarterHours[(plain + fns.MAX) / SECONDS_PER_QUARTER_HOUR] ??= new ZoneOffset(plain));
  }

  static from(temporal: TemporalAccessor): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(readField(temporal, offsetSecondsRule, 'ZoneOffset'));
  }

  /** @hidden */
  get _typeName(): 'ZoneOffset' {
    return 'ZoneOffset';
  }

  /** @hidden */
  get _parts(): number {
    return OFFSET;
  }

  /** @hidden */
  get _offset(): number {
    return this.plain;
  }

  /** @hidden */
  get _zone(): Zone {
    return fixedZone(this.plain);
  }

  /** @hidden */
  _offsetAt(): PlainZoneOffset {
    return this.plain;
  }

  /** @hidden */
  _now(): LocalReading {
    return readingAt(systemInstant(), this.plain);
  }

  /** @hidden */
  _atInstant(instant: PlainInstant): ZonedDateTime {
    return new ZonedValue(zonedAt(this._zone, instant), this);
  }

  /** @hidden */
  _atDateTime(dateTime: PlainLocalDateTime): ZonedDateTime {
    return new ZonedValue({ dateTime, offset: this.plain }, this);
  }

  /** @hidden */
  _ofTime(time: PlainLocalTime): OffsetTime {
    return new OffsetTime({ time, offset: this.plain });
  }

  /** @hidden */
  _ofDateTime(dateTime: PlainLocalDateTime): OffsetDateTime {
    return new OffsetDateTime({ dateTime, offset: this.plain });
  }

  /** @hidden */
  _instantOf(dateTime: PlainLocalDateTime): Instant {
    return new Instant(instantAt(dateTime, this.plain));
  }

  toPlain(): PlainZoneOffset {
    return this.plain;
  }

  getTotalSeconds(): number {
    return this.plain;
  }

  totalSeconds(): number {
    return this.getTotalSeconds();
  }

  getId(): string {
    return fns.getId(this.plain);
  }

  id(): string {
    return this.getId();
  }

  getRules(): ZoneRules {
    return new ZoneRules(this);
  }

  rules(): ZoneRules {
    return this.getRules();
  }

  getDisplayName(style: NameStyle, locale: Locale): string {
    return checkProtocol(style, '_nameOf', 'TextStyle')._nameOf('ZoneId', this.getId(), locale);
  }

  displayName(style: NameStyle, locale: Locale): string {
    return this.getDisplayName(style, locale);
  }

  normalized(): ZoneOffset {
    return this;
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, offsetSecondsRule, this.plain);
  }

  /** East comes first, as its clocks reach any time of day first. */
  compareTo(other: ZoneOffset): number {
    return fns.compareTo(this.plain, this._same(other).plain);
  }

  hashCode(): number {
    return this.plain;
  }

  toString(): string {
    return this.getId();
  }
}
