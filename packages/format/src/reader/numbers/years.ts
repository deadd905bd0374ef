// From the year as it is written, with two digits or in an era, to the ISO year.
import { floorMod } from '@t/core/internal';
import type { Request } from '../options.js';
import { Refusal } from '../refusal.js';

/** An era's value is 0 for BC, 1 for AD, this, or above it one of `REGNAL_ERAS`. */
export const BUDDHIST_ERA = 2;

interface RegnalEra {
  readonly names: string;
  readonly firstYear: number;
  /** Its first and last day, as in `20190501`. */
  readonly first: number;
  readonly last: number;
}

/** Eras whose name stands before the year: Japan's, which has had the Gregorian calendar since 1873, and Taiwan's. */
export const REGNAL_ERAS: readonly RegnalEra[] = [
  { names: '明治,meiji', firstYear: 1868, first: 1873_01_01, last: 1912_07_30 },
  { names: '大正,taishō,taisho', firstYear: 1912, first: 1912_07_30, last: 1926_12_25 },
  { names: '昭和,shōwa,showa', firstYear: 1926, first: 1926_12_25, last: 1989_01_07 },
  { names: '平成,heisei', firstYear: 1989, first: 1989_01_08, last: 2019_04_30 },
  { names: '令和,reiwa', firstYear: 2019, first: 2019_05_01, last: Infinity },
  { names: '民國,民国,中華民國,中华民国', firstYear: 1912, first: 1912_01_01, last: Infinity },
];

const DEFAULT_BASE_YEAR = 1969;
const BUDDHIST_YEARS_AHEAD = 543;
/** In Thai text, a year from here on is Buddhist: 2400 is 1857 CE. */
const FIRST_BUDDHIST_YEAR = 2400;

export const regnalEra = (era: number | undefined): RegnalEra | undefined =>
  era === undefined ? undefined : REGNAL_ERAS[era - BUDDHIST_ERA - 1];

export function yearOf(
  value: number,
  digits: number,
  era: number | undefined,
  { settings: { baseYear }, isThai }: Request,
): number | Refusal {
  if (era !== undefined && era !== BUDDHIST_ERA) {
    if (!value) return new Refusal('invalid-date', 'has year 0, which no era has');
    return era === 0 ? 1 - value : value + (regnalEra(era)?.firstYear ?? 1) - 1;
  }
  let year = value;
  if (digits <= 2) {
    if (baseYear === undefined && (isThai || era === BUDDHIST_ERA))
      return new Refusal(
        'ambiguous-number',
        'has a two-digit year that may be Buddhist or Gregorian: set baseYear, such as 2500 or 1969',
      );
    const base = baseYear ?? DEFAULT_BASE_YEAR;
    year = base + floorMod(value - base, 100);
  }
  return era === BUDDHIST_ERA || (isThai && year >= FIRST_BUDDHIST_YEAR) ? year - BUDDHIST_YEARS_AHEAD : year;
}

/** Whether a year, month or day lies at least in part within its era. */
export function isInEra(era: number | undefined, year: number, month?: number, day?: number): boolean {
  const reign = regnalEra(era);
  const dayNumber = (month: number, day: number): number => year * 10_000 + month * 100 + day;
  return !reign || (dayNumber(month ?? 12, day ?? 31) >= reign.first && dayNumber(month ?? 1, day ?? 1) <= reign.last);
}
