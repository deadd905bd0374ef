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
  type ZoneNameStyle,
} from '@t/offset/internal';
import { printedName } from '../names/printed-zone-name.js';
import { defaultLocale } from '../names/locales.js';
import { STANDARD_SYMBOLS, type Rule } from '../pattern/element.js';
import { appendPattern, HOST_LETTERS, type MoreLetters } from '../pattern/letters.js';
import { resolve } from '../pattern/resolve/in-order.js';
import { resolveInstant } from '../pattern/resolve/instant.js';
import { check, valueOf, type Resolution } from '../pattern/resolve/state.js';
import { HolderPrinting, read, refusePrinting, type Program } from '../pattern/run.js';
import { finish, newSequence } from '../pattern/sequence.js';
import type { ClockHourSlip, DayOfYearSlip, MinuteSlip, WeekYearSlip } from '../pattern/slip-types.js';
import { QUARTER_LETTERS, ZONE_LETTERS } from '../pattern/table-letters.js';
import { abbreviate } from '../pattern/zone-names/times.js';

type ResolverStyleName = 'STRICT' | 'SMART' | 'LENIENT';

const STYLE_NAMES: ResolverStyleName[] = ['STRICT', 'SMART', 'LENIENT'];

/** A compiled pattern. Its contents are not for use. */
export type CompiledPattern = { readonly __compiled: unique symbol };

interface Compiled extends Program {
  readonly more?: MoreLetters;
}

function stepsOf(
  pattern: string,
  more: MoreLetters,
): Pick<Compiled, 'element' | 'letters' | 'times' | 'dates' | 'more'> {
  const sequence = newSequence();
  appendPattern(sequence, pattern, more);
  return { element: finish(sequence), letters: pattern, times: sequence.times, dates: sequence.dates, more };
}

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
// @t:pattern
export function compile(pattern: string, locale?: Locale, resolverStyle: ResolverStyleName = 'SMART'): CompiledPattern {
  const compiled: Compiled = {
    ...stepsOf(pattern, (letter) => HOST_LETTERS[letter]),
    locale: locale === undefined ? defaultLocale() : tagOf(locale),
    symbols: STANDARD_SYMBOLS,
    style: core.ordinalOf(STYLE_NAMES, resolverStyle),
  };
  return compiled as unknown as CompiledPattern;
}

function programOf(compiled: CompiledPattern): Compiled {
  const program = compiled as unknown as Compiled;
  return program?.element ? program : core.wrongType('a compiled pattern', compiled);
}

function withLetters(compiled: CompiledPattern, more: MoreLetters): CompiledPattern {
  const program = programOf(compiled);
  const steps = stepsOf(program.letters, (letter) => more(letter) ?? program.more?.(letter) ?? HOST_LETTERS[letter]);
  return { ...program, ...steps } as unknown as CompiledPattern;
}

/**
 * Gives `QQQ` and `QQQQ` the names that `DateTimeFormatter` has, from a table. Without it they are `Q4` and, outside
 * English, the locale's word with the number.
 *
 * @example
 * formatMonth(withQuarterNames(compile('QQQQ', 'de')), parseMonth(compile('M'), '12')); // '4. Quartal'
 */
export const withQuarterNames = (compiled: CompiledPattern): CompiledPattern =>
  withLetters(compiled, (letter) => QUARTER_LETTERS[letter]);

/**
 * Has `z` and `v` print an abbreviation such as `CEST` for every zone that has one, as the JDK does. Intl gives a locale
 * only those of the zones near it.
 */
export const withZoneAbbreviations = (compiled: CompiledPattern): CompiledPattern =>
  ({ ...programOf(compiled), abbreviate }) as unknown as CompiledPattern;

const zoneReaders = /* @__PURE__ */ new WeakMap<CompiledPattern, CompiledPattern>();

/** Only the types that have a zone ship the table that tells which one a name means. */
function readingZones(compiled: CompiledPattern): CompiledPattern {
  if (!zoneReaders.has(compiled))
    zoneReaders.set(
      compiled,
      withLetters(compiled, (letter) => ZONE_LETTERS[letter]),
    );
  return zoneReaders.get(compiled)!;
}

function print(program: Program, printing: HolderPrinting): string {
  return program.element.format(printing) ? printing.text : refusePrinting(program, printing);
}

function format(compiled: CompiledPattern, value: Holder): string {
  const program = programOf(compiled);
  return print(program, new HolderPrinting(program, value, undefined));
}

class ZonedPrinting extends HolderPrinting {
  nameZone(style: ZoneNameStyle): string {
    return printedName(this, style, this.zone!, Number(this.read(core.instantSecondsRule)) * 1000);
  }
}

const holderOf = (moment: Moment): Holder => ({
  _parts: DATE_TIME | OFFSET | INSTANT,
  _date: moment.dateTime.date,
  _time: moment.dateTime.time,
  _offset: moment.offset,
  _instant: instantOf(moment),
});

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

