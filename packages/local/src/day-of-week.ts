import type { Long, Temporal, TemporalAccessor } from '@t/core';
import { cycle, dayOfWeekRule, KEY, ordinalOf, readField, remainder, WEEKDAY, writeField } from '@t/core/internal';
import { CalendarEnum } from './base/calendar-enum.js';
import * as fns from './fns/day-of-week.js';
import type { PlainDayOfWeek } from './rules/plain-values.js';

/**
 * A day of the week, from 1 for Monday to 7 for Sunday.
 *
 * @example
 * DayOfWeek.FRIDAY.plus(3).toString(); // 'MONDAY'
 */
export class DayOfWeek extends CalendarEnum<PlainDayOfWeek> {
  static readonly MONDAY: DayOfWeek = new DayOfWeek(KEY, fns.MONDAY);
  static readonly TUESDAY: DayOfWeek = new DayOfWeek(KEY, fns.TUESDAY);
  static readonly WEDNESDAY: DayOfWeek = new DayOfWeek(KEY, fns.WEDNESDAY);
  static readonly THURSDAY: DayOfWeek = new DayOfWeek(KEY, fns.THURSDAY);
  static readonly FRIDAY: DayOfWeek = new DayOfWeek(KEY, fns.FRIDAY);
  static readonly SATURDAY: DayOfWeek = new DayOfWeek(KEY, fns.SATURDAY);
  static readonly SUNDAY: DayOfWeek = new DayOfWeek(KEY, fns.SUNDAY);

  /** A new array of the days, from Monday to Sunday in every locale. */
  static values(): DayOfWeek[] {
    return [...DAYS];
  }

  /**
   * By its English name in capitals, such as `MONDAY`.
   *
   * @throws IllegalArgumentException for any other text.
   */
  static override valueOf(name: string): DayOfWeek {
    return DAYS[ordinalOf(NAMES, name)];
  }

  /**
   * By its number: 1 for Monday to 7 for Sunday. `Date` has 0 for Sunday instead.
   *
   * @throws DateTimeException for any other number.
   */
  static of(day: number): DayOfWeek {
    return DAYS[fns.of(day) - 1];
  }

  /**
   * From the plain value of the functions, which is 1 for Monday to 7. It is checked, so it may come from JSON or
   * `structuredClone`.
   */
  static fromPlain(plain: PlainDayOfWeek): DayOfWeek {
    return DayOfWeek.of(plain);
  }

  /**
   * Takes a weekday from any value that has one, and leaves out the rest. It also serves as a query.
   *
   * @throws DateTimeException if the value lacks it.
   */
  static from(temporal: TemporalAccessor): DayOfWeek {
    return DayOfWeek.of(readField(temporal, dayOfWeekRule, 'DayOfWeek'));
  }

  /** @hidden */
  get _typeName(): 'DayOfWeek' {
    return 'DayOfWeek';
  }

  get _parts(): number {
    return WEEKDAY;
  }

  /** Epoch day 4 was a Monday. */
  get _date(): number {
    return this.plain + 3;
  }

  /** The place in `values()`, from 0. It is one less than `getValue`. */
  ordinal(): number {
    return this.plain - 1;
  }

  /** That many days later, round the week: Sunday is followed by Monday. */
  plus(days: Long): DayOfWeek {
    return DayOfWeek.of(cycle(this.plain, days, 7));
  }

  /** That many days earlier, round the week: before Monday comes Sunday. */
  minus(days: Long): DayOfWeek {
    return this.plus(-remainder(days, 7));
  }

  /**
   * Moves a value to this day of its own week from Monday to Sunday, for `temporal.with(day)`. That may be earlier or
   * later.
   *
   * @example
   * LocalDate.of(2024, 3, 1).with(DayOfWeek.MONDAY).toString(); // '2024-02-26'
   */
  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, dayOfWeekRule, this.plain);
  }

  _text(): string {
    return NAMES[this.ordinal()];
  }
}

const DAYS: DayOfWeek[] = Object.values(DayOfWeek);
const NAMES = Object.keys(DayOfWeek);
