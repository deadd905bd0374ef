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
import { linked } from './base/linked-fields.js';
import { weekFieldParts, type WeekFieldKind } from './base/week-field-rules.js';
import { weekRuleOf } from './pattern/week-rules.js';

const UNITS: Record<WeekFieldKind, [ChronoUnit, ChronoUnit]> = {
  dayOfWeek: [DAYS, WEEKS],
  weekOfMonth: [WEEKS, MONTHS],
  weekOfYear: [WEEKS, YEARS],
  weekOfWeekBasedYear: [WEEKS, WEEK_BASED_YEARS],
  weekBasedYear: [WEEK_BASED_YEARS, FOREVER],
};

class WeekField extends DerivedField {
  constructor(
    readonly weeks: WeekFields,
    readonly kind: WeekFieldKind,
  ) {
    const [rule, more] = weekFieldParts(weeks, kind);
    super(KEY, 0, { ...rule, ...more }, UNITS[kind]);
    linked(this, rule);
  }

  override adjustInto<T extends Temporal>(temporal: T, value: Long): T {
    return super.adjustInto(temporal, this.checkValidValue(value));
  }

  override toString(): string {
    return `${this.kind[0].toUpperCase()}${this.kind.slice(1)}[${this.weeks}]`;
  }
}

const fields = new WeakMap<WeekFields, Partial<Record<WeekFieldKind, ChronoField>>>();
const definitions: WeekFields[] = [];

/**
 * A way to count weeks, and the fields that follow from it.
 *
 * @example
 * LocalDate.of(2021, 1, 1).get(WeekFields.of('en-US').weekOfWeekBasedYear()); // 1
 * LocalDate.of(2021, 1, 1).get(WeekFields.ISO.weekOfWeekBasedYear()); // 53
 */
export class WeekFields extends Value {
  /** Weeks from Monday, where week 1 has at least four days. */
  static readonly ISO: WeekFields = WeekFields.of(DayOfWeek.MONDAY, 4);
  /** Weeks from Sunday, where week 1 is the one with the 1st. */
  static readonly SUNDAY_START: WeekFields = WeekFields.of(DayOfWeek.SUNDAY, 1);
  static readonly WEEK_BASED_YEARS: ChronoUnit = WEEK_BASED_YEARS;

  private constructor(
    key: ConstructorKey,
    /** @internal Use `getFirstDayOfWeek()`. */
    readonly firstDay: number,
    /** @internal Use `getMinimalDaysInFirstWeek()`. */
    readonly minimalDays: number,
  ) {
    super();
    checkKey(key, this);
  }

  /** The weeks of a locale's region. A locale without a region counts as its likeliest one. */
  static of(locale: Locale): WeekFields;
  /**
   * Weeks that start on a given day, where week 1 is the first with that many days in the year or month.
   *
   * @throws IllegalArgumentException unless the days are 1 to 7.
   */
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

  _field(kind: WeekFieldKind): ChronoField {
    if (!fields.has(this)) fields.set(this, {});
    return (fields.get(this)![kind] ??= new WeekField(this, kind));
  }

  /** The day on which a week starts: Monday for ISO 8601, and Sunday in the United States. */
  getFirstDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(this.firstDay);
  }

  /** js-joda's spelling of {@link getFirstDayOfWeek}. */
  firstDayOfWeek(): DayOfWeek {
    return this.getFirstDayOfWeek();
  }

  /** How many days of a year or month its week 1 needs, from 1 to 7. ISO 8601 has 4. */
  getMinimalDaysInFirstWeek(): number {
    return this.minimalDays;
  }

  /** js-joda's spelling of {@link getMinimalDaysInFirstWeek}. */
  minimalDaysInFirstWeek(): number {
    return this.getMinimalDaysInFirstWeek();
  }

  /** A field for the weekday, from 1 for the first day of these weeks to 7. */
  dayOfWeek(): ChronoField {
    return this._field('dayOfWeek');
  }

  /** A field for the week within the month. Days before week 1 are in week 0. */
  weekOfMonth(): ChronoField {
    return this._field('weekOfMonth');
  }

  /**
   * A field for the week within the calendar year. Days before week 1 are in week 0.
   *
   * @example
   * LocalDate.of(2021, 1, 1).get(WeekFields.ISO.weekOfYear()); // 0
   */
  weekOfYear(): ChronoField {
    return this._field('weekOfYear');
  }

  /**
   * A field for the usual week number, from 1 to 53. Around New Year it may belong to the next or the last year, so
   * show it with {@link weekBasedYear}.
   */
  weekOfWeekBasedYear(): ChronoField {
    return this._field('weekOfWeekBasedYear');
  }

  /**
   * A field for the year that a week belongs to, which around New Year may differ from the date's own.
   *
   * @example
   * LocalDate.of(2024, 12, 30).get(WeekFields.ISO.weekBasedYear()); // 2025
   */
  weekBasedYear(): ChronoField {
    return this._field('weekBasedYear');
  }

  /** Whether the first day and the minimal days are the same, whichever locales they came from. */
  equals(other: unknown): boolean {
    return typeNameOf(other) === this._typeName && `${other}` === `${this}`;
  }

  /** A 32-bit hash, for collections such as Immutable.js. A `Map` does not use it. */
  hashCode(): number {
    return (this.firstDay - 1) * 7 + this.minimalDays;
  }

  /** The first day and the minimal days: `WeekFields[MONDAY,4]`. */
  toString(): string {
    return `WeekFields[${this.getFirstDayOfWeek()},${this.minimalDays}]`;
  }
}
