import type { InAnyCalendar, Locale, Long, TemporalField } from '@t/core';
import {
  checkAmount,
  checkBoolean,
  checkLong,
  checkProtocol,
  checkString,
  checkType,
  checkZone,
  IllegalArgumentException,
  IllegalStateException,
  isType,
  narrow,
  printOffset,
  quarterOfYearRule,
  quote,
  tagOf,
  type MaybeInCalendar,
} from '@t/core/internal';
import type { LocalDate } from '@t/local';
import type { ZoneId } from '@t/offset';
import { elementOf, formatterOf, type AnyChronology, type DateTimeFormatter } from './date-time-formatter.js';
import { checkCharacter } from './decimal-style.js';
import { FULL, namerOf, SHORT } from './names/field-names.js';
import type { MonthNames } from './names/month-names.js';
import type { Element } from './pattern/element.js';
import { MAX_WIDTH, NOT_NEGATIVE, type Base } from './pattern/elements/number.js';
import { anyOffset, localizedOffset, OFFSET_PATTERN } from './pattern/elements/offset.js';
import { quarterText } from './pattern/elements/quarter.js';
import { effect, Literal, sectionOf } from './pattern/elements/structure.js';
import { choices, dayPeriodText, named, text } from './pattern/elements/text.js';
import { OFFSET_ID, zoneId } from './pattern/elements/zone-id.js';
import { anyMonthName } from './pattern/for-classes/any-month-name.js';
import { baseAt, chronologyName } from './pattern/for-classes/calendar-steps.js';
import { ruleOf } from './pattern/for-classes/field-links.js';
import { calendarOf } from './pattern/for-classes/in-calendar.js';
import { instant, regionId } from './pattern/for-classes/iso-constants.js';
import { caseSensitive, strict } from './pattern/for-classes/leniency.js';
import { byStyles, dateTimeLetters, localizedElement, localizedPattern } from './pattern/for-classes/localized.js';
import { fractionOfRange } from './pattern/for-classes/fraction-of-range.js';
import { byTemplate, templateElement } from './pattern/for-classes/template.js';
import { userElement, type DateTimePrinterParser } from './pattern/for-classes/user-step.js';
import { resolveWithUserFields } from './pattern/for-classes/user-fields.js';
import { ZONE_RESOLVER } from './pattern/for-classes/zoned-parsed.js';
import type { Resolution } from './pattern/resolve/state.js';
import { appendPattern } from './pattern/letters.js';
import {
  appendFixedFraction,
  appendNumber,
  appendSection,
  closeSection,
  finish,
  newSequence,
  openSection,
  padNext,
} from './pattern/sequence.js';
import type { DayOfYearSlip, MinuteSlip, WeekYearSlip } from './pattern/slip-types.js';
import { tableLetters } from './pattern/table-letters.js';
import { zoneText } from './pattern/zone-names/zone-text.js';
import { ResolverStyle, SignStyle, TextStyle, type FormatStyle } from './styles.js';

const MAX_REDUCED_WIDTH = 10;

function within(value: number, what: string, min: number, max: number): number {
  const number = checkAmount(value);
  if (number >= min && number <= max) return number;
  throw new IllegalArgumentException(`${what} must be from ${min} to ${max}, got ${value}`);
}

function fixedBase(base: number, field: TemporalField): Base {
  const { min, max } = ruleOf(field);
  const checked = within(base, `The base of ${field}`, Number(min), Number(max));
  return () => checked;
}

const RESOLVER_STYLES = /* @__PURE__ */ ResolverStyle.values();
const resolveSteps = (found: Resolution): void => resolveWithUserFields(found, RESOLVER_STYLES[found.style]);

const styleOf = (style: TextStyle): number => checkType(style, 'TextStyle').position;
const idsOf = (zones: Iterable<ZoneId> = []): string[] =>
  [...checkProtocol(zones, Symbol.iterator, 'a set of ZoneId')].map((zone) => checkZone(zone).getId());

/**
 * Makes a formatter step by step. A width or a pattern that makes no sense is an `IllegalArgumentException`.
 *
 * @example
 * Year.parse('12', new DateTimeFormatterBuilder().appendValueReduced(ChronoField.YEAR, 2, 4, 1980).toFormatter()).toString(); // '2012'
 */
export class DateTimeFormatterBuilder {
  private readonly sequence = newSequence();
  private description = '';
  private letters = '';

