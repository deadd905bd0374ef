// Some of js-joda's constants print otherwise than the JDK's, so its formatters are a subclass.
import { TemporalQueries, type Locale, type TemporalAccessor, type TemporalQuery } from '@t/core';
import { checkType, isType, KEY, typeNameOf } from '@t/core/internal';
import * as format from '@t/format';
import type { FormatStyle, ParsePosition } from '@t/format';
import { ZONE_LINKS } from '@t/offset/internal';
import { extensible, orElse } from '../patching.js';
import { withKnownZones, zoneAsWritten, ZoneId } from '../zones/zone-id.js';
import { OWN_STEPS, type Reading } from './constants.js';
import { readingBoth, withReading } from './two-readings.js';

/** A `Locale` of `@js-joda/locale`. */
export interface JodaLocale {
  /** The language code, such as `en`. */
  language(): string;
  /** The region code, such as `US`, or an empty string without one. */
  country(): string;
}

/** What the subclass adds to a formatter's settings. */
export interface OwnSettings {
  /** What `withLocale` was given. */
  readonly jodaLocale?: JodaLocale;
  /** For a format that holds a constant of js-joda's own: the ways to read that, in the order in which they are tried. */
  readonly readings?: readonly [Reading, Reading];
}

const Library = format.DateTimeFormatter;

const isJodaLocale = (locale: Locale | JodaLocale): locale is JodaLocale =>
  typeof (locale as JodaLocale)?.language === 'function';

export const tagOf = (locale: Locale | JodaLocale): Locale =>
  isJodaLocale(locale) ? [locale.language(), locale.country()].filter(Boolean).join('-') : locale;

/** A user's temporal tells its zone by a query, where the library's formatter asks for a method. */
function withItsZone(value: TemporalAccessor): TemporalAccessor {
  const zone = typeNameOf(value) ? null : value?.query?.(TemporalQueries.zoneId());
  if (!zone) return value;
  const read = { isSupported: value.isSupported.bind(value), getLong: value.getLong.bind(value) };
  return Object.assign(Object.create(value), read, { getZone: () => zone });
}

/** Reads a text in which, or a formatter on which, a zone has a name that only js-joda knows. */
function parseOwnZones<R>(formatter: format.DateTimeFormatter, text: string, query: TemporalQuery<R>): R {
  const given = `${formatter.zone()}`;
  const known = ZONE_LINKS.has(given) ? formatter.withZone(ZoneId.of(ZONE_LINKS.get(given)!)) : formatter;
  return new Library(KEY, known._settings).parse(withKnownZones(text), (parsed) => {
    const zone = parsed.query(TemporalQueries.zoneId());
    return Object.assign(parsed, { getZone: () => zone && zoneAsWritten(zone, text + given) }).query(query);
  });
}

class Formatter extends Library {
  /**
   * A formatter for a pattern such as `d MMM uuuu HH:mm`. `uuuu` is the year, `MM` the month, `dd` the day and `EEEE`
   * the weekday. Literal letters go in single quotes, and an optional part in brackets. The locale is the host's unless
   * given.
   *
   * @throws IllegalArgumentException for an invalid pattern, or one over 1,024 characters or nested over 32 deep.
   */
  static override ofPattern(pattern: string, locale?: Locale | JodaLocale): Formatter {
    const formatter = adopt(Library.ofPattern(pattern));
    return locale === undefined ? formatter : formatter.withLocale(locale);
  }

  /**
   * The locale's own format for a date, from `3/1/24` for `SHORT` to one with the weekday for `FULL`. The locale is the
   * host's until `withLocale` sets it.
   */
  static override ofLocalizedDate(style: FormatStyle): Formatter {
    return adopt(Library.ofLocalizedDate(style));
  }

  /**
   * The locale's own format for a time. The full and long styles show a zone, so they need a value or a formatter that
   * has one.
   */
  static override ofLocalizedTime(style: FormatStyle): Formatter {
    return adopt(Library.ofLocalizedTime(style));
  }

  /**
   * The locale's own format for a date and a time, with one style for both unless given two. The full and long times
   * show a zone, so they need a value or a formatter that has one.
   */
  static override ofLocalizedDateTime(dateStyle: FormatStyle, timeStyle?: FormatStyle): Formatter {
    return adopt(Library.ofLocalizedDateTime(dateStyle, timeStyle));
  }

  /**
   * The locale's format for the fields that a template lists, such as `yMMMd`.
   *
   * @throws IllegalArgumentException if the template has other letters than `GyQMwEdBhHjCmsvz`, or another order.
   */
  static override ofLocalizedPattern(template: string): Formatter {
    return adopt(Library.ofLocalizedPattern(template));
  }

