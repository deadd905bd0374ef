import { Instant } from '@t/core';
import { wrongType } from '@t/core/internal';
import type { LocalDate, LocalDateTime } from '@t/local';
import type { OffsetDateTime, ZonedDateTime } from '@t/offset';
import { toDate } from '@t/offset/interop';
import { ZoneId } from './zones/zone-id.js';

type Native = Date | number | { valueOf(): number } | { toDate(): Date };

function millisOf(date: Native): number {
  const value = date?.valueOf();
  if (typeof value === 'number') return value;
  return 'toDate' in Object(date)
    ? (date as { toDate(): Date }).toDate().getTime()
    : wrongType('a Date or its milliseconds', date);
}

/** A `Date`, its milliseconds, or anything whose `valueOf` gives them, in a zone: the host's unless given. */
export function nativeJs(date: Native, zone: ZoneId = ZoneId.systemDefault()): ZonedDateTime {
  return Instant.ofEpochMilli(millisOf(date)).atZone(zone);
}

/** A local value is placed in `zone`, the host's unless given. */
export function convert(
  temporal: LocalDate | LocalDateTime | ZonedDateTime | OffsetDateTime | Instant,
  zone?: ZoneId | null,
): { toDate(): Date; toEpochMilli(): number } {
  const millis = toDate(temporal as LocalDate, zone ?? ZoneId.systemDefault()).getTime();
  return { toDate: () => new Date(millis), toEpochMilli: () => millis };
}
