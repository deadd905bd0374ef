import {
  checkProtocol,
  checkString,
  dateTimeAt,
  MAX_EPOCH_DAY,
  MIN_EPOCH_DAY,
  uncheckedDateTime,
  wrongType,
  type Locale,
} from '@t/core/internal';
import { LocalDate } from '@t/local';
import { tagsOf } from '../names/locales.js';
import { readCommon } from './common.js';
import { hostLanguages } from './host-languages.js';
import { infer } from './infer.js';
import { checkOptions, settle, type ReadOptions, type Settings } from './options.js';
import { read } from './read.js';
import type { Value } from './reading.js';
import { Refusal } from './refusal.js';
import type { Languages } from './vocabulary.js';

/** Reads dates as people write them. A failure is a `DateTimeParseException` with a `code`, and nothing is guessed. */
export interface DateReader {
  /** The type that says exactly what the text says. An epoch count is an `Instant`. */
  readTemporal(text: string, options?: ReadOptions): Value;
  /** The first day of a year or month, the written date of a date-time, or the date of an epoch count in `zone`. */
  readDate(text: string, options?: ReadOptions): LocalDate;
  /** Undefined where `readDate` finds no date. Wrong options still throw. */
  tryReadDate(text: string, options?: ReadOptions): LocalDate | undefined;
  /** The `order` and `locales` that a column's unambiguous rows prove, beyond the options given. Where rows contradict each other, nothing. */
  inferOptions(texts: Iterable<string>, options?: ReadOptions): ReadOptions;
}

function valueOf(text: string, settings: Settings): Value | Refusal {
  const common = readCommon(checkString(text), settings);
  if (common) return common;
  const reading = read(text, settings);
  return reading instanceof Refusal ? reading : reading.value;
}

function dateOf(text: string, settings: Settings): LocalDate | Refusal {
  const value = valueOf(text, settings);
  if (value instanceof Refusal) return value;
  switch (value._typeName) {
    case 'LocalDate':
      return value;
    case 'Year':
    case 'YearMonth':
      return value.atDay(1);
    case 'MonthDay':
      return new Refusal('incomplete', 'has no year');
    case 'LocalTime':
      return new Refusal('incomplete', 'has no date');
    case 'Instant': {
      const { date } = dateTimeAt(value, settings.zone._offsetAt(value), uncheckedDateTime);
      return date >= MIN_EPOCH_DAY && date <= MAX_EPOCH_DAY
        ? new LocalDate(date)
        : new Refusal('invalid-date', 'is beyond the range of dates');
    }
    default:
      return value.toLocalDate();
  }
}

function orThrow<T>(result: T | Refusal, text: string): T {
  if (result instanceof Refusal) throw result.toException(text);
  return result;
}

export function readerOf(defaults: ReadOptions, languagesFor: (locales?: readonly Locale[]) => Languages): DateReader {
  function settingsFor(options?: ReadOptions): Settings {
    if (options === undefined) return settle(defaults, languagesFor);
    const {
      locales = defaults.locales,
      order = defaults.order,
      baseYear = defaults.baseYear,
      numbers = defaults.numbers,
      zone = defaults.zone,
    } = checkOptions(options);
    return settle({ locales, order, baseYear, numbers, zone }, languagesFor);
  }

  return {
    readTemporal: (text, options) => orThrow(valueOf(text, settingsFor(options)), text),
    readDate: (text, options) => orThrow(dateOf(text, settingsFor(options)), text),
    tryReadDate(text, options) {
      const date = dateOf(text, settingsFor(options));
      return date instanceof Refusal ? undefined : date;
    },
    inferOptions: (texts, options) =>
      infer(
        typeof texts === 'string'
          ? wrongType('many texts', texts)
          : checkProtocol(texts, Symbol.iterator, 'many texts'),
        settingsFor(options),
      ),
  };
}

/**
 * A reader that ships no table: on first use it asks Intl for the words of these locales.
 *
 * @example
 * createDateReader({ locales: ['de', 'en'] }).readDate('3. März 2010').toString(); // '2010-03-03'
 */
export function createDateReader(options: ReadOptions & { locales: readonly Locale[] }): DateReader {
  const defaults = { ...checkOptions(options), locales: tagsOf(options.locales) };
  settle(defaults, (locales) => hostLanguages(locales!));
  return readerOf(defaults, (locales) => hostLanguages(locales!));
}
