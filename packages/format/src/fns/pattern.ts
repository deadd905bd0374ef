/**
 * `DateTimeFormatter`'s patterns over plain values, without the classes.
 *
 * @example
 * formatLocalDate(compile('EEEE d MMMM uuuu', 'fr'), parseLocalDate(compile('M/d/uuuu', 'en-US'), '12/3/2007')); // 'lundi 3 décembre 2007'
 * @module
 */
import type {
  Locale,
  PlainInstant,
  PlainLocalDate,
  PlainLocalDateTime,
  PlainLocalTime,
  PlainZoneOffset,
} from '@t/core';
import * as core from '@t/core/internal';
import { DATE, DATE_TIME, DAY, INSTANT, MONTH, OFFSET, tagOf, TIME, WEEKDAY, type Holder } from '@t/core/internal';
import type { PlainDayOfWeek, PlainMonth, PlainMonthDay, PlainYear, PlainYearMonth } from '@t/local';
import * as DayOfWeek from '@t/local/fns/day-of-week';
import * as MonthDay from '@t/local/fns/month-day';
import * as Year from '@t/local/fns/year';
import * as YearMonth from '@t/local/fns/year-month';
import type { PlainOffsetDate, PlainOffsetDateTime, PlainOffsetTime, PlainZonedDateTime } from '@t/offset';
import {
  checkOffsetDate,
  checkOffsetDateTime,
  checkOffsetTime,
  checkZoned,
  instantOf,
  zonedAt,
  zoneOf,
  type Moment,
} from '@t/offset/internal';
import { defaultLocale } from '../names/locales.js';
import { STANDARD_SYMBOLS, type Rule } from '../pattern/element.js';
import { appendPattern } from '../pattern/letters.js';
import { resolve } from '../pattern/resolve/in-order.js';
import { resolveInstant } from '../pattern/resolve/instant.js';
import { check, valueOf, type Resolution } from '../pattern/resolve/state.js';
import { print, read, type Program } from '../pattern/run.js';
import { finish, newSequence } from '../pattern/sequence.js';
import type { ClockHourSlip, DayOfYearSlip, MinuteSlip, WeekYearSlip } from '../pattern/slip-types.js';

type ResolverStyleName = 'STRICT' | 'SMART' | 'LENIENT';

/** A compiled pattern. Its contents are not for use. */
export type CompiledPattern = { readonly __compiled: unique symbol };

/** @deprecated `YYYY` is the year of a week, which is wrong around New Year. Use `uuuu`. */
export function compile<P extends string>(
  pattern: P & WeekYearSlip<P>,
  locale?: Locale,
  resolverStyle?: ResolverStyleName,
): CompiledPattern;
/** @deprecated `DD` is the day of the year. Use `dd` for the day of the month. */
export function compile<P extends string>(
  pattern: P & DayOfYearSlip<P>,
  locale?: Locale,
  resolverStyle?: ResolverStyleName,
): CompiledPattern;
/** @deprecated `mm` is the minute. Use `MM` for the month. */
export function compile<P extends string>(
  pattern: P & MinuteSlip<P>,
  locale?: Locale,
  resolverStyle?: ResolverStyleName,
): CompiledPattern;
/** @deprecated `hh` counts to 12, so it needs `a` for AM or PM. Use `HH` for 24 hours. */
export function compile<P extends string>(
  pattern: P & ClockHourSlip<P>,
  locale?: Locale,
  resolverStyle?: ResolverStyleName,
): CompiledPattern;
/**
 * Takes the letters of `DateTimeFormatter.ofPattern`. The locale is the host's unless given.
 *
 * @throws IllegalArgumentException for an invalid pattern, or one over 1,024 characters or nested over 32 deep.
 */
export function compile(pattern: string, locale?: Locale, resolverStyle?: ResolverStyleName): CompiledPattern;
export function compile(pattern: string, locale?: Locale, resolverStyle: ResolverStyleName = 'SMART'): CompiledPattern {
  const sequence = newSequence();
  const letters = appendPattern(sequence, pattern);
  const program: Program = {
    element: finish(sequence),
    letters,
    locale: locale === undefined ? defaultLocale() : tagOf(locale),
    symbols: STANDARD_SYMBOLS,
    style: core.ordinalOf(['STRICT', 'SMART', 'LENIENT'], resolverStyle),
  };
  return program as unknown as CompiledPattern;
}

