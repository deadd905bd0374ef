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
  checkType,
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
const quarterHours: ZoneOffset[] = [];

/**
 * A fixed offset from UTC, within ±18 hours. It is a `ZoneId`, also to `instanceof`, but does not extend that class,
 * so that a program with only fixed offsets ships no code for regions.
 *
 * @example
 * ZoneOffset.ofHoursMinutes(5, 30).toString(); // '+05:30'
 */
export class ZoneOffset extends Accessor implements ZoneId {
  /** The offset zero, which is written `Z`. */
  static readonly UTC: ZoneOffset = ZoneOffset.ofTotalSeconds(fns.UTC);
  /** -18:00. */
  static readonly MIN: ZoneOffset = ZoneOffset.ofTotalSeconds(fns.MIN);
  /** +18:00. */
  static readonly MAX: ZoneOffset = ZoneOffset.ofTotalSeconds(fns.MAX);

  /** An offset is no region. */
  declare readonly _regionId?: never;

  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _offset: PlainZoneOffset,
  ) {
    super();
    checkKey(key, this);
  }

  /**
   * From the plain value of the functions, which is the seconds ahead of UTC. It is checked, so it may come from JSON
   * or `structuredClone`.
   */
  static fromPlain(plain: PlainZoneOffset): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(plain);
  }

  /**
   * Reads `Z`, `+h`, `+hh`, `+hh:mm`, `+hhmm`, `+hh:mm:ss` or `+hhmmss`, and the same with a minus.
   *
   * @throws DateTimeException for any other text, or beyond ±18:00.
   */
  static of(id: string): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(fns.of(id));
  }

  /**
   * Whole hours ahead of UTC, so negative in the Americas.
   *
   * @throws DateTimeException beyond ±18:00.
   */
  static ofHours(hours: number): ZoneOffset {
    return ZoneOffset.ofHoursMinutesSeconds(hours, 0, 0);
  }

  /**
   * Both parts carry the sign, so -03:30 is `-3, -30`.
   *
   * @throws DateTimeException if the parts differ in sign, or beyond ±18:00.
   * @example
   * ZoneOffset.ofHoursMinutes(-3, -30).toString(); // '-03:30'
   */
  static ofHoursMinutes(hours: number, minutes: number): ZoneOffset {
    return ZoneOffset.ofHoursMinutesSeconds(hours, minutes, 0);
  }

  /**
   * Each part carries the sign, so -03:30 is `-3, -30, 0`.
   *
   * @throws DateTimeException if the parts differ in sign, or beyond ±18:00.
   */
  static ofHoursMinutesSeconds(hours: number, minutes: number, seconds: number): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(fns.ofHoursMinutesSeconds(hours, minutes, seconds));
  }

  /**
   * Seconds ahead of UTC.
   *
   * @throws DateTimeException beyond ±18:00.
   */
  static ofTotalSeconds(seconds: number): ZoneOffset {
    const plain = checkOffset(seconds);
    const place = (plain + MAX_OFFSET_SECONDS) / SECONDS_PER_QUARTER_HOUR;
    return Number.isInteger(place) ? (quarterHours[place] ??= new ZoneOffset(KEY, plain)) : new ZoneOffset(KEY, plain);
  }

  /**
   * Takes an offset from any value that has one, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks it.
   */
  static from(temporal: TemporalAccessor): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(readField(temporal, offsetSecondsRule, 'ZoneOffset'));
  }

  /** @hidden */
  get _typeName(): 'ZoneOffset' {
    return 'ZoneOffset';
  }

  get _parts(): number {
    return OFFSET;
  }

  _offsetAt(): PlainZoneOffset {
    return this._offset;
  }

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

  _atDateTime({ date, time }: PlainLocalDateTime): ZonedDateTime {
    return new ZonedValue(KEY, date, time, this._offset, this);
  }

  _atSimilarLocal(value: OffsetDateTime): ZonedDateTime {
    return this._atDateTime(value._dateTime);
  }

  _ofTime(time: PlainLocalTime): OffsetTime {
    return new OffsetTime(KEY, time, this._offset);
  }

  _ofDateTime({ date, time }: PlainLocalDateTime): OffsetDateTime {
    return new OffsetDateTime(KEY, date, time, this._offset);
  }

  _instantOf(dateTime: PlainLocalDateTime): Instant {
    return new Instant(KEY, instantAt(dateTime, this._offset));
  }

  /**
   * The plain value for the functions, which is the seconds ahead of UTC. It survives JSON and `structuredClone`, and
   * `fromPlain` brings it back.
   */
  toPlain(): PlainZoneOffset {
    return this._offset;
  }

  /** Seconds ahead of UTC, within ±64,800. `Date`'s `getTimezoneOffset` has minutes and the other sign. */
  getTotalSeconds(): number {
    return this._offset;
  }

  /** js-joda's spelling of {@link getTotalSeconds}. */
  totalSeconds(): number {
    return this._offset;
  }

  /** `Z` for UTC, or else `+hh:mm`, with `:ss` if there are seconds. */
  getId(): string {
    return printOffset(this._offset);
  }

  /** js-joda's spelling of {@link getId}. */
  id(): string {
    return this.getId();
  }

  /** Rules that give this offset at all times. */
  getRules(): ZoneRules {
    return new ZoneRules(KEY, this);
  }

  /** js-joda's spelling of {@link getRules}. */
  rules(): ZoneRules {
    return this.getRules();
  }

  /** The ID, whatever the style and the locale, since an offset has no name. */
  getDisplayName(style: NameStyle, locale: Locale): string {
    return checkType(style, 'TextStyle')._nameOf('ZoneId', this.getId(), locale);
  }

  /** js-joda's spelling of {@link getDisplayName}. */
  displayName(style: NameStyle, locale: Locale): string {
    return this.getDisplayName(style, locale);
  }

  /** The offset itself, which is already the simplest form of a zone. */
  normalized(): ZoneOffset {
    return this;
  }

  /** Sets a value's offset and keeps its local time, for `temporal.with(offset)`. */
  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, offsetSecondsRule, this._offset);
  }

  /**
   * -1, 0 or 1 with the east first, as its clocks reach any time of day first. So +02:00 comes before +01:00.
   *
   * @example
   * ZoneOffset.ofHours(2).compareTo(ZoneOffset.ofHours(1)); // -1
   */
  compareTo(other: ZoneOffset): number {
    return compare(checkType(other, this._typeName, other?._typeName)._offset, this._offset);
  }

  override equals(other: unknown): boolean {
    const that = other as this | undefined;
    return that?._typeName === this._typeName && that._offset === this._offset;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return this._offset;
  }

  _text(): string {
    return this.getId();
  }
}
