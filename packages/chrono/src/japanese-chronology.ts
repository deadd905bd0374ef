import { DAY_OF_MONTH, DAY_OF_YEAR, ERA, MONTH_OF_YEAR, ValueRange, YEAR, YEAR_OF_ERA, type Long } from '@t/core';
import {
  checkRange,
  checkType,
  civilOf,
  epochDayOf,
  isLeap,
  KEY,
  MAX_EPOCH_DAY,
  MAX_YEAR,
  nearestDate,
  remainder,
  yearOf,
  type CivilDate,
} from '@t/core/internal';
import type { LocalDate } from '@t/local';
import { AbstractChronology } from './base/abstract-chronology.js';
import { JapaneseDate } from './japanese-date.js';
import { JapaneseEra } from './japanese-era.js';
import type { ParsedValues } from './rules/parsed-values.js';
import { takeMonthAndDay } from './rules/resolve.js';
import { checkInEra } from './rules/text.js';

/** Meiji 6. Before it, Japan's months followed the moon. */
const FIRST_YEAR = 1873;

/** By the field's label: the least value, and the smallest and the largest maximum. */
const RANGES: Partial<Record<string, [number, number, number]>> = {
  // Showa 1 had a week.
  DayOfYear: [1, 7, 366],
  // Taisho was the shortest era.
  YearOfEra: [1, 15, 999_997_980],
  Year: [FIRST_YEAR, MAX_YEAR, MAX_YEAR],
  Era: [-1, 3, 3],
};

/** The day after an era's last. */
const endOf = (era: JapaneseEra): number => JapaneseEra.values()[era.ordinal() + 1]?._start ?? MAX_EPOCH_DAY + 1;

/** It runs on past the era's end. */
const isoYearOf = (era: JapaneseEra, yearOfEra: number): number => yearOf(era._start) + yearOfEra - 1;

/** The imperial calendar of Japan, from 1873 on. Its proleptic year is ISO's, and a year of an era ends with the era. */
export class JapaneseChronology extends AbstractChronology<JapaneseDate, JapaneseEra> {
  /** The calendar, for `withChronology` and for making dates. */
  static readonly INSTANCE: JapaneseChronology = new JapaneseChronology(KEY, 'Japanese', 'japanese', [
    FIRST_YEAR,
    MAX_YEAR,
  ]);

  /** @hidden */
  get _typeName(): 'JapaneseChronology' {
    return 'JapaneseChronology';
  }

  _make(iso: LocalDate): JapaneseDate {
    return new JapaneseDate(KEY, this, iso);
  }

  _rangeOf(label: string): ValueRange | null | undefined {
    return label.startsWith('Aligned') ? null : RANGES[label] && ValueRange.of(...RANGES[label]);
  }

  _civilOf(date: number): CivilDate {
    return civilOf(date);
  }

  _startOf(year: number, month: number): number {
    return epochDayOf(year, month, 1);
  }

  _eraAt(date: number): JapaneseEra {
    return this.eras().find((era) => date < endOf(era))!;
  }

  _yearOfEraAt(date: number): number {
    return yearOf(date) - yearOf(this._eraAt(date)._start) + 1;
  }

  _yearsOfEraAt(date: number): ValueRange {
    const lastDay = endOf(this._eraAt(date)) - 1;
    const { month, day } = civilOf(date);
    const isInLastYear = nearestDate(yearOf(lastDay), month, day) <= lastDay;
    return ValueRange.of(1, this._yearOfEraAt(lastDay) - (isInLastYear ? 0 : 1));
  }

  override _yearAround(date: number): [start: number, end: number] {
    const [start, end] = super._yearAround(date);
    const era = this._eraAt(date);
    return [Math.max(start, era._start), Math.min(end, endOf(era))];
  }

  override _startOfYear(era: JapaneseEra, yearOfEra: number): number {
    return Math.max(super._startOfYear(era, yearOfEra), era._start);
  }

  override _inEra(era: JapaneseEra, date: number): number {
    return checkInEra(this, era, date);
  }

  /** An era and its year resolve only with the day, since the era may change within the year. */
  override _resolveEra(values: ParsedValues): number | undefined {
    const given = values.holds(ERA) ? this.eraOf(values.peek(ERA)) : undefined;
    if (!values.holds(YEAR_OF_ERA)) return undefined;
    const yearOfEra = values.peek(YEAR_OF_ERA);
    const era = given ?? (values.isStrict || values.holds(YEAR) ? undefined : this.eras().at(-1));
    const hasMonthAndDay = values.holds(MONTH_OF_YEAR, DAY_OF_MONTH);
    if (!era || !(hasMonthAndDay || values.holds(DAY_OF_YEAR))) return undefined;
    values.take(YEAR_OF_ERA);
    if (given) values.take(ERA);
    const year = isoYearOf(era, yearOfEra);
    if (!hasMonthAndDay) {
      const day = values.take(DAY_OF_YEAR);
      return values.isLenient ? this.date(year, 1, 1)._day + day - 1 : this.dateYearDay(era, yearOfEra, day)._day;
    }
    const date = takeMonthAndDay(values, year);
    // The smart style lets the year of a change go by the name of either era, as forms printed before it do.
    const isYearOfChange = yearOfEra === 1 || this._yearOfEraAt(date) === 1;
    return values.isLenient || (!values.isStrict && isYearOfChange) ? date : this._inEra(era, date);
  }

  isLeapYear(year: Long): boolean {
    return isLeap(remainder(year, 400));
  }

  prolepticYear(era: JapaneseEra, yearOfEra: number): number {
    const years = this._yearOfEraAt(endOf(checkType(era, 'JapaneseEra')) - 1);
    return isoYearOf(era, checkRange(yearOfEra, `the year of ${era}`, 1, years));
  }

  eraOf(era: number): JapaneseEra {
    return JapaneseEra.of(era);
  }

  eras(): JapaneseEra[] {
    return JapaneseEra.values();
  }
}
