import type { Locale, Long, TemporalField } from '@t/core';
import { checkString, isType } from '@t/core/internal';
import * as format from '@t/format';
import type {
  DateTimeParseContext,
  DateTimePrintContext,
  DateTimePrinterParser,
  TextBuffer,
  TextStyle,
} from '@t/format';
import { extensible } from '../patching.js';
import { adopt, tagOf, type DateTimeFormatter, type JodaLocale, type OwnSettings } from './formatter.js';

/** What js-joda's `appendInstant` has when it is given nothing. */
const DEFAULT_DIGITS = -2;

/** A step as js-joda's plug-ins write one. */
interface PrinterParser {
  print(context: object, buffer: TextBuffer): boolean;
  parse(context: object, text: string, position: number): number;
}

/** A context under js-joda's spellings too. */
const spelt = (context: DateTimePrintContext | DateTimeParseContext): object => ({
  ...context,
  locale: context.getLocale,
  symbols: context.getDecimalStyle,
  temporal: (context as DateTimePrintContext).getTemporal,
  subSequenceEquals(a: string, startA: number, b: string, startB: number, length: number): boolean {
    return (context as DateTimeParseContext).match(b, startB, a.slice(startA, startA + length)) >= 0;
  },
});

class Builder extends format.DateTimeFormatterBuilder {
  /** Those of a constant of js-joda's own that has been appended. */
  private _readings: OwnSettings['readings'];

  private _note(step: object): void {
    this._readings ??= (step as { _settings?: OwnSettings } | undefined)?._settings?.readings;
  }

  /** All the steps of a formatter, or a step of your own. */
  override append(step: format.DateTimeFormatter | DateTimePrinterParser): this {
    this._note(step);
    return super.append(step);
  }

  /** All the steps of a formatter, as an optional section. */
  override appendOptional(formatter: format.DateTimeFormatter): this {
    this._note(formatter);
    return super.appendOptional(formatter);
  }

  /** Fixed text, in which no character is special. As in js-joda, a number stands for its digits. */
  override appendLiteral(literal: string | number): this {
    return super.appendLiteral(typeof literal === 'number' ? `${literal}` : literal);
  }

  /** The locale's names in a style, or names of your own by value, in a `Map` or as js-joda takes them in an object. */
  override appendText(
    field: TemporalField,
    names?: TextStyle | ReadonlyMap<Long, string> | Record<number, string>,
  ): this {
    if (!names || names instanceof Map || isType(names, 'TextStyle'))
      return super.appendText(field, names as TextStyle);
    return super.appendText(field, new Map(Object.entries(names).map(([value, name]) => [Number(value), name])));
  }

  /**
   * ISO text in UTC. The fraction has that many digits, none for `null`, as many as it needs for -1, or by default 0,
   * 3, 6 or 9.
   */
  override appendInstant(fractionalDigits?: number | null): this {
    return fractionalDigits === DEFAULT_DIGITS
      ? super.appendInstant()
      : super.appendInstant(fractionalDigits === null ? 0 : fractionalDigits);
  }

  /** js-joda's form of `appendPattern` for one letter of weeks, such as `w`, repeated `count` times. */
  appendWeekField(letter: string, count: number): this {
    return this.appendPattern(checkString(letter).repeat(count));
  }

  /** @hidden `@js-joda/locale` calls it as it loads. */
  _appendInternal(step: PrinterParser): this {
    return this.append({
      format: (context, buffer) => step.print(spelt(context), buffer),
      parse: (context, text, position) => step.parse(spelt(context), text, position),
    });
  }

  /** Closes the sections that are still open. It takes a resolver style, as js-joda does, or a locale. */
  override toFormatter(setting?: format.ResolverStyle | Locale | JodaLocale): DateTimeFormatter {
    const made =
      setting instanceof format.ResolverStyle
        ? super.toFormatter().withResolverStyle(setting)
        : super.toFormatter(setting === undefined ? setting : tagOf(setting));
    return adopt(made)._changed({ readings: this._readings });
  }
}

export type DateTimeFormatterBuilder = Builder;
export const DateTimeFormatterBuilder: typeof Builder = /* @__PURE__ */ extensible(Builder, 'DateTimeFormatterBuilder');

export type { Builder };
