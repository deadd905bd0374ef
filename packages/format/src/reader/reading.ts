import type { Instant } from '@t/core';
import type { LocalDate, LocalDateTime, LocalTime, MonthDay, Year, YearMonth } from '@t/local';
import type { OffsetDateTime, ZonedDateTime } from '@t/offset';
import type { Order } from './options.js';

export type Value =
  Year | YearMonth | MonthDay | LocalDate | LocalTime | LocalDateTime | OffsetDateTime | ZonedDateTime | Instant;

/** A value, and what its text shows of the column that it stands in. */
export interface Reading {
  readonly value: Value;
  /** The best languages that have all its words. */
  readonly languages?: bigint;
  /** The one order in which an all-number date is valid, unless it starts with a full year. */
  readonly provenOrder?: Order;
  /** Whether it is an all-number date with dots. */
  readonly isDotted?: boolean;
}
