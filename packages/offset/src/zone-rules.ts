import { Duration, Instant, type Long } from '@t/core';
import { checkKey, checkType, isLike, isType, Value, type ConstructorKey } from '@t/core/internal';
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
    readonly zoneId: ZoneId,
  ) {
    super();
    checkKey(key, this);
  }

  static of(offset: ZoneOffset): ZoneRules {
    return checkType(offset, 'ZoneOffset').getRules();
  }

  /** @hidden */
  get _typeName(): 'ZoneRules' {
    return 'ZoneRules';
  }

  isFixedOffset(): boolean {
    return !this.nextTransition(Instant.MIN);
  }

  /** For a local time in a gap or an overlap, the offset before the change. */
  getOffset(when: Instant | LocalDateTime): ZoneOffset {
    if (isType(when, 'LocalDateTime')) return this.getValidOffsets(when)[0] ?? this.getTransition(when)!.before;
    return ZoneOffset.ofTotalSeconds(this.zoneId._offsetAt(checkType(when, 'Instant')));
  }

  /** None in a gap, two in an overlap with the earlier first, otherwise one. */
  getValidOffsets(dateTime: LocalDateTime): ZoneOffset[] {
    return this.zoneId._validOffsets(checkType(dateTime, 'LocalDateTime')._dateTime).map(ZoneOffset.ofTotalSeconds);
  }

  isValidOffset(dateTime: LocalDateTime, offset: ZoneOffset): boolean {
    return this.getValidOffsets(dateTime).some(checkType(offset, 'ZoneOffset').equals, offset);
  }

  /** The change that puts a local time in a gap or an overlap. */
  getTransition(dateTime: LocalDateTime): ZoneOffsetTransition | null {
    checkType(dateTime, 'LocalDateTime');
    return null;
  }

  /** Inferred from the offsets of the years on either side, as Intl does not tell. */
  getStandardOffset(instant: Instant): ZoneOffset {
    return this.getOffset(checkType(instant, 'Instant'));
  }

  getDaylightSavings(instant: Instant): Duration {
    return Duration.ofSeconds(this.getOffset(instant)._offset - this.getStandardOffset(instant)._offset);
  }

  isDaylightSavings(instant: Instant): boolean {
    return !this.getDaylightSavings(instant).isZero();
  }

  nextTransition(instant: Instant): ZoneOffsetTransition | null {
    checkType(instant, 'Instant');
    return null;
  }

  previousTransition(instant: Instant): ZoneOffsetTransition | null {
    checkType(instant, 'Instant');
    return null;
  }

  /** Every change before 2100. Intl does not tell listed changes from those of a yearly rule. */
  getTransitions(): ZoneOffsetTransition[] {
    return [];
  }

  transitions(): ZoneOffsetTransition[] {
    return this.getTransitions();
  }

  /** @throws DateTimeException if the zone has yearly rules, since Intl does not show them. */
  getTransitionRules(): never[] {
    return [];
  }

  transitionRules(): never[] {
    return this.getTransitionRules();
  }

  /** js-joda's spelling. */
  offset(when: Instant | LocalDateTime): ZoneOffset {
    return this.getOffset(when);
  }

  /** js-joda's spelling. */
  offsetOfInstant(instant: Instant): ZoneOffset {
    return this.getOffset(instant);
  }

  /** js-joda's spelling. */
  offsetOfLocalDateTime(dateTime: LocalDateTime): ZoneOffset {
    return this.getOffset(dateTime);
  }

  /** From js-joda. */
  offsetOfEpochMilli(millis: Long): ZoneOffset {
    return this.getOffset(Instant.ofEpochMilli(millis));
  }

  /** js-joda's spelling. */
  validOffsets(dateTime: LocalDateTime): ZoneOffset[] {
    return this.getValidOffsets(dateTime);
  }

  /** js-joda's spelling. */
  transition(dateTime: LocalDateTime): ZoneOffsetTransition | null {
    return this.getTransition(dateTime);
  }

  /** js-joda's spelling. */
  standardOffset(instant: Instant): ZoneOffset {
    return this.getStandardOffset(instant);
  }

  /** js-joda's spelling. */
  daylightSavings(instant: Instant): Duration {
    return this.getDaylightSavings(instant);
  }

  /** Whether both have the same offsets at all times. */
  equals(other: unknown): boolean {
    if (!isLike(other, this) || this.hashCode() !== other.hashCode()) return false;
    return this.zoneId.equals(other.zoneId) || `${this.getTransitions()}` === `${other.getTransitions()}`;
  }

  hashCode(): number {
    return this.getOffset(Instant.EPOCH)._offset;
  }

  toString(): string {
    return `ZoneRules[${this.zoneId}]`;
  }
}