  /** The pattern nearest to a localized format. */
  static getLocalizedDateTimePattern(
    dateStyle: FormatStyle | null,
    timeStyle: FormatStyle | null,
    chronology: AnyChronology,
    locale: Locale,
  ): string;
  /** The same for a template, as `DateTimeFormatter.ofLocalizedPattern` takes it. */
  static getLocalizedDateTimePattern(template: string, chronology: AnyChronology, locale: Locale): string;
  static getLocalizedDateTimePattern(first: FormatStyle | string | null, ...rest: unknown[]): string {
    const format = typeof first === 'string' ? byTemplate(first) : byStyles(first, rest.shift() as FormatStyle | null);
    const [chronology, locale] = rest as [AnyChronology, Locale];
    const calendar = calendarOf(chronology);
    return localizedPattern(format, tagOf(locale), calendar);
  }

  private add(description: string, element?: Element): this {
    if (element) appendSection(this.sequence, element);
    this.description += description;
    return this;
  }

  /** From here on, letters must match in their case, as they must at first. */
  parseCaseSensitive(): this {
    return this.add('ParseCaseSensitive(true)', caseSensitive(true));
  }

  /** Compares by `caseFold` from here on, with the dotted and the dotless i of Turkish alike. */
  parseCaseInsensitive(): this {
    return this.add('ParseCaseSensitive(false)', caseSensitive(false));
  }

  /** From here on, a text must have the widths and the style of names that would be printed, as it must at first. */
  parseStrict(): this {
    return this.add('ParseStrict(true)', strict(true));
  }

  /** From here on, takes any width, any style of a name with or without its dot, and any kind of space. */
  parseLenient(): this {
    return this.add('ParseStrict(false)', strict(false));
  }

  /** Supplies a field that has not been read by this point. */
  parseDefaulting(field: TemporalField, value: Long): this {
    const rule = ruleOf(field);
    const fallback = narrow(checkLong(value));
    return this.add(
      `Default(${field},${value})`,
      effect(({ found: { values } }) => values.has(rule) || values.set(rule, fallback)),
    );
  }

  /**
   * A field as a number. With a width it has just that many digits, padded with zeros, and printing a larger or a
   * negative number throws.
   */
  appendValue(field: TemporalField, width?: number): this;
  /** A field as a number of 1 to 19 digits, padded with zeros to `minWidth`. `signStyle` says when it has a sign. */
  appendValue(field: TemporalField, minWidth: number, maxWidth: number, signStyle: SignStyle): this;
  appendValue(field: TemporalField, min?: number, max?: number, signStyle?: SignStyle): this {
    if (min === undefined) {
      appendNumber(this.sequence, ruleOf(field));
      return this.add(`Value(${field})`);
    }
    const sign = max === undefined ? SignStyle.NOT_NEGATIVE : checkType(signStyle, 'SignStyle');
    const least = within(min, 'The width', 1, MAX_WIDTH);
    appendNumber(
      this.sequence,
      ruleOf(field),
      least,
      within(max ?? least, 'The maximum width', least, MAX_WIDTH),
      sign.position,
    );
    return this.add(max === undefined ? `Value(${field},${min})` : `Value(${field},${min},${max},${sign})`);
  }

  /**
   * `width` digits stand for the first value from `base` on that ends in them. Longer numbers, up to `maxWidth`, stand
   * for themselves. A date as the base gives its field in the calendar in effect: the last one read, or else the
   * formatter's.
   */
  appendValueReduced(
    field: TemporalField,
    width: number,
    maxWidth: number,
    base: number | LocalDate | InAnyCalendar<'LocalDate'>,
  ): this {
    const rule = ruleOf(field);
    const least = within(width, 'The width', 1, MAX_REDUCED_WIDTH);
    const most = within(maxWidth, 'The maximum width', least, MAX_REDUCED_WIDTH);
    const isoBase = ((base as LocalDate & MaybeInCalendar)?._tIso ?? base) as number | LocalDate;
    const baseOf = isType(isoBase, 'LocalDate') ? baseAt(isoBase, field) : fixedBase(isoBase, field);
    appendNumber(this.sequence, rule, least, most, NOT_NEGATIVE, baseOf);
    return this.add(`ReducedValue(${field},${width},${maxWidth},${base})`);
  }

  /** The field as a fraction of its range, which must be fixed. Digits beyond `maxWidth` are cut off. */
  appendFraction(field: TemporalField, minWidth: number, maxWidth: number, decimalPoint: boolean): this {
    const rule = ruleOf(field);
    if (!field.range().isFixed())
      throw new IllegalArgumentException(`A fraction needs a fixed range, but ${field} has ${field.range()}`);
    const least = within(minWidth, 'The width', 0, 9);
    const most = within(maxWidth, 'The maximum width', least || 1, 9);
    const element = fractionOfRange(rule, least, most, checkBoolean(decimalPoint));
    if (least === most && !decimalPoint) appendFixedFraction(this.sequence, element, most);
    else appendSection(this.sequence, element);
    return this.add(`Fraction(${field},${minWidth},${maxWidth}${decimalPoint ? ',DecimalPoint' : ''})`);
  }

