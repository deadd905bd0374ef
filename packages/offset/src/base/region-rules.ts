import { Duration, Instant, type PlainInstant } from '@t/core';
import { checkType, DateTimeException, KEY } from '@t/core/internal';
import { LocalDateTime } from '@t/local';
import { isFixedOffset } from '../fns/zone-id.js';
import type { Zone } from '../rules/any-zone.js';
import { findTransition, REGULAR_DAY, standardOffset, transitionAt } from '../rules/transitions.js';
import { zoneOf } from '../rules/zone-lookup.js';
import { ZoneOffsetTransition } from '../zone-offset-transition.js';
import { ZoneOffset } from '../zone-offset.js';
import { ZoneRules } from '../zone-rules.js';

/** The rules of a zone whose offset may change. */
export class RegionRules extends ZoneRules {
  private get _zone(): Zone {
    return zoneOf(this.zoneId.getId());
  }

  private _transition(change: PlainInstant | undefined): ZoneOffsetTransition | null {
    if (!change) return null;
    const instant = new Instant(KEY, change);
    const before = this.getOffset(instant.minusSeconds(1));
    return ZoneOffsetTransition.of(LocalDateTime.ofInstant(instant, before), before, this.getOffset(instant));
  }

  override isFixedOffset(): boolean {
    return isFixedOffset(this.zoneId.getId());
  }

  override nextTransition(instant: Instant): ZoneOffsetTransition | null {
    return this._transition(findTransition(this._zone, checkType(instant, 'Instant'), 1));
  }

  override previousTransition(instant: Instant): ZoneOffsetTransition | null {
    return this._transition(findTransition(this._zone, checkType(instant, 'Instant'), -1));
  }

  override getTransition(dateTime: LocalDateTime): ZoneOffsetTransition | null {
    return this._transition(transitionAt(this._zone, checkType(dateTime, 'LocalDateTime')._dateTime));
  }

  override getStandardOffset(instant: Instant): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(standardOffset(this._zone, checkType(instant, 'Instant')));
  }

  override getDaylightSavings(instant: Instant): Duration {
    return Duration.ofSeconds(this.getOffset(instant)._offset - this.getStandardOffset(instant)._offset);
  }

  override getTransitions(): ZoneOffsetTransition[] {
    const all = [];
    for (
      let next = this.nextTransition(Instant.MIN);
      next && next.getInstant().epochDay < REGULAR_DAY;
      next = this.nextTransition(next.getInstant())
    )
      all.push(next);
    return all;
  }

  override getTransitionRules(): never[] {
    if (this.nextTransition(new Instant(KEY, { epochDay: REGULAR_DAY, nanoOfDay: 0 })))
      throw new DateTimeException(`Intl does not show the yearly rules of ${this.zoneId}: use nextTransition`);
    return [];
  }
}
