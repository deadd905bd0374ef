import { Instant } from '@t/core';
import type { LocalDate, LocalDateTime } from '@t/local';
import { ZoneId, type OffsetDateTime, type ZonedDateTime } from '@t/offset';
import { fromDate, toDate } from '@t/offset/interop';

/** A `Date`, or a moment.js value, in a zone: the host's unless given. */
export function nativeJs(date: Date | { toDate(): Date }, zone: ZoneId = ZoneId.systemDefault()): ZonedDateTime {
  return fromDate('toDate' in Object(date) ? (date as { toDate(): Date }).toDate() : (date as Date)).atZone(zone);
}

/** A local value is placed in `zone`, the host's unless given. */
export function convert(
  temporal: LocalDate | LocalDateTime | ZonedDateTime | OffsetDateTime | Instant,
  zone: ZoneId = ZoneId.systemDefault(),
): { toDate(): Date; toEpochMilli(): number } {
  const millis = toDate(temporal as LocalDate, zone).getTime();
  return { toDate: () => new Date(millis), toEpochMilli: () => millis };
}
