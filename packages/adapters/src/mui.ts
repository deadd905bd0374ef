/**
 * MUI X's date and time pickers, with `ZonedDateTime` values.
 *
 * @module
 */
import type {
  AdapterFormats,
  DateBuilderReturnType,
  FieldFormatTokenMap,
  MuiPickersAdapter,
} from '@mui/x-date-pickers/models';
import type { Locale } from '@t/core';
import { toDate } from '@t/core/fns/instant';
import { dayInWeek, NANOS_PER_MILLI, tagOf, weekOfWeekYear, type WeekRule } from '@t/core/internal';
import { firstDayOfWeek, minimalDaysInFirstWeek } from '@t/extra/fns/weeks';
import { gregorianFormat } from '@t/format/internal';
import { LocalDate, LocalDateTime } from '@t/local';
import { ZonedDateTime, ZoneId, ZoneOffset } from '@t/offset';
import { formatsIn, tokenMap } from './mui/formats.js';
import { invalid, isValid, orElse } from './mui/values.js';
import { printRun } from './pattern/print.js';
import { readByPattern } from './pattern/read.js';
import { fieldOf, replacePieces } from './pattern/runs.js';

declare module '@mui/x-date-pickers/models' {
  interface PickerValidDateLookup {
    t: ZonedDateTime;
  }
}

type Value = ZonedDateTime;
type Read = (value: Value) => number;
type Change = (value: Value, amount: number) => Value;
type Move = (value: Value) => Value;
type Compare = (value: Value, other: Value) => boolean;

const zoneOf = (timezone = 'default'): ZoneId =>
  timezone === 'default' || timezone === 'system' ? ZoneId.systemDefault() : ZoneId.of(timezone);

const reading = (read: Read): Read => orElse(NaN, read);
const changing = (change: Change): Change => orElse(invalid(), change);

/** Compares in the zone of the first value. */
const comparing = (test: Compare): Compare =>
  orElse(false, (value, other) => isValid(other) && test(value, other.withZoneSameInstant(value.getZone())));

const dayOf = (value: Value): number => value.toLocalDate().toEpochDay();

const weekStartOf = (weeks: WeekRule, date: LocalDate): LocalDate =>
  date.minusDays(dayInWeek(weeks, date.toEpochDay()) - 1);

const startOf = (firstDay: (date: LocalDate) => LocalDate): Move =>
  orElse(invalid(), (value) => firstDay(value.toLocalDate()).atStartOfDay(value.getZone()));

/** The last millisecond, since MUI counts no finer. */
const endBefore = (nextDay: (date: LocalDate) => LocalDate): Move =>
  orElse(invalid(), (value) => startOf(nextDay)(value).minusNanos(NANOS_PER_MILLI));

/**
 * The `dateAdapter` of MUI X's `LocalizationProvider`. Its `adapterLocale` is a BCP 47 tag, `en-US` unless given.
 *
 * While the text in a field is no date, `onChange` gets an invalid `Date`, with the `validationError` `'invalidDate'`.
 */
export class AdapterT implements MuiPickersAdapter<Locale> {
  readonly isMUIAdapter: boolean = true;
  readonly isTimezoneCompatible: boolean = true;
  readonly lib: string = '@t';
  readonly escapedCharacters: { start: string; end: string } = { start: "'", end: "'" };
  readonly formatTokenMap: FieldFormatTokenMap = tokenMap();
  readonly locale: string;
  readonly formats: AdapterFormats;
  /** @hidden */
  readonly _weeks: WeekRule;

  constructor({ locale = 'en-US', formats }: { locale?: Locale; formats?: Partial<AdapterFormats> } = {}) {
    this.locale = tagOf(locale);
    this.formats = { ...formatsIn(this.locale), ...formats };
    this._weeks = { firstDay: firstDayOfWeek(this.locale), minimalDays: minimalDaysInFirstWeek(this.locale) };
  }

  date<T extends string | null | undefined>(text?: T, timezone?: string): DateBuilderReturnType<T>;
  date(text?: string | null, timezone?: string): Value | null {
    const zone = zoneOf(timezone);
    if (text === null) return null;
    if (text === undefined) return ZonedDateTime.now(zone);
    const local = LocalDateTime.tryParse(text)?.atZone(zone) ?? LocalDate.tryParse(text)?.atStartOfDay(zone);
    return local ?? ZonedDateTime.tryParse(text)?.withZoneSameInstant(zone) ?? invalid();
  }

  parse(text: string, format: string): Value | null {
    if (text === '') return null;
    const plain = readByPattern(text, format, this.locale, LocalDate.now().toPlain());
    if (!plain) return invalid();
    const dateTime = LocalDateTime.fromPlain(plain);
    const value = dateTime.atZone(zoneOf());
    // MUI copies the fields into the picker's zone, which may have a time that the host's zone skips.
    return value.toLocalDateTime().equals(dateTime) ? value : dateTime.atZone(ZoneOffset.UTC);
  }

  /** There is nothing to expand, but MUI would show a wrong letter as it stands. */
  expandFormat(format: string): string {
    replacePieces(format, fieldOf);
    return format;
  }

  formatByString: (value: Value, format: string) => string = orElse('', (value, format) =>
    replacePieces(format, (run) => printRun(value.toPlain().dateTime, run, this.locale)),
  );
  format = (value: Value, key: keyof AdapterFormats): string => this.formatByString(value, this.formats[key]);
  formatNumber = (digits: string): string => digits;
  getCurrentLocaleCode = (): string => this.locale;
  is12HourCycleInCurrentLocale = (): boolean =>
    gregorianFormat(this.locale, { hour: 'numeric' }).resolvedOptions().hour12 === true;

