import {
  Instant,
  type Locale,
  type Long,
  type Period,
  type TemporalAccessor,
  type TemporalField,
  type TemporalQuery,
} from '@t/core';
import {
  checkKey,
  checkProtocol,
  checkString,
  checkType,
  checkZone,
  DateTimeException,
  holds,
  IllegalArgumentException,
  instantSecondsRule,
  isHolder,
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
import { ZoneId, ZoneOffset } from '@t/offset';
import { DecimalStyle } from './decimal-style.js';
import { defaultLocale } from './names/locales.js';
import type { ParsePosition } from './parse-position.js';
import { STANDARD_SYMBOLS, store, type Element, type Parsing } from './pattern/element.js';
import { fieldOf, resolveAll, ruleOf, type UserRule } from './pattern/for-classes/field-links.js';
import { isoElements } from './pattern/for-classes/iso-constants.js';
import { intlStyles, localized } from './pattern/for-classes/localized.js';
import {
  crossCheckUserFields,
  excessDays,
  leapSecond,
  Parsed,
  resolveUserFields,
} from './pattern/for-classes/parsed.js';
import { printShortly, readShortly, shortCutOf, type ShortCut } from './pattern/for-classes/short-cut.js';
import type { TemporalPrinting } from './pattern/for-classes/user-step.js';
import { appendPattern } from './pattern/letters.js';
import { FieldValues } from './pattern/resolve/field-values.js';
import { SMART, STRICT, type Resolution } from './pattern/resolve/state.js';
import { print, read, startParsing, type Program } from './pattern/run.js';
import { finish, newSequence } from './pattern/sequence.js';
import type { ClockHourSlip, DayOfYearSlip, MinuteSlip, WeekYearSlip } from './pattern/slip-types.js';
import { ResolverStyle, type FormatStyle } from './styles.js';

interface Settings extends Omit<Program, 'locale'> {
  readonly description: string;
  /** The host's unless set. It is asked for only when needed, so that making a formatter costs no Intl call. */
  locale?: string;
  readonly zone?: ZoneId;
  readonly hasChronology?: boolean;
  readonly resolverFields?: ReadonlySet<TemporalField>;
  readonly shortCut?: ShortCut;
}

const INSTANT_HINT = '; an Instant needs a zone: use atZone on it, or withZone on the formatter';

const ISO = /* @__PURE__ */ isoElements();

export function formatterOf(
  element: Element,
  description: string,
  letters: string,
  locale?: Locale,
  shortCut?: ShortCut,
): DateTimeFormatter {
  return new DateTimeFormatter(KEY, {
    shortCut,
    element,
    description,
    letters,
    locale: locale === undefined ? locale : tagOf(locale),
    symbols: STANDARD_SYMBOLS,
    style: SMART,
  });
}

/** A formatter of another copy of this package records its own copy's rules, which are then exchanged for ours. */
export function elementOf(formatter: DateTimeFormatter): Element {
  const { element } = formatter._settings;
  if (formatter.constructor === DateTimeFormatter) return element;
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

function constant(name: string, style: number = STRICT): Settings {
  return {
    element: ISO[name],
    description: name,
    letters: '',
    symbols: STANDARD_SYMBOLS,
    style,
    hasChronology: name.includes('DATE'),
  };
}

function ofLocalized(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null): DateTimeFormatter {
  return formatterOf(
    localized(...intlStyles(dateStyle, timeStyle)),
    `Localized(${dateStyle ?? ''},${timeStyle ?? ''})`,
    '',
  ).withChronology(IsoChronology.INSTANCE);
}

function isOtherOffset(zone: ZoneId, offset: Long | undefined): boolean {
  if (offset === undefined) return false;
  const fixed = zone.normalized();
  return fixed instanceof ZoneOffset && fixed.toPlain() !== offset;
}

function readerOf(temporal: TemporalAccessor): (rule: UserRule) => Long | undefined {
  const isOwn = isHolder(temporal);
  return (rule) => {
    if (isOwn && !rule.field) return holds(temporal, rule) ? rule.get(temporal[rule.part]) : undefined;
    const field = fieldOf(rule);
    if (temporal.isSupported(field)) return ((temporal as Parsed)._long ?? temporal.getLong).call(temporal, field);
    return field.isSupportedBy(temporal) ? field.getFrom(temporal) : undefined;
  };
}

/**
 * Prints and parses by a pattern, a builder's steps or a locale's own format. It is immutable. Names come from Intl.
 *
 * @example
 * LocalDate.of(2007, 12, 3).format(DateTimeFormatter.ofPattern('EEEE d MMMM uuuu', 'fr')); // 'lundi 3 décembre 2007'
 */
export class DateTimeFormatter extends Value {
  static readonly ISO_LOCAL_DATE: DateTimeFormatter = new DateTimeFormatter(KEY, constant('ISO_LOCAL_DATE'));
  static readonly ISO_OFFSET_DATE: DateTimeFormatter = new DateTimeFormatter(KEY, constant('ISO_OFFSET_DATE'));
  static readonly ISO_DATE: DateTimeFormatter = new DateTimeFormatter(KEY, constant('ISO_DATE'));
  static readonly ISO_LOCAL_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, constant('ISO_LOCAL_TIME'));
  static readonly ISO_OFFSET_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, constant('ISO_OFFSET_TIME'));
  static readonly ISO_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, constant('ISO_TIME'));
  static readonly ISO_LOCAL_DATE_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, constant('ISO_LOCAL_DATE_TIME'));
  static readonly ISO_OFFSET_DATE_TIME: DateTimeFormatter = new DateTimeFormatter(
    KEY,
    constant('ISO_OFFSET_DATE_TIME'),
  );
  static readonly ISO_ZONED_DATE_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, constant('ISO_ZONED_DATE_TIME'));
  static readonly ISO_DATE_TIME: DateTimeFormatter = new DateTimeFormatter(KEY, constant('ISO_DATE_TIME'));
  static readonly ISO_ORDINAL_DATE: DateTimeFormatter = new DateTimeFormatter(KEY, constant('ISO_ORDINAL_DATE'));
  static readonly ISO_WEEK_DATE: DateTimeFormatter = new DateTimeFormatter(KEY, constant('ISO_WEEK_DATE'));
  static readonly ISO_INSTANT: DateTimeFormatter = new DateTimeFormatter(KEY, constant('ISO_INSTANT'));
  static readonly BASIC_ISO_DATE: DateTimeFormatter = new DateTimeFormatter(KEY, constant('BASIC_ISO_DATE'));
  static readonly RFC_1123_DATE_TIME: DateTimeFormatter = new DateTimeFormatter(
    KEY,
    constant('RFC_1123_DATE_TIME', SMART),
  );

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
  /** @throws IllegalArgumentException for an invalid pattern, or one over 1,024 characters or nested over 32 deep. */
  static ofPattern(pattern: string, locale?: Locale): DateTimeFormatter;
  static ofPattern(pattern: string, locale?: Locale): DateTimeFormatter {
    const sequence = newSequence();
    const letters = appendPattern(sequence, pattern);
    return formatterOf(finish(sequence), pattern, letters, locale, shortCutOf(pattern));
  }

  static ofLocalizedDate(style: FormatStyle): DateTimeFormatter {
    return ofLocalized(checkType(style, 'FormatStyle'), null);
  }

  /** The full and long styles show a zone, so they need a value or a formatter that has one. */
  static ofLocalizedTime(style: FormatStyle): DateTimeFormatter {
    return ofLocalized(null, checkType(style, 'FormatStyle'));
  }

  static ofLocalizedDateTime(dateStyle: FormatStyle, timeStyle: FormatStyle = dateStyle): DateTimeFormatter {
    return ofLocalized(checkType(dateStyle, 'FormatStyle'), checkType(timeStyle, 'FormatStyle'));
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

  /** @hidden */
  _fieldOf(rule: UserRule): TemporalField {
    return fieldOf(rule);
  }

  private get program(): Program {
    this._settings.locale ??= defaultLocale();
    return this._settings as Program;
  }

  private get shortCut(): ShortCut | undefined {
    const { shortCut, zone, resolverFields, symbols } = this._settings;
    return zone || resolverFields || symbols !== STANDARD_SYMBOLS ? undefined : shortCut;
  }

  private changed(settings: Partial<Settings>): DateTimeFormatter {
    return new DateTimeFormatter(KEY, { ...this._settings, ...settings });
  }

  getLocale(): string {
    return this.program.locale;
  }

  locale(): string {
    return this.getLocale();
  }

  getDecimalStyle(): DecimalStyle {
    return new DecimalStyle(KEY, this._settings.symbols);
  }

  decimalStyle(): DecimalStyle {
    return this.getDecimalStyle();
  }

  getChronology(): IsoChronology | null {
    return this._settings.hasChronology ? IsoChronology.INSTANCE : null;
  }

  chronology(): IsoChronology | null {
    return this.getChronology();
  }

  getZone(): ZoneId | null {
    return this._settings.zone ?? null;
  }

  zone(): ZoneId | null {
    return this.getZone();
  }

  getResolverStyle(): ResolverStyle {
    return ResolverStyle.values()[this._settings.style];
  }

  resolverStyle(): ResolverStyle {
    return this.getResolverStyle();
  }

  getResolverFields(): Set<TemporalField> | null {
    return this._settings.resolverFields ? new Set(this._settings.resolverFields) : null;
  }

  resolverFields(): Set<TemporalField> | null {
    return this.getResolverFields();
  }

  withLocale(locale: Locale): DateTimeFormatter {
    return this.changed({ locale: tagOf(locale) });
  }

  /**
   * Sets the locale and its digits and signs.
   *
   * @throws IllegalArgumentException if the locale asks for another calendar or names a zone, which Intl cannot look up.
   */
  localizedBy(locale: Locale): DateTimeFormatter {
    if (/-u.*-(ca-(?!iso8601|gregory)|tz-)/.test(tagOf(locale)))
      throw new IllegalArgumentException(
        `${locale} sets a calendar or a zone: the calendar is ISO only, and withZone sets the zone`,
      );
    return this.withLocale(locale).withDecimalStyle(DecimalStyle.of(locale));
  }

  withDecimalStyle(style: DecimalStyle): DateTimeFormatter {
    return this.changed({ symbols: checkType(style, 'DecimalStyle').symbols });
  }

  withChronology(chronology: IsoChronology | null): DateTimeFormatter {
    return this.changed({ hasChronology: chronology !== null && !!checkType(chronology, 'IsoChronology') });
  }

  /** A value with an instant is shown in this zone, and a text without a zone is read in it. */
  withZone(zone: ZoneId | null): DateTimeFormatter {
    return this.changed({ zone: zone === null ? undefined : checkZone(zone) });
  }

  withResolverStyle(style: ResolverStyle): DateTimeFormatter {
    return this.changed({ style: checkType(style, 'ResolverStyle').position });
  }

  /** Only these fields count when parsing; `null` lets all count. */
  withResolverFields(...fields: TemporalField[]): DateTimeFormatter;
  withResolverFields(fields: Iterable<TemporalField> | null): DateTimeFormatter;
  withResolverFields(...given: (TemporalField | Iterable<TemporalField> | null)[]): DateTimeFormatter {
    if (given[0] === null) return this.changed({ resolverFields: undefined });
    const fields = [
      ...(Symbol.iterator in Object(given[0]) ? (given[0] as Iterable<TemporalField>) : (given as TemporalField[])),
    ];
    fields.forEach(ruleOf);
    return this.changed({ resolverFields: new Set(fields) });
  }

  /** @throws DateTimeException if the value lacks a field of the format, or a number does not fit its width. */
  format(value: TemporalAccessor): string {
    const { program, shortCut } = this;
    return (shortCut && isHolder(value) && printShortly(shortCut, value, program.locale)) || this.formatByEngine(value);
  }

  private formatByEngine(value: TemporalAccessor): string {
    const { program } = this;
    const { zone } = this._settings;
    let temporal = value;
    let read = readerOf(temporal);
    if (zone && read(instantSecondsRule) !== undefined) read = readerOf((temporal = Instant.from(value).atZone(zone)));
    if (zone && isOtherOffset(zone, read(offsetSecondsRule)))
      throw new DateTimeException(`Cannot show ${value} in ${zone}: it has another offset and no instant`);
    const printing: TemporalPrinting = {
      locale: program.locale,
      symbols: program.symbols,
      zone: (zone ?? (temporal as Parsed).getZone?.())?.getId(),
      text: '',
      read,
      temporal,
    };
    return print(program, printing, typeNameOf(temporal) === 'Instant' ? INSTANT_HINT : '');
  }

  formatTo(temporal: TemporalAccessor, target: { append(text: string): unknown }): void {
    checkProtocol(target, 'append', 'an object with append()').append(this.format(temporal));
  }

  private resolved(found: Resolution): Parsed {
    const { zone, resolverFields } = this._settings;
    found.zone ??= zone?.getId();
    if (resolverFields) {
      const kept = [...resolverFields].map(ruleOf);
      for (const [rule] of found.values.entries()) if (!kept.includes(rule)) found.values.take(rule);
    }
    const parsed = new Parsed(
      resolveAll(found, (resolution) => resolveUserFields(resolution, this.getResolverStyle())),
    );
    if (!found.values.isEmpty()) crossCheckUserFields(parsed);
    return parsed;
  }

  private scanFrom(context: Parsing, text: string, position: ParsePosition): number {
    const end = this._settings.element.parse(context, text, position.getIndex());
    if (end < 0) position.setErrorIndex(~end);
    else position.setIndex(end);
    return end;
  }

  /**
   * Reads the whole text or, from a position, as much as the format takes.
   *
   * @throws DateTimeParseException whatever the cause, with the index.
   */
  parse(text: string, position?: ParsePosition): TemporalAccessor;
  parse<R>(text: string, query: TemporalQuery<R>): R;
  parse(text: string, how?: ParsePosition | TemporalQuery<unknown>): unknown {
    if (isType(how, 'ParsePosition')) {
      const position = checkPosition(text, how);
      return read(
        this.program,
        text,
        (found) => this.resolved(found),
        // Whatever follows the position's end is left to the caller.
        (context) => (this.scanFrom(context, text, position) < 0 ? ~position.getErrorIndex() : text.length),
      );
    }
    const query = how === undefined ? (parsed: TemporalAccessor) => parsed : checkQuery(how);
    const { program, shortCut } = this;
    let isResolved = false;
    return read(
      program,
      text,
      (found) => runQuery(isResolved ? new Parsed(found) : this.resolved(found), query),
      shortCut &&
        ((context) => {
          isResolved = readShortly(shortCut, context.found, text);
          return isResolved ? text.length : program.element.parse(context, text, 0);
        }),
    );
  }

  /** The result of the first query that does not throw, so list the fullest type first. */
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
    return this.scanFrom(context, text, checkPosition(text, position)) < 0 ? null : new Parsed(context.found);
  }

  /** The pattern, the constant's name or the builder's steps. */
  toString(): string {
    return this._settings.description;
  }
}

function checkQuery<R>(query: TemporalQuery<R>): TemporalQuery<R> {
  return typeof query === 'function' ? query : checkProtocol(query, 'queryFrom', 'TemporalQuery');
}

function checkPosition(text: string, position: ParsePosition): ParsePosition {
  const index = checkType(position, 'ParsePosition').getIndex();
  if (index >= 0 && index <= checkString(text).length) return position;
  throw new IllegalArgumentException(`Position ${index} is outside the text`);
}
