// A module, and not an object, so that Vite drops the types that a program does not name. With `transportOf`, any bundler does.
import * as core from '@t/core';
import * as extra from '@t/extra';
import * as local from '@t/local';
import * as offset from '@t/offset';
import { transporterOf, type Transporter } from './transporter.js';

export const Duration: Transporter<core.Duration> = /* @__PURE__ */ transporterOf(core.Duration);
export const Instant: Transporter<core.Instant> = /* @__PURE__ */ transporterOf(core.Instant);
export const Period: Transporter<core.Period> = /* @__PURE__ */ transporterOf(core.Period);

export const DayOfWeek: Transporter<local.DayOfWeek> = /* @__PURE__ */ transporterOf(local.DayOfWeek);
export const LocalDate: Transporter<local.LocalDate> = /* @__PURE__ */ transporterOf(local.LocalDate);
export const LocalDateTime: Transporter<local.LocalDateTime> = /* @__PURE__ */ transporterOf(local.LocalDateTime);
export const LocalTime: Transporter<local.LocalTime> = /* @__PURE__ */ transporterOf(local.LocalTime);
export const Month: Transporter<local.Month> = /* @__PURE__ */ transporterOf(local.Month);
export const MonthDay: Transporter<local.MonthDay> = /* @__PURE__ */ transporterOf(local.MonthDay);
export const Year: Transporter<local.Year> = /* @__PURE__ */ transporterOf(local.Year);
export const YearMonth: Transporter<local.YearMonth> = /* @__PURE__ */ transporterOf(local.YearMonth);

export const OffsetDate: Transporter<offset.OffsetDate> = /* @__PURE__ */ transporterOf(offset.OffsetDate);
export const OffsetDateTime: Transporter<offset.OffsetDateTime> = /* @__PURE__ */ transporterOf(offset.OffsetDateTime);
export const OffsetTime: Transporter<offset.OffsetTime> = /* @__PURE__ */ transporterOf(offset.OffsetTime);
export const ZonedDateTime: Transporter<offset.ZonedDateTime> = /* @__PURE__ */ transporterOf(offset.ZonedDateTime);
export const ZoneId: Transporter<offset.ZoneId> = /* @__PURE__ */ transporterOf(offset.ZoneId);
export const ZoneOffset: Transporter<offset.ZoneOffset> = /* @__PURE__ */ transporterOf(offset.ZoneOffset);

export const DateRange: Transporter<extra.DateRange> = /* @__PURE__ */ transporterOf(extra.DateRange);
export const Interval: Transporter<extra.Interval> = /* @__PURE__ */ transporterOf(extra.Interval);
