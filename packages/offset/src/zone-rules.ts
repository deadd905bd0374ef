import { Duration, Instant, type Long } from '@t/core';
import { checkKey, checkType, isLike, Value, type ConstructorKey } from '@t/core/internal';
import { LocalDateTime } from '@t/local';
import type { ZoneId } from './zone-id.js';
import type { ZoneOffsetTransition } from './zone-offset-transition.js';
import { ZoneOffset } from './zone-offset.js';

/**
 * The offsets of a zone through time.
 *
 * @example
 * ZoneId.of('Europe/Paris').getRules().nextTransition(Instant.parse('2024-01-01T00:00:00Z'))?.toString(); // 'Transition[Gap at 2024-03-31T02:00+01:00 to +02:00]'
 */
export class ZoneRules extends Value {
  // This class has the rules of a fixed offset. `RegionRules` adds the changes, so that an offset ships no search for them.
  /** @hidden */
  constructor(
    key: ConstructorKey,
    /** @internal Keep the zone that gave these rules. */
    readonly zoneId: ZoneId,
  ) {
    super();
    checkKey(key, this);
  }

  /** Rules that give one offset at all times. */
  static of(offset: ZoneOffset): ZoneRules {
    return checkType(offset, 'ZoneOffset').getRules();
  }

  /** @hidden */
  get _typeName(): 'ZoneRules' {
    return 'ZoneRules';
  }

  /**
   * Whether the zone has had one offset at all times. A region that merely has no daylight saving today is not fixed.
   */
  isFixedOffset(): boolean {
    return true;
  }

  /**
   * The offset at an instant or a local time. For a local time that the zone skips or repeats, it is the offset before
   * the change.
   */
  getOffset(when: Instant | LocalDateTime): ZoneOffset {
    if (when?._typeName === 'LocalDateTime') return this.getValidOffsets(when)[0] ?? this.getTransition(when)!.before;
    return ZoneOffset.ofTotalSeconds(this.zoneId._offsetAt(checkType(when, 'Instant', when?._typeName)));
  }

  /**
   * The offsets that a local time can have: none if the zone skips it, two with the earlier pass first if it repeats
   * it, and otherwise one.
   *
   * @example
   * const rules = ZoneId.of('Europe/Paris').getRules();
   * rules.getValidOffsets(LocalDateTime.parse('2024-03-31T02:30')).join(); // ''
   * rules.getValidOffsets(LocalDateTime.parse('2024-10-27T02:30')).join(); // '+02:00,+01:00'
   */
  getValidOffsets(dateTime: LocalDateTime): ZoneOffset[] {
    return this.zoneId._validOffsets(checkType(dateTime, 'LocalDateTime')._dateTime).map(ZoneOffset.ofTotalSeconds);
  }

  /** Whether the zone can have an offset at a local time. None is valid for a time that it skips. */
  isValidOffset(dateTime: LocalDateTime, offset: ZoneOffset): boolean {
    return this.getValidOffsets(dateTime).some(checkType(offset, 'ZoneOffset').equals, offset);
  }

  /** The change that skips or repeats a local time, or `null` for an ordinary one. */
  getTransition(dateTime: LocalDateTime): ZoneOffsetTransition | null {
    checkType(dateTime, 'LocalDateTime');
    return null;
  }

  /**
   * The offset without daylight saving. Intl does not tell it, so it is inferred from the offsets of the years on
   * either side.
   */
  getStandardOffset(instant: Instant): ZoneOffset {
    return this.getOffset(checkType(instant, 'Instant', instant?._typeName));
  }

  /** How far the clocks are ahead of {@link getStandardOffset}, which is inferred. It is never negative. */
  getDaylightSavings(instant: Instant): Duration {
    checkType(instant, 'Instant');
    return Duration.ZERO;
  }

  /** Whether the clocks are ahead of {@link getStandardOffset}, which is inferred. */
  isDaylightSavings(instant: Instant): boolean {
    return !this.getDaylightSavings(instant).isZero();
  }

  /** The first change of offset strictly after an instant, or `null` if there is none. */
  nextTransition(instant: Instant): ZoneOffsetTransition | null {
    checkType(instant, 'Instant');
    return null;
  }

  /** The last change of offset strictly before an instant, or `null` if there is none. */
  previousTransition(instant: Instant): ZoneOffsetTransition | null {
    checkType(instant, 'Instant');
    return null;
  }

  /** Every change before 2100. Intl does not tell listed changes from those of a yearly rule. */
  getTransitions(): ZoneOffsetTransition[] {
    return [];
  }

  /** js-joda's spelling of {@link getTransitions}. */
  transitions(): ZoneOffsetTransition[] {
    return this.getTransitions();
  }

  /**
   * An empty array for a zone without yearly rules. For the others, use {@link nextTransition}.
   *
   * @throws DateTimeException if the zone has yearly rules, since Intl does not show them.
   */
  getTransitionRules(): never[] {
    return [];
  }

  /** js-joda's spelling of {@link getTransitionRules}. */
  transitionRules(): never[] {
    return this.getTransitionRules();
  }

  /** js-joda's spelling of {@link getOffset}. */
  offset(when: Instant | LocalDateTime): ZoneOffset {
    return this.getOffset(when);
  }

  /** js-joda's spelling of {@link getOffset} with an instant. */
  offsetOfInstant(instant: Instant): ZoneOffset {
    return this.getOffset(instant);
  }

  /** js-joda's spelling of {@link getOffset} with a local time. */
  offsetOfLocalDateTime(dateTime: LocalDateTime): ZoneOffset {
    return this.getOffset(dateTime);
  }

  /** js-joda's form of {@link getOffset} for milliseconds since 1970. */
  offsetOfEpochMilli(millis: Long): ZoneOffset {
    return this.getOffset(Instant.ofEpochMilli(millis));
  }

  /** js-joda's spelling of {@link getValidOffsets}. */
  validOffsets(dateTime: LocalDateTime): ZoneOffset[] {
    return this.getValidOffsets(dateTime);
  }

  /** js-joda's spelling of {@link getTransition}. */
  transition(dateTime: LocalDateTime): ZoneOffsetTransition | null {
    return this.getTransition(dateTime);
  }

  /** js-joda's spelling of {@link getStandardOffset}. */
  standardOffset(instant: Instant): ZoneOffset {
    return this.getStandardOffset(instant);
  }

  /** js-joda's spelling of {@link getDaylightSavings}. */
  daylightSavings(instant: Instant): Duration {
    return this.getDaylightSavings(instant);
  }

  /** Whether both have the same offsets at all times. */
  equals(other: unknown): boolean {
    if (!isLike(other, this) || this.hashCode() !== other.hashCode()) return false;
    return this.zoneId.equals(other.zoneId) || `${this.getTransitions()}` === `${other.getTransitions()}`;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return this.getOffset(Instant.EPOCH)._offset;
  }

  /** The zone's ID in `ZoneRules[…]`, for debugging. */
  toString(): string {
    return `ZoneRules[${this.zoneId}]`;
  }
}
