import type { Instant } from '@t/core';
import type { LocalDate, LocalDateTime, LocalTime, MonthDay, Year, YearMonth } from '@t/local';
import type { OffsetDate, OffsetDateTime, ZonedDateTime } from '@t/offset';
import type { Order } from './options.js';
import type { Plan } from './plan.js';

export type Value =
  | Year
  | YearMonth
  | MonthDay
  | LocalDate
  | LocalTime
  | LocalDateTime
  | OffsetDate
  | OffsetDateTime
  | ZonedDateTime
  | Instant;

/** What the numbers of a text show of the column that it stands in. A text that may hold a slip shows nothing. */
export interface Evidence {
  /** The orders in which its parts make a date, unless it starts with a full year. */
  readonly orders?: readonly Order[];
  /** Whether it is all numbers with dots between. */
  readonly isDotted?: boolean;
  /** Whether it has no separators. */
  readonly isCompact?: boolean;
  /** For a month and one number: how they are written, and what the number can be. */
  readonly pair?: { readonly form: string; readonly number: 'year' | 'day' | 'either' };
}

export interface Reading {
  readonly value: Value;
  /** The best languages that have all its words. */
  readonly languages?: bigint;
  readonly evidence?: Evidence;
  readonly plan?: Plan;
}
