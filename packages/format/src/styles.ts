import type { Locale, TemporalField } from '@t/core';
import { constantOf, Enum, KEY, tagOf } from '@t/core/internal';
import { cachedNames, SHORT } from './names/field-names.js';
import { zoneNamer } from './pattern/elements/zone.js';
import { fieldValues, resolveAll, ruleValues } from './pattern/for-classes/field-links.js';
import { startResolution } from './pattern/resolve/state.js';

/** How strictly parsed fields must make a date: 31 April is an error, 30 April, or 1 May. */
export class ResolverStyle extends Enum {
  static readonly STRICT: ResolverStyle = new ResolverStyle(KEY, 0, 'STRICT');
  static readonly SMART: ResolverStyle = new ResolverStyle(KEY, 1, 'SMART');
  static readonly LENIENT: ResolverStyle = new ResolverStyle(KEY, 2, 'LENIENT');

  static values(): ResolverStyle[] {
    return Object.values(ResolverStyle);
  }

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
    const resolution = resolveAll(startResolution(this.position, ruleValues(dateFields)));
    for (const field of dateFields.keys()) values.delete(field);
    for (const [field, value] of fieldValues(resolution.values)) values.set(field, value);
    return resolution.date;
  }
}

/** When a number has a sign. */
export class SignStyle extends Enum {
  static readonly NORMAL: SignStyle = new SignStyle(KEY, 0, 'NORMAL');
  static readonly ALWAYS: SignStyle = new SignStyle(KEY, 1, 'ALWAYS');
  static readonly NEVER: SignStyle = new SignStyle(KEY, 2, 'NEVER');
  static readonly NOT_NEGATIVE: SignStyle = new SignStyle(KEY, 3, 'NOT_NEGATIVE');
  static readonly EXCEEDS_PAD: SignStyle = new SignStyle(KEY, 4, 'EXCEEDS_PAD');

  static values(): SignStyle[] {
    return Object.values(SignStyle);
  }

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

  static values(): FormatStyle[] {
    return Object.values(FormatStyle);
  }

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

  static values(): TextStyle[] {
    return Object.values(TextStyle);
  }

  static override valueOf(name: string): TextStyle {
    return constantOf(TextStyle, name);
  }

  /** @hidden */
  get _typeName(): 'TextStyle' {
    return 'TextStyle';
  }

  isStandalone(): boolean {
    return this.position % 2 === 1;
  }

  asStandalone(): TextStyle {
    return TextStyle.values()[this.position | 1];
  }

  asNormal(): TextStyle {
    return TextStyle.values()[this.position & ~1];
  }

  /** @hidden For `getDisplayName` of the types in the packages below. */
  _nameOf(typeName: string, value: number | string, locale: Locale): string {
    const tag = tagOf(locale);
    if (typeName === 'IsoChronology') return 'ISO';
    if (typeof value === 'string')
      return zoneNamer(this.position < SHORT ? 'longGeneric' : 'shortGeneric')(tag)(value, Date.now());
    return cachedNames(LABELS[typeName] ?? typeName, this.position)(tag)[value];
  }
}
