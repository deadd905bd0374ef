import { KEY } from '@t/core/internal';
import type { LocalDate } from '@t/local';
import { ShiftedChronology } from './base/shifted-chronology.js';
import { ThaiBuddhistDate } from './thai-buddhist-date.js';
import { ThaiBuddhistEra } from './thai-buddhist-era.js';

/** The calendar of Thailand, which is ISO with 543 added to the year. */
export class ThaiBuddhistChronology extends ShiftedChronology<ThaiBuddhistDate, ThaiBuddhistEra> {
  /** The calendar, for `withChronology` and for making dates. */
  static readonly INSTANCE: ThaiBuddhistChronology = new ThaiBuddhistChronology(KEY, 'ThaiBuddhist', 'buddhist', 543);

  /** @hidden */
  get _typeName(): 'ThaiBuddhistChronology' {
    return 'ThaiBuddhistChronology';
  }

  _make(iso: LocalDate): ThaiBuddhistDate {
    return new ThaiBuddhistDate(KEY, this, iso);
  }

  eraOf(era: number): ThaiBuddhistEra {
    return ThaiBuddhistEra.of(era);
  }

  eras(): ThaiBuddhistEra[] {
    return ThaiBuddhistEra.values();
  }
}
