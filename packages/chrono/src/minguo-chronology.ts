import { KEY } from '@t/core/internal';
import type { LocalDate } from '@t/local';
import { ShiftedChronology } from './base/shifted-chronology.js';
import { MinguoDate } from './minguo-date.js';
import { MinguoEra } from './minguo-era.js';

/** The calendar of Taiwan, which is ISO with 1912 as its year 1. */
export class MinguoChronology extends ShiftedChronology<MinguoDate, MinguoEra> {
  /** The calendar, for `withChronology` and for making dates. */
  static readonly INSTANCE: MinguoChronology = new MinguoChronology(KEY, 'Minguo', 'roc', -1911);

  /** @hidden */
  get _typeName(): 'MinguoChronology' {
    return 'MinguoChronology';
  }

  _make(iso: LocalDate): MinguoDate {
    return new MinguoDate(KEY, this, iso);
  }

  eraOf(era: number): MinguoEra {
    return MinguoEra.of(era);
  }

  eras(): MinguoEra[] {
    return MinguoEra.values();
  }
}
