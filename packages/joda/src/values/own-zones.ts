// Lets the libraries work with a user's subclass of `ZoneId` or `Clock`, which has only js-joda's methods.
import { DAYS, Instant, type PlainInstant, type PlainLocalDateTime, type PlainZoneOffset } from '@t/core';
import { hashString, readingAt, systemInstant, wrongType, type LocalReading, type Maker } from '@t/core/internal';
import * as offset from '@t/offset';
import type { OffsetDateTime, ZonedDateTime, ZoneResolver, ZoneRules } from '@t/offset';
import {
  offsetAtInstant,
  resolveLocal,
  startOfDay,
  validOffsets,
  zonedAt,
  zonedValueOf,
  ZoneRegion as LibraryRegion,
  type Zone,
} from '@t/offset/internal';
import { abstractMethodFail } from '../errors.js';
import { addMethods, addStatics } from '../patching.js';
import { ZoneId } from '../zones/zone-id.js';

/** Gaps and overlaps are worked out from the offsets of instants. */
const byItsRules = (zone: offset.ZoneId): Zone => ({
  id: zone.id(),
  offsetAt: (day, second) => zone.rules().offset(Instant.EPOCH.plus(day, DAYS).plusSeconds(second)).toPlain(),
});

/** The libraries' own zones override all of these. */
abstract class OwnZone extends offset.ZoneId {
  get _typeName(): 'ZoneRegion' {
    return 'ZoneRegion';
  }

  id(): string {
    return abstractMethodFail('id');
  }

  rules(): ZoneRules {
    return abstractMethodFail('rules');
  }

  _offsetAt(instant: PlainInstant): PlainZoneOffset {
    return offsetAtInstant(byItsRules(this), instant);
  }

  _validOffsets(dateTime: PlainLocalDateTime): PlainZoneOffset[] {
    return validOffsets(byItsRules(this), dateTime);
  }

  _now(make?: Maker<PlainLocalDateTime>): LocalReading {
    const now = systemInstant();
    return readingAt(now, this._offsetAt(now), make);
  }

  _atInstant(instant: PlainInstant): ZonedDateTime {
    return zonedValueOf(zonedAt(byItsRules(this), instant), this);
  }

  _atDateTime(dateTime: PlainLocalDateTime, preferred?: PlainZoneOffset, isStartOfDay?: boolean): ZonedDateTime {
    return zonedValueOf((isStartOfDay ? startOfDay : resolveLocal)(byItsRules(this), dateTime, preferred), this);
  }

  _atSimilarLocal(value: OffsetDateTime, resolver?: ZoneResolver): ZonedDateTime {
    if (resolver !== undefined) wrongType(`no resolver for the zone ${this}`, resolver);
    const { dateTime, offset: preferred } = value.toPlain();
    return this._atDateTime(dateTime, preferred);
  }

  toPlain(): string {
    return this.id();
  }

  getId(): string {
    return this.id();
  }

  getRules(): ZoneRules {
    return this.rules();
  }

  /** As in the JDK, a zone without a name shows its ID. */
  getDisplayName(): string {
    return this.id();
  }

  displayName(): string {
    return this.id();
  }

  normalized(): offset.ZoneId {
    return this.rules().isFixedOffset() ? this.rules().offset(Instant.EPOCH) : this;
  }

  equals(other: unknown): boolean {
    return other instanceof offset.ZoneId && other.id() === this.id();
  }

  hashCode(): number {
    return hashString(this.id());
  }

  toString(): string {
    return this.id();
  }
}
addMethods(OwnZone);

abstract class OwnClock extends offset.Clock {
  getZone(): offset.ZoneId {
    return this.zone === offset.Clock.prototype.zone ? abstractMethodFail('zone') : this.zone();
  }

  withZone(): offset.Clock {
    return abstractMethodFail('withZone');
  }
}
addMethods(OwnClock);

abstract class RegionStatics extends (LibraryRegion as unknown as typeof ZoneId) {
  static override readonly UTC: ZoneId = ZoneId.UTC;

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof offset.ZoneId && !(value instanceof offset.ZoneOffset);
  }

  static override get SYSTEM(): ZoneId {
    return ZoneId.SYSTEM;
  }

  /** The IDs of the host's regions, with `EST`, `MST`, `HST` and `ROC`. It is an array, as in js-joda. */
  static override getAvailableZoneIds(): string[] {
    return ZoneId.getAvailableZoneIds();
  }

  /**
   * The same as `ZoneId.of`.
   *
   * @throws DateTimeException if the region is unknown.
   */
  static override of(id: string, aliases?: ReadonlyMap<string, string>): ZoneId {
    return ZoneId.of(id, aliases);
  }

  /** js-joda's spelling of {@link of}. */
  static ofId(id: string): ZoneId {
    return ZoneId.of(id);
  }
}

export type ZoneRegion = ZoneId;
export const ZoneRegion: typeof RegionStatics = addStatics(RegionStatics);

export type { RegionStatics };