  getInvalidDate: () => Value = invalid;
  isValid: (value: Value | null) => value is Value = isValid;
  toJsDate: (value: Value) => Date = orElse(new Date(NaN), (value) => toDate(value.toInstant().toPlain()));
  getTimezone = (value: Value | null): string => (isValid(value) ? value.getZone().getId() : 'default');
  /** MUI's hooks take a new object for a new value. */
  setTimezone = (value: Value, timezone: string): Value =>
    !isValid(value) || value.getZone().equals(zoneOf(timezone)) ? value : value.withZoneSameInstant(zoneOf(timezone));

  isEqual = (value: Value | null, other: Value | null): boolean =>
    isValid(value) && isValid(other) ? value.isEqual(other) : value === null && other === null;
  isSameYear: Compare = comparing((value, other) => value.getYear() === other.getYear());
  isSameMonth: Compare = comparing(
    (value, other) => this.isSameYear(value, other) && value.getMonthValue() === other.getMonthValue(),
  );
  isSameDay: Compare = comparing((value, other) => dayOf(value) === dayOf(other));
  isSameHour: Compare = comparing(
    (value, other) => dayOf(value) === dayOf(other) && value.getHour() === other.getHour(),
  );
  isAfter: Compare = comparing((value, other) => value.isAfter(other));
  isAfterYear: Compare = comparing((value, other) => value.getYear() > other.getYear());
  isAfterDay: Compare = comparing((value, other) => dayOf(value) > dayOf(other));
  isBefore: Compare = comparing((value, other) => value.isBefore(other));
  isBeforeYear: Compare = comparing((value, other) => value.getYear() < other.getYear());
  isBeforeDay: Compare = comparing((value, other) => dayOf(value) < dayOf(other));
  isWithinRange = (value: Value, [start, end]: [Value, Value]): boolean =>
    [value, start, end].every(isValid) && !value.isBefore(start) && !value.isAfter(end);

  startOfYear: Move = startOf((date) => date.withDayOfYear(1));
  startOfMonth: Move = startOf((date) => date.withDayOfMonth(1));
  startOfWeek: Move = startOf((date) => weekStartOf(this._weeks, date));
  startOfDay: Move = startOf((date) => date);
  endOfYear: Move = endBefore((date) => date.withDayOfYear(1).plusYears(1));
  endOfMonth: Move = endBefore((date) => date.withDayOfMonth(1).plusMonths(1));
  endOfWeek: Move = endBefore((date) => weekStartOf(this._weeks, date).plusWeeks(1));
  endOfDay: Move = endBefore((date) => date.plusDays(1));

  addYears: Change = changing((value, amount) => value.plusYears(amount));
  addMonths: Change = changing((value, amount) => value.plusMonths(amount));
  addWeeks: Change = changing((value, amount) => value.plusWeeks(amount));
  addDays: Change = changing((value, amount) => value.plusDays(amount));
  addHours: Change = changing((value, amount) => value.plusHours(amount));
  addMinutes: Change = changing((value, amount) => value.plusMinutes(amount));
  addSeconds: Change = changing((value, amount) => value.plusSeconds(amount));

  getYear: Read = reading((value) => value.getYear());
  getMonth: Read = reading((value) => value.getMonthValue() - 1);
  getDate: Read = reading((value) => value.getDayOfMonth());
  getHours: Read = reading((value) => value.getHour());
  getMinutes: Read = reading((value) => value.getMinute());
  getSeconds: Read = reading((value) => value.getSecond());
  getMilliseconds: Read = reading((value) => Math.floor(value.getNano() / NANOS_PER_MILLI));
  getDaysInMonth: Read = reading((value) => value.toLocalDate().lengthOfMonth());
  getWeekNumber: Read = reading((value) => weekOfWeekYear(this._weeks, dayOf(value)));
  getDayOfWeek: Read = reading((value) => dayInWeek(this._weeks, dayOf(value)));

  setYear: Change = changing((value, amount) => value.withYear(amount));
  /** A field that shows `00` asks for the month before January, and likewise for the day before the first. */
  setMonth: Change = changing((value, amount) => value.plusMonths(amount - this.getMonth(value)));
  setDate: Change = changing((value, amount) => value.plusDays(amount - this.getDate(value)));
  setHours: Change = changing((value, amount) => value.withHour(amount));
  setMinutes: Change = changing((value, amount) => value.withMinute(amount));
  setSeconds: Change = changing((value, amount) => value.withSecond(amount));
  setMilliseconds: Change = changing((value, amount) => value.withNano(amount * NANOS_PER_MILLI));

  getWeekArray(value: Value): Value[][] {
    const weeks: Value[][] = [];
    const end = this.endOfMonth(value);
    for (let start = this.startOfWeek(this.startOfMonth(value)); this.isBefore(start, end); start = start.plusWeeks(1))
      weeks.push(Array.from({ length: 7 }, (_, days) => this.startOfDay(start.plusDays(days))));
    return weeks;
  }

  getYearRange([start, end]: [Value, Value]): Value[] {
    const years: Value[] = [];
    for (
      let year = this.startOfYear(start);
      this.isBefore(year, this.endOfYear(end));
      year = this.startOfYear(year.plusYears(1))
    )
      years.push(year);
    return years;
  }
}
