// Lets a user's subclass of `ZoneRules` stand on the library's prototype, with only js-joda's methods.
import type { Instant, Long } from '@t/core';
import { LocalDateTime } from '@t/local';
import * as offset from '@t/offset';
import { RegionRules } from '@t/offset/internal';
import { abstractMethodFail } from '../errors.js';
import { addMethods } from '../patching.js';

type ZoneOffset = offset.ZoneOffset;

/** A user's own rules belong to no zone of the libraries. A zone asks them only for the offset at an instant. */
const isOwn = (rules: offset.ZoneRules): boolean =>
  ![offset.ZoneRules.prototype, RegionRules.prototype].includes(Object.getPrototypeOf(rules)) || !rules.zoneId;

class AnyRules extends offset.ZoneRules {
  override getOffset(when: Instant | LocalDateTime): ZoneOffset {
    if (!isOwn(this)) return super.getOffset(when);
    return when instanceof LocalDateTime ? this.offsetOfLocalDateTime(when) : this.offsetOfInstant(when as Instant);
  }

  override offsetOfInstant(instant: Instant): ZoneOffset {
    return isOwn(this) ? this.offsetOfEpochMilli(instant.toEpochMilli()) : super.offsetOfInstant(instant);
  }

  override offsetOfEpochMilli(millis: Long): ZoneOffset {
    return isOwn(this) ? abstractMethodFail('offsetOfInstant') : super.offsetOfEpochMilli(millis);
  }

  override offsetOfLocalDateTime(dateTime: LocalDateTime): ZoneOffset {
    return isOwn(this) ? abstractMethodFail('offsetOfLocalDateTime') : super.offsetOfLocalDateTime(dateTime);
  }

  override isFixedOffset(): boolean {
    return isOwn(this) ? abstractMethodFail('isFixedOffset') : super.isFixedOffset();
  }

  override getValidOffsets(dateTime: LocalDateTime): ZoneOffset[] {
    return isOwn(this) ? abstractMethodFail('validOffsets') : super.getValidOffsets(dateTime);
  }

  override getTransition(dateTime: LocalDateTime): offset.ZoneOffsetTransition | null {
    return isOwn(this) ? abstractMethodFail('transition') : super.getTransition(dateTime);
  }

  override getStandardOffset(instant: Instant): ZoneOffset {
    return isOwn(this) ? abstractMethodFail('standardOffset') : super.getStandardOffset(instant);
  }

  override nextTransition(instant: Instant): offset.ZoneOffsetTransition | null {
    return isOwn(this) ? abstractMethodFail('nextTransition') : super.nextTransition(instant);
  }

  override previousTransition(instant: Instant): offset.ZoneOffsetTransition | null {
    return isOwn(this) ? abstractMethodFail('previousTransition') : super.previousTransition(instant);
  }

  override getTransitions(): offset.ZoneOffsetTransition[] {
    return isOwn(this) ? abstractMethodFail('transitions') : super.getTransitions();
  }

  override equals(other: unknown): boolean {
    const isEitherOwn = isOwn(this) || (other instanceof offset.ZoneRules && isOwn(other));
    return isEitherOwn ? other === this : super.equals(other);
  }

  override hashCode(): number {
    return isOwn(this) ? 0 : super.hashCode();
  }

  override toString(): string {
    return isOwn(this) ? 'ZoneRules' : super.toString();
  }
}
addMethods(AnyRules);
