import type { Temporal } from '@t/core';
import { checkRange, ERA, eraRule, KEY, MIN_EPOCH_DAY, ordinalOf, writeField } from '@t/core/internal';
import { CalendarEnum } from './base/calendar-enum.js';

/** The era of the ISO calendar: `BCE` for year 0 and before, `CE` from year 1. */
export class IsoEra extends CalendarEnum<number> {
  static readonly BCE: IsoEra = new IsoEra(KEY, 0);
  static readonly CE: IsoEra = new IsoEra(KEY, 1);

  /** A new array of BCE and then CE. */
  static values(): IsoEra[] {
    return [...ERAS];
  }

  /**
   * By its English name in capitals, such as `CE`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): IsoEra {
    return ERAS[ordinalOf(NAMES, name)];
  }

  /**
   * By its number: 0 for BCE and 1 for CE.
   *
   * @throws DateTimeException for any other number.
   */
  static of(era: number): IsoEra {
    return ERAS[checkRange(era, 'Era', 0, 1)];
  }

  /**
   * From the plain value of the functions, which is 0 for BCE and 1 for CE. It is checked, so it may come from JSON or
   * `structuredClone`.
   */
  static fromPlain(plain: number): IsoEra {
    return IsoEra.of(plain);
  }

  /** @hidden */
  get _typeName(): 'IsoEra' {
    return 'IsoEra';
  }

  get _parts(): number {
    return ERA;
  }

  /** A day of this era. */
  get _date(): number {
    return this.plain ? 0 : MIN_EPOCH_DAY;
  }

  /** The place in `values()`, which is the same as `getValue`. */
  ordinal(): number {
    return this.plain;
  }

  /** Sets a value's era and keeps its year of the era, for `temporal.with(era)`. */
  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, eraRule, this.plain);
  }

  _text(): string {
    return NAMES[this.ordinal()];
  }
}

const ERAS: IsoEra[] = Object.values(IsoEra);
const NAMES = Object.keys(IsoEra);