/**
 * Prints a date by a compiled pattern.
 *
 * @throws DateTimeException if the pattern has a field that it lacks, outside an optional section.
 */
export function formatLocalDate(compiled: CompiledPattern, date: PlainLocalDate): string {
  return format(compiled, { _parts: DATE, _date: core.checkDate(date) });
}

/**
 * Prints a time of day by a compiled pattern.
 *
 * @throws DateTimeException if the pattern has a field that it lacks, outside an optional section.
 */
export function formatLocalTime(compiled: CompiledPattern, time: PlainLocalTime): string {
  return format(compiled, { _parts: TIME, _time: core.checkTime(time) });
}

/**
 * Prints a date and time by a compiled pattern.
 *
 * @throws DateTimeException if the pattern has a field that it lacks, outside an optional section.
 */
export function formatLocalDateTime(compiled: CompiledPattern, dateTime: PlainLocalDateTime): string {
  const { date, time } = core.checkDateTime(dateTime);
  return format(compiled, { _parts: DATE_TIME, _date: date, _time: time });
}

/**
 * Prints a year by a compiled pattern.
 *
 * @throws DateTimeException if the pattern has a field that it lacks, outside an optional section.
 */
export function formatYear(compiled: CompiledPattern, year: PlainYear): string {
  return format(compiled, { _parts: core.YEAR_PARTS, _date: Year.atDay(year, 1) });
}

/**
 * Prints a month of a year by a compiled pattern.
 *
 * @throws DateTimeException if the pattern has a field that it lacks, outside an optional section.
 */
export function formatYearMonth(compiled: CompiledPattern, yearMonth: PlainYearMonth): string {
  return format(compiled, { _parts: core.YEAR_MONTH_PARTS, _date: YearMonth.atDay(yearMonth, 1) });
}

/**
 * Prints a month and day by a compiled pattern.
 *
 * @throws DateTimeException if the pattern has a field that it lacks, outside an optional section.
 */
export function formatMonthDay(compiled: CompiledPattern, monthDay: PlainMonthDay): string {
  return format(compiled, { _parts: MONTH | DAY, _date: MonthDay.atYear(monthDay, 2000) });
}

/**
 * Prints a month by a compiled pattern.
 *
 * @throws DateTimeException if the pattern has a field that it lacks, outside an optional section.
 */
export function formatMonth(compiled: CompiledPattern, month: PlainMonth): string {
  return format(compiled, { _parts: MONTH, _date: core.dateOf(2000, month, 1) });
}

/**
 * Prints a weekday by a compiled pattern.
 *
 * @throws DateTimeException if the pattern has a field that it lacks, outside an optional section.
 */
export function formatDayOfWeek(compiled: CompiledPattern, day: PlainDayOfWeek): string {
  return format(compiled, { _parts: WEEKDAY, _date: core.dayOfWeekRule.with(0, DayOfWeek.of(day)) });
}

/**
 * Prints an offset by a compiled pattern.
 *
 * @throws DateTimeException if the pattern has a field that it lacks, outside an optional section.
 */
export function formatZoneOffset(compiled: CompiledPattern, offset: PlainZoneOffset): string {
  return format(compiled, { _parts: OFFSET, _offset: core.checkOffset(offset) });
}

/**
 * Prints a time with its offset by a compiled pattern.
 *
 * @throws DateTimeException if the pattern has a field that it lacks, outside an optional section.
 */
export function formatOffsetTime(compiled: CompiledPattern, value: PlainOffsetTime): string {
  const { time, offset } = checkOffsetTime(value);
  return format(compiled, { _parts: TIME | OFFSET, _time: time, _offset: offset });
}

/**
 * Prints a date with its offset by a compiled pattern.
 *
 * @throws DateTimeException if the pattern has a field that it lacks, outside an optional section.
 */
export function formatOffsetDate(compiled: CompiledPattern, value: PlainOffsetDate): string {
  const { date, offset } = checkOffsetDate(value);
  return format(compiled, { _parts: DATE | OFFSET, _date: date, _offset: offset });
}

/**
 * Prints a date and time with its offset by a compiled pattern.
 *
 * @throws DateTimeException if the pattern has a field that it lacks, outside an optional section.
 */
export function formatOffsetDateTime(compiled: CompiledPattern, value: PlainOffsetDateTime): string {
  return format(compiled, holderOf(checkOffsetDateTime(value)));
}

/**
 * Prints a date and time in its zone by a compiled pattern.
 *
 * @throws DateTimeException if a number does not fit its width.
 */
export function formatZonedDateTime(compiled: CompiledPattern, value: PlainZonedDateTime): string {
  const program = programOf(compiled);
  return print(program, new ZonedPrinting(program, holderOf(checkZoned(value)), value.zone));
}

