import {
  Instant,
  TemporalQueries,
  type Locale,
  type NameStyle,
  type PlainInstant,
  type PlainLocalDateTime,
  type PlainZoneOffset,
  type TemporalAccessor,
} from '@t/core';
import {
  checkKey,
  checkProtocol,
  checkString,
  checkType,
  hasField,
  hashString,
  isHolder,
  isLike,
  isType,
  KEY,
  offsetSecondsRule,
  readingAt,
  systemInstant,
  typeNameOf,
  Value,
  type ConstructorKey,
  type LocalReading,
  type Maker,
} from '@t/core/internal';
import { plainOffset } from '@t/local/internal';
import { RegionRules } from './base/region-rules.js';
import { zonedValueAt, zonedValueOf, zoneFrom } from './base/zoned-value.js';
import * as fns from './fns/zone-id.js';
import type { OffsetDateTime, ZoneResolver } from './offset-date-time.js';
import { offsetAtInstant, resolveLocal, resolveWith, validOffsets } from './rules/any-zone.js';
import { startOfDay } from './rules/transitions.js';
import { isFixedId, zoneOf } from './rules/zone-lookup.js';
import { isOffsetId } from './rules/zoned-arithmetic.js';
import { ZoneOffset } from './zone-offset.js';
import type { ZoneRules } from './zone-rules.js';
import type { ZonedDateTime } from './zoned-date-time.js';

/** A number is the index that `ids.map(ZoneId.of)` gives. */
const aliasOf = (id: string, aliases: ReadonlyMap<string, string> | number): string | undefined =>
  typeof aliases === 'number' ? id : checkProtocol(aliases, 'get', 'a Map').get(checkString(id));

/**
 * A time zone: a region such as `Europe/Paris`, whose rules come from Intl, or a `ZoneOffset`.
 *
 * @example
 * ZoneId.of('Asia/Kolkata').getRules().getOffset(Instant.EPOCH).toString(); // '+05:30'
 */
export abstract class ZoneId extends Value {
  /** The abbreviations that `java.util.TimeZone` knew. Pass them to `of` to accept them. */
  static readonly SHORT_IDS: ReadonlyMap<string, string> = new Map(
    Object.entries({
      ACT: 'Australia/Darwin',
      AET: 'Australia/Sydney',
      AGT: 'America/Argentina/Buenos_Aires',
      ART: 'Africa/Cairo',
      AST: 'America/Anchorage',
      BET: 'America/Sao_Paulo',
      BST: 'Asia/Dhaka',
      CAT: 'Africa/Harare',
      CNT: 'America/St_Johns',
      CST: 'America/Chicago',
      CTT: 'Asia/Shanghai',
      EAT: 'Africa/Addis_Ababa',
      ECT: 'Europe/Paris',
      EST: '-05:00',
      HST: '-10:00',
      IET: 'America/Indiana/Indianapolis',
      IST: 'Asia/Kolkata',
      JST: 'Asia/Tokyo',
      MIT: 'Pacific/Apia',
      MST: '-07:00',
      NET: 'Asia/Yerevan',
      NST: 'Pacific/Auckland',
      PLT: 'Asia/Karachi',
      PNT: 'America/Phoenix',
      PRT: 'America/Puerto_Rico',
      PST: 'America/Los_Angeles',
      SST: 'Pacific/Guadalcanal',
      VST: 'Asia/Ho_Chi_Minh',
    }),
  );

  /** @hidden */
  constructor(key: ConstructorKey) {
    super();
    checkKey(key, { _typeName: 'ZoneId' });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeNameOf(value) === 'ZoneRegion' || typeNameOf(value) === 'ZoneOffset';
  }

