import type { Instant } from '@t/core';
import { LocalDateTime } from '@t/local';
import * as offset from '@t/offset';
import { abstractMethodFail } from '../errors.js';
import { extensible, isInstance } from '../patching.js';

type ZoneOffset = offset.ZoneOffset;

/** The base of a user's own rules. A zone asks them only for the offset at an instant. */
class OwnRules {
  static [Symbol.hasInstance](value: unknown): boolean {
    const isOwn = Object.prototype.isPrototypeOf.call(OwnRules.prototype, value as object);
    return isInstance(this, OwnRules.prototype, value, isOwn || value instanceof offset.ZoneRules);
  }

  static of(zoneOffset: ZoneOffset): offset.ZoneRules {
    return offset.ZoneRules.of(zoneOffset);
  }

  offset(moment: Instant | LocalDateTime): ZoneOffset {
    return moment instanceof LocalDateTime
      ? this.offsetOfLocalDateTime(moment)
      : this.offsetOfInstant(moment as Instant);
  }

  offsetOfInstant(instant: Instant): ZoneOffset {
    return this.offsetOfEpochMilli(instant.toEpochMilli());
  }

  offsetOfEpochMilli(millis: number): ZoneOffset;
  offsetOfEpochMilli(): ZoneOffset {
    return abstractMethodFail('offsetOfInstant');
  }

  offsetOfLocalDateTime(dateTime: LocalDateTime): ZoneOffset;
  offsetOfLocalDateTime(): ZoneOffset {
    return abstractMethodFail('offsetOfLocalDateTime');
  }

  isFixedOffset(): boolean {
    return abstractMethodFail('isFixedOffset');
  }
}

export type ZoneRules = offset.ZoneRules;
export const ZoneRules = /* @__PURE__ */ extensible(OwnRules, 'ZoneRules') as unknown as typeof offset.ZoneRules &
  (new () => ZoneRules);

/** Empty in js-joda too. */
export type ZoneOffsetTransitionRule = object;
