import {
  cannotObtain,
  checkProtocol,
  included,
  isHolder,
  MONTH,
  unsupported,
  type Long,
  type Temporal,
  type TemporalAccessor,
  type TemporalField,
} from '@t/core/internal';
import { CalendarEnum } from './calendar-enum.js';
import * as fns from './fns/month.js';
import type { PlainMonth } from './plain.js';

const FIELD = 'MonthOfYear';

/**
 * A month of the year.
 *
 * @example
 * Month.valueOf('OCTOBER').plus(5).toString(); // 'MARCH'
 */
export class Month extends CalendarEnum<PlainMonth> {
  static readonly JANUARY: Month = new Month(fns.JANUARY);
  static readonly FEBRUARY: Month = new Month(fns.FEBRUARY);
  static readonly MARCH: Month = new Month(fns.MARCH);
  static readonly APRIL: Month = new Month(fns.APRIL);
  static readonly MAY: Month = new Month(fns.MAY);
  static readonly JUNE: Month = new Month(fns.JUNE);
  static readonly JULY: Month = new Month(fns.JULY);
  static readonly AUGUST: Month = new Month(fns.AUGUST);
  static readonly SEPTEMBER: Month = new Month(fns.SEPTEMBER);
  static readonly OCTOBER: Month = new Month(fns.OCTOBER);
  static readonly NOVEMBER: Month = new Month(fns.NOVEMBER);
  static readonly DECEMBER: Month = new Month(fns.DECEMBER);

  static values(): Month[] {
    return [...MONTHS];
  }

  static override valueOf(name: string): Month {
    return Month.of(fns.valueOf(name));
  }

  static of(month: number): Month {
    return MONTHS[fns.of(month) - 1];
  }

  static fromPlain(plain: PlainMonth): Month {
    return Month.of(plain);
  }

  // This and `adjustInto` call the other type's own methods, as the field's rule would bring in the whole calendar.
  static from(temporal: TemporalAccessor): Month {
    const isOwn = isHolder(temporal);
    if (!(isOwn ? temporal._parts & MONTH : temporal.isSupported(included(FIELD))))
      cannotObtain('Month', temporal, FIELD);
    const own = temporal as unknown as { getMonthValue?(): number; plain: number };
    return Month.of(isOwn ? (own.getMonthValue?.() ?? own.plain) : temporal.getLong(included(FIELD)));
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
    return Month.of(fns.plus(this.plain, months));
  }

  minus(months: Long): Month {
    return Month.of(fns.minus(this.plain, months));
  }

  length(leapYear: boolean): number {
    return fns.length(this.plain, leapYear);
  }

  minLength(): number {
    return fns.minLength(this.plain);
  }

  maxLength(): number {
    return fns.maxLength(this.plain);
  }

  firstDayOfYear(leapYear: boolean): number {
    return fns.firstDayOfYear(this.plain, leapYear);
  }

  firstMonthOfQuarter(): Month {
    return Month.of(fns.firstMonthOfQuarter(this.plain));
  }

  adjustInto<T extends Temporal>(temporal: T): T {
    if (!isHolder(checkProtocol(temporal, 'until', 'Temporal')))
      return temporal.with(included<TemporalField>(FIELD), this.plain);
    return (temporal as { withMonth?(month: number): T }).withMonth?.(this.plain) ?? unsupported('field', FIELD);
  }

  toString(): string {
    return fns.name(this.plain);
  }
}

const MONTHS: Month[] = Object.values(Month);
