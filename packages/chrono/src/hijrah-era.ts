import { ValueRange } from '@t/core';
import { checkRange, KEY, ordinalOf } from '@t/core/internal';
import { CalendarEra } from './base/calendar-era.js';
import { nameAt } from './rules/names.js';

/** The one era of the Hijrah calendar. */
export class HijrahEra extends CalendarEra {
  /** Anno Hegirae, counted from 622 of ISO. */
  static readonly AH: HijrahEra = new HijrahEra(KEY, 1, 'AH');

  /** A new array of the eras, from the earliest. */
  static values(): HijrahEra[] {
    return [HijrahEra.AH];
  }

  /**
   * By the name that `toString` gives, such as `AH`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): HijrahEra {
    return HijrahEra.values()[ordinalOf(HijrahEra.values().map(String), name)];
  }

  /**
   * By its number: 1.
   *
   * @throws DateTimeException for any other number.
   */
  static of(era: number): HijrahEra {
    return HijrahEra.values()[checkRange(era, 'Era', 1, 1) - 1];
  }

  /** @hidden */
  get _typeName(): 'HijrahEra' {
    return 'HijrahEra';
  }

  get _range(): ValueRange {
    return ValueRange.of(1, 1);
  }

  _nameIn(style: number, locale: string): string {
    return nameAt('islamic-umalqura', 'era', 0, style, locale);
  }
}
