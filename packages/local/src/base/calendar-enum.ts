import type { Locale, NameStyle } from '@t/core';
import { Accessor, checkKey, checkType, compare, type ConstructorKey } from '@t/core/internal';

/** What `Month`, `DayOfWeek` and `IsoEra` share: each is a named constant, and the value of one field. */
export abstract class CalendarEnum<Plain extends number> extends Accessor {
  /** @internal Use `getValue()`. */
  declare readonly plain: Plain;

  /** @hidden */
  constructor(key: ConstructorKey, plain: Plain) {
    super();
    checkKey(key, this);
    this.plain = plain;
  }

  abstract ordinal(): number;

  /**
   * The plain value for the functions, which is the same number as `getValue` gives. It survives JSON and
   * `structuredClone`, and `fromPlain` brings it back.
   */
  toPlain(): Plain {
    return this.plain;
  }

  /** The number: 1 to 12 for a month, 1 for Monday to 7 for a weekday, and 0 for BCE or 1 for CE. */
  getValue(): number {
    return this.plain;
  }

  /** js-joda's spelling of {@link getValue}. */
  value(): number {
    return this.plain;
  }

  /** The English name in capitals, such as `MARCH`. For people, use {@link getDisplayName}. */
  name(): string {
    return this._text();
  }

  /**
   * The name in a language. `style` is a `TextStyle` of `@t/format`: `FULL` is the form within a date, and
   * `FULL_STANDALONE` that of a heading.
   *
   * @throws IllegalArgumentException if the host has no data for the locale.
   * @example
   * Month.MARCH.getDisplayName(TextStyle.FULL, 'ru'); // 'марта'
   * Month.MARCH.getDisplayName(TextStyle.FULL_STANDALONE, 'ru'); // 'март'
   */
  getDisplayName(style: NameStyle, locale: Locale): string {
    return checkType(style, 'TextStyle')._nameOf(this._typeName, this.plain, locale);
  }

  /** js-joda's spelling of {@link getDisplayName}. */
  displayName(style: NameStyle, locale: Locale): string {
    return this.getDisplayName(style, locale);
  }

  /** -1, 0 or 1 by number, so January, Monday and BCE come first. */
  compareTo(other: this): number {
    return compare(this.plain, checkType(other, this._typeName, other?._typeName).plain);
  }

  override equals(other: unknown): boolean {
    const that = other as this | undefined;
    return that?._typeName === this._typeName && that.plain === this.plain;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return this.ordinal();
  }
}