  /** The locale's names in a style, or names of your own by value. */
  appendText(field: TemporalField, names: TextStyle | ReadonlyMap<Long, string> = TextStyle.FULL): this {
    const rule = ruleOf(field);
    if (isType(names, 'TextStyle')) {
      const style = styleOf(names);
      return this.add(
        `Text(${field},${names})`,
        rule === quarterOfYearRule ? quarterText(style) : text(rule, style, namerOf(rule.label, style)),
      );
    }
    const own = new Map(
      [...checkProtocol(names, 'entries', 'a TextStyle or a Map').entries()].map(([value, name]) => [
        narrow(checkLong(value)),
        checkString(name),
      ]),
    );
    const options = choices([...own].map(([value, name]) => [name, value] as const));
    return this.add(
      `Text(${field})`,
      named(
        rule,
        (value) => own.get(value),
        () => options,
      ),
    );
  }

  /**
   * Reads the longest month name that a look-up knows, so in any of its languages, and prints the locale's name.
   * A contested name is an error that lists its meanings.
   */
  appendMonthName(names: MonthNames, style: TextStyle = TextStyle.FULL): this {
    return this.add(
      `MonthName(${style})`,
      anyMonthName(checkProtocol(names, 'candidates', 'MonthNames'), styleOf(style)),
    );
  }

  /** ISO text in UTC. The fraction has `fractionalDigits` digits, as many as it needs for -1, or by default 0, 3, 6 or 9. */
  appendInstant(fractionalDigits?: number): this {
    return this.add(
      'Instant()',
      instant(fractionalDigits === undefined ? undefined : within(fractionalDigits, 'The digits', -1, 9)),
    );
  }

  /** The offset as `Z` or `+01:00`, with seconds only if it has any. */
  appendOffsetId(): this {
    return this.add("Offset(+HH:MM:ss,'Z')", OFFSET_ID);
  }

  /** `pattern` is such as `+HH:MM` or `+Hmm`, where a lower-case part is left out when zero. */
  appendOffset(pattern: string, noOffsetText: string): this {
    if (!OFFSET_PATTERN.test(checkString(pattern)))
      throw new IllegalArgumentException(`Expected an offset pattern such as +HH:MM, got ${quote(pattern)}`);
    return this.add(`Offset(${pattern},'${noOffsetText}')`, anyOffset(pattern, checkString(noOffsetText)));
  }

  /**
   * The offset as `GMT+1` for `SHORT`, or `GMT+01:00` for `FULL`.
   *
   * @throws IllegalArgumentException for any other style.
   */
  appendLocalizedOffset(style: TextStyle): this {
    if (styleOf(style) !== FULL && styleOf(style) !== SHORT)
      throw new IllegalArgumentException(`A localized offset is FULL or SHORT, got ${style}`);
    return this.add(`LocalizedOffset(${style})`, localizedOffset(styleOf(style) === FULL));
  }

  /** The ID of a zone, such as `Europe/Paris`. A value with only an offset has none to print. */
  appendZoneId(): this {
    return this.add(
      'ZoneId()',
      zoneId((zone) => zone),
    );
  }

  /** The ID of a zone that is no bare offset. In an optional section, it is left out for one that is. */
  appendZoneRegionId(): this {
    return this.add('ZoneRegionId()', regionId());
  }

  /** The ID of the value's zone, or else of its offset. */
  appendZoneOrOffsetId(): this {
    return this.add(
      'ZoneOrOffsetId()',
      zoneId((zone, seconds) => zone ?? (seconds === undefined ? undefined : printOffset(seconds))),
    );
  }

  /**
   * The zone's name in its season, such as `Central European Summer Time`. Many zones share a name, which is read as
   * the first of `preferredZones` that bears it, or else as the main one.
   */
  appendZoneText(style: TextStyle, preferredZones?: Iterable<ZoneId>): this {
    return this.add(`ZoneText(${style})`, zoneText(styleOf(style) < SHORT ? 'long' : 'short', idsOf(preferredZones)));
  }

  /** The zone's name without a season, such as `Central European Time`. It is read as by {@link appendZoneText}. */
  appendGenericZoneText(style: TextStyle, preferredZones?: Iterable<ZoneId>): this {
    return this.add(
      `GenericZoneText(${style})`,
      zoneText(styleOf(style) < SHORT ? 'longGeneric' : 'shortGeneric', idsOf(preferredZones)),
    );
  }

  /**
   * The ID of the calendar, such as `ISO` or `Japanese`. The one that is read sets the calendar of the text. It may be
   * any of `candidates`, which are ISO and the formatter's own calendar unless given.
   *
   * @example
   * const formatter = new DateTimeFormatterBuilder().appendChronologyId(Chronology.getAvailableChronologies()).appendPattern(' u-M-d').toFormatter();
   * LocalDate.parse('Minguo 113-3-1', formatter).toString(); // '2024-03-01'
   */
  appendChronologyId(candidates?: Iterable<AnyChronology>): this {
    return this.add(
      'Chrono()',
      chronologyName((chronology) => chronology.getId(), candidates),
    );
  }

