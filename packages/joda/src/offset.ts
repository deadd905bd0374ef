// Subclasses add js-joda's statics and optional arguments. The values that they return are those of @t/offset itself.
import { Duration } from '@t/core';
import type { DateTimeFormatter } from '@t/format';
import * as offset from '@t/offset';
import { queryOf } from './local.js';
import type { TemporalQuery } from './protocols.js';

/** js-joda's name for the host's zone, which it also prints in text that users have stored. */
const SYSTEM = 'SYSTEM';

function availableIds(): string[] {
  return [...offset.ZoneId.getAvailableZoneIds()];
}

// The list is an array in js-joda and a set in the JDK, so it is left out of the inherited type.
const BaseZoneId: Omit<typeof offset.ZoneId, 'getAvailableZoneIds' | 'prototype'> &
  (abstract new (...args: never[]) => offset.ZoneId) = offset.ZoneId;

export abstract class ZoneId extends BaseZoneId {
  static readonly UTC: ZoneId = offset.ZoneOffset.UTC;

  static get SYSTEM(): ZoneId {
    return offset.ZoneId.systemDefault();
  }

  static override of(id: string, aliases?: ReadonlyMap<string, string>): ZoneId {
    return id === SYSTEM ? ZoneId.SYSTEM : offset.ZoneId.of(id, aliases);
  }

  static override ofOffset(prefix: string, zoneOffset: ZoneOffset): ZoneId {
    return offset.ZoneId.ofOffset(prefix as 'UTC', zoneOffset);
  }

  static getAvailableZoneIds(): string[] {
    return availableIds();
  }
}

export abstract class ZoneRegion extends ZoneId {
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof offset.ZoneId && !(value instanceof offset.ZoneOffset);
  }

  static ofId(id: string): ZoneId {
    return ZoneId.of(id);
  }
}

export class ZoneOffset extends offset.ZoneOffset {
  static readonly MAX_SECONDS: number = offset.ZoneOffset.MAX.getTotalSeconds();

  static ofTotalMinutes(minutes: number): ZoneOffset {
    return offset.ZoneOffset.ofTotalSeconds(Duration.ofMinutes(minutes).getSeconds());
  }
}

/** Empty in js-joda too. */
export type ZoneOffsetTransitionRule = object;

export const ZoneRulesProvider = {
  getRules: (id: string): offset.ZoneRules => ZoneId.of(id).getRules(),
  getAvailableZoneIds: availableIds,
};

export class OffsetTime extends offset.OffsetTime {
  static readonly FROM: TemporalQuery<OffsetTime> = queryOf(offset.OffsetTime.from);
}

export class OffsetDateTime extends offset.OffsetDateTime {
  static readonly FROM: TemporalQuery<OffsetDateTime> = queryOf(offset.OffsetDateTime.from);
}

export class ZonedDateTime extends offset.ZonedDateTime {
  static readonly FROM: TemporalQuery<ZonedDateTime> = queryOf(offset.ZonedDateTime.from);

  static override parse(text: string, formatter?: DateTimeFormatter): ZonedDateTime {
    return offset.ZonedDateTime.parse(
      typeof text === 'string' ? text.replace(`[${SYSTEM}]`, () => `[${ZoneId.SYSTEM}]`) : text,
      formatter,
    );
  }
}
