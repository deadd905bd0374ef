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

  static values(): DayOfWeek[] {
    return [...DAYS];
  }

  static override valueOf(name: string): DayOfWeek {
    return DAYS[ordinalOf(NAMES, name)];
  }

  static of(day: number): DayOfWeek {
    return DAYS[fns.of(day) - 1];
  }

  static fromPlain(plain: PlainDayOfWeek): DayOfWeek {
    return DayOfWeek.of(plain);
  }

  static from(temporal: TemporalAccessor): DayOfWeek {
    return DayOfWeek.of(readField(temporal, dayOfWeekRule, 'DayOfWeek'));
  }

  /** @hidden */
  get _typeName(): 'DayOfWeek' {
    return 'DayOfWeek';
  }

  /** @hidden */
  get _parts(): number {
    return WEEKDAY;
  }

  /** @hidden Epoch day 4 was a Monday. */
  get _date(): number {
    return this.plain + 3;
  }

  ordinal(): number {
    return this.plain - 1;
  }

  /** Goes round the week. */
  plus(days: Long): DayOfWeek {
    return DayOfWeek.of(cycle(this.plain, days, 7));
  }

  minus(days: Long): DayOfWeek {
    return this.plus(-remainder(days, 7));
  }

  /** Moves within the week from Monday to Sunday. */
  adjustInto<T extends Temporal>(temporal: T): T {
    return writeField(temporal, dayOfWeekRule, this.plain);
  }

  /** @hidden */
  _text(): string {
    return NAMES[this.ordinal()];
  }
}

const DAYS: DayOfWeek[] = Object.values(DayOfWeek);
const NAMES = Object.keys(DayOfWeek);
