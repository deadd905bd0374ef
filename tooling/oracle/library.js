// Everything that the oracle calls. It uses no Node.js API, so that it can also be bundled for a browser.
import * as core from '@t/core';
import * as Duration from '@t/core/fns/duration';
import * as Instant from '@t/core/fns/instant';
import * as Period from '@t/core/fns/period';
import * as format from '@t/format';
import * as pattern from '@t/format/fns/pattern';
import * as local from '@t/local';
import * as DayOfWeek from '@t/local/fns/day-of-week';
import * as LocalDate from '@t/local/fns/local-date';
import * as LocalDateTime from '@t/local/fns/local-date-time';
import * as LocalTime from '@t/local/fns/local-time';
import * as Month from '@t/local/fns/month';
import * as MonthDay from '@t/local/fns/month-day';
import * as Year from '@t/local/fns/year';
import * as YearMonth from '@t/local/fns/year-month';
import * as offset from '@t/offset';
import * as OffsetDate from '@t/offset/fns/offset-date';
import * as OffsetDateTime from '@t/offset/fns/offset-date-time';
import * as OffsetTime from '@t/offset/fns/offset-time';
import * as ZoneId from '@t/offset/fns/zone-id';
import * as ZoneOffset from '@t/offset/fns/zone-offset';
import * as ZonedDateTime from '@t/offset/fns/zoned-date-time';

export const classes = { ...core, ...local, ...offset, ...format };
export { pattern };

/** @type {Record<string, any>} The same, for a type or a member whose name comes from data. */
export const classByName = classes;

/** @type {Record<string, any>} */
export const functions = {
  Duration,
  Instant,
  Period,
  DayOfWeek,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Month,
  MonthDay,
  Year,
  YearMonth,
  OffsetDate,
  OffsetDateTime,
  OffsetTime,
  ZoneId,
  ZoneOffset,
  ZonedDateTime,
};