  /**
   * A zone by its ID, such as `Europe/Paris`, `UTC` or `+01:00`. A region's name stays as written, and an offset takes
   * its standard form. Abbreviations such as `PST` need `ZoneId.SHORT_IDS` as the aliases.
   *
   * @throws ZoneRulesException if the region is unknown.
   * @example
   * ZoneId.of('UTC+1').getId(); // 'UTC+01:00'
   * ZoneId.of('PST', ZoneId.SHORT_IDS).getId(); // 'America/Los_Angeles'
   */
  static of(id: string, aliases?: ReadonlyMap<string, string> | number): ZoneId {
    const alias = aliases === undefined ? id : aliasOf(id, aliases);
    const plain = fns.of(alias ?? id);
    return isOffsetId(plain) ? ZoneOffset.of(plain) : new ZoneRegion(KEY, plain);
  }

  /**
   * From the plain value of the functions, which is a region's ID or an offset's seconds. It is checked, so it may come
   * from JSON or `structuredClone`.
   */
  static fromPlain(plain: string | PlainZoneOffset): ZoneId {
    return typeof plain === 'number' ? ZoneOffset.fromPlain(plain) : ZoneId.of(plain);
  }

  /**
   * A fixed zone whose ID is the prefix and the offset, such as `UTC+01:00`. With no prefix it is the offset itself.
   *
   * @throws IllegalArgumentException for another prefix.
   */
  static ofOffset(prefix: '' | 'UTC' | 'GMT' | 'UT', offset: ZoneOffset): ZoneId {
    return ZoneId.of(fns.ofOffset(prefix, plainOffset(offset)));
  }

  /** The zone of the user's device, or of the server. Where the host has no name for it, this is its present offset. */
  static systemDefault(): ZoneId {
    return ZoneId.of(fns.systemDefault());
  }

  /** Each of the host's regions, by its present name too. The set's `has` also knows aliases such as `US/Eastern`. */
  static getAvailableZoneIds(): Set<string> {
    return fns.getAvailableZoneIds();
  }

  /** js-joda's spelling of {@link getAvailableZoneIds}. */
  static availableZoneIds(): Set<string> {
    return fns.getAvailableZoneIds();
  }

  /**
   * Takes a zone or an offset from any value that has one, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks it.
   */
  static from(temporal: TemporalAccessor): ZoneId {
    if (isHolder(temporal)) return zoneFrom(temporal);
    // What a layout has read holds its zone as an ID, so that layouts ship no classes.
    const { _zoneId: id } = temporal as { _zoneId?: string };
    if (id) return ZoneId.of(id);
    return typeNameOf(temporal) === 'Parsed' ? zoneFrom(temporal) : zoneOfForeign(temporal);
  }

  abstract readonly _regionId?: string;
  /** None in a gap, two in an overlap with the earlier first, otherwise one. */
  abstract _validOffsets(dateTime: PlainLocalDateTime): PlainZoneOffset[];
  abstract _offsetAt(instant: PlainInstant): PlainZoneOffset;
  /** @hidden */
  abstract _now(make?: Maker<PlainLocalDateTime>): LocalReading;
  /** @hidden */
  abstract _atInstant(instant: PlainInstant): ZonedDateTime;
  abstract _atDateTime(
    dateTime: PlainLocalDateTime,
    preferred?: PlainZoneOffset,
    isStartOfDay?: boolean,
  ): ZonedDateTime;
  abstract _atSimilarLocal(value: OffsetDateTime, resolver?: ZoneResolver): ZonedDateTime;
  /** A region's ID, or an offset's seconds. For the ID of either, use `getId`. */
  abstract toPlain(): string | PlainZoneOffset;
  /** The ID that `of` reads back: a region's name as it was written, or an offset in its standard form. */
  abstract getId(): string;
  /** js-joda's spelling of {@link getId}. */
  abstract id(): string;
  /** The zone's offsets through time. A region's come from the host's Intl. */
  abstract getRules(): ZoneRules;
  /** js-joda's spelling of {@link getRules}. */
  abstract rules(): ZoneRules;
  /**
   * The name in a language without a season, such as `Central European Time`. `style` is a `TextStyle` of `@t/format`.
   *
   * @example
   * ZoneId.of('Europe/Paris').getDisplayName(TextStyle.FULL, 'en'); // 'Central European Time'
   */
  abstract getDisplayName(style: NameStyle, locale: Locale): string;
  /** js-joda's spelling of {@link getDisplayName}. */
  abstract displayName(style: NameStyle, locale: Locale): string;
  /** The `ZoneOffset` if the zone never changes, so `Z` for `UTC`. Any other zone stays. */
  abstract normalized(): ZoneId;
  /**
   * Whether both have the same ID. Two names of one zone differ, and so do `UTC` and `Z`.
   *
   * @example
   * ZoneId.of('UTC').equals(ZoneOffset.UTC); // false
   * ZoneId.of('UTC').normalized().equals(ZoneOffset.UTC); // true
   */
  abstract equals(other: unknown): boolean;
  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  abstract hashCode(): number;
}

