// js-joda's `ZoneRules` is a class to extend, so it has a constructor of its own with the library's prototype.
import * as offset from '@t/offset';
import { extensible, isInstance } from '../patching.js';

const { prototype } = offset.ZoneRules;

class Statics {
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, prototype, value, value instanceof offset.ZoneRules);
  }

  static of(zoneOffset: offset.ZoneOffset): offset.ZoneRules {
    return offset.ZoneRules.of(zoneOffset);
  }
}

export type ZoneRules = offset.ZoneRules;
export const ZoneRules = /* @__PURE__ */ extensible(
  Statics,
  'ZoneRules',
  prototype,
) as unknown as typeof offset.ZoneRules & (new () => ZoneRules);

/** Empty in js-joda too. */
export type ZoneOffsetTransitionRule = object;