/** Shows the instant in a zone, UTC unless given. */
export function formatInstant(compiled: CompiledPattern, instant: PlainInstant, zone = 'Z'): string {
  return formatZonedDateTime(compiled, zonedAt(zoneOf(zone), core.checkInstant(instant)));
}

/**
 * Reads a date by a compiled pattern. Unless that is `'STRICT'`, 31 February is no error.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a whole date.
 * @example
 * parseLocalDate(compile('dd/MM/uuuu', 'en', 'STRICT'), '31/02/2024'); // throws: 31
 */
export function parseLocalDate(compiled: CompiledPattern, text: string): PlainLocalDate {
  return parse(compiled, text, dateOf);
}

/**
 * Reads a time of day by a compiled pattern.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a time.
 */
export function parseLocalTime(compiled: CompiledPattern, text: string): PlainLocalTime {
  return parse(compiled, text, timeOf);
}

/**
 * Reads a date and time by a compiled pattern. Unless that is `'STRICT'`, 31 February is no error.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a whole date and a time.
 */
export function parseLocalDateTime(compiled: CompiledPattern, text: string): PlainLocalDateTime {
  return parse(compiled, text, dateTimeOf);
}

/**
 * Reads an offset by a compiled pattern.
 *
 * @throws DateTimeParseException unless the whole text fits and gives an offset.
 */
export function parseZoneOffset(compiled: CompiledPattern, text: string): PlainZoneOffset {
  return parse(compiled, text, offsetOf);
}

/**
 * Reads an instant by a compiled pattern. Unless that is `'STRICT'`, 31 February is no error.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a whole date, a time, and a zone or an offset.
 */
export function parseInstant(compiled: CompiledPattern, text: string): PlainInstant {
  return parse(readingZones(compiled), text, instantIn);
}

/**
 * Reads a year by a compiled pattern.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a year.
 */
export function parseYear(compiled: CompiledPattern, text: string): PlainYear {
  return parse(compiled, text, (found) => fieldOf(found, core.yearRule));
}

/**
 * Reads a month by a compiled pattern.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a month.
 */
export function parseMonth(compiled: CompiledPattern, text: string): PlainMonth {
  return parse(compiled, text, (found) => fieldOf(found, core.monthOfYearRule));
}

/**
 * Reads a weekday by a compiled pattern.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a weekday.
 */
export function parseDayOfWeek(compiled: CompiledPattern, text: string): PlainDayOfWeek {
  return parse(compiled, text, (found) => fieldOf(found, core.dayOfWeekRule));
}

/**
 * Reads a month of a year by a compiled pattern.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a year and a month.
 */
export function parseYearMonth(compiled: CompiledPattern, text: string): PlainYearMonth {
  return parse(compiled, text, (found) =>
    YearMonth.of(fieldOf(found, core.yearRule), fieldOf(found, core.monthOfYearRule)),
  );
}

/**
 * Reads a month and day by a compiled pattern.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a month and a day.
 */
export function parseMonthDay(compiled: CompiledPattern, text: string): PlainMonthDay {
  return parse(compiled, text, (found) =>
    MonthDay.of(fieldOf(found, core.monthOfYearRule), fieldOf(found, core.dayOfMonthRule)),
  );
}

/**
 * Reads a time with its offset by a compiled pattern.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a time and an offset.
 */
export function parseOffsetTime(compiled: CompiledPattern, text: string): PlainOffsetTime {
  return parse(compiled, text, (found) => ({ time: timeOf(found), offset: offsetOf(found) }));
}

/**
 * Reads a date with its offset by a compiled pattern. Unless that is `'STRICT'`, 31 February is no error.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a whole date and an offset.
 */
export function parseOffsetDate(compiled: CompiledPattern, text: string): PlainOffsetDate {
  return parse(compiled, text, (found) => ({ date: dateOf(found), offset: offsetOf(found) }));
}

/**
 * Reads a date and time with its offset by a compiled pattern. Unless that is `'STRICT'`, 31 February is no error.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a whole date, a time and an offset.
 */
export function parseOffsetDateTime(compiled: CompiledPattern, text: string): PlainOffsetDateTime {
  return parse(compiled, text, (found) => ({ dateTime: dateTimeOf(found), offset: offsetOf(found) }));
}

/**
 * Reads a date and time in its zone by a compiled pattern. Unless that is `'STRICT'`, 31 February is no error.
 *
 * @throws DateTimeParseException unless the whole text fits and gives a whole date, a time, and a zone or an offset.
 */
export function parseZonedDateTime(compiled: CompiledPattern, text: string): PlainZonedDateTime {
  return parse(readingZones(compiled), text, (found) => {
    const instant = instantIn(found);
    return zonedAt(zoneOf(found.zone ?? core.printOffset(offsetOf(found))), instant);
  });
}
