import { Instant } from '@t/core';
import {
  DATE_TIME,
  epochSecondOf,
  INSTANT,
  OFFSET,
  toNumber,
  type PlainInstant,
  type PlainLocalDateTime,
  type PlainZoneOffset,
} from '@t/core/internal';
import { LocalDate, LocalDateTime, LocalTime } from '@t/local';
import { DateTimeBased } from '@t/local/internal';
import { instantOf, timeLineOrder } from './moment.js';
import type { Moment } from './plain.js';

/** The methods that `OffsetDateTime` and `ZonedDateTime` share. `isBefore`, `isAfter` and `isEqual` compare instants. */
export abstract class MomentBased extends DateTimeBased {
  /** @hidden */
  constructor(readonly moment: Moment) {
    super();
  }

  /** @hidden */
  get _parts(): number {
    return DATE_TIME | OFFSET | INSTANT;
  }

  /** @hidden */
  get _dateTime(): PlainLocalDateTime {
    return this.moment.dateTime;
  }

  /** @hidden */
  get _offset(): PlainZoneOffset {
    return this.moment.offset;
  }

  /** @hidden */
  get _instant(): PlainInstant {
    return instantOf(this.moment);
  }

  /** @hidden */
  override _order(other: this): number {
    return timeLineOrder(this.moment, this._same(other).moment);
  }

  toLocalDateTime(): LocalDateTime {
    return new LocalDateTime(this._dateTime);
  }

  toLocalDate(): LocalDate {
    return new LocalDate(this._date);
  }

  toLocalTime(): LocalTime {
    return new LocalTime(this._time);
  }

  toInstant(): Instant {
    return new Instant(this._instant);
  }

  toEpochSecond(): number {
    return toNumber(epochSecondOf(this._instant), 'toEpochSecond');
  }

  toEpochSecondBigInt(): bigint {
    return BigInt(epochSecondOf(this._instant));
  }
}
