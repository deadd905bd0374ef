// The value of what a formatter has parsed.
import {
  DAY_OF_MONTH,
  EPOCH_DAY,
  MONTH_OF_YEAR,
  NANO_OF_DAY,
  OFFSET_SECONDS,
  TemporalQueries,
  YEAR,
  type TemporalAccessor,
} from '@t/core';
import { LocalDate, LocalDateTime, LocalTime, MonthDay, Year, YearMonth } from '@t/local';
import { OffsetDate, OffsetDateTime, ZonedDateTime } from '@t/offset';
import type { Value } from '../result.js';

/** A query for the type that the reader would give for the same fields. */
export function exactValueOf(parsed: TemporalAccessor): Value {
  const hasTime = parsed.isSupported(NANO_OF_DAY);
  if (parsed.isSupported(EPOCH_DAY)) {
    if (hasTime && parsed.query(TemporalQueries.zoneId())) return ZonedDateTime.from(parsed);
    if (parsed.isSupported(OFFSET_SECONDS)) return hasTime ? OffsetDateTime.from(parsed) : OffsetDate.from(parsed);
    return hasTime ? LocalDateTime.from(parsed) : LocalDate.from(parsed);
  }
  const [hasYear, hasMonth] = [parsed.isSupported(YEAR), parsed.isSupported(MONTH_OF_YEAR)];
  // With part of a date, this throws.
  if (hasTime) return hasYear || hasMonth ? LocalDateTime.from(parsed) : LocalTime.from(parsed);
  if (parsed.isSupported(DAY_OF_MONTH)) return MonthDay.from(parsed);
  return hasMonth ? YearMonth.from(parsed) : Year.from(parsed);
}