function programOf(compiled: CompiledPattern): Program {
  const program = compiled as unknown as Program;
  return program?.element ? program : core.wrongType('a compiled pattern', compiled);
}

function format(compiled: CompiledPattern, value: Holder, zone?: string): string {
  const program = programOf(compiled);
  return print(program, {
    locale: program.locale,
    symbols: program.symbols,
    zone,
    text: '',
    read: (rule) => (core.holds(value, rule) ? rule.get(value[rule.part]) : undefined),
  });
}

function formatMoment(compiled: CompiledPattern, moment: Moment, zone?: string): string {
  return format(
    compiled,
    {
      _parts: DATE_TIME | OFFSET | INSTANT,
      _date: moment.dateTime.date,
      _time: moment.dateTime.time,
      _offset: moment.offset,
      _instant: instantOf(moment),
    },
    zone,
  );
}

function parse<T>(compiled: CompiledPattern, text: string, make: (resolution: Resolution) => T): T {
  return read(programOf(compiled), text, (found) => make(resolve(found)));
}

function need<T>(value: T | undefined, what: string): T {
  if (value !== undefined) return value;
  throw new core.DateTimeException(`the text gives no ${what}`);
}

/** `T` is the plain type that the field's values are. */
const fieldOf = <T extends number>(resolution: Resolution, rule: Rule): T =>
  check(rule, need(valueOf(resolution, rule), rule.label));
const dateOf = ({ date }: Resolution): PlainLocalDate => need(date, 'complete date');
const timeOf = ({ time }: Resolution): PlainLocalTime => need(time, 'complete time');
const dateTimeOf = (resolution: Resolution): PlainLocalDateTime => ({
  date: dateOf(resolution),
  time: timeOf(resolution),
});
const offsetOf = (resolution: Resolution): PlainZoneOffset => fieldOf(resolution, core.offsetSecondsRule);

function instantIn(resolution: Resolution): PlainInstant {
  resolveInstant(resolution);
  return core.addUnits(
    core.makeInstant,
    0,
    core.nanoOfSecond(resolution.time ?? 0),
    need(resolution.values.get(core.instantSecondsRule), 'date and time with an offset or a zone'),
    core.NANOS_PER_SECOND,
  );
}

export function formatLocalDate(compiled: CompiledPattern, date: PlainLocalDate): string {
  return format(compiled, { _parts: DATE, _date: core.checkDate(date) });
}

export function formatLocalTime(compiled: CompiledPattern, time: PlainLocalTime): string {
  return format(compiled, { _parts: TIME, _time: core.checkTime(time) });
}

export function formatLocalDateTime(compiled: CompiledPattern, dateTime: PlainLocalDateTime): string {
  const { date, time } = core.checkDateTime(dateTime);
  return format(compiled, { _parts: DATE_TIME, _date: date, _time: time });
}

export function formatYear(compiled: CompiledPattern, year: PlainYear): string {
  return format(compiled, { _parts: core.YEAR_PARTS, _date: Year.atDay(year, 1) });
}

export function formatYearMonth(compiled: CompiledPattern, yearMonth: PlainYearMonth): string {
  return format(compiled, { _parts: core.YEAR_MONTH_PARTS, _date: YearMonth.atDay(yearMonth, 1) });
}

export function formatMonthDay(compiled: CompiledPattern, monthDay: PlainMonthDay): string {
  return format(compiled, { _parts: MONTH | DAY, _date: MonthDay.atYear(monthDay, 2000) });
}

export function formatMonth(compiled: CompiledPattern, month: PlainMonth): string {
  return format(compiled, { _parts: MONTH, _date: core.dateOf(2000, month, 1) });
}

export function formatDayOfWeek(compiled: CompiledPattern, day: PlainDayOfWeek): string {
  return format(compiled, { _parts: WEEKDAY, _date: core.dayOfWeekRule.with(0, DayOfWeek.of(day)) });
}