  /** The calendar's name in the locale, such as `Japanese Calendar`. It is read as by {@link appendChronologyId}. */
  appendChronologyText(style: TextStyle, candidates?: Iterable<AnyChronology>): this {
    return this.add(
      `Chrono(${checkType(style, 'TextStyle')})`,
      chronologyName((chronology, locale) => chronology.getDisplayName(style, locale), candidates),
    );
  }

  /**
   * The locale's own format for a date, a time or both. `null` leaves a part out.
   *
   * @throws IllegalArgumentException if both are `null`.
   */
  appendLocalized(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null): this;
  /** The locale's format for a template, as `DateTimeFormatter.ofLocalizedPattern` takes it. */
  appendLocalized(template: string): this;
  appendLocalized(first: FormatStyle | string | null, timeStyle?: FormatStyle | null): this {
    if (typeof first === 'string') return this.add(`Localized(${first})`, templateElement(first));
    const element = localizedElement(byStyles(first, timeStyle), dateTimeLetters());
    return this.add(`Localized(${first ?? ''},${timeStyle ?? ''})`, element);
  }

  /** Fixed text, in which no character is special. Parsing requires it. */
  appendLiteral(literalText: string): this {
    return checkString(literalText)
      ? this.add(`'${literalText.replaceAll("'", "''")}'`, new Literal(literalText))
      : this;
  }

  /** A phrase such as "in the morning". */
  appendDayPeriodText(style: TextStyle): this {
    return this.add(`DayPeriod(${style})`, dayPeriodText(styleOf(style)));
  }

  /** Another formatter's steps without its settings, or a step of your own. */
  append(step: DateTimeFormatter | DateTimePrinterParser): this {
    if (!isType(step, 'DateTimeFormatter')) return this.add(`(${step})`, userElement(step));
    this.letters += step._settings.letters;
    return this.add(`(${step})`, elementOf(step));
  }

  /**
   * Another formatter's steps as an optional section.
   *
   * @throws IllegalArgumentException if optional sections then nest over 32 deep.
   */
  appendOptional(formatter: DateTimeFormatter): this {
    return this.add(`[${formatter}]`, sectionOf([elementOf(checkType(formatter, 'DateTimeFormatter'))], true));
  }

  /** @deprecated `YYYY` is the year of a week, which is wrong around New Year. Use `uuuu`. */
  appendPattern<P extends string>(pattern: P & WeekYearSlip<P>): this;
  /** @deprecated `DD` is the day of the year. Use `dd` for the day of the month. */
  appendPattern<P extends string>(pattern: P & DayOfYearSlip<P>): this;
  /** @deprecated `mm` is the minute. Use `MM` for the month. */
  appendPattern<P extends string>(pattern: P & MinuteSlip<P>): this;
  /**
   * Adds the steps of a pattern, with the letters of `DateTimeFormatter.ofPattern`.
   *
   * @throws IllegalArgumentException for an invalid pattern.
   */
  appendPattern(pattern: string): this;
  // @t:pattern @t:partial
  appendPattern(pattern: string): this {
    appendPattern(this.sequence, pattern, tableLetters);
    this.letters += pattern;
    return this.add(pattern);
  }

  /**
   * Pads the next step on the left to a width of up to 1,024, with spaces unless given a character. Printing a longer
   * text throws.
   */
  padNext(width: number, padCharacter = ' '): this {
    padNext(this.sequence, within(width, 'The pad width', 1, 1024), checkCharacter(padCharacter));
    return this.add(`Pad(${width})`);
  }

  /** Opens a section that is printed only if the value has its fields, and that a text may leave out. */
  optionalStart(): this {
    openSection(this.sequence);
    return this.add('[');
  }

  /**
   * Closes the section that `optionalStart` opened last.
   *
   * @throws IllegalStateException if none is open.
   */
  optionalEnd(): this {
    if (!this.sequence.open) throw new IllegalStateException('optionalEnd() has no optionalStart() before it');
    closeSection(this.sequence);
    return this.add(']');
  }

  /** Closes the sections that are still open. The locale is the host's unless given. */
  toFormatter(locale?: Locale): DateTimeFormatter {
    if (this.sequence.open) this.description += ']'.repeat(this.sequence.open);
    return formatterOf(
      {
        element: finish(this.sequence),
        description: this.description,
        letters: this.letters,
        resolve: resolveSteps,
        zones: ZONE_RESOLVER,
      },
      locale,
    );
  }
}
