// Parsed fields that may have a zone or an offset. They stand apart, so that reading a local value ships no zones.
import type { Long } from '@t/core';
import { offsetSecondsRule } from '@t/core/internal';
import { ZoneId, ZoneOffset } from '@t/offset';
import { isOffsetId } from '@t/offset/internal';
import type { Rule } from '../element.js';
import { resolveInstant } from '../resolve/instant.js';
import type { Resolution } from '../resolve/state.js';
import { Parsed } from './parsed.js';

export class ZonedParsed extends Parsed {
  private offsetOfZone(): ZoneOffset | null {
    const { zone } = this.found;
    return zone && isOffsetId(zone) ? ZoneOffset.of(zone) : null;
  }

  override _valueOf(rule: Rule): Long | undefined {
    return super._valueOf(rule) ?? (rule === offsetSecondsRule ? this.offsetOfZone()?._offset : undefined);
  }

  override _derive(rule: Rule): Long | undefined {
    return rule === offsetSecondsRule ? this.found.values.get(rule) : super._derive(rule);
  }

  override getZone(): ZoneId | null {
    return this.found.zone ? ZoneId.of(this.found.zone) : null;
  }

  override getOffset(): ZoneOffset | null {
    const seconds = this.found.values.get(offsetSecondsRule);
    return seconds === undefined ? this.offsetOfZone() : ZoneOffset.ofTotalSeconds(Number(seconds));
  }
}

export interface ZoneResolver {
  resolve(found: Resolution): Parsed;
}

/** The last step for a format that may give a zone or an offset. */
export const ZONE_RESOLVER: ZoneResolver = {
  resolve(found) {
    resolveInstant(found);
    return new ZonedParsed(found);
  },
};

// @t:byLetter
const RESOLVERS_BY_LETTER: Partial<Record<string, ZoneResolver>> = {
  O: ZONE_RESOLVER,
  V: ZONE_RESOLVER,
  X: ZONE_RESOLVER,
  Z: ZONE_RESOLVER,
  v: ZONE_RESOLVER,
  x: ZONE_RESOLVER,
  z: ZONE_RESOLVER,
};

/** A letter in quotes may count too, which does no harm. */
export function zoneResolverOf(pattern: string): ZoneResolver | undefined {
  for (const letter of pattern) if (RESOLVERS_BY_LETTER[letter]) return RESOLVERS_BY_LETTER[letter];
}
