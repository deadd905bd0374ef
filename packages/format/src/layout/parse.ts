// A parser for each type. Each first checks that the layout has the parts for it: that is the caller's mistake, which
// no `tryParse` may hide.
import type {
  Locale,
  PlainInstant,
  PlainLocalDate,
  PlainLocalDateTime,
  PlainLocalTime,
  PlainZoneOffset,
} from '@t/core';
import { checkMonth, checkYear, tryParsing } from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth, PlainMonthDay, PlainYear, PlainYearMonth } from '@t/local';
import * as DayOfWeek from '@t/local/fns/day-of-week';
import * as MonthDay from '@t/local/fns/month-day';
import * as YearMonth from '@t/local/fns/year-month';
import type { PlainOffsetDate, PlainOffsetDateTime, PlainOffsetTime, PlainZonedDateTime } from '@t/offset';
import { instantOf } from '@t/offset/internal';
import type { Layout, Slot } from './layout.js';
import {
  has,
  withDate,
  withMoment,
  withParts,
  withTime,
  type Needs,
  type NeedsDate,
  type NeedsMoment,
  type NeedsTime,
} from './needs.js';
import { timeIn } from './read-time.js';
import { offsetIn, trimZone, zonedIn } from './read-zone.js';
import { readBy, type Reading } from './read.js';

const tryBy = <L, T>(
  parse: (layout: L, text: string, locale?: Locale) => T,
  layout: L,
  text: string | null | undefined,
  locale?: Locale,
): T | undefined => (text == null ? undefined : tryParsing(parse, layout, text, locale));

const dateTimeIn = (reading: Reading): PlainLocalDateTime => ({ date: reading.date!, time: timeIn(reading) });

/**
 * Reads a date by a layout, which needs a whole date. 31 February is refused, and a weekday must be the date's. The
 * locale is the host's unless given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseLocalDate = <S extends Slot>(
  layout: Layout<S> & NeedsDate<S>,
  text: string,
  locale?: Locale,
): PlainLocalDate => readBy(withDate(layout), text, locale, ({ date }) => date!);

/** As {@link parseLocalDate}, but undefined for a text that does not fit. A layout that lacks a part still throws. */
export const tryParseLocalDate = <S extends Slot>(
  layout: Layout<S> & NeedsDate<S>,
  text: string | null | undefined,
  locale?: Locale,
): PlainLocalDate | undefined => tryBy(parseLocalDate<S>, layout, text, locale);

/**
 * Reads a time of day by a layout, which needs a time. Hour 24 is refused. The locale is the host's unless given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseLocalTime = <S extends Slot>(
  layout: Layout<S> & NeedsTime<S>,
  text: string,
  locale?: Locale,
): PlainLocalTime => readBy(withTime(layout), text, locale, timeIn);

/** As {@link parseLocalTime}, but undefined for a text that does not fit. A layout that lacks a part still throws. */
export const tryParseLocalTime = <S extends Slot>(
  layout: Layout<S> & NeedsTime<S>,
  text: string | null | undefined,
  locale?: Locale,
): PlainLocalTime | undefined => tryBy(parseLocalTime<S>, layout, text, locale);

/**
 * Reads a date and time by a layout, which needs a whole date and a time. 31 February and hour 24 are refused. The
 * locale is the host's unless given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseLocalDateTime = <S extends Slot>(
  layout: Layout<S> & NeedsDate<S> & NeedsTime<S>,
  text: string,
  locale?: Locale,
): PlainLocalDateTime => readBy(withTime(withDate(layout)), text, locale, dateTimeIn);

/**
 * As {@link parseLocalDateTime}, but undefined for a text that does not fit. A layout that lacks a part still throws.
 */
export const tryParseLocalDateTime = <S extends Slot>(
  layout: Layout<S> & NeedsDate<S> & NeedsTime<S>,
  text: string | null | undefined,
  locale?: Locale,
): PlainLocalDateTime | undefined => tryBy(parseLocalDateTime<S>, layout, text, locale);

/**
 * Reads a year by a layout, which needs a year. The locale is the host's unless given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseYear = <S extends Slot>(
  layout: Layout<S> & Needs<S, 'year'>,
  text: string,
  locale?: Locale,
): PlainYear => readBy(withParts(layout, 'year'), text, locale, ({ year }) => checkYear<PlainYear>(year!));

/** As {@link parseYear}, but undefined for a text that does not fit. A layout that lacks a part still throws. */
export const tryParseYear = <S extends Slot>(
  layout: Layout<S> & Needs<S, 'year'>,
  text: string | null | undefined,
  locale?: Locale,
): PlainYear | undefined => tryBy(parseYear<S>, layout, text, locale);