export function formatZoneOffset(compiled: CompiledPattern, offset: PlainZoneOffset): string {
  return format(compiled, { _parts: OFFSET, _offset: core.checkOffset(offset) });
}

export function formatOffsetTime(compiled: CompiledPattern, value: PlainOffsetTime): string {
  const { time, offset } = checkOffsetTime(value);
  return format(compiled, { _parts: TIME | OFFSET, _time: time, _offset: offset });
}

export function formatOffsetDate(compiled: CompiledPattern, value: PlainOffsetDate): string {
  const { date, offset } = checkOffsetDate(value);
  return format(compiled, { _parts: DATE | OFFSET, _date: date, _offset: offset });
}

export function formatOffsetDateTime(compiled: CompiledPattern, value: PlainOffsetDateTime): string {
  return formatMoment(compiled, checkOffsetDateTime(value));
}

export function formatZonedDateTime(compiled: CompiledPattern, value: PlainZonedDateTime): string {
  return formatMoment(compiled, checkZoned(value), value.zone);
}

/** Shows the instant in a zone, UTC unless given. */
export function formatInstant(compiled: CompiledPattern, instant: PlainInstant, zone = 'Z'): string {
  return formatZonedDateTime(compiled, zonedAt(zoneOf(zone), core.checkInstant(instant)));
}

export function parseLocalDate(compiled: CompiledPattern, text: string): PlainLocalDate {
  return parse(compiled, text, dateOf);
}

export function parseLocalTime(compiled: CompiledPattern, text: string): PlainLocalTime {
  return parse(compiled, text, timeOf);
}

export function parseLocalDateTime(compiled: CompiledPattern, text: string): PlainLocalDateTime {
  return parse(compiled, text, dateTimeOf);
}

export function parseZoneOffset(compiled: CompiledPattern, text: string): PlainZoneOffset {
  return parse(compiled, text, offsetOf);
}

export function parseInstant(compiled: CompiledPattern, text: string): PlainInstant {
  return parse(compiled, text, instantIn);
}

export function parseYear(compiled: CompiledPattern, text: string): PlainYear {
  return parse(compiled, text, (found) => fieldOf(found, core.yearRule));
}

export function parseMonth(compiled: CompiledPattern, text: string): PlainMonth {
  return parse(compiled, text, (found) => fieldOf(found, core.monthOfYearRule));
}

export function parseDayOfWeek(compiled: CompiledPattern, text: string): PlainDayOfWeek {
  return parse(compiled, text, (found) => fieldOf(found, core.dayOfWeekRule));
}

export function parseYearMonth(compiled: CompiledPattern, text: string): PlainYearMonth {
  return parse(compiled, text, (found) =>
    YearMonth.of(fieldOf(found, core.yearRule), fieldOf(found, core.monthOfYearRule)),
  );
}

export function parseMonthDay(compiled: CompiledPattern, text: string): PlainMonthDay {
  return parse(compiled, text, (found) =>
    MonthDay.of(fieldOf(found, core.monthOfYearRule), fieldOf(found, core.dayOfMonthRule)),
  );
}

export function parseOffsetTime(compiled: CompiledPattern, text: string): PlainOffsetTime {
  return parse(compiled, text, (found) => ({ time: timeOf(found), offset: offsetOf(found) }));
}

export function parseOffsetDate(compiled: CompiledPattern, text: string): PlainOffsetDate {
  return parse(compiled, text, (found) => ({ date: dateOf(found), offset: offsetOf(found) }));
}

export function parseOffsetDateTime(compiled: CompiledPattern, text: string): PlainOffsetDateTime {
  return parse(compiled, text, (found) => ({ dateTime: dateTimeOf(found), offset: offsetOf(found) }));
}

export function parseZonedDateTime(compiled: CompiledPattern, text: string): PlainZonedDateTime {
  return parse(compiled, text, (found) => {
    const instant = instantIn(found);
    return zonedAt(zoneOf(found.zone ?? core.printOffset(offsetOf(found))), instant);
  });
}
