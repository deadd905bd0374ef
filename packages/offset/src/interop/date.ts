import { Instant, type PlainInstant } from '@t/core';
import * as fns from '@t/core/fns/instant';
import { asOffset, checkZone, dateTimeAt, isType, KEY, wrongClass } from '@t/core/internal';
import type { LocalDate, LocalDateTime } from '@t/local';
import type { OffsetDateTime } from '../offset-date-time.js';
import { printRfc3339 } from '../rules/moment.js';
import type { ZoneId } from '../zone-id.js';
import type { ZonedDateTime } from '../zoned-date-time.js';

type OnTimeLine = Instant | OffsetDateTime | ZonedDateTime;

function instantOf(value: OnTimeLine): PlainInstant {
  return value?._instant ?? wrongClass('an Instant, OffsetDateTime or ZonedDateTime', value);
}

/**
 * The same moment as a `Date`. An invalid `Date` is an error.
 *
 * @example
 * fromDate(new Date(0)).toString(); // '1970-01-01T00:00:00Z'
 */
export function fromDate(date: Date): Instant {
  return new Instant(KEY, fns.fromDate(date));
}

/**
 * The same moment as a `Date`, which drops what is finer than a millisecond.
 *
 * @throws DateTimeException beyond the range of `Date`.
 */
export function toDate(value: OnTimeLine): Date;
/**
 * The moment at which a zone's clocks show a local value. A date stands for its first moment, and a time that the zone
 * skips moves later.
 *
 * @throws DateTimeException beyond the range of `Date`.
 * @example
 * toDate(LocalDate.of(2024, 7, 1), ZoneId.of('Europe/Paris')).toISOString(); // '2024-06-30T22:00:00.000Z'
 */
export function toDate(value: LocalDate | LocalDateTime, zone: ZoneId): Date;
export function toDate(value: OnTimeLine | LocalDate | LocalDateTime, zone?: ZoneId): Date {
  if (isType(value, 'LocalDate')) return toDate(value.atStartOfDay(checkZone(zone)));
  if (isType(value, 'LocalDateTime')) return toDate(value.atZone(checkZone(zone)));
  return fns.toDate(instantOf(value));
}

/**
 * Text that always has seconds, which `toString` leaves out when they are zero.
 *
 * @throws DateTimeException for a year outside 0 to 9999, or an offset with seconds.
 * @example
 * toRfc3339(OffsetDateTime.parse('2024-03-01T10:15+01:00')); // '2024-03-01T10:15:00+01:00'
 */
export function toRfc3339(value: OnTimeLine): string {
  const instant = instantOf(value);
  const offset = isType(value, 'Instant') ? asOffset(0) : value._offset;
  return printRfc3339({ dateTime: dateTimeAt(instant, offset), offset });
}
