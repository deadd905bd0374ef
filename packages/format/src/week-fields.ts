import {
  DAYS,
  FOREVER,
  MONTHS,
  WEEK_BASED_YEARS,
  WEEKS,
  YEARS,
  type ChronoField,
  type ChronoUnit,
  type Locale,
  type Long,
  type Temporal,
} from '@t/core';
import {
  checkAmount,
  checkKey,
  checkType,
  DerivedField,
  IllegalArgumentException,
  KEY,
  tagOf,
  typeNameOf,
  Value,
  type ConstructorKey,
} from '@t/core/internal';
import { DayOfWeek } from '@t/local';
import { weekRuleOf, weekRules, type WeekRules } from './pattern/week-rules.js';

const UNITS: Record<keyof WeekRules, [ChronoUnit, ChronoUnit]> = {
  dayOfWeek: [DAYS, WEEKS],
  weekOfMonth: [WEEKS, MONTHS],
  weekOfYear: [WEEKS, YEARS],
  weekOfWeekBasedYear: [WEEKS, WEEK_BASED_YEARS],
  weekBasedYear: [WEEK_BASED_YEARS, FOREVER],
};

class WeekField extends DerivedField {
  constructor(
    readonly weeks: WeekFields,
    readonly kind: keyof WeekRules,
  ) {
    super(KEY, 0, weekRules(weeks)[kind], UNITS[kind]);
  }

  override adjustInto<T extends Temporal>(temporal: T, value: Long): T {
    return super.adjustInto(temporal, this.checkValidValue(value));
  }

  override toString(): string {
    return `${this.kind[0].toUpperCase()}${this.kind.slice(1)}[${this.weeks}]`;
  }
}

const fields = new WeakMap<object, ChronoField>();
const definitions: WeekFields[] = [];

/**
 * A way to count weeks, and the fields that follow from it.
 *
 * @example
 * LocalDate.of(2021, 1, 1).get(WeekFields.of('en-US').weekOfWeekBasedYear()); // 1
 * LocalDate.of(2021, 1, 1).get(WeekFields.ISO.weekOfWeekBasedYear()); // 53
 */
export class WeekFields extends Value {
  static readonly ISO: WeekFields = WeekFields.of(DayOfWeek.MONDAY, 4);
  static readonly SUNDAY_START: WeekFields = WeekFields.of(DayOfWeek.SUNDAY, 1);
  static readonly WEEK_BASED_YEARS: ChronoUnit = WEEK_BASED_YEARS;

  private constructor(
    key: ConstructorKey,
    readonly firstDay: number,
    readonly minimalDays: number,
  ) {
    super();
    checkKey(key, this);
  }

  /** A locale without a region counts as its likeliest one. */
  static of(locale: Locale): WeekFields;
  static of(firstDayOfWeek: DayOfWeek, minimalDaysInFirstWeek: number): WeekFields;
  static of(first: Locale | DayOfWeek, days?: number): WeekFields {
    const { firstDay, minimalDays } =
      days === undefined
        ? weekRuleOf(tagOf(first as Locale))
        : { firstDay: checkType(first as DayOfWeek, 'DayOfWeek').plain, minimalDays: checkAmount(days) };
    if (minimalDays < 1 || minimalDays > 7)
      throw new IllegalArgumentException(`The first week needs 1 to 7 days, got ${minimalDays}`);
    return (definitions[firstDay * 7 + minimalDays] ??= new WeekFields(KEY, firstDay, minimalDays));
  }

  /** @hidden */
  get _typeName(): 'WeekFields' {
    return 'WeekFields';
  }

  /** @hidden */
  _field(kind: keyof WeekRules): ChronoField {
    const rule = weekRules(this)[kind];
    if (!fields.has(rule)) fields.set(rule, new WeekField(this, kind));
    return fields.get(rule)!;
  }

  getFirstDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(this.firstDay);
  }

  firstDayOfWeek(): DayOfWeek {
    return this.getFirstDayOfWeek();
  }

  getMinimalDaysInFirstWeek(): number {
    return this.minimalDays;
  }

  minimalDaysInFirstWeek(): number {
    return this.getMinimalDaysInFirstWeek();
  }

  dayOfWeek(): ChronoField {
    return this._field('dayOfWeek');
  }

  weekOfMonth(): ChronoField {
    return this._field('weekOfMonth');
  }

  weekOfYear(): ChronoField {
    return this._field('weekOfYear');
  }

  weekOfWeekBasedYear(): ChronoField {
    return this._field('weekOfWeekBasedYear');
  }

  weekBasedYear(): ChronoField {
    return this._field('weekBasedYear');
  }

  equals(other: unknown): boolean {
    return typeNameOf(other) === this._typeName && `${other}` === `${this}`;
  }

  hashCode(): number {
    return (this.firstDay - 1) * 7 + this.minimalDays;
  }

  toString(): string {
    return `WeekFields[${this.getFirstDayOfWeek()},${this.minimalDays}]`;
  }
}
