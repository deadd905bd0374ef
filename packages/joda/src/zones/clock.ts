import * as offset from '@t/offset';
import { isInstance, withOwnStatics } from '../patching.js';
import { ZoneId } from './zone-id.js';

abstract class Statics extends offset.Clock {
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, offset.Clock.prototype, value, value instanceof offset.Clock);
  }

  static override systemDefaultZone(): Clock {
    return Clock.system(ZoneId.systemDefault());
  }
}

export type Clock = offset.Clock;
export const Clock: typeof offset.Clock = withOwnStatics(Statics, 'Clock');

/** What `now()` goes by. It is undefined, which is the libraries' own default, unless the program has overridden the host's zone or clock. */
export function overriddenClock(): Clock | undefined {
  const isUsual =
    ZoneId.systemDefault === offset.ZoneId.systemDefault && Clock.systemDefaultZone === Statics.systemDefaultZone;
  return isUsual ? undefined : Clock.systemDefaultZone();
}
