import { ValueRange, type Long } from '@t/core';
import { checkAmount, checkLong, checkType, KEY, type CivilDate } from '@t/core/internal';
import type { LocalDate } from '@t/local';
import { AbstractChronology } from './base/abstract-chronology.js';
import { HijrahDate } from './hijrah-date.js';
import { HijrahEra } from './hijrah-era.js';
import { FIRST_YEAR, hijrahOf, LAST_YEAR, startOfMonth } from './rules/hijrah-months.js';

const DAYS_IN_COMMON_YEAR = 354;

/** By the field's label: the least value, and the smallest and the largest maximum. */
const RANGES: Partial<Record<string, [number, number, number]>> = {
  DayOfMonth: [1, 29, 30],
  DayOfYear: [1, 355, 355],
  AlignedWeekOfMonth: [1, 5, 5],
  Year: [FIRST_YEAR, LAST_YEAR, LAST_YEAR],
  YearOfEra: [FIRST_YEAR, LAST_YEAR, LAST_YEAR],
  Era: [1, 1, 1],
};

/** The Umm al-Qura calendar of Saudi Arabia, whose months follow the moon. It has the years 1300 to 1600. */
export class HijrahChronology extends AbstractChronology<HijrahDate, HijrahEra> {
  /** The calendar, for `withChronology` and for making dates. */
  static readonly INSTANCE: HijrahChronology = new HijrahChronology(KEY, 'Hijrah-umalqura', 'islamic-umalqura', [
    FIRST_YEAR,
    LAST_YEAR,
  ]);

  /** @hidden */
  get _typeName(): 'HijrahChronology' {
    return 'HijrahChronology';
  }

  _make(iso: LocalDate): HijrahDate {
    return new HijrahDate(KEY, this, iso);
  }

  override get _shortensDays(): boolean {
    return true;
  }

  override get _hasOwnMonths(): boolean {
    return true;
  }

  _rangeOf(label: string): ValueRange | undefined {
    return RANGES[label] && ValueRange.of(...RANGES[label]);
  }

  _civilOf(date: number): CivilDate {
    return hijrahOf(this._check(date));
  }

  _startOf(year: number, month: number): number {
    return startOfMonth(year, month);
  }

  _eraAt(): HijrahEra {
    return HijrahEra.AH;
  }

  _yearOfEraAt(date: number): number {
    return this._civilOf(date).year;
  }

  _yearsOfEraAt(): ValueRange {
    return ValueRange.of(FIRST_YEAR, LAST_YEAR);
  }

  /** Whether a year has 355 days. A year outside the calendar's range does not. */
  isLeapYear(year: Long): boolean {
    if (checkLong(year) < FIRST_YEAR || year > LAST_YEAR) return false;
    return startOfMonth(Number(year), 13) - startOfMonth(Number(year), 1) > DAYS_IN_COMMON_YEAR;
  }

  prolepticYear(era: HijrahEra, yearOfEra: number): number {
    checkType(era, 'HijrahEra');
    return checkAmount(yearOfEra);
  }

  eraOf(era: number): HijrahEra {
    return HijrahEra.of(era);
  }

  eras(): HijrahEra[] {
    return HijrahEra.values();
  }
}
