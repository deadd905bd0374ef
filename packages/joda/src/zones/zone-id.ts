// js-joda's `ZoneId` has statics that answer otherwise than the JDK's, so it is a class of its own with the library's prototype.
import { DateTimeException } from '@t/core';
import { KEY } from '@t/core/internal';
import * as offset from '@t/offset';
import { ZONE_LINKS } from '@t/offset/internal';
import { isInstance, withOwnStatics } from '../patching.js';

/** js-joda's name for the host's zone, which it also prints in text that users have stored. */
const SYSTEM = 'SYSTEM';

/** An unknown zone is a plain `DateTimeException` in js-joda, and Kotlin's date library goes by that name. */
function libraryZone(id: string, aliases?: ReadonlyMap<string, string>): offset.ZoneId {
  try {
    return offset.ZoneId.of(id, aliases);
  } catch (error) {
    if ((error as Error).name === 'ZoneRulesException') (error as Error).name = new DateTimeException().name;
    throw error;
  }
}

const rulesOf = (id: string): offset.ZoneRules => libraryZone(ZONE_LINKS.get(id) ?? id).getRules();

/** Its functions are fields, so that spreading it keeps them. */
export class ZoneRulesProvider {
  /**
   * The rules of a zone, from the host's Intl. If you replace this function, `ZoneId.of` asks yours for the IDs that it
   * does not know.
   */
  static getRules: (id: string) => offset.ZoneRules = (id) => rulesOf(id === SYSTEM ? `${ZoneId.SYSTEM}` : id);

  /** The IDs of the host's regions, with `EST`, `MST`, `HST` and `ROC`. It is an array, as in js-joda. */
  static getAvailableZoneIds: () => string[] = () => [
    ...new Set([...offset.ZoneId.getAvailableZoneIds(), ...ZONE_LINKS.keys()]),
  ];
}

const BUILT_IN_RULES = ZoneRulesProvider.getRules;

// The list is an array in js-joda and a set in the JDK, so it is left out of the inherited type.
type BaseZoneId = Omit<typeof offset.ZoneId, 'getAvailableZoneIds' | 'prototype'> &
  (abstract new (key: typeof KEY) => offset.ZoneId);

abstract class Statics extends (offset.ZoneId as BaseZoneId) {
  static readonly UTC: ZoneId = offset.ZoneOffset.UTC;

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, offset.ZoneId.prototype, value, value instanceof offset.ZoneId);
  }

  constructor() {
    super(KEY);
  }

  static get SYSTEM(): ZoneId {
    return ZoneId.systemDefault();
  }

  /**
   * A zone by its ID, such as `Europe/Paris` or `+01:00`. It also takes js-joda's `SYSTEM`, `EST`, `MST`, `HST` and `ROC`.
   *
   * @throws DateTimeException if the region is unknown.
   */
  static override of(id: string, aliases?: ReadonlyMap<string, string>): ZoneId {
    if (id === SYSTEM) return ZoneId.SYSTEM;
    if (!aliases && ZONE_LINKS.has(id)) return zoneWith(id, rulesOf(id));
    try {
      return libraryZone(id, aliases);
    } catch (error) {
      if (ZoneRulesProvider.getRules === BUILT_IN_RULES || error instanceof TypeError) throw error;
      return zoneWith(id, ZoneRulesProvider.getRules(id));
    }
  }

  /**
   * A fixed zone whose ID is the prefix `UTC`, `GMT` or `UT` and the offset. With an empty prefix it is the offset
   * itself.
   *
   * @throws IllegalArgumentException for another prefix.
   */
  static override ofOffset(prefix: string, zoneOffset: offset.ZoneOffset): ZoneId {
    return offset.ZoneId.ofOffset(prefix as 'UTC', zoneOffset);
  }

  /** The IDs of the host's regions, with `EST`, `MST`, `HST` and `ROC`. It is an array, as in js-joda. */
  static getAvailableZoneIds(): string[] {
    return ZoneRulesProvider.getAvailableZoneIds();
  }
}

export type ZoneId = offset.ZoneId;
export const ZoneId: typeof Statics = withOwnStatics(Statics, 'ZoneId');

/** `values/own-zones.ts` gives such a zone the rest of its methods. */
class NamedZone extends (offset.ZoneId as unknown as new (key: typeof KEY) => object) {
  constructor(
    private readonly zoneId: string,
    private readonly zoneRules: offset.ZoneRules,
  ) {
    super(KEY);
  }

  id(): string {
    return this.zoneId;
  }

  rules(): offset.ZoneRules {
    return this.zoneRules;
  }
}

const zoneWith = (id: string, rules: offset.ZoneRules): ZoneId => new NamedZone(id, rules) as unknown as ZoneId;

const OWN_NAMES = RegExp(`\\b(${[SYSTEM, ...ZONE_LINKS.keys()].join('|')})\\b`, 'g');

/** A text with regions that the libraries know in the place of js-joda's own names. */
export const withKnownZones = (text: string): string =>
  text.replace(OWN_NAMES, (name) => {
    const id = `${ZoneId.of(name)}`;
    return ZONE_LINKS.get(id) ?? id;
  });

/** Undoes `withKnownZones` for the zone that was read from a text. */
export function zoneAsWritten(zone: ZoneId, text: string): ZoneId {
  const name = [...ZONE_LINKS.keys()].find((id) => ZONE_LINKS.get(id) === `${zone}` && text.includes(id));
  return name ? ZoneId.of(name) : zone;
}

export type { Statics };