  /** @hidden */
  override _changed(settings: Partial<format.DateTimeFormatter['_settings']> & OwnSettings): Formatter {
    return new Formatter(KEY, { ...this._settings, ...settings });
  }

  /**
   * A copy for a language tag, or for a `Locale` of `@js-joda/locale`. Either way the names come from the host's Intl.
   */
  override withLocale(locale: Locale | JodaLocale): Formatter {
    const { _settings: settings } = super.withLocale(tagOf(locale));
    return this._changed({ ...settings, jodaLocale: isJodaLocale(locale) ? locale : undefined });
  }

  /** The `Locale` object that `withLocale` was given, or else the tag. */
  override locale(): string {
    return ((this._settings as OwnSettings).jodaLocale as string | undefined) ?? super.locale();
  }

  /**
   * The text of a value. The constants print what js-joda prints.
   *
   * @throws DateTimeException if the value lacks a field of the format.
   */
  override format(value: TemporalAccessor): string {
    return super.format(withItsZone(value));
  }

  /**
   * Reads the whole text or, from a position, as much as the format takes. A whole text may have js-joda's zone
   * `SYSTEM`.
   *
   * @throws DateTimeParseException whatever the cause, with the index.
   */
  override parse(text: string, position?: ParsePosition): TemporalAccessor;
  /**
   * Reads the whole text and gives it to a query, such as `LocalDate.from`.
   *
   * @throws DateTimeParseException whatever the cause, with the index.
   */
  override parse<R>(text: string, query: TemporalQuery<R>): R;
  override parse(text: string, how?: ParsePosition | TemporalQuery<unknown>): unknown {
    if (isType(how, 'ParsePosition')) return furthestFrom(this, text, how).parse(text, how);
    const query = how === undefined ? (parsed: TemporalAccessor) => parsed : how;
    const [first, second] = readersOf(this);
    const read = (reader: format.DateTimeFormatter): unknown =>
      orElse(
        () => reader.parse(text, query),
        () => parseOwnZones(reader, text, query),
      );
    return second
      ? orElse(
          () => read(first),
          () => read(second),
        )
      : read(first);
  }

  /** The fields as written, unchecked. On an error it sets the position's error index and returns null. */
  override parseUnresolved(text: string, position: ParsePosition): TemporalAccessor | null {
    return furthestFrom(this, text, position).parseUnresolved(text, position);
  }
}

/** The library's formatter for each way in which a format can be read. */
function readersOf(formatter: Formatter): format.DateTimeFormatter[] {
  const { readings } = formatter._settings as OwnSettings;
  return readings?.map((reading) => withReading(formatter, reading)) ?? [new Library(KEY, formatter._settings)];
}

function furthestFrom(formatter: Formatter, text: string, position: ParsePosition): format.DateTimeFormatter {
  const [first, second] = readersOf(formatter);
  const endOf = (reader: format.DateTimeFormatter): number => {
    const trial = new format.ParsePosition(checkType(position, 'ParsePosition').getIndex());
    return reader.parseUnresolved(text, trial) ? trial.getIndex() : -1;
  };
  return second && endOf(second) > endOf(first) ? second : first;
}

export const adopt = (formatter: format.DateTimeFormatter): Formatter => new Formatter(KEY, formatter._settings);

export const readingJodaFirst = (constant: format.DateTimeFormatter): Formatter =>
  adopt(constant)._changed({ readings: ['joda', 'jdk'] });

function constantOf(name: string, jdk: format.DateTimeFormatter): Formatter {
  if (!Object.hasOwn(OWN_STEPS, name)) return adopt(jdk);
  const joda = OWN_STEPS[name as keyof typeof OWN_STEPS]().toFormatter();
  return adopt(readingBoth({ jdk, joda }))._changed({ readings: ['jdk', 'joda'] });
}

function completed(type: typeof Formatter): typeof Formatter {
  const constants = Object.entries(Library).map(([name, constant]) => [name, constantOf(name, constant)]);
  const queries = { PARSED_EXCESS_DAYS: Library.parsedExcessDays(), PARSED_LEAP_SECOND: Library.parsedLeapSecond() };
  const spellings: ThisType<Formatter> & object = {
    parse1(text: string) {
      return this.parse(text);
    },
    parse2(text: string, query: TemporalQuery<unknown>) {
      return this.parse(text, query);
    },
  };
  Object.assign(type.prototype, spellings);
  return Object.assign(extensible(type, 'DateTimeFormatter'), Object.fromEntries(constants), queries);
}

export type DateTimeFormatter = Formatter;
export const DateTimeFormatter: typeof Formatter = /* @__PURE__ */ completed(Formatter);

export type { Formatter };
