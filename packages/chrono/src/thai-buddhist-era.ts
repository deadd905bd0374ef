import { ValueRange } from '@t/core';
import { checkRange, KEY, ordinalOf } from '@t/core/internal';
import { CalendarEra } from './base/calendar-era.js';
import { nameAt } from './rules/names.js';

/** The era of the Thai Buddhist calendar. */
export class ThaiBuddhistEra extends CalendarEra {
  /** ISO's year -543 and before, counted backwards. */
  static readonly BEFORE_BE: ThaiBuddhistEra = new ThaiBuddhistEra(KEY, 0, 'BEFORE_BE');
  /** The Buddhist Era, from ISO's year -542. */
  static readonly BE: ThaiBuddhistEra = new ThaiBuddhistEra(KEY, 1, 'BE');

  /** A new array of the eras, from the earliest. */
  static values(): ThaiBuddhistEra[] {
    return [ThaiBuddhistEra.BEFORE_BE, ThaiBuddhistEra.BE];
  }

  /**
   * By the name that `toString` gives, such as `BE`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): ThaiBuddhistEra {
    return ThaiBuddhistEra.values()[ordinalOf(ThaiBuddhistEra.values().map(String), name)];
  }

  /**
   * By its number: 0 for `BEFORE_BE` and 1 for `BE`.
   *
   * @throws DateTimeException for any other number.
   */
  static of(era: number): ThaiBuddhistEra {
    return ThaiBuddhistEra.values()[checkRange(era, 'Era', 0, 1)];
  }

  /** @hidden */
  get _typeName(): 'ThaiBuddhistEra' {
    return 'ThaiBuddhistEra';
  }

  get _range(): ValueRange {
    return ValueRange.of(0, 1);
  }

  /** Intl has no name for the earlier era, so that one has the JDK's. */
  _nameIn(style: number, locale: string): string {
    return this._value ? nameAt('buddhist', 'era', 0, style, locale) : 'BC';
  }
}
