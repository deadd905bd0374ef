import { ValueRange } from '@t/core';
import { checkRange, epochDayOf, KEY, ordinalOf } from '@t/core/internal';
import { CalendarEra } from './base/calendar-era.js';
import { nameAt } from './rules/names.js';

const STARTS: [year: number, month: number, day: number][] = [
  [1868, 1, 1],
  [1912, 7, 30],
  [1926, 12, 25],
  [1989, 1, 8],
  [2019, 5, 1],
];
/** Hosts differ on when Meiji starts, so an era's name is asked for well within it. */
const DAYS_INTO_ERA = 2000;

/** The reign of an emperor, within which Japanese years count. */
export class JapaneseEra extends CalendarEra {
  /** From 1868. Its dates here start with its year 6, 1873, when Japan took up the Gregorian months. */
  static readonly MEIJI: JapaneseEra = new JapaneseEra(KEY, -1, 'Meiji');
  /** From 1912-07-30. */
  static readonly TAISHO: JapaneseEra = new JapaneseEra(KEY, 0, 'Taisho');
  /** From 1926-12-25. */
  static readonly SHOWA: JapaneseEra = new JapaneseEra(KEY, 1, 'Showa');
  /** From 1989-01-08. */
  static readonly HEISEI: JapaneseEra = new JapaneseEra(KEY, 2, 'Heisei');
  /** From 2019-05-01. */
  static readonly REIWA: JapaneseEra = new JapaneseEra(KEY, 3, 'Reiwa');

  /** A new array of the eras, from the earliest. */
  static values(): JapaneseEra[] {
    return [JapaneseEra.MEIJI, JapaneseEra.TAISHO, JapaneseEra.SHOWA, JapaneseEra.HEISEI, JapaneseEra.REIWA];
  }

  /**
   * By the name that `toString` gives, such as `Reiwa`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): JapaneseEra {
    return JapaneseEra.values()[ordinalOf(JapaneseEra.values().map(String), name)];
  }

  /**
   * By its number: -1 for Meiji to 3 for Reiwa.
   *
   * @throws DateTimeException for any other number.
   */
  static of(era: number): JapaneseEra {
    return JapaneseEra.values()[checkRange(era, 'Era', -1, 3) + 1];
  }

  /** @hidden */
  get _typeName(): 'JapaneseEra' {
    return 'JapaneseEra';
  }

  get _range(): ValueRange {
    return ValueRange.of(-1, 3);
  }

  /** The epoch day on which it starts. */
  get _start(): number {
    return epochDayOf(...STARTS[this.ordinal()]);
  }

  _nameIn(style: number, locale: string): string {
    return nameAt('japanese', 'era', this._start + DAYS_INTO_ERA, style, locale);
  }
}
