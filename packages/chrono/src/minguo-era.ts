import { ValueRange } from '@t/core';
import { checkRange, epochDayOf, KEY, ordinalOf } from '@t/core/internal';
import { CalendarEra } from './base/calendar-era.js';
import { nameAt } from './rules/names.js';

/** The era of the Minguo calendar. */
export class MinguoEra extends CalendarEra {
  /** 1911 and before, counted backwards. */
  static readonly BEFORE_ROC: MinguoEra = new MinguoEra(KEY, 0, 'BEFORE_ROC');
  /** From 1912, the first year of the Republic of China. */
  static readonly ROC: MinguoEra = new MinguoEra(KEY, 1, 'ROC');

  /** A new array of the eras, from the earliest. */
  static values(): MinguoEra[] {
    return [MinguoEra.BEFORE_ROC, MinguoEra.ROC];
  }

  /**
   * By the name that `toString` gives, such as `ROC`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): MinguoEra {
    return MinguoEra.values()[ordinalOf(MinguoEra.values().map(String), name)];
  }

  /**
   * By its number: 0 for `BEFORE_ROC` and 1 for `ROC`.
   *
   * @throws DateTimeException for any other number.
   */
  static of(era: number): MinguoEra {
    return MinguoEra.values()[checkRange(era, 'Era', 0, 1)];
  }

  /** @hidden */
  get _typeName(): 'MinguoEra' {
    return 'MinguoEra';
  }

  get _range(): ValueRange {
    return ValueRange.of(0, 1);
  }

  _nameIn(style: number, locale: string): string {
    return nameAt('roc', 'era', epochDayOf(this._value ? 2000 : 1900, 1, 1), style, locale);
  }
}
