import type { Known, Locale, Period, TemporalAccessor, TemporalField, TemporalQuery } from '@t/core';
import {
  checkKey,
  checkProtocol,
  checkType,
  checkZone,
  DateTimeException,
  IllegalArgumentException,
  isType,
  KEY,
  offsetSecondsRule,
  runQuery,
  tagOf,
  typeNameOf,
  Value,
  type ConstructorKey,
} from '@t/core/internal';
import { IsoChronology } from '@t/local';
import { ZoneId } from '@t/offset';
import { DecimalStyle } from './decimal-style.js';
// This comes before the rest of `pattern/`, as a bundle compresses best with the tables of zones apart from that code.
import { abbreviate } from './pattern/zone-names/times.js';
import { defaultLocale } from './names/locales.js';
import type { ParsePosition } from './parse-position.js';
import { store, type Element } from './pattern/element.js';
import { fieldOf, ruleOf, type UserRule } from './pattern/for-classes/field-links.js';
import { calendarOf, parsedInCalendar } from './pattern/for-classes/in-calendar.js';
import * as iso from './pattern/for-classes/iso-constants.js';
import { keepOnly } from './pattern/for-classes/kept-fields.js';
import {
  byStyles,
  dateLetters,
  dateTimeLetters,
  localizedElement,
  type Letters,
} from './pattern/for-classes/localized.js';
import { excessDays, leapSecond, Parsed } from './pattern/for-classes/parsed.js';
import { checkPosition, readFromOlder, scanFrom } from './pattern/for-classes/read-from.js';
import { printingOf, shownIn } from './pattern/for-classes/read-temporal.js';
import { resolveAll } from './pattern/for-classes/resolve-all.js';
import { settingsOf, type Format, type Settings } from './pattern/for-classes/settings.js';
import { templateElement } from './pattern/for-classes/template.js';
import { ZONE_RESOLVER, ZonedParsed, zoneResolverOf } from './pattern/for-classes/zoned-parsed.js';
import { appendPattern } from './pattern/letters.js';
import { FieldValues } from './pattern/resolve/field-values.js';
import { resolve } from './pattern/resolve/in-order.js';
import type { Resolution } from './pattern/resolve/state.js';
import { read, refusePrinting, startParsing, type Program } from './pattern/run.js';
import { finish, newSequence } from './pattern/sequence.js';
import type { ClockHourSlip, DayOfYearSlip, MinuteSlip, WeekYearSlip } from './pattern/slip-types.js';
import { tableLetters } from './pattern/table-letters.js';
import { ResolverStyle, type FormatStyle } from './styles.js';

/** In a program with `@t/chrono`, any of its calendars too. */
export type AnyChronology = Known<'Chronology', IsoChronology>;

const INSTANT_HINT = '; an Instant needs a zone: use atZone on it, or withZone on the formatter';

export const formatterOf = (format: Format, locale?: Locale): DateTimeFormatter =>
  new DateTimeFormatter(KEY, settingsOf(format, locale === undefined ? locale : tagOf(locale)));

/** Tells the formatters of this copy of the package, those of a subclass too. */
const THIS_COPY = {};

export function elementOf(formatter: DateTimeFormatter): Element {
  return formatter._copy === THIS_COPY ? formatter._settings.element : elementOfOtherCopy(formatter);
}

/** A formatter of another copy of this package records its own copy's rules, which are then exchanged for ours. */
// @t:foreign
function elementOfOtherCopy(formatter: DateTimeFormatter): Element {
  const { element } = formatter._settings;
  return {
    depth: element.depth,
    format: element.format,
    parse(context, text, position) {
      const { values } = context.found;
      context.found.values = new FieldValues();
      let end = element.parse(context, text, position);
      const theirs = context.found.values;
      context.found.values = values;
      for (const [rule, value] of theirs.entries())
        end = store(context, ruleOf(formatter._fieldOf(rule)), value, position, end);
      return end;
    },
  };
}

const ofLocalized = (description: string, element: Element): DateTimeFormatter =>
  formatterOf({
    element,
    description: `Localized(${description})`,
    letters: '',
    hasChronology: true,
    resolve: resolveAll,
    zones: ZONE_RESOLVER,
  });

const ofStyles = (date: FormatStyle | null, time: FormatStyle | null, letters: Letters): DateTimeFormatter =>
  ofLocalized(`${date ?? ''},${time ?? ''}`, localizedElement(byStyles(date, time), letters));