/**
 * Reads a month of a year by a layout, which needs a year and a month. The locale is the host's unless given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseYearMonth = <S extends Slot>(
  layout: Layout<S> & Needs<S, 'year' | 'month'>,
  text: string,
  locale?: Locale,
): PlainYearMonth =>
  readBy(withParts(layout, 'year', 'month'), text, locale, ({ year, month }) => YearMonth.of(year!, month!));

/** As {@link parseYearMonth}, but undefined for a text that does not fit. A layout that lacks a part still throws. */
export const tryParseYearMonth = <S extends Slot>(
  layout: Layout<S> & Needs<S, 'year' | 'month'>,
  text: string | null | undefined,
  locale?: Locale,
): PlainYearMonth | undefined => tryBy(parseYearMonth<S>, layout, text, locale);

/**
 * Reads a month and day by a layout, which needs a month and a day. 29 February is allowed. The locale is the host's
 * unless given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseMonthDay = <S extends Slot>(
  layout: Layout<S> & Needs<S, 'month' | 'day'>,
  text: string,
  locale?: Locale,
): PlainMonthDay =>
  readBy(withParts(layout, 'month', 'day'), text, locale, ({ month, day }) => MonthDay.of(month!, day!));

/** As {@link parseMonthDay}, but undefined for a text that does not fit. A layout that lacks a part still throws. */
export const tryParseMonthDay = <S extends Slot>(
  layout: Layout<S> & Needs<S, 'month' | 'day'>,
  text: string | null | undefined,
  locale?: Locale,
): PlainMonthDay | undefined => tryBy(parseMonthDay<S>, layout, text, locale);

/**
 * Reads a month by a layout, which needs a month. A name matches in any case. The locale is the host's unless given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseMonth = <S extends Slot>(
  layout: Layout<S> & Needs<S, 'month'>,
  text: string,
  locale?: Locale,
): PlainMonth => readBy(withParts(layout, 'month'), text, locale, ({ month }) => checkMonth<PlainMonth>(month!));

/** As {@link parseMonth}, but undefined for a text that does not fit. A layout that lacks a part still throws. */
export const tryParseMonth = <S extends Slot>(
  layout: Layout<S> & Needs<S, 'month'>,
  text: string | null | undefined,
  locale?: Locale,
): PlainMonth | undefined => tryBy(parseMonth<S>, layout, text, locale);

/**
 * Reads a weekday by a layout, which needs a weekday. A name matches in any case. The locale is the host's unless
 * given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseDayOfWeek = <S extends Slot>(
  layout: Layout<S> & ('weekday' extends S ? unknown : NeedsDate<S>),
  text: string,
  locale?: Locale,
): PlainDayOfWeek =>
  readBy(has(layout, 'weekday') ? layout : withDate(layout), text, locale, ({ weekday }) => DayOfWeek.of(weekday!));

/** As {@link parseDayOfWeek}, but undefined for a text that does not fit. A layout that lacks a part still throws. */
export const tryParseDayOfWeek = <S extends Slot>(
  layout: Layout<S> & ('weekday' extends S ? unknown : NeedsDate<S>),
  text: string | null | undefined,
  locale?: Locale,
): PlainDayOfWeek | undefined => tryBy(parseDayOfWeek<S>, layout, text, locale);

/**
 * Reads an offset by a layout, which needs an offset. The locale is the host's unless given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseZoneOffset = <S extends Slot>(
  layout: Layout<S> & Needs<S, 'offset'>,
  text: string,
  locale?: Locale,
): PlainZoneOffset => readBy(withParts(layout, 'offset'), text, locale, offsetIn);

/** As {@link parseZoneOffset}, but undefined for a text that does not fit. A layout that lacks a part still throws. */
export const tryParseZoneOffset = <S extends Slot>(
  layout: Layout<S> & Needs<S, 'offset'>,
  text: string | null | undefined,
  locale?: Locale,
): PlainZoneOffset | undefined => tryBy(parseZoneOffset<S>, layout, text, locale);

