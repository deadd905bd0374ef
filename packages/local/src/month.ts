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

  static values(): Month[] {
    return [...MONTHS];
  }

  static override valueOf(name: string): Month {
    return MONTHS[ordinalOf(NAMES, name)];
  }

  static of(month: number): Month {
    return MONTHS[checkMonth(month) - 1];
  }

  static fromPlain(plain: PlainMonth): Month {
    return Month.of(plain);
  }

  // This and `adjustInto` call the other type's own methods, as the field's rule would bring in the whole calendar.
  static from(temporal: TemporalAccessor): Month {
    const month = isHolder(temporal)
      ? (temporal as { getMonthValue?(): number }).getMonthValue?.()
      : temporal.isSupported(included(FIELD)) && temporal.getLong(included(FIELD));
    return temporal instanceof Month ? temporal : Month.of(month || cannotObtain('Month', temporal, FIELD));
  }

  /** @hidden */
  get _typeName(): 'Month' {
    return 'Month';
  }

  /** @hidden */
  get _parts(): number {
    return MONTH;
  }

  /** @hidden A day of this month in 1970. */
  get _date(): number {
    return this.ordinal() * 31;
  }

  ordinal(): number {
    return this.plain - 1;
  }

  /** Goes round the year. */
  plus(months: Long): Month {
    return Month.of(cycle(this.plain, months, 12));
  }

  minus(months: Long): Month {
    return this.plus(-remainder(months, 12));
  }

  length(leapYear: boolean): number {
    return monthLength(this.plain, leapYear);
  }

  minLength(): number {
    return this.length(false);
  }

  maxLength(): number {
    return this.length(true);
  }

  firstDayOfYear(leapYear: boolean): number {
    return firstDayOf(this.plain, leapYear);
  }

  firstMonthOfQuarter(): Month {
    return this.minus(this.ordinal() % 3);
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    if (!isHolder(checkTemporal(temporal))) return temporal.with(included<TemporalField>(FIELD), this.plain);
    return (temporal as { withMonth?(month: number): T }).withMonth?.(this.plain) ?? unsupported('field', FIELD);
  }

  /** @hidden */
  _text(): string {
    return NAMES[this.ordinal()];
  }
}

const MONTHS: Month[] = Object.values(Month);
const NAMES = Object.keys(Month);
