import type { Temporal } from '@t/core';
import { checkRange, constantOf, ERA, eraRule, KEY, MIN_EPOCH_DAY, writeField } from '@t/core/internal';
import { CalendarEnum } from './base/calendar-enum.js';

/** The era of the ISO calendar: `BCE` for year 0 and before, `CE` from year 1. */
export class IsoEra extends CalendarEnum<number> {
  static readonly BCE: IsoEra = new IsoEra(KEY, 0);
  static readonly CE: IsoEra = new IsoEra(KEY, 1);

  static values(): IsoEra[] {
    return Object.values(IsoEra);
  }

  static override valueOf(name: string): IsoEra {
    return constantOf(IsoEra, name);
  }

  static of(era: number): IsoEra {
    return IsoEra.values()[checkRange(era, 'Era', 0, 1)];
  }

  static fromPlain(plain: number): IsoEra {
    return IsoEra.of(plain);
  }

  /** @hidden */
  get _typeName(): 'IsoEra' {
    return 'IsoEra';
  }

  /** @hidden */
  get _parts(): number {
    return ERA;
  }

  /** @hidden A day of this era. */
  get _date(): number {
    return this.plain ? 0 : MIN_EPOCH_DAY;
  }

  ordinal(): number {
    return this.plain;
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, eraRule, this.plain);
  }

  /** @hidden */
  _text(): string {
    return Object.keys(IsoEra)[this.plain];
  }
}
