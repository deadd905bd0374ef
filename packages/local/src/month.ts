import type { Long, Temporal, TemporalAccessor, TemporalField } from '@t/core';
import {
  cannotObtain,
  checkMonth,
  checkTemporal,
  cycle,
  included,
  isHolder,
  KEY,
  MONTH,
  ordinalOf,
  remainder,
  unsupported,
} from '@t/core/internal';
import { CalendarEnum } from './base/calendar-enum.js';
import * as fns from './fns/month.js';
import { firstDayOf, monthLength } from './rules/month-in-year.js';
import type { PlainMonth } from './rules/plain-values.js';

const FIELD = 'MonthOfYear';

/**
 * A month of the year.
 *
 * @example
 * Month.valueOf('OCTOBER').plus(5).toString(); // 'MARCH'
 */
export class Month extends CalendarEnum<PlainMonth> {
  static readonly JANUARY: Month = new Month(KEY, fns.JANUARY);
  static readonly FEBRUARY: Month = new Month(KEY, fns.FEBRUARY);
  static readonly MARCH: Month = new Month(KEY, fns.MARCH);
  static readonly APRIL: Month = new Month(KEY, fns.APRIL);
  static readonly MAY: Month = new Month(KEY, fns.MAY);
  static readonly JUNE: Month = new Month(KEY, fns.JUNE);
  static readonly JULY: Month = new Month(KEY, fns.JULY);
  static readonly AUGUST: Month = new Month(KEY, fns.AUGUST);
  static readonly SEPTEMBER: Month = new Month(KEY, fns.SEPTEMBER);
  static readonly OCTOBER: Month = new Month(KEY, fns.OCTOBER);
  static readonly NOVEMBER: Month = new Month(KEY, fns.NOVEMBER);
  static readonly DECEMBER: Month = new Month(KEY, fns.DECEMBER);

  /** A new array of the months, from January to December. */
  static values(): Month[] {
    return [...MONTHS];
  }

  /**
   * By its English name in capitals, such as `MARCH`. For names that people write, use `monthNames` of
   * `@t/format/all-locales`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): Month {
    return MONTHS[ordinalOf(NAMES, name)];
  }

  /**
   * By its number: 1 for January to 12 for December. `Date` counts from 0 instead.
   *
   * @throws DateTimeException for any other number.
   */
  static of(month: number): Month {
    return MONTHS[checkMonth(month) - 1];
  }

  /**
   * From the plain value of the functions, which is 1 for January to 12. It is checked, so it may come from JSON or
   * `structuredClone`.
   */
  static fromPlain(plain: PlainMonth): Month {
    return Month.of(plain);
  }

  // This and `adjustInto` call the other type's own methods, as the field's rule would bring in the whole calendar.
  /**
   * Takes a month from any value that has one, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks it.
   */
  static from(temporal: TemporalAccessor): Month {
    if (temporal?._tIso) return Month.from(temporal._tIso);
    const month = isHolder(temporal)
      ? (temporal as { getMonthValue?(): number }).getMonthValue?.()
      : temporal.isSupported(included(FIELD)) && temporal.getLong(included(FIELD));
    return temporal instanceof Month ? temporal : Month.of(month || cannotObtain('Month', temporal, FIELD));
  }

  /** @hidden */
  get _typeName(): 'Month' {
    return 'Month';
  }

  get _parts(): number {
    return MONTH;
  }

  /** A day of this month in 1970. */
  get _date(): number {
    return this.ordinal() * 31;
  }

  /** The place in `values()`, from 0. It is one less than `getValue`. */
  ordinal(): number {
    return this.plain - 1;
  }

  /**
   * That many months later, round the year: December is followed by January.
   *
   * @example
   * Month.NOVEMBER.plus(3).name(); // 'FEBRUARY'
   */
  plus(months: Long): Month {
    return Month.of(cycle(this.plain, months, 12));
  }

  /** That many months earlier, round the year: before January comes December. */
  minus(months: Long): Month {
    return this.plus(-remainder(months, 12));
  }

  /** The days of the month, 28 to 31. `leapYear` matters only for February. */
  length(leapYear: boolean): number {
    return monthLength(this.plain, leapYear);
  }

  /** The days of the month outside a leap year, so 28 for February. */
  minLength(): number {
    return this.length(false);
  }

  /** The days of the month in a leap year, so 29 for February. */
  maxLength(): number {
    return this.length(true);
  }

  /** The day of the year, from 1, on which the month starts. From March on it is one more in a leap year. */
  firstDayOfYear(leapYear: boolean): number {
    return firstDayOf(this.plain, leapYear);
  }

  /** January, April, July or October, whichever starts the quarter that the month is in. */
  firstMonthOfQuarter(): Month {
    return this.minus(this.ordinal() % 3);
  }

  /** Sets a value's month, for `temporal.with(month)`. A day that this month lacks becomes its last. */
  adjustInto<T extends Temporal>(temporal: T): T {
    temporal?._tCalendar?._refuse('Month');
    if (!isHolder(checkTemporal(temporal))) return temporal.with(included<TemporalField>(FIELD), this.plain);
    return (temporal as { withMonth?(month: number): T }).withMonth?.(this.plain) ?? unsupported('field', FIELD);
  }

  _text(): string {
    return NAMES[this.ordinal()];
  }
}

const MONTHS: Month[] = Object.values(Month);
const NAMES = Object.keys(Month);
