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
    readonly localBefore: LocalDateTime,
    readonly before: ZoneOffset,
    readonly after: ZoneOffset,
  ) {
    super();
    checkKey(key, this);
  }

  /** @throws IllegalArgumentException if the offsets are equal, or the time has a fraction of a second. */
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

  getInstant(): Instant {
    return this.localBefore.toInstant(this.before);
  }

  instant(): Instant {
    return this.getInstant();
  }

  toEpochSecond(): number {
    return this.localBefore.toEpochSecond(this.before);
  }

  toEpochSecondBigInt(): bigint {
    return this.localBefore.toEpochSecondBigInt(this.before);
  }

  getDateTimeBefore(): LocalDateTime {
    return this.localBefore;
  }

  dateTimeBefore(): LocalDateTime {
    return this.localBefore;
  }

  getDateTimeAfter(): LocalDateTime {
    return this.localBefore.plusSeconds(this.durationSeconds());
  }

  dateTimeAfter(): LocalDateTime {
    return this.getDateTimeAfter();
  }

  getOffsetBefore(): ZoneOffset {
    return this.before;
  }

  offsetBefore(): ZoneOffset {
    return this.before;
  }

  getOffsetAfter(): ZoneOffset {
    return this.after;
  }

  offsetAfter(): ZoneOffset {
    return this.after;
  }

  /** Negative for an overlap. */
  getDuration(): Duration {
    return Duration.ofSeconds(this.durationSeconds());
  }

  duration(): Duration {
    return this.getDuration();
  }

  /** From js-joda. */
  durationSeconds(): number {
    return this.after._offset - this.before._offset;
  }

  /** From js-joda: none for a gap, both for an overlap. */
  validOffsets(): ZoneOffset[] {
    return this.isGap() ? [] : [this.before, this.after];
  }

  isGap(): boolean {
    return this.durationSeconds() > 0;
  }

  isOverlap(): boolean {
    return !this.isGap();
  }

  isValidOffset(offset: ZoneOffset): boolean {
    return this.validOffsets().some(checkType(offset, 'ZoneOffset').equals, offset);
  }

  compareTo(other: ZoneOffsetTransition): number {
    return this.getInstant().compareTo(checkType(other, this._typeName).getInstant());
  }

  equals(other: unknown): boolean {
    return isLike(other, this) && `${other}` === `${this}`;
  }

  hashCode(): number {
    return this.localBefore.hashCode() ^ this.before._offset ^ rotateLeft(this.after._offset, 16);
  }

  toString(): string {
    return `Transition[${this.isGap() ? 'Gap' : 'Overlap'} at ${this.localBefore}${this.before} to ${this.after}]`;
  }
}