/** Any zone that is not a bare offset. */
export class ZoneRegion extends ZoneId {
  constructor(
    key: ConstructorKey,
    readonly plain: string,
  ) {
    super(key);
  }

  get _typeName(): 'ZoneRegion' {
    return 'ZoneRegion';
  }

  get _regionId(): string | undefined {
    return isFixedId(this.plain) ? undefined : this.plain;
  }

  _offsetAt(instant: PlainInstant): PlainZoneOffset {
    return offsetAtInstant(zoneOf(this.plain), instant);
  }

  _validOffsets(dateTime: PlainLocalDateTime): PlainZoneOffset[] {
    return validOffsets(zoneOf(this.plain), dateTime);
  }

  _now(make?: Maker<PlainLocalDateTime>): LocalReading {
    const now = systemInstant();
    return readingAt(now, this._offsetAt(now), make);
  }

  _atInstant(instant: PlainInstant): ZonedDateTime {
    return zonedValueAt(instant, this);
  }

  _atDateTime(dateTime: PlainLocalDateTime, preferred?: PlainZoneOffset, isStartOfDay?: boolean): ZonedDateTime {
    return zonedValueOf((isStartOfDay ? startOfDay : resolveLocal)(zoneOf(this.plain), dateTime, preferred), this);
  }

  _atSimilarLocal(value: OffsetDateTime, resolver?: ZoneResolver): ZonedDateTime {
    if (typeof resolver !== 'function')
      return zonedValueOf(resolveWith(zoneOf(this.plain), value._moment, resolver), this);
    const ask = (): Instant => {
      const dateTime = value.toLocalDateTime();
      const answer = resolver(dateTime, this.getRules().getTransition(dateTime)!, this);
      return isType(answer, 'ZoneOffset') ? dateTime.toInstant(answer) : Instant.from(answer);
    };
    return zonedValueOf(resolveWith(zoneOf(this.plain), value._moment, ask), this);
  }

  toPlain(): string {
    return this.plain;
  }

  getId(): string {
    return this.plain;
  }

  id(): string {
    return this.plain;
  }

  getRules(): ZoneRules {
    return new RegionRules(KEY, this);
  }

  rules(): ZoneRules {
    return this.getRules();
  }

  getDisplayName(style: NameStyle, locale: Locale): string {
    return checkType(style, 'TextStyle')._nameOf('ZoneId', this.plain, locale);
  }

  displayName(style: NameStyle, locale: Locale): string {
    return this.getDisplayName(style, locale);
  }

  normalized(): ZoneId {
    return ZoneId.of(fns.normalized(this.plain));
  }

  equals(other: unknown): boolean {
    return isLike(other, this) && other.plain === this.plain;
  }

  hashCode(): number {
    return hashString(this.plain);
  }

  toString(): string {
    return this.plain;
  }
}

// @t:foreign
function zoneOfForeign(temporal: TemporalAccessor): ZoneId {
  // The query for a zone or offset needs `getOffset` on a temporal that has an offset, where `zoneFrom` reads the field.
  const zone = hasField(temporal, offsetSecondsRule) ? null : temporal.query(TemporalQueries.zone());
  return zone ?? temporal.query(TemporalQueries.zoneId()) ?? zoneFrom(temporal);
}
