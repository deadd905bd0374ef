import { Instant, type PlainInstant, type PlainZoneOffset } from '@t/core';
import {
  compareDateTimes,
  compareInstants,
  DATE_TIME,
  epochSecondOf,
  INSTANT,
  KEY,
  OFFSET,
  toNumber,
} from '@t/core/internal';
import { LocalDate, LocalDateTime, LocalTime } from '@t/local';
import { DateTimeBased } from '@t/local/internal';
import { instantOf } from '../rules/moment.js';
import type { Moment } from '../rules/plain-values.js';

/** The methods that `OffsetDateTime` and `ZonedDateTime` share. `isBefore`, `isAfter` and `isEqual` compare instants. */
export abstract class MomentBased extends DateTimeBased {
  /** @hidden */
  abstract readonly _offset: PlainZoneOffset;

  /** @hidden */
  get _parts(): number {
    return DATE_TIME | OFFSET | INSTANT;
  }

  /** @hidden */
  get _moment(): Moment {
    return { dateTime: this._dateTime, offset: this._offset };
  }

  /** @hidden */
  get _instant(): PlainInstant {
    return instantOf(this._moment);
  }

  /** @hidden */
  override _order(other: this): number {
    return compareInstants(this._instant, this._same(other)._instant);
  }

  /** By instant, then by local date-time. */
  compareTo(other: this): number {
    return this._order(other) || compareDateTimes(this._dateTime, other._dateTime);
  }

  toLocalDateTime(): LocalDateTime {
    return new LocalDateTime(KEY, this._date, this._time);
  }

  toLocalDate(): LocalDate {
    return new LocalDate(KEY, this._date);
  }

  toLocalTime(): LocalTime {
    return new LocalTime(KEY, this._time);
  }

  toInstant(): Instant {
    return new Instant(KEY, this._instant);
  }

  toEpochSecond(): number {
    return toNumber(epochSecondOf(this._instant), 'toEpochSecond');
  }

  toEpochSecondBigInt(): bigint {
    return BigInt(epochSecondOf(this._instant));
  }
}
