import {
  Instant,
  type Locale,
  type NameStyle,
  type PlainInstant,
  type PlainLocalDateTime,
  type PlainLocalTime,
  type PlainZoneOffset,
  type Temporal,
  type TemporalAccessor,
} from '@t/core';
import {
  Accessor,
  checkKey,
  checkOffset,
  checkProtocol,
  compare,
  instantAt,
  KEY,
  MAX_OFFSET_SECONDS,
  OFFSET,
  offsetSecondsRule,
  printOffset,
  readField,
  readingAt,
  systemInstant,
  writeField,
  type ConstructorKey,
  type LocalReading,
  type Maker,
} from '@t/core/internal';
import { ZonedValue, zonedValueAt } from './base/zoned-value.js';
import * as fns from './fns/zone-offset.js';
import { OffsetDateTime } from './offset-date-time.js';
import { OffsetTime } from './offset-time.js';
import type { ZoneId } from './zone-id.js';
import { ZoneRules } from './zone-rules.js';
import type { ZonedDateTime } from './zoned-date-time.js';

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

  /** @hidden An offset is no region. */
  declare readonly _regionId?: never;

  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _offset: PlainZoneOffset,
  ) {
    super();
    checkKey(key, this);
  }

  static fromPlain(plain: PlainZoneOffset): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(plain);
  }

  /** Reads `Z`, `+h`, `+hh`, `+hh:mm`, `+hhmm`, `+hh:mm:ss` or `+hhmmss`. */
  static of(id: string): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(fns.of(id));
  }

  static ofHours(hours: number): ZoneOffset {
    return ZoneOffset.ofHoursMinutesSeconds(hours, 0, 0);
  }

  static ofHoursMinutes(hours: number, minutes: number): ZoneOffset {
    return ZoneOffset.ofHoursMinutesSeconds(hours, minutes, 0);
  }

  static ofHoursMinutesSeconds(hours: number, minutes: number, seconds: number): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(fns.ofHoursMinutesSeconds(hours, minutes, seconds));
  }

  static ofTotalSeconds(seconds: number): ZoneOffset {
    const plain = checkOffset(seconds);
    return plain % SECONDS_PER_QUARTER_HOUR
      ? new ZoneOffset(KEY, plain)
      : (quarterHours[(plain + MAX_OFFSET_SECONDS) / SECONDS_PER_QUARTER_HOUR] ??= new ZoneOffset(KEY, plain));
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
  _offsetAt(): PlainZoneOffset {
    return this._offset;
  }

  /** @hidden */
  _validOffsets(): PlainZoneOffset[] {
    return [this._offset];
  }

  /** @hidden */
  _now(make?: Maker<PlainLocalDateTime>): LocalReading {
    return readingAt(systemInstant(), this._offset, make);
  }

  /** @hidden */
  _atInstant(instant: PlainInstant): ZonedDateTime {
    return zonedValueAt(instant, this);
  }

  /** @hidden */
  _atDateTime({ date, time }: PlainLocalDateTime): ZonedDateTime {
    return new ZonedValue(KEY, date, time, this._offset, this);
  }

  /** @hidden */
  _atSimilarLocal(value: OffsetDateTime): ZonedDateTime {
    return this._atDateTime(value._dateTime);
  }

  /** @hidden */
  _ofTime(time: PlainLocalTime): OffsetTime {
    return new OffsetTime(KEY, time, this._offset);
  }

  /** @hidden */
  _ofDateTime({ date, time }: PlainLocalDateTime): OffsetDateTime {
    return new OffsetDateTime(KEY, date, time, this._offset);
  }

  /** @hidden */
  _instantOf(dateTime: PlainLocalDateTime): Instant {
    return new Instant(KEY, instantAt(dateTime, this._offset));
  }

  toPlain(): PlainZoneOffset {
    return this._offset;
  }

  getTotalSeconds(): number {
    return this._offset;
  }

  totalSeconds(): number {
    return this._offset;
  }

  getId(): string {
    return printOffset(this._offset);
  }

  id(): string {
    return this.getId();
  }

  getRules(): ZoneRules {
    return new ZoneRules(KEY, this);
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
    return writeField(temporal, offsetSecondsRule, this._offset);
  }

  /** East comes first, as its clocks reach any time of day first. */
  compareTo(other: ZoneOffset): number {
    return compare(this._same(other)._offset, this._offset);
  }

  hashCode(): number {
    return this._offset;
  }

  /** @hidden */
  _text(): string {
    return this.getId();
  }
}
