import { Duration, Instant } from '@t/core';
import {
  checkKey,
  checkType,
  IllegalArgumentException,
  isLike,
  KEY,
  rotateLeft,
  Value,
  type ConstructorKey,
} from '@t/core/internal';
import { LocalDateTime } from '@t/local';
import type { ZoneOffset } from './zone-offset.js';

/** A change of a zone's offset: a gap if clocks go forward, an overlap if they go back. */
export class ZoneOffsetTransition extends Value {
  private constructor(
    key: ConstructorKey,
    /** @internal Use `getDateTimeBefore()`. */
    readonly localBefore: LocalDateTime,
    /** @internal Use `getOffsetBefore()`. */
    readonly before: ZoneOffset,
    /** @internal Use `getOffsetAfter()`. */
    readonly after: ZoneOffset,
  ) {
    super();
    checkKey(key, this);
  }

  /**
   * A change at a local time, as the clock shows it before the change.
   *
   * @throws IllegalArgumentException if the offsets are equal, or the time has a fraction of a second.
   */
  static of(dateTimeBefore: LocalDateTime, offsetBefore: ZoneOffset, offsetAfter: ZoneOffset): ZoneOffsetTransition {
    if (
      checkType(dateTimeBefore, 'LocalDateTime').getNano() ||
      checkType(offsetBefore, 'ZoneOffset').equals(checkType(offsetAfter, 'ZoneOffset'))
    ) {
      throw new IllegalArgumentException(
        `A transition needs a whole second and two offsets, got ${dateTimeBefore}, ${offsetBefore} and ${offsetAfter}`,
      );
    }
    return new ZoneOffsetTransition(KEY, dateTimeBefore, offsetBefore, offsetAfter);
  }

  /** @hidden */
  get _typeName(): 'ZoneOffsetTransition' {
    return 'ZoneOffsetTransition';
  }

  /** The first moment with the new offset. */
  getInstant(): Instant {
    return this.localBefore.toInstant(this.before);
  }

  /** js-joda's spelling of {@link getInstant}. */
  instant(): Instant {
    return this.getInstant();
  }

  /**
   * The Unix timestamp of the first moment with the new offset.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
   */
  toEpochSecond(): number {
    return this.localBefore.toEpochSecond(this.before);
  }

  /** As {@link toEpochSecond}, but exact at any size. */
  toEpochSecondBigInt(): bigint {
    return this.localBefore.toEpochSecondBigInt(this.before);
  }

  /** The local time at which the clocks change, by the old offset: 02:00 where they jump to 03:00. */
  getDateTimeBefore(): LocalDateTime {
    return this.localBefore;
  }

  /** js-joda's spelling of {@link getDateTimeBefore}. */
  dateTimeBefore(): LocalDateTime {
    return this.localBefore;
  }

  /** The local time that the clocks change to: 03:00 where they jump from 02:00. */
  getDateTimeAfter(): LocalDateTime {
    return this.localBefore.plusSeconds(this.durationSeconds());
  }

  /** js-joda's spelling of {@link getDateTimeAfter}. */
  dateTimeAfter(): LocalDateTime {
    return this.getDateTimeAfter();
  }

  /** The offset up to the moment of the change, but not at it. */
  getOffsetBefore(): ZoneOffset {
    return this.before;
  }

  /** js-joda's spelling of {@link getOffsetBefore}. */
  offsetBefore(): ZoneOffset {
    return this.before;
  }

  /** The offset from the moment of the change on. */
  getOffsetAfter(): ZoneOffset {
    return this.after;
  }

  /** js-joda's spelling of {@link getOffsetAfter}. */
  offsetAfter(): ZoneOffset {
    return this.after;
  }

  /** How far the clocks move: positive for a gap, and negative for an overlap. */
  getDuration(): Duration {
    return Duration.ofSeconds(this.durationSeconds());
  }

  /** js-joda's spelling of {@link getDuration}. */
  duration(): Duration {
    return this.getDuration();
  }

  /** js-joda's short form of the seconds of {@link getDuration}. */
  durationSeconds(): number {
    return this.after._offset - this.before._offset;
  }

  /** From js-joda: no offset for a gap, and both for an overlap. {@link isValidOffset} tests one. */
  validOffsets(): ZoneOffset[] {
    return this.isGap() ? [] : [this.before, this.after];
  }

  /** Whether the clocks go forward, so that some local times do not exist. */
  isGap(): boolean {
    return this.durationSeconds() > 0;
  }

  /** Whether the clocks go back, so that some local times happen twice. */
  isOverlap(): boolean {
    return !this.isGap();
  }

  /** Whether a local time within the change can have an offset: never in a gap, and either of the two in an overlap. */
  isValidOffset(offset: ZoneOffset): boolean {
    return this.validOffsets().some(checkType(offset, 'ZoneOffset').equals, offset);
  }

  /** -1, 0 or 1 by the moment of the change alone. */
  compareTo(other: ZoneOffsetTransition): number {
    return this.getInstant().compareTo(checkType(other, this._typeName).getInstant());
  }

  /** Whether the moment and both offsets are the same. */
  equals(other: unknown): boolean {
    return (
      isLike(other, this) &&
      this.localBefore.equals(other.localBefore) &&
      this.before.equals(other.before) &&
      this.after.equals(other.after)
    );
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return this.localBefore.hashCode() ^ this.before._offset ^ rotateLeft(this.after._offset, 16);
  }

  /** The kind of change, its local time and both offsets, for debugging. */
  toString(): string {
    return `Transition[${this.isGap() ? 'Gap' : 'Overlap'} at ${this.localBefore._text()}${this.before.getId()} to ${this.after.getId()}]`;
  }
}
