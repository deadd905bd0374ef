import { Instant, type PlainInstant, type PlainZoneOffset } from '@t/core';
import {
  checkType,
  compareDateTimes,
  DATE_TIME,
  epochSecondOf,
  INSTANT,
  KEY,
  OFFSET,
  printDateTime,
  printOffset,
  toNumber,
  type MaybeInCalendar,
} from '@t/core/internal';
import { LocalDate, LocalDateTime, LocalTime } from '@t/local';
import { DateTimeBased } from '@t/local/internal';
import { instantOf, timeLineOrder } from '../rules/moment.js';
import type { Moment } from '../rules/plain-values.js';

/** The methods that `OffsetDateTime` and `ZonedDateTime` share. `isBefore`, `isAfter` and `isEqual` compare instants. */
export abstract class MomentBased extends DateTimeBased {
  abstract readonly _offset: PlainZoneOffset;

  get _parts(): number {
    return DATE_TIME | OFFSET | INSTANT;
  }

  get _moment(): Moment {
    return { dateTime: this._dateTime, offset: this._offset };
  }

  get _instant(): PlainInstant {
    return instantOf(this._moment);
  }

  override _order(other: this): number {
    const that = (other as MaybeInCalendar<this>)?._tIso ?? other;
    return timeLineOrder(this._moment, checkType(that, this._typeName, that?._typeName)._moment);
  }

  /** -1, 0 or 1 by the moment, then by the local date and time. So it is 0 only where `equals` is true. */
  compareTo(other: this): number {
    return this._order(other) || compareDateTimes(this._dateTime, other._dateTime);
  }

  override equals(other: unknown): boolean {
    const that = other as this | undefined;
    return (
      that?._typeName === this._typeName &&
      that._time === this._time &&
      that._date === this._date &&
      that._offset === this._offset
    );
  }

  /** The date and the time on the clock, without the offset. It is not converted to UTC. */
  toLocalDateTime(): LocalDateTime {
    return new LocalDateTime(KEY, this._date, this._time);
  }

  /** The date alone, as the value's own clock has it. It is not converted to UTC. */
  toLocalDate(): LocalDate {
    return new LocalDate(KEY, this._date);
  }

  /** The time on the clock alone, without the offset. It is not converted to UTC. */
  toLocalTime(): LocalTime {
    return new LocalTime(KEY, this._time);
  }

  /** The same moment, without its local time. */
  toInstant(): Instant {
    return new Instant(KEY, this._instant);
  }

  /**
   * The Unix timestamp: seconds since 1970-01-01T00:00Z, without the fraction.
   *
   * @throws ArithmeticException if the result is no safe integer: use {@link toEpochSecondBigInt}.
   */
  toEpochSecond(): number {
    return toNumber(epochSecondOf(this._instant), 'toEpochSecond');
  }

  /** As {@link toEpochSecond}, but exact at any size. */
  toEpochSecondBigInt(): bigint {
    return BigInt(epochSecondOf(this._instant));
  }

  override hashCode(): number {
    return super.hashCode() ^ this._offset;
  }

  _text(): string {
    return printDateTime(this._dateTime) + printOffset(this._offset);
  }
}