/**
 * Reads a time with its offset by a layout, which needs a time and an offset. The locale is the host's unless given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseOffsetTime = <S extends Slot>(
  layout: Layout<S> & NeedsTime<S> & Needs<S, 'offset'>,
  text: string,
  locale?: Locale,
): PlainOffsetTime =>
  readBy(withTime(withParts(layout, 'offset')), text, locale, (reading) => ({
    time: timeIn(reading),
    offset: offsetIn(reading),
  }));

/** As {@link parseOffsetTime}, but undefined for a text that does not fit. A layout that lacks a part still throws. */
export const tryParseOffsetTime = <S extends Slot>(
  layout: Layout<S> & NeedsTime<S> & Needs<S, 'offset'>,
  text: string | null | undefined,
  locale?: Locale,
): PlainOffsetTime | undefined => tryBy(parseOffsetTime<S>, layout, text, locale);

/**
 * Reads a date with its offset by a layout, which needs a whole date and an offset. The locale is the host's unless
 * given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseOffsetDate = <S extends Slot>(
  layout: Layout<S> & NeedsDate<S> & Needs<S, 'offset'>,
  text: string,
  locale?: Locale,
): PlainOffsetDate =>
  readBy(withDate(withParts(layout, 'offset')), text, locale, (reading) => ({
    date: reading.date!,
    offset: offsetIn(reading),
  }));

/** As {@link parseOffsetDate}, but undefined for a text that does not fit. A layout that lacks a part still throws. */
export const tryParseOffsetDate = <S extends Slot>(
  layout: Layout<S> & NeedsDate<S> & Needs<S, 'offset'>,
  text: string | null | undefined,
  locale?: Locale,
): PlainOffsetDate | undefined => tryBy(parseOffsetDate<S>, layout, text, locale);

/**
 * Reads a date and time with its offset by a layout, which needs a whole date, a time and an offset. The locale is the
 * host's unless given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseOffsetDateTime = <S extends Slot>(
  layout: Layout<S> & NeedsDate<S> & NeedsTime<S> & Needs<S, 'offset'>,
  text: string,
  locale?: Locale,
): PlainOffsetDateTime =>
  readBy(withTime(withDate(withParts(layout, 'offset'))), text, locale, (reading) => ({
    dateTime: dateTimeIn(reading),
    offset: offsetIn(reading),
  }));

/**
 * As {@link parseOffsetDateTime}, but undefined for a text that does not fit. A layout that lacks a part still throws.
 */
export const tryParseOffsetDateTime = <S extends Slot>(
  layout: Layout<S> & NeedsDate<S> & NeedsTime<S> & Needs<S, 'offset'>,
  text: string | null | undefined,
  locale?: Locale,
): PlainOffsetDateTime | undefined => tryBy(parseOffsetDateTime<S>, layout, text, locale);

/**
 * Reads a date and time in its zone by a layout, which needs a whole date, a time, and a zone or an offset. The locale
 * is the host's unless given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseZonedDateTime = <S extends Slot>(
  layout: Layout<S> & NeedsMoment<S>,
  text: string,
  locale?: Locale,
): PlainZonedDateTime => readBy(withMoment(layout), text, locale, zonedIn, trimZone);

/**
 * As {@link parseZonedDateTime}, but undefined for a text that does not fit. A layout that lacks a part still throws.
 */
export const tryParseZonedDateTime = <S extends Slot>(
  layout: Layout<S> & NeedsMoment<S>,
  text: string | null | undefined,
  locale?: Locale,
): PlainZonedDateTime | undefined => tryBy(parseZonedDateTime<S>, layout, text, locale);

/**
 * Reads an instant by a layout, which needs a whole date, a time, and a zone or an offset. The locale is the host's
 * unless given.
 *
 * @throws DateTimeParseException with the index, unless the whole text fits.
 */
export const parseInstant = <S extends Slot>(
  layout: Layout<S> & NeedsMoment<S>,
  text: string,
  locale?: Locale,
): PlainInstant => readBy(withMoment(layout), text, locale, (reading) => instantOf(zonedIn(reading)), trimZone);

/** As {@link parseInstant}, but undefined for a text that does not fit. A layout that lacks a part still throws. */
export const tryParseInstant = <S extends Slot>(
  layout: Layout<S> & NeedsMoment<S>,
  text: string | null | undefined,
  locale?: Locale,
): PlainInstant | undefined => tryBy(parseInstant<S>, layout, text, locale);
