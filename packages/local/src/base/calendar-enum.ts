import type { Locale, NameStyle } from '@t/core';
import { Accessor, checkKey, checkProtocol, compare, type ConstructorKey } from '@t/core/internal';

/** What `Month`, `DayOfWeek` and `IsoEra` share: each is a named constant, and the value of one field. */
export abstract class CalendarEnum<Plain extends number> extends Accessor {
  declare readonly plain: Plain;

  /** @hidden */
  constructor(key: ConstructorKey, plain: Plain) {
    super();
    checkKey(key, this);
    this.plain = plain;
  }

  abstract ordinal(): number;

  toPlain(): Plain {
    return this.plain;
  }

  getValue(): number {
    return this.plain;
  }

  value(): number {
    return this.plain;
  }

  name(): string {
    return this._text();
  }

  /** The name in a language. `style` is a `TextStyle` of `@t/format`. */
  getDisplayName(style: NameStyle, locale: Locale): string {
    return checkProtocol(style, '_nameOf', 'TextStyle')._nameOf(this._typeName, this.plain, locale);
  }

  displayName(style: NameStyle, locale: Locale): string {
    return this.getDisplayName(style, locale);
  }

  compareTo(other: this): number {
    return compare(this.plain, this._same(other).plain);
  }

  hashCode(): number {
    return this.ordinal();
  }
}
