import type { Locale, TemporalField } from '@t/core';
import { constantOf, Enum, KEY, tagOf } from '@t/core/internal';
import { displayNameOf } from '@t/offset/internal';
import { cachedNames, namerOf } from './names/field-names.js';
import { fieldValues, ruleValues } from './pattern/for-classes/field-links.js';
import { resolveAll } from './pattern/for-classes/resolve-all.js';
import { startResolution } from './pattern/resolve/state.js';

/** How strictly parsed fields must make a date: 31 April is an error, 30 April, or 1 May. */
export class ResolverStyle extends Enum {
  /** Refuses 31 February and 24:00. */
  static readonly STRICT: ResolverStyle = new ResolverStyle(KEY, 0, 'STRICT');
  /**
   * Reads 31 February as the month's last day, and 24:00 as the next midnight. Patterns use it unless told otherwise.
   */
  static readonly SMART: ResolverStyle = new ResolverStyle(KEY, 1, 'SMART');
  /** Lets any number run on, so 31 February is in March. */
  static readonly LENIENT: ResolverStyle = new ResolverStyle(KEY, 2, 'LENIENT');

  /** A new array of `STRICT`, `SMART` and `LENIENT`. */
  static values(): ResolverStyle[] {
    return Object.values(ResolverStyle);
  }

  /**
   * By the constant's name, such as `STRICT`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): ResolverStyle {
    return constantOf(ResolverStyle, name);
  }

  /** @hidden */
  get _typeName(): 'ResolverStyle' {
    return 'ResolverStyle';
  }

  /** @hidden For `IsoChronology.resolveDate`. */
  _resolveDate(values: Map<TemporalField, number>): number | undefined {
    const dateFields = new Map([...values].filter(([field]) => field.isDateBased()));
    const resolution = resolveAll(startResolution(this.position, undefined, ruleValues(dateFields)));
    for (const field of dateFields.keys()) values.delete(field);
    for (const [field, value] of fieldValues(resolution.values)) values.set(field, value);
    return resolution.date;
  }
}

/** When a number has a sign. */
export class SignStyle extends Enum {
  /** A sign only for a negative number. */
  static readonly NORMAL: SignStyle = new SignStyle(KEY, 0, 'NORMAL');
  /** A sign for every number, with a plus for zero. */
  static readonly ALWAYS: SignStyle = new SignStyle(KEY, 1, 'ALWAYS');
  /** No sign, even for a negative number. */
  static readonly NEVER: SignStyle = new SignStyle(KEY, 2, 'NEVER');
  /** No sign, and a negative number is an error. */
  static readonly NOT_NEGATIVE: SignStyle = new SignStyle(KEY, 3, 'NOT_NEGATIVE');
  /** A minus for a negative number, and a plus for one that is wider than its padding. */
  static readonly EXCEEDS_PAD: SignStyle = new SignStyle(KEY, 4, 'EXCEEDS_PAD');

  /** A new array of the five styles, from `NORMAL` to `EXCEEDS_PAD`. */
  static values(): SignStyle[] {
    return Object.values(SignStyle);
  }

  /**
   * By the constant's name, such as `NORMAL`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): SignStyle {
    return constantOf(SignStyle, name);
  }

  /** @hidden */
  get _typeName(): 'SignStyle' {
    return 'SignStyle';
  }
}

/** The length of a localized date or time, as Intl's `dateStyle` and `timeStyle` have it. */
export class FormatStyle extends Enum {
  static readonly FULL: FormatStyle = new FormatStyle(KEY, 0, 'FULL');
  static readonly LONG: FormatStyle = new FormatStyle(KEY, 1, 'LONG');
  static readonly MEDIUM: FormatStyle = new FormatStyle(KEY, 2, 'MEDIUM');
  static readonly SHORT: FormatStyle = new FormatStyle(KEY, 3, 'SHORT');

  /** A new array of `FULL`, `LONG`, `MEDIUM` and `SHORT`. */
  static values(): FormatStyle[] {
    return Object.values(FormatStyle);
  }

  /**
   * By the constant's name, such as `LONG`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): FormatStyle {
    return constantOf(FormatStyle, name);
  }

  /** @hidden */
  get _typeName(): 'FormatStyle' {
    return 'FormatStyle';
  }
}

const LABELS: Partial<Record<string, string>> = { Month: 'MonthOfYear', IsoEra: 'Era' };

/**
 * The length of a name, and whether it stands in a date or alone.
 *
 * @example
 * Month.SEPTEMBER.getDisplayName(TextStyle.FULL, 'ru'); // 'сентября'
 * Month.SEPTEMBER.getDisplayName(TextStyle.FULL_STANDALONE, 'ru'); // 'сентябрь'
 */
export class TextStyle extends Enum {
  static readonly FULL: TextStyle = new TextStyle(KEY, 0, 'FULL');
  static readonly FULL_STANDALONE: TextStyle = new TextStyle(KEY, 1, 'FULL_STANDALONE');
  static readonly SHORT: TextStyle = new TextStyle(KEY, 2, 'SHORT');
  static readonly SHORT_STANDALONE: TextStyle = new TextStyle(KEY, 3, 'SHORT_STANDALONE');
  static readonly NARROW: TextStyle = new TextStyle(KEY, 4, 'NARROW');
  static readonly NARROW_STANDALONE: TextStyle = new TextStyle(KEY, 5, 'NARROW_STANDALONE');

  /** A new array of `FULL`, `SHORT` and `NARROW`, each followed by its stand-alone form. */
  static values(): TextStyle[] {
    return Object.values(TextStyle);
  }

  /**
   * By the constant's name, such as `FULL`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): TextStyle {
    return constantOf(TextStyle, name);
  }

  /** @hidden */
  get _typeName(): 'TextStyle' {
    return 'TextStyle';
  }

  /** Whether it is the form for a name by itself, which in languages such as Russian differs from that in a date. */
  isStandalone(): boolean {
    return this.position % 2 === 1;
  }

  /** The style of the same length for a name by itself, as in the heading of a calendar. */
  asStandalone(): TextStyle {
    return TextStyle.values()[this.position | 1];
  }

  /** The style of the same length for a name within a date. */
  asNormal(): TextStyle {
    return TextStyle.values()[this.position & ~1];
  }

  /** @hidden For `getDisplayName` of the types in the packages below. */
  _nameOf(typeName: string, value: number | string, locale: Locale): string {
    const tag = tagOf(locale);
    if (typeName === 'IsoChronology') return 'ISO';
    if (typeof value === 'string') return displayNameOf(value, this.position, tag);
    const label = LABELS[typeName] ?? typeName;
    return cachedNames(label, this.position, namerOf(label, this.position))(tag)[value];
  }
}