/**
 * Prints and parses by a pattern, a builder's steps or a locale's own format. It is immutable. Names come from Intl.
 *
 * @example
 * LocalDate.of(2007, 12, 3).format(DateTimeFormatter.ofPattern('EEEE d MMMM uuuu', 'fr')); // 'lundi 3 décembre 2007'
 */
export class DateTimeFormatter extends Value {
  /** Such as `2007-12-03`. */
  static readonly ISO_LOCAL_DATE: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_LOCAL_DATE);
  /** Such as `2007-12-03+01:00`. */
  static readonly ISO_OFFSET_DATE: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_OFFSET_DATE);
  /** Such as `2007-12-03`, with the offset if there is one. */
  static readonly ISO_DATE: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_DATE);
  /** Such as `10:15:30`, with any fraction. Unlike `toString`, it prints seconds that are zero. */
  static readonly ISO_LOCAL_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_LOCAL_TIME);
  /** Such as `10:15:30+01:00`. */
  static readonly ISO_OFFSET_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_OFFSET_TIME);
  /** Such as `10:15:30`, with the offset if there is one. */
  static readonly ISO_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_TIME);
  /** Such as `2007-12-03T10:15:30`. */
  static readonly ISO_LOCAL_DATE_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_LOCAL_DATE_TIME);
  /** Such as `2007-12-03T10:15:30+01:00`. */
  static readonly ISO_OFFSET_DATE_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_OFFSET_DATE_TIME);
  /** Such as `2007-12-03T10:15:30+01:00[Europe/Paris]`. */
  static readonly ISO_ZONED_DATE_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_ZONED_DATE_TIME);
  /** Such as `2007-12-03T10:15:30`, with the offset and the zone if there are any. */
  static readonly ISO_DATE_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_DATE_TIME);
  /** Such as `2007-337`, with the day of the year. */
  static readonly ISO_ORDINAL_DATE: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_ORDINAL_DATE);
  /** Such as `2007-W49-1`, with the week and the weekday. */
  static readonly ISO_WEEK_DATE: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_WEEK_DATE);
  /** Such as `2007-12-03T09:15:30Z`, always in UTC. */
  static readonly ISO_INSTANT: DateTimeFormatter = new DateTimeFormatter(KEY, iso.ISO_INSTANT);
  /** Such as `20071203`, with the offset if there is one. */
  static readonly BASIC_ISO_DATE: DateTimeFormatter = new DateTimeFormatter(KEY, iso.BASIC_ISO_DATE);
  /**
   * Such as `Mon, 3 Dec 2007 09:15:30 GMT`, always in English, as in mail. HTTP forbids a day of one digit, so for a
   * header use `Timestamp.toHttpDate` and `parseHttpDate` of `@t/extra`.
   */
  static readonly RFC_1123_DATE_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, iso.RFC_1123_DATE_TIME);

  /** @hidden */
  constructor(
    key: ConstructorKey,
    readonly _settings: Settings,
  ) {
    super();
    checkKey(key, this);
  }

  /** @deprecated `YYYY` is the year of a week, which is wrong around New Year. Use `uuuu`. */
  static ofPattern<P extends string>(pattern: P & WeekYearSlip<P>, locale?: Locale): DateTimeFormatter;
  /** @deprecated `DD` is the day of the year. Use `dd` for the day of the month. */
  static ofPattern<P extends string>(pattern: P & DayOfYearSlip<P>, locale?: Locale): DateTimeFormatter;
  /** @deprecated `mm` is the minute. Use `MM` for the month. */
  static ofPattern<P extends string>(pattern: P & MinuteSlip<P>, locale?: Locale): DateTimeFormatter;
  /** @deprecated `hh` counts to 12, so it needs `a` for AM or PM. Use `HH` for 24 hours. */
  static ofPattern<P extends string>(pattern: P & ClockHourSlip<P>, locale?: Locale): DateTimeFormatter;
  /**
   * A formatter for a pattern such as `d MMM uuuu HH:mm`. `uuuu` is the year, `MM` the month, `dd` the day and `EEEE`
   * the weekday. Literal letters go in single quotes, and an optional part in brackets. The locale is the host's unless
   * given.
   *
   * @throws IllegalArgumentException for an invalid pattern, or one over 1,024 characters or nested over 32 deep.
   * @example
   * LocalDateTime.parse('2024-03-01T14:05').format(DateTimeFormatter.ofPattern("d MMM 'at' HH:mm", 'en')); // '1 Mar at 14:05'
   */
  static ofPattern(pattern: string, locale?: Locale): DateTimeFormatter;
  // @t:pattern
  static ofPattern(pattern: string, locale?: Locale): DateTimeFormatter {
    const sequence = newSequence();
    appendPattern(sequence, pattern, tableLetters);
    const element = finish(sequence);
    return formatterOf(
      { element, description: pattern, letters: pattern, times: sequence.times, dates: sequence.dates, resolve },
      locale,
    );
  }

  /**
   * The locale's own format for a date, from `3/1/24` for `SHORT` to one with the weekday for `FULL`. The locale is the
   * host's until `withLocale` sets it.
   *
   * @example
   * LocalDate.of(2024, 3, 1).format(DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale('fr')); // '1 mars 2024'
   */
  static ofLocalizedDate(style: FormatStyle): DateTimeFormatter {
    return ofStyles(checkType(style, 'FormatStyle'), null, dateLetters());
  }

  /**
   * The locale's own format for a time. The full and long styles show a zone, so they need a value or a formatter that
   * has one.
   */
  static ofLocalizedTime(style: FormatStyle): DateTimeFormatter {
    return ofStyles(null, checkType(style, 'FormatStyle'), dateTimeLetters());
  }

  /**
   * The locale's own format for a date and a time, with one style for both unless given two. The full and long times
   * show a zone, so they need a value or a formatter that has one.
   */
  static ofLocalizedDateTime(dateStyle: FormatStyle, timeStyle: FormatStyle = dateStyle): DateTimeFormatter {
    return ofStyles(checkType(dateStyle, 'FormatStyle'), checkType(timeStyle, 'FormatStyle'), dateTimeLetters());
  }

  /**
   * The locale's format for the fields that a template lists, from the largest to the smallest. `j` is the locale's usual hour.
   * Printing or parsing throws if the locale has no such format, as for any with a week.
   *
   * @throws IllegalArgumentException if the template has other letters than `GyQMwEdBhHjCmsvz`, or another order.
   * @example
   * YearMonth.of(2007, 12).format(DateTimeFormatter.ofLocalizedPattern('yMMM').withLocale('ja')); // '2007年12月'
   */
  static ofLocalizedPattern(template: string): DateTimeFormatter {
    return ofLocalized(template, templateElement(template));
  }

  /** A query for the days that a parsed time such as 24:00 ran over, where there was no date to add them to. */
  static parsedExcessDays(): { queryFrom(temporal: TemporalAccessor): Period } {
    return excessDays;
  }

  /** A query for whether a parsed instant was written with second 60. */
  static parsedLeapSecond(): { queryFrom(temporal: TemporalAccessor): boolean } {
    return leapSecond;
  }

  /** @hidden */
  get _typeName(): 'DateTimeFormatter' {
    return 'DateTimeFormatter';
  }

  get _copy(): object {
    return THIS_COPY;
  }

  _fieldOf(rule: UserRule): TemporalField {
    return fieldOf(rule);
  }

  private get program(): Program {
    this._settings.locale ??= defaultLocale();
    return this._settings as Program;
  }

  /** `@t/joda` has it make a subclass. */
  _changed(settings: Partial<Settings>): DateTimeFormatter {
    return new DateTimeFormatter(KEY, { ...this._settings, ...settings });
  }

  /** The language tag of the names and formats, which is the host's unless set. */
  getLocale(): string {
    return this.program.locale;
  }

  /** js-joda's spelling of {@link getLocale}. */
  locale(): string {
    return this.getLocale();
  }

  /**
   * The digits and signs in use. They are ASCII in every locale, unless `localizedBy` or `withDecimalStyle` has set
   * others.
   */
  getDecimalStyle(): DecimalStyle {
    return new DecimalStyle(KEY, this._settings.symbols);
  }

  /** js-joda's spelling of {@link getDecimalStyle}. */
  decimalStyle(): DecimalStyle {
    return this.getDecimalStyle();
  }

  /** The calendar that is set, or else `null`. The ISO constants with a date and the localized formats have ISO. */
  getChronology(): AnyChronology | null {
    if (this._settings._tCalendar) return this._settings._tCalendar as unknown as AnyChronology;
    return this._settings.hasChronology ? IsoChronology.INSTANCE : null;
  }

  /** js-joda's spelling of {@link getChronology}. */
  chronology(): AnyChronology | null {
    return this.getChronology();
  }

  /** The zone that `withZone` has set, or else `null`. */
  getZone(): ZoneId | null {
    return this._settings.zone ?? null;
  }

  /** js-joda's spelling of {@link getZone}. */
  zone(): ZoneId | null {
    return this.getZone();
  }

  /** How strictly parsed fields are checked. It is `SMART` for a pattern, and `STRICT` for the ISO constants. */
  getResolverStyle(): ResolverStyle {
    return ResolverStyle.values()[this._settings.style];
  }

  /** js-joda's spelling of {@link getResolverStyle}. */
  resolverStyle(): ResolverStyle {
    return this.getResolverStyle();
  }

  /** A copy of the fields that count when parsing, or `null` if all do. */
  getResolverFields(): Set<TemporalField> | null {
    return this._settings.keptFields ? new Set(this._settings.keptFields.fields) : null;
  }

  /** js-joda's spelling of {@link getResolverFields}. */
  resolverFields(): Set<TemporalField> | null {
    return this.getResolverFields();
  }

  /**
   * A copy with the names and formats of a locale, such as `de` or `en-GB`. The digits stay as they are. If the host
   * has no data for it, using a name throws.
   */
  withLocale(locale: Locale): DateTimeFormatter {
    return this._changed({ locale: tagOf(locale) });
  }

  /**
   * Sets the locale and its digits and signs.
   *
   * @throws IllegalArgumentException if the locale asks for another calendar or names a zone. Set those with
   * `withChronology` and `withZone`.
   */
  localizedBy(locale: Locale): DateTimeFormatter {
    if (/-u.*-(ca-(?!iso8601|gregory)|tz-)/.test(tagOf(locale)))
      throw new IllegalArgumentException(`${locale} sets a calendar or a zone: use withChronology or withZone`);
    return this.withLocale(locale).withDecimalStyle(DecimalStyle.of(locale));
  }

  /** A copy that prints and reads numbers with other digits and signs. */
  withDecimalStyle(style: DecimalStyle): DateTimeFormatter {
    return this._changed({ symbols: checkType(style, 'DecimalStyle').symbols });
  }

  /**
   * Dates are shown in this calendar, and a text that names none is read in it. With `null`, a value is shown in its own
   * calendar and a text is read in ISO. The other calendars are in `@t/chrono`.
   *
   * @example
   * const formatter = DateTimeFormatter.ofPattern('GGGGy年M月d日', 'ja').withChronology(JapaneseChronology.INSTANCE);
   * LocalDate.parse('令和6年3月1日', formatter).toString(); // '2024-03-01'
   */
  withChronology(chronology: AnyChronology | null): DateTimeFormatter {
    return this._changed({
      hasChronology: chronology !== null,
      _tCalendar: chronology === null ? undefined : calendarOf(chronology),
    });
  }

  /**
   * A value with an instant is shown in this zone, and a text without a zone is read in it.
   *
   * @example
   * DateTimeFormatter.ofPattern('HH:mm').withZone(ZoneId.of('Asia/Tokyo')).format(Instant.EPOCH); // '09:00'
   */
  withZone(zone: ZoneId | null): DateTimeFormatter {
    if (zone === null) return this._changed({ zone: undefined, inZone: undefined });
    return this._changed({
      zone: checkZone(zone),
      zones: ZONE_RESOLVER,
      inZone: (program, temporal) => shownIn(zone, program, temporal),
    });
  }

  /**
   * Prints an abbreviation for every zone that has one, as the JDK does. Intl gives a locale only those of the zones near it.
   *
   * @example
   * ZonedDateTime.parse('2024-07-01T12:00+02:00[Europe/Paris]').format(DateTimeFormatter.ofPattern('z', 'en-US').withZoneAbbreviations()); // 'CEST'
   */
  withZoneAbbreviations(): DateTimeFormatter {
    return this._changed({ abbreviate });
  }

  /**
   * A copy that checks parsed fields in another way. `STRICT` refuses 31 February, `SMART` reads it as the last day of
   * the month, and `LENIENT` runs on into March.
   *
   * @example
   * const smart = DateTimeFormatter.ofPattern('dd/MM/uuuu');
   * LocalDate.parse('31/02/2024', smart).toString(); // '2024-02-29'
   * LocalDate.tryParse('31/02/2024', smart.withResolverStyle(ResolverStyle.STRICT)); // undefined
   */
  withResolverStyle(style: ResolverStyle): DateTimeFormatter {
    return this._changed({ style: checkType(style, 'ResolverStyle').position });
  }

  /** Only these fields count when parsing; `null` lets all count. */
  withResolverFields(...fields: TemporalField[]): DateTimeFormatter;
  /** A copy for which only the listed fields count when parsing. `null` lets all count. */
  withResolverFields(fields: Iterable<TemporalField> | null): DateTimeFormatter;
  withResolverFields(...given: (TemporalField | Iterable<TemporalField> | null)[]): DateTimeFormatter {
    if (given[0] === null) return this._changed({ keptFields: undefined });
    const fields = [
      ...(Symbol.iterator in Object(given[0]) ? (given[0] as Iterable<TemporalField>) : (given as TemporalField[])),
    ];
    fields.forEach(ruleOf);
    return this._changed({ keptFields: keepOnly(fields) });
  }

  /**
   * The text of a value. An `Instant` has no date or time until `withZone` gives it a zone.
   *
   * @throws DateTimeException if the value lacks a field of the format, or a number does not fit its width.
   */
  format(value: TemporalAccessor): string {
    const { program } = this;
    const { zone, inZone } = this._settings;
    const zoned = inZone?.(program, value) ?? value;
    const temporal = (program._tCalendar ?? value?._tCalendar)?._show(zoned, this.getChronology()) ?? zoned;
    const printing = printingOf(program, temporal, (zone ?? (temporal as Parsed)?.getZone?.())?.getId());
    if (program.element.format(printing)) return printing.text;
    return refusePrinting(program, printing, typeNameOf(temporal) === 'Instant' ? INSTANT_HINT : '');
  }

  /** As {@link format}, but hands the text to `target.append`. On an error nothing is appended. */
  formatTo(temporal: TemporalAccessor, target: { append(text: string): unknown }): void {
    checkProtocol(target, 'append', 'an object with append()').append(this.format(temporal));
  }

  private resolved(found: Resolution): TemporalAccessor {
    const { zone, keptFields, letters } = this._settings;
    found.zone ??= zone?.getId();
    keptFields?.narrow(found);
    if (found._tCalendar) return parsedInCalendar(found, (others) => this.resolved(others), this.getResolverStyle());
    this._settings.resolve(found);
    if (found.zone || found.values.has(offsetSecondsRule)) this._settings.zones ??= zoneResolverOf(letters);
    return this._settings.zones?.resolve(found) ?? new Parsed(found);
  }

  /**
   * Reads the whole text or, from a position, as much as the format takes.
   *
   * @throws DateTimeParseException whatever the cause, with the index.
   */
  parse(text: string, position?: ParsePosition): TemporalAccessor;
  /**
   * Reads the whole text and gives it to a query, such as `LocalDate.from`.
   *
   * @throws DateTimeParseException whatever the cause, with the index.
   */
  parse<R>(text: string, query: TemporalQuery<R>): R;
  parse(text: string, how?: ParsePosition | TemporalQuery<unknown>): unknown {
    if (isType(how, 'ParsePosition'))
      return (how._reader ?? readFromOlder)(this.program, text, how, (found) => this.resolved(found));
    const query = how === undefined ? (parsed: TemporalAccessor) => parsed : checkQuery(how);
    return read(this.program, text, (found) => runQuery(this.resolved(found), query));
  }

  /**
   * The result of the first query that does not throw, so list the fullest type first.
   *
   * @example
   * const formatter = DateTimeFormatter.ofPattern('uuuu-MM[-dd]');
   * formatter.parseBest('2024-03', LocalDate.from, YearMonth.from).toString(); // '2024-03'
   */
  parseBest<R extends unknown[]>(text: string, ...queries: { [I in keyof R]: TemporalQuery<R[I]> }): R[number] {
    if (queries.map(checkQuery).length < 2) throw new IllegalArgumentException('parseBest needs two queries or more');
    return this.parse(text, (parsed) => {
      const reasons = [];
      for (const query of queries) {
        try {
          return parsed.query(query);
        } catch (error) {
          reasons.push((error as Error).message);
        }
      }
      throw new DateTimeException(reasons.join('; '));
    });
  }

  /** The fields as written, unchecked. On an error it sets the position's error index and returns null. */
  parseUnresolved(text: string, position: ParsePosition): TemporalAccessor | null {
    const context = startParsing(this.program);
    if (scanFrom(this.program, context, text, checkPosition(text, position)) < 0) return null;
    if (context.found._tCalendar) return parsedInCalendar(context.found, (others) => new ZonedParsed(others));
    return new ZonedParsed(context.found);
  }

  /** The pattern, the constant's name or the builder's steps. */
  toString(): string {
    return this._settings.description;
  }
}

function checkQuery<R>(query: TemporalQuery<R>): TemporalQuery<R> {
  return typeof query === 'function' ? query : checkProtocol(query, 'queryFrom', 'TemporalQuery');
}
